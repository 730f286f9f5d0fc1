# Runs .tst files and the manual's examples. A line "#needs <what>" in a file
# skips it where that is missing: data, mmgroup, a GAP package, the program
# prlimit, Linux, or GASMAN, which is GAP's own collector.

LoadPackage("Monster", false);
SetInfoLevel(InfoMonster, 0);
SetUserPreference("AtlasRep", "AtlasRepAccessRemoteFiles", false);

_MonsterTests := rec();

# The path of a file of the reference data, which the package does not ship.
_MonsterTests.Data := name -> Concatenation(
  GAPInfo.SystemEnvironment.MONSTER_TEST_DATA, "/", name);

# What a Python program prints for the given input, or fail.
_MonsterTests.Python := function(arguments, input)
  local python, output;
  python := Filename(DirectoriesSystemPrograms(), "python3");
  output := "";
  if python = fail or Process(DirectoryCurrent(), python,
      InputTextString(input), OutputTextString(output, true),
      arguments) <> 0 then
    return fail;
  fi;
  return output;
end;

# The command for another process of this GAP, which finds this copy of Monster.
_MonsterTests.Gap := [GAPInfo.KernelInfo.COMMAND_LINE[1], "-q", "-A", "-l",
  JoinStringsWithSeparator(GAPInfo.RootPaths, ";"), "-c", Concatenation(
    "if not IsBound(_MonsterKernel) then SetPackagePath(\"Monster\", \"",
    GAPInfo.PackagesLoaded.monster[1], "\"); fi;")];

# The lines that a new process of this GAP prints, errors included: with those
# on a terminal, its break loop would read from there too.
_MonsterTests.NewGap := function(options, input)
  local output;
  output := "";
  Process(DirectoryCurrent(), Filename(DirectoriesSystemPrograms(), "sh"),
    InputTextString(input), OutputTextString(output, true), Concatenation(
      ["-c", "exec \"$@\" 2>&1", "sh"], _MonsterTests.Gap, options));
  return SplitString(output, "\n");
end;

_MonsterTests.Has := function(need)
  if need = "data" then
    return IsBound(GAPInfo.SystemEnvironment.MONSTER_TEST_DATA);
  elif need = "Linux" then
    return IsExistingFile("/proc/self/status");
  elif need = "GASMAN" then
    return GAPInfo.KernelInfo.GC = need;
  elif need = "prlimit" then
    return Filename(DirectoriesSystemPrograms(), need) <> fail;
  elif need = "mmgroup" then
    return _MonsterTests.Python(["-c", Concatenation(
      "import importlib.util, sys; ",
      "sys.exit(importlib.util.find_spec('mmgroup') is None)")], "") <> fail;
  fi;
  return IsPackageMarkedForLoading(need, "");
end;

_MonsterTests.FilesBelow := function(path)
  if not IsExistingFile(path) then
    ErrorNoReturn("there are no tests at ", path);
  elif IsExistingFile(Concatenation(path, "/main.xml")) then
    return _MonsterTests.ManualFiles();
  elif IsDirectoryPath(path) then
    return Concatenation(List(Difference(DirectoryContents(path), [".", ".."]),
      name -> _MonsterTests.FilesBelow(Concatenation(path, "/", name))));
  fi;
  return Filtered([path], name -> EndsWith(name, ".tst"));
end;

# The manual's examples as test files, one per chapter.
_MonsterTests.ManualFiles := function()
  local folder, files, chapter, name;
  folder := DirectoryTemporary();
  files := [];
  for chapter in ExtractExamples(_Base@Monster.Path("doc"), "main.xml", [],
                                 "Chapter") do
    if not IsEmpty(chapter) then
      name := Last(SplitString(chapter[1][2][1], "/"));
      Add(files, Filename(folder, Concatenation("manual-", name, ".tst")));
      FileString(Last(files), Concatenation(List(chapter,
        example -> Concatenation(Chomp(example[1]{[2 .. Length(example[1])]}),
                                 "\n"))));
    fi;
  od;
  return files;
end;

_MonsterTests.Outcome := function(file)
  local line;
  for line in SplitString(StringFile(file), "\n") do
    if StartsWith(line, "#needs ")
        and not _MonsterTests.Has(line{[8 .. Length(line)]}) then
      return "skipped";
    fi;
  od;
  # Without a break loop, GAP keeps the options of a call that ends in an error.
  while not IsEmpty(OptionsStack) do
    PopOptions();
  od;
  Reset(GlobalMersenneTwister, 1);
  if Test(file, rec(compareFunction := "uptowhitespace")) then
    return "ok";
  fi;
  return "wrong";
end;

# MONSTER_TESTS replaces <folders> by paths with colons between them.
_MonsterTests.RunAndQuit := function(folders)
  local paths, count, file, start, outcome;
  paths := List(folders, _Base@Monster.Path);
  if IsBound(GAPInfo.SystemEnvironment.MONSTER_TESTS) then
    paths := SplitString(GAPInfo.SystemEnvironment.MONSTER_TESTS, ":");
  fi;
  count := rec(ok := 0, wrong := 0, skipped := 0);
  for file in Concatenation(List(paths, _MonsterTests.FilesBelow)) do
    start := Runtime();
    outcome := _MonsterTests.Outcome(file);
    count.(outcome) := count.(outcome) + 1;
    Print(String(outcome, -8), String(Runtime() - start, 7), " ms  ",
          Last(SplitString(file, "/")), "\n");
  od;
  Print("GAP test files: ", count.ok, " ok, ", count.wrong, " wrong, ",
        count.skipped, " skipped\n");
  if count.wrong = 0 then
    Print("#I  No errors detected while testing\n");
  else
    Print("#I  Errors detected while testing\n");
  fi;
  QuitGap(count.wrong = 0);
end;
