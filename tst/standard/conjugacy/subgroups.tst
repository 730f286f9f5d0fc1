#@local M, G, N0, z, tau, beta, c, H, N, K, x, list
gap> M := MonsterGroup();;  c := Random(M);;
gap> G := MonsterSubgroup("G_x0");;  N0 := MonsterSubgroup("N_0");;
gap> z := MonsterElement("x_1000h");;  tau := MonsterElement("t_1");;
gap> beta := MonsterElement("d_200h");;

# Through the cosets of the inner automorphisms
gap> K := MonsterSubgroup("PGL2(13)") ^ c;;  H := DerivedSubgroup(K);;
gap> N := Normalizer(M, H);;
gap> [Size(N), N = K, Random(M) in N, Size(Group(GeneratorsOfGroup(N)))];
[ 2184, true, false, 2184 ]
gap> Size(Centralizer(M, H));
1

# Through a backtrack, in which colours rule out most automorphisms
gap> H := Group(z, beta, z ^ tau);;  N := Normalizer(M, H);;
gap> Size(N0) / Size(N);
276
gap> Size(Group(GeneratorsOfGroup(N))) = Size(N);
true
gap> K := Group(OnTuples([z * beta, z ^ tau, z * z ^ tau], c));;
gap> H ^ RepresentativeAction(M, H, K) = K;
true
gap> x := First(List([1 .. 99], n -> MonsterElement("d", n)),
>               t -> MonsterClassName(t) = "2B");;
gap> IsConjugate(M, H, Group(z, z ^ tau, x));
false

# Trivial cases
gap> H := TrivialSubgroup(M);;
gap> [Centralizer(M, H) = M, Normalizer(M, H) = M, Normalizer(M, M) = M];
[ true, true, true ]
gap> [Size(Centralizer(M, M)), IsConjugate(M, H, M), IsConjugate(M, H, H ^ c)];
[ 1, false, true ]

# In large subgroups
gap> Index(N0, Centralizer(N0, beta)) = OrbitLength(N0, beta);
true
gap> IsConjugate(N0, z, z ^ tau) and not IsConjugate(G, z, z ^ tau);
true

# In a small group, for elements inside and outside, against a list
gap> K := MonsterSubgroup("41:40");;  list := AsList(K);;
gap> x := First(list, g -> Order(g) = 8);;
gap> Set(Centralizer(K, x)) = Set(Filtered(list, g -> x ^ g = x));
true
gap> x := First(list, g -> Order(g) = 2);;
gap> x := (x * x ^ c) ^ QuoInt(Order(x * x ^ c), 2);;
gap> Size(Centralizer(K, x)) = Number(list, g -> x ^ g = x);
true
gap> x ^ RepresentativeAction(K, x, x ^ list[1000]) = x ^ list[1000];
true
gap> RepresentativeAction(K, x, x ^ c);
fail

# Intersections
gap> x := First(list, g -> Order(g) = 2);;
gap> Size(Intersection(K, Centralizer(M, x)));
40
