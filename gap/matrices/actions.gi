# Faithful permutation actions of groups of packed matrices.

# Vectors that are likely to have short orbits: eigenvectors, and vectors that
# several elements fix. The unit vectors follow, so that they span the space.
_Matrices@.OrbitSeeds := function(gens, one)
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

_Matrices@.OrbitLimit := {} ->
  _Base@.Limit("Matrix group", "orbitLimit", 2 * 10 ^ 6);

# A union of orbits that spans the space. The limit on their length grows
# slowly, and the number of seeds that are tried shrinks as it does.
_Matrices@.SpanningOrbits := function(gens, one)
  local P, most, seeds, points, span, limit, outside, orbit, vec;
  P := _Matrices@;
  most := P.OrbitLimit();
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
      orbit := _Groups@.Orbit(gens, vec, OnRight, limit,
                              _MonsterKernel.PackedHash);
      if orbit <> fail then
        break;
      fi;
    od;
    if orbit <> fail then
      Append(points, orbit.points);
      span := P.Extend(span, P.Stack(orbit.points));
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
[_Matrices@.IsGroup and IsFinite], function(G)
  local P, one, points, positions, i, rows, base, inverse, image, H, map;
  P := _Matrices@;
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

# The Sylow subgroups of an abelian group have much shorter orbits than it has.
InstallMethod(NiceMonomorphism, "by the Sylow subgroups",
[_Matrices@.IsGroup and IsFinite], 1, function(G)
  local n, parts, powers, maps, H, image, map;
  n := _Matrices@.AbelianExponent(G);
  if n = fail or n <= 256 then
    TryNextMethod();
  fi;
  parts := List(Collected(PartialFactorization(n, 5)),
                pair -> pair[1] ^ pair[2]);
  if Maximum(parts) > _Matrices@.OrbitLimit() then
    ErrorNoReturn("Matrix group: a faithful action needs an orbit of more ",
      "than ", _Matrices@.OrbitLimit(), " vectors; allow more with the ",
      "option orbitLimit");
  elif Length(parts) = 1 then
    TryNextMethod();
  fi;
  # An element is the product of these powers of it.
  powers := List(parts, q -> n / q * (q / n mod q));
  maps := List(powers, e -> NiceMonomorphism(
    GroupWithGenerators(List(GeneratorsOfGroup(G), g -> g ^ e))));
  H := DirectProduct(List(maps, ImagesSource));
  image := function(mat)
    local perms;
    perms := ListN(maps, powers, {f, e} -> ImagesRepresentative(f, mat ^ e));
    if not IsOne(mat ^ n) or fail in perms
        or false in ListN(perms, List(maps, ImagesSource), \in) then
      return fail;
    fi;
    return Product([1 .. Length(maps)], i -> perms[i] ^ Embedding(H, i));
  end;
  map := GroupHomomorphismByFunction(G, H, image, perm -> Product(
    [1 .. Length(maps)],
    i -> PreImagesRepresentative(maps[i], perm ^ Projection(H, i))));
  SetImagesSource(map, H);
  SetFilterObj(map, IsNiceMonomorphism);
  return map;
end);

InstallMethod(IsomorphismPermGroup, [_Matrices@.IsGroup and IsFinite],
SUM_FLAGS, function(G)
  local nice;
  nice := NiceMonomorphism(G);
  return GroupHomomorphismByFunction(G, NiceObject(G),
    mat -> ImagesRepresentative(nice, mat),
    perm -> PreImagesRepresentative(nice, perm));
end);

# The library's methods for these act on lists.
InstallMethod(GeneratorsSmallest, [_Matrices@.IsGroup and IsFinite],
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

InstallOtherMethod(LargestElementGroup, [_Matrices@.IsGroup and IsFinite],
                   SUM_FLAGS, G -> Last(AsSSortedList(G)));
