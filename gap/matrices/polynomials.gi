# Characteristic and minimal polynomials. In the private functions a polynomial
# is the list of its coefficients, and in the kernel a matrix of one row.

_Matrices@.CharPoly := mat -> Unpack(_MonsterKernel.PackedCharPoly(mat))[1];

_Matrices@.MinPoly := mat -> Unpack(_MonsterKernel.PackedMinPoly(mat))[1];

_Matrices@.Krylov := _MonsterKernel.PackedKrylov;

_Matrices@.Evaluate := function(coefficients, mat)
  if Length(coefficients) = 2 and IsOne(coefficients[2]) then
    mat := ShallowCopy(mat);  # without a product
    _MonsterKernel.PackedAddMultiple(mat, One(mat), coefficients[1]);
    return mat;
  fi;
  return _MonsterKernel.PackedEvaluate(
    PackedVector(BaseDomain(mat), coefficients), mat);
end;

# Pairs [monic irreducible, multiplicity], by degree, up to an optional degree.
_Matrices@.Factors := function(F, coefficients, limit...)
  return List(_MonsterKernel.PackedFactors(PackedVector(F, coefficients),
                Minimum(Concatenation(limit, [Length(coefficients)]))),
              pair -> [Unpack(pair[1])[1], pair[2]]);
end;

_Matrices@.CharPolyFactors := mat ->
  _Matrices@.Factors(BaseDomain(mat), _Matrices@.CharPoly(mat));

_Matrices@.Polynomial := {mat, coefficients, indeterminate} ->
  UnivariatePolynomialByCoefficients(_MonsterKernel.PackedField(mat).family,
                                     coefficients, indeterminate);

InstallOtherMethod(CharacteristicPolynomial, [IsPackedMatrixRep, IsPosInt],
  {mat, indeterminate} -> _Matrices@.Polynomial(mat,
    _Matrices@.CharPoly(mat), indeterminate));

InstallOtherMethod(CharacteristicPolynomial, [IsPackedMatrixRep],
                   mat -> CharacteristicPolynomial(mat, 1));

# As for a list: <mat> lies over <E>, and acts on a space over the subfield <F>.
InstallOtherMethod(CharacteristicPolynomial,
[IsRing, IsRing, IsPackedMatrixRep, IsPosInt],
function(F, E, mat, indeterminate)
  local step;
  step := _Matrices@.FieldArgument("CharacteristicPolynomial", F).degree;
  mat := _Matrices@.Matrix("CharacteristicPolynomial", "mat", E, mat);
  if not IsSubset(E, F) then
    ErrorNoReturn("CharacteristicPolynomial: <F> must be a subfield of <E>");
  fi;
  return Product([0, step .. DegreeOverPrimeField(E) - step],
    k -> CharacteristicPolynomial(_Matrices@.Frobenius(mat, k), indeterminate));
end);

InstallOtherMethod(CharacteristicPolynomial,
  [IsRing, IsRing, IsPackedMatrixRep],
  {F, E, mat} -> CharacteristicPolynomial(F, E, mat, 1));

# Over a field that lacks some entries, it is the least common multiple of the
# Galois conjugates.
InstallMethod(MinimalPolynomial, [IsRing, IsPackedMatrixRep, IsPosInt],
SUM_FLAGS, function(F, mat, indeterminate)
  local field, base, row, step;
  field := _MonsterKernel.PackedField(mat);
  base := _Matrices@.FieldArgument("MinimalPolynomial", F);
  if base.p <> field.p then
    ErrorNoReturn("MinimalPolynomial: <F> must have characteristic ", field.p);
  fi;
  row := _MonsterKernel.PackedMinPoly(mat);
  step := Gcd(base.degree, field.degree);
  return Iterated(List([0, step .. field.degree - step],
    k -> _Matrices@.Polynomial(mat, Unpack(_Matrices@.Frobenius(row, k))[1],
    indeterminate)), Lcm);
end);

InstallOtherMethod(MinimalPolynomial, [IsRing, IsPackedMatrixRep], SUM_FLAGS,
                   {F, mat} -> MinimalPolynomial(F, mat, 1));
InstallOtherMethod(MinimalPolynomial, [IsPackedMatrixRep], SUM_FLAGS,
                   mat -> MinimalPolynomial(BaseDomain(mat), mat, 1));

InstallOtherMethod(Value, [IsUnivariatePolynomial, IsPackedMatrixRep],
SUM_FLAGS, function(pol, mat)
  local P;
  P := _Matrices@;
  pol := P.Beside("Value", "pol", CoefficientsOfUnivariatePolynomial(pol), mat);
  return _MonsterKernel.PackedEvaluate(pol, P.Widened(mat, pol));
end);

# The irreducible factors over <F> of the minimal polynomial, as a set.
_Matrices@.MinPolyFactors := function(caller, F, mat)
  _Matrices@.CheckSquare(caller, "A", mat);
  if _Matrices@.FieldArgument(caller, F).p <> Characteristic(mat) then
    ErrorNoReturn(caller, ": <F> must have characteristic ",
                  Characteristic(mat));
  fi;
  return Set(_Matrices@.Factors(F,
    CoefficientsOfUnivariatePolynomial(MinimalPolynomial(F, mat))),
    pair -> _Matrices@.Polynomial(mat, pair[1], 1));
end;

CallFuncList(function(P)
  local install, linear, kernels, spaces;
  install := function(operation, method)
    InstallOtherMethod(operation, [IsRing, IsPackedMatrixRep], SUM_FLAGS,
      {F, mat} -> method(F, mat,
                         P.MinPolyFactors(NameFunction(operation), F, mat)));
  end;
  linear := pols -> Filtered(pols, f -> DegreeOfLaurentPolynomial(f) = 1);
  kernels := {mat, pols} -> List(pols, f -> NullspaceMat(Value(f, mat)));
  spaces := {F, mat, pols} ->
    List(kernels(mat, pols), basis -> VectorSpace(F, CompressedMatrix(basis)));
  install(GeneralisedEigenvalues, {F, mat, pols} -> pols);
  install(GeneralisedEigenspaces, spaces);
  install(Eigenvalues,
          {F, mat, pols} -> List(linear(pols), f -> -Value(f, Zero(F))));
  install(Eigenspaces, {F, mat, pols} -> spaces(F, mat, linear(pols)));
  install(Eigenvectors, function(F, mat, pols)
    mat := P.Widened(mat, PackedVector(F, []));
    return P.Stack(Concatenation([mat{[]}], kernels(mat, linear(pols))));
  end);
end, [_Matrices@]);

# The semisimple part is the root of the squarefree part of the minimal
# polynomial that Newton's iteration reaches from <mat> (Chevalley).
InstallOtherMethod(JordanDecomposition, [IsPackedMatrixRep], SUM_FLAGS,
function(mat)
  local f, s, value;
  f := Product(_Matrices@.MinPolyFactors("JordanDecomposition",
    BaseDomain(mat), mat), One(Indeterminate(BaseDomain(mat), 1)));
  s := ShallowCopy(mat);
  value := Value(f, s);
  while not IsZero(value) do
    s := s - value / Value(Derivative(f), s);
    value := Value(f, s);
  od;
  return [s, mat - s];
end);
