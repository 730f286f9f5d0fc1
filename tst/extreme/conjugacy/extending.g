# Whether the normaliser of a random conjugate of the subgroup H of K is that
# conjugate of K. The search gets nothing but generators. With InfoMonster at 1,
# the time is shown.
return function(K, H)
  local c, start, N;
  c := Random(MonsterGroup());
  H := Group(OnTuples(GeneratorsOfGroup(H), c));
  start := Runtime();
  N := Normalizer(MonsterGroup(), H);
  Info(InfoMonster, 1, "order ", Size(H), " extended to ", Size(N), " in ",
       Runtime() - start, " ms");
  return Size(N) = Size(K) and ForAll(GeneratorsOfGroup(K), g -> g ^ c in N)
    and ForAll(GeneratorsOfGroup(N), g -> g ^ (c ^ -1) in K);
end;
