# Class fusions of subgroups into the Monster's character table.

_Conjugacy@.Columns := entry -> Set(Flat([entry]));

# Each entry of the parametrized map loses the columns that the power maps rule
# out.
_Conjugacy@.NarrowByPowerMaps := function(table, map)
  local ours, theirs, p;
  ours := [];
  theirs := [];
  for p in Filtered(Primes, q -> q <= Maximum(
                    OrdersClassRepresentatives(table))) do
    ours[p] := PowerMap(table, p);
    theirs[p] := PowerMap(_Classes@.Atlas().table, p);
  od;
  _Base@.Ensure(TestConsistencyMaps(ours, map, theirs),
                "the classes fit the power maps");
end;

# Below this order, the irreducibles cost less than a long trace.
_Conjugacy@.CheapTableOrder := 2 * 10 ^ 6;

_Base@.Install(MonsterClassFusion, [IsGroupOfMonsterElements], function(H)
  local table, classes, orders, map, narrow, is_open, open, i;
  table := CharacterTable(H);
  classes := ConjugacyClasses(table);
  orders := OrdersClassRepresentatives(table);
  map := List(orders, n -> Positions(_Classes@.Atlas().orders, n));
  _Conjugacy@.NarrowByPowerMaps(table, map);

  # Long orders go first, because they decide their powers.
  narrow := function(effort)
    local positions, i;
    positions := [1 .. Length(map)];
    StableSortBy(positions, i -> -orders[i]);
    for i in positions do
      if not _Classes@.IsNamed(_Conjugacy@.Columns(map[i])) then
        Info(InfoMonster, 2, "class ", i, " of ", Length(map));
        map[i] := _Classes@.NarrowClass(Representative(classes[i]), map[i],
                                        effort);
        _Conjugacy@.NarrowByPowerMaps(table, map);
      fi;
    od;
  end;
  is_open := i -> IsList(map[i])
                  and (orders[i] = 27 or not _Classes@.IsNamed(map[i]));
  narrow(0);
  narrow(1);
  if ForAny([1 .. Length(map)], is_open)
      and (HasIrr(table) or Size(H) < _Conjugacy@.CheapTableOrder) then
    map := Parametrized(PossibleClassFusions(table, _Classes@.Atlas().table,
                        rec(fusionmap := List(map, ShallowCopy))));
  fi;
  narrow(2);

  # One class decides those that its powers and roots lie in. An involution
  # among the powers makes the search shorter, and true sorts before false.
  open := [1 .. Length(map)];
  StableSortBy(open, i -> [
    _Conjugacy@.PowersInto2B(_Conjugacy@.Columns(map[i])[1]),
    IsEvenInt(orders[i]), -orders[i]]);
  for i in open do
    if Length(_Conjugacy@.Columns(map[i])) > 1 then
      map[i] := _Conjugacy@.Form("MonsterClassFusion",
                                 Representative(classes[i])).column;
      _Conjugacy@.NarrowByPowerMaps(table, map);
    fi;
  od;

  map := List(map, entry -> _Conjugacy@.Columns(entry)[1]);
  SortParallel(ShallowCopy(IdentificationOfConjugacyClasses(table)), map);
  return map;
end);

_Base@.Install(StoreMonsterClassFusion, [IsGroupOfMonsterElements], function(H)
  local table, monster;
  table := CharacterTable(H);
  monster := _Classes@.Atlas().table;
  if GetFusionMap(table, monster) = fail then
    StoreFusion(table,
      MonsterClassFusion(H){IdentificationOfConjugacyClasses(table)}, monster);
  fi;
  return GetFusionMap(table, monster);
end);

InstallMethod(FusionConjugacyClassesOp, "into the table of the Monster",
[IsOrdinaryTable and _Subgroups@.IsTable, IsOrdinaryTable], SUM_FLAGS,
function(table, other)
  if Identifier(other) <> "M" then
    TryNextMethod();
  fi;
  return StoreMonsterClassFusion(UnderlyingGroup(table));
end);
