#needs GASMAN
#@local file, run
gap> file := Filename(DirectoryTemporary(), "workspace");;
gap> run := {options, input} -> Last(_MonsterTests.NewGap(options, input));;
gap> run([], Concatenation("LoadPackage(\"Monster\", false);; ",
>   "M := MonsterGroup();; g := Random(M);; n := Order(g); ",
>   "v := RandomMonsterVector(7);; w := v * g;; s := String(g);; ",
>   "SaveWorkspace(\"", file, "\");\n"));
"true"
gap> run(["-L", file], Concatenation("Order(g) = n and v * g = w and ",
>   "EvalString(s) = g and g * M.1 / M.1 = g and Random(M) in M;\n"));
"true"
