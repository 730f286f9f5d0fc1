# Orders of matrices, from the order of x modulo the minimal polynomial (Celler
# and Leedham-Green, "Calculating the order of an invertible matrix", 1997).

_Matrices@.divisors := NewDictionary(1, true);

# Two proper factors of <n>, or [<n>] for a prime. Hard cases are remembered.
_Matrices@.Split := function(n)
  local divisor, digits;
  if IsSmallIntRep(n) then
    divisor := _MonsterKernel.FindDivisor(n, 0);
  else
    divisor := LookupDictionary(_Matrices@.divisors, n);
  fi;
  if divisor = fail then
    divisor := First(Concatenation(Primes2, ProbablePrimes2),
                     p -> n mod p = 0 and p < n);
  fi;
  if divisor = fail then
    digits := ValueOption("factorDigits");
    if digits = fail then
      digits := 72;
    fi;
    divisor := _MonsterKernel.FindDivisor(n, digits);
    if divisor = fail then
      ErrorNoReturn("Matrix order: it needs the factors of a number of ",
        LogInt(n, 10) + 1, " digits; allow that with the option ",
        "factorDigits, or add a prime factor of ", n, " to ProbablePrimes2");
    fi;
    AddDictionary(_Matrices@.divisors, n, divisor);
  fi;
  if divisor = n then
    return [n];
  fi;
  return [divisor, n / divisor];
end;

# The order of the residue <x> modulo <f> and modulo the residues that pass
# <isTrivial>. It must divide the product of <parts>. A part is split only if
# the order needs one of its primes, so a small order needs no factorisation.
_Matrices@.ResidueOrder := function(x, f, parts, isTrivial)
  local power, order;
  power := {y, n} -> _MonsterKernel.PackedPowerModulo(y, n, f);
  order := function(y, parts)
    local half, first, rest;
    if isTrivial(y) then
      return 1;
    elif Length(parts) = 1 then
      parts := _Matrices@.Split(parts[1]);
      if Length(parts) = 1 then
        return parts[1];
      fi;
    fi;
    # The order of y is k times that of y^k, for each divisor k of that order.
    half := QuoInt(Length(parts), 2);
    rest := parts{[1 .. half]};
    first := order(power(y, Product(rest)), parts{[half + 1 .. Length(parts)]});
    return first * order(power(y, first), rest);
  end;
  return order(power(x, 1), parts);
end;

# The factors of p^n - 1 that the cyclotomic polynomials give.
_Matrices@.UnitGroupParts := {p, n} -> Filtered(
  List(DivisorsInt(n), d -> ValuePol(CyclotomicPol(d), p)), part -> part > 1);

# The order of x^<exponent> modulo the polynomial <f>, if p does not divide
# the exponent.
_Matrices@.OrderModulo := function(caller, f, exponent)
  local P, K, field, x, order, unipotent, pair, y;
  P := _Matrices@;
  K := _MonsterKernel;
  field := K.PackedField(f);
  if IsZero(f[1, 1]) then
    ErrorNoReturn(caller, ": <mat> must be invertible");
  fi;
  x := K.PackedUnitRows(field.position, [2], 2);
  order := 1;
  unipotent := 1;
  for pair in K.PackedFactors(f, NrCols(f)) do
    y := K.PackedPowerModulo(x, exponent * order, pair[1]);
    order := order * P.ResidueOrder(y, pair[1],
      P.UnitGroupParts(field.p, field.degree * (NrCols(pair[1]) - 1)), IsOne);
    while unipotent < pair[2] do
      unipotent := unipotent * field.p;
    od;
  od;
  return order * unipotent;
end;

InstallMethod(Order, [IsPackedMatrixRep], SUM_FLAGS, function(mat)
  local order;
  order := _MonsterKernel.PackedSmallOrder(mat);
  if order <> fail then
    return order;
  fi;
  return _Matrices@.OrderModulo("Order", _MonsterKernel.PackedMinPoly(mat), 1);
end);

InstallOtherMethod(ProjectiveOrder, [IsPackedMatrixRep], function(mat)
  local K, field, f, x, order;
  K := _MonsterKernel;
  field := K.PackedField(mat);
  _Matrices@.CheckSquare("ProjectiveOrder", "mat", mat);
  if NrRows(mat) = 0 then
    return [1, One(field.F)];
  fi;
  f := K.PackedMinPoly(mat);
  x := K.PackedUnitRows(field.position, [2], 2);
  # The first power that is diagonalisable over the field, then the first
  # that is scalar.
  order := _Matrices@.OrderModulo("ProjectiveOrder", f, field.size - 1);
  order := order * _Matrices@.ResidueOrder(K.PackedPowerModulo(x, order, f), f,
    _Matrices@.UnitGroupParts(field.p, field.degree), y -> NrCols(y) = 1);
  return [order, K.PackedPowerModulo(x, order, f)[1, 1]];
end);
