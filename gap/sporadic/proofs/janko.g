# J4 in dimension 112 over GF(2), from U3(11):2 and 11^(1+2):(5 x 2S4). They
# meet in the Borel subgroup 11^(1+2):(5 x SD16) of the first, whose subgroup
# M = 11^(1+2):(5 x Q8) is normal in the second.
#
# On the two dimensions that 11^(1+2) fixes, 2S4 acts as S3. So M fixes a
# vector, and the module or its dual lies in the permutation module on the 2664
# cosets of M, which are the isotropic vectors modulo square scalars.

# U3(11):2 on these cosets, and M, which fixes the first.
_Proofs@.UnitaryGroup := function()
  local U, z, canonical, points, act, gens, frobenius, scalar, H, M;
  U := SU(3, 11);
  z := Z(121);
  canonical := function(v)
    local log;
    log := LogFFE(v[PositionNonZero(v)], z);
    return v / z ^ (log - log mod 2);
  end;
  act := {v, g} -> canonical(v * g);
  points := Set(Orbit(U, [1, 0, 0] * z ^ 0, act));
  gens := List(GeneratorsOfGroup(U), g -> Permutation(g, points, act));
  frobenius := {v, c} -> canonical(c * List(v, x -> x ^ 11));
  for scalar in [1, z] do
    H := Group(Concatenation(gens, [Permutation(scalar, points, frobenius)]));
    SetSize(H, 2 * Size(U) / 3);
    M := Stabilizer(H, 1);
    if IsQuaternionGroup(SylowSubgroup(M, 2)) then
      return rec(H := H, M := M);
    fi;
  od;
  ErrorNoReturn("no point stabiliser has a quaternion Sylow subgroup");
end;

_Proofs@.J4 := function()
  local P, F, groups, degree, module, orbits, sums, subset, space, matrix, iso,
        alpha, gens, images, known;
  P := _Matrices@;
  F := GF(2);
  groups := _Proofs@.UnitaryGroup();
  degree := NrMovedPoints(groups.H);
  module := ModuleOfPermutations(groups.H, F);
  orbits := Orbits(PCore(groups.M, 11), [1 .. degree]);
  sums := List(orbits,
               orbit -> Sum(RowsOfMatrix(P.FromImages(F, orbit, degree))));
  space := First(List(Difference(Combinations(sums), [[]]),
                      subset -> P.Spin(P.RowMatrix(Sum(subset)), module)),
                 space -> Length(space.pivots) = 112);
  matrix := g -> P.Columns(space.basis, OnTuples(space.pivots, g ^ -1));

  iso := IsomorphismPcGroup(groups.M);
  repeat
    alpha := Random(AutomorphismGroup(Image(iso)));
  until Order(alpha) mod 3 = 0;
  gens := SmallGeneratingSet(Image(iso));
  images := List(gens, g -> matrix(PreImagesRepresentative(iso, g ^ alpha)));
  gens := List(gens, g -> matrix(PreImagesRepresentative(iso, g)));
  known := List(GeneratorsOfGroup(groups.H), matrix);
  return _Proofs@.FirstIsomorphism(gens, images, function(t)
    if _Proofs@.LooksLike("J4", Concatenation(known, [t])) then
      return Concatenation(known, [t]);
    fi;
    return fail;
  end);
end;
