# The 729-dimensional module over GF(4) for 3^(1+12):2.Suz:2 (4.1).

# A symplectic basis of GF(3)^12 whose first vector, and the span of whose first
# six, are invariant under 3^5:M11. In the module that it defines, the subgroup
# <F, ..., K> is monomial (6.1). `matrices` is ThreeBRepresentation().
_ThreeLocal@.SymplecticBasis := function(matrices)
  local words, gens, one, fixed, first, second;
  words := _Characters@.ThreeLocalWords(matrices.C, matrices.D, matrices.E);
  gens := List([words.H, words.I, words.J], g -> g{[26 .. 37]}{[26 .. 37]});
  one := One(gens[1]);
  fixed := NullspaceMat(
    TransposedMat(Concatenation(List(gens, g -> TransposedMat(g - one)))));
  first := Comm(words.J, words.K ^ (words.H * words.I))[25]{[26 .. 37]};
  first := CompressedMatrix(SpinSubmodule(gens, [first]));
  first := SemiEchelonMat(Concatenation(fixed, first)).vectors;
  second := List(IdentityMat(6, GF(3)),
    unit -> SolutionMat(TransposedMat(first * matrices.form), unit));
  second := second - second * matrices.form * TransposedMat(second) / 2 * first;
  return Concatenation(first, second);
end;

# The matrices of C, D and E. The field automorphism inverts the diagonal
# elements of 3^(1+12) and fixes the shifts, so it negates the form as C does.
_ThreeLocal@.WeilMatrices := function(matrices)
  local basis, gens, conjugation, module;
  basis := _ThreeLocal@.SymplecticBasis(matrices);
  gens := List(matrices.symplectic, g -> basis * g / basis);
  conjugation := DiagonalMat(List([1 .. 12], i -> SignInt(2 * i - 13)))
                 * Z(3) ^ 0;
  module := ExtraspecialRepresentation(3, 6, GF(4));
  return Concatenation(
    ExtraspecialLift(module, [conjugation * gens[1], gens[2]]),
    ExtraspecialMatrices(module, [matrices.vector / basis]));
end;
