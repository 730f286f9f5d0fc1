#@local M, G, N0, search, z, tau, beta, c, figure, H, K, N, x, U, P, a, b
gap> M := MonsterGroup();;  c := Random(M);;  search := _Conjugacy@Monster;;
gap> G := MonsterSubgroup("G_x0");;  N0 := MonsterSubgroup("N_0");;
gap> z := MonsterElement("x_1000h");;  tau := MonsterElement("t_1");;
gap> beta := MonsterElement("d_200h");;

# The two ways to a normaliser share no proof.
gap> H := Group(GeneratorsOfGroup(MonsterSubgroup("7^2:SL2(7)")));;
gap> x := First(List([1 .. 100], i -> Random(H)), g -> Order(g) mod 2 = 0);;
gap> H := ClosureGroup(PCore(H, 7), x ^ (Order(x) / 2));;
gap> figure := search.Figure([], [Group(GeneratorsOfGroup(H))]);;
gap> [search.StabiliserByAutomorphisms(figure).size,
>     search.CountedStabiliser(figure).size];
[ 16464, 16464 ]

# The normaliser of that 7 ^ 2 induces SL2(7), so a census must refute a map with
# another determinant.
gap> H := PCore(MonsterSubgroup("7^2:SL2(7)"), 7);;
gap> a := Pcgs(H)[1];;  b := Pcgs(H)[2];;
gap> List([[a, a * b], [a, b ^ 2]],
>         B -> RepresentativeAction(M, [a, b], B, OnTuples) <> fail);
[ true, false ]

# Large groups, through a characteristic subgroup
gap> H := Group(GeneratorsOfGroup(PCore(G, 2))) ^ c;;
gap> Normalizer(M, H) = G ^ c;
true
gap> H := Group(GeneratorsOfGroup(DerivedSubgroup(N0)));;
gap> Normalizer(M, H) = N0;
true
gap> H ^ RepresentativeAction(M, H, H ^ c) = H ^ c;
true

# In G_x0 and N_0
gap> Index(G, Normalizer(G, Group(z, z ^ tau)));
8292375
gap> Index(N0, Intersection(G, N0));
3
gap> x := Random(N0);;  H := Group(tau, z);;
gap> x := RepresentativeAction(N0, H, H ^ x) / x;;
gap> x in N0 and H ^ x = H;
true
gap> H := Group(beta, beta ^ Random(N0));;  N := Normalizer(N0, H);;
gap> Size(N) = Size(Group(GeneratorsOfGroup(N))) and IsSubset(N0, N);
true

# Intersections of small groups, against a list
gap> K := MonsterSubgroup("PGL2(13)");;
gap> x := First(List([1 .. 100], i -> Random(K)), g -> Order(g) = 2);;
gap> U := K ^ Random(Centralizer(M, x));;
gap> Set(Intersection(K, U)) = Set(Filtered(AsList(K), g -> g in U));
true

# Two subgroups of G_x0 without a description, against their images in M24
gap> P := MonsterQuotientMap(N0);;
gap> H := List([Stabilizer(Range(P), [1, 2], OnSets),
>               Stabilizer(Range(P), [2, 3, 4], OnSets)], GeneratorsOfGroup);;
gap> K := List(H, gens -> Group(Concatenation([MonsterElement("y_1"),
>   MonsterElement("x_1"), MonsterElement("d_800h")],
>   List(gens, g -> PreImagesRepresentative(P, g)))));;
gap> N := search.IntersectionAtInvolution(K[1], K[2]);;
gap> N.size = 2 ^ 36 * Size(Intersection(List(H, Group)));
true
gap> Size(Group(N.generators)) = N.size;
true
