#@local T, groups, record, agrees, G, gens, orbit, walks, w, F, words, program
gap> T := _Groups@Monster;;
gap> groups := [Group(()), CyclicGroup(IsPermGroup, 1009), MathieuGroup(12),
>   SymmetricGroup(20), ElementaryAbelianGroup(IsPermGroup, 2 ^ 12),
>   WreathProduct(SymmetricGroup(3), AlternatingGroup(5))];;
gap> record := G -> rec(generators := GeneratorsOfGroup(G), size := Size(G));;

# A chain carries elements to a conjugate copy, and knows a homomorphism.
gap> agrees := function(G)
>   local c, chain, g;
>   c := Random(SymmetricGroup(30));
>   chain := T.ChainWithImages(record(G), OnTuples(GeneratorsOfGroup(G), c));
>   g := Random(G);
>   return T.MapByChain(chain)(g) = g ^ c and T.IsHomomorphicChain(chain);
> end;;
gap> List(groups, agrees);
[ true, true, true, true, true, true ]
gap> G := Group((1, 2, 3, 4), (1, 2));;
gap> ForAll(Tuples(AsList(SymmetricGroup(3)), 2), images ->
>   T.IsHomomorphicChain(T.ChainWithImages(record(G), images)) =
>   (GroupHomomorphismByImages(G, SymmetricGroup(3), [G.1, G.2], images)
>    <> fail));
true
gap> T.ChainWord(T.Chain(record(Group((1, 2)(3, 4)))), [3]);
fail

# Orbits, also when they grow by a generator or pass the limit
gap> gens := GeneratorsOfGroup(MathieuGroup(12));;
gap> orbit := T.Orbit(gens, [1 .. 3], OnSets, 220);;
gap> Set(orbit.points) = Combinations([1 .. 12], 3);
true
gap> orbit.permutations = List(gens, g -> Permutation(g, orbit.points, OnSets));
true
gap> T.Orbit(gens, [1 .. 3], OnSets, 219);
fail
gap> orbit := T.Orbit(gens{[1]}, 1, OnPoints, 12, IdFunc);;
gap> [Length(orbit.points), T.ExtendOrbit(orbit, [], gens),
>     Length(orbit.points)];
[ 11, true, 12 ]

# Random elements: nearly uniform, and with the right programs
gap> w := T.RandomProducts([G.1, G.2]);;
gap> ForAll(Collected(List([1 .. 4800], i -> w()[1])),
>           pair -> pair[2] in [130 .. 270]);
true
gap> walks := T.RandomWalks(gens);;
gap> w := walks.Conjugate(walks.Power(walks.Step(walks.Start()), 2));;
gap> ResultOfStraightLineProgram(T.ExtractProgram(walks.program, [w.number]),
>                                gens) = [w.value];
true

# Words and programs have the values that GAP gives them.
gap> F := FreeGroup(3);;
gap> words := List([1 .. 20], i -> PseudoRandom(F : radius := i));;
gap> ForAll(words, w -> T.WordValue(gens, LetterRepAssocWord(w), ())
>                       = MappedWord(w, [F.1, F.2, F.3], gens));
true
gap> ForAll([[[1, 2, 2, -1]], [[[1, 1, 3, 1], 1], [1, 5], [[4, 1, 1, 1], 2]],
>            [[[2, 3], 7], [[7, 1], [1, -1, 7, 2]]]], function(lines)
>   lines := StraightLineProgram(lines, 3);
>   program := T.ImportProgram("test", lines, 3);
>   return T.Results(program, gens, program.results)
>          = Flat([ResultOfStraightLineProgram(lines, gens)]);
> end);
true
