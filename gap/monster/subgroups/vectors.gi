# Short orbits on vectors that the soluble normal subgroup K fixes.
#
# The centraliser of an involution fixes its axis, or else lies in G_x0, where
# we can average over it. If the orbit of such a vector under a larger subgroup
# is short, the sum of that orbit is fixed by that subgroup. A `seed` has such a
# `point`, and `fixers`() gives some elements that fix it.

# A vector that the group of a <chain> in G_x0 fixes, and little else does.
_Subgroups@.FixedVector := function(chain)
  local v, n, level;
  v := _Subgroups@.GenericVector();
  for n in Reversed(Filtered(chain.pivots, n -> n <> 0)) do
    v := v + v * chain.values[n];
  od;
  for level in Reversed(chain.levels) do
    v := _MonsterKernel.VectorOrbit(v,
      chain.values{Difference(level.letters, [0])}, 10 ^ 5,
      _Base@.Threads())[3];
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
    return rec(point := v + v * x, fixers := {} -> [x]);
  elif form.standard = _Elements@.Involution2A then
    v := _MonsterKernel.StandardAxis(_Subgroups@.Modulus);
  else
    v := _Subgroups@.FixedVector(
      _Subgroups@.ChainInGx0(OnTuples(Set(Bray()), form.by)));
  fi;
  return rec(point := _Subgroups@.Average(K, v * form.by ^ -1),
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

# A seed for a subgroup with a random involution besides the fixers; or fail.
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
  orbit := _MonsterKernel.VectorOrbit(seed.point, fixers, 400,
                                      _Base@.Threads());
  if orbit = fail or Length(orbit[1]) = 1 then
    return fail;
  fi;
  return rec(point := orbit[3], fixers := {} -> fixers);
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
  return rec(degree := Length(keys) + 1, root := v,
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
