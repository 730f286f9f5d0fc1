gap> START_TEST("monomial.tst");
gap> F := GF(101);;

# Induced representations have the induced characters. All class
# representatives are among the generators, so that their traces can be read.
gap> G := SymmetricGroup(5);;
gap> H := Stabilizer(G, [1, 2], OnSets);;
gap> gens := List(ConjugacyClasses(G), Representative);;
gap> traces := module -> List(MonomialMatrices(module, F), TraceMat);;
gap> induced := f -> One(F) * ValuesOfClassFunction(InducedClassFunction(
>      ClassFunction(H, List(ConjugacyClasses(H), c -> f(Representative(c)))),
>      G));;
gap> swap := h -> 3 - 2 * 1 ^ h;;
gap> three := h -> PermutationMat(RestrictedPerm(h, [3 .. 5]) ^ (1, 4)(2, 5), 3);;
gap> modules := List([SignPerm, swap, three],
>                    rho -> InducedActionOnOrbit(gens, [1, 2], OnSets, rho));;
gap> List(modules, traces)
>    = List([SignPerm, swap, h -> TraceMat(three(h))], induced);
true
gap> traces(ProductOfSignPatterns(modules[1], modules[2]))
>    = induced(h -> SignPerm(h) * swap(h));
true
gap> traces(ProductOfSignPatterns(modules[3], modules[3]))
>    = induced(h -> TraceMat(three(h)) ^ 2);
true
gap> rho := GroupHomomorphismByFunction(H, GL(3, 101), h -> three(h) * One(F));;
gap> matrices := MonomialMatrices(
>      InducedActionOnOrbit(gens, [1, 2], OnSets, rho), F);;
gap> matrices = MonomialMatrices(modules[3], F);
true
gap> GroupHomomorphismByImages(G, GL(30, 101), gens,
>                              List(matrices, CompressedMatrix)) <> fail;
true

# The lines through e_i - e_j give the second of these modules, in any form.
gap> natural := List(gens, g -> PermutationMat(g, 5));;
gap> roots := MonomialActionOnOrbit(natural, [-2, 2, 0, 0, 0]);;
gap> traces(roots) = traces(modules[2]);
true
gap> ListN(MonomialMatrices(roots, F), natural, {m, g} ->
>      Unpack(m) * roots.points = roots.points * g * One(F)) = List(gens, ReturnTrue);
true
gap> packed := ModuleOfPermutations(gens, F);;
gap> seed := PackedVector(F, [3, -3, 0, 0, 0] * One(F));;
gap> Set([MonomialActionOnOrbit(packed, seed),
>         MonomialActionOnOrbit(natural, DiagonalMat([1, -1, 0, 0, 0]), OnPoints),
>         MonomialActionOnOrbit(packed, PackedMatrix(F, [seed]))],
>        m -> MonomialMatrices(m, F) = MonomialMatrices(roots, F));
[ true ]

# Standard bases undo a renumbering and a change of scalars.
gap> perms := GeneratorsOfGroup(MathieuGroup(12));;
gap> x := Random(SymmetricGroup(12));;
gap> standard := PermutationStandardBasis(perms, 1);;
gap> standard.generators
>    = PermutationStandardBasis(OnTuples(perms, x), 1 ^ x).generators;
true
gap> standard.generators = OnTuples(perms, standard.basis ^ -1);
true
gap> change := rec(permutation := Random(SymmetricGroup(10)),
>                  entries := List([1 .. 10], i -> Random(1, 9)));;
gap> Con := _Constructions@Monster;;
gap> changed := List(roots.generators,
>      g -> Iterated([Con.Power(change, -1), g, change], Con.Multiply));;
gap> MonomialStandardBasis(changed, 1 ^ change.permutation).generators
>    = MonomialStandardBasis(roots, 1).generators;
true
gap> standard := MonomialStandardBasis(modules[3], 7, three((3, 4, 5)));;
gap> basis := MonomialMatrices([standard.basis], F)[1];;
gap> MonomialMatrices(standard, F) = List(matrices, g -> basis * g / basis);
true

# Bad input
gap> PermutationStandardBasis([(1, 2)(3, 4)], 1);
Error, PermutationStandardBasis: <seeds> must meet every orbit, but misses that of point 3
gap> ProductOfSignPatterns(roots, Reversed(roots.generators));
Error, ProductOfSignPatterns: <first> and <second> must have the same permutations
gap> List([7, 65537, 2 ^ 89 - 1], p -> ForAll([[1 / 2], [[[1 / 2]]]], entries ->
>      IsOne(2 * MonomialMatrices([rec(permutation := (), entries := entries)],
>                                 GF(p))[1])));
[ true, true, true ]
gap> MonomialMatrices([rec(permutation := (), entries := [1 / 3])], GF(3));
Error, MonomialMatrices: <gens> has entries that do not belong to GF(3)
gap> MonomialMatrices([rec(permutation := (1, 2), entries := [1])], GF(3));
Error, MonomialMatrices: <gens> must be a nonempty list of records rec(permutation, entries) of one degree, without zeros
gap> MonomialActionOnOrbit(natural, [0, 0, 0, 0, 0]);
Error, MonomialActionOnOrbit: <seed> must be a nonzero vector or matrix
gap> MonomialActionOnOrbit([[[1, 1], [0, 1]]], [1, 0] : limit := 50);
Error, MonomialActionOnOrbit: the orbit has more than 50 points; allow more with the option limit
gap> while OptionsStack <> [] do PopOptions(); od;
gap> InducedActionOnOrbit(gens, 1, OnPoints, rho);
Error, InducedActionOnOrbit: <rho> must be defined on the whole stabiliser of <point>
gap> STOP_TEST("monomial.tst", 0);
