# The 142-dimensional module over GF(2) for Suz:2 (1.2): the Hermitian matrices
# on the complex Leech lattice modulo 2, less a trivial factor at each end.

# The matrices of C and D, given theirs over Z[w].
_ThreeLocal@.ResidualMatrices := function(lattice)
  local P, gens, adjoint, basis, trivial;
  P := _Matrices@;
  gens := ListN(lattice, [true, false], function(g, outer)
    g := PackedMatrix(GF(4), List(g, row -> List(row, _ThreeLocal@.Residue)));
    return _ThreeLocal@.OverTwo(KroneckerProduct(P.Frobenius(g, 1), g), outer);
  end);
  adjoint := _ThreeLocal@.OverTwo(P.FromImages(GF(4),
    ListX([1 .. 12], [0 .. 11], {i, j} -> 12 * j + i), 144), true);
  gens := SubmoduleAction(gens, NullspaceMat(adjoint - One(adjoint)));
  basis := P.Echelon(P.Stack(List(gens, g -> g - One(g)))).basis;
  gens := SubmoduleAction(gens, basis);
  trivial := NullspaceMat(P.Augment(List(gens, g -> g - One(g))));
  return QuotientModuleAction(gens, trivial);
end;
