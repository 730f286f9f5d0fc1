#needs data
#@local subgroups, Generators, G, t, orbit, perms
gap> subgroups := ReadAsFunction(Concatenation(GAPInfo.SystemEnvironment.
>   MONSTER_TEST_DATA, "/monster/maximal-subgroups.g"))();;
gap> Generators := name -> List(First(subgroups,
>   entry -> entry.name = name).generators, MonsterElement);;

# The 306936 transpositions of Fi24 lift to three times as many in 3.Fi24.
gap> G := Group(Generators("3.Fi24"));;
gap> t := _Groups@Monster.RandomOfOrder(G, 46) ^ 23;;
gap> orbit := MonsterOrbit(G, t);
<Monster orbit of length 920808>
gap> perms := MonsterOrbitPermutations(orbit);;
gap> List([perms[1], perms[2], Product(perms)], Order);
[ 2, 8, 29 ]
gap> ForAll([1, 100000 .. 899992], i -> orbit[i] ^ G.2 = orbit[i ^ perms[2]]);
true

# The 2B involutions in the centre of 2^(10+16) are the singular vectors of
# O10+(2).
gap> G := Group(Generators("2^(10+16).O10+(2)"));;
gap> t := _Groups@Monster.RepeatUntil(
>   {} -> _Groups@Monster.RandomOfOrder(G, 60) ^ 30,
>   t -> ForAll([1 .. 6], i -> IsOne(Comm(t, t ^ PseudoRandom(G))))
>        and MonsterClassName(t) = "2B");;
gap> OrbitLength(G, t);
527

# A sample shows that this orbit is too long.
gap> MonsterOrbit(GeneratorsOfGroup(G), MonsterRandomElement("2A"));
Error, MonsterOrbit: by a count or a random sample, the orbit has more than th\
e 4329604 points that fit into 1073741824 bytes, the value of the option <memo\
ry>
