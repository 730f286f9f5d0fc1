# Actions on the vectors of a layer of the soluble normal subgroup K. They need
# no arithmetic in the Monster.

_Subgroups@.LayerOrbit := {matrices, v, limit} -> _Groups@.Orbit(matrices,
  ImmutableVector(DefaultFieldOfMatrix(matrices[1]), v), OnRight, limit,
  v -> NumberFFVector(v, Characteristic(v)) + 1);

# The composition factors of a layer, from the bottom. Each has the `matrices`
# of the generators, and its `rows` in a `basis` of the layer.
_Subgroups@.LayerFactors := function(layer)
  local series, basis, rows, term, v, adapted;
  if not IsBound(layer.factors) then
    series := MTX.BasesCompositionSeries(
      GModuleByMats(layer.matrices, GF(layer.prime)));
    basis := [];
    rows := [];
    for term in series{[2 .. Length(series)]} do
      Add(rows, [Length(basis) + 1 .. Length(term)]);
      for v in term do
        if RankMat(Concatenation(basis, [v])) > Length(basis) then
          Add(basis, v);
        fi;
      od;
    od;
    basis := ImmutableMatrix(layer.prime, basis);
    adapted := List(layer.matrices, m -> basis * m / basis);
    layer.factors := List(rows, r -> rec(rows := r, basis := basis, matrices :=
      List(adapted, m -> ImmutableMatrix(layer.prime, m{r}{r}))));
  fi;
  return layer.factors;
end;

_Subgroups@.ElementOfLayer := {K, layer, v} -> _Groups@.AddWord(K.ledger,
  _Groups@.PowerWord(K.ledger, layer.numbers, IntVecFFE(v)));

# Looks in a new layer for an involution in 2B with few conjugates, which makes
# the rest of K unnecessary. Small groups of odd order are quicker without.
_Subgroups@.WatchLayer := function(K, layer)
  local limit, spaces, space, orbits, v, orbit, n;
  if layer.prime <> 2 then
    return;
  fi;
  limit := 30;
  if layer.below = 2 ^ LogInt(layer.below, 2) then
    limit := 5000;
  fi;
  spaces := Concatenation([BaseFixedSpace(layer.matrices)], List(
    _Subgroups@.LayerFactors(layer), factor -> factor.basis{factor.rows}));
  for space in Filtered(spaces, space -> not IsEmpty(space)) do
    orbits := [];
    for v in Set([1 .. 30], i -> Random(GF(2) ^ Length(space)) * space) do
      if not IsZero(v) and not ForAny(orbits, o -> v in o.points) then
        Append(orbits, Filtered([_Subgroups@.LayerOrbit(layer.matrices, v,
                                                        limit)], IsRecord));
      fi;
    od;
    SortBy(orbits, orbit -> Length(orbit.points));
    for orbit in orbits{[1 .. Minimum(3, Length(orbits))]} do
      n := _Subgroups@.PowerOfOrder(K.ledger,
        _Subgroups@.ElementOfLayer(K, layer, orbit.points[1]), 2);
      _Subgroups@.TryInvolution(K, n, Maximum(4,
        First([Length(orbit.points) * layer.below, 4], n -> n <= limit)));
    od;
    if IsBound(K.result) then
      return;
    fi;
  od;
end;

# Vectors that random elements fix up to a scalar tend to have short orbits.
_Subgroups@.SeedVectors := function(K, OnFactor)
  local seeds, m, field, scalar, space;
  seeds := [];
  for m in List(_Subgroups@.Sample(K.ledger, 24), n -> OnFactor([n])) do
    field := GF(Characteristic(m));
    m := m ^ Random(DivisorsInt(Order(m)){[1 .. Minimum(2, Tau(Order(m)))]});
    for scalar in Set([1, -1] * One(field)) do
      space := NullspaceMat(m - scalar * m ^ 0);
      if not IsEmpty(space) then
        Add(seeds, [Length(space), space[1]]);
      fi;
    od;
  od;
  StableSortBy(seeds, seed -> seed[1]);
  return Concatenation(List(seeds, seed -> seed[2]), m ^ 0);
end;

# The action, as in towers.gi, on the orbits of K in an <orbit> of vectors.
_Subgroups@.ActionOnFactor := function(K, layer, factor, orbit)
  local Induced, blocks, label, i, lifts, inverse;
  Induced := _Subgroups@.Evaluator(K.ledger, orbit.permutations);
  blocks := OrbitsPerms(List(_Subgroups@.RadicalNumbers(K),
    n -> Induced([n])), [1 .. Length(orbit.points)]);
  label := [];
  for i in [1 .. Length(blocks)] do
    label{blocks[i]} := ListWithIdenticalEntries(Length(blocks[i]), i);
  od;
  blocks := List(blocks, block -> block[1]);
  Induced := _Subgroups@.Evaluator(K.ledger,
    List(orbit.images, images -> PermList(label{images{blocks}})));
  lifts := [];
  inverse := factor.basis ^ -1;
  return rec(degree := Length(blocks), permutation := n -> Induced([n]),
    point := function(i, g)
      local sifted;
      if not IsBound(lifts[i]) then
        lifts[i] := _Subgroups@.ElementOfLayer(K, layer,
          orbit.points[blocks[i]] * factor.basis{factor.rows});
      fi;
      sifted := _Subgroups@.SiftInRadical(K,
        _Subgroups@.Value(K.ledger, lifts[i]) ^ g);
      i := LookupDictionary(orbit.numbers, ImmutableVector(layer.prime,
        (_Subgroups@.ExponentsOf(sifted, layer) * inverse){
          factor.rows}));
      if i = fail then
        return fail;
      fi;
      return label[i];
    end);
end;

# An action on a layer in which the element k is not trivial, or fail.
_Subgroups@.LayerAction := function(K, k)
  local factors, layer, factor, OnFactor, limit, entry, v, orbit, action;
  factors := [];
  for layer in Filtered(K.layers, layer -> Length(layer.numbers) > 1) do
    for factor in _Subgroups@.LayerFactors(layer) do
      OnFactor := _Subgroups@.Evaluator(K.ledger, factor.matrices);
      if OnFactor([k]) <> OnFactor([k])[1][1] * OnFactor([]) then
        Add(factors, rec(layer := layer, factor := factor,
                         seeds := _Subgroups@.SeedVectors(K, OnFactor)));
      fi;
    od;
  od;
  for limit in List([300, 30, 1], n -> QuoInt(_Subgroups@.PointLimit(), n)) do
    for entry in factors do
      for v in entry.seeds do
        orbit := _Subgroups@.LayerOrbit(entry.factor.matrices, v, limit);
        if orbit <> fail then
          action := _Subgroups@.ActionOnFactor(K, entry.layer, entry.factor,
                                               orbit);
          if not IsOne(action.permutation(k)) then
            return action;
          fi;
          # The orbits of K seem to hide k in this factor.
          entry.seeds := [];
          break;
        fi;
      od;
    od;
  od;
  return fail;
end;
