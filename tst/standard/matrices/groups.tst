# Orders, and groups of packed matrices.
gap> START_TEST("matrices/groups.tst");
gap> ReadPackage("Monster", "tst/matrices.g");;
gap> T := _MonsterTests.Matrices;;

# Orders agree with the library's, also with Jordan blocks.
gap> Filtered([2, 3, 4, 5, 9, 251, 17 ^ 2], q -> ForAny([1 .. 12], function(k)
>   local a;
>   a := T.Derogatory(GF(q), 1 + k mod 3);
>   if k > 6 then
>     a := RandomPackedMatrix(GF(q), k - 6, k - 6);
>   fi;
>   return RankMat(a) = NrRows(a) and (Order(a) <> Order(Unpack(a))
>     or ProjectiveOrder(a) <> ProjectiveOrder(Unpack(a)));
> end));
[  ]

# A small order needs no factorisation, however large the field.
gap> p := 2 ^ 521 - 1;;
gap> a := PackedMatrix(GF(p), [[1, 1], [0, 1]]);; Order(-a) = 2 * p;
true
gap> Order(_Matrices@Monster.FromPermutation(GF(p), CycleFromList([1 .. 11])
>   * CycleFromList([12 .. 24]), 24));
143

# The quadratic sieve, and its limit.
gap> Filtered([[10, 11], [12, 13], [14, 17], [19, 21], [22, 23]], function(sizes)
>   local primes;
>   primes := List(sizes, k -> NextPrimeInt(3 * 10 ^ k));
>   return not _MonsterKernel.FindDivisor(Product(primes), 72) in primes;
> end);
[  ]
gap> _MonsterKernel.FindDivisor(NextPrimeInt(10 ^ 20) * NextPrimeInt(10 ^ 21), 30);
fail

# Reported: the order of a random 64 x 64 matrix over GF(17^2).
gap> Reset(GlobalMersenneTwister, 1);;
gap> a := RandomPackedMatrix(GF(17 ^ 2), 64, 64);;
gap> T.IsOrder(a, Order(a));
true

# Reported: a 1 x 1 matrix of order 17 over GF(3^16).
gap> a := PackedMatrix(GF(3, 16), [[Z(3, 16) ^ ((3 ^ 16 - 1) / 17)]]);;
gap> hash := SparseIntKey(false, a);;
gap> [Order(a), Size(Group(a)), Length(Set([1 .. 34], k -> hash(a ^ k)))];
[ 17, 17, 17 ]

# Reported: nullspace and minimal polynomial in dimension 200 over GF(65537).
gap> F := GF(65537);; x := Indeterminate(F, 1);;
gap> f := x * (x ^ 99 + 3 * x + 5);;
gap> t := RandomPackedMatrix(F, 200, 200);;
gap> a := KroneckerProduct(IdentityMatrix(2, t), CompanionMatrix(f, t)) ^ t;;
gap> null := NullspaceMat(a);;
gap> [NrRows(null), IsZero(null * a), MinimalPolynomial(a) = f,
>     CharacteristicPolynomial(a) = f ^ 2];
[ 2, true, true, true ]

# Groups agree with the same groups of ordinary matrices.
gap> packed := U -> Group(List(GeneratorsOfGroup(U),
>   g -> PackedMatrix(DefaultFieldOfMatrixGroup(U), g)));;
gap> facts := G -> [Size(G), Size(Centre(G)), Size(DerivedSubgroup(G)),
>   Length(Orbit(G, One(G)[1])), Length(Orbit(G, One(G)[1], OnLines)),
>   Size(Stabilizer(G, One(G)[1])), Size(Image(IsomorphismPermGroup(G))),
>   FieldOfMatrixGroup(G), DimensionOfMatrixGroup(G), Random(G) in G];;
gap> Filtered([GL(3, 3), Sp(4, 3), SU(3, 3), SL(2, 17)],
>             U -> facts(packed(U)) <> facts(Group(GeneratorsOfGroup(U))));
[  ]
gap> G := packed(SL(2, 5));;
gap> List([[[1, 1], [1, 2]], [[2, 0], [0, 1]], [[0, 0], [0, 1]], [[1]]],
>         rows -> PackedMatrix(GF(5), rows) in G);
[ true, false, false, false ]
gap> [PseudoRandom(G) in G, Length(Orbit(G, G.1)), Length(AsSSortedList(G))];
[ true, 30, 120 ]
gap> List(GeneratorsSmallest(G), Unpack)[1] = AsSSortedList(SL(2, 5))[1];
true
gap> SortedList(List(Irr(G), Degree));
[ 1, 2, 2, 3, 3, 4, 4, 5, 6 ]
gap> ResultOfStraightLineProgram(StraightLineProgram([[1, 2, 2, -1]], 2),
>   GeneratorsOfGroup(G)) = G.1 ^ 2 / G.2;
true
gap> List([PackedMatrix(GF(25), G.2), PackedMatrix(GF(7), [[1, 0], [0, 1]]),
>          0 * G.2, G.2{[1]}], x -> IsGeneratorsOfMagmaWithInverses([G.1, x]));
[ true, false, false, false ]
gap> Size(packed(GL(4, 5)) : orbitLimit := 100);
Error, Matrix group: found no faithful action on orbits of at most 
100 vectors; allow more with the option orbitLimit
gap> while not IsEmpty(OptionsStack) do PopOptions(); od;

# Reported: products, the natural groups, and GAP's own groups.
gap> [Size(DirectProduct(G, G)), Size(SemidirectProduct(G, GF(5) ^ 2)),
>     IsNaturalSL(G), Size(Intersection(G, SL(2, 5)))];
[ 14400, 3000, true, 120 ]
gap> Co1 := SporadicGroup("Co1");;
gap> [Co1.1 in GL(24, 2), IsSubgroup(GL(24, 2), Co1), Co1 = GL(24, 2),
>     Index(GL(24, 2), Co1) * Size(Co1) = Size(GL(24, 2))];
[ true, true, false, true ]

# Abelian groups whose orbits are too long.
gap> z := Z(3, 16);; diagonal := d -> PackedMatrix(GF(3, 16), DiagonalMat(d));;
gap> A := Group(diagonal([z]));; [Size(A), IsNaturalGL(A), AbelianInvariants(A)];
[ 43046720, true, [ 5, 17, 41, 64, 193 ] ]
gap> A := Group(diagonal([z ^ 4]), diagonal([z ^ 6]));;
gap> [Size(A), [[z]] in A, [[z ^ 2]] in A];
[ 21523360, false, true ]
gap> A := Group(diagonal([z, z ^ 0]), diagonal([z ^ 0, z ^ 2]));;
gap> [Size(A) = 43046720 ^ 2 / 2, diagonal([z, z]) in A, diagonal([z, -z ^ 2]) in A];
[ true, false, true ]
gap> A := Group(PackedMatrix(GF(2, 31), [[Z(2, 31)]]));; Size(A);
2147483647
gap> IsomorphismPermGroup(A);
Error, Matrix group: a faithful action needs an orbit of more than 
2000000 vectors; allow more with the option orbitLimit
gap> Filtered([1 .. 10], function(_)
>   local exponents, mats, A, pc;
>   exponents := RandomMat(3, 2, Integers mod 1020);
>   mats := List(exponents, e -> PackedMatrix(GF(1021), DiagonalMat(List(e, k -> Z(1021) ^ Int(k)))));
>   A := Group(mats{[1, 2]});
>   pc := AbelianGroup([1020, 1020]);
>   exponents := List(exponents, e -> Product(ListN(GeneratorsOfGroup(pc), List(e, Int), POW)));
>   pc := Subgroup(pc, exponents{[1, 2]});
>   return [Size(A), mats[3] in A, AbelianInvariants(A), Random(A) in A]
>     <> [Size(pc), exponents[3] in pc, AbelianInvariants(pc), true];
> end);
[  ]

# A short orbit is found in a large space.
gap> t := RandomPackedMatrix(GF(101), 24, 24);;
gap> Size(Group(List(GeneratorsOfGroup(MathieuGroup(24)),
>   g -> _Matrices@Monster.FromPermutation(GF(101), g, 24) ^ t)));
244823040
gap> STOP_TEST("matrices/groups.tst");
