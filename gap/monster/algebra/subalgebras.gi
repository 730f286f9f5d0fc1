# Subalgebras of the Griess algebra, as algebras by structure constants.

# A span is a record of a field, a basis, and positions at which the basis has
# an invertible matrix.

_Algebra@.Combination := function(coefficients, vectors)
  local used;
  if Characteristic(vectors[1]) > 0 then
    return Sum(ListN(coefficients, vectors, {c, v} -> Int(c) * v));
  fi;
  used := Union([1], PositionsProperty(coefficients, c -> c <> 0));
  return _Algebra@.RationalCombination(coefficients{used}, vectors{used});
end;

# The coefficients of the vector in <span> that agrees with <v> at the pivots,
# and the rest of <v>.
_Algebra@.Sift := function(span, v)
  local AtPivots, coefficients;
  AtPivots := w -> List(span.pivots, i -> w[i] * One(span.field));
  coefficients := [];
  if not IsEmpty(span.basis) then
    coefficients := SolutionMat(List(span.basis, AtPivots), AtPivots(v));
  fi;
  return rec(coefficients := coefficients, rest := _Algebra@.Combination(
    Concatenation([1], -coefficients), Concatenation([v], span.basis)));
end;

# The coefficients of <v>, after adding it to the basis if it is independent.
_Algebra@.Extend := function(span, v, limit)
  local sifted;
  sifted := _Algebra@.Sift(span, v);
  if IsZero(sifted.rest) then
    return sifted.coefficients;
  elif Length(span.basis) = limit then
    ErrorNoReturn("GriessSubalgebra: the dimension is above ", limit,
                  "; the option maxDimension raises this limit");
  fi;
  Add(span.basis, v);
  Add(span.pivots, PositionNonZero(Unpack(sifted.rest)));
  return Concatenation(Zero(span.field) * sifted.coefficients,
                       [One(span.field)]);
end;

# Adds the axes that the axes a, b in the rational basis give: the image of a
# under the involution of b, which is a polynomial in the product with b, and
# a + b - 8 a b if their scalar product is 1/8. Axes make a basis with small
# structure constants and fast products.
_Algebra@.AddAxes := function(span, limit)
  local axes, Try, a, b;
  axes := List(span.basis, v -> rec(v := v, t := MonsterAxisInvolution(v)));
  axes := Filtered(axes, axis -> axis.t <> fail);
  Try := function(v, Involution)
    if not v in span.basis then
      _Algebra@.Extend(span, v, limit);
      if IsIdenticalObj(Last(span.basis), v) then
        Add(axes, rec(v := v, t := Involution()));
      fi;
    fi;
  end;
  for a in axes do
    for b in axes{[1 .. Position(axes, a) - 1]} do
      if GriessScalarProduct(a.v, b.v) = 1 / 8 then
        Try(a.v + b.v - 8 * GriessProduct(a.v, b.v), {} -> a.t * b.t);
      else
        Try(b.v * a.t, {} -> b.t ^ a.t);
        Try(a.v * b.t, {} -> a.t ^ b.t);
      fi;
    od;
  od;
end;

# The span of the subalgebra, with the coefficients of the products i, j for
# i >= j.
_Algebra@.Closure := function(field, vectors, limit)
  local span, Report, p, i;
  span := rec(field := field, basis := [], pivots := [], products := []);
  Report := _Base@.Reporter("GriessSubalgebra");
  Perform(vectors, v -> _Algebra@.Extend(span, v, limit));
  if IsRationals(field) then
    _Algebra@.AddAxes(span, limit);
  fi;
  while Length(span.products) < Length(span.basis) do
    i := Length(span.products) + 1;
    # Rational entries double in length with each round of products. Modulo a
    # prime they do not, and the dimension there is a lower bound.
    if IsRationals(field) and not IsBound(p) and ForAny(span.basis, v ->
        Log2Int(_Algebra@.InnerProduct(v![1], v![1])) > 60) then
      p := Last(Primes, p -> p in [3 .. 255] and
                             ForAll(vectors, v -> v![2] mod p <> 0));
      if p <> fail then
        _Algebra@.Closure(GF(p), List(vectors, v -> v mod p), limit);
      fi;
    fi;
    span.products[i] := List([1 .. i], j -> _Algebra@.Extend(span,
      GriessProduct(span.basis[i], span.basis[j]), limit));
    Report(i, " of ", Length(span.basis), " basis vectors are multiplied");
  od;
  return span;
end;

_Algebra@.FieldOfVectors := function(vectors)
  local moduli;
  if not IsDenseList(vectors) or IsEmpty(vectors) or
      not ForAll(vectors, IsMonsterVector) then
    ErrorNoReturn("GriessSubalgebra: <vectors> must be a nonempty list of ",
                  "exact Monster vectors");
  fi;
  moduli := Set(vectors, Characteristic);
  if moduli = [0] then
    return Rationals;
  elif Length(moduli) > 1 or not IsPrimeInt(moduli[1]) then
    ErrorNoReturn("GriessSubalgebra: <vectors> must all be rational, or all ",
                  "have the same prime modulus");
  fi;
  return GF(moduli[1]);
end;

_Base@.Install(GriessSubalgebra, [IsObject], function(vectors)
  local field, span, n, table, algebra, i, j;
  field := _Algebra@.FieldOfVectors(vectors);
  span := _Algebra@.Closure(field, vectors,
    _Base@.Limit("GriessSubalgebra", "maxDimension", 40));
  n := Length(span.basis);
  if n = 0 then
    ErrorNoReturn("GriessSubalgebra: <vectors> must not all be zero");
  fi;
  table := EmptySCTable(n, Zero(field), "symmetric");
  for i in [1 .. n] do
    for j in [1 .. i] do
      SetEntrySCTable(table, i, j, Concatenation(List(
        [1 .. Length(span.products[i][j])], k -> [span.products[i][j][k], k])));
    od;
  od;
  algebra := AlgebraByStructureConstants(field, table);
  ElementsFamily(FamilyObj(algebra))!.griessSpan :=
    rec(field := field, basis := span.basis, pivots := span.pivots);
  return algebra;
end);

Append(_Base@.Nouns, [[IsAlgebra, "an algebra"],
                      [IsSCAlgebraObj, "an element of a Griess subalgebra"]]);

_Algebra@.SpanOf := function(caller, name, x)
  if not IsBound(FamilyObj(x)!.griessSpan) then
    ErrorNoReturn(caller, ": <", name, "> must come from GriessSubalgebra");
  fi;
  return FamilyObj(x)!.griessSpan;
end;

_Base@.Install(GriessVector, [IsSCAlgebraObj], function(x)
  local basis;
  basis := _Algebra@.SpanOf("GriessVector", "x", x).basis;
  return _Algebra@.Combination(ExtRepOfObj(x), basis);
end);

_Base@.Install(GriessAlgebraElement, [IsAlgebra, IsMonsterVector],
function(A, v)
  local span, sifted, x;
  span := _Algebra@.SpanOf("GriessAlgebraElement", "A", Zero(A));
  if Characteristic(v) <> Characteristic(span.field) then
    ErrorNoReturn("GriessAlgebraElement: <v> must have the modulus ",
                  Characteristic(span.field));
  fi;
  sifted := _Algebra@.Sift(span, v);
  x := ObjByExtRep(FamilyObj(Zero(A)), sifted.coefficients);
  if not IsZero(sifted.rest) or not x in A then
    return fail;
  fi;
  return x;
end);

_Base@.Install(GriessBasisVectors, [IsAlgebra], function(A)
  _Algebra@.SpanOf("GriessBasisVectors", "A", Zero(A));
  return List(BasisVectors(Basis(A)), GriessVector);
end);

_Base@.Install(GriessGramMatrix, [IsAlgebra], function(A)
  local one, vectors;
  one := One(_Algebra@.SpanOf("GriessGramMatrix", "A", Zero(A)).field);
  vectors := GriessBasisVectors(A);
  return List(vectors,
              v -> List(vectors, w -> one * GriessScalarProduct(v, w)));
end);
