gap> START_TEST("summands.tst");
gap> ReadPackage("Monster", "tst/standard/meataxe/helpers.g");;
gap> decomposes := function(m, dimensions)
>   local parts;
>   parts := ModuleIndecomposableSummands(m);
>   return List(parts, part -> NrRows(part.basis)) = dimensions
>     and h.IsIsomorphism(CallFuncList(ModuleDirectSum, parts),
>       _Matrices@Monster.Stack(List(parts, part -> part.basis)), m);
> end;;
gap> random := F -> h.Scrambled(CallFuncList(ModuleDirectSum, List([1 .. 3],
>      i -> h.Triangular(List([1 .. Random(1, 3)],
>                             j -> h.Full(F, Random(1, 2), Random(0, 1)))))));;
gap> ForAll([2, 3, 4], q -> ForAll([1 .. 4], function(i)
>   local m;
>   m := random(GF(q));
>   return decomposes(m, SortedList(List(MTX.Indecomposition(GModuleRecord(m)),
>                                        part -> Length(part[1]))));
> end));
true

# One matrix: its summands, and its conjugacy class
gap> cyclic := {F, f, sizes} -> h.Scrambled(CallFuncList(ModuleDirectSum,
>      List(sizes, n -> PackedModule([CompanionMat(f ^ n)], F))));;
gap> Filtered(h.fields, F -> not decomposes(
>      cyclic(F, Indeterminate(F) - 1, [1, 2, 2, 3]), [1, 2, 2, 3]));
[  ]
gap> x := Indeterminate(GF(2));;
gap> decomposes(cyclic(GF(2), x ^ 2 + x + 1, [1, 1, 3]), [2, 2, 6]);
true
gap> types := Filtered(Partitions(8), p -> p[1] <= 2);;
gap> sum := p -> h.Scrambled(ModuleDirectSum(cyclic(GF(2), x ^ 2 + x + 1, p),
>                                            cyclic(GF(2), x, [2, 1, 1, 1])));;
gap> ForAll(types, p -> ForAll(types, function(q)
>   local a, b;
>   a := sum(p);
>   b := sum(q);
>   return h.IsIsomorphism(a, ModuleIsomorphism(a, b), b) = (p = q);
> end));
true

# Large rings of endomorphisms. The involution has 50 Jordan blocks of size 2.
gap> G := SporadicGroup("J4");;
gap> h.IsIsomorphism([G.1], ModuleIsomorphism([G.1], [G.1 ^ G.2]), [G.1 ^ G.2]);
true
gap> a := [G.1, G.1];;  b := List(a, g -> g ^ G.2);;
gap> h.IsIsomorphism(a, ModuleIsomorphism(a, b), b);
true
gap> r := RankMat(G.1 - One(G));;
gap> Length(ModuleEndomorphisms([G.1])) = r ^ 2 + (112 - r) ^ 2;
true

# Projective indecomposables, against the library's decomposition matrices
gap> projective := function(G, name, q)
>   local t, p, modules;
>   t := CharacterTable(name);
>   p := SmallestRootInt(q);
>   modules := ProjectiveIndecomposableModules(G, GF(q));
>   return SortedList(List(modules, m -> [NrRows(m.head[1]), NrRows(m.generators[1])]))
>     = SortedList(ListN(Irr(t mod p), List(Irr(t), Degree) * DecompositionMatrix(t mod p),
>                        {phi, n} -> [phi[1], n]))
>     and ForAll(modules, m -> Length(ModuleHomomorphisms(m, m.head)) = 1);
> end;;
gap> [projective(AlternatingGroup(5), "A5", 4), projective(SL(3, 2), "L3(2)", 7),
>     projective(AlternatingGroup(6), "A6", 9)];
[ true, true, true ]
gap> List(ProjectiveIndecomposableModules(TrivialGroup(), GF(2)), m -> m.generators);
[ [ <packed 1x1 matrix over GF(2)> ] ]
gap> ProjectiveIndecomposableModules(MathieuGroup(24), GF(2));
Error, ProjectiveIndecomposableModules: <G> has more than 20000 elements; allow more with the option limit

# Powers: minors, and the complete symmetric functions of the eigenvalues
gap> minors := {a, k} -> List(Combinations([1 .. 5], k), r ->
>      List(Combinations([1 .. 5], k), c -> Determinant(Unpack(a){r}{c})));;
gap> Filtered(h.fields, F -> not ForAll([h.Invertible(F, 5),
>      RandomPackedMatrix(F, 5, 4) * RandomPackedMatrix(F, 4, 5)], a ->
>      ForAll([1 .. 5], k -> Unpack(ModuleExteriorPower([a], k)[1]) = minors(a, k))));
[  ]
gap> Filtered(h.fields, function(F)
>   local a, d, m;
>   a := h.Invertible(F, 3);
>   d := Unpack(RandomPackedMatrix(F, 1, 3))[1];
>   m := ModuleSymmetricPower([a, PackedMatrix(F, DiagonalMat(d)),
>                              a * PackedMatrix(F, DiagonalMat(d)) / a], 4);
>   return m[1] * m[2] <> m[3] * m[1]
>     or Unpack(m[2]) <> DiagonalMat(List(UnorderedTuples([1 .. 3], 4), t -> Product(d{t})));
> end);
[  ]
gap> List([0 .. 6], k -> IsIrreducibleModule(ModuleSymmetricPower(SL(2, 5), k)));
[ true, true, true, true, true, false, false ]
gap> List([0, 59, 60, 61], k -> NrRows(ModuleExteriorPower(GL(60, 2), k)[1]));
[ 1, 60, 1, 0 ]
gap> ModuleSymmetricPower(SL(2, 5), -1);
Error, ModuleSymmetricPower: <k> must be an integer from 0 to 1000

# Steinberg's module is the product of the twists of the natural one.
gap> v := PackedModule(SL(2, 8));;
gap> IsAbsolutelyIrreducibleModule(Iterated(
>      List([0 .. 2], k -> ModuleFrobeniusTwist(v, k)), ModuleTensorProduct));
true
gap> List(ModuleFrobeniusTwist(v), Unpack)
>    = List(v, g -> List(Unpack(g), row -> List(row, x -> x ^ 2)));
true
gap> STOP_TEST("summands.tst", 0);
