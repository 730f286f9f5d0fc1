#@local run, root, copy
# Loading prints no warning, with or without the suggested packages. CTblLib
# has some of its own, so it comes first.
gap> List(["", ": OnlyNeeded"], function(option)
>   local lines;
>   lines := _Monster.Tests.NewGap(["--bare"], Concatenation(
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
> echo 'return ["setings"];' >gap/system/topics.g""", _Monster.Path("")]);
0
gap> run := version -> Concatenation(_Monster.Tests.NewGap(["-T"],
>   Concatenation("SetPrintFormattingStatus(\"*errout*\", false);",
>   "ours := GAPInfo.PackagesInfo.monster[1];; SetPackagePath(\"Monster\", \"",
>   copy, "\"); Add(GAPInfo.PackagesInfo.monster, ours);",
>   "LoadPackage(\"Monster\", ", version, ", false);",
>   "Order(Product(GeneratorsOfGroup(MonsterGroup())));\n")));;
gap> EndsWith(run("Concatenation(\"=\", ours.Version)"), "true29");
true
gap> PositionSublist(run("\"99\""), "setings.gd is missing") <> fail;
true
