gap> START_TEST("lattice.tst");
gap> ReadPackage("Monster", "tst/standard/meataxe/helpers.g");;
gap> contains := {a, b} -> RankMat(_Matrices@Monster.Stack([a, b])) = NrRows(a);;

# All submodules, their covers and the local ones, against GAP's MeatAxe
gap> agrees := function(module)
>   local L, bases, F, theirs, diagram, maximal;
>   L := ModuleSubmoduleLattice(module);
>   bases := AsList(L);
>   F := BaseDomain(bases[1]);
>   theirs := List(Filtered(MTX.BasesSubmodules(GModuleRecord(module)),
>     b -> b <> []), b -> Unpack(BaseMat(PackedMatrix(F, b))));
>   diagram := SubmoduleLatticeDiagram(L);
>   maximal := List(bases, function(a)
>     local below;
>     below := PositionsProperty(bases, b -> NrRows(b) < NrRows(a) and contains(a, b));
>     return Filtered(below, i -> ForAll(below,
>       j -> j <= i or not contains(bases[j], bases[i])));
>   end);
>   return Size(L) = Length(theirs) + 1
>     and Set(bases{[2 .. Size(L)]}, Unpack) = Set(theirs)
>     and diagram.dimensions = List(bases, NrRows)
>     and List(diagram.maximal, Set) = maximal
>     and ForAll([1 .. Size(L)], k -> diagram.dimensions[k] -
>       diagram.dimensions{diagram.maximal[k]} = List(diagram.quotients[k],
>         i -> NrRows(diagram.factors[i].generators[1])) or k = 1)
>     and Set(LocalSubmodules(L), b -> Position(Enumerator(L), b))
>       = PositionsProperty(maximal, list -> Length(list) = 1);
> end;;
gap> random := F -> h.Scrambled(CallFuncList(ModuleDirectSum, List([1, 2],
>      i -> h.Triangular(List([1 .. Random(1, 2)],
>                             j -> h.Full(F, Random(1, 2), Random(0, 1)))))));;
gap> List([2, 3, 4], q -> ForAll([1 .. 8], i -> agrees(random(GF(q)))));
[ true, true, true ]

# Factors that are not absolutely irreducible, and groups
gap> List([1 .. 4], i -> agrees(h.Scrambled(
>      ModuleRestrictedScalars(random(GF(4)), GF(2)))));
[ true, true, true, true ]
gap> regular := {G, q} -> ModuleOfPermutations(Action(G, AsList(G), OnRight), GF(q));;
gap> List([regular(DihedralGroup(8), 2), regular(AlternatingGroup(4), 2),
>          regular(SymmetricGroup(3), 3), regular(CyclicGroup(12), 2)], agrees);
[ true, true, true, true ]

# Counting without listing: subspaces, subsets, and Birkhoff's count for the
# abelian group of type (2, 1, ..., 1)
gap> galois := {n, q} -> Sum([0 .. n], k -> GaussianCoefficient(n, k, q));;
gap> Filtered(h.fields, F -> galois(5, Size(F)) <> Size(ModuleSubmoduleLattice(
>      h.Scrambled(List(h.Full(F, 2, 0), g -> KroneckerProduct(g, IdentityMatrix(5, g)))))));
[  ]
gap> L := ModuleSubmoduleLattice(h.Scrambled(List([1 .. 40], i ->
>      DiagonalMat(List([1 .. 40], j -> Number([j], j -> j = i))) * Z(2))));
<lattice of 1099511627776 submodules of a module of dimension 40 over GF(2)>
gap> g := NullMat(21, 21);;  g[1][2] := 1;;
gap> Size(ModuleSubmoduleLattice([g * Z(3)])) = galois(20, 3)
>    + Sum([0 .. 19], k -> GaussianCoefficient(19, k, 3) * 3 ^ (19 - k));
true
gap> AsList(L);
Error, Enumerator: <lattice> has more than 1000000 submodules; allow more with the option limit
gap> LocalSubmodules(ModuleSubmoduleLattice([IdentityMat(2, GF(2 ^ 61 - 1))]));
Error, LocalSubmodules: this needs more than 100000 subspaces to be listed; allow more with the option limit
gap> Length(LocalSubmodules(L));
40

# The lattice as a collection
gap> m := ModuleOfPermutations([(1, 2, 3), (1, 2)], GF(3));;
gap> L := ModuleSubmoduleLattice(m);;
gap> [Random(L) in L, [[1, 1, 1]] * Z(3) in L, [[1, 0, 0]] * Z(3) in L, 3 in L];
[ true, true, false, false ]
gap> List(L, basis -> NrRows(QuotientModuleAction(m, basis)[1]));
[ 3, 2, 1, 0 ]
gap> Print(DotSubmoduleLattice(ModuleSubmoduleLattice(SL(2, 3))));
graph submodules {
  1 [label="0"];
  2 [label="2"];
  2 -- 1 [label="2a"];
}
gap> L := ModuleSubmoduleLattice([ZeroMatrix(0, 0, m[1])]);
<lattice of 1 submodule of a module of dimension 0 over GF(3)>
gap> [List(L, NrRows), LocalSubmodules(L), SubmoduleLatticeDiagram(L).maximal];
[ [ 0 ], [  ], [ [  ] ] ]
gap> LocalSubmodules(m);
Error, LocalSubmodules: <lattice> must be a submodule lattice

# Radical series
gap> ForAll([2, 3, 4], q -> ForAll([1 .. 4], function(i)
>   local m, layers, below;
>   m := random(GF(q));
>   layers := ModuleRadicalSeries(m);
>   below := Concatenation(List(layers{[2 .. Length(layers)]}, l -> l.basis),
>                          [m[1]{[]}]);
>   return ForAll([1 .. Length(layers)], function(k)
>     local sub, radical;
>     sub := SubmoduleAction(m, layers[k].basis);
>     radical := NrRows(sub[1]) -
>       Length(MTX.BasisSocle(GModuleRecord(List(sub, TransposedMat))));
>     return radical = NrRows(below[k]) and fail <> ModuleIsomorphism(
>       QuotientModuleAction(sub, SolutionMat(layers[k].basis, below[k])),
>       CallFuncList(ModuleDirectSum, Concatenation(List(layers[k].factors,
>         f -> ListWithIdenticalEntries(f.multiplicity, f.generators)))));
>   end);
> end));
true
gap> STOP_TEST("lattice.tst", 0);
