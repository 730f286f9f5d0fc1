gap> START_TEST("groups.tst");
gap> ReadPackage("Monster", "tst/sporadic.g");;
gap> T := _MonsterTests.Sporadic;;

# Coset enumeration against GAP's, also where relators are traced sparsely
gap> Cosets := _Groups@Monster.EnumerateCosets;;
gap> F := FreeGroup(2);;
gap> ForAll([["a^2", "b^3", "(ab)^7", "[a, b]^8"], ["a^8", "b^7", "(ab)^2",
>     "(a^-1b)^3"], ["a^ba^-2", "b^ab^-2"], ["a^6", "b^2", "[a, b]"]],
>   relators -> ForAll([1, 5], stride -> Maximum(1, LargestMovedPoint(
>     Cosets(rec(letters := "ab", involutions := "", relators := relators,
>                subgroup := [], stride := stride), 10 ^ 6)))
>     = Size(F / _Groups@Monster.WordValues("ab", [F.1, F.2], relators))));
true
gap> Size(Group(Cosets(rec(letters := "abcdef", involutions := "abcdef",
>   coxeter := ["a3b3c3d3e", "c3f"], relators := [],
>   subgroup := ["a", "b", "c", "d", "f"]), 1000)));
51840
gap> Cosets(rec(letters := "ab", involutions := "a", relators := ["b^3"],
>               subgroup := []), 10000);
fail

# The sizes are right, and not merely set.
gap> Filtered(T.small, name -> Size(SporadicGroup(name)) <> SizeStabChain(
>      StabChain(Group(T.Gens(name)), rec(random := 900))));
[  ]
gap> Filtered(["J3", "J3.2", "Ru", "Fi22", "Fi22.2", "Fi23", "Co1", "HN",
>      "HN.2"],
>      name -> not IsSporadicStandardGenerators(name, SporadicGroup(name)));
[  ]
gap> List(["M12", "M12.2"], name -> IsSimpleGroup(SporadicGroup(name)));
[ true, false ]

# The manual's representations, although others are as small
gap> List(["HN", "Th"], name -> [NrRows(T.Gens(name)[1]),
>                                BaseDomain(T.Gens(name)[1])]);
[ [ 133, GF(5) ], [ 248, GF(3) ] ]

# The covers: the orders of x, y and xy, and of the centre that they reach
gap> Orders := gens -> List([gens[1], gens[2], gens[1] * gens[2]], Order);;
gap> G := fail;;
gap> for entry in [["2.Co1", 24, 3], ["2.Suz", 12, 3], ["3.Suz", 12, 4],
>     ["6.Suz", 12, 7], ["6.Suz", 12, 25], ["2.Suz.2", 12, 3],
>     ["3.Suz.2", 24, 2], ["6.Suz.2", 24, 5]] do
>   gens := CallFuncList(SporadicRepresentation, entry);
>   orders := OrdersClassRepresentatives(CharacterTable(entry[1]));
>   G := Group(gens);
>   met := Set([1 .. 400], i -> Order(PseudoRandom(G)));
>   Print(entry[1], " ", Orders(gens), " ", IsSubset(orders, met), " ",
>         Maximum(met) = Maximum(orders), "\n");
> od;
2.Co1 [ 4, 3, 40 ] true true
2.Suz [ 4, 3, 13 ] true true
3.Suz [ 2, 3, 13 ] true true
6.Suz [ 4, 3, 13 ] true true
6.Suz [ 4, 3, 13 ] true true
2.Suz.2 [ 4, 3, 56 ] true true
3.Suz.2 [ 2, 3, 28 ] true true
6.Suz.2 [ 4, 3, 56 ] true true

# Wilson tells 12E from 12F in Fi22 by two ranks in dimension 176.
gap> gens := SporadicRepresentation("2.Fi22", 176, 3);;
gap> [Orders(gens), IsAbsolutelyIrreducibleModule(gens)];
[ [ 2, 13, 11 ], true ]
gap> found := SporadicClassProgram("Fi22");;
gap> Size(Set(ResultOfStraightLineProgram(found.program, gens){
>     PositionsProperty(found.outputs, label -> label in ["12E", "12F"])},
>   g -> Set([g ^ 0 + g, g ^ 0 - g], RankMat)));
2
gap> IsSporadicStandardGenerators("Co1", SporadicRepresentation("Co1", 276, 3));
true
gap> IsSporadicStandardGenerators("M22", SporadicRepresentation("m22", 77, 2));
true

# Standard generators from others
gap> Filtered(T.small, name -> not T.FindsGenerators(name, T.Gens(name)));
[  ]
gap> T.FindsGenerators("Co1", T.Gens("Co1"));
true
gap> T.FindsGenerators("J2", List(SporadicRepresentation("J2", 6, 4), Unpack));
true
gap> found := SporadicStandardGenerators("M24", MathieuGroup(24));;
gap> Group(found.generators) = MathieuGroup(24);
true
gap> iso := SporadicIsomorphism("M12", MathieuGroup(12), SporadicGroup("M12"));;
gap> gens := GeneratorsOfGroup(MathieuGroup(12));;
gap> IsBijective(GroupHomomorphismByImages(MathieuGroup(12), Range(iso), gens,
>                                          List(gens, g -> g ^ iso)));
true
gap> H := Group(List(SporadicRepresentation("J2", 6, 4), CompressedMatrix));;
gap> iso := SporadicIsomorphism("J2", SporadicGroup("J2"), H);;
gap> g := Random(Source(iso));; h := Random(Source(iso));;
gap> (g * h) ^ iso = g ^ iso * h ^ iso and Order(g ^ iso) = Order(g);
true

# Wrong groups
gap> SporadicStandardGenerators("M11", MathieuGroup(12));
Error, SporadicStandardGenerators: <G> is not M11: its order is 95040
gap> SporadicStandardGenerators("J2", [[[1, 1], [0, 1]], [[0, 1], [1, 0]]]);
Error, SporadicStandardGenerators: <G> is not J2: it has an element of order a\
bove 120
gap> SporadicStandardGenerators("M11", [[[Z(8)]], [[Z(8)]]]);
Error, SporadicStandardGenerators: <G> is not M11: it has an element of order \
7
gap> SporadicStandardGenerators("M11", GeneratorsOfGroup(GL(2, 3)), 100);
Error, SporadicStandardGenerators: no standard generators of M11 in 100 trials,
where about 26 are expected; <G> is another group, or <limit> is too low
gap> SporadicStandardGenerators("M11", [(1, 2)]);
Error, SporadicStandardGenerators: <G> is not M11: it is cyclic
gap> SporadicStandardGenerators("M11", FreeGroup(2));
Error, SporadicStandardGenerators: <G> is given by words; use permutations or \
matrices
gap> SporadicStandardGenerators("M11", 7);
Error, SporadicStandardGenerators: <G> must be a group or its generators
gap> SporadicStandardGenerators("M11", MathieuGroup(11), 0);
Error, SporadicStandardGenerators: the option limit must be a positive small integer
gap> STOP_TEST("groups.tst", 0);
