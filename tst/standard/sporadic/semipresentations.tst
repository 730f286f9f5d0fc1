gap> START_TEST("semipresentations.tst");
gap> ReadPackage("Monster", "tst/sporadic.g");;
gap> T := _MonsterTests.Sporadic;;

# Names
gap> Length(Set(SporadicNames()));
38
gap> ForAll(SporadicNames(), name ->
>      SporadicName(LowercaseString(name)) = name);
true
gap> List(["O'N", "m11", "HS:2", "F3+", "F3+.2", "Fi_{24}'", " M 22 . 2"],
>         SporadicName);
[ "ON", "M11", "HS.2", "Fi24'", "Fi24", "Fi24'", "M22.2" ]
gap> SporadicName("O\342\200\231N:2");
"ON.2"
gap> SporadicName(11);
Error, SporadicName: <name> must be a string
gap> SporadicGroup("M13");
Error, SporadicGroup: <name> is "M13", which is none of M11, M12, M22, M23, M2\
4, J1, J2, J3, J4, Co3, Co2, Co1, Fi22, Fi23, Fi24', HS, Suz, McL, He, Ru, ON,\
 HN, Th, Ly, B, M, M12.2, M22.2, J2.2, J3.2, Fi22.2, Fi24, HS.2, Suz.2, McL.2,\
 He.2, ON.2, HN.2

# Printing, and reading the printed words back
gap> SemiPresentation("Fi22");
<<x, y, (z) | std, o(z) = 30, o(xz^15) = 3; z := xyxy^2xy^2>>
gap> Display(SemiPresentation("M12"));
<<x, y | o(x) = 2, o(y) = 3, o(xy) = 11, o(xyxyxy^2) = 6>>
gap> F := FreeGroup("x", "y");; x := F.1;; y := F.2;;
gap> _Groups@Monster.WordValues("xy", [x, y],
>   ["xy^2", "x^y^-2", "[x, y^x] * x", "(xy)^(yx)y^-13"])
> = [x * y ^ 2, (x ^ y) ^ -2, Comm(x, y ^ x) * x, (x * y) ^ (y * x) / y ^ 13];
true

# AtlasRep's interpreter agrees, on right and on wrong pairs.
gap> ForAll(T.small, function(name)
>   local gens, decision;
>   gens := T.Gens(name);
>   decision := AsStraightLineDecision(SemiPresentation(name));
>   return ResultOfStraightLineDecision(decision, gens)
>     and not IsSporadicStandardGenerators(name, [gens[1], gens[1] * gens[2]])
>     and ForAll(List([1 .. 30], i -> [gens[1],
>         gens[2] ^ Product([1 .. i], j -> Random(gens) * gens[2])]),
>       pair -> IsSporadicStandardGenerators(name, pair)
>               = ResultOfStraightLineDecision(decision, pair));
> end);
true
gap> ForAll(SporadicNames(), name -> NrInputsOfStraightLineDecision(
>      AsStraightLineDecision(SemiPresentation(name))) = 2);
true

# Every kind of element
gap> gens := SporadicRepresentation("J2", 6, 4);;
gap> List([gens, List(gens, Unpack), List(gens, CompressedMatrix),
>          List(gens, g -> Matrix(IsPlistMatrixRep, GF(4), Unpack(g))),
>          List(T.Gens("J2"), g -> PermutationMat(g, 100)), Group(gens)],
>         pair -> IsSporadicStandardGenerators("J2", pair));
[ true, true, true, true, true, true ]
gap> IsSporadicStandardGenerators("M", SporadicGroup("M"));
true
gap> failure := FailedRelation("J2", [gens[1], gens[1] * gens[2]]);;
gap> [failure.word, failure.expected, failure.order];
[ "y", 3, 7 ]

# Enormous and infinite orders, singular matrices, and an order that one vector
# does not show
gap> gens := SporadicRepresentation("HS", 133, 5);;
gap> repeat r := RandomPackedMatrix(GF(5), 133, 133); until RankMat(r) = 133;
gap> failure := FailedRelation("HS", [gens[1], gens[2] ^ r]);;
gap> [failure.word, failure.order];
[ "xy", fail ]
gap> FailedRelation("J1", [[[0, 1], [1, 0]], [[2, 1], [1, 1]]]).order;
fail
gap> IsSporadicStandardGenerators("HS", [0 * r, r]);
false
gap> ForAll([GL(2, 2), GL(3, 2), GL(2, 3), GL(2, 4)], G -> ForAll(G,
>      g -> _Groups@Monster.BoundedOrder(g, 15) = Order(g)));
true

# Bad input
gap> IsSporadicStandardGenerators("M11", [(1, 2)]);
Error, IsSporadicStandardGenerators: <gens> must be two elements, not 1
gap> IsSporadicStandardGenerators("M11", [1, 2]);
Error, IsSporadicStandardGenerators: <gens> must consist of group elements
gap> for pair in [[(1, 2), r], [r, Unpack(r)], [[[1]], [[1, 0], [0, 1]]],
>     [[[1, 2]], [[1, 2]]], [[[Z(2)]], [[Z(3)]]], [[[1]], [[1, 2], [3]]]] do
>   Print(_Groups@Monster.AreAlike(pair[2], pair[1]), " ");
> od; Print("\n");
false false false false false false
gap> FailedRelation("M11", [(1, 2), r]);
Error, FailedRelation: <gens> must be of one kind, such as permutations, or sq\
uare matrices of one size over one field
gap> SemiPresentation([["x", 2], ["xyz", 3]]);
Error, SemiPresentation: <relations> has the word "xyz", which cannot be read \
past "xy"
gap> SemiPresentation([["(xy^", 2]]);
Error, SemiPresentation: <relations> has the word "(xy^", which cannot be read\
 past "(xy^"
gap> SemiPresentation([["x", 0]]);
Error, SemiPresentation: <relations> must be pairs of a word, of at most 500 c\
haracters, and an order up to 10^5
gap> STOP_TEST("semipresentations.tst", 0);
