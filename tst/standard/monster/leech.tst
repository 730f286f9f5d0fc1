#@local G, q, g, v, orbit, M24
gap> G := MonsterSubgroup("G_x0");;  g := Random(G);;
gap> q := List([1 .. 50], i -> MonsterElement("q", Random(0, 2 ^ 25 - 1)));;
gap> v := List(q, MonsterLeechVector);;
gap> ForAll([1 .. 50], i -> MonsterLeechVector(q[i] ^ g) = v[i] ^ g
>   and v[i] * g = v[i] * MonsterLeechMatrix(g)
>   and MonsterLeechVector(q[i] * q[1]) = v[i] + v[1]
>   and MonsterLeechElement(v[i]) / q[i] in [One(G), MonsterElement("x_1000h")]);
true
gap> Set(q, x -> [MonsterLeechType(x), MonsterClassName(x)])
>    in Combinations([[2, "2A"], [3, "4A"], [4, "2B"]]);
true
gap> List(["1", "x_1000h", "d_200h", "x_800h"],
>         w -> MonsterLeechType(MonsterElement(w)));
[ 0, 0, 2, 4 ]
gap> Unpack(PackedVector(GF(2), v[1]) ^ g) = v[1] ^ g
>    and PlainListCopy(v[1]) ^ g = v[1] ^ g;
true
gap> MonsterLeechType(PackedVector(GF(2), v[1])) = MonsterLeechType(q[1]);
true
gap> List(["x_1", "y_1", "y_800h", "l_1", "t_1", "l_1*t_1"], w ->
>   List([IsInMonsterQx0, IsInMonsterGx0, IsInMonsterN0],
>        test -> test(MonsterElement(w))));
[ [ true, true, true ], [ false, true, true ], [ true, true, true ],
  [ false, true, false ], [ false, false, true ], [ false, false, false ] ]

# GAP's operations
gap> v := MonsterLeechVector(MonsterElement("d_200h"));;
gap> orbit := Orbit(G, v);;
gap> [Length(orbit), Set(orbit{[1, 101 .. 98201]}, MonsterLeechType)];
[ 98280, [ 2 ] ]
gap> M24 := Group(MonsterElement("p_10644480"), MonsterElement("p_123456789"));;
gap> OrbitLength(M24, v, OnRight);
276
gap> Size(Group(List(GeneratorsOfGroup(M24),
>                    x -> Permutation(x, Orbit(M24, v)))));
244823040

# Refusals
gap> v ^ MonsterElement("t_1");
Error, Leech lattice modulo 2: <g> must lie in 2^(1+24).Co1
gap> [Z(2)] * g;
Error, Leech lattice modulo 2: <v> must be a vector of length 24 over GF(2)
gap> MonsterLeechElement(v * Z(4));
Error, MonsterLeechElement: <v> must be a vector of length 24 over GF(2)
gap> MonsterLeechVector(g);
Error, MonsterLeechVector: <q> must lie in 2^(1+24)
gap> MonsterLeechType(g);
Error, MonsterLeechType: the element <v> must lie in 2^(1+24)
gap> MonsterLeechMatrix(MonsterElement("t_1"));
Error, MonsterLeechMatrix: <g> must lie in 2^(1+24).Co1
