# The subgroups G_x0 = 2^(1+24).Co1 and N_0 = 2^(2+11+22).(M24 x S3), from which
# Conway's construction starts, and 2.B.

_Subgroups@.SizeCo1 := 4157776806543360000;

# The image knows its size and tests membership by lifting, so that GAP need
# not find a permutation action of Co1.
_Subgroups@.HasLift := NewFilter("IsQuotientOfMonsterSubgroup", 1000);
_Subgroups@.IsOntoCo1 := NewFilter("IsMapOntoCo1");

InstallMethod(\in, "for a quotient of a subgroup of the Monster", IsElmsColls,
[IsObject, IsGroup and _Subgroups@.HasLift], SUM_FLAGS,
{x, Q} -> Q!.lift(x) <> fail);

_Subgroups@.SetQuotient := function(G, name, size, action, lift, kernel)
  local Q, map, N;
  Q := Group(Filtered(List(GeneratorsOfGroup(G), action), x -> not IsOne(x)));
  SetName(Q, name);
  SetSize(Q, size);
  SetIsNonabelianSimpleGroup(Q, true);
  Q!.lift := lift;
  SetFilterObj(Q, _Subgroups@.HasLift);
  map := GroupHomomorphismByFunction(G, Q, action, false, lift);
  SetImagesSource(map, Q);
  SetIsSurjective(map, true);
  SetIsInjective(map, false);
  N := SubgroupNC(G, List(kernel, word -> CallFuncList(MonsterElement, word)));
  SetSize(N, Size(G) / size);
  SetKernelOfMultiplicativeGeneralMapping(map, N);
  SetMonsterQuotientMap(G, map);
end;

# The two permutations generate M24, and with the other three letters they
# generate N_x0, which is maximal in both groups.
_Subgroups@.LocalGroup := function(name, extra, size, contains, random)
  local G;
  G := _Subgroups@.MakeLarge(GroupWithGenerators(List(["p_10644480",
    "p_123456789", "d_800h", "x_1", "y_1", extra], MonsterElement)),
    size, contains, random);
  SetName(G, name);
  SetParent(G, MonsterGroup());
  return G;
end;

_Subgroups@.Gx0 := _Base@.Cached(function()
  local G;
  G := _Subgroups@.LocalGroup("2^(1+24).Co1", "l_1",
    2 ^ 25 * _Subgroups@.SizeCo1, _MonsterKernel.IsInGx0, _Elements@.RandomGx0);
  _Subgroups@.SetQuotient(G, "Co1", _Subgroups@.SizeCo1,
                          _Elements@.ActionOnLeech2, _Elements@.LiftFromCo1,
                          List([0 .. 23], k -> ['q', 2 ^ k]));
  SetFilterObj(MonsterQuotientMap(G), _Subgroups@.IsOntoCo1);
  return G;
end);

_Subgroups@.N0 := _Base@.Cached(function()
  local G;
  G := _Subgroups@.LocalGroup("2^(2+11+22).(M24 x S3)", "t_1",
    2 ^ 36 * 3 * _Elements@.SizeM24, _MonsterKernel.IsInN0,
    _Elements@.RandomN0);
  _Subgroups@.SetQuotient(G, "M24", _Elements@.SizeM24,
                          _Elements@.ActionOnPoints, _Elements@.LiftFromM24,
    Concatenation([['t', 1]], List([0 .. 23], k -> ['q', 2 ^ k])));
  return G;
end);

# A uniform element of 2^(2+22).Co2, the centraliser of both involutions.
_Subgroups@.RandomInBothCentralisers := function(source)
  local g;
  g := _Elements@.RandomGx0(source);
  return g * _MonsterKernel.StandardisingElement(_Elements@.Involution2A ^ g);
end;

# The permutations generate the stabiliser M22:2 of the points 2 and 3.
_Subgroups@.DoubleBaby := _Base@.Cached(function()
  local G;
  G := _Subgroups@.MakeLarge(GroupWithGenerators(List(
      ["t_1", "l_1", "d_800h", "p_331", "p_11572935"], MonsterElement)),
    2 ^ 42 * 3 ^ 13 * 5 ^ 6 * 7 ^ 2 * 11 * 13 * 17 * 19 * 23 * 31 * 47,
    g -> _Elements@.Involution2A ^ g = _Elements@.Involution2A,
    source -> _Elements@.RandomWithTriality(source,
                _Subgroups@.RandomInBothCentralisers));
  SetName(G, "2.B");
  SetParent(G, MonsterGroup());
  return G;
end);

# The image in Co1 of a subgroup knows its size, and tests members by lifting.
InstallMethod(ImagesSet, "in Co1", CollFamSourceEqFamElms,
[IsGroupHomomorphism and _Subgroups@.IsOntoCo1, IsGroupOfMonsterElements],
SUM_FLAGS, function(map, H)
  local U, cover;
  cover := ClosureGroup(H, Kernel(map));
  U := SubgroupNC(Range(map), List(GeneratorsOfGroup(H), g -> Image(map, g)));
  SetSize(U, Size(cover) / 2 ^ 25);
  U!.lift := x -> First([Range(map)!.lift(x)], g -> g = fail or g in cover);
  SetFilterObj(U, _Subgroups@.HasLift);
  return U;
end);

InstallOtherMethod(MonsterQuotientMap, [IsObject], function(_)
  ErrorNoReturn("MonsterQuotientMap: <G> must be MonsterSubgroup(\"G_x0\") or ",
                "MonsterSubgroup(\"N_0\")");
end);
