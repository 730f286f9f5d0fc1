# The semilinear-monomial module on 32760 points (4.3).
#
# The group acts on the pairs (v, z) in 3^(1+12), where v is a minimal vector of
# the complex Leech lattice modulo theta. Up to sign there are 3 * 32760 of
# them. A point is v up to sign, and z stands for its entry w^z.

# The permutations for C, D and E, as compact.gi numbers the entries.
_ThreeLocal@.MonomialPermutations := function(matrices)
  local points;
  points := Set(_Groups@.Orbit(matrices.symplectic,
    ImmutableVector(3, NormedRowVector(matrices.vector)), OnLines, 32760,
    v -> NumberFFVector(v, 3)).points);
  return List([matrices.C, matrices.D, matrices.E], function(g)
    local linear, shifts, multiplier;
    linear := ImmutableMatrix(3, g{[26 .. 37]}{[26 .. 37]});
    shifts := ImmutableVector(3, g{[26 .. 37]}[38]);
    multiplier := IntFFE(g[38][38]);
    return PermList(Concatenation(List(points, function(v)
      local image, sign;
      image := v * linear;
      sign := image[PositionNonZero(image)];
      return 3 * PositionSorted(points, sign * image) - 2
        + IntFFE(sign) * (multiplier * [0, 1, 2] + IntFFE(v * shifts)) mod 3;
    end)));
  end);
end;
