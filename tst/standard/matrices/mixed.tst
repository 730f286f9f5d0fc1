# Packed objects beside GAP's, against GAP's results for lists alone.
gap> START_TEST("matrices/mixed.tst");
gap> ReadPackage("Monster", "tst/matrices_table.g");;
gap> T := _MonsterTests.Table;;

# Two matrices or vectors, of every kind and over two fields.
gap> calls := [{a, b} -> [a = b, a < b, b < a], {a, a2} -> [a = a2, a < a2, a2 < a],
>   {a, e} -> [a = e, a < e, e < a], {a, r} -> [a = r, a < r, r < a],
>   {u, w} -> [u = w, u < w, w < u], {u, t} -> [u = t, u < t], {u, a} -> u = a,
>   {a, b} -> [a + b, a - b, a * b], {a, b} -> [a / b, a ^ b],
>   {a, b} -> [Comm(a, b), LeftQuotient(a, b)], {a, b} -> LieBracket(a, b),
>   {a, e} -> [a + e, e - a, a * e, e * a], {a, e} -> [a / e, a ^ e, Comm(e, a)],
>   {e, r} -> KroneckerProduct(e, r), {u, r} -> [u * r, u ^ r],
>   {r, t} -> r * t, {w, a} -> [w * a, w / a, a * w], {u, e} -> [u * e, u ^ e],
>   {u, w} -> [u + w, u - w, u * w], {u, w} -> ScalarProduct(u, w),
>   {r, t} -> SolutionMat(r, t), {a, w} -> SolutionMat(a, w),
>   {e, u} -> SolutionMat(e, u), {u, b} -> [OnLines(u, b), OnRight(u, b)]];;
gap> T.Failures(GF(5), [T.Packed], calls);
[  ]
gap> T.Failures(GF(5), [T.Packed, T.Objects, T.Default], calls);
[  ]
gap> T.Failures(GF(257), [T.Packed, T.Default], calls);
[  ]

# Lists of them.
gap> T.Failures(GF(5), [T.Packed], [{a, z} -> [a * z, z * a, a / z],
>   {u, z} -> [u * z, u / z], {a, u} -> [a + u, u - a], {a, f} -> [f * a, a * f],
>   {mats, c} -> [mats * c, c * mats, mats + c, c - mats], {u, mats} -> u * mats,
>   {vecs, c} -> [vecs * c, c * vecs], {vecs, c} -> [vecs + c, c - vecs],
>   {vecs, u} -> [vecs * u, u * vecs, vecs + u], vecs -> vecs * vecs,
>   {vecs, u} -> [u in vecs, Position(vecs, u)], {a, u} -> [u in a, Position(a, u)],
>   {a, b} -> [Intersection(a, b), Difference(a, b), Flat(a), Set(b)],
>   {a, b, a2} -> Set([a, b, a2, b]), {mats, b} -> [b in mats, Position(mats, b)],
>   {S, a} -> [a in S, Position(S, a), PositionSorted(S, a), PositionSet(S, a)],
>   {S, c, a2} -> [c in S, Position(S, c), Position(S, a2)],
>   {S, a} -> [a, a] in Set(S, x -> Immutable([x, x])),
>   {S, mats} -> [IsSubset(S, mats), IsSubset(mats, S), IsSubsetSet(S, mats)],
>   {S, mats} -> [Intersection(S, mats), Union(mats, S), Difference(S, mats)],
>   {G, a, b} -> [IsSubset(G, [a, b]), Intersection(G, [a, b]), Difference([a, b], G)],
>   {u, F} -> [u in F ^ 2, u in F ^ 3, Position(Enumerator(F ^ 2), u)],
>   {a, F} -> [a in F ^ [2, 2], a in FullMatrixAlgebra(F, 2), a in F ^ 2, a in F],
>   {a, c, e} -> List([a, c, e], x -> [x in SL(2, 5), x in GL(2, 5), x in GL(2, 7)])]);
[  ]

# Groups, cosets and classes.
gap> T.Failures(GF(3), [T.Packed], [{G, a, c} -> [a in G, c in G],
>   {G, a2, e} -> [a2 in G, e in G], {H2, a, u} -> [a in H2, u in H2],
>   {G, H} -> [IsSubset(G, H), IsSubgroup(H, G), G = H, G < H, H < G],
>   {H, H2} -> [H = H2, H < H2, IsSubgroup(H, H2), IsSubgroup(H2, H)],
>   {G, S} -> [G = S, S = G, IsSubset(S, G)], {G, L} -> Intersection(G, L),
>   {L, K} -> Intersection(L, K), {G, H2} -> [Intersection(G, H2), Index(G, H2)],
>   {H, K} -> [Union(H, K), Difference(H, K)], {G, H} -> [Index(G, H), IndexNC(G, H)],
>   {G, a, b} -> [IsConjugate(G, a, a ^ b), IsConjugate(G, a, b)],
>   {G, H, b} -> IsConjugate(G, H, H ^ b), {G, a} -> Centralizer(G, a),
>   {G, c} -> Centralizer(G, c), {G, e} -> Centralizer(G, e),
>   {G, K} -> [Centralizer(G, K), Normalizer(G, K)], {G, L} -> Normalizer(G, L),
>   {G, Z} -> [IsNormal(G, Z), IsCentral(G, Z), IsSubnormal(G, Z)],
>   {G, K} -> [Core(G, K), NormalClosure(G, K)], {G, K} -> CommutatorSubgroup(G, K),
>   {H, b} -> ClosureGroup(H, b), {H, K} -> ClosureGroup(H, K),
>   {H, mats} -> ClosureGroup(H, mats), {K, e} -> Size(ClosureGroup(K, e)),
>   {a, b} -> [Group(a, b), Group([a, b])], {b, a2} -> Group(b, a2),
>   {a, b} -> Group([a], One(b)), {H, e} -> [H ^ e, ConjugateGroup(H, e)],
>   {G, H} -> Length(RightTransversal(G, H)), {G, H} -> Set(RightCosets(G, H), Set),
>   {G, H, K} -> Set(DoubleCosets(G, H, K), Set), {G, Z} -> Size(G / Z),
>   {G, Z} -> Size(Image(NaturalHomomorphismByNormalSubgroup(G, Z))),
>   {G, H} -> Size(Image(FactorCosetAction(G, H))),
>   {G, H} -> Length(IntermediateSubgroups(G, H).subgroups),
>   {H, b} -> [RightCoset(H, b), H * b], {G, a} -> [a ^ G, RationalClass(G, a)],
>   {C, b, a} -> [b in C, a in C, C * a],
>   {C, H, b} -> [C = RightCoset(H, b), C = H], {C, K} -> Intersection(C, K),
>   {G, C} -> IsSubset(G, C), {D, b, c} -> [b in D, c in D], {D, C} -> IsSubset(D, C),
>   {Cl, a, b} -> [a in Cl, b in Cl], {Cl, G, a} -> Cl = ConjugacyClass(G, a),
>   {Cl, L} -> Intersection(Cl, L), {Cs, H, K} -> [H in Cs, K in Cs],
>   {G, a} -> Size(Centralizer(First(ConjugacyClasses(G), x -> a in x))),
>   {G, a} -> Set(Irr(G), chi -> a ^ chi), {G, a} -> Length(Factorization(G, a)),
>   {G, a, b} -> a ^ RepresentativeAction(G, a, a ^ b),
>   {H, H2} -> IsBijective(IsomorphismGroups(H, H2)),
>   {G, H} -> Size(DirectProduct(G, H))]);
[  ]

# Mappings, actions, spaces and algebras.
gap> T.Failures(GF(3), [T.Packed], [{hom, a} -> [a ^ hom, ImageElm(hom, a)],
>   {hom, a} -> PreImagesRepresentative(hom, a), {toPerms, a2} -> a2 ^ toPerms,
>   {hom, H} -> [ImagesSet(hom, H), PreImagesSet(hom, H)],
>   {hom, H} -> Image(RestrictedMapping(hom, H)),
>   {H, toPerms} -> Image(ConjugatorIsomorphism(H, H.1) * toPerms),
>   {hom, G, b} -> hom = ConjugatorIsomorphism(G, b),
>   {H, a} -> Size(Image(GroupHomomorphismByImagesNC(H, H, [a], [a ^ 2]))),
>   {G, u} -> [Set(Orbit(G, u)), Set(Orbit(G, u, OnLines))],
>   {G, w} -> [Set(Orbit(G, w, OnRight)), OrbitLength(G, w)],
>   {G, c} -> [Set(Orbit(G, c)), Set(Orbit(G, c, OnRight))],
>   {H2, u} -> Set(Orbit(H2, u)), {G, H} -> Length(Orbit(G, H)),
>   {G, u} -> Stabilizer(G, u), {G, u} -> Stabilizer(G, u, OnLines),
>   {G, c} -> Stabilizer(G, c), {G, vecs} -> Length(Orbit(G, vecs, OnTuples)),
>   {G, vecs} -> Length(Orbit(G, Set(vecs), OnSets)),
>   {G, u, v} -> u * RepresentativeAction(G, u, v), {G, W} -> OrbitLengths(G, W),
>   {G, W} -> Size(Action(G, AsSSortedList(W))), {a, W} -> Permutation(a, Set(W)),
>   {G, W} -> Kernel(ActionHomomorphism(G, NormedRowVectors(W), OnLines)),
>   {G, F} -> Size(Image(ActionHomomorphism(G, F ^ 2))),
>   {G, a} -> Length(Orbit(G, a{[1]}, OnSubspacesByCanonicalBasis)),
>   {G, F} -> Size(Action(G, Subspaces(F ^ 2, 1))),
>   {V, u, v} -> [u in V, v in V], {V, W} -> [IsSubset(W, V), V = W, Dimension(W)],
>   {V, W} -> [Intersection(V, W), V + W], {V, v} -> ClosureLeftModule(V, v),
>   {W, vecs, u} -> Coefficients(Basis(W, vecs), u),
>   {A, a, b} -> [a ^ 2 in A, b in A, Dimension(A)], {A, H} -> IsSubset(A, H),
>   {A, b} -> Dimension(ClosureAlgebra(A, b)),
>   {F, a, b} -> Dimension(Algebra(F, [a, b])),
>   {V, b} -> V ^ b, {G, V} -> [Length(Orbit(G, V)), Stabilizer(G, V)],
>   {G, W} -> [G = W, IsSubset(W, G)], {V, F} -> [Subspaces(V), IsSubspace(F ^ 2, V)]]);
[  ]
gap> STOP_TEST("matrices/mixed.tst");
