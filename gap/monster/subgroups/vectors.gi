# Short orbits on vectors that the soluble normal subgroup K fixes.
#
# An involution has a vector that its centraliser fixes. If its orbit under a
# larger subgroup is short, the sum of that orbit is fixed by that subgroup. A
# `seed` has such a `vector`, and `fixers`() gives some elements that fix it.

# The identity of the 300-dimensional part, which G_x0 fixes.
_Subgroups@.VectorOfGx0 := _Base@.Cached({} -> MonsterVector(
  _Subgroups@.Modulus, Concatenation(ListWithIdenticalEntries(24, 1),
    ListWithIdenticalEntries(_Elements@.Dimension - 24, 0))));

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
  local form, v;
  form := _Elements@.Standardise(x);
  if form = fail then
    v := _Subgroups@.Average(K, _Subgroups@.GenericVector());
    return rec(vector := v + v * x, fixers := {} -> [x]);
  elif form.standard = _Elements@.Involution2A then
    v := _MonsterKernel.StandardAxis(_Subgroups@.Modulus);
  else
    v := _Subgroups@.VectorOfGx0();
  fi;
  return rec(vector := _Subgroups@.Average(K, v * form.by ^ -1),
    fixers := _Base@.Cached({} -> Concatenation(List([1 .. 6],
      i -> _Groups@.BrayElements(x, _Subgroups@.RandomElement(K.ledger),
        rec(Comm := Comm, Times := \*, Power := \^, Order := Order))))));
end;

# Seeds of involutions from the normal closure of the <elements>.
_Subgroups@.Seeds := function(K, elements)
  local seeds, trial, n;
  seeds := [];
  for trial in [1 .. 24] do
    n := elements[(trial - 1) mod Length(elements) + 1];
    if trial > Length(elements) then
      n := _Groups@.AddWord(K.ledger, List([0 .. trial mod 2 + 1],
        i -> _Subgroups@.RandomConjugate(K.ledger, n)));
    fi;
    n := _Subgroups@.InvolutionModulo(K, n);
    if n <> fail then
      Add(seeds, _Subgroups@.SeedOf(K, _Subgroups@.Value(K.ledger, n)));
    fi;
    if Length(seeds) = 4 then
      break;
    fi;
  od;
  return seeds;
end;

# The first seed whose random walk has met itself three times within so many
# <steps>, or fail. On an orbit of length l that takes about sqrt(6 l) steps. A
# seed that meets another one leaves the race.
_Subgroups@.Race := function(race, steps)
  local seed, key, other;
  repeat
    for seed in Filtered(race.seeds, seed -> seed.steps < steps) do
      key := _Subgroups@.Fingerprint(seed.walker);
      other := LookupDictionary(race.owners, key);
      if other = fail or other.steps = infinity then
        AddDictionary(race.owners, key, seed);
      elif IsIdenticalObj(other, seed) then
        seed.repeats := seed.repeats + 1;
      else
        seed.steps := infinity;
      fi;
      if seed.repeats = 3 then
        seed.length := QuoInt(seed.steps ^ 2, 6);
        seed.steps := infinity;
        return seed;
      fi;
      seed.walker := seed.walker * Random(race.moves);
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
  race := rec(seeds := [], owners := DictionaryBySort(true),
    moves := _Subgroups@.Values(ledger, _Subgroups@.Sample(ledger, 8)));
  conjugates := Concatenation(elements, List([1 .. 4],
    i -> _Subgroups@.RandomConjugate(ledger, Random(elements))));
  Enter := function(seed)
    if seed <> fail and ForAny(conjugates,
        n -> seed.vector * _Subgroups@.Value(ledger, n) <> seed.vector) then
      seed.walker := seed.vector;
      seed.steps := 0;
      seed.repeats := 0;
      Add(race.seeds, seed);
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
    Perform(_Subgroups@.Seeds(K, elements), Enter);
    action := Finish(250);
    if action <> fail or stop() then
      return action;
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
