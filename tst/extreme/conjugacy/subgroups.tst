#@local M, G, N0, search, z, tau, beta, c, figure, H, K, N, x, U, a, b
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

# Subgroups of G_x0 with and without its centre, against the way for small groups
gap> H := Group(MonsterElement("p_443528"), MonsterElement("p_3166154"));;
gap> x := MonsterElement("p_443528") * z;;
gap> K := [H, ClosureGroup(H, z), Group(x, H.1 ^ H.2), Group(z, H.2)];;
gap> ForAll([[1, 2], [1, 3], [2, 3], [2, 4]], function(pair)
>   N := search.IntersectionAtInvolution(K[pair[1]] ^ c, K[pair[2]] ^ c);
>   return Set(Group(N.generators, One(M)) ^ (c ^ -1))
>          = Intersection(List(K{pair}, AsSet))
>     and N.size = Size(Group(N.generators, One(M)));
> end);
true
