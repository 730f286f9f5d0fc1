# Maps f and g in two opposite spaces of homomorphisms such that f g is not
# nilpotent. The result fail proves that the modules are not isomorphic. An
# algebra spanned by nilpotent elements is nilpotent (Wedderburn), so it is
# enough to try the pairs of basis elements.
_MeatAxe@.NonNilpotentPair := function(there, back)
  local Mtx, works, attempt, f, g, rank;
  Mtx := _MeatAxe@;
  works := {f, g} -> NrRows(Mtx.Fitting(f * g).image) > 0;
  for attempt in [1 .. 12] do
    f := Mtx.RandomHomomorphism(there);
    g := Mtx.RandomHomomorphism(back);
    if works(f, g) then
      return [f, g];
    fi;
  od;
  rank := Length(Mtx.Homomorphisms(there.source, there.source));
  there := Mtx.HomBasis(there);
  back := Mtx.HomBasis(back);
  if Length(there) = rank and Length(back) = rank then
    for f in there do
      for g in back do
        if works(f, g) then
          return [f, g];
        fi;
      od;
    od;
  fi;
  return fail;
end;

# If no random homomorphism is invertible, this splits off a common summand and
# compares the complements, which decides the question by Krull and Schmidt. See
# Brooksbank and Luks, "Testing isomorphism of modules" (2008).
_MeatAxe@.Isomorphism := function(source, target)
  local Mtx, there, attempt, f, pair, parts, complement, rest;
  Mtx := _MeatAxe@;
  if NrRows(source[1]) <> NrRows(target[1])
      or List(source, TraceMat) <> List(target, TraceMat) then
    return fail;
  elif source = target then
    return OneMutable(source[1]);
  elif Length(source) = 1 then
    f := List([source[1], target[1]], _Matrices@.MinPoly);
    if f[1] <> f[2] then
      return fail;
    elif Length(f[1]) ^ 2 <= 4 * NrRows(source[1]) then
      return Mtx.Similarity(source[1], target[1], f[1]);
    fi;
  fi;
  there := Mtx.HomSpace(source, target);
  if Sum(there.parts, part -> NrRows(part.solutions)) <= 1 then
    return First(Mtx.HomBasis(there), f -> RankMat(f) = NrRows(f));
  fi;
  for attempt in [1 .. 8] do
    f := Mtx.RandomHomomorphism(there);
    if RankMat(f) = NrRows(f) then
      return f;
    fi;
  od;
  pair := Mtx.NonNilpotentPair(there, Mtx.HomSpace(target, source));
  if pair = fail then
    return fail;
  fi;
  parts := Mtx.Fitting(pair[1] * pair[2]);
  complement := Mtx.Fitting(pair[2] * pair[1]).kernel;
  rest := Mtx.Isomorphism(Mtx.Restricted(source, parts.kernel),
                          Mtx.Restricted(target, complement));
  if rest = fail then
    return fail;
  fi;
  return _Matrices@.Stack([parts.image, parts.kernel]) ^ -1
    * _Matrices@.Stack([parts.image * pair[1], rest * complement]);
end;

InstallGlobalFunction(ModuleIsomorphism, {first, second} -> CallFuncList(
  _MeatAxe@.Isomorphism,
  _MeatAxe@.Pair("ModuleIsomorphism", first, second)));

# Whether the algebra with the given <basis> of matrices is local. It acts
# faithfully, so all its simple modules are factors. There must be only one, and
# the algebra must act on it as a field.
_MeatAxe@.IsLocalAlgebra := function(caller, basis)
  local types;
  types := _MeatAxe@.Chop(caller, basis);
  return Length(types) = 1 and NrRows(types[1].generators[1])
    = _MeatAxe@.SplittingDegree(caller, types[1].generators);
end;

# The corners of the primary components of an endomorphism that has several, or
# fail if the module is indecomposable.
_MeatAxe@.PrimaryCorners := function(caller, gens)
  local Mtx, space, attempt, map, factors;
  Mtx := _MeatAxe@;
  space := Mtx.HomSpace(gens, gens);
  if Sum(space.parts, part -> NrRows(part.solutions)) = 1 then
    return fail;
  fi;
  for attempt in [1 .. Mtx.Tries(caller)] do
    map := Mtx.RandomHomomorphism(space);
    factors := _Matrices@.CharPolyFactors(map);
    if Length(factors) > 1 then
      return List(factors, pair ->
        Mtx.NilpotentCorner(_Matrices@.Evaluate(pair[1], map)));
    elif attempt = 6 and Mtx.IsLocalAlgebra(caller, Mtx.HomBasis(space)) then
      return fail;
    fi;
  od;
  Mtx.GiveUp(caller);
end;

# A list of rec(generators, basis), by dimension.
_MeatAxe@.Summands := function(caller, gens)
  local pending, summands, piece, corners;
  pending := Filtered([rec(generators := gens, basis := One(gens[1]))],
                      piece -> NrRows(piece.basis) > 0);
  summands := [];
  while not IsEmpty(pending) do
    piece := Remove(pending);
    corners := _MeatAxe@.PrimaryCorners(caller, piece.generators);
    if corners = fail then
      Add(summands, piece);
    else
      Append(pending, List(corners, corner -> rec(
        generators := List(piece.generators,
                           g -> _MeatAxe@.Compressed(corner, g)),
        basis := corner.basis * piece.basis)));
    fi;
  od;
  StableSortBy(summands, piece -> NrRows(piece.basis));
  return summands;
end;

InstallGlobalFunction(ModuleIndecomposableSummands, module ->
  _MeatAxe@.Summands("ModuleIndecomposableSummands",
    _MeatAxe@.Module("ModuleIndecomposableSummands", module)));

# For a primitive idempotent e, the summand e F G of the regular module is spun
# from the image of the identity under e.
InstallGlobalFunction(ProjectiveIndecomposableModules, function(G, F)
  local caller, P, limit, gens, orbit;
  caller := "ProjectiveIndecomposableModules";
  P := _Matrices@;
  P.FieldArgument(caller, F);
  limit := _Base@.Limit(caller, "limit", 20000);
  if not IsGroup(G) then
    ErrorNoReturn(caller, ": <G> must be a group");
  fi;
  gens := _MeatAxe@.GroupGenerators(G);
  orbit := fail;
  if not (HasSize(G) or IsPermGroup(G)) or Size(G) <= limit then
    orbit := _Groups@.Orbit(gens, One(G), OnRight, limit);
  fi;
  if orbit = fail then
    ErrorNoReturn(caller, ": <G> has more than ", limit, " elements; allow ",
                  "more with the option limit");
  fi;
  gens := ModuleOfPermutations(orbit.permutations, F, Length(orbit.points));
  return List(_MeatAxe@.Peaks(caller, gens), type -> rec(
    head := type.generators,
    generators := _MeatAxe@.SubAction(gens, P.Spin(
      P.Rows(type.corner.coordinates, [1]) * type.corner.basis, gens))));
end);
