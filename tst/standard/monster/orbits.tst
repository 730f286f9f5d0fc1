#@local M, c, beta, z, naive, agrees, gens, orbit, G, v
gap> M := MonsterGroup();;  c := Random(M);;
gap> beta := MonsterElement("d_200h");;  z := MonsterElement("x_1000h");;

# GAP's own algorithm, which a wrapped action selects, is the reference.
gap> naive := {gens, x} -> Orbit(Group(gens), x, gens, gens, {y, g} -> y ^ g);;
gap> agrees := function(gens, x)
>   local orbit, list, n;
>   orbit := MonsterOrbit(gens, x);
>   list := naive(gens, x);
>   n := Length(list);
>   return [n, Length(orbit) = n and orbit{[1, n]} = list{[1, n]},
>     MonsterOrbitPermutations(orbit)
>       = List(gens, g -> Permutation(g, list, {y, g} -> y ^ g)),
>     x ^ Product(gens{MonsterOrbitWord(orbit, n)}, One(M)) = list[n],
>     Position(orbit, list[n]) = n and Position(orbit, list[n], n) = fail];
> end;;

# Involutions of both classes and other elements: in N_0, in G_x0 and elsewhere
gap> gens := List(["t_1", "d_800h", "p_1"], MonsterElement);;
gap> agrees(gens, z);
[ 3, true, true, true, true ]
gap> agrees(OnTuples(gens, c), z ^ c);
[ 3, true, true, true, true ]
gap> agrees(OnTuples(gens, c), gens[1] ^ c);
[ 2, true, true, true, true ]
gap> gens := List(["p_10644480", "p_123456789"], MonsterElement);;
gap> agrees(gens, beta);
[ 276, true, true, true, true ]
gap> agrees([MonsterElement("l_1*p_77"), MonsterElement("x_1")], beta){[2 .. 5]};
[ true, true, true, true ]
gap> orbit := MonsterOrbit(OnTuples(gens, c), beta ^ c);
<Monster orbit of length 276>
gap> MonsterOrbitPermutations(orbit)
>    = MonsterOrbitPermutations(MonsterOrbit(gens, beta));
true
gap> List([beta ^ c, beta, z, c, 1, MonsterAxis(beta ^ c)], x -> x in orbit);
[ true, false, false, false, false, false ]

# Axes
gap> G := Group(M.1 * M.2);;  v := MonsterAxis(beta ^ c);;
gap> agrees([G.1], v);
[ 29, true, true, true, true ]
gap> agrees([M.2], MonsterAxis(beta ^ c, 0));
[ 3, true, true, true, true ]
gap> agrees([M.2], MonsterAxis(beta ^ c, 45));
[ 3, true, true, true, true ]
gap> orbit := MonsterOrbit(G, v);;
gap> List([v * G.1, 2 * v, MonsterAxis(beta ^ c, 45), beta ^ c,
>          v + MonsterBasisVector(15, "Y", 5, 5)], x -> Position(orbit, x));
[ 2, fail, fail, fail, fail ]
gap> MonsterOrbit([], v);
<Monster orbit of length 1>

# GAP's operations
gap> Orbit(G, v, OnRight) = naive([G.1], v);
true
gap> [OrbitLength(G, v), OrbitLength(G, beta ^ c), OrbitLength(G, 2 * v)];
[ 29, 29, 29 ]
gap> Orbit(G, v : memory := 10 ^ 5);
<Monster orbit of length 29>
gap> Permutation(G.1, orbit, OnRight) = MonsterOrbitPermutations(orbit)[1];
true
gap> Length(Orbit(Group(M.2), beta, OnRight));
3

# Refusals
gap> MonsterOrbit([M.1, M.2], v : memory := 5000);
Error, MonsterOrbit: by a count or a random sample, the orbit has more than th\
e 20 points that fit into 5000 bytes, the value of the option <memory>
gap> ResetOptionsStack();
gap> OrbitLength(M, v);
Error, OrbitLength: an orbit of the whole Monster has at least 972394611420091\
86000 points, and cannot be listed
gap> MonsterOrbit(G, 2 * v);
Error, MonsterOrbit: <x> must be a Monster element, or an axis that is rationa\
l or modulo a multiple of 15
gap> MonsterOrbit([(1, 2)], v);
Error, MonsterOrbit: <G> must be a group or a list of Monster elements
gap> MonsterOrbitWord(orbit, 30);
Error, MonsterOrbitWord: <i> must be at most 29, the length of the orbit
