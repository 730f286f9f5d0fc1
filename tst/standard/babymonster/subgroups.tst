#needs CTblLib
gap> START_TEST("baby_subgroups.tst");
gap> Baby := _BabyMonster@Monster;;

# The Golay code, and a unimodular lattice that Conway's xi preserves
gap> Collected(List(_Lattices@Monster.GolayCode(), Length));
[ [ 0, 1 ], [ 8, 759 ], [ 12, 2576 ], [ 16, 759 ], [ 24, 1 ] ]
gap> leech := _Lattices@Monster.LeechBasis();;
gap> Determinant(leech * TransposedMat(leech) / 8);
1
gap> ForAll(Flat(leech * _Lattices@Monster.Xi() / leech), IsInt);
true
gap> Size(Group(List(Baby.Data().M22, PermList)));
443520

# The generators of 2^(1+22).Co2 map to standard generators of Co2.
gap> IsSporadicStandardGenerators("Co2",
>      SporadicRepresentation("2^(1+22).Co2", 23, 7));
true
gap> Order(Product(SporadicRepresentation("2^(1+22).Co2", 23, 65537)));
28
gap> blocks := List(Baby.Data().Co2, g -> Baby.Element(g, GF(3)));;
gap> perms := List(blocks, g -> g[2].permutation);;
gap> IsSporadicStandardGenerators("Co2", perms);
true
gap> Set([1, 24 .. 2278], point -> CosetProgram(perms, point).stored);
[ 4, 5 ]

# Orders and traces on 2^(2+10+20):M22 are those of the Baby Monster.
gap> table := CharacterTable("B");;
gap> pairs := TransposedMat([OrdersClassRepresentatives(table),
>                            ValuesOfClassFunction(Irr(table)[2])]);;
gap> signed := g -> PermList(Concatenation(List([1 .. 4371],
>      i -> 2 * i ^ g.permutation - (1 + [1, -1] * g.entries[i]) / 2)));;
gap> trace := g -> Number([2, 4 .. 8742], i -> i ^ g = i) -
>                  Number([2, 4 .. 8742], i -> i ^ g = i - 1);;
gap> N := Group(List(Baby.FourGroupCentraliser().generators, signed));;
gap> ForAll(List([1 .. 200], i -> PseudoRandom(N) ^ Random(1, 12)),
>           g -> [Order(g), trace(g)] in pairs);
true
gap> SortedList(OrbitLengths(N, [1 .. 8740]));
[ 44, 88, 2048, 2048, 2048, 2464 ]

# Two cases survive, and a central involution of that group conjugates one to
# the other.
gap> Baby.Cases(3);
[ [ 1, 1 ], [ -1, 1 ] ]
gap> gens := SporadicRepresentation("2^(2+10+20):(M22x3)", 4371, 3);;
gap> t := Last(gens);;
gap> t = BabyMonsterTriality(3) and IsOne(t ^ 3) and gens[1] * t = t * gens[1]
>    and gens[3] * t <> t * gens[3];
true
gap> z := MonomialMatrices(Baby.FourGroupCentraliser().ambiguity{[4]}, GF(3))[1];;
gap> z * t * z = Baby.Matrix(Baby.Candidates(GF(3))([-1, 1]), GF(3));
true
gap> BabyMonsterTriality(2);
Error, BabyMonsterTriality: <q> must be an odd prime
gap> STOP_TEST("baby_subgroups.tst", 0);
