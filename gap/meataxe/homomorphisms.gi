# Hom(M, N) is built along submodules 0 < M1 < M2 < ..., each spun from one more
# seed. A seed v is chosen with v w in the last submodule, for an element w of
# the algebra with a small kernel on N. That leaves few possible images for v.
# Each is spun along with v, and the combinations that commute with all
# generators survive. Generators enter only linearly, however many there are.
#
# A set of d linear maps from an m-space to N is a matrix with d rows, each the
# entries of one m x dim N matrix.

# rec(seed, product, onTarget): v outside <sub>, v w, and the matrix of w on N.
# <words> is a function that gives word number i on both modules.
_MeatAxe@.NextSeed := function(source, target, sub, words)
  local rest, best, attempt, word, quotient, f, kernel, onTarget, nullity;
  rest := _MeatAxe@.NonPivots(sub);
  best := rec(nullity := NrRows(target[1]), onTarget := Zero(target[1]));
  attempt := 0;
  while best.nullity > 1 + attempt
      and (attempt < 4 or (attempt < 12 and not IsBound(best.f))) do
    attempt := attempt + 1;
    word := words(attempt);
    quotient := _MeatAxe@.QuotientAction([word[1]], sub)[1];
    for f in _MeatAxe@.Candidates(quotient, attempt) do
      if Length(f) > best.nullity or best.nullity <= 1 + attempt then
        break;
      fi;
      kernel := NullspaceMat(_Matrices@.Evaluate(f, quotient));
      if NrRows(kernel) > 0 then
        onTarget := _Matrices@.Evaluate(f, word[2]);
        nullity := NrRows(onTarget) - RankMat(onTarget);
        if nullity < best.nullity then
          best := rec(nullity := nullity, onTarget := onTarget, f := f,
                      word := word[1], kernel := kernel);
        fi;
      fi;
    od;
  od;
  rest := _MeatAxe@.UnitVectors(rest, source[1]);
  if IsBound(best.f) then
    rest := best.kernel * rest;
  fi;
  # A random seed tends to generate more than a basis vector does.
  repeat
    best.seed := _MeatAxe@.RandomRow(rest);
  until not IsZero(best.seed);
  if IsBound(best.f) then
    best.product := _Matrices@.FromNumbers(BaseDomain(rest), 1, Length(best.f),
      List(best.f, x -> _Matrices@.Number(BaseDomain(rest), x)))
      * _Matrices@.Krylov(best.seed, best.word, Length(best.f));
  else
    best.product := Zero(best.seed);
  fi;
  return best;
end;

# Applies d maps from an m-space to the rows of <vectors>. Row (j - 1) d + i of
# the result is the image of vector j under map i.
_MeatAxe@.Apply := function(vectors, maps, n)
  local P, d, m, byVector;
  P := _Matrices@;
  d := NrRows(maps);
  m := NrCols(vectors);
  byVector := P.Rows(P.Reshape(maps, d * m, n), _MeatAxe@.Shuffle(d, m));
  return P.Reshape(vectors * P.Reshape(byVector, m, d * n),
                   NrRows(vectors) * d, n);
end;

# The d maps that have the given images, listed as Apply returns them.
_MeatAxe@.MapsOfImages := function(images, d)
  local m;
  m := NrRows(images) / d;
  return _Matrices@.Reshape(_Matrices@.Rows(images, _MeatAxe@.Shuffle(m, d)),
    d, m * NrCols(images));
end;

# The combinations X of <maps> with v a X = v X b for each row v of <vectors>
# (fail means all vectors) and each pair of generators a and b.
_MeatAxe@.Commuting := function(maps, source, target, vectors)
  local n, i, d, images, moved, defect;
  n := NrRows(target[1]);
  for i in [1 .. Length(source)] do
    d := NrRows(maps);
    if d = 0 then
      break;
    elif vectors = fail then
      moved := _MeatAxe@.MapsOfImages(_MeatAxe@.Apply(source[i], maps, n), d);
      images := _Matrices@.Reshape(maps, d * NrRows(source[i]), n) * target[i];
      defect := moved - _Matrices@.Reshape(images, d, NrCols(maps));
    else
      moved := _MeatAxe@.Apply(vectors * source[i], maps, n);
      images := _MeatAxe@.Apply(vectors, maps, n) * target[i];
      defect := _MeatAxe@.MapsOfImages(moved - images, d);
    fi;
    if not IsZero(defect) then
      maps := NullspaceMat(defect) * maps;
    fi;
  od;
  return maps;
end;

_MeatAxe@.Homomorphisms := function(source, target)
  local P, Mtx, F, n, known, nextWord, words, sub, basis, inverse, maps, m,
        next, spun, choices, d, images, action;
  P := _Matrices@;
  Mtx := _MeatAxe@;
  F := BaseDomain(source[1]);
  n := NrRows(target[1]);
  if n = 0 or NrRows(source[1]) = 0 then
    return [];
  fi;
  known := [];
  nextWord := Mtx.WordSource([source, target], F);
  words := function(i)
    if not IsBound(known[i]) then
      if i = 1 then
        nextWord();
      fi;
      known[i] := nextWord();
    fi;
    return known[i];
  end;

  # <maps> spans Hom(sub, N), with respect to the spun <basis> of <sub>.
  sub := Mtx.ZeroSubspace(source);
  basis := sub.basis;
  inverse := ZeroMatrix(0, 0, basis);
  maps := inverse;
  while NrRows(basis) < NrCols(basis) do
    next := Mtx.NextSeed(source, target, sub, words);
    d := NrRows(maps);
    images := Mtx.Apply(P.Columns(next.product, sub.pivots) * inverse, maps, n);
    choices := NullspaceMat(P.Stack([-images, next.onTarget]));
    spun := Mtx.SpinStandard(source, next.seed, sub);
    sub := spun.sub;
    basis := P.Stack([basis, spun.vectors]);
    m := NrRows(basis);
    if NrRows(choices) = 0 then
      if m = NrCols(basis) then
        return [];
      fi;
      maps := ZeroMatrix(0, m * n, basis);
    else
      images := Mtx.FollowScript(target, P.Columns(choices, [d + 1 .. d + n]),
                                 spun.script);
      maps := P.Augment([P.Columns(choices, [1 .. d]) * maps,
                         Mtx.MapsOfImages(images, NrRows(choices))]);
    fi;
    inverse := P.Columns(basis, sub.pivots) ^ -1;
    action := List(source, g -> basis * P.Columns(g, sub.pivots) * inverse);
    # A few random vectors remove most of the wrong maps cheaply.
    if m > 8 then
      maps := Mtx.Commuting(maps, action, target, RandomPackedMatrix(F, 4, m));
    fi;
    maps := Mtx.Commuting(maps, action, target, fail);
  od;
  inverse := P.Rows(inverse, ListPerm(PermList(sub.pivots) ^ -1, m));
  return List([1 .. NrRows(maps)],
              i -> inverse * P.Reshape(P.Rows(maps, [i]), m, n));
end;

InstallGlobalFunction(ModuleHomomorphisms, {first, second} -> CallFuncList(
  _MeatAxe@.Homomorphisms,
  _MeatAxe@.Pair("ModuleHomomorphisms", first, second)));

InstallGlobalFunction(ModuleEndomorphisms, function(module)
  local gens;
  gens := _MeatAxe@.Module("ModuleEndomorphisms", module);
  return _MeatAxe@.Homomorphisms(gens, gens);
end);

# Maps f in the span of <there> and g in that of <back> such that f g is not
# nilpotent, or fail. An algebra spanned by nilpotent elements is nilpotent
# (Wedderburn), so it is enough to try the pairs of basis elements.
_MeatAxe@.NonNilpotentPair := function(there, back)
  local works, attempt, f, g;
  works := {f, g} -> NrRows(_MeatAxe@.Fitting(f * g).image) > 0;
  for attempt in [1 .. 10] do
    f := _MeatAxe@.RandomCombination(there);
    g := _MeatAxe@.RandomCombination(back);
    if works(f, g) then
      return [f, g];
    fi;
  od;
  for f in there do
    for g in back do
      if works(f, g) then
        return [f, g];
      fi;
    od;
  od;
  return fail;
end;

# If no random homomorphism is invertible, this splits off a common summand and
# compares the complements, which decides the question by Krull and Schmidt. See
# Brooksbank and Luks, "Testing isomorphism of modules" (2008).
_MeatAxe@.Isomorphism := function(source, target)
  local Mtx, there, attempt, f, back, pair, parts, complement, rest;
  Mtx := _MeatAxe@;
  if NrRows(source[1]) <> NrRows(target[1])
      or List(source, TraceMat) <> List(target, TraceMat) then
    return fail;
  elif source = target then
    return OneMutable(source[1]);
  fi;
  there := Mtx.Homomorphisms(source, target);
  if Length(there) <= 1 then
    return First(there, f -> RankMat(f) = NrRows(f));
  fi;
  for attempt in [1 .. 8] do
    f := Mtx.RandomCombination(there);
    if RankMat(f) = NrRows(f) then
      return f;
    fi;
  od;
  back := Mtx.Homomorphisms(target, source);
  if Length(back) <> Length(there) then
    return fail;
  fi;
  pair := Mtx.NonNilpotentPair(there, back);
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
