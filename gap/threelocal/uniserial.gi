# The uniserial module over GF(4) for 6.Suz:2 with the factors 12, 66, 12 (4.2).
#
# It is a lattice in 78 + 12, taken modulo 2. If g maps the complex Leech
# lattice by x -> x g, let it map symmetric matrices by s -> h^T s h, where h is
# the conjugate of g. Modulo 2, squaring is conjugation, so the diagonal of s is
# mapped as x is. The lattice consists of the pairs (s, x) in which x is
# congruent to that diagonal, with the entries of s and (x - diagonal) / 2 as
# coordinates. The basis is rational, so outer elements need no other formula.

# An element of Z[w] modulo 2.
_ThreeLocal@.Residue := function(x)
  local b;
  b := (x - ComplexConjugate(x)) / (E(3) - E(3) ^ 2);
  return (x - b * E(3)) * Z(2) + b * Z(4);
end;

# The matrix over GF(4), for a matrix g over Z[w].
_ThreeLocal@.UniserialMatrix := function(g)
  local h, pairs, rows;
  h := ComplexConjugate(g);
  pairs := UnorderedTuples([1 .. 12], 2);
  rows := List(pairs, function(pair)
    local s, x;
    s := TransposedMat([h[pair[1]]]) * [h[pair[2]]];
    x := g[pair[1]];
    if pair[1] <> pair[2] then
      s := s + TransposedMat(s);
      x := 0 * x;
    fi;
    return Concatenation(List(pairs, ij -> s[ij[1]][ij[2]]),
                         (x - DiagonalOfMat(s)) / 2);
  end);
  Append(rows, List(g, x -> Concatenation(List(pairs, pair -> 0), x)));
  return PackedMatrix(GF(4),
    List(rows, row -> List(row, _ThreeLocal@.Residue)));
end;

# A basis of common eigenvectors for commuting matrices of order 3.
_ThreeLocal@.Eigenbasis := function(mats)
  local spaces, mat;
  spaces := [One(mats[1])];
  for mat in mats do
    spaces := Filtered(ListX(spaces, Z(4) * [Z(4) ^ 0, Z(4), Z(4) ^ 2],
        {space, value} -> NullspaceMat(space * mat - value * space) * space),
      space -> NrRows(space) > 0);
  od;
  return _Matrices@.Stack(spaces);
end;
