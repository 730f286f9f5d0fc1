# The jobs that "make bench" leaves out, because they take minutes.

Read(Bench.Path("tables.g"));

Bench.Table("Long jobs", function()
  local M24, module, mats;
  M24 := MathieuGroup(24);
  Bench.Chop("M24", ModuleOfPermutations(
    Action(M24, Combinations([1 .. 24], 3), OnSets), GF(3)));
  Bench.Once("construct B, 4371 over GF(5)",
             {} -> SporadicRepresentation("B", 4371, 5));
  module := SporadicRepresentation("Th", 4371, 3);
  Bench.Once("chop Th, 4371 over GF(3)", {} -> ChopModule(module));
  mats := List([1 .. 20], _ -> Bench.RandomInvertible(GF(17 ^ 2), 64));
  Bench.Once("20 orders, 64 over GF(17^2)", {} -> List(mats, Order));
  Bench.Once("the 3-local construction", RunThreeLocalConstruction);
  Bench.Induce("table of 2^11:M24", Bench.BinaryGolay());
  Bench.Once("the tables of the 3B normaliser", ThreeBNormalizerTables);
end);
