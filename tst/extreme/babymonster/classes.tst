# The class program of B was found inside the Monster. Here it runs on the
# matrices of dimension 4371, which are constructed without the Monster.
gap> START_TEST("baby_classes.tst");
gap> table := CharacterTable("B");; found := SporadicClassProgram("B");;
gap> Values := {d, p} -> Z(p) ^ 0 * List(found.columns,
>      c -> Irr(table)[2][PowerMap(table, d, c)]);;
gap> List([3, 5], function(p)
>   local elements;
>   elements := ResultOfStraightLineProgram(found.program,
>     SporadicRepresentation("B", 4371, p));
>   return List([1, 2], d -> List(elements, g -> TraceMat(g ^ d)) = Values(d, p));
> end);
[ [ true, true ], [ true, true ] ]

# The search for standard generators, from other generators
gap> ReadPackage("Monster", "tst/sporadic.g");;
gap> T := _MonsterTests.Sporadic;;
gap> T.FindsGenerators("B", T.Gens("B"));
true
gap> STOP_TEST("baby_classes.tst", 0);
