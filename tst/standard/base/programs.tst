# gaplint: disable=whitespace-op-plus, whitespace-op-negative
#@local M, L, mats, kinds, words, failures, gens, g, v, G
gap> M := MonsterGroup();; L := ThreeLocalGenerators();;
gap> mats := F -> List(GeneratorsOfGroup(SL(3, F)), m -> PackedMatrix(F, m));;
gap> kinds := [GeneratorsOfGroup(M), [L.C, L.T], mats(GF(2)), mats(GF(9)),
>              mats(GF(257))];;

# Each result has memory, is what the plain elements give, and is what its
# program gives.
gap> words := [\*, \/, \^, Comm, LeftQuotient, {a, b} -> a ^ 2,
>   {a, b} -> a ^ -3, {a, b} -> b ^ 0, {a, b} -> b ^ (10 ^ 20 + 1),
>   {a, b} -> Inverse(a), {a, b} -> InverseMutable(b), {a, b} -> One(a) * b,
>   {a, b} -> OneMutable(a) / b, {a, b} -> Product([a, b, a]),
>   {a, b} -> ([a, b] * a)[2], {a, b} -> OnTuples([a, b], a)[2],
>   {a, b} -> One(Group(a, b)), {a, b} -> Comm(One(a), b) * a,
>   {a, b} -> ResultOfStraightLineProgram(
>     StraightLineProgram([[1, 2, 2, -1], [3, 2, 1, 1]], 2), [a, b])];;
gap> failures := gens -> PositionsProperty(words, function(word)
>   local x;
>   x := CallFuncList(word, GeneratorsWithMemory(gens));
>   return not IsObjWithMemory(x) or StripMemory(x) <> CallFuncList(word, gens)
>     or StripMemory(x) <> ResultOfStraightLineProgram(SLPOfElm(x), gens);
> end);;
gap> List(kinds, failures);
[ [  ], [  ], [  ], [  ], [  ] ]

# Questions, and arithmetic with plain elements, have the plain answers.
gap> words := [\*, \/, \^, Comm, LeftQuotient, \=, \<, {a, b} -> Order(a),
>   {a, b} -> IsOne(a), {a, b} -> String(a), {a, b} -> Size(Set([a, b, a])),
>   {a, b} -> SparseIntKey(fail, a)(a), {a, b} -> Size(Group(a))];;
gap> failures := gens -> PositionsProperty(words, function(word)
>   local x;
>   x := GeneratorsWithMemory(gens);
>   return ForAny([[x[1], gens[2]], [gens[1], x[2]], x], pair ->
>     StripMemory(CallFuncList(word, pair)) <> CallFuncList(word, gens));
> end);;
gap> List(kinds, failures);
[ [  ], [  ], [  ], [  ], [  ] ]

# Vectors
gap> ForAll([[RandomMonsterVector(3), M.2], [Z(3) * [1, 0, 2], mats(GF(9))[2]],
>            [RandomPackedMatrix(GF(2), 1, 196882)[1], L.T],
>            [PackedVector(GF(9), [1, 0, 2]), mats(GF(9))[2]]],
>   pair -> ForAll([OnRight, OnPoints], action -> action(pair[1], pair[2])
>     = action(pair[1], GeneratorsWithMemory([pair[2]])[1])));
true

# What only matrices have
gap> gens := mats(GF(9));; g := GeneratorsWithMemory(gens);;
gap> PositionsProperty([\+, \-, {a, b} -> -a, {a, b} -> Z(9) * a,
>   {a, b} -> a * 2, {a, b} -> a / Z(3), {a, b} -> b[2], {a, b} -> b[2, 1],
>   {a, b} -> Unpack(a) * b, {a, b} -> Trace(a), {a, b} -> Determinant(b),
>   {a, b} -> RankMat(a), {a, b} -> TransposedMat(b), {a, b} -> Zero(a),
>   {a, b} -> [NrRows(a), BaseDomain(a)], {a, b} -> MinimalPolynomial(b),
>   {a, b} -> CharacteristicPolynomial(b), {a, b} -> ProjectiveOrder(a)],
>   f -> CallFuncList(f, g) <> CallFuncList(f, gens));
[  ]

# The package's functions, and groups
gap> g := GeneratorsWithMemory([M.1, M.2]);;
gap> [MonsterClassName(g[1] * g[2]), MmgroupString(g[1]), g[2] in M];
[ "29A", "M<d_200h>", true ]
gap> g[1];
<M<d_200h> with mem>
gap> ThreeLocalLength(GeneratorsWithMemory([L.T])[1]);
1
gap> for gens in [List(["t_1", "d_800h"], MonsterElement), mats(GF(2))] do
>   G := GroupWithMemory(gens);
>   g := PseudoRandom(G);
>   Print([Size(G), g in G, ResultOfStraightLineProgram(SLPOfElm(g), gens) = g,
>          Size(G ^ g), Size(DerivedSubgroup(G))], "\n");
> od;
[ 6, true, true, 6, 3 ]
[ 168, true, true, 168, 168 ]
