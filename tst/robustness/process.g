# Runs GAP code in a process of its own, so that a crash fails only one test.

separate := rec(folder := DirectoryTemporary());

# Prints the output of <code>. <shell> may set limits before GAP starts.
separate.Run := function(shell, options, code)
  local output, status, progress;
  output := "";
  status := Process(separate.folder, "/bin/sh",
    InputTextString(Concatenation(code, "\n")), OutputTextString(output, true),
    Concatenation(["-c", Concatenation(shell, "\nexec \"$@\" 2>&1"), "sh"],
                  _MonsterTests.Gap, ["-T"], options));
  Print(output);
  progress := Filename(separate.folder, "progress");
  if status <> 0 then
    Print("GAP ended with status ", status, " in ", StringFile(progress), "\n");
  fi;
end;

# Code that loads the package and these files of tst/robustness.
separate.Loading := names -> Concatenation(
  "LoadPackage(\"Monster\", false);; SetInfoLevel(InfoMonster, 0);",
  Concatenation(List(names, name -> Concatenation(
    "ReadPackage(\"Monster\", \"tst/robustness/", name, ".g\");;"))));
