#@local M, G, N, Fresh, Power, Agrees, L, H, U, z, t, frames, x
gap> M := MonsterGroup();; G := MonsterSubgroup("G_x0");;
gap> N := MonsterSubgroup("N_0");;
gap> Fresh := H -> Group(OnTuples(GeneratorsOfGroup(H), Random(M)));;
gap> Power := g -> g ^ (Order(g) / Random(DivisorsInt(Order(g))));;

# The published orders, by each method of proof
gap> Filtered(["G_x0", "N_0", "2^(10+16).O10+(2)", "2.B", "3.Fi24", "S3 x Th",
>   "2^2.2E6(2):S3", "41:40", "PGL2(13)", "7^2:SL2(7)", "M11 x A6.2^2",
>   "13^(1+2):(3 x 4.S4)", "5^4:(3 x 2.L2(25)):2"],
>   name -> Size(Fresh(MonsterSubgroup(name))) <> Size(MonsterSubgroup(name)));
[  ]

# Subgroups of N_0 and G_x0, against GAP's orders of their images in M24 and of
# plain listings
gap> Agrees := function(generators)
>   local H, map, image;
>   H := Group(generators);
>   map := MonsterQuotientMap(N);
>   image := Group(List(generators, g -> Image(map, g)));
>   return Size(Fresh(H)) = Size(H) and Product(generators) in H
>     and Size(ClosureGroup(H, Kernel(map))) = Size(image) * Size(Kernel(map))
>     and (Size(H) > 3000 or Size(H) = Length(Orbit(H, One(H), OnRight)));
> end;;
gap> ForAll([1 .. 8], i -> Agrees(List([1, 2], j -> Power(Random(N)))));
true
gap> List([8, 12, 23], k -> Size(Group(List([0 .. k],
>      i -> MonsterElement("q", 2 ^ i)))));
[ 512, 16384, 33554432 ]
gap> H := Group(List([1 .. 3], i -> Random(Stabilizer(N, MonsterElement("x_1000h")))));;
gap> U := Image(MonsterQuotientMap(G), H);;
gap> Size(U) = 2 ^ 11 * Size(MathieuGroup(24)) and U.1 * U.2 in U;
true
gap> Image(MonsterQuotientMap(G), MonsterElement("l_1")) in U;
false
gap> Size(Kernel(MonsterQuotientMap(G))) = Size(Fresh(Kernel(MonsterQuotientMap(G))));
true
gap> Size(Fresh(Kernel(MonsterQuotientMap(N)))) = 6 * 2 ^ 35;
true
gap> IsIdenticalObj(M ^ Random(M), M);
true
gap> Index(M, G);
5791748068511982636944259375

# Subgroups and membership, against GAP's answers in a permutation copy
gap> L := Fresh(MonsterSubgroup("(7^2:(3 x 2.A4) x L2(7)):2"));;
gap> t := IsomorphismPermGroup(L);;
gap> Size(Group(GeneratorsOfGroup(Image(t))));
1185408
gap> Agrees := function(permutations)
>   local H, P, x;
>   H := Group(List(permutations, x -> PreImagesRepresentative(t, x)));
>   P := Group(permutations);
>   x := Random(Image(t));
>   return Size(H) = Size(P) and Image(t, Random(H)) in P
>     and (PreImagesRepresentative(t, x) in H) = (x in P);
> end;;
gap> ForAll([1 .. 5], i -> Agrees(List([1, 2], j -> Power(Random(Image(t))))));
true

# Random elements are uniform.
gap> H := Fresh(Group(MonsterElement("t_1"), MonsterElement("l_1")));;
gap> x := List(Collected(List([1 .. 630], i -> Random(H))), Last);;
gap> Length(x) = 21 and Sum(x, n -> (n - 30) ^ 2) / 30 < 60;
true

# A group with a wrong stored size, and one out of reach
gap> H := Group(MonsterElement("t_1"), MonsterElement("d_800h"));;
gap> SetSize(H, 12);
gap> MonsterElement("t_2") in H;
Error, the generators of a group of Monster elements give the order 6, but its
stored size is 12
gap> Size(Fresh(MonsterSubgroup("PGL2(13)")) : limit := 5);
Error, the group of Monster elements is out of reach: no orbit was found that is
short enough for the option <limit>, which is 5; its order is a multiple of
1092, and it has a soluble normal subgroup of order 1
gap> while OptionsStack <> [] do PopOptions(); od;

# Names
gap> Length(MonsterSubgroupNames());
46
gap> ForAll(MaximalSubgroupClassReps(M), H -> Size(M) mod Size(H) = 0);
true
gap> List(MonsterSubgroupNames(), MonsterSubgroup) = MaximalSubgroupClassReps(M);
true
gap> ForAll(["3.F3+.2", "2^1+24.Co1", "S3xTh", "5^4:(3x2.L2(25)).2", "MN5B"],
>   name -> Size(MonsterSubgroup(name)) = Size(CharacterTable(name)));
true
