# The matrices of HN and Th in characteristic 2.
#
# Both are reductions of a lattice, which a module in odd characteristic reveals
# through the inner products of the images of one vector.

# The vector that a subgroup A12 of HN fixes in dimension 133. An element of
# order 11 and an involution of 2A lie in a common A12 about once in 30 times.
# No other maximal subgroup has elements of orders 11 and 35.
_Proofs@.FixedByA12 := function(gens)
  local G, a, t, fixed, H;
  G := Group(gens);
  a := _Groups@.RandomOfOrder(G, 11);
  while true do
    t := gens[1] ^ PseudoRandom(G);
    fixed := NullspaceMat(a - a ^ 0);
    fixed := NullspaceMat(fixed * (t - t ^ 0)) * fixed;
    H := Group(a, t);
    if NrRows(fixed) = 1
        and ForAny([1 .. 100], i -> Order(PseudoRandom(H)) = 35) then
      return fixed;
    fi;
  od;
end;

# The action on the orbit, of known <length>, of the row of the matrix <v>.
_Proofs@.ActionOnVectors := function(gens, v, length)
  local orbit;
  orbit := _Groups@.Orbit(gens, v[1], OnRight, length,
                          _MonsterKernel.PackedHash);
  Assert(0, Length(orbit.points) = length);
  return orbit.permutations;
end;

# The action on the cosets of A12 has rank 12, and a constituent 133 = 132 + 1.
_Proofs@.HaradaModulo2 := function()
  local gens;
  gens := SporadicRepresentation("HN", 133, 5);
  gens := _Proofs@.ActionOnVectors(gens, _Proofs@.FixedByA12(gens), 1140000);
  return _Proofs@.Factor(132, _Proofs@.Constituent(gens, 12, 133, 4));
end;

# A projection of rank 1 in the rational group algebra of Th, in dimension 248.
# On the fixed space of an involution, the normal subgroup 2^(1+8) of its
# centraliser 2^(1+8).A9 has 120 distinct signs. That subgroup holds the seventh
# powers of the elements of order 28.
_Proofs@.RankOneProjection := function(gens)
  local G, q, C, projection, half;
  G := Group(gens);
  q := _Groups@.RandomOfOrder(G, 28) ^ 7;
  C := BrayCentralizer(G, q ^ 2);
  half := One(BaseDomain(q)) / 2;
  projection := (q ^ 0 + q ^ 2) * half;
  while RankMat(projection) > 1 do
    q := q ^ PseudoRandom(C);
    projection := First([projection + projection * q,
                         projection - projection * q], m -> not IsZero(m))
                  * half;
  od;
  return projection;
end;

# For v in the image of the projection, the numbers (vg, vh) / (v, v) are
# fractions in [-1, 1] with a small denominator, so their residues determine
# them. The numerators are inner products in the Thompson-Smith lattice.
_Proofs@.ThompsonModulo2 := function()
  local p, gens, G, projection, i, Images, rows, columns, blocks, residues,
        Numerator, norm;
  p := 251;
  gens := _BabyMonster@.SplitThompson(p)[1];
  G := Group(gens);
  projection := _Proofs@.RankOneProjection(gens);
  i := First([1 .. 248], i -> not IsZero(projection[i, i]));
  Images := {m, Act} -> _Matrices@.Stack(List([1 .. 288],
    k -> _Matrices@.Rows(m, [i]) * Act(PseudoRandom(G))));
  rows := Images(projection / projection[i, i], IdFunc);
  columns := TransposedMat(Images(TransposedMat(projection), TransposedMat));
  blocks := List(Concatenation([One(G)], gens),
                 g -> _Matrices@.Numbers(rows * g * columns));
  residues := Union(blocks);
  Numerator := {x, n} -> (x * n + n) mod p - n;
  norm := First([1 .. QuoInt(p, 4)],
                n -> ForAll(residues, x -> Numerator(x, n) <= n));
  Info(InfoMonster, 2, "the vector has norm ", norm);
  return _Proofs@.ActionOnRows(List(blocks, block -> _Matrices@.FromNumbers(
    GF(2), 288, 288, List(block, x -> Numerator(x, norm) mod 2))));
end;

_Proofs@.AddJob("binary", rec(
  HN := {} -> _Proofs@.WriteMatrices("HN", _Proofs@.HaradaModulo2()),
  Th := {} -> _Proofs@.WriteMatrices("Th", _Proofs@.ThompsonModulo2())));
