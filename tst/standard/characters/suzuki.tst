#@local basis, gram, g, AB, order, r, words, zeta, relation, x, module
gap> START_TEST("suzuki.tst");

# The real form of the lattice, scaled, is even and unimodular.
gap> basis := _Lattices@Monster.ComplexLeechBasis();;
gap> basis := Concatenation(basis, (E(3) - 1) * basis);;
gap> gram := basis * TransposedMat(ComplexConjugate(basis));;
gap> gram := (gram + ComplexConjugate(gram)) / 9;;
gap> [ForAll(Flat(gram), IsInt), DeterminantMat(gram),
>     ForAll(DiagonalOfMat(gram), IsEvenInt)];
[ true, 1, true ]

# It has no roots, so it is the Leech lattice.
gap> ShortestVectors(LLLReducedGramMat(gram).remainder, 2).vectors;
[  ]

# C and D are isometries, with the orders that define standard generators.
gap> g := _Lattices@Monster.SixSuzukiGenerators();;
gap> ForAll([g.C, g.D, g.omega], x -> ForAll(Flat(x), IsInt)
>                                     and x * gram * TransposedMat(x) = gram);
true
gap> order := x -> Order(x * Z(5) ^ 0);;
gap> List([g.C, g.D, g.C * g.D, g.C * g.D * g.C * g.D ^ 2], order);
[ 4, 3, 56, 7 ]
gap> [g.omega ^ g.C = g.omega ^ 2, g.omega ^ g.D = g.omega];
[ true, true ]
gap> AB := List(_Lattices@Monster.InnerSuzukiGenerators(g.C, g.D),
>               _Lattices@Monster.ComplexLeechMatrix);;
gap> List([AB[1], AB[2], AB[1] * AB[2], (AB[1] * AB[2]) ^ 2 * AB[2]], Order);
[ 4, 3, 13, 15 ]
gap> List(AB, TraceMat);
[ 0, 3 ]

# The 38-dimensional representation, and the properties that define F, ..., K.
gap> r := ThreeBCoverGenerators();;
gap> [DimensionsMat(r.C), List([r.C, r.D, r.E, r.C * r.D], Order)];
[ [ 38, 38 ], [ 4, 3, 3, 56 ] ]
gap> r.E ^ (r.C ^ 2) = r.E ^ -1;
true
gap> module := _Characters@Monster.ThreeBRepresentation();;
gap> Length(Orbit(Group(module.symplectic), module.vector, OnRight));
65520
gap> words := _Characters@Monster.ThreeLocalWords(r.C, r.D, r.E);;
gap> List("FGHIJK", name -> Order(words.([name])));
[ 2, 2, 2, 4, 3, 3 ]
gap> x := words.H * words.I;;
gap> [Order(x), Order(x ^ 2 * (x * x * words.I) ^ 2 * x * words.I)];
[ 11, 4 ]
gap> ForAll([words.F, words.G], x -> ForAll([words.F, words.H, words.I],
>                                           y -> x * y = y * x));
true
gap> zeta := x ^ 3 * words.I * x;;
gap> List([zeta, words.F, words.G], x -> [words.J ^ x, words.K ^ x])
>    = [[words.J ^ 2, words.K ^ 2], [words.J, words.K ^ 2],
>       [words.J ^ 2, words.K]];
true
gap> relation := function(J, K)
>      local IK, x;
>      IK := words.I * K;
>      x := words.H * J * IK;
>      return x ^ 6 * IK * x ^ 2 * IK * (x * IK) ^ 2;
>    end;;
gap> List([relation(words.J, words.K), relation(words.K, words.J)], Order);
[ 24, 8 ]

# The relator lies in neither factor of the normal subgroup of order 9.
gap> [IsOne(words.relator{[1 .. 24]}{[1 .. 24]}),
>     IsOne(words.relator{[25 .. 38]}{[25 .. 38]}),
>     words.relator ^ r.C = words.relator ^ 2,
>     words.relator ^ r.D = words.relator];
[ false, false, true, true ]

# With C^3 for C it is not central.
gap> IsOne(Comm(_Characters@Monster.ThreeLocalWords(r.C ^ 3, r.D, r.E).relator, r.D));
false

# With either sign, the printed word for J has order 6, and is zeta^4 times an
# element of order 3.
gap> List([r.C, r.C ^ 3], function(C)
>      words := _Characters@Monster.ThreeLocalWords(C, r.D, r.E);
>      zeta := (words.H * words.I) ^ 3 * words.I * words.H * words.I;
>      x := zeta ^ 2 * words.gamma;
>      x := (zeta * x ^ 3 * zeta) ^ -1 * x ^ 2;
>      return [Order(x), Order(x / zeta ^ 4)];
>    end);
[ [ 6, 3 ], [ 6, 3 ] ]

#
gap> STOP_TEST("suzuki.tst");
