# Ly in dimension 111 over GF(5), from 2.A11 and 3^5:(2 x M11), which meet in 2
# x M11. The module is 55 + 56 for the first, as the central involution acts by
# 1 and -1. For the second it is 1 + 110, with the 110 characters of one orbit
# of M11 on the dual of 3^5.

# Lifts of even permutations of 11 points to the spin module of dimension 32,
# where the transposition (i, j) is a multiple of e_i - e_j in a Clifford
# algebra.
_Proofs@.SpinMatrices := function(perms)
  local pauli, e, k;
  pauli := List([[[0, 1], [1, 0]], [[0, 2], [3, 0]], [[1, 0], [0, 4]]],
                rows -> PackedMatrix(GF(5), rows));
  e := [PackedMatrix(GF(5), [[1]])];
  for k in [1 .. 5] do
    e := Concatenation(List(e, x -> KroneckerProduct(x, pauli[3])),
      List(pauli{[1, 2]}, x -> KroneckerProduct(One(e[1]), x)));
  od;
  return List(perms, function(g)
    local vectors, i;
    vectors := [];
    while g <> () do
      i := SmallestMovedPoint(g);
      Add(vectors, e[i] - e[i ^ g]);
      g := (i, i ^ g) * g;
    od;
    return Product(vectors, IdFunc, One(e[1])) / 2 ^ (Length(vectors) / 2);
  end);
end;

# Modules for two generators of M11 of odd order, the central involution and the
# lift of a 3-cycle.
_Proofs@.AlternatingModules := function(mathieu)
  local A, F, perms, spin, natural, sets, plus;
  A := _Proofs@;
  F := GF(5);
  perms := Concatenation(mathieu, [(), (1, 2, 3)]);
  spin := ListN(A.SpinMatrices(perms), perms, {x, g} -> x ^ (Order(g) + 1));
  spin[3] := -spin[3];
  natural := A.Factors(ModuleOfPermutations(perms, F), 10)[1];
  sets := Combinations([1 .. 11], 4);
  plus := A.Factors(ModuleOfPermutations(
    List(perms, g -> Permutation(g, sets, OnSets)), F), 55)[1];
  return List(A.Factors(ModuleTensorProduct(spin, natural), 56),
              minus -> ModuleDirectSum(plus, minus));
end;

# Modules for the same three elements and one of 3^5. Each of the 55 pairs of
# inverse characters has a vector in either eigenspace of the involution, and
# the stabiliser of a pair may act on them by any character of order at most 2.
_Proofs@.AffineModules := function(mathieu)
  local F, M, ternary, orbit, act, pairs, K, cosets, monomial, rotation, signs;
  F := GF(5);
  M := Group(mathieu);
  act := FactorCosetAction(M, First(MaximalSubgroupClassReps(M),
                                    H -> Index(M, H) = 12));
  for ternary in _Proofs@.Factors(ModuleOfPermutations(List(mathieu, g ->
                                                       g ^ act), GF(3)), 5) do
    ternary := List(ternary, CompressedMatrix);
    orbit := First(Orbits(Group(ternary), AsList(GF(3) ^ 5)),
                   orbit -> Length(orbit) = 110);
    if orbit <> fail then
      act := GroupHomomorphismByImages(M, Group(ternary), mathieu, ternary);
      break;
    fi;
  od;
  K := Stabilizer(M, NormedRowVector(orbit[1]), {v, g} -> OnLines(v, g ^ act));
  cosets := RightTransversal(M, K);
  monomial := {g, character} -> PackedMatrix(F, List(cosets, function(r)
    local row, j;
    row := ListWithIdenticalEntries(55, 0);
    j := PositionCanonical(cosets, r * g);
    row[j] := character(r * g / cosets[j]);
    return row;
  end));
  # The cube roots of 1 are 2 + s and 2 - s, where s^2 = 3.
  pairs := List(cosets, r -> Int((orbit[1] * r ^ act)[1]) + 1);
  rotation := List([[1, 2, 2], [0, 1, -1]],
                   values -> PackedMatrix(F, DiagonalMat(values{pairs})));
  rotation := _Matrices@.Stack([_Matrices@.Augment(rotation),
    _Matrices@.Augment([3 * rotation[2], rotation[1]])]);
  signs := k -> (-1) ^ Position([orbit[1], -orbit[1]],
                                orbit[1] * k ^ act);
  return List(LinearCharacters(K), function(lambda)
    local module;
    module := ModuleDirectSum(List(mathieu, g -> monomial(g, k -> k ^ lambda)),
      List(mathieu, g -> monomial(g, k -> -signs(k) * k ^ lambda)));
    module[3] := PackedMatrix(F, DiagonalMat(
      List([0 .. 109], i -> (-1) ^ QuoInt(i, 55))));
    module[4] := rotation;
    return ModuleDirectSum(module,
      List([1, 1, -1, 1], x -> PackedMatrix(F, [[x]])));
  end);
end;

_Proofs@.Ly := function()
  local A, M, mathieu, affine, first, second, gens;
  A := _Proofs@;
  M := MathieuGroup(11);
  repeat
    mathieu := [Random(M), Random(M)];
  until List(mathieu, Order) = [3, 11] and Size(Group(mathieu)) = Size(M);
  affine := A.AffineModules(mathieu);
  for first in A.AlternatingModules(mathieu) do
    for second in affine do
      gens := A.FirstIsomorphism(first{[1 .. 3]}, second{[1 .. 3]}, function(t)
        local gens;
        gens := Concatenation(first, [t * second[4] / t]);
        if A.LooksLike("Ly", gens) then
          return gens;
        fi;
        return fail;
      end);
      if gens <> fail then
        return gens;
      fi;
    od;
  od;
  ErrorNoReturn("no amalgam is Ly");
end;
