# The 38-dimensional representation of 3^(1+12):6.Suz:2 over GF(3), and words in
# its standard generators. Sections are those of the paper cited in
# lattices/suzuki.gi.

# A vector that the subgroup U5(2) of 3.3 fixes, given C and D on GF(3)^12.
_Characters@.UnitaryFixedVector := function(C, D)
  local A, B, AB, first, second, fixed;
  A := _Lattices@.InnerSuzukiGenerators(C, D)[1];
  B := D;
  AB := A * B;
  first := (AB * (AB * AB * B) ^ 2) ^ 4;
  second := ((AB ^ 3 * B * AB ^ 5 * B * AB ^ 2 * B) ^ 6)
            ^ ((AB ^ 3 * B * AB) ^ -9);
  # The words generate 2 x U5(2), so they may negate the vector.
  fixed := Concatenation(List(Tuples([1, -1], 2), signs -> NullspaceMat(
    ListN(first - signs[1] * One(C), second - signs[2] * One(C),
          Concatenation))));
  Assert(0, Length(fixed) = 1);
  return fixed[1];
end;

# The words F, G, H, I, J, K of 5.1 in any images of C, D, E, and as `relator`
# the word of 5.2 that must be trivial in a subgroup of the Monster.
#
# The printed word for J maps to zeta^4 in M11, so it is not in the 3-group. The
# word here has the properties that define J up to inversion, and the sign that
# gives the orders of 6.5.
_Characters@.ThreeLocalWords := function(C, D, E)
  local CD, x, alpha, beta, ab, gamma, delta, epsilon, zeta, eta, words, IK;
  CD := C * D;
  x := (CD * CD * D) ^ 2;
  alpha := (CD * x * CD ^ 2 * x) ^ 11;
  beta := ((CD * x) ^ 2) ^ (CD ^ 6);
  ab := alpha * beta;
  gamma := (ab * beta * ab * (ab * ab * beta) ^ 2) ^ 10;
  delta := alpha ^ ((ab * ab * beta) ^ 4);
  epsilon := ((ab ^ 3 * beta) ^ 3) ^ ab;
  words := rec(gamma := gamma, F := beta ^ 5,
               G := ((delta * epsilon) ^ 3 * epsilon) ^ 11);
  words.H := delta * words.G;
  words.I := epsilon * words.G;
  zeta := (words.H * words.I) ^ 3 * words.I * words.H * words.I;
  words.J := Comm(zeta, (zeta ^ 2 * gamma) ^ 4);
  eta := (E ^ D * words.G) ^ 2;
  words.K := Comm((eta * zeta ^ 2) ^ 4, zeta);
  IK := words.I * words.K;
  x := words.H * words.J * IK;
  words.relator := (x ^ 6 * IK * x ^ 2 * IK * (x * IK) ^ 2) ^ 8;
  return words;
end;

# The 38-dimensional representation of 3^(1+12):6.Suz:2 over GF(3) (3.4): the
# Leech lattice modulo 3, and the 14-dimensional module of lifting.gi that is
# built on the lattice modulo theta. The record has the generators C, D and E;
# `leech` and `symplectic`, the matrices of C and D in dimensions 24 and 12; the
# form on the latter; the vector of E; and omega in dimension 24.
_Characters@.ThreeBRepresentation := _Base@.Cached(function()
  local integral, result, zero, join;
  integral := _Lattices@.SixSuzukiGenerators();
  result := rec(omega := ImmutableMatrix(3, integral.omega * Z(3) ^ 0),
    leech := List([integral.C, integral.D],
                  mat -> ImmutableMatrix(3, mat * Z(3) ^ 0)));
  result.symplectic := List(result.leech,
    mat -> ImmutableMatrix(3, mat{[1 .. 12]}{[1 .. 12]}));
  result.form := _Characters@.InvariantSymplecticForm(result.symplectic,
                                                      3).form;
  result.vector := CallFuncList(_Characters@.UnitaryFixedVector,
                                result.symplectic);
  zero := Zero(result.vector);
  join := {large, small, v} -> ImmutableMatrix(3, DirectSumMat(large,
    _Characters@.ExtraspecialMatrix(result.form, small, v, zero[1])));
  result.C := join(result.leech[1], result.symplectic[1], zero);
  result.D := join(result.leech[2], result.symplectic[2], zero);
  result.E := join(One(result.omega), One(result.form), result.vector);
  return result;
end);
