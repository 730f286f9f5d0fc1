# Holt and Rees, "Testing modules for irreducibility" (1994), with the step of
# Ivanyos and Lux, "Treating the exceptional cases of the MeatAxe" (2000).

_MeatAxe@.IsProper := sub -> not Length(sub.pivots) in [0, NrCols(sub.basis)];

# A module with very many factors is best cut near the middle. Given a small
# submodule, spun from a row of <kernel>, this spins more rows, and then the
# kernel for half of the <polynomials>.
_MeatAxe@.Enlarged := function(gens, sub, kernel, word, polynomials)
  local n, try, count;
  n := NrCols(kernel);
  try := function(seeds)
    local larger;
    larger := _Matrices@.Spin(seeds, gens);
    if Length(larger.pivots) in [Length(sub.pivots) + 1 .. n - 1] then
      sub := larger;
    fi;
  end;
  count := Minimum(NrRows(kernel), QuoInt(n, 2 * Length(sub.pivots)));
  if count > 3 then
    try(_Matrices@.Rows(kernel, [1 .. count]));
  fi;
  count := QuoInt(Length(polynomials), 2);
  if count >= 8 and 16 * Length(sub.pivots) < n then
    try(NullspaceMat(_Matrices@.Evaluate(
      Iterated(polynomials{[1 .. count]}, ProductCoeffs), word)));
  fi;
  return sub;
end;

# Let e project onto the primary component of <word> that <singular> belongs
# to. If e A e is commutative modulo its radical, then the commutator of <word>
# and e <other> e lies in the radical, and so does its image.
_MeatAxe@.RadicalVector := function(word, singular, other)
  local P, parts, inverse, project, v;
  P := _Matrices@;
  parts := _MeatAxe@.Fitting(singular);
  inverse := P.Columns(P.Stack([parts.kernel, parts.image]) ^ -1,
                       [1 .. NrRows(parts.kernel)]);
  project := row -> row * inverse * parts.kernel;
  v := _MeatAxe@.RandomRow(parts.kernel);
  return project(v * word * other) - project(v * other) * word;
end;

# Returns rec(sub) for a proper submodule, or rec(nullity) after a proof of
# irreducibility. The degree of the field of endomorphisms divides the nullity.
_MeatAxe@.Split := function(caller, gens)
  local P, Mtx, nextWord, attempt, word, polynomials, f, singular, kernel, sub;
  P := _Matrices@;
  Mtx := _MeatAxe@;
  if NrRows(gens[1]) = 1 then
    return rec(nullity := 1);
  fi;
  nextWord := Mtx.WordSource([gens], BaseDomain(gens[1]));
  nextWord();
  for attempt in [1 .. Mtx.Tries(caller)] do
    word := nextWord()[1];
    polynomials := Mtx.Candidates(word, attempt);
    for f in polynomials{[1 .. Minimum(5, Length(polynomials))]} do
      singular := P.Evaluate(f, word);
      kernel := NullspaceMat(singular);
      if NrRows(kernel) = 0 then
        continue;
      fi;
      sub := P.Spin(P.Rows(kernel, [Random(1, NrRows(kernel))]), gens);
      if Mtx.IsProper(sub) then
        return rec(sub := Mtx.Enlarged(gens, sub, kernel, word, polynomials));
      fi;
      sub := P.Spin(P.Rows(NullspaceMat(TransposedMatMutable(singular)), [1]),
                    List(gens, TransposedMatMutable));
      if Mtx.IsProper(sub) then
        return rec(sub := P.Echelon(NullspaceMat(TransposedMat(sub.basis))));
      elif NrRows(kernel) = Length(f) - 1 then
        return rec(nullity := NrRows(kernel));  # Norton's criterion
      elif attempt > 6 then
        sub := P.Spin(Mtx.RadicalVector(word, singular, nextWord()[1]), gens);
        if Mtx.IsProper(sub) then
          return rec(sub := sub);
        fi;
      fi;
    od;
  od;
  Mtx.GiveUp(caller);
end;

InstallGlobalFunction(ProperSubmodule, function(module)
  local gens, split;
  gens := _MeatAxe@.Module("ProperSubmodule", module);
  if NrRows(gens[1]) > 0 then
    split := _MeatAxe@.Split("ProperSubmodule", gens);
    if IsBound(split.sub) then
      return _Matrices@.Echelon(split.sub.basis).basis;
    fi;
  fi;
  return fail;
end);

InstallGlobalFunction(IsIrreducibleModule, function(module)
  local gens;
  gens := _MeatAxe@.Module("IsIrreducibleModule", module);
  return NrRows(gens[1]) > 0
    and not IsBound(_MeatAxe@.Split("IsIrreducibleModule", gens).sub);
end);

# The degree of the field of endomorphisms, or fail for a reducible module.
_MeatAxe@.SplittingDegree := function(caller, gens)
  local split;
  if NrRows(gens[1]) = 0 then
    return fail;
  fi;
  split := _MeatAxe@.Split(caller, gens);
  if IsBound(split.sub) then
    return fail;
  elif Gcd(split.nullity, NrRows(gens[1])) = 1 then
    return 1;
  elif split.nullity = NrRows(gens[1])
      and ForAll(gens, g -> ForAll(gens, h -> g * h = h * g)) then
    return split.nullity;
  fi;
  return Length(_MeatAxe@.Homomorphisms(gens, gens));
end;

InstallGlobalFunction(IsAbsolutelyIrreducibleModule, module ->
  _MeatAxe@.SplittingDegree("IsAbsolutelyIrreducibleModule",
    _MeatAxe@.Module("IsAbsolutelyIrreducibleModule", module)) = 1);

# The composition factors from the bottom up, each as rec(generators, rows).
# The rows represent the factor's basis, in the coordinates of <rows>.
_MeatAxe@.Factors := function(caller, gens, rows)
  local pending, factors, piece, split;
  pending := Filtered([rec(generators := gens, rows := rows)],
                      piece -> NrRows(piece.rows) > 0);
  factors := [];
  while not IsEmpty(pending) do
    piece := Remove(pending);
    split := _MeatAxe@.Split(caller, piece.generators);
    if IsBound(split.sub) then
      Add(pending, rec(
        generators := _MeatAxe@.QuotientAction(piece.generators, split.sub),
        rows := _Matrices@.Rows(piece.rows, _MeatAxe@.NonPivots(split.sub))));
      Add(pending, rec(generators := _MeatAxe@.SubAction(piece.generators,
                       split.sub), rows := split.sub.basis * piece.rows));
    else
      Add(factors, piece);
      Info(InfoMonster, 2, caller, ": a factor of dimension ",
           NrRows(piece.rows));
    fi;
  od;
  return factors;
end;

# Sorts modules into rec(generators, multiplicity), by dimension.
_MeatAxe@.Collected := function(modules, areIsomorphic)
  local keys, types, gens, key, position, type;
  keys := [];
  types := [];
  for gens in modules do
    key := [NrRows(gens[1]), List(gens, g ->
      _Matrices@.Number(BaseDomain(g), TraceMat(g)))];
    position := PositionSorted(keys, key);
    if position > Length(keys) or keys[position] <> key then
      Add(keys, key, position);
      Add(types, [], position);
    fi;
    type := First(types[position],
      t -> t.generators = gens or areIsomorphic(t.generators, gens));
    if type = fail then
      Add(types[position], rec(generators := gens, multiplicity := 1));
    else
      type.multiplicity := type.multiplicity + 1;
    fi;
  od;
  return Concatenation(types);
end;

_MeatAxe@.Chop := function(caller, gens)
  local Mtx, factors;
  Mtx := _MeatAxe@;
  factors := Mtx.Factors(caller, gens, ZeroMatrix(NrRows(gens[1]), 0, gens[1]));
  return Mtx.Collected(List(factors, factor -> factor.generators),
                       {a, b} -> not IsEmpty(Mtx.Homomorphisms(a, b)));
end;

InstallGlobalFunction(ChopModule, module -> _MeatAxe@.Chop(
  "ChopModule", _MeatAxe@.Module("ChopModule", module)));

InstallGlobalFunction(ModuleCompositionSeries, function(module)
  local gens, factors;
  gens := _MeatAxe@.Module("ModuleCompositionSeries", module);
  factors := _MeatAxe@.Factors("ModuleCompositionSeries", gens, One(gens[1]));
  return rec(factors := List(factors, factor -> factor.generators),
    basis := _Matrices@.Stack(Concatenation(
      [_Matrices@.Rows(gens[1], [])], List(factors, f -> f.rows))));
end);

InstallGlobalFunction(ModuleSocleSeries, function(module)
  local gens, types, rows, layers, layer, socle, type, maps, count;
  gens := _MeatAxe@.Module("ModuleSocleSeries", module);
  types := _MeatAxe@.Chop("ModuleSocleSeries", gens);
  rows := One(gens[1]);
  layers := [];
  while NrRows(rows) > 0 do
    layer := rec(factors := []);
    socle := _MeatAxe@.ZeroSubspace(gens);
    for type in Filtered(types, type -> type.multiplicity > 0) do
      if NrRows(type.generators[1]) = NrRows(rows) then
        maps := [One(gens[1])];  # the last factor
      else
        maps := _MeatAxe@.Homomorphisms(type.generators, gens);
      fi;
      if not IsEmpty(maps) then
        socle := _Matrices@.Extend(socle, _Matrices@.Stack(maps));
        count := Length(socle.rows) / NrRows(type.generators[1]);
        Add(layer.factors, rec(generators := type.generators,
                               multiplicity := count));
        type.multiplicity := type.multiplicity - count;
      fi;
    od;
    layer.basis := socle.basis * rows;
    if not IsEmpty(layers) then
      layer.basis := _Matrices@.Stack([Last(layers).basis, layer.basis]);
    fi;
    Add(layers, layer);
    rows := _Matrices@.Rows(rows, _MeatAxe@.NonPivots(socle));
    gens := _MeatAxe@.QuotientAction(gens, socle);
  od;
  return layers;
end);
