#@local run, root, copy
gap> run := {options, code} -> Filtered(_Monster.Tests.NewGap(options, code),
>   line -> PositionSublist(line, "is not available") = fail
>           and PositionSublist(line, "root directories") = fail);;

# Loading prints no warning, with or without the suggested packages.
gap> List(["", ": OnlyNeeded"], option -> run(["--bare"],
>   Concatenation("LoadPackage(\"Monster\", false", option, ");\n")));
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
