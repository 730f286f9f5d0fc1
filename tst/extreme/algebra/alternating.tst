#needs data
#@local gens, t, H, involutions, A, v
gap> gens := ReadAsFunction(
>   _Base@Monster.Path("tst/extreme/algebra/alternating.g"))();;
gap> t := MonsterCentralizingInvolution(gens);;
gap> [MonsterClassName(t), ForAll(gens, g -> t * g = g * t)];
[ "2A", true ]

# Its 15 axes generate the Majorana algebra of shape (2A, 3A, 5A).
gap> H := Group(gens);;  Size(H);
60
gap> involutions := Filtered(AsList(H), g -> Order(g) = 2);;
gap> A := GriessSubalgebra(List(involutions, t -> MonsterAxis(t, 0)));;
gap> [Dimension(A), RankMat(GriessGramMatrix(A))];
[ 26, 26 ]
gap> v := RationalMonsterVector(List([1 .. 196884], i -> Random(-9, 9)));;
gap> MonsterFixedProjection(v, H) = Sum(AsList(H), h -> v * h) / 60;
true
