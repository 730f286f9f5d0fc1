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

# Returns rec(sub, word) for a proper submodule, or rec(nullity) after a proof
# of irreducibility. The degree of the field of endomorphisms divides the
# nullity. Any <known> matrices are words of high degree, which save products.
_MeatAxe@.Split := function(caller, gens, known...)
  local P, Mtx, nextWord, least, attempt, word, polynomials, f, singular,
        kernel, excess, sub;
  P := _Matrices@;
  Mtx := _MeatAxe@;
  if NrRows(gens[1]) = 1 then
    return rec(nullity := 1);
  fi;
  nextWord := Mtx.WordSource([Concatenation(gens, known)], BaseDomain(gens[1]));
  if IsEmpty(known) then
    nextWord();
    nextWord();
  fi;
  least := infinity;
  for attempt in [1 .. Mtx.Tries(caller)] do
    word := nextWord()[1];
    polynomials := Mtx.Candidates(word, attempt);
    for f in polynomials{[1 .. Minimum(5, Length(polynomials))]} do
      singular := P.Evaluate(f, word);
      kernel := NullspaceMat(singular);
      excess := NrRows(kernel) / (Length(f) - 1);
      # Spinning costs most, and a kernel no smaller than one that failed
      # promises little.
      if excess = 0 or (excess >= least and attempt <= 6) then
        continue;
      fi;
      least := excess;
      sub := P.Spin(P.Rows(kernel, [Random(1, NrRows(kernel))]), gens);
      if Mtx.IsProper(sub) then
        return rec(sub := Mtx.Enlarged(gens, sub, kernel, word, polynomials),
                   word := word);
      fi;
      sub := P.Spin(P.Rows(NullspaceMat(TransposedMatMutable(singular)), [1]),
                    List(gens, TransposedMatMutable));
      if Mtx.IsProper(sub) then
        return rec(sub := P.Echelon(NullspaceMat(TransposedMat(sub.basis))),
                   word := word);
      elif excess = 1 then
        return rec(nullity := NrRows(kernel));  # Norton's criterion
      elif attempt > 6 then
        sub := P.Spin(Mtx.RadicalVector(word, singular, nextWord()[1]), gens);
        if Mtx.IsProper(sub) then
          return rec(sub := sub, word := word);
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

# Sorts modules into types rec(generators, multiplicity). Counts(gens) says
# whether it has counted the module as one of a known type, Add(gens) makes it a
# new type, and Types() lists these by dimension.
_MeatAxe@.Collector := function(areIsomorphic)
  local keys, types, Alike;
  keys := [];
  types := [];
  Alike := function(gens)
    local key, position;
    key := [NrRows(gens[1]), List(gens, g ->
      _Matrices@.Number(BaseDomain(g), TraceMat(g)))];
    position := PositionSorted(keys, key);
    if position > Length(keys) or keys[position] <> key then
      Add(keys, key, position);
      Add(types, [], position);
    fi;
    return types[position];
  end;
  return rec(Types := {} -> Concatenation(types),
    Add := function(gens)
      Add(Alike(gens), rec(generators := gens, multiplicity := 1));
    end,
    Counts := function(gens)
      local type;
      type := First(Alike(gens),
        t -> t.generators = gens or areIsomorphic(t.generators, gens));
      if type <> fail then
        type.multiplicity := type.multiplicity + 1;
      fi;
      return type <> fail;
    end);
end;

# The composition factors from the bottom up, each as rec(generators, rows).
# The rows represent the factor's basis, in the coordinates of <rows>. A piece
# that the <collector> counts is irreducible without a further proof.
_MeatAxe@.Factors := function(caller, gens, rows, collector)
  local Mtx, pending, factors, piece, split, all, Push;
  Mtx := _MeatAxe@;
  pending := Filtered([rec(generators := gens, rows := rows, known := [])],
                      piece -> NrRows(piece.rows) > 0);
  Push := function(mats, rows)
    Add(pending, rec(generators := mats{[1 .. Length(gens)]}, rows := rows,
                     known := [Last(mats)]));
  end;
  factors := [];
  while not IsEmpty(pending) do
    piece := Remove(pending);
    if not collector.Counts(piece.generators) then
      split := CallFuncList(Mtx.Split,
        Concatenation([caller, piece.generators], piece.known));
      if IsBound(split.sub) then
        all := Concatenation(piece.generators, [split.word]);
        Push(Mtx.QuotientAction(all, split.sub),
             _Matrices@.Rows(piece.rows, Mtx.NonPivots(split.sub)));
        Push(Mtx.SubAction(all, split.sub), split.sub.basis * piece.rows);
        continue;
      fi;
      collector.Add(piece.generators);
    fi;
    Add(factors, rec(generators := piece.generators, rows := piece.rows));
    Info(InfoMonster, 2, caller, ": a factor of dimension ",
         NrRows(piece.rows));
  od;
  return factors;
end;

_MeatAxe@.Chop := function(caller, gens)
  local Mtx, collector;
  Mtx := _MeatAxe@;
  collector := Mtx.Collector({a, b} -> not IsEmpty(Mtx.Homomorphisms(a, b)));
  Mtx.Factors(caller, gens, ZeroMatrix(NrRows(gens[1]), 0, gens[1]), collector);
  return collector.Types();
end;

InstallGlobalFunction(ChopModule, module -> _MeatAxe@.Chop(
  "ChopModule", _MeatAxe@.Module("ChopModule", module)));
