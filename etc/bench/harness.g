# What the benchmarks share. A timer is a function without arguments that does
# a task and returns its milliseconds.

Bench := rec(xml := "", versions := [], programs := rec());

Bench.Path := name -> Concatenation(
  GAPInfo.PackagesLoaded.monster[1], "/etc/bench/", name);

# What a line of the shell prints, or fail. The arguments are $1, $2, ...
Bench.Shell := function(line, arguments...)
  local output;
  output := "";
  if Process(DirectoryCurrent(), "/bin/sh", InputTextNone(),
      OutputTextString(output, true),
      Concatenation(["-c", Concatenation("exec 2>/dev/null; ", line), "sh"],
                    List(arguments, String))) <> 0 then
    return fail;
  fi;
  return NormalizedWhitespace(output);
end;

Bench.load := Bench.Shell("uptime | sed 's/.*: *//; s/,* .*//'");

# Notes the version of a peer, where fail means that it is not installed.
Bench.Has := function(peer, version)
  if version = fail then
    AddSet(Bench.versions, Concatenation("no ", peer));
  else
    AddSet(Bench.versions, Concatenation(peer, " ", version));
  fi;
  return version <> fail;
end;

Bench.HasPackage := function(name)
  LoadPackage(name, false);
  if not IsPackageMarkedForLoading(name, "") then
    return Bench.Has(name, fail);
  fi;
  return Bench.Has(name, GAPInfo.PackagesLoaded.(LowercaseString(name))[2]);
end;

# A timer by the given clock. It repeats a task that the clock cannot resolve.
Bench.Timer := {clock, task} -> function()
  local count, calls, start, i;
  count := 0;
  start := clock();
  repeat
    calls := QuoInt(count, 2) + 1;
    for i in [1 .. calls] do
      task();
    od;
    count := count + calls;
  until clock() - start >= 50;
  return (clock() - start) / count;
end;

Bench.Cpu := task -> Bench.Timer(Runtime, task);
Bench.Elapsed := task -> Bench.Timer({} -> NanosecondsSinceEpoch() / 10 ^ 6,
                                     task);

# Our timer, and the same on the portable path.
Bench.BothPaths := timer -> [timer, function()
  local before, milliseconds;
  before := MonsterInstructionSet();
  SetMonsterInstructionSet("portable");
  milliseconds := timer();
  SetMonsterInstructionSet(before);
  return milliseconds;
end];

# A list with the peer that peers.cpp makes of a library, if that is installed.
Bench.Library := function(name, arguments)
  local macro, program, module, version;
  macro := ReplacedString(name, "-", "_");
  if not IsBound(Bench.programs.(name)) then
    module := LowercaseString(name);
    program := Filename(DirectoryTemporary(), module);
    if name = "FLINT" then
      version := Bench.Shell("c++ -O2 -o \"$1\" \"$2\" -lflint -lgmp && \"$1\"",
                             program, Bench.Path("peers.cpp"));
    else
      version := Bench.Shell(Concatenation(
        "version=$(pkg-config --modversion $3) && ",
        "c++ -O2 -march=native -DPEER_$4 -o \"$1\" \"$2\" ",
        "$(pkg-config --cflags --libs $3 $5) && echo $version"),
        program, Bench.Path("peers.cpp"), module, macro,
        ReplacedString(module, "m4rie", "m4ri"));
    fi;
    Bench.programs.(name) := Filtered([program], _ -> Bench.Has(name, version));
  fi;
  return List(Bench.programs.(name), program -> [name,
    {} -> Int(CallFuncList(Bench.Shell, Concatenation(
      ["OPENBLAS_NUM_THREADS=1 OMP_NUM_THREADS=1 \"$@\"", program],
      arguments))) / 10 ^ 6]);
end;

# A positive rational, to two significant digits or to a whole number.
Bench.Figure := function(x)
  local places, digits;
  places := First([0 .. 20], k -> x * 10 ^ k >= 199 / 20);
  digits := String(Int(x * 10 ^ places + 1 / 2));
  if places = 0 then
    return digits;
  fi;
  digits := ReplacedString(String(digits, places + 1), " ", "0");
  return Concatenation(digits{[1 .. Length(digits) - places]}, ".",
                       digits{[Length(digits) - places + 1 .. Length(digits)]});
end;

Bench.Line := function(cells)
  Print(Concatenation(ListN(cells, [-46, 8, 9, 14, 8, 7], String)), "\n");
  Append(Bench.xml, Concatenation("<Row><Item>",
    JoinStringsWithSeparator(cells, "</Item><Item>"), "</Item></Row>\n"));
end;

Bench.Table := function(title, rows)
  Reset(GlobalMersenneTwister, 1);
  Append(Bench.xml, "<Table Align=\"lrrlrr\">\n");
  Bench.Line([title, "ms", "portable", "peer", "its ms", "ratio"]);
  Append(Bench.xml, "<HorLine/>\n");
  rows();
  Append(Bench.xml, "</Table>\n");
  Print("\n");
end;

# `ours` lists one or two timers, and `peers` pairs of a name and a timer. They
# take turns, so that a change in the load of the machine meets all alike. Each
# stops after `rounds`, or once it has used a second for each round.
Bench.Row := function(title, rounds, ours, peers)
  local timers, times, round, k, medians, cells, best;
  timers := Concatenation(ours, List(peers, Last));
  times := List(timers, _ -> []);
  for round in [1 .. rounds] do
    for k in PositionsProperty(times, list -> Sum(list) < 1000 * rounds) do
      Add(times[k], timers[k]());
    od;
  od;
  medians := List(times, Median);
  cells := [title, "", "", "", "", ""];
  cells{1 + [1 .. Length(ours)]} :=
    List(medians{[1 .. Length(ours)]}, Bench.Figure);
  if not IsEmpty(peers) then
    times := medians{[Length(ours) + 1 .. Length(timers)]};
    best := PositionMinimum(times);
    cells{[4 .. 6]} := [peers[best][1], Bench.Figure(times[best]),
                        Bench.Figure(times[best] / medians[1])];
  fi;
  Bench.Line(cells);
end;

# A task and, as a name and a task, perhaps a peer: one round of processor time.
Bench.Once := function(title, task, peers...)
  Bench.Row(title, 1, [Bench.Cpu(task)],
            List(peers, peer -> [peer[1], Bench.Cpu(peer[2])]));
end;

Bench.RandomInvertible := function(F, n)
  local a;
  repeat
    a := RandomPackedMatrix(F, n, n);
  until RankMat(a) = n;
  return a;
end;

# Chops a module in a random basis, beside GAP's MeatAxe.
Bench.Chop := function(name, module)
  local basis, record;
  basis := Bench.RandomInvertible(BaseDomain(module[1]), NrRows(module[1]));
  module := List(module, g -> basis * g / basis);
  record := GModuleRecord(module);
  Bench.Once(StringFormatted("chop {}, {} over {}", name, record.dimension,
                             String(record.field)), {} -> ChopModule(module),
    ["MTX", {} -> MTX.CollectedFactors(StructuralCopy(record))]);
end;

Bench.Write := function(path)
  local processor;
  processor := Bench.Shell(Concatenation("sysctl -n machdep.cpu.brand_string ",
    "|| lscpu | sed -nE 's/^(Model name: *|CPU (family):)/\\2/p'"));
  FileString(path, StringFormatted(Concatenation(
    "<!-- Written by make bench. -->\nThe run was on {}. The machine was {}, ",
    "with {} cores, the instruction set {}, and a load of {} at the start.\n",
    "It had &GAP; {}, Monster {}, {}.\n{}"), Bench.Shell("date -u +%F"),
    processor, Bench.Shell("getconf _NPROCESSORS_ONLN"),
    MonsterInstructionSet(), Bench.load, GAPInfo.Version,
    GAPInfo.PackagesLoaded.monster[2],
    JoinStringsWithSeparator(Bench.versions, ", "), Bench.xml));
end;
