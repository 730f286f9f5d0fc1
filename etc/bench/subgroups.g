# Orders of subgroups of the Monster, from generators in a random conjugate. No
# other program finds them.

Bench.Table("Orders of subgroups of the Monster", function()
  local Row, name;
  Row := function(title, generators)
    generators := OnTuples(generators, Random(MonsterGroup()));
    Bench.Once(title, {} -> Size(Group(generators)));
  end;
  Row("Sylow 2-subgroup", GeneratorsOfGroup(SylowSubgroup(MonsterGroup(), 2)));
  for name in ["2^(1+24).Co1", "L2(71)", "(L3(2) x S4(4):2).2", "2.B",
               "(D10 x HN).2", "(3^2:2 x O8+(3)).S4", "3^(1+12).2.Suz:2"] do
    Row(name, GeneratorsOfGroup(MonsterSubgroup(name)));
  od;
end);
