# Lifting eigenvalues from finite fields by way of the Conway polynomials.

# The order of the roots of a monic irreducible polynomial. Stepping through the
# powers of x avoids factorising q^d - 1.
_Characters@.RootOrder := function(coefficients)
  local d, power, order;
  d := Length(coefficients) - 1;
  power := Concatenation([Last(coefficients)], 0 * coefficients{[2 .. d]});
  for order in [1 .. 10 ^ 5] do
    power := Concatenation([0 * power[1]], power);
    power := (power - Last(power) * coefficients){[1 .. d]};
    if IsOne(power[1]) and IsZero(power{[2 .. d]}) then
      return order;
    fi;
  od;
  ErrorNoReturn("LiftedEigenvalues: <mat> has an eigenvalue of order more ",
                "than 10^5, which is the limit");
end;

InstallGlobalFunction(LiftedEigenvalues, function(mat)
  local F, lifts, pair, m, counts, k;
  mat := _Characters@.FiniteFieldRows(mat);
  if mat = fail then
    ErrorNoReturn("LiftedEigenvalues: <mat> must be a square matrix over a ",
                  "finite field");
  fi;
  F := GF(Characteristic(mat), DegreeFFE(mat));
  lifts := [];
  for pair in _Matrices@.CharPolyFactors(PackedMatrix(F, mat)) do
    if IsZero(pair[1][1]) then
      ErrorNoReturn("LiftedEigenvalues: <mat> is not invertible");
    fi;
    m := _Characters@.RootOrder(pair[1]);
    counts := _MeatAxe@.LiftedRoots("LiftedEigenvalues", F, m, [pair]);
    for k in Positions(counts, pair[2]) do
      Append(lifts, ListWithIdenticalEntries(pair[2], E(m) ^ (k - 1)));
    od;
  od;
  return SortedList(lifts);
end);
