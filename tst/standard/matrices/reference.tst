# The operations of GAP's reference manual, against its results for lists.
gap> START_TEST("matrices/reference.tst");
gap> ReadPackage("Monster", "tst/matrices_table.g");;
gap> T := _MonsterTests.Table;;
gap> after := function(f, x, args...) CallFuncList(f, Concatenation([x], args)); return x; end;;
gap> span := m -> TriangulizedMat(T.Plain(m));;

# Row vectors, and vector objects.
gap> vectors := [v -> NormedRowVector(v), {F, v} -> ImmutableVector(F, v),
>   {F, v} -> NumberFFVector(v, Size(F)), {u, v} -> after(AddRowVector, u, v),
>   {u, v} -> after(AddVector, u, v, v[2]), {u, v} -> after(AddVector, u, v, v[2], 2, 2),
>   {u, v} -> after(MultVector, u, v[2]), t -> WeightVecFFE(t),
>   {u, v} -> DistanceVecFFE(u, v), {v, z} -> ValuePol(v, z),
>   {u, t} -> ProductCoeffs(u, t), {u, t} -> PowerModCoeffs(u, 5, t),
>   t -> ShiftedCoeffs(t, 2), v -> PositionNonZero(v),
>   t -> [t{[3, 2]}, List(t), List(t, IsZero), Sum(t), IsBound(t[4])],
>   t -> [-t, Zero(t), IsZero(t), Characteristic(t), Length(t), DegreeFFE(t)],
>   t -> DiagonalMat(t)];;

# Matrices, and matrix objects.
gap> matrices := [r -> [DimensionsMat(r), NrRows(r), NrCols(r), IsEmptyMatrix(r)],
>   {c, F} -> IsSubset(F, DefaultFieldOfMatrix(c)), e -> DegreeFFE(e),
>   j -> [TraceMat(j), Trace(j), Determinant(j), DeterminantMatDivFree(j)],
>   j -> DeterminantMatDestructive(j), b -> IsMonomialMatrix(b), j -> Permanent(j),
>   a -> [IsDiagonalMat(a), IsUpperTriangularMat(a), IsLowerTriangularMat(a)],
>   r -> [TransposedMat(r), TransposedMatMutable(r), TransposedMatDestructive(r)],
>   r -> [RankMat(r), RankMatDestructive(r)], r -> [RREF(r), after(TriangulizeMat, r)],
>   r -> TriangulizedNullspaceMatDestructive(TransposedMatMutable(r)),
>   r -> span(NullspaceMatDestructive(TransposedMatMutable(r))),
>   {a, u} -> SolutionMatDestructive(a, u), {F, j} -> GeneralisedEigenvalues(F, j),
>   {F, j} -> List(GeneralisedEigenspaces(F, j), V -> span(Basis(V))),
>   {F, j} -> List(Eigenspaces(F, j), V -> span(Basis(V))),
>   {F, j} -> [Eigenvalues(F, j), Eigenvectors(F, j)],
>   {E, j} -> [Eigenvalues(E, j), Eigenvectors(E, j)], {F, b} -> Eigenvectors(F, b),
>   {F, j} -> ElementaryDivisorsMat(PolynomialRing(F, 1), Indeterminate(F, 1) * j ^ 0 - j),
>   r -> [SemiEchelonMat(r).heads, span(SemiEchelonMatDestructive(r).vectors)],
>   mats -> SemiEchelonMats(mats), r -> span(BaseMatDestructive(r)),
>   r -> span(BaseOrthogonalSpaceMat(r)), {r, s} -> List(SumIntersectionMat(r, s), span),
>   a -> BaseSteinitzVectors(a, a{[1]}), j -> DiagonalOfMat(j),
>   j -> UpperSubdiagonal(j, 1), a -> DepthOfUpperTriangularMatrix(a),
>   j -> [CharacteristicPolynomial(j), MinimalPolynomial(j)], {f, j} -> Value(f, j),
>   j -> RationalCanonicalFormTransform(j), j -> JordanDecomposition(j),
>   {E, e} -> BlownUpMat(Basis(E), e), {E, w} -> BlownUpVector(Basis(E), w),
>   {F, a} -> ImmutableMatrix(F, a), c -> [Order(c), ProjectiveOrder(c)],
>   {a, r} -> DirectSumMat(a, r), r -> ExtractSubMatrix(r, [2], [3, 1]),
>   r -> [r{[2]}, List(r), List(r, Sum), ForAll(r, IsZero), MutableCopyMatrix(r)],
>   function(a, r) CopySubMatrix(a, r, [1], [2], [1, 2], [1, 3]); return r; end,
>   {r, v} -> [after(MultMatrixRow, r, 1, v[2]), after(MultMatrixColumn, r, 2, v[2])],
>   {r, v} -> [after(AddMatrixRows, r, 1, 2, v[2]), after(AddMatrixColumns, r, 1, 2, v[2])],
>   r -> [after(SwapMatrixRows, r, 1, 2), after(SwapMatrixColumns, r, 1, 3)],
>   vecs -> [RankMat(vecs), DeterminantMat(vecs), TransposedMat(vecs), NullspaceMat(vecs)],
>   {vecs, u} -> SolutionMat(vecs, u), {F, mats} -> GModuleByMats(mats, F),
>   {F, mats} -> MTX.IsIrreducible(GModuleByMats(mats, F))];;
gap> Concatenation(List([2, 9, 257, 65537],
>   q -> T.Failures(GF(q), [T.Packed], Concatenation(vectors, matrices))));
[  ]

# Codes, and matrix groups.
gap> T.Failures(GF(3), [T.Packed], [
>   {vecs, u} -> DistancesDistributionVecFFEsVecFFE(vecs, u),
>   {r, F, t} -> DistancesDistributionMatFFEVecFFE(r, F, t),
>   {r, F, t} -> AClosestVectorCombinationsMatFFEVecFFE(r, F, t, 2, 0),
>   {r, F, t} -> AClosestVectorCombinationsMatFFEVecFFECoords(r, F, t, 2, 0),
>   {r, F} -> CosetLeadersMatFFE(r, F), v -> IntVecFFE(v),
>   H2 -> [DimensionOfMatrixGroup(H2), FieldOfMatrixGroup(H2)],
>   L -> TransposedMatrixGroup(L), {G, F} -> ProjectiveActionOnFullSpace(G, F, 2),
>   {e, E} -> Image(BlowUpIsomorphism(Group(e), Basis(E))),
>   G -> [IsNaturalSL(G), IsNaturalGL(G), IsSubgroupSL(G), IsSL(G)],
>   {G, c} -> List([IsNaturalSL, IsNaturalGL, IsGL], f -> f(ClosureGroup(G, c))),
>   L -> [IsNaturalSL(L), IsNaturalGL(L), IsSubgroupSL(L)],
>   {G, L} -> GeneratorsOfGroup(DirectProduct(G, L)),
>   {H, H2} -> DirectProduct(H, H2), G -> Size(DirectProduct(G, SymmetricGroup(3))),
>   function(G, K)
>     local D; D := DirectProduct(G, K); return [Image(Embedding(D, 2), K.1),
>     Image(Projection(D, 1), D.1), Kernel(Projection(D, 2)),
>     PreImagesRepresentative(Embedding(D, 1), D.2)]; end,
>   {G, F} -> SemidirectProduct(G, F ^ 2),
>   {G, F} -> Size(SemidirectProduct(G, IdentityMapping(G), F ^ 2)),
>   function(G, F)
>     local D; D := SemidirectProduct(G, F ^ 2); return [
>     Image(Embedding(D, 1), G.1), Image(Embedding(D, 2))]; end,
>   K -> WreathProduct(K, Group((1, 2))),
>   K -> Image(Embedding(WreathProduct(K, Group((1, 2))), 2), K.1),
>   G -> [StructureDescription(G), AbelianInvariants(G), Exponent(G), IdGroup(G)],
>   G -> [Size(AutomorphismGroup(G)), Length(ConjugacyClassesSubgroups(G))],
>   G -> [Size(Image(IsomorphismFpGroup(G))), Size(Image(IsomorphismPcGroup(G)))],
>   G -> [SylowSubgroup(G, 2), FrattiniSubgroup(G), GeneratorsSmallest(G)]]);
[  ]
gap> STOP_TEST("matrices/reference.tst");
