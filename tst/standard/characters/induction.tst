#@local check, G, H, classes, tbl
gap> START_TEST("induction.tst");
gap> check := ReadAsFunction(
>      _Base@Monster.Path("tst/standard/characters/induction.g"))();;

# Against GAP's Irr: permutation, pc, matrix and finitely presented groups.
gap> Set([Group(()), TrivialGroup(), CyclicGroup(15), SL(2, 5), PSL(2, 8),
>         QuaternionGroup(32), ExtraspecialGroup(125, 25), GL(2, 3),
>         DihedralGroup(IsFpGroup, 12), Group((3, 9), (9, 70000))],
>        check.agrees);
[ true ]
gap> Set([1 .. 5], i -> check.agrees(
>      SmallGroup(Random([64, 72, 81, 96, 162]), Random(3, 15))));
[ true ]
gap> G := WreathProduct(SymmetricGroup(4), SymmetricGroup(3));;
gap> Set([1 .. 5], i -> check.agrees(check.randomSubgroup(G, 600)));
[ true ]
gap> check.agrees(Group(ModuleOfPermutations([(1, 2, 3, 4, 5), (1, 2)], GF(3))));
true
gap> check.agrees(Group(List(GeneratorsOfGroup(SL(2, 7)),
>                            g -> PackedMatrix(GF(7), g))));
true

# Against the library. Co3 needs a Sylow subgroup, and 2.S6 has a centre.
gap> check.isLibraryTable(SporadicGroup("Co3"), "Co3");
true
gap> check.isLibraryTable(SchurCoverOfSymmetricGroup(6, 3, 1), "2.A6.2_1")
>    or check.isLibraryTable(SchurCoverOfSymmetricGroup(6, 3, -1), "2.A6.2_1");
true
gap> check.isLibraryTable(MonsterSubgroup("7^2:SL2(7)"), "7^2:2psl(2,7)");
true

# A supersoluble group with many classes is handed over.
gap> Collected(List(Irr(CharacterTableByInduction(
>      DirectProduct(DihedralGroup(8), ElementaryAbelianGroup(27)))), Degree));
[ [ 1, 108 ], [ 2, 27 ] ]

# Stored classes are kept, and GAP's functions take the result.
gap> G := MathieuGroup(11);;
gap> classes := Reversed(ConjugacyClasses(MathieuGroup(11)));;
gap> classes := List(classes{[10, 1, 2, 3, 4, 5, 6, 7, 8, 9]},
>                    class -> ConjugacyClass(G, Random(class)));;
gap> SetConjugacyClasses(G, classes);
gap> tbl := CharacterTableByInduction(G);;
gap> ConjugacyClasses(tbl) = classes and IsIdenticalObj(tbl, CharacterTable(G))
>    and Irr(G) = Irr(tbl) and IsIdenticalObj(tbl, CharacterTableByInduction(G));
true
gap> H := Stabilizer(G, 1);;
gap> List(ConstituentsOfCharacter(
>      InducedClassFunction(TrivialCharacter(H), G)), Degree);
[ 1, 10 ]
gap> List(Irr(tbl), chi -> Size(KernelOfCharacter(chi)));
[ 7920, 1, 1, 1, 1, 1, 1, 1, 1, 1 ]
gap> Collected(Indicator(tbl, 2));
[ [ 0, 4 ], [ 1, 6 ] ]

# Errors
gap> CharacterTableByInduction(1);
Error, CharacterTableByInduction: <G> must be a group
gap> CharacterTableByInduction(FreeGroup(1));
Error, CharacterTableByInduction: <G> must be a finite group
gap> CharacterTableByInduction(SymmetricGroup(30));
Error, CharacterTableByInduction: <G> has order above 10^24, which is the limi\
t
gap> CharacterTableByInduction(ElementaryAbelianGroup(2 ^ 30));
Error, CharacterTableByInduction: <G> has more than 2000 classes, which is the\
 limit
gap> CharacterTableByInduction(ElementaryAbelianGroup(IsPermGroup, 2 ^ 30));
Error, CharacterTableByInduction: <G> has more than 2000 classes, which is the\
 limit
gap> G := SymmetricGroup(3);;
gap> SetConjugacyClasses(G, List([(), (1, 2), (1, 3)],
>                                g -> ConjugacyClass(G, g)));
gap> CharacterTableByInduction(G);
Error, CharacterTableByInduction: <G> has stored conjugacy classes that are wr\
ong

#
gap> STOP_TEST("induction.tst");
