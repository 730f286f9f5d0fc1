# Brauer character values, from the characteristic polynomial.

# Entry k + 1 says how often E(m)^k is the lift of a root of the <factors>.
# These are pairs of an irreducible polynomial, whose roots have order <m>, and
# its multiplicity. The Conway generator of GF(p^d) lifts to E(p^d - 1), as in
# the Atlas of Brauer Characters.
_MeatAxe@.LiftedRoots := function(caller, F, m, factors)
  local p, degree, root, counts, orbit, value, pair;
  if m > GetCyclotomicsLimit() then
    ErrorNoReturn(caller, ": <mat> has eigenvalues of order ", m,
                  ", above GetCyclotomicsLimit()");
  elif m = 1 then
    return [factors[1][2]];
  fi;
  p := Characteristic(F);
  degree := Lcm(OrderMod(p, m), DegreeOverPrimeField(F));
  _MeatAxe@.Field(caller, p, degree);
  root := Z(p, degree) ^ ((p ^ degree - 1) / m);
  counts := ListWithIdenticalEntries(m, 0);
  for orbit in Cycles(PermList(Size(F) * [1 .. m - 1] mod m),
                      PrimeResidues(m)) do
    value := root ^ orbit[1];
    pair := First(factors, pair -> IsZero(ValuePol(pair[1], value)));
    if pair <> fail then
      counts{orbit + 1} := 0 * orbit + pair[2];
    fi;
  od;
  return counts;
end;

# The sum of those lifts. A whole cyclotomic polynomial needs no larger field.
_MeatAxe@.SumOfLifts := function(F, m, factors)
  if Sum(factors, pair -> Length(pair[1]) - 1) = Phi(m)
      and ForAll(factors, pair -> pair[2] = factors[1][2]) then
    return MoebiusMu(m) * factors[1][2];
  fi;
  return CycList(_MeatAxe@.LiftedRoots("BrauerCharacterValue", F, m, factors));
end;

# The value at a matrix whose order divides <order>, which is prime to p.
_MeatAxe@.BrauerValue := function(mat, order)
  local F, factors, rootOrder, orders;
  F := BaseDomain(mat);
  rootOrder := function(pair)
    local m, r, power;
    m := order;
    for r in Factors(order) do
      power := PowerModCoeffs([0, 1] * One(F), m / r, pair[1]);
      ShrinkRowVector(power);
      if power = [One(F)] then
        m := m / r;
      fi;
    od;
    return m;
  end;
  factors := _Matrices@.CharPolyFactors(mat);
  orders := List(factors, rootOrder);
  return Sum(Set(orders), m ->
    _MeatAxe@.SumOfLifts(F, m, factors{Positions(orders, m)}));
end;

InstallOtherMethod(BrauerCharacterValue, "for a packed matrix",
[IsPackedMatrixRep], function(mat)
  local order;
  if NrRows(mat) <> NrCols(mat) or RankMat(mat) < NrRows(mat) then
    ErrorNoReturn("BrauerCharacterValue: <mat> must be invertible");
  fi;
  order := Order(mat);
  if order mod Characteristic(mat) = 0 then
    return fail;  # as for GAP's own matrices
  fi;
  return _MeatAxe@.BrauerValue(mat, order);
end);
