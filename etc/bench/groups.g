# Modules, sporadic groups and searches.

Bench.Table("Modules and groups", function()
  local mat, path, Suz, G, H, named, word, v, step;
  G := MathieuGroup(24);
  Bench.Chop("M24", ModuleExteriorSquare(ModuleOfPermutations(G, GF(3))));
  Bench.Chop("M11", ModuleExteriorSquare(
    ModuleOfPermutations(MathieuGroup(11), GF(65537))));
  if Bench.HasPackage("AtlasRep") then
    mat := RandomPackedMatrix(GF(3), 4371, 4371);
    path := Filename(DirectoryTemporary(), "matrix");
    WriteMeatAxeFile(path, mat);
    Bench.Once("read a text file, 4371 over GF(3)", {} -> ReadMeatAxeFile(path),
               ["AtlasRep", {} -> ValueGlobal("ScanMeatAxeFile")(path)]);
  fi;
  Bench.Once("construct B, 4371 over GF(3)",
             {} -> SporadicRepresentation("B", 4371, 3));

  Suz := function()
    H := Group(List([1 .. 3], _ -> PseudoRandom(SporadicGroup("Suz"))));
    SetSize(H, Size(SporadicGroup("Suz")));
    return H;
  end;
  SporadicClassProgram("Suz");
  Suz();
  Bench.Once("class representatives of Suz", {} -> SporadicClassRepresentatives(
    "Suz", SporadicStandardGenerators("Suz", Suz()).generators),
    ["GAP", {} -> ConjugacyClasses(Suz())]);

  named := ThreeLocalGenerators();
  word := Product([1 .. 20], i -> Product([1 .. 12],
    j -> named.C * named.D ^ Random(1, 2) * named.E) * named.T);
  v := RandomPackedMatrix(GF(2), 1, 196882)[1] * word;
  step := Bench.Cpu({} -> v * word);
  Bench.Row("one 3-local step ST", 3, Bench.BothPaths({} -> step() / 20),
            Bench.Library("M4RIE", ["step", 4, 729]));
end);

if Bench.HasPackage("IO") then
  Bench.Table("Searches (elapsed)", function()
    local cores, Trial, seeds, ours;
    cores := Int(Bench.Shell("getconf _NPROCESSORS_ONLN"));
    seeds := [1 .. 6 * cores];
    Trial := function(seed)
      Reset(GlobalMersenneTwister, seed);
      return List([1 .. 20], _ -> Order(Random(MonsterGroup())));
    end;
    Trial(0);
    ours := Bench.Elapsed({} -> SeededSearch(Trial,
      rec(trials := Length(seeds), workers := cores)));
    Bench.Row("6 trials of 20 orders for each core", 1, [ours],
      [["a loop", Bench.Elapsed({} -> List(seeds, Trial))],
       ["IO", Bench.Elapsed({} -> ValueGlobal("ParListByFork")(seeds, Trial,
                                    rec(NumberJobs := cores)))]]);
    Bench.Row("100 empty trials", 1, [Bench.Elapsed(
      {} -> SeededSearch(ReturnFail, rec(trials := 100, workers := 1)))], []);
  end);
fi;
