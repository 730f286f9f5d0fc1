# The permutation module on an orbit, found one orbit of the subgroup at a time.
# Of each such suborbit only a first point is kept, and some landmarks. To place
# a point, the subgroup moves it until it meets one. A point has the weight t_x
# of monomial.gi.

_Condensation@.HashWeights := List([1 .. 64],
  i -> PowerModInt(7, 99 * i, 2 ^ 31 - 1));

# A hash value, for the objects that groups usually act on. Others get 0.
_Condensation@.Hash := function(x)
  local value, y;
  if _Matrices@.IsPacked(x) then
    return _MonsterKernel.PackedHash(x);
  elif IsInt(x) then
    return x mod 2 ^ 40;
  elif IsPerm(x) then
    x := ListPerm(x);
  elif not IsDenseList(x) then
    return 0;
  elif Length(x) in [1 .. 64] and ForAll(x, IsSmallIntRep) then
    return x * _Condensation@.HashWeights mod (2 ^ 39 - 7);
  elif IsFFECollection(x) then
    return _MonsterKernel.PackedHash(PackedVector(DefaultField(x), x));
  fi;
  value := 0;
  for y in x do
    value := (value * 1000003 + _Condensation@.Hash(y) + 1) mod (2 ^ 39 - 7);
  od;
  return value;
end;

# Lists the suborbit of <point> as rec(points, weights, images). If it meets one
# of the <landmarks> first, the result is the [number, weight] of the point.
_Condensation@.Explore := function(walk, point, landmarks)
  local orbit, numbers, i, k, image, j, known;
  orbit := rec(points := [point], weights := [One(walk.scalars[1])],
               images := List(walk.gens, _ -> []));
  numbers := SparseHashTable(walk.hash);
  AddHashEntry(numbers, point, 1);
  i := 0;
  while i < Length(orbit.points) do
    i := i + 1;
    for k in [1 .. Length(walk.gens)] do
      image := walk.act(orbit.points[i], walk.gens[k]);
      j := GetHashEntry(numbers, image);
      if j = fail then
        j := Length(orbit.points) + 1;
        orbit.points[j] := image;
        orbit.weights[j] := orbit.weights[i] * walk.scalars[k];
        if landmarks <> fail then
          known := GetHashEntry(landmarks, image);
          if known <> fail then
            return [known[1], known[2] / orbit.weights[j]];
          fi;
          walk.Expect(j);
        fi;
        AddHashEntry(numbers, image, j);
      fi;
      orbit.images[k][i] := j;
    od;
  od;
  return orbit;
end;

# The [number, weight] of <point>. A new suborbit is added to the <walk>, with
# its <scale>: the inverse of its length, or 0 if it carries no fixed vector.
_Condensation@.Place := function(walk, point)
  local Con, found, length, scale, i;
  Con := _Condensation@;
  found := GetHashEntry(walk.landmarks, point);
  if found = fail then
    found := Con.Explore(walk, point, walk.landmarks);
  fi;
  if IsList(found) then
    return found;
  elif ForAny(found.images, images -> PermList(images) = fail) then
    ErrorNoReturn(walk.caller, ": <subgroup> does not permute the orbit");
  fi;
  length := Length(found.points);
  walk.Expect(length);
  walk.length := walk.length + length;
  scale := Con.Reciprocal(walk.caller, walk.field, length);
  if false in ListN(found.images, walk.scalars,
      {images, c} -> found.weights{images} = found.weights * c) then
    scale := 0 * scale;
  fi;
  Add(walk.suborbits, rec(point := point, length := length, scale := scale));
  Con.CountKind(walk.kinds, [found.images,
    List(walk.scalars, c -> ListWithIdenticalEntries(length, c))]);
  for i in 1 + walk.spacing * [0 .. QuoInt(length - 1, walk.spacing)] do
    AddHashEntry(walk.landmarks, found.points[i],
                 [Length(walk.suborbits), found.weights[i]]);
  od;
  if Length(walk.suborbits) mod 1000 = 0 then
    Info(InfoMonster, 1, walk.caller, ": ", walk.length, " points found");
  fi;
  return [Length(walk.suborbits), found.weights[1]];
end;

# The image of the weighted sum of the listed <orbit> under <g>, as a row with
# an entry for each suborbit that is known by then.
_Condensation@.OrbitRow := function(walk, orbit, g)
  local places, row, i;
  places := List(orbit.points, x -> _Condensation@.Place(walk, walk.act(x, g)));
  row := ListWithIdenticalEntries(Length(walk.suborbits), Zero(walk.field));
  for i in [1 .. Length(places)] do
    row[places[i][1]] := row[places[i][1]]
      + orbit.weights[i] / places[i][2] * walk.suborbits[places[i][1]].scale;
  od;
  return PackedMatrix(walk.field, [row]);
end;

_Condensation@.OfOrbit := function(caller, elements, gens, point, act, options)
  local P, Con, limit, walk, rows, suborbit, orbit, kept, result;
  P := _Matrices@;
  Con := _Condensation@;
  limit := _Base@.Limit(caller, "limit", 10 ^ 7);
  walk := rec(caller := caller, gens := gens, act := act, hash := options.hash,
    field := options.field, scalars := List(options.character, Inverse),
    spacing := options.spacing, landmarks := SparseHashTable(options.hash),
    suborbits := [], kinds := [], length := 0);
  walk.Expect := function(more)
    if walk.length + more > limit then
      ErrorNoReturn(caller, ": the orbit has more than ", limit,
                    " points; allow more with the option limit");
    fi;
  end;
  Con.Place(walk, point);
  rows := [];
  for suborbit in walk.suborbits do
    orbit := Con.Explore(walk, suborbit.point, fail);
    Add(rows, List(elements, g -> Con.OrbitRow(walk, orbit, g)));
  od;
  kept := PositionsProperty(walk.suborbits, s -> not IsZero(s.scale));
  result := rec(orbitLength := walk.length);
  result.generators := List([1 .. Length(elements)], k -> ExtractSubMatrix(
    P.Stack(List(rows, row -> P.Augment([row[k],
      ZeroMatrix(1, Length(rows) - NrCols(row[k]), row[k])]))), kept, kept));
  if options.check then
    result.predicted := Con.MonomialMultiplicity(caller, walk.field,
                                                 walk.kinds);
  fi;
  Unbind(walk.landmarks);
  rows := fail;
  result.Uncondensed := function(v)
    local sum, i, orbit;
    sum := rec(points := [], coefficients := []);
    for i in Filtered([1 .. Length(kept)], i -> not IsZero(v[1, i])) do
      orbit := Con.Explore(walk, walk.suborbits[kept[i]].point, fail);
      Append(sum.points, orbit.points);
      Append(sum.coefficients, v[1, i] * orbit.weights);
    od;
    return sum;
  end;
  return result;
end;
