# Groups of packed matrices, and hashing.

Perform([IsPackedMatrixRep, IsPackedVectorRep], function(filter)
  InstallMethod(SparseIntKey, [IsObject, filter], SUM_FLAGS,
                {_, x} -> _MonsterKernel.PackedHash);
end);

# An orbit uses a hash table only if it is given some domain. Its first point
# may be of another kind than the images.
InstallMethod(DomainForAction, _Monster.Packed.AnyPacked,
[IsObject, IsList, IsFunction], SUM_FLAGS, function(point, gens, action)
  local P, example;
  P := _Monster.Packed;
  example := First(Concatenation([point], gens), P.IsPacked);
  if example = fail or not action in [OnPoints, OnRight, OnLines]
      or not P.Rank(point) in [1, 2] then
    return fail;
  elif P.IsPacked(point) then
    return rec(hashfun := _MonsterKernel.PackedHash);
  fi;
  return rec(hashfun :=
    x -> _MonsterKernel.PackedHash(P.Beside("Orbit", "pnt", x, example)));
end);

_Monster.Packed.IsGroup := IsMatrixGroup and _Monster.Packed.IsCollection;

InstallTrueMethod(IsSubsetLocallyFiniteGroup, _Monster.Packed.IsGroup);

# The matrices, of which one is packed, packed over one field; or else fail.
_Monster.Packed.OverOneField := function(mats)
  local P, example, mat;
  P := _Monster.Packed;
  example := First(mats, IsPackedMatrixRep);
  if example = fail or not ForAll(mats, mat -> P.Rank(mat) = 2
      and Characteristic(mat) = Characteristic(example)) then
    return fail;
  fi;
  mats := List(mats, mat -> P.Beside("Group", "gens", mat, example));
  for mat in mats do
    example := P.Widened(example, mat);
  od;
  return List(mats, mat -> P.Widened(mat, example));
end;

# Generators may have several fields, and some may be GAP's matrices.
CallFuncList(function(P)
  local mayMix;
  mayMix := {family, rest...} -> IsIdenticalObj(family, ListsFamily)
    or CallFuncList(P.AnyPacked, Concatenation([family], rest));
  InstallOtherMethod(IsGeneratorsOfMagmaWithInverses, mayMix, [IsDenseList],
  SUM_FLAGS, function(mats)
    if not ForAny(mats, IsPackedMatrixRep) then
      TryNextMethod();
    fi;
    mats := P.OverOneField(mats);
    return mats <> fail and ForAll(mats, mat ->
      BaseDomain(mat) = BaseDomain(mats[1]) and RankMat(mat) = NrRows(mat)
      and DimensionsMat(mat) = [1, 1] * NrRows(mats[1]));
  end);
  Perform(Cartesian([GroupWithGenerators, GroupByGenerators],
                    [[IsDenseList], [IsDenseList, IsObject]]), function(pair)
    InstallOtherMethod(pair[1], mayMix, pair[2], SUM_FLAGS,
    function(gens, one...)
      local given, mats;
      given := Concatenation(gens, one);
      mats := P.OverOneField(given);
      if mats = fail or ForAll([1 .. Length(mats)],
                               i -> IsIdenticalObj(mats[i], given[i])) then
        TryNextMethod();
      fi;
      return GroupWithGenerators(mats{[1 .. Length(gens)]}, One(mats[1]));
    end);
  end);
end, [_Monster.Packed]);

InstallMethod(DefaultFieldOfMatrixGroup, [_Monster.Packed.IsGroup],
              G -> BaseDomain(One(G)));

InstallMethod(FieldOfMatrixGroup, [_Monster.Packed.IsGroup], G ->
  GF(Characteristic(One(G)), Lcm(Concatenation([1], List(GeneratorsOfGroup(G),
    g -> _MonsterKernel.PackedField(_Monster.Packed.Narrowed(g)).degree)))));

InstallMethod(IsNaturalSL, [_Monster.Packed.IsGroup], G -> IsSubgroupSL(G) and
  Size(G) = Size(SL(DimensionOfMatrixGroup(G), Size(FieldOfMatrixGroup(G)))));

InstallMethod(IsNaturalGL, [_Monster.Packed.IsGroup], function(G)
  local F;
  F := FieldOfMatrixGroup(G);
  return Size(Group(Concatenation([PackedMatrix(F, [[1]])],
      List(GeneratorsOfGroup(G), g -> PackedMatrix(F, [[DeterminantMat(g)]])))))
    = Size(F) - 1 and Size(G) = Size(GL(DimensionOfMatrixGroup(G), Size(F)));
end);

# The library would decide this in a permutation group.
_Monster.Packed.IsAbelian := G -> ForAll(GeneratorsOfGroup(G),
  g -> ForAll(GeneratorsOfGroup(G), h -> g * h = h * g));

# The order of the group that commuting matrices generate, from its Sylow
# subgroups. One that is cyclic needs no orbit, and the others have short ones.
_Monster.Packed.AbelianSize := function(gens)
  local orders, size, common, r, parts, sylow;
  gens := Set(Filtered(gens, g -> not IsOne(g)));
  orders := List(gens, Order);
  size := Lcm(Concatenation([1], orders));
  if Length(gens) < 2 or NrRows(gens[1]) = 1 then
    return size;
  fi;
  common := Lcm(List(Combinations(orders, 2), Gcd));
  for r in PrimeDivisors(common) do
    parts := List(orders, n -> r ^ PValuation(n, r));
    sylow := GroupWithGenerators(List([1 .. Length(gens)],
                                      i -> gens[i] ^ (orders[i] / parts[i])));
    size := size / Maximum(parts) * Size(NiceObject(sylow));
  od;
  return size;
end;

InstallMethod(Size, [_Monster.Packed.IsGroup and HasGeneratorsOfGroup],
SUM_FLAGS, function(G)
  if HasNiceMonomorphism(G) or not _Monster.Packed.IsAbelian(G) then
    TryNextMethod();
  fi;
  return _Monster.Packed.AbelianSize(GeneratorsOfGroup(G));
end);

# An abelian group may be too large for an action on vectors.
InstallMethod(\in, IsElmsColls,
[IsPackedMatrixRep, _Monster.Packed.IsGroup and HasGeneratorsOfGroup],
SUM_FLAGS, function(x, G)
  local gens;
  gens := GeneratorsOfGroup(G);
  if DimensionsMat(x) <> DimensionsMat(One(G)) then
    return false;
  elif x in gens then
    return true;
  elif HasNiceMonomorphism(G) or not _Monster.Packed.IsAbelian(G)
      or Size(G) < 10 ^ 4 then
    TryNextMethod();
  fi;
  return ForAll(gens, g -> g * x = x * g) and IsOne(x ^ Size(G))
    and _Monster.Packed.AbelianSize(Concatenation(gens, [x])) = Size(G);
end);

# Vectors that are likely to have short orbits: eigenvectors, and vectors that
# several elements fix. The unit vectors follow, so that they span the space.
_Monster.Packed.OrbitSeeds := function(gens, one)
  local K, source, seeds, word, attempt, fixed, pair, space, common;
  K := _MonsterKernel;
  source := RandomSource(IsMersenneTwister, 1);
  seeds := [];
  word := one;
  fixed := one;
  for attempt in [1 .. 12 * SignInt(Length(gens))] do
    word := word * Product([1 .. attempt], _ -> Random(source, gens));
    for pair in K.PackedFactors(K.PackedMinPoly(word), 1) do
      space := NullspaceMat(K.PackedEvaluate(pair[1], word));
      common := NullspaceMat(fixed * K.PackedEvaluate(pair[1], word)) * fixed;
      if NrRows(common) > 0 then
        fixed := common;
        AddSet(seeds, NormedRowVector(fixed[1]));
      fi;
      AddSet(seeds, space[1]);
    od;
  od;
  return Concatenation(seeds, RowsOfMatrix(one));
end;

# The orbit of <vec>, or fail if it has more than <limit> points.
_Monster.Packed.ShortOrbit := function(gens, vec, limit)
  local orbit, known, point, g, image;
  orbit := [vec];
  known := SparseHashTable(_MonsterKernel.PackedHash);
  AddHashEntry(known, vec, true);
  for point in orbit do
    for g in gens do
      image := point * g;
      if GetHashEntry(known, image) = fail then
        Add(orbit, image);
        AddHashEntry(known, image, true);
      fi;
    od;
    if Length(orbit) > limit then
      return fail;
    fi;
  od;
  return orbit;
end;

# A union of orbits that spans the space. The limit on their length grows
# slowly, and the number of seeds that are tried shrinks as it does.
_Monster.Packed.SpanningOrbits := function(gens, one)
  local P, most, seeds, points, span, limit, outside, orbit, vec;
  P := _Monster.Packed;
  most := ValueOption("orbitLimit");
  if most = fail then
    most := 2 * 10 ^ 6;
  elif not IsPosInt(most) then
    ErrorNoReturn("Matrix group: the option orbitLimit must be a positive ",
                  "integer");
  fi;
  seeds := P.OrbitSeeds(gens, one);
  points := [];
  span := P.Echelon(P.Rows(one, []));
  limit := Minimum(most, 256);
  while Length(span.pivots) < NrRows(one) do
    outside := Filtered(seeds,
      v -> not IsZero(P.Reduce(v, span.basis, span.pivots)));
    orbit := fail;
    for vec in outside{[1 .. Minimum(Length(outside),
                                     QuoInt(10 ^ 6, limit) + 1)]} do
      orbit := P.ShortOrbit(gens, vec, limit);
      if orbit <> fail then
        break;
      fi;
    od;
    if orbit <> fail then
      Append(points, orbit);
      span := P.Extend(span, P.Stack(orbit));
    elif limit = most then
      ErrorNoReturn("Matrix group: found no faithful action on orbits of ",
        "at most ", most, " vectors; allow more with the option orbitLimit");
    else
      limit := Minimum(most, 8 * limit);
    fi;
  od;
  return points;
end;

InstallMethod(NiceMonomorphism, "by the action on vectors",
[_Monster.Packed.IsGroup and IsFinite], function(G)
  local P, one, points, positions, i, rows, base, inverse, image, H, map;
  P := _Monster.Packed;
  one := One(G);
  points := P.SpanningOrbits(GeneratorsOfGroup(G), one);
  positions := SparseHashTable(_MonsterKernel.PackedHash);
  for i in [1 .. Length(points)] do
    AddHashEntry(positions, points[i], i);
  od;
  rows := P.Stack(Concatenation([P.Rows(one, [])], points));
  base := P.Echelon(rows).rows;
  inverse := P.Rows(rows, base) ^ -1;
  image := function(mat)
    local images;
    mat := P.OverField(_MonsterKernel.PackedField(one), mat);
    if mat = fail or DimensionsMat(mat) <> DimensionsMat(one) then
      return fail;
    fi;
    images := List(RowsOfMatrix(rows * mat), v -> GetHashEntry(positions, v));
    if fail in images then
      return fail;
    fi;
    return PermList(images);
  end;
  H := GroupWithGenerators(List(GeneratorsOfGroup(G), image), ());
  if HasSize(G) then
    SetSize(H, Size(G));
  fi;
  StabChainOptions(H).knownBase := base;
  map := GroupHomomorphismByFunction(G, H, image,
    perm -> MakeImmutable(inverse * P.Rows(rows, OnTuples(base, perm))));
  SetImagesSource(map, H);
  SetFilterObj(map, IsNiceMonomorphism);
  return map;
end);

InstallMethod(IsomorphismPermGroup, [_Monster.Packed.IsGroup and IsFinite],
SUM_FLAGS, function(G)
  local nice;
  nice := NiceMonomorphism(G);
  return GroupHomomorphismByFunction(G, NiceObject(G),
    mat -> ImagesRepresentative(nice, mat),
    perm -> PreImagesRepresentative(nice, perm));
end);

# The library's methods for these act on lists.
InstallMethod(GeneratorsSmallest, [_Monster.Packed.IsGroup and IsFinite],
SUM_FLAGS, function(G)
  local gens, H, x;
  gens := [];
  H := TrivialSubgroup(G);
  for x in AsSSortedList(G) do
    if not x in H then
      Add(gens, x);
      H := ClosureSubgroupNC(H, x);
    fi;
  od;
  return gens;
end);

InstallOtherMethod(LargestElementGroup, [_Monster.Packed.IsGroup and IsFinite],
                   SUM_FLAGS, G -> Last(AsSSortedList(G)));
