# The search for a short orbit of a group: a class of elements, or else an orbit
# of vectors.

# Random walks on the orbits of some seeds. Each has a `point`, which is an
# element or a vector.
_Subgroups@.NewRace := ledger -> rec(seeds := [],
  owners := SparseHashTable(key -> key mod 2 ^ 27),
  moves := List([1 .. 8], i -> _Subgroups@.RandomElement(ledger)));

_Subgroups@.EnterRace := function(race, seed)
  seed.walker := seed.point ^ Product([1 .. 3], i -> Random(race.moves));
  seed.steps := 0;
  seed.repeats := 0;
  Add(race.seeds, seed);
  seed.number := Length(race.seeds);
end;

# The first seed whose random walk has met itself r times within so many
# <steps>, or fail. On an orbit of length l that takes about sqrt(2 r l) steps.
# Long orbits get a larger r, since a wrong choice costs more there. A seed that
# meets another one leaves the race.
_Subgroups@.Race := function(race, steps)
  local seed, key, other;
  repeat
    for seed in Filtered(race.seeds, seed -> seed.steps < steps) do
      if IsMonsterVector(seed.walker) then
        key := _Subgroups@.KeyOfImage(seed.walker, _Elements@.Identity);
      else
        key := _MonsterKernel.ElementHash(seed.walker);
      fi;
      other := LookupDictionary(race.owners, key);
      if other = fail or race.seeds[other].steps = infinity then
        AddDictionary(race.owners, key, seed.number);
      elif other = seed.number then
        seed.repeats := seed.repeats + 1;
      else
        seed.steps := infinity;
      fi;
      if other = seed.number
          and seed.repeats >= Minimum(8, 3 + QuoInt(seed.steps, 60)) then
        seed.length := QuoInt(seed.steps ^ 2, 2 * seed.repeats);
        seed.steps := infinity;
        return seed;
      fi;
      seed.walker := seed.walker ^ Random(race.moves);
      seed.steps := seed.steps + 1;
    od;
  until ForAll(race.seeds, seed -> seed.steps >= steps);
  return fail;
end;

# Seeds from classes that may be short, and that the normal closure of the
# <elements> moves: at most three of each order. Powers of the elements come
# first, and prime orders have the shortest classes.
_Subgroups@.CandidateClasses := function(ledger, elements, isWanted)
  local seeds, isOrder, n, d, x;
  seeds := [];
  for isOrder in [IsPrimeInt, d -> d > 1] do
    for n in Concatenation(elements,
                           List([1 .. 8], i -> _Subgroups@.Draw(ledger))) do
      for d in Filtered(DivisorsInt(_Subgroups@.Order(ledger, n)), isOrder) do
        if Number(seeds, seed -> seed.order = d) < 3 then
          x := _Subgroups@.Value(ledger,
                                 _Subgroups@.PowerOfOrder(ledger, n, d));
          if isWanted(x) and _Subgroups@.IsMoved(ledger, x, elements) then
            Add(seeds, rec(point := x, order := d));
          fi;
        fi;
      od;
    od;
    if not IsEmpty(seeds) then
      break;
    fi;
  od;
  return seeds;
end;

# The same from many more elements of order 2 or 3. In a short class, a product
# of two elements tends to have a small order.
_Subgroups@.PromisingClasses := function(ledger, elements, isWanted)
  local seeds, n, p, x;
  seeds := [];
  for n in List([1 .. 60], i -> _Subgroups@.Draw(ledger)) do
    for p in Intersection([2, 3], Factors(_Subgroups@.Order(ledger, n))) do
      x := _Subgroups@.Value(ledger, _Subgroups@.PowerOfOrder(ledger, n, p));
      if isWanted(x) and _Subgroups@.IsMoved(ledger, x, elements) then
        Add(seeds, rec(point := x, score := Sum(_Subgroups@.Sample(ledger, 4),
          g -> Order(x * x ^ _Subgroups@.Value(ledger, g)))));
      fi;
    od;
  od;
  SortBy(seeds, seed -> seed.score);
  return seeds{[1 .. Minimum(4, Length(seeds))]};
end;

_Subgroups@.IsMoved := {ledger, x, elements} -> ForAny([1 .. 4], i -> x <>
  x ^ _Subgroups@.Value(ledger,
                        _Subgroups@.RandomConjugate(ledger, Random(elements))));

# The action, as in towers.gi, of the <movers> on the orbit of a seed; or fail.
_Subgroups@.ActionOnSeed := function(K, movers, seed)
  local orbit;
  if seed = fail then
    return fail;
  fi;
  K.report("listing an orbit of roughly ", seed.length, " points");
  if IsMonsterVector(seed.point) then
    return _Subgroups@.ActionOnVectors(K.ledger, movers, seed.point);
  fi;
  orbit := _Elements@.Orbit(_Subgroups@.Values(K.ledger, movers), seed.point,
                            _Subgroups@.PointLimit());
  if orbit = fail then
    return fail;
  fi;
  return rec(degree := Length(orbit), root := seed.point,
    permutation := n -> MonsterOrbitPermutations(orbit)[Position(movers, n)],
    point := {i, g} -> Position(orbit, orbit[i] ^ g));
end;

# The steps that a race needs on the longest orbit allowed.
_Subgroups@.LongestRace := {} -> RootInt(24 * _Subgroups@.PointLimit()) + 10;

# An action that is trivial on K but not on the normal closure of the
# <elements>, or fail. If none turns up at once, <stop>() may end the search.
_Subgroups@.ShortAction := function(K, movers, elements, stop)
  local ledger, race, vectors, Enter, Finish, IsFixed, action, round, seed,
        trial;
  ledger := K.ledger;
  race := _Subgroups@.NewRace(ledger);
  vectors := [];
  Enter := function(seed)
    if seed <> fail and _Subgroups@.IsMoved(ledger, seed.point, elements) then
      _Subgroups@.EnterRace(race, seed);
      Add(vectors, seed);
    fi;
  end;
  Finish := steps -> _Subgroups@.ActionOnSeed(K, movers,
    _Subgroups@.Race(race, Minimum(steps, _Subgroups@.LongestRace())));
  IsFixed := x -> ForAll(_Subgroups@.RadicalNumbers(K),
                         n -> x ^ _Subgroups@.Value(ledger, n) = x);
  for round in [0 .. Minimum(3, LogInt(_Subgroups@.PointLimit(), 10))] do
    for seed in _Subgroups@.CandidateClasses(ledger, elements, IsFixed) do
      _Subgroups@.EnterRace(race, seed);
    od;
    action := Finish(300 - 220 * SignInt(K.size - 1));
    for trial in [1 .. 3 * SignInt(K.size - 1)] do
      if action = fail then
        Enter(_Subgroups@.RandomSeed(K, elements));
        action := Finish(100 * trial);
      fi;
    od;
    if action <> fail or stop() then
      return action;
    fi;
    race := _Subgroups@.NewRace(ledger);
    for seed in _Subgroups@.PromisingClasses(ledger, elements, IsFixed) do
      _Subgroups@.EnterRace(race, seed);
    od;
    action := Finish(700);
    if action <> fail then
      return action;
    fi;
    K.report("looking for a large subgroup");
    for trial in [1 .. Minimum(30, _Subgroups@.PointLimit())] do
      if trial <= 3 or IsEmpty(vectors) then
        Enter(_Subgroups@.RandomSeed(K, elements));
      else
        Enter(_Subgroups@.Climb(K, Random(vectors)));
      fi;
      action := Finish(300);
      if action <> fail then
        return action;
      fi;
    od;
    action := Finish(infinity);
    if action <> fail then
      return action;
    fi;
    elements := List([1 .. 10], i -> _Groups@.AddWord(ledger, List([0 .. i],
      j -> _Subgroups@.RandomConjugate(ledger, Random(elements)))));
  od;
  return fail;
end;
