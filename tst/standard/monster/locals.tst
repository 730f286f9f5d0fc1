#@local M, G, N, t, l, check, Q, orders
gap> M := MonsterGroup();;
gap> t := MonsterElement("t_1");; l := MonsterElement("l_1");;
gap> G := MonsterSubgroup("2^(1+24).Co1");
2^(1+24).Co1
gap> N := MonsterSubgroup("2^(2+11+22).(M24xS3)");
2^(2+11+22).(M24 x S3)
gap> Size(G) = Size(CharacterTable("2^1+24.Co1"));
true
gap> Size(N) = 2 ^ 35 * Size(MathieuGroup(24)) * 6 and IsSubgroup(M, N);
true
gap> [t in G, l in G, t in N, l in N, Random(M) in G, Random(M) in N, G = N];
[ false, true, true, false, false, false, false ]
gap> check := function(H)
>   local map, a, b;
>   map := MonsterQuotientMap(H);
>   a := Random(H);
>   b := Random(H);
>   return a * b in H and Image(map, a * b) = Image(map, a) * Image(map, b)
>     and IsOne(Image(map, a / PreImagesRepresentative(map, Image(map, a))))
>     and Image(map, a) in Image(map);
> end;;
gap> ForAll([1 .. 30], i -> check(G) and check(N));
true
gap> Size(Group(GeneratorsOfGroup(Image(MonsterQuotientMap(N)))));
244823040
gap> (1, 2) in Image(MonsterQuotientMap(N));
false
gap> Q := Image(MonsterQuotientMap(G));;
gap> MTX.IsIrreducible(GModuleByMats(GeneratorsOfGroup(Q), GF(2)));
true
gap> ForAny([1 .. 50], i -> RandomInvertibleMat(24, GF(2)) in Q);
false
gap> PermutationMat((1, 2), 24, GF(2)) in Q;
false

# Uniform elements have each order as often as the character table says.
gap> orders := List([1 .. 3000], i -> Order(Random(G)));;
gap> Q := CharacterTable("2^1+24.Co1");;
gap> ForAll([1 .. 119], function(n)
>   local mean;
>   mean := 3000 * Sum(SizesConjugacyClasses(Q){
>     Positions(OrdersClassRepresentatives(Q), n)}) / Size(Q);
>   return (Number(orders, k -> k = n) - mean) ^ 2 <= 16 * mean + 4;
> end);
true
gap> Number([1 .. 900], i -> Random(N) in G) in [240 .. 360];
true
gap> MonsterSubgroup("Co1");
Error, MonsterSubgroup: <name> must be one of MonsterSubgroupNames(), or its
name in CTblLib
gap> MonsterQuotientMap(M);
Error, MonsterQuotientMap: <G> must be MonsterSubgroup("G_x0") or
MonsterSubgroup("N_0")
