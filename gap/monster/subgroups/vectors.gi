# Short orbits on vectors that the soluble normal subgroup K fixes.
#
# The centraliser of an involution fixes its axis, or else lies in G_x0, where
# we can average over it. If the orbit of such a vector under a larger subgroup
# is short, the sum of that orbit is fixed by that subgroup. A `seed` has a
# `vector`, and `fixers`() gives some elements that fix it.

# A vector that the group of a <chain> in G_x0 fixes, and little else does.
_Subgroups@.FixedVector := function(chain)
  local v, n, level;
  v := _Subgroups@.GenericVector();
  for n in Reversed(Filtered(chain.pivots, n -> n <> 0)) do
    v := v + v * chain.values[n];
  od;
  for level in Reversed(chain.levels) do
    v := _MonsterKernel.VectorOrbit(v,
      chain.values{Difference(level.letters, [0])}, 10 ^ 5, _Base@.Threads())[3];
  od;
  return v;
end;

_Subgroups@.RandomElement := ledger ->
  _Subgroups@.Value(ledger, _Subgroups@.Draw(ledger));

# A power of n that has order 2 modulo K, or fail.
_Subgroups@.InvolutionModulo := function(K, n)
  local order, twos;
  order := _Subgroups@.Order(K.ledger, n);
  twos := Filtered(Factors(order), p -> p = 2);
  n := _Groups@.PowerLine(K.ledger, n, order / Product(twos));
  if IsEmpty(twos) or _Subgroups@.InRadical(K, n) then
    return fail;
  fi;
  return _Subgroups@.PrimePowerModulo(K, n, twos)[1];
end;

# The seed of an element of order 2 modulo K.
_Subgroups@.SeedOf := function(K, x)
  local form, v, Bray;
  form := _Elements@.Standardise(x);
  Bray := _Base@.Cached({} -> Concatenation([x], Concatenation(List([1 .. 6],
    i -> _Groups@.BrayElements(x, _Subgroups@.RandomElement(K.ledger),
      rec(Comm := Comm, Times := \*, Power := \^, Order := Order))))));
  if form = fail then
    v := _Subgroups@.Average(K, _Subgroups@.GenericVector());
    return rec(vector := v + v * x, fixers := {} -> [x]);
  elif form.standard = _Elements@.Involution2A then
    v := _MonsterKernel.StandardAxis(_Subgroups@.Modulus);
  else
    v := _Subgroups@.FixedVector(
      _Subgroups@.ChainInGx0(OnTuples(Set(Bray()), form.by)));
  fi;
  return rec(vector := _Subgroups@.Average(K, v * form.by ^ -1),
             fixers := Bray);
end;

# The seed of a random involution in the normal closure of the <elements>, or
# fail.
_Subgroups@.RandomSeed := function(K, elements)
  local trial, n;
  for trial in [0 .. 11] do
    n := Random(elements);
    n := _Groups@.AddWord(K.ledger, Concatenation([n], List([1 .. trial mod 3],
      i -> _Subgroups@.RandomConjugate(K.ledger, n))));
    n := _Subgroups@.InvolutionModulo(K, n);
    if n <> fail then
      return _Subgroups@.SeedOf(K, _Subgroups@.Value(K.ledger, n));
    fi;
  od;
  return fail;
end;

# Random walks on the orbits of some seeds. Points with the same <key> are equal.
_Subgroups@.NewRace := {ledger, key, hash} -> rec(seeds := [], key := key,
  owners := SparseHashTable(hash),
  moves := _Subgroups@.Values(ledger, _Subgroups@.Sample(ledger, 8)));

_Subgroups@.EnterRace := function(race, seed, start)
  seed.walker := start;
  seed.steps := 0;
  seed.repeats := 0;
  Add(race.seeds, seed);
  seed.number := Length(race.seeds);
end;

# The first seed whose random walk has met itself three times within so many
# <steps>, or fail. On an orbit of length l that takes about sqrt(6 l) steps. A
# seed that meets another one leaves the race.
_Subgroups@.Race := function(race, steps)
  local seed, key, other;
  repeat
    for seed in Filtered(race.seeds, seed -> seed.steps < steps) do
      key := race.key(seed.walker);
      other := LookupDictionary(race.owners, key);
      if other = fail or race.seeds[other].steps = infinity then
        AddDictionary(race.owners, key, seed.number);
      elif other = seed.number then
        seed.repeats := seed.repeats + 1;
      else
        seed.steps := infinity;
      fi;
      if seed.repeats = 3 then
        seed.length := QuoInt(seed.steps ^ 2, 6);
        seed.steps := infinity;
        return seed;
      fi;
      seed.walker := seed.walker ^ Random(race.moves);
      seed.steps := seed.steps + 1;
    od;
  until ForAll(race.seeds, seed -> seed.steps >= steps);
  return fail;
end;

# A seed for a subgroup that has a random involution besides the fixers; or fail.
# A subgroup of index n holds about one involution in sqrt(n).
_Subgroups@.Climb := function(K, seed)
  local n, fixers, orbit;
  n := _Subgroups@.InvolutionModulo(K, _Subgroups@.Draw(K.ledger));
  if n = fail then
    return fail;
  fi;
  fixers := PlainListCopy(seed.fixers());
  fixers := Concatenation([_Subgroups@.Value(K.ledger, n)], List([1, 2], i ->
    _Elements@.Word(fixers, List([1 .. 6 + i],
                                 j -> Random(1, Length(fixers))))));
  orbit := _MonsterKernel.VectorOrbit(seed.vector, fixers, 400,
                                      _Base@.Threads());
  if orbit = fail or Length(orbit[1]) = 1 then
    return fail;
  fi;
  return rec(vector := orbit[3], fixers := {} -> fixers);
end;

# The action, as in towers.gi, of the <movers> on the orbit of v; or fail.
_Subgroups@.ActionOnVectors := function(ledger, movers, v)
  local values, orbit, keys, permutations, tree, vectors;
  values := _Subgroups@.Values(ledger, movers);
  orbit := _MonsterKernel.VectorOrbit(v, values, _Subgroups@.PointLimit(),
                                      _Base@.Threads());
  if orbit = fail then
    return fail;
  fi;
  keys := Set(orbit[1]{[2 .. Length(orbit[1])]});
  permutations := List(orbit[2], PermList);
  _Base@.Ensure(not fail in permutations, "fingerprints tell the truth");
  tree := _Groups@.SchreierTree(1, permutations, [1 .. Length(movers)]);
  vectors := [];
  return rec(degree := Length(keys) + 1, vector := v,
    permutation := n -> permutations[Position(movers, n)],
    point := function(i, g)
      local key;
      if not IsBound(vectors[i]) then
        vectors[i] := v * _Elements@.Word(values,
          _Groups@.InverseWord(_Groups@.Sift([tree], [i]).word));
      fi;
      key := _MonsterKernel.VectorFingerprint(vectors[i], g);
      if key = orbit[1][1] then
        return 1;
      elif key in keys then
        return PositionSorted(keys, key) + 1;
      fi;
      return fail;
    end);
end;

# An action on vectors that the normal closure of the <elements> moves, or fail.
# If none turns up at once, <stop>() may end the search.
_Subgroups@.VectorAction := function(K, movers, elements, stop)
  local ledger, race, conjugates, Enter, Finish, action, round, trial;
  ledger := K.ledger;
  race := _Subgroups@.NewRace(ledger, _Subgroups@.Fingerprint,
                              key -> key mod 2 ^ 27);
  conjugates := Concatenation(elements, List([1 .. 4],
    i -> _Subgroups@.RandomConjugate(ledger, Random(elements))));
  Enter := function(seed)
    if seed <> fail and ForAny(conjugates,
        n -> seed.vector * _Subgroups@.Value(ledger, n) <> seed.vector) then
      _Subgroups@.EnterRace(race, seed, seed.vector);
    fi;
  end;
  Finish := function(steps)
    local seed;
    seed := _Subgroups@.Race(race, steps);
    if seed = fail then
      return fail;
    fi;
    K.report("listing an orbit of roughly ", seed.length, " vectors");
    return _Subgroups@.ActionOnVectors(ledger, movers, seed.vector);
  end;
  for round in [1 .. 5] do
    for trial in [80, 130, 130, 180, 250] do
      Enter(_Subgroups@.RandomSeed(K, elements));
      action := Finish(trial);
      if action <> fail then
        return action;
      fi;
    od;
    if stop() then
      return fail;
    fi;
    K.report("looking for a large subgroup");
    for trial in [1 .. 24 * SignInt(Length(race.seeds))] do
      Enter(_Subgroups@.Climb(K, Random(race.seeds)));
      action := Finish(250);
      if action <> fail then
        return action;
      fi;
    od;
    if round >= 2 then
      action := Finish(RootInt(8 * _Subgroups@.PointLimit()));
    fi;
    if action <> fail then
      return action;
    fi;
  od;
  return fail;
end;
