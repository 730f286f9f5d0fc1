# The complex Leech lattice and generators of its automorphism group.
#
# Let w = E(3) and theta = w - w^2. As in Conway and Sloane, Sphere Packings,
# Lattices and Groups, chapter 10, the lattice consists of the x in Z[w]^12 for
# which, with some integer m, all entries are m modulo theta, (x - m) / theta is
# a word of the ternary Golay code modulo theta, and the sum of the entries is
# -3m modulo 3 theta. Its minimal norm is 18.

# Words of weight 12 that span the Golay code, which contains the all-one word.
# The positions are 0, ..., 10 and infinity.
_Lattices@.TernaryGolayWords := function()
  local signs;
  signs := Concatenation([-1], List([1 .. 10], t -> -Legendre(t, 11)));
  return Concatenation([ListWithIdenticalEntries(12, 1)], List([0 .. 10],
    i -> Concatenation(List([0 .. 10], t -> signs[(t - i) mod 11 + 1]), [1])));
end;

# A basis b_1, ..., b_12 over Z[w], as the rows of a matrix.
_Lattices@.ComplexLeechBasis := function()
  local theta, unit, shortened, free;
  theta := E(3) - E(3) ^ 2;
  unit := IdentityMat(12);
  shortened := SemiEchelonMat(
    Z(3) ^ 0 * List(_Lattices@.TernaryGolayWords(), word -> word - word[12]));
  free := Positions(shortened.heads{[1 .. 11]}, 0);
  return Concatenation([3 * theta * unit[free[1]]],
    List(free{[2 .. 6]}, i -> 3 * (unit[i] - unit[free[1]])),
    theta * List(shortened.vectors, IntVecFFE), [1 + 3 * unit[1]]);
end;

# Unitary matrices that generate 6.Suz. Three are monomial. The last is a scalar
# times a reflection of order 3 on each of four triples of positions, any two of
# which support a word of the code.
_Lattices@.ComplexLeechAutomorphisms := function()
  local w, affine, blocks, block;
  w := E(3);
  affine := {a, b} -> PermutationMat(
    PermList(List([0 .. 10], t -> (a * t + b) mod 11 + 1)), 12);
  blocks := NullMat(12, 12);
  for block in [[[1, 2, 3], 1, w], [[4, 6, 11], w, w],
                [[5, 8, 12], 1, w ^ 2], [[7, 9, 10], 1, w ^ 2]] do
    blocks{block[1]}{block[1]} :=
      block[2] * (IdentityMat(3) + (block[3] - 1) / 3);
  od;
  return [-affine(1, 1), affine(3, 0),
          DiagonalMat(List(_Lattices@.TernaryGolayWords()[2], x -> w ^ x)),
          blocks];
end;

# The 24 x 24 integer matrix of a real-linear map of the lattice, a function on
# vectors, in the basis b_1, ..., b_12, (w - 1) b_1, ..., (w - 1) b_12. Modulo 3
# the second half spans theta times the lattice.
_Lattices@.RealLeechMatrix := function(map)
  local basis, inverse;
  basis := _Lattices@.ComplexLeechBasis();
  inverse := basis ^ -1;
  return List(Concatenation(basis, (E(3) - 1) * basis), function(vector)
    local entries, second;
    entries := map(vector) * inverse;
    second := (entries - ComplexConjugate(entries)) / (E(3) - E(3) ^ 2);
    return Concatenation(entries - (E(3) - 1) * second, second);
  end);
end;

# The 12 x 12 matrix over Z[w], in the basis b_1, ..., b_12, of a complex-linear
# map with the given real matrix.
_Lattices@.ComplexLeechMatrix := mat ->
  mat{[1 .. 12]}{[1 .. 12]} + (E(3) - 1) * mat{[1 .. 12]}{[13 .. 24]};
