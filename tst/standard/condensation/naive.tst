gap> START_TEST("naive.tst");
gap> ReadPackage("Monster", "tst/standard/meataxe/helpers.g");;

# Whether <c> is the condensation of the matrices <elements>, by the sum over
# all elements of the subgroup. <Uncondense> writes its vectors in their space.
gap> isCondensation := function(c, elements, subgroup, character, Uncondense...)
>   local K, e, basis;
>   K := _Groups@Monster.Orbit(ListN(subgroup, character, \/), One(subgroup[1]),
>                              OnRight, 1000).points;
>   e := Sum(K) / Length(K);
>   if c.dimension <> RankMat(e) or c.dimension = 0 then
>     return c.dimension = RankMat(e);
>   fi;
>   basis := PackedMatrix(c.field, List(RowsOfMatrix(One(c.generators[1])),
>     v -> Concatenation(Uncondense, [IdFunc])[1](UncondensedVector(c, v))));
>   return RankMat(basis) = c.dimension and basis * e = basis
>     and List(elements, g -> basis * g * e) = List(c.generators, g -> g * basis);
> end;;
gap> G := SymmetricGroup(7);;
gap> elements := List([1 .. 2], i -> Random(G));;
gap> subgroups := F -> Filtered([[[(1, 2, 3, 4, 5, 6, 7), (2, 3, 5)(4, 7, 6)], [1, 3]],
>        [[(1, 2, 3, 4, 5), (2, 3, 5, 4)], [1, 4]], [[(1, 2, 3), (4, 5, 6)], [3, 1]],
>        [[()], [1]]], K -> Size(Group(K[1])) mod Characteristic(F) <> 0);;
gap> characters := {F, orders} -> Set([1, Size(F) - 1], n -> List(orders,
>      r -> _Constructions@Monster.RootOfUnity(F, Gcd(r, n))));;
gap> holds := test -> Filtered(h.fields{[1, 2, 3, 5, 8, 9, 11]}, F -> not ForAll(subgroups(F),
>      K -> ForAll(characters(F, K[2]), chi -> test(F, K[1], chi))));;
gap> pairs := Arrangements([1 .. 7], 2);;
gap> onPairs := list -> List(list, g -> Permutation(g, pairs, OnTuples));;

# Permutations, the same as matrices, and the same as an orbit
gap> holds(function(F, K, chi)
>   local m, k, options, orbit;
>   m := ModuleOfPermutations(onPairs(elements), F, 42);
>   k := ModuleOfPermutations(onPairs(K), F, 42);
>   options := rec(character := chi, criterion := false);
>   orbit := CondensedOrbit(GeneratorsOfGroup(G), K, [1, 2], OnTuples, F,
>     rec(character := chi, criterion := false, spacing := Random([1, 5])));
>   return isCondensation(CondensedModule(m, k, options), m, k, chi)
>     and isCondensation(CondensedModule(onPairs(Concatenation(elements, [G.1])),
>       onPairs(K), F, options), Concatenation(m, ModuleOfPermutations(onPairs([G.1]), F)), k, chi)
>     and orbit.orbitLength = 42
>     and isCondensation(orbit, ModuleOfPermutations(onPairs(GeneratorsOfGroup(G)), F, 42),
>       k, chi, sum -> sum.coefficients
>         * IdentityMat(42, F){List(sum.points, x -> Position(pairs, x))});
> end);
[  ]

# Tensor products of different modules in random bases
gap> holds(function(F, K, chi)
>   local a, b, ab, own;
>   a := ModuleOfPermutations(Concatenation(elements, K), F, 7);
>   b := h.Scrambled(ModuleDirectSum(a, List(a, g -> DeterminantMat(g) * g)));
>   a := h.Scrambled(a);
>   ab := ModuleTensorProduct(a, b);
>   own := [3 .. Length(a)];
>   return isCondensation(CondensedTensorProduct(a{[1, 2]}, a{own}, b{[1, 2]},
>     b{own}, rec(character := chi)), ab{[1, 2]}, ab{own}, chi);
> end);
[  ]

# Induced modules, from matrices and from scalars
gap> H := Group((1, 2, 3, 4, 5, 6), (1, 2));;
gap> holds(function(F, K, chi)
>   local all, own, module, induced, signs, m;
>   all := Concatenation(GeneratorsOfGroup(G), K);
>   own := [3 .. Length(all)];
>   module := h.Scrambled(ModuleOfPermutations(H, F));
>   induced := ModuleInduced(GroupWithGenerators(all), H, module);
>   signs := InducedActionOnOrbit(all, [1, 2], OnSets, g -> SignPerm(RestrictedPerm(g, [1, 2]))).generators;
>   m := MonomialMatrices(signs, F);
>   return isCondensation(CondensedInducedModule(G, K, H, module,
>       rec(character := chi, criterion := false)), induced{[1, 2]}, induced{own}, chi)
>     and isCondensation(CondensedModule(signs{[1, 2]}, signs{own}, F,
>       rec(character := chi)), m{[1, 2]}, m{own}, chi);
> end);
[  ]

# Frobenius reciprocity, and restriction
gap> v := ModuleOfPermutations(G, GF(3));;  w := ModuleExteriorSquare(ModuleOfPermutations(H, GF(3)));;
gap> ModuleRestricted(G, H, v) = ModuleOfPermutations(H, GF(3), 7);
true
gap> v := ModuleExteriorSquare(v);;
gap> List([ModuleHomomorphisms(ModuleInduced(G, H, w), v),
>          ModuleHomomorphisms(w, ModuleRestricted(G, H, v))], Length);
[ 3, 3 ]
gap> S := SL(2, 5);;  U := SylowSubgroup(S, 2);;
gap> ModuleRestricted(S, U, S) = PackedModule(U, GF(5));
true
gap> NrRows(ModuleInduced(S, TrivialSubgroup(S), [[[Z(2)]]])[1]);
120

# A subgroup that has no regular orbit on vectors, and an orbit of vectors
gap> K := SylowSubgroup(GL(4, 3), 2);;
gap> c := CondensedTensorProduct(GL(4, 3), K, ModuleDual(GL(4, 3)), ModuleDual(K));;
gap> [c.dimension, c.subgroupOrder, c.isChecked];
[ 1, 512, true ]
gap> c := CondensedOrbit(PackedModule(GL(4, 3)), PackedModule(K),
>                        PackedVector(GF(3), [1, 0, 0, 0]), OnRight, GF(5));;
gap> [c.orbitLength, c.dimension + 1 = Length(Orbits(K, AsList(GF(3) ^ 4)))];
[ 80, true ]

# With the criterion, the elements generate an algebra as large as all do. Its
# dimension is the norm of 1 + 7 + 2 * 8, and of 3 + 6 + 7 + 8.
gap> G := PSL(2, 7);;  K := SylowSubgroup(G, 7);;
gap> full := function(G, K, F, chi)
>   local elements, on, c;
>   elements := CondensationGenerators(G, K, chi);
>   on := list -> List(list, g -> Permutation(g, AsSet(G), OnRight));
>   c := CondensedModule(on(Concatenation(elements, GeneratorsOfGroup(G))),
>                        on(GeneratorsOfGroup(K)), F, rec(character := chi));
>   return [c.criterionHolds, Set([c.generators{[1 .. Length(elements)]},
>     CondensedModule(on(AsSet(G)), on(GeneratorsOfGroup(K)), F,
>       rec(character := chi, criterion := false)).generators],
>     m -> NrRows(SpinSubmodule(List(m, g -> KroneckerProduct(One(g), g)),
>       Concatenation(Unpack(One(m[1]))))))];
> end;;
gap> K := Group(K.1);;
gap> [full(G, K, GF(2), [1]), full(G, K, GF(8), [Z(8)])];
[ [ true, [ 6 ] ], [ true, [ 4 ] ] ]
gap> elements := CondensationGenerators(G, K);;
gap> List([elements, Filtered(elements, g -> K ^ g <> K)],
>         list -> CondensedModule(list, K, GF(2)).criterionHolds);
[ true, false ]
gap> m := ModuleOfPermutations(elements, GF(2), 8);;  k := ModuleOfPermutations(K, GF(2), 8);;
gap> List([fail, true, Concatenation(elements, [K.1])],
>         x -> CondensedModule(m, k, rec(criterion := x)).criterionHolds);
[ fail, true, true ]

# Bad input
gap> CondensedModule(G, K);
Error, CondensedModule: the field <F> must be given
gap> CondensedModule(G, K, GF(7));
Error, CondensedModule: the order of <subgroup> must be prime to 7
gap> CondensedModule(G, AlternatingGroup(5), GF(3));
Error, CondensedModule: the order of <subgroup> must be prime to 3
gap> CondensedModule(SL(2, 5), SL(2, 5));
Error, CondensedModule: the order of <subgroup> must be prime to 5
gap> u := [[[1, 1], [0, 1]] * Z(2)];;
gap> CondensedTensorProduct(u, u, u, u);
Error, CondensedTensorProduct: the order of <subgroup> must be prime to 2
gap> CondensedModule(m, u);
Error, CondensedModule: <elements> and <subgroup> must have the same dimension
gap> CondensedModule(u, 0 * u);
Error, CondensedModule: the matrices of <subgroup> must be invertible
gap> CondensedModule(G, u, GF(2));
Error, CondensedModule: <elements> and <subgroup> must all be matrices, permutations, or monomial elements of one degree
gap> CondensedModule(m, k, rec(character := [Z(8)]));
Error, CondensedModule: the option character must have a nonzero value in GF(2) for each generator of <subgroup>
gap> CondensedModule(m, k, GF(8), rec(character := [Z(8)])).dimension;
1
gap> CondensedModule(G, K, GF(4), rec(character := [Z(4)])).dimension;
0
gap> CondensedModule(m, [], GF(2));
Error, CondensedModule: <subgroup> must be a group or a nonempty list
gap> UncondensedVector(CondensedModule(m, k), [1] * Z(2));
Error, UncondensedVector: <v> must be vectors of length 2 over GF(2)
gap> CondensationGenerators(G, K, [Z(4)]);
Error, CondensationGenerators: <character> must list the values of a linear character on the generators of <K>
gap> ModuleInduced(G, K, u);
Error, ModuleInduced: <module> is no module for <H>
gap> ModuleRestricted(K, G, u);
Error, ModuleRestricted: <G> must be a group, and <H> a subgroup
gap> CondensedOrbit([1], [0], 0, {x, y} -> x + y, GF(2) : limit := 50);
Error, CondensedOrbit: the orbit has more than 50 points; allow more with the option limit
gap> STOP_TEST("naive.tst", 0);
