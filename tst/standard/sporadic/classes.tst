gap> START_TEST("classes.tst");
gap> ReadPackage("Monster", "tst/sporadic.g");;
gap> T := _MonsterTests.Sporadic;;

# Orders, power maps and characters
gap> Filtered(Concatenation(T.small, ["J3", "J3.2", "Ru", "Fi22", "Fi22.2",
>     "Co1", "HN", "HN.2", "ON.2"]), name -> T.Faults(name, T.Gens(name)) <> []);
#I  HN: the labels 10G, 10H need not fit the ordinary table
[  ]
gap> Filtered([["J2", 6, 4], ["J2", 14, 4], ["HS", 133, 5], ["Co3", 22, 2],
>     ["Fi22", 78, 5], ["Fi22.2", 77, 3], ["HN", 132, 4], ["Th", 248, 2]],
>   entry -> T.Faults(entry[1], CallFuncList(SporadicRepresentation, entry))
>            <> []);
#I  HN: the labels 10G, 10H need not fit the ordinary table
#I  Th: the labels 36B, 36C need not fit the ordinary table
[  ]

# Centralisers and conjugacy, by GAP's backtrack searches
gap> Filtered(["M11", "M12", "M22", "M23", "M24", "J1", "J2", "HS", "M12.2",
>     "M22.2", "J2.2", "HS.2"], name -> not T.IsProvedByGAP(name));
[  ]

# No program is longer than Wilson's, whose tables give these counts.
gap> published := rec(J1 := 9, M22 := 10, J2 := 10, M23 := 7, HS := 11, J3 := 8,
>   M24 := 10, McL := 9, He := 10, Ru := 15, Suz := 19, ON := 11, Co3 := 21,
>   Co2 := 24, Fi22 := 38);;
gap> Products := program -> Number(LinesOfStraightLineProgram(program),
>      line -> IsInt(line[1]) and Length(line) = 4 and line{[2, 4]} = [1, 1]);;
gap> ForAll(RecNames(published), function(name)
>   local found;
>   found := SporadicClassProgram(name);
>   return found.multiplications <= published.(name)
>     and found.multiplications = Products(found.program)
>     and found.multiplications + 1
>         = Length(LinesOfStraightLineProgram(found.program));
> end);
true

# Every class is a power of an output, and below order 10^9 none is open.
gap> ForAll(SporadicNames(), function(name)
>   local found, table;
>   found := SporadicClassProgram(name);
>   table := CharacterTable(name);
>   return (found.open = [] or Size(table) > 10 ^ 9)
>     and NrConjugacyClasses(table) = Length(Union(List(found.columns,
>       c -> List([1 .. OrdersClassRepresentatives(table)[c]],
>                 k -> PowerMap(table, k, c)))));
> end);
true
gap> found := SporadicClassProgram("M");;
gap> List(ResultOfStraightLineProgram(found.program, T.Gens("M")), Order)
>    = OrdersClassRepresentatives(CharacterTable("M")){found.columns};
true
gap> found := SporadicClassProgram("B");;
gap> List(ResultOfStraightLineProgram(found.program,
>           BabyMonsterCoverGenerators()), _BabyMonster@Monster.OrderOfImage)
>    = OrdersClassRepresentatives(CharacterTable("B")){found.columns};
true

# Positions: the true column is among them, and the invariants are used.
gap> G := SporadicGroup("HS.2");;
gap> elements := SporadicClassRepresentatives("HS.2", G);;
gap> ForAll([1 .. Length(elements)],
>      c -> c in SporadicClassPositions("HS.2", G, elements[c] ^ Random(G)));
true
gap> List([14, 15, 30, 31], c ->
>      SporadicClassNames("HS.2", G, elements[c]).labels);
[ [ "8A" ], [ "8BC" ], [ "8D" ], [ "8E" ] ]
gap> gens := SporadicRepresentation("J2", 6, 4);;
gap> List(SporadicClassRepresentatives("J2", gens),
>         g -> SporadicClassPositions("J2", gens, g ^ gens[2]))
> = List([1 .. 21], c -> [c]);
true
gap> plain := List(gens, Unpack);;
gap> SporadicClassPositions("J2", plain, plain[2]);
[ 5 ]

# An open column is never reported without its partner.
gap> gens2 := T.Gens("HN");;
gap> SporadicClassNames("HN", gens2,
>      SporadicClassRepresentatives("HN", gens2)[27]).labels;
#I  HN: the labels 10G, 10H need not fit the ordinary table
[ "10G", "10H" ]

# The fusion of a subgroup admits the true one.
gap> G := SporadicGroup("M24");; H := Stabilizer(G, [1, 2, 3], OnTuples);;
gap> elements := SporadicClassRepresentatives("M24", G);;
gap> ForAll(TransposedMat([ConjugacyClasses(H),
>      SporadicClassFusion("M24", G, H)]),
>   pair -> Number(Flat([pair[2]]),
>     c -> IsConjugate(G, Representative(pair[1]), elements[c])) = 1);
true
gap> SporadicClassFusion("M24", G, [G.1]);
[ 1, 3 ]

# Bad input
gap> SporadicClassRepresentatives("M24", [G.1, G.1 * G.2]);
Error, SporadicClassRepresentatives: <gens> are not standard generators of M24\
: y does not have order 3
gap> SporadicClassPositions("M24", G, (1, 2));
Error, SporadicClassPositions: <g> does not lie in the group, as no class of M\
24 has its invariants
gap> SporadicClassPositions("M24", G, gens[1]);
Error, SporadicClassPositions: <gens> and <g> must be of one kind, such as per\
mutations, or square matrices of one size over one field
gap> SporadicClassFusion("M24", G, Group((1, 2, 3)));
Error, SporadicClassFusion: <H> does not lie in the group, as no class of M24 \
has its invariants
gap> STOP_TEST("classes.tst", 0);
