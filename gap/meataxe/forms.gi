# g B g^T = B says that B is a homomorphism from the module to its dual.
InstallGlobalFunction(ModuleBilinearForms, function(module)
  local Mtx, gens;
  Mtx := _MeatAxe@;
  gens := Mtx.Module("ModuleBilinearForms", module);
  return Mtx.Homomorphisms(gens, Mtx.Dual("ModuleBilinearForms", gens));
end);

# A basis of the span of <mats>, chosen among them.
_MeatAxe@.Independent := function(mats)
  if IsEmpty(mats) then
    return mats;
  fi;
  return mats{_Matrices@.Echelon(_Matrices@.Stack(List(mats,
    m -> _Matrices@.Reshape(m, 1, NrRows(m) * NrCols(m))))).rows};
end;

# The forms B + B* and z B + (z B)* are Hermitian, and span all the B.
InstallGlobalFunction(ModuleSesquilinearForms, function(module)
  local Mtx, gens, F, bar, forms;
  Mtx := _MeatAxe@;
  gens := Mtx.Module("ModuleSesquilinearForms", module);
  F := BaseDomain(gens[1]);
  if IsOddInt(DegreeOverPrimeField(F)) then
    ErrorNoReturn("ModuleSesquilinearForms: the field ", F,
                  " has no automorphism of order 2");
  fi;
  bar := m -> _Matrices@.Frobenius(m, DegreeOverPrimeField(F) / 2);
  forms := Mtx.Homomorphisms(gens,
    List(Mtx.Dual("ModuleSesquilinearForms", gens), bar));
  Append(forms, List(forms,
    form -> _Matrices@.Element(F, Characteristic(F)) * form));
  return Mtx.Independent(List(forms, form -> form + TransposedMat(bar(form))));
end);

_MeatAxe@.Diagonal := mat -> PackedMatrix(BaseDomain(mat),
  [List([1 .. NrRows(mat)], i -> mat[i, i])]);

# The part of <mat> above the diagonal, with the row <diagonal> on it.
_MeatAxe@.UpperTriangle := function(mat, diagonal)
  local n, result, i;
  n := NrRows(mat);
  result := ZeroMatrix(n, n, mat);
  for i in [1 .. n] do
    CopySubMatrix(mat, result, [i], [i], [i + 1 .. n], [i + 1 .. n]);
    result[i, i] := diagonal[1, i];
  od;
  return result;
end;

# A quadratic form is its polar form together with its values d on the basis.
# In characteristic 2, invariance under g is linear in both: Q(e_i g) = d_i.
_MeatAxe@.EvenQuadraticForms := function(gens, forms)
  local Mtx, n, zero, uppers, equations, solutions;
  Mtx := _MeatAxe@;
  n := NrRows(gens[1]);
  zero := ZeroMatrix(1, n, gens[1]);
  uppers := List(forms, form -> Mtx.UpperTriangle(form, zero));
  equations := _Matrices@.Augment(List(gens, g -> _Matrices@.Stack(
    Concatenation(List(uppers, u -> Mtx.Diagonal(g * u * TransposedMat(g))),
    [TransposedMat(_Matrices@.Frobenius(g, 1)) - One(g)]))));
  solutions := NullspaceMat(equations);
  return List([1 .. NrRows(solutions)], i -> Mtx.UpperTriangle(
    Mtx.Combination(List([1 .. Length(forms) + 1], j -> solutions[i, j]),
                    Concatenation(forms, [Zero(gens[1])])),
    ExtractSubMatrix(solutions, [i], Length(forms) + [1 .. n])));
end;

InstallGlobalFunction(ModuleQuadraticForms, function(module)
  local P, Mtx, gens, n, forms, solutions;
  P := _Matrices@;
  Mtx := _MeatAxe@;
  gens := Mtx.Module("ModuleQuadraticForms", module);
  n := NrRows(gens[1]);
  forms := Mtx.Homomorphisms(gens, Mtx.Dual("ModuleQuadraticForms", gens));
  if Characteristic(gens[1]) <> 2 then
    forms := Mtx.Independent(List(forms, form -> form + TransposedMat(form)));
    return List(forms, form -> Mtx.UpperTriangle(2 * form, Mtx.Diagonal(form)));
  elif not IsEmpty(forms) then
    # Keep the alternating forms.
    solutions := NullspaceMat(P.Stack(List(forms, form -> P.Augment([
      P.Reshape(form + TransposedMat(form), 1, n ^ 2), Mtx.Diagonal(form)]))));
    forms := List(Unpack(solutions), row -> Mtx.Combination(row, forms));
  fi;
  return Mtx.EvenQuadraticForms(gens, forms);
end);
