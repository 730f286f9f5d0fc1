_Constructions@.Multiply := function(g, h)
  if not IsRecord(g) then
    return g * h;
  fi;
  return rec(permutation := g.permutation * h.permutation,
    entries := List([1 .. Length(g.entries)],
                    i -> g.entries[i] * h.entries[i ^ g.permutation]));
end;

# A power of a permutation, a matrix or a monomial element.
_Constructions@.Power := function(g, n)
  local half;
  if n = 1 then
    return g;
  elif not IsRecord(g) then
    return g ^ n;
  elif n = 0 then
    return rec(permutation := (), entries := List(g.entries, One));
  elif n < 0 then
    return _Constructions@.Power(rec(permutation := g.permutation ^ -1,
      entries := Permuted(List(g.entries, Inverse), g.permutation)), -n);
  fi;
  half := _Constructions@.Power(_Constructions@.Multiply(g, g), QuoInt(n, 2));
  if IsOddInt(n) then
    return _Constructions@.Multiply(half, g);
  fi;
  return half;
end;

InstallGlobalFunction(AdjoinAutomorphism, function(gens, images)
  local Con, caller, areWords, program, group, n, t;
  Con := _Constructions@;
  caller := "AdjoinAutomorphism";
  if IsRecord(gens) and IsBound(gens.generators)
      and not IsBound(gens.field) then
    gens := gens.generators;
  fi;
  if not IsRecord(gens) then
    gens := Con.Generators(caller, gens);
  fi;
  if IsList(gens) and IsRecord(gens[1]) then
    gens := Con.Monomials(caller, "gens", gens);
  elif IsRecord(gens) or not ForAll(gens, IsPerm) then
    gens := _MeatAxe@.Modules(caller, ["gens"], [gens])[1];
  fi;
  areWords := IsStraightLineProgram(images)
    or (IsDenseList(images) and ForAll(images, IsAssocWord));
  if areWords then
    program := _Groups@.ImportProgram(caller, images, Length(gens));
    program.times := Con.Multiply;
    program.power := Con.Power;
    images := _Groups@.Results(program, gens, program.results);
  fi;
  if not IsDenseList(images) or Length(images) <> Length(gens) then
    ErrorNoReturn(caller, ": <images> must give one image for each of the ",
                  Length(gens), " generators");
  fi;

  if IsPerm(gens[1]) then
    group := Group(gens);
    if not areWords and not ForAll(images, g -> IsPerm(g) and g in group) then
      ErrorNoReturn(caller, ": <images> must lie in the group that <gens> ",
                    "generates");
    fi;
    n := Maximum(1, LargestMovedPoint(gens));
    t := Con.MonomialIsomorphism(Con.OfPermutations(gens, n),
                                 Con.OfPermutations(images, n));
    if t <> fail then
      return t.permutation;
    fi;
  elif IsRecord(gens[1]) then
    if Con.HasBlocks(gens[1]) then
      ErrorNoReturn(caller, ": <gens> has blocks as entries; convert it with ",
                    "MonomialMatrices");
    fi;
    t := Con.MonomialIsomorphism(gens, Con.Monomials(caller, "images", images));
  else
    t := CallFuncList(_MeatAxe@.Isomorphism,
      _MeatAxe@.Modules(caller, ["gens", "images"], [gens, images]));
  fi;
  if t = fail then
    ErrorNoReturn(caller, ": <images> does not define an automorphism that ",
                  "preserves the representation");
  fi;
  return t;
end);

# Fills in the bottom left corners, of size <height> x <width>, of the block
# triangular <gens> so that the <relators> hold, or returns fail. The corner of
# a word is its present corner plus a sum of terms E X A, where X is an unknown
# corner, and E and A are diagonal blocks of a prefix and a suffix.
_Constructions@.SolveCorners := function(gens, height, width, relators)
  local P, n, top, bottom, size, inverses, columns, targets, relator, letters,
        prefixes, terms, suffix, i, k, term, solution;
  P := _Matrices@;
  n := NrRows(gens[1]);
  top := [1 .. width];
  bottom := [n - height + 1 .. n];
  size := height * width;
  inverses := List(gens, Inverse);
  if fail in inverses then
    ErrorNoReturn("GlueModules: with <relators> the generators must be ",
                  "invertible");
  fi;
  columns := [];
  targets := [];
  for relator in relators do
    letters := LetterRepAssocWord(relator);
    prefixes := [One(gens[1])];
    for k in letters do
      if k > 0 then
        Add(prefixes, Last(prefixes) * gens[k]);
      else
        Add(prefixes, Last(prefixes) * inverses[-k]);
      fi;
    od;
    term := Last(prefixes) - One(gens[1]);
    if not IsZero(P.Rows(term, [1 .. n - height]))
        or not IsZero(P.Columns(term, [width + 1 .. n])) then
      ErrorNoReturn("GlueModules: the relator ", relator, " does not hold in ",
                    "both modules");
    fi;
    Add(targets, -P.Reshape(ExtractSubMatrix(term, bottom, top), 1, size));
    terms := List(gens, g -> ZeroMatrix(size, size, g));
    for i in [1 .. Length(letters)] do
      # The inverse of a letter contributes -E g^-1 X g^-1 A.
      k := letters[i];
      if k > 0 then
        term := prefixes[i];
        suffix := prefixes[i + 1];
      else
        term := -prefixes[i + 1];
        suffix := prefixes[i];
      fi;
      terms[AbsInt(k)] := terms[AbsInt(k)] + KroneckerProduct(
        TransposedMat(ExtractSubMatrix(term, bottom, bottom)),
        ExtractSubMatrix(suffix, top, top) ^ -1);
    od;
    Add(columns, P.Stack(terms));
  od;
  solution := SolutionMat(P.Augment(columns), P.Augment(targets));
  if solution = fail then
    return fail;
  fi;
  solution := P.Reshape(solution, Length(gens) * height, width);
  gens := List(gens, MutableCopyMatrix);
  for k in [1 .. Length(gens)] do
    CopySubMatrix(solution, gens[k], (k - 1) * height + [1 .. height], bottom,
                  top, top);
  od;
  return gens;
end;

InstallGlobalFunction(GlueModules,
function(first, firstSub, second, secondSub, relators...)
  local P, Mtx, pair, subs, bases, map, a, c, e, result;
  P := _Matrices@;
  Mtx := _MeatAxe@;
  pair := Mtx.Pair("GlueModules", first, second);
  subs := ListN(pair, ["firstSub", "secondSub"], [firstSub, secondSub],
    {gens, name, basis} -> Mtx.Submodule("GlueModules", gens,
      Mtx.Vectors("GlueModules", name, gens, basis)));
  map := Mtx.Isomorphism(Mtx.QuotientAction(pair[1], subs[1]),
                         Mtx.SubAction(pair[2], subs[2]));
  if map = fail then
    ErrorNoReturn("GlueModules: <first> modulo <firstSub> is not isomorphic ",
                  "to <secondSub>");
  fi;
  bases := ListN([subs[1].basis, map * subs[2].basis], subs, {basis, sub} ->
    P.Stack([basis, Mtx.UnitVectors(Mtx.NonPivots(sub), basis)]));
  pair := ListN(pair, bases, Mtx.InBasis);
  a := NrRows(subs[1].basis);
  c := NrRows(map);
  e := NrRows(bases[2]) - c;
  result := ListN(pair[1], pair[2], {g, h} -> P.Stack([
    P.Augment([g, ZeroMatrix(a + c, e, g)]),
    P.Augment([ZeroMatrix(e, a, g), P.Rows(h, [c + 1 .. c + e])])]));
  if IsEmpty(relators) then
    return result;
  fi;
  relators := relators[1];
  if not IsDenseList(relators) or not ForAll(relators, w -> IsAssocWord(w)
      and ForAll(LetterRepAssocWord(w), k -> AbsInt(k) <= Length(result))) then
    ErrorNoReturn("GlueModules: <relators> must be words in a free group on ",
                  Length(result), " generators");
  elif IsEmpty(relators) then
    return result;
  fi;
  return _Constructions@.SolveCorners(result, e, a, relators);
end);
