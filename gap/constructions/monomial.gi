_Constructions@.IsMonomial := g -> IsRecord(g)
  and IsBound(g.permutation) and IsPerm(g.permutation)
  and IsBound(g.entries) and IsDenseList(g.entries) and not IsEmpty(g.entries)
  and LargestMovedPoint(g.permutation) <= Length(g.entries)
  and ForAll(g.entries, x -> IsMultiplicativeElement(x) and not IsPerm(x)
                             and not IsZero(x));

_Constructions@.Monomials := function(caller, name, gens)
  if IsRecord(gens) and IsBound(gens.generators) then
    gens := gens.generators;
  fi;
  if not IsDenseList(gens) or IsEmpty(gens)
      or not ForAll(gens, _Constructions@.IsMonomial)
      or Length(Set(gens, g -> Length(g.entries))) > 1 then
    ErrorNoReturn(caller, ": <", name, "> must be a nonempty list of records ",
                  "rec(permutation, entries) of one degree, without zeros");
  fi;
  return gens;
end;

# The orbit of <start>, in the order of the standard basis algorithm, and the
# monomial elements. <entry>(i, k, j) is the entry of generator k, which takes
# point number i to point number j.
_Constructions@.OrbitAction := function(caller, gens, start, act, entry)
  local limit, orbit, entries;
  limit := _Base@.Limit(caller, "limit", 10 ^ 6);
  orbit := _Groups@.Orbit(gens, start, act, limit);
  if orbit = fail then
    ErrorNoReturn(caller, ": the orbit has more than ", limit,
                  " points; allow more with the option limit");
  elif fail in orbit.permutations then
    ErrorNoReturn(caller, ": generator ", Position(orbit.permutations, fail),
                  " does not permute the orbit");
  fi;
  entries := List([1 .. Length(orbit.points)],
    i -> List([1 .. Length(gens)], k -> entry(i, k, orbit.images[k][i])));
  return rec(points := orbit.points, generators := List([1 .. Length(gens)],
    k -> rec(permutation := orbit.permutations[k],
             entries := List(entries, row -> row[k]))));
end;

_Constructions@.Generators := function(caller, gens)
  if IsGroup(gens) then
    gens := GeneratorsOfGroup(gens);
  fi;
  if not IsDenseList(gens) or IsEmpty(gens) then
    ErrorNoReturn(caller, ": <gens> must be a nonempty list of generators");
  fi;
  return gens;
end;

# [w, c] with x = c w, where the first nonzero entry of w is 1.
_Constructions@.Normalised := function(x)
  local entries, c;
  if IsMatrixOrMatrixObj(x) and not IsCyclotomicCollection(x)
      and not IsFFECollection(x) then
    entries := x;
    if not IsList(x) then
      entries := RowsOfMatrix(x);
    fi;
    entries := First(entries, row -> not IsZero(row));
  else
    entries := x;
  fi;
  c := entries[PositionNonZero(entries)];
  return [c ^ -1 * x, c];
end;

InstallGlobalFunction(MonomialActionOnOrbit, function(gens, seed, act...)
  local scalars;
  gens := _Constructions@.Generators("MonomialActionOnOrbit", gens);
  act := _Base@.Optional(act, OnRight);
  if not (IsRowVector(seed) or IsVectorObj(seed) or IsMatrixOrMatrixObj(seed))
      or IsZero(seed) then
    ErrorNoReturn("MonomialActionOnOrbit: <seed> must be a nonzero vector or ",
                  "matrix");
  fi;
  scalars := [];
  return _Constructions@.OrbitAction("MonomialActionOnOrbit", gens,
    _Constructions@.Normalised(seed)[1], function(point, g)
      point := _Constructions@.Normalised(act(point, g));
      Add(scalars, point[2]);
      return point[1];
    end, {i, k, j} -> scalars[(i - 1) * Length(gens) + k]);
end);

InstallGlobalFunction(InducedActionOnOrbit, function(gens, point, act, rho)
  local Con, map, transversal, inverses, entry;
  Con := _Constructions@;
  gens := Con.Generators("InducedActionOnOrbit", gens);
  map := rho;
  if IsGeneralMapping(rho) then
    rho := function(h)
      if not h in Source(map) then
        ErrorNoReturn("InducedActionOnOrbit: <rho> must be defined on the ",
                      "whole stabiliser of <point>");
      fi;
      return ImagesRepresentative(map, h);
    end;
  elif not IsFunction(rho) or not IsFunction(act) then
    ErrorNoReturn("InducedActionOnOrbit: <act> must be a function, and <rho> ",
                  "a function or a homomorphism");
  fi;
  transversal := [One(gens[1])];
  inverses := [One(gens[1])];
  entry := function(i, k, j)
    local element;
    element := transversal[i] * gens[k];
    if j > Length(transversal) then
      transversal[j] := element;
      inverses[j] := element ^ -1;
    fi;
    return rho(element * inverses[j]);
  end;
  return Con.OrbitAction("InducedActionOnOrbit", gens, point, act, entry);
end);

InstallGlobalFunction(ProductOfSignPatterns, function(first, second)
  local Con, times;
  Con := _Constructions@;
  first := Con.Monomials("ProductOfSignPatterns", "first", first);
  second := Con.Monomials("ProductOfSignPatterns", "second", second);
  if List(first, g -> [g.permutation, Length(g.entries)])
      <> List(second, g -> [g.permutation, Length(g.entries)]) then
    ErrorNoReturn("ProductOfSignPatterns: <first> and <second> must have the ",
                  "same permutations");
  fi;
  times := \*;
  if Con.HasBlocks(first[1]) and Con.HasBlocks(second[1]) then
    times := KroneckerProduct;
  fi;
  return ListN(first, second, {g, h} -> rec(permutation := g.permutation,
    entries := ListN(g.entries, h.entries, times)));
end);

_Constructions@.HasBlocks := g -> IsMatrixOrMatrixObj(g.entries[1]);

# A scalar or a matrix over <F>. Above characteristic 2^16, GAP 4.12 cannot
# multiply a field element by a fraction.
_Constructions@.InField := function(F, x)
  if IsList(x) then
    return List(x, y -> _Constructions@.InField(F, y));
  elif IsRat(x) then
    x := x mod Characteristic(F);
  fi;
  return x * One(F);
end;

# The product of a monomial element with scalar entries and a packed matrix.
_Constructions@.MonomialTimes := function(g, mat)
  local F, values, images, rows;
  F := BaseDomain(mat);
  values := Set(g.entries);
  images := ListPerm(g.permutation, Length(g.entries));
  rows := List(values, x -> Positions(g.entries, x));
  mat := _Matrices@.Stack(ListN(_Constructions@.InField(F, values), rows,
    {c, list} -> c * _Matrices@.Rows(mat, images{list})));
  return _Matrices@.Rows(mat, ListPerm(PermList(Concatenation(rows)) ^ -1,
                                       Length(images)));
end;

_Constructions@.MonomialMatrix := function(g, F)
  local n, d, mat, entries, i, block;
  n := Length(g.entries);
  if not _Constructions@.HasBlocks(g) then
    mat := ZeroMatrix(IsPackedMatrixRep, F, n, n);
    entries := _Constructions@.InField(F, g.entries);
    for i in [1 .. n] do
      mat[i, i ^ g.permutation] := entries[i];
    od;
    return mat;
  fi;
  d := NrRows(g.entries[1]);
  mat := ZeroMatrix(IsPackedMatrixRep, F, n * d, n * d);
  for i in [1 .. n] do
    block := g.entries[i];
    if IsList(block) then
      block := _Constructions@.InField(F, block);
    fi;
    CopySubMatrix(PackedMatrix(F, block), mat, [1 .. d], (i - 1) * d + [1 .. d],
                  [1 .. d], (i ^ g.permutation - 1) * d + [1 .. d]);
  od;
  return mat;
end;

InstallGlobalFunction(MonomialMatrices, function(gens, F)
  local fits;
  gens := _Constructions@.Monomials("MonomialMatrices", "gens", gens);
  _Matrices@.FieldArgument("MonomialMatrices", F);
  fits := function(x)
    if IsRat(x) then
      return DenominatorRat(x) mod Characteristic(F) <> 0;
    elif IsList(x) then
      return ForAll(x, fits);
    elif IsMatrixObj(x) then
      return _MeatAxe@.EntriesLieIn(F, x);
    fi;
    return IsFFE(x) and x in F;
  end;
  if not ForAll(gens, g -> fits(g.entries)) then
    ErrorNoReturn("MonomialMatrices: <gens> has entries that do not belong to ",
                  F);
  fi;
  return List(gens, g -> _Constructions@.MonomialMatrix(g, F));
end);

# Standard bases: Linton, Parker, Walsh and Wilson, "Computer construction of
# the Monster" (1998), section 2.2.

# rec(basis, generators). Basis vector i is basis.entries[i] times the old
# vector i ^ basis.permutation. Each seed point starts with the entry <start>.
_Constructions@.StandardBasis := function(caller, gens, seeds, start)
  local n, points, entries, place, seed, i, g, image, inverses;
  n := Length(gens[1].entries);
  if IsInt(seeds) then
    seeds := [seeds];
  fi;
  if not IsDenseList(seeds) or not ForAll(seeds, x -> x in [1 .. n]) then
    ErrorNoReturn(caller, ": <seeds> must be points from 1 to ", n);
  fi;
  points := [];
  entries := [];
  place := [];
  i := 0;
  for seed in seeds do
    if not IsBound(place[seed]) then
      Add(points, seed);
      Add(entries, start);
      place[seed] := Length(points);
    fi;
    while i < Length(points) do
      i := i + 1;
      for g in gens do
        image := points[i] ^ g.permutation;
        if not IsBound(place[image]) then
          Add(points, image);
          Add(entries, entries[i] * g.entries[points[i]]);
          place[image] := Length(points);
        fi;
      od;
    od;
  od;
  if Length(points) < n then
    ErrorNoReturn(caller, ": <seeds> must meet every orbit, but misses that ",
                  "of point ", First([1 .. n], x -> not IsBound(place[x])));
  fi;
  inverses := List(entries, Inverse);
  return rec(
    basis := rec(permutation := PermList(points), entries := entries),
    generators := List(gens, g -> rec(
      permutation := PermList(place{OnTuples(points, g.permutation)}),
      entries := List([1 .. n], i -> entries[i] * g.entries[points[i]]
                        * inverses[place[points[i] ^ g.permutation]]))));
end;

_Constructions@.OfPermutations := {perms, n} -> List(perms,
  g -> rec(permutation := g, entries := ListWithIdenticalEntries(n, 1)));

InstallGlobalFunction(PermutationStandardBasis, function(perms, seeds)
  local n, result;
  perms := _Constructions@.Generators("PermutationStandardBasis",
    _Constructions@.Permutations("PermutationStandardBasis", perms));
  n := Maximum(1, LargestMovedPoint(perms));
  result := _Constructions@.StandardBasis("PermutationStandardBasis",
    _Constructions@.OfPermutations(perms, n), seeds, 1);
  return rec(basis := result.basis.permutation,
             generators := List(result.generators, g -> g.permutation));
end);

InstallGlobalFunction(MonomialStandardBasis, function(gens, seeds, start...)
  local Con, one;
  Con := _Constructions@;
  gens := Con.Monomials("MonomialStandardBasis", "gens", gens);
  one := One(gens[1].entries[1]);
  start := _Base@.Optional(start, one);
  if One(start) <> one or Inverse(start) = fail then
    ErrorNoReturn("MonomialStandardBasis: <start> must be invertible, and of ",
                  "the same kind as the entries of <gens>");
  fi;
  return Con.StandardBasis("MonomialStandardBasis", gens, seeds, start);
end);

# Spins <point> under <source> and <seed> under <target> together. Returns the
# points reached, their images and the scalars, or fail at the first difference
# between the two standard forms.
_Constructions@.MatchOrbits := function(source, target, point, seed)
  local points, images, scalars, taken, i, k, j, image, scalar;
  points := [point];
  images := [];
  scalars := [];
  taken := [];
  images[point] := seed;
  scalars[point] := One(source[1].entries[1]);
  taken[seed] := true;
  for i in points do
    for k in [1 .. Length(source)] do
      j := i ^ source[k].permutation;
      image := images[i] ^ target[k].permutation;
      scalar := scalars[i] / source[k].entries[i]
                * target[k].entries[images[i]];
      if not IsBound(images[j]) and not IsBound(taken[image]) then
        Add(points, j);
        images[j] := image;
        scalars[j] := scalar;
        taken[image] := true;
      elif not IsBound(images[j]) or images[j] <> image
          or scalars[j] <> scalar then
        return fail;
      fi;
    od;
  od;
  return rec(points := points, images := images{points},
             scalars := scalars{points});
end;

# A monomial element t with source[k] t = t target[k], or fail.
_Constructions@.MonomialIsomorphism := function(source, target)
  local n, images, scalars, free, point, match, seed;
  n := Length(source[1].entries);
  if n <> Length(target[1].entries) then
    return fail;
  fi;
  images := [];
  scalars := [];
  free := [1 .. n];
  for point in [1 .. n] do
    if not IsBound(images[point]) then
      for seed in free do
        match := _Constructions@.MatchOrbits(source, target, point, seed);
        if match <> fail then
          break;
        fi;
      od;
      if match = fail then
        return fail;
      fi;
      images{match.points} := match.images;
      scalars{match.points} := match.scalars;
      SubtractSet(free, match.images);
    fi;
  od;
  return rec(permutation := PermList(images), entries := scalars);
end;
