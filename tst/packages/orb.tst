#needs orb
#@local small, L, mats, agrees, v, o
gap> small := List(["t_1", "d_800h", "x_1h"], MonsterElement);;
gap> L := ThreeLocalGenerators();;
gap> mats := q -> List(GeneratorsOfGroup(SL(3, q)),
>                      m -> PackedMatrix(GF(q), m));;

# Whether orb, with and without memory, finds the orbit that GAP finds
gap> agrees := function(gens, point, action)
>   local orbits;
>   orbits := List([gens, GeneratorsWithMemory(gens)], list -> Set(AsList(
>     Enumerate(Orb(list, point, action, rec(hashlen := 1009))))));
>   return orbits[1] = orbits[2] and Length(orbits[1]) > 1
>     and orbits[1] = Set(Orbit(Group(gens), point, action));
> end;;
gap> agrees(small, small[1], OnPoints) and agrees(small, small{[1, 2]}, OnTuples)
>    and agrees(small, RandomMonsterVector(3), OnRight);
true
gap> agrees([L.T, L.x], L.T, OnPoints) and agrees([L.T], One(L.T), OnRight)
>    and agrees([L.T], RandomPackedMatrix(GF(2), 1, 196882)[1], OnRight);
true
gap> ForAll([2, 3, 4], q -> ForAll([[mats(q)[1][2], OnRight],
>     [mats(q)[1][3], OnLines], [mats(q)[2], OnPoints],
>     [Set(RowsOfMatrix(mats(q)[1]){[2, 3]}), OnSets]],
>   pair -> agrees(mats(q), pair[1], pair[2])));
true
gap> v := PackedVector(GF(9), [1, 0, 0]);;
gap> o := Enumerate(Orb(mats(9), v, OnRight, rec(schreier := true)));;
gap> [Length(o), Position(o, 0 * v), ChooseHashFunction(v, 9).func(1, 9)];
[ 728, fail, fail ]
gap> v * EvaluateWord(mats(9), TraceSchreierTreeForward(o, 700)) = o[700];
true

# The hash values are spread.
gap> v := ChooseHashFunction(v, 10007);;
gap> Size(Set(AsList(o), x -> v.func(x, v.data))) > 650;
true
