# Character tables, beside the package InduceReduce.

Read(Bench.Path("tables.g"));

Bench.Table("Character tables", function()
  local golay;
  Bench.Induce("M24", MathieuGroup(24));
  Bench.Induce("Co3", SporadicGroup("Co3"));
  Bench.Induce("He", SporadicGroup("He"));
  Bench.Induce("5^(1+4):4S6", Bench.LyonsLocal());
  golay := Bench.TernaryGolay();
  Bench.Induce("3^6:2.M12", golay.group);
  Bench.Row("3^6:2.M12 by AffineCharacterTable", 3,
    [Bench.Cpu({} -> AffineCharacterTable(golay.complement, golay.mats))],
    Bench.InduceReduce(golay.group));
end);
