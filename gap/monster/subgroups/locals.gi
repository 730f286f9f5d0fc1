# The subgroups G_x0 = 2^(1+24).Co1 and N_0 = 2^(2+11+22).(M24 x S3), from which
# Conway's construction starts, and 2.B.

_Subgroups@.SizeCo1 := 4157776806543360000;

# The image knows its size and tests membership by lifting, so that GAP need
# not find a permutation action of Co1.
_Subgroups@.HasLift := NewFilter("IsQuotientOfMonsterSubgroup", 1000);

InstallMethod(\in, "for a quotient of a subgroup of the Monster", IsElmsColls,
[IsObject, IsGroup and _Subgroups@.HasLift], SUM_FLAGS,
{x, Q} -> Q!.lift(x) <> fail);

_Subgroups@.SetQuotient := function(G, name, size, action, lift)
  local Q, map;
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
                          _Elements@.ActionOnLeech2, _Elements@.LiftFromCo1);
  return G;
end);

_Subgroups@.N0 := _Base@.Cached(function()
  local G;
  G := _Subgroups@.LocalGroup("2^(2+11+22).(M24 x S3)", "t_1",
    2 ^ 36 * 3 * _Elements@.SizeM24, _MonsterKernel.IsInN0,
    _Elements@.RandomN0);
  _Subgroups@.SetQuotient(G, "M24", _Elements@.SizeM24,
                          _Elements@.ActionOnPoints, _Elements@.LiftFromM24);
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

_Subgroups@.NamedSubgroups := [
  rec(names := ["2^(1+24).Co1", "G_x0"], group := _Subgroups@.Gx0),
  rec(names := ["2^(2+11+22).(M24 x S3)", "N_0"], group := _Subgroups@.N0),
  rec(names := ["2.B"], group := _Subgroups@.DoubleBaby)];

InstallGlobalFunction(MonsterSubgroup, function(name)
  local plain, entry;
  plain := text -> LowercaseString(Filtered(text, c -> not c in " ()_"));
  for entry in _Subgroups@.NamedSubgroups do
    if IsString(name) and plain(name) in List(entry.names, plain) then
      return entry.group();
    fi;
  od;
  ErrorNoReturn("MonsterSubgroup: <name> must be one of ",
    JoinStringsWithSeparator(List(_Subgroups@.NamedSubgroups,
      entry -> Concatenation("\"", entry.names[1], "\"")), ", "));
end);

InstallOtherMethod(MonsterQuotientMap, [IsObject], function(_)
  ErrorNoReturn("MonsterQuotientMap: <G> must be MonsterSubgroup(\"G_x0\") or ",
                "MonsterSubgroup(\"N_0\")");
end);
