# The module as a module over the subfield <K>, in the basis e_i z^j for the
# Conway generator z. Coordinates are traces against the dual basis.
_MeatAxe@.RestrictedScalars := function(gens, K)
  local P, F, step, d, z, powers, trace, dual, coordinates, regular;
  P := _Matrices@;
  F := BaseDomain(gens[1]);
  step := DegreeOverPrimeField(K);
  d := DegreeOverPrimeField(F) / step;
  if d = 1 then
    return gens;
  fi;
  z := P.Element(F, Characteristic(F));
  powers := PackedMatrix(F, List([0 .. d - 1], j -> [z ^ j]));
  trace := m -> Sum([0 .. d - 1], j -> P.Frobenius(m, j * step));
  dual := trace(powers * TransposedMat(powers)) ^ -1 * powers;
  coordinates := function(m)
    if step = 1 then
      return P.Coefficients(m);
    fi;
    return List([1 .. d], j -> PackedMatrix(K, trace(dual[j, 1] * m)));
  end;
  regular := List([0 .. d - 1], j -> P.Augment(coordinates(z ^ j * powers)));
  return List(gens, g -> Sum(ListN(coordinates(g), regular, KroneckerProduct)));
end;

InstallGlobalFunction(ModuleRestrictedScalars, function(module, K)
  local gens, F;
  gens := _MeatAxe@.Module("ModuleRestrictedScalars", module);
  F := BaseDomain(gens[1]);
  _Matrices@.FieldArgument("ModuleRestrictedScalars", K);
  if Characteristic(K) <> Characteristic(F)
      or DegreeOverPrimeField(F) mod DegreeOverPrimeField(K) <> 0 then
    ErrorNoReturn("ModuleRestrictedScalars: <F> must be a subfield of ", F);
  fi;
  return _MeatAxe@.RestrictedScalars(gens, K);
end);

# The standard basis from the null vector of a word over <K> writes an
# absolutely irreducible module over <K>, if anything does. May return fail.
_MeatAxe@.DescentByStandardBasis := function(gens, K)
  local nextWord, attempt, word, f, kernel, basis, result;
  nextWord := _MeatAxe@.WordSource([gens], K);
  for attempt in [1 .. 12] do
    word := nextWord()[1];
    for f in _MeatAxe@.Candidates(word, attempt) do
      if Length(f) = 2 and f[1] ^ Size(K) = f[1] then
        kernel := NullspaceMat(_Matrices@.Evaluate(f, word));
        if NrRows(kernel) = 1 then
          basis := _MeatAxe@.StandardBasis(gens, kernel);
          if NrRows(basis) < NrCols(basis) then
            return fail;
          fi;
          result := _MeatAxe@.InBasis(gens, basis);
          if ForAll(result, g -> _MeatAxe@.EntriesLieIn(K, g)) then
            return List(result, g -> PackedMatrix(K, g));
          fi;
          return fail;
        fi;
      fi;
    od;
  od;
  return fail;
end;

# By Lang's theorem a module M comes from a module M0 over <K> if and only if
# it is isomorphic to its Galois conjugate. Over <K> it is then a sum of d
# copies of M0, so its indecomposable summands come in multiples of d.
_MeatAxe@.Descent := function(gens, K)
  local P, Mtx, step, d, result, collector, part;
  P := _Matrices@;
  Mtx := _MeatAxe@;
  if ForAll(gens, g -> Mtx.EntriesLieIn(K, g)) then
    return List(gens, g -> PackedMatrix(K, g));
  fi;
  step := DegreeOverPrimeField(K);
  d := DegreeOverPrimeField(BaseDomain(gens[1])) / step;
  if Mtx.Isomorphism(gens, List(gens, g -> P.Frobenius(g, step))) = fail then
    return fail;
  fi;
  result := Mtx.DescentByStandardBasis(gens, K);
  if result <> fail then
    return result;
  fi;
  collector := Mtx.Collector({a, b} -> Mtx.Isomorphism(a, b) <> fail);
  for part in Mtx.Summands("ModuleOverField", Mtx.RestrictedScalars(gens, K)) do
    if not collector.Counts(part.generators) then
      collector.Add(part.generators);
    fi;
  od;
  return Mtx.DirectSum(Concatenation(List(collector.Types(), type ->
    ListWithIdenticalEntries(type.multiplicity / d, type.generators))));
end;

InstallGlobalFunction(ModuleOverField, function(module, F)
  local gens;
  gens := _MeatAxe@.Module("ModuleOverField", module);
  _Matrices@.FieldArgument("ModuleOverField", F);
  if Characteristic(F) <> Characteristic(gens[1]) then
    ErrorNoReturn("ModuleOverField: <F> must have characteristic ",
                  Characteristic(gens[1]));
  fi;
  gens := _MeatAxe@.Descent(gens, GF(Characteristic(F), Gcd(
    DegreeOverPrimeField(F), DegreeOverPrimeField(BaseDomain(gens[1])))));
  if gens = fail then
    return fail;
  fi;
  return List(gens, g -> PackedMatrix(F, g));
end);

InstallGlobalFunction(ModuleOverSplittingField, function(module)
  local caller, gens, degree, F, n, sub;
  caller := "ModuleOverSplittingField";
  gens := _MeatAxe@.Module(caller, module);
  degree := _MeatAxe@.SplittingDegree(caller, gens);
  if degree = fail then
    ErrorNoReturn(caller, ": <module> must be irreducible");
  fi;
  F := _MeatAxe@.Field(caller, Characteristic(gens[1]),
                       degree * DegreeOverPrimeField(BaseDomain(gens[1])));
  n := NrRows(gens[1]) / degree;
  gens := List(gens, g -> PackedMatrix(F, g));
  while NrRows(gens[1]) > n do
    sub := _MeatAxe@.Split(caller, gens).sub;
    gens := _MeatAxe@.SubAction(gens, sub);
  od;
  return gens;
end);
