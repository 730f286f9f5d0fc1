# Elements of 3^(1+12).2.Suz:2 in the compact form of 5.3, with the components
#   outer        whether the element acts semilinearly on the tensor product;
#   small, large matrices of sizes 90 and 729 over GF(4), which map a 729 x 90
#                matrix X to large^T * X * small, after conjugating X if outer;
#   permutation  of the 3 * 32760 non-zero entries of the monomial part, where
#                w^i at the point k is 3k - 2 + i;
#   residual     a matrix of size 142 over GF(2).

_ThreeLocal@.Parts := ["small", "large", "permutation", "residual"];

_ThreeLocal@.CompactType := NewType(NewFamily("ThreeLocalCompactFamily"),
  _ThreeLocal@.IsCompact and IsComponentObjectRep);

_ThreeLocal@.Compact := function(outer, small, large, permutation,
                                 residual)
  return Objectify(_ThreeLocal@.CompactType, rec(outer := outer,
    small := small, large := large, permutation := permutation,
    residual := residual));
end;

_ThreeLocal@.Twisted := function(mat, outer)
  if outer then
    return _Matrices@.Frobenius(mat, 1);
  fi;
  return mat;
end;

InstallMethod(\*, "for compact elements of 3^(1+12).2.Suz:2", IsIdenticalObj,
[_ThreeLocal@.IsCompact, _ThreeLocal@.IsCompact],
{g, h} -> _ThreeLocal@.Compact(g!.outer <> h!.outer,
  _ThreeLocal@.Twisted(g!.small, h!.outer) * h!.small,
  _ThreeLocal@.Twisted(g!.large, h!.outer) * h!.large,
  g!.permutation * h!.permutation, g!.residual * h!.residual));

# The large matrix is unitary. Long words repeat their factors, so they share
# the stored inverses.
InstallMethod(InverseOp, "for a compact element of 3^(1+12).2.Suz:2",
[_ThreeLocal@.IsCompact],
function(g)
  if not IsBound(g!.inverse) then
    g!.inverse := _ThreeLocal@.Compact(g!.outer,
      _ThreeLocal@.Twisted(g!.small ^ -1, g!.outer),
      _ThreeLocal@.Twisted(TransposedMat(g!.large), not g!.outer),
      g!.permutation ^ -1, g!.residual ^ -1);
    g!.inverse!.inverse := g;
  fi;
  return g!.inverse;
end);

InstallMethod(OneOp, "for a compact element of 3^(1+12).2.Suz:2",
[_ThreeLocal@.IsCompact],
g -> _ThreeLocal@.Compact(false, One(g!.small), One(g!.large), (),
                          One(g!.residual)));

# A scalar can pass from one factor of the tensor product to the other.
InstallMethod(IsOne, "for a compact element of 3^(1+12).2.Suz:2",
[_ThreeLocal@.IsCompact],
g -> not g!.outer and IsOne(g!.permutation) and IsOne(g!.residual)
     and IsOne(g!.large[1, 1] * g!.small) and IsOne(g!.small[1, 1] * g!.large));

# The form in which the kernel applies the element to vectors.
_ThreeLocal@.Plan := function(g)
  if not IsBound(g!.plan) then
    g!.plan := _MonsterKernel.ThreeLocalPlan(g!.outer, g!.small, g!.large,
                                             g!.permutation, g!.residual);
  fi;
  return g!.plan;
end;

# A linear or semilinear map over GF(4) as a matrix over GF(2), in which the
# entry a + b w has the neighbouring coordinates a and b.
_ThreeLocal@.OverTwo := function(mat, outer)
  local P, n, interleaved, imageOfW;
  P := _Matrices@;
  n := NrRows(mat);
  interleaved := Concatenation(List([1 .. n], i -> [i, n + i]));
  imageOfW := Z(4) ^ (1 + Number([outer], IdFunc));
  mat := P.Rows(P.Stack([mat, imageOfW * mat]), interleaved);
  return P.Columns(P.Augment(P.Coefficients(mat)), interleaved);
end;
