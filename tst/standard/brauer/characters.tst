gap> START_TEST("characters.tst");
gap> on := {name, q} -> ModuleOfPermutations(SporadicGroup(name), GF(q));;

# A permutation module has the permutation character.
gap> t := CharacterTable("M24");;
gap> pi := RestrictedClassFunction(Irr(t)[1] + Irr(t)[2], t mod 2);;
gap> phi := ModuleBrauerCharacter("M24", on("M24", 2));;
gap> [phi = pi, IsIdenticalObj(UnderlyingCharacterTable(phi), t mod 2)];
[ true, true ]
gap> square := ModuleExteriorSquare(on("M24", 2));;
gap> ModuleBrauerCharacter("M24", square) = AntiSymmetricParts(t mod 2, [phi], 2)[1];
true
gap> ModuleBrauerDecomposition("M24", square);
[ 2, 3, 3, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0 ]
gap> List(ModuleBrauerConstituents("J2", on("J2", 2)), f -> [f.label, f.multiplicity]);
[ [ "1a", 4 ], [ "6a+6b", 2 ], [ "36a", 2 ] ]
gap> t := CharacterTable("J2");;
gap> Sum(DecompositionMatrix(t mod 2){[1, 6, 7]});
[ 4, 2, 2, 0, 0, 2, 0, 0, 0, 0 ]

# Modules that are not faithful, a prime that does not divide the order, and a
# prime for which the library has no table
gap> List(ModuleBrauerConstituents("M12.2", on("M12.2", 7)), f -> f.label);
[ "1a", "1b", "22a" ]
gap> phi := ModuleBrauerCharacter("J4", SporadicGroup("J4"));;
gap> g := _Groups@Monster.RandomOfOrder(SporadicGroup("J4"), 30);;
gap> phi{[1 .. 3]} = List([30, 10, 6],
>                         k -> BrauerCharacterValue(CompressedMatrix(g ^ k)));
true
gap> UnderlyingCharacterTable(phi + ModuleBrauerCharacter("J4", [[[Z(2)]], [[Z(2)]]]));
BrauerTable( "J4", 2 )
gap> ModuleBrauerDecomposition("J4", SporadicGroup("J4"));
Error, ModuleBrauerDecomposition: the irreducible Brauer characters modulo 2 are not known; see BrauerTableFromModule

# Groups in place of names
gap> G := SymmetricGroup(4);;
gap> m := ModuleOfPermutations(G, GF(3));;
gap> ModuleBrauerCharacter(G, m) = RestrictedClassFunction(NaturalCharacter(G), BrauerTable(G, 3));
true
gap> List(ModuleBrauerConstituents(G, m), f -> f.character[1]);
[ 1, 3 ]
gap> r := BrauerTableFromModule(SL(2, 7), SL(2, 7));;
gap> List(r.modules, m -> NrRows(m[1]));
[ 1, 2, 3, 4, 5, 6, 7 ]

# Whole tables
gap> rebuilds := function(name, q)
>   local r, library;
>   r := BrauerTableFromModule(name, on(name, q));
>   library := CharacterTable(name) mod q;
>   return Set(Irr(r.table), ValuesOfClassFunction) = Set(Irr(library), ValuesOfClassFunction)
>     and Set(TransposedMat(DecompositionMatrix(r.table)))
>       = Set(TransposedMat(DecompositionMatrix(library)))
>     and List(r.modules, m -> ValuesOfClassFunction(ModuleBrauerCharacter(name, m)))
>       = List(Irr(r.table), ValuesOfClassFunction);
> end;;
gap> [rebuilds("M11", 3), rebuilds("J1", 11), rebuilds("J2", 3)];
[ true, true, true ]

# Bad input
gap> ModuleBrauerCharacter("M23", on("M24", 2));
Error, ModuleBrauerCharacter: <module> is not given by standard generators of M23
gap> ModuleBrauerCharacter("M11", [[[Z(3)]], [[Z(3)]]]);
Error, ModuleBrauerCharacter: <module> is not given by standard generators of M11
gap> ModuleBrauerCharacter("M11", [[[Z(3)]]]);
Error, ModuleBrauerCharacter: <module> must have a matrix for each of the two standard generators
gap> ModuleBrauerCharacter(G, Reversed(m));
Error, ModuleBrauerCharacter: <module> is no module for <G>
gap> BrauerTableFromModule("M11", [[[Z(2)]], [[Z(2)]]]);
Error, BrauerTableFromModule: <module> must be faithful
gap> STOP_TEST("characters.tst", 0);
