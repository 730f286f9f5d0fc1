#@local g, L, vectors, r, random, pair, long, program
gap> START_TEST("elements.tst");
gap> g := ThreeLocalGenerators();;
gap> L := _ThreeLocal@Monster;;
gap> List("ABCDEFGHIJKTxy", name -> Order(g.([name])));
[ 4, 3, 4, 3, 3, 2, 2, 2, 4, 3, 3, 2, 2, 3 ]

# The orders of section 6.5, and the two vectors of section 7.
gap> List([g.A * g.T, g.A * g.D * g.E * g.T, g.A * g.D * g.E * g.G * g.T], Order);
[ 60, 94, 71 ]
gap> vectors := L.Shipped().vectors;;
gap> r := g.A * g.D * g.E;;
gap> [IsZero(vectors[1]), vectors[1] * (r * g.G * g.T) = vectors[1],
>     vectors[2] * (r * g.T) ^ 2 = vectors[2], vectors[2] * r * g.T = vectors[2]];
[ false, true, true, false ]

# These orders need the first vector as well as the second.
gap> List([2, 4, 47], n -> Order((r * g.T) ^ n));
[ 47, 47, 2 ]
gap> [IsOne((r * g.T) ^ 2), IsOne((r * g.G * g.T)), IsOne((r * g.T) ^ 94)];
[ false, false, true ]

# The other signs, which the manual tabulates.
gap> List(Cartesian([g.A, g.A ^ -1], [g.T, g.T * g.F * g.G]), pair ->
>      List([One(r), g.D * g.E, g.D * g.E * g.G],
>           middle -> Order(pair[1] * middle * pair[2])));
[ [ 60, 94, 71 ], [ 60, 47, 70 ], [ 60, 71, 94 ], [ 60, 70, 47 ] ]

# T realises the automorphism.
gap> List([g.F, g.G, g.H, g.I, g.J, g.K], s -> s ^ g.T)
>    = [g.G, g.F, g.H, g.I, g.K, g.J];
true

# The subgroup is the quotient of the 38-dimensional group by the relator.
gap> r := ThreeBCoverGenerators();;
gap> random := _Groups@Monster.RandomProducts([r.C, r.D, r.E], [g.C, g.D, g.E]);;
gap> r := _Characters@Monster.ThreeLocalWords(r.C, r.D, r.E).relator;;
gap> ForAll([1 .. 20], function(i)
>      pair := random();
>      return Order(pair[2])
>             = First([1 .. 119], n -> pair[1] ^ n in [r, r ^ 2, r ^ 3]);
>    end);
true

# Standard generators, and the other construction.
gap> IsSporadicStandardGenerators("M", [g.x, g.y]);
true
gap> program := {} -> StraightLineProgram([Concatenation(
>      List([1 .. Random(2, 8)], i -> [1, 1, 2, Random(1, 2)]))], 2);;
gap> ForAll([1 .. 20], i -> CompareMonsterConstructions(program()).agree);
true
gap> CompareMonsterConstructions(StraightLineProgram(
>      [[1, 1, 2, 1], [[3, 1], [2, -1], [3, 29]]], 2));
rec( agree := true, threeLocal := [ 29, 3, 1 ], twoLocal := [ 29, 3, 1 ] )
gap> CompareMonsterConstructions(StraightLineProgram([[1, 1, 3, 1]], 3));
Error, CompareMonsterConstructions: <program> must be a straight line program \
with at most two inputs

# Words: cancellation, large exponents, sets and groups, and the limit.
gap> List([g.x, g.y, g.y ^ 2, g.y ^ 3, g.y / g.y, g.T ^ 2], ThreeLocalLength);
[ 0, 4, 4, 0, 0, 0 ]
gap> (g.x * g.y) ^ (29 * 10 ^ 30 - 1) = (g.x * g.y) ^ -1;
true
gap> Length(Set([g.F ^ g.T, g.G, g.F, g.G ^ g.T, g.T]));
3
gap> Size(Group(g.F, g.T));
8
gap> long := ((g.x * g.y) ^ 100) ^ 25;;
gap> ThreeLocalLength(long);
10000
gap> long * g.x * g.T;
Error, 3-local elements: the product has 10001 factors T, but the limit is 100\
00
gap> ThreeLocalLength(1);
Error, ThreeLocalLength: <g> must be an element of the 3-local construction

#
gap> STOP_TEST("elements.tst");
