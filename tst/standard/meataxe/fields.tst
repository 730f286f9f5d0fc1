#needs CTblLib
gap> START_TEST("fields.tst");
gap> ReadPackage("Monster", "tst/standard/meataxe/helpers.g");;

# Up, into a random basis, and down again. The modules are irreducible, a
# nonsplit extension, a sum of equal modules, and not absolutely irreducible.
gap> Filtered([[2, 4], [2, 8], [4, 64], [3, 9], [5, 125], [257, 257 ^ 2]],
>   function(sizes)
>   local K, a, b;
>   K := GF(sizes[1]);
>   a := h.Full(K, 4, PrimitiveRoot(K));
>   b := [h.Invertible(K, 6)];
>   return not ForAll([a, h.Triangular([a, a]), ModuleDirectSum(a, a), b],
>     m -> fail <> ModuleIsomorphism(m, ModuleOverField(
>                    h.Scrambled(ModuleOverField(m, GF(sizes[2]))), K)));
> end);
[  ]
gap> ModuleOverField(SL(2, 4), GF(2));
fail
gap> BaseDomain(ModuleOverField(h.Scrambled(PackedModule(SL(3, 2), GF(4))),
>                               GF(8))[1]);
GF(2^3)
gap> ModuleOverField(SL(2, 4), GF(3));
Error, ModuleOverField: <F> must have characteristic 2

# Restriction of scalars is a homomorphism, and takes the trace of the trace.
gap> Filtered([[2, 1, 3], [2, 2, 6], [3, 2, 4], [3, 4, 16], [31, 1, 6]],
>   function(x)
>   local K, F, a, b, m;
>   K := GF(x[1], x[2]);
>   F := GF(x[1], x[3]);
>   a := RandomPackedMatrix(F, 3, 3);
>   b := RandomPackedMatrix(F, 3, 3);
>   m := ModuleRestrictedScalars([a, b, a * b], K);
>   return m[1] * m[2] <> m[3] or BaseDomain(m[1]) <> K or TraceMat(m[1])
>     <> Sum([1 .. x[3] / x[2]], i -> TraceMat(a) ^ (Size(K) ^ i));
> end);
[  ]
gap> ModuleRestrictedScalars(SL(2, 8), GF(4));
Error, ModuleRestrictedScalars: <F> must be a subfield of GF(2^3)
gap> m := ModuleOverSplittingField(ModuleRestrictedScalars(SL(3, 8), GF(2)));;
gap> [NrRows(m[1]), BaseDomain(m[1]), IsAbsolutelyIrreducibleModule(m)];
[ 3, GF(2^3), true ]
gap> ModuleOverSplittingField([IdentityMat(2, GF(2))]);
Error, ModuleOverSplittingField: <module> must be irreducible

# Brauer character values agree with GAP's for ordinary matrices.
gap> for G in [GL(4, 2), GL(3, 4), GL(4, 3), GL(2, 9), GL(2, 11), GU(3, 5)] do
>   for i in [1 .. 12] do
>     g := PseudoRandom(G);
>     g := g ^ (Characteristic(g) ^ 3);
>     if BrauerCharacterValue(PackedMatrix(FieldOfMatrixGroup(G), g))
>         <> BrauerCharacterValue(g) then
>       Print(g, "\n");
>     fi;
>   od;
> od;
gap> BrauerCharacterValue(PackedMatrix(GF(3), [[1, 1], [0, 1]]));
fail
gap> BrauerCharacterValue(PackedMatrix(GF(3), [[1, 1], [1, 1]]));
Error, BrauerCharacterValue: <mat> must be invertible
gap> BrauerCharacterValue(ModuleOfPermutations([(1, 2, 3)(4, 5, 6, 7, 8)],
>                                              GF(2 ^ 61 - 1), 10)[1]);
2

# The factors of a module for M11 have characters from the 3-modular table.
gap> G := MathieuGroup(11);;
gap> table := CharacterTable("M11") mod 3;;
gap> elements := List([1, 2, 4, 5, 8, 11], n ->
>      Representative(First(ConjugacyClasses(G), c -> Order(Representative(c)) = n)));;
gap> Add(elements, elements[5] ^ -1, 6);
gap> Add(elements, elements[7] ^ -1);
gap> m := ModuleOfPermutations(List(Concatenation(elements, GeneratorsOfGroup(G)),
>      g -> Permutation(g, Arrangements([1 .. 11], 2), OnTuples)), GF(3));;
gap> values := List(ChopModule(m),
>      f -> List(f.generators{[1 .. 8]}, BrauerCharacterValue));;
gap> ForAny([(), (5, 6)], swap -> IsSubset(List(Irr(table),
>      chi -> Permuted(ValuesOfClassFunction(chi), swap)), values));
true
gap> List(values, chi -> chi[1]);
[ 1, 5, 5, 10, 24, 45 ]
gap> STOP_TEST("fields.tst", 0);
