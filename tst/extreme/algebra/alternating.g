# Two generators of the factor A5 in (A5 x A12):2, from the reference data. Only
# that factor has elements of order 5 that commute with one of order 11.

return CallFuncList(function(data)
  local G, g, h;
  G := Group(List(First(data, r -> r.name = "(A5 x A12):2").generators,
                  MonsterElement));
  g := _Groups@Monster.RandomOfOrder(G, 55) ^ 11;
  h := _Groups@Monster.RepeatUntil({} -> g ^ PseudoRandom(G),
                                   h -> not IsOne(Comm(g, h)));
  return [g, h];
end, [ReadAsFunction(Concatenation(GAPInfo.SystemEnvironment.MONSTER_TEST_DATA,
                                   "/monster/maximal-subgroups.g"))()]);
