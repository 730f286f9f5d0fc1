#@local run, root, copy, manual, names
# Loading prints no warning, with or without the suggested packages. CTblLib
# has some of its own, so it comes first.
gap> List(["", ": OnlyNeeded"], function(option)
>   local lines;
>   lines := _MonsterTests.NewGap(["--bare"], Concatenation(
>     "LoadPackage(\"CTblLib\", false", option, ");",
>     "LoadPackage(\"Monster\", false", option, ");\n"));
>   return lines{[Position(lines, "true") + 1 .. Length(lines)]};
> end);
[ [ "true" ], [ "true" ] ]

# A newer version lies beside this one. It has a topic with no file.
gap> root := DirectoryTemporary();; copy := Filename(root, "pkg/monster");;
gap> Process(root, "/bin/sh", InputTextNone(), OutputTextNone(), ["-c", """
> mkdir -p pkg/monster && cd pkg/monster && ln -s "$0/bin" . &&
> cp -R "$0/gap/" gap && cp "$0/init.g" "$0/read.g" . && chmod -R u+w gap &&
> sed 's/^  Version := "/&99/' "$0/PackageInfo.g" >PackageInfo.g &&
> echo 'return ["setings"];' >gap/base/topics.g""", _Base@Monster.Path("")]);
0
gap> run := version -> Concatenation(_MonsterTests.NewGap(["-T"],
>   Concatenation("SetPrintFormattingStatus(\"*errout*\", false);",
>   "ours := GAPInfo.PackagesInfo.monster[1];; SetPackagePath(\"Monster\", \"",
>   copy, "\"); Add(GAPInfo.PackagesInfo.monster, ours);",
>   "LoadPackage(\"Monster\", ", version, ", false);",
>   "Order(Product(GeneratorsOfGroup(MonsterGroup())));\n")));;
gap> EndsWith(run("Concatenation(\"=\", ours.Version)"), "true29");
true
gap> PositionSublist(run("\"99\""), "setings.gd is missing") <> fail;
true

# Each new global name is private or documented.
gap> manual := Concatenation(List(Filtered(DirectoryContents(
>   _Base@Monster.Path("doc")), name -> EndsWith(name, ".xml")), name ->
>   StringFile(_Base@Monster.Path(Concatenation("doc/", name)))));;
gap> names := _MonsterTests.NewGap([], Concatenation(
>   "Perform([\"CTblLib\", \"IO\", \"SCSCP\", \"recog\"], function(name) ",
>   "LoadPackage(name, false); end); _ := Set(NamesGVars());;",
>   "_ := Filtered(_, IsBoundGlobal);; LoadPackage(\"Monster\", false);;",
>   "_Proofs@Monster.Load();; for _ in Difference(NamesGVars(), _) do ",
>   "if IsBoundGlobal(_) then Print(\"new \", _, \"\\n\"); fi; od;\n"));;
gap> names := List(Filtered(names, line -> StartsWith(line, "new ")),
>                  line -> line{[5 .. Length(line)]});;
gap> "MonsterGroup" in names;
true
gap> Filtered(names, name -> name[1] <> '_' and not StartsWith(name, "last")
>   and ForAll([1, 4], i -> fail = PositionSublist(manual,
>         Concatenation(" Name=\"", name{[i .. Length(name)]}, "\""))));
[  ]
