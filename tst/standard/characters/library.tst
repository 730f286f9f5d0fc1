#@local primitive, same, input, tbl, other, G, H, file, classes
#needs primgrp
gap> START_TEST("library.tst");
gap> primitive := ReadAsFunction(
>      _Base@Monster.Path("tst/standard/characters/primitive.g"))();;
gap> same := {tbl, name} -> TransformingPermutationsCharacterTables(tbl,
>      CharacterTable(name)) <> fail;;

# Of the two dual modules, one gives the library's group.
gap> SortedList(List(primitive(2048, 244823040),
>      x -> same(AffineCharacterTable(x[1], x[2]), "2^11:M24")));
[ true, false ]
gap> SortedList(List(primitive(1024, 443520),
>      x -> same(AffineCharacterTable(x[1], x[2]), "2^10:M22")));
[ true, false ]

# Tables of inertia groups from the library, computed, or given.
gap> input := primitive(729, 190080)[1];;
gap> tbl := AffineCharacterTable(input[1], input[2]);;
gap> [same(tbl, "3^6:2.M12"), Length(ExtensionInfo(tbl).matched)];
[ true, 2 ]
gap> other := AffineCharacterTable(input[1], input[2], rec(library := false,
>               tables := [CharacterTable("2xM12"), CharacterTable("2.M12")]));;
gap> [same(other, "3^6:2.M12"), ExtensionInfo(other).matched];
[ true, [ "2.M12" ] ]

# Names with brackets are found too.
gap> _Characters@Monster.LibraryNamesOfSize(302400000);
[ "(5^2:[2^4]xU3(5)).S3" ]

# The stored fusions are among those that GAP finds possible.
gap> H := ExtensionInfo(tbl).complement;;
gap> GetFusionMap(H, tbl) in PossibleClassFusions(H, tbl);
true
gap> GetFusionMap(tbl, H){GetFusionMap(H, tbl)} = [1 .. 26];
true
gap> ForAll([H, CharacterTable("2.M12")],
>           x -> IsSubset(Irr(tbl), RestrictedClassFunctions(Irr(x), tbl)));
true

# GAP's table functions.
gap> [IsInternallyConsistent(tbl), IsPerfectCharacterTable(tbl),
>     Length(ClassPositionsOfNormalSubgroups(tbl))];
[ true, true, 4 ]
gap> Collected(Indicator(tbl, 2))
>    = Collected(Indicator(CharacterTable("3^6:2.M12"), 2));
true
gap> file := Filename(DirectoryTemporary(), "table");;
gap> PrintToLib(file, tbl);
gap> StartsWith(StringFile(Concatenation(file, ".tbl")),
>               Concatenation("MOT(\"", Identifier(tbl)));
true

# Extraspecial groups.
gap> input := First(primitive(625, 2880),
>                   x -> Size(PerfectResiduum(x[1])) = 720);;
gap> same(ExtraspecialCharacterTable(input[1], input[2]), "5^(1+4):4S6");
true
gap> G := Normalizer(GL(2, 13), SylowSubgroup(SL(2, 13), 2));;
gap> tbl := ExtraspecialCharacterTable(G, GeneratorsOfGroup(G));;
gap> same(tbl, "13^(1+2):(3x4S4)");
true
gap> other := ExtensionInfo(tbl).affine;;
gap> IsSubset(Irr(tbl), RestrictedClassFunctions(Irr(other), tbl));
true

# A table of another group is refused, even with the same characters.
gap> classes := _Groups@Monster.ClassRecord(rec(size := 8,
>                 generators := [(1, 2, 3, 4), (1, 3)]));;
gap> List([CharacterTable("Dihedral", 8), CharacterTable(QuaternionGroup(8))],
>         x -> _Characters@Monster.MatchedClasses(classes, x) <> fail);
[ true, false ]

# A table with many algebraic conjugates is matched class by class.
gap> G := SL(2, 11);;
gap> tbl := ExtensionInfo(AffineCharacterTable(G, GeneratorsOfGroup(G),
>             rec(tables := [CharacterTable("2.L2(11)")]))).complement;;
gap> other := List(ExtensionClassRepresentatives(tbl), g -> PositionProperty(
>               ConjugacyClasses(CharacterTable(G)), class -> g in class));;
gap> Set(Irr(G), chi -> List(other, i -> chi[i]))
>    = Set(Irr(tbl), ValuesOfClassFunction);
true
gap> GetFusionMap(tbl, CharacterTable("2.L2(11)")) <> fail;
true

# Identifiers differ from the library's and from each other.
gap> List([1, 2], i -> Identifier(AffineCharacterTable(Group((1, 2)),
>                                 [[[Z(3)]]], rec(name := "M11"))));
[ "3^1:M11#2", "3^1:M11#3" ]

#
gap> STOP_TEST("library.tst");
