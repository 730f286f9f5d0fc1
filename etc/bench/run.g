# Runs the benchmarks, and writes doc/timings.xml. With the variable BENCH, a
# list of files, it runs only those and writes nothing.

LoadPackage("Monster", false);
SetInfoLevel(InfoMonster, 0);
SetUserPreference("Monster", "Threads", 1);
SetPrintFormattingStatus("*stdout*", false);
ReadPackage("Monster", "etc/bench/harness.g");

if IsBound(GAPInfo.SystemEnvironment.BENCH) then
  Perform(SplitString(GAPInfo.SystemEnvironment.BENCH, "", " "), Read);
else
  Perform(["monster.g", "algebra.g", "subgroups.g", "matrices.g", "groups.g",
           "meataxe.g", "characters.g"],
  function(name)
    Read(Bench.Path(name));
  end);
  Bench.Write(Bench.Path("../../doc/timings.xml"));
fi;
QuitGap();
