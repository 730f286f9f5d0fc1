# The subgroup N = 2^(2+10+20):M22 of C, and the element t of order 3 that
# normalises it (Parker and Wilson, sections 7 to 9). The constituents of N lie
# on the coordinates in the order 1024a, 1024b, 1024c, 1232, 22a + 22b, 22c, 1.
# All of this is computed over the integers, once for all fields.

# The action of monomial elements on an invariant range of coordinates.
_BabyMonster@.Restricted := {gens, range} -> List(gens, g -> rec(
  permutation := PermList(OnTuples(range, g.permutation) - range[1] + 1),
  entries := g.entries{range}));

# The element of 2^(1+22) for a lattice vector.
_BabyMonster@.OfVector := v -> _BabyMonster@.Monomial(_BabyMonster@.Describe(
  [[1 .. 24]],
  IntVecFFE(_Lattices@.InSpace([v])[1]) * List([0 .. 21], i -> 2 ^ i)));

# Generators k1, k2, x, y of N, and a group <ambiguity> of order 8.
#
# The stabiliser 2^10:M22 of the first vectors of 1024a and 1024c is what t will
# centralise. It holds k1 and k2, which map to generators of M22. The first of
# these has order 7 and fixes one octad. Modulo <ambiguity>, the centraliser of
# an element of order 7 in 2^(2+10+20) is a four-group: x is its element that is
# diagonal on 1024c, and y the one that is diagonal on 1024a.
_BabyMonster@.FourGroupCentraliser := _Base@.Cached(function()
  local Baby, Con, frame, k, seven, octad, fixed, x, y, ambiguity, minus, g;
  Baby := _BabyMonster@;
  Con := _Constructions@;
  frame := Baby.OfVector(_Lattices@.Vector([8]));
  k := List(Baby.Data().M22, function(images)
    g := Baby.Monomial(Baby.Describe([images], 0));
    return Con.Multiply(g, Con.Power(frame, (1 - g.entries[2049]) / 2));
  end);
  seven := PermList(Baby.Data().M22[1]);
  octad := First(_Lattices@.Octads(), o -> o[1] > 2 and OnSets(o, seven) = o);
  fixed := First(octad, i -> i ^ seven = i);
  x := Baby.OfVector(2 * Sum(IdentityMat(24){octad}));
  y := Baby.Monomial(Baby.Describe([_Lattices@.SignChange(octad)], 0));
  y := Con.Power(Con.Multiply(y, k[1]), 7);
  minus := rec(permutation := (), entries := Concatenation(
    ListWithIdenticalEntries(2048, -1), ListWithIdenticalEntries(2323, 1)));
  ambiguity := [Con.Power(minus, 0)];
  for g in [minus, frame,
            Baby.OfVector(4 * Sum(IdentityMat(24){[1, fixed]}))] do
    Append(ambiguity, List(ambiguity, h -> Con.Multiply(h, g)));
  od;
  return rec(generators := [k[1], k[2], x, y], ambiguity := ambiguity);
end);

# The monomial element t or -t, whichever has order 3, or fail.
_BabyMonster@.OfOrderThree := function(t)
  local cube;
  cube := _Constructions@.Power(t, 3);
  if cube.permutation <> () or Length(Set(cube.entries)) > 1 then
    return fail;
  fi;
  return rec(permutation := t.permutation,
             entries := cube.entries[1] * t.entries);
end;

# The images of k1, k2, x, y under an automorphism of order 3, and an element
# that induces it on the first 3072 coordinates. The images of x and y are y and
# x y, up to the ambiguity.
_BabyMonster@.Automorphism := function(N)
  local Baby, gens, source, coset, y, z, images, target, t;
  Baby := _BabyMonster@;
  gens := N.generators;
  source := Baby.Restricted(gens, [1 .. 3072]);
  coset := g -> List(N.ambiguity, h -> _Constructions@.Multiply(g, h));
  for y in coset(gens[4]) do
    for z in coset(_Constructions@.Multiply(gens[3], gens[4])) do
      images := [gens[1], gens[2], y, z];
      target := Baby.Restricted(images, [1 .. 3072]);
      if _Constructions@.MatchOrbits(source, target, 2049, 1) <> fail then
        t := _Constructions@.MonomialIsomorphism(source, target);
        if t <> fail and Baby.OfOrderThree(t) <> fail then
          return rec(images := images, element := Baby.OfOrderThree(t));
        fi;
      fi;
    od;
  od;
  _Base@.Ensure(false, "there is a triality");
end;

# The rows are a basis of 22a + 22b + 22c in which N is monomial.
_BabyMonster@.SmallBasis := function()
  local unit;
  unit := IdentityMat(66);
  return Concatenation(unit{[1 .. 22]} + unit{[44, 43 .. 23]},
                       unit{[1 .. 22]} - unit{[44, 43 .. 23]},
                       unit{[45 .. 66]});
end;

# One element of order 3 for the automorphism, on the three parts 3072, 1232 and
# 66. On the 1232 each row has sixteen entries 1/4 or -1/4, so it is enough to
# know it over GF(3).
_BabyMonster@.TrialityParts := _Base@.Cached(function()
  local Baby, N, automorphism, pair, matrices, middle, basis, small;
  Baby := _BabyMonster@;
  Info(InfoMonster, 1, "Baby Monster: adjoining an element of order 3 to ",
       "2^(2+10+20):M22");
  N := Baby.FourGroupCentraliser();
  automorphism := Baby.Automorphism(N);
  pair := [N.generators, automorphism.images];
  matrices := range -> List(pair,
    gens -> MonomialMatrices(Baby.Restricted(gens, range), GF(3)));
  middle := CallFuncList(AdjoinAutomorphism, matrices([3073 .. 4304]));
  basis := PackedMatrix(GF(3), Baby.SmallBasis() * One(GF(3)));
  small := CallFuncList(AdjoinAutomorphism, List(matrices([4305 .. 4370]),
    gens -> List(_MeatAxe@.InBasis(gens, basis), Baby.SignedPermutation)));
  return rec(large := automorphism.element, small := Baby.OfOrderThree(small),
             middle := middle ^ 4);  # middle^3 is the sign that is in the way
end);

# A function from a case [alpha, beta] to a block element over <F>: the element
# above, conjugated by the scalars alpha on 1024b and beta on 22b. These are all
# candidates for t, up to cube roots of unity and matrices that centralise C.
_BabyMonster@.Candidates := function(F)
  local parts, scaled, numbers, middle, basis;
  parts := _BabyMonster@.TrialityParts();
  scaled := function(t, scalar)
    local third, diagonal;
    third := ListWithIdenticalEntries(Length(t.entries) / 3, 1);
    diagonal := Concatenation(third, scalar * third, third);
    return rec(permutation := t.permutation, entries := List(
      [1 .. Length(diagonal)],
      i -> t.entries[i] * diagonal[i ^ t.permutation] / diagonal[i]));
  end;
  numbers := [0, 1 / 4, -1 / 4] mod Size(F);
  middle := _Matrices@.FromNumbers(F, 1232, 1232,
    numbers{_Matrices@.Numbers(parts.middle) + 1});
  basis := PackedMatrix(F, _BabyMonster@.SmallBasis() * One(F));
  return case -> [scaled(parts.large, case[1]), middle,
    basis ^ -1 * MonomialMatrices([scaled(parts.small, case[2])], F)[1] * basis,
    IdentityMatrix(IsPackedMatrixRep, F, 1)];
end;

# A divisor of the order of the product of <mats>, almost always that order, or
# fail if the order exceeds <limit>.
_BabyMonster@.Period := {mats, limit} -> _Groups@.VectorPeriod(
  _Groups@.GenericVector(mats[1]), mats, limit);

_BabyMonster@.LargestOrder := 70;

# The cases over GF(3) or GF(5) in which c t, for a generator c of C, does not
# show an order too large for the Baby Monster. They come in pairs that generate
# one group, since conjugation by a central involution of N negates alpha.
_BabyMonster@.SurvivingCases := function(q)
  local Baby, F, candidate, c, scalars, cases;
  Baby := _BabyMonster@;
  F := GF(q);
  candidate := Baby.Candidates(F);
  c := Baby.Element(Baby.Data().Co2[2], F);
  scalars := [1, -1, 2, -2]{[1 .. q - 1]};
  cases := ListX(scalars, scalars, {alpha, beta} -> [alpha, beta]);
  Info(InfoMonster, 1, "Baby Monster: testing ", Length(cases),
       " cases over ", F);
  return Filtered(cases, case -> fail <> Baby.Period(
    [Baby.Times(c, Baby.Matrix(candidate(case), F))], Baby.LargestOrder));
end;

_BabyMonster@.Cases := _Base@.Cached(_BabyMonster@.SurvivingCases);

# Over Z[1/2] the element t is orthogonal, so alpha and beta are signs. GF(3)
# therefore decides the case for all larger fields.
_BabyMonster@.Triality := function(F)
  if Size(F) = 5 then
    return _BabyMonster@.Candidates(F)(_BabyMonster@.Cases(5)[1]);
  fi;
  return _BabyMonster@.Candidates(F)(_BabyMonster@.Cases(3)[1]);
end;
