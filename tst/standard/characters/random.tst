#@local compare
gap> START_TEST("random.tst");
gap> compare := ReadAsFunction(
>      _Base@Monster.Path("tst/standard/characters/compare.g"))();;
gap> Set([[1, 2], [2, 2], [3, 2], [3, 2], [4, 2], [1, 3], [2, 3], [2, 3],
>         [3, 3], [1, 5], [2, 5], [1, 7]], x -> compare.affine(x[1], x[2], 24));
[ true ]
gap> Set([[DihedralGroup(8), 3], [QuaternionGroup(8), 2], [SL(2, 3), 2],
>         [SymmetricGroup(4), 2], [DihedralGroup(IsPermGroup, 20), 5]],
>        x -> compare.permutation(x[1], x[2], 30));
[ true ]
gap> Set([3, 3, 3, 5], p -> compare.extraspecial(2, p, 8, Group((1, 2))));
[ true ]
gap> compare.extraspecial(4, 3, 4, Group(()));
true

# The trivial group, and a unipotent module with multipliers of order 2.
gap> compare.agrees(AffineCharacterTable(Group(()), [IdentityMat(2, GF(3))]));
true
gap> compare.agrees(ExtraspecialCharacterTable(
>      Group((1, 2, 3), (1, 2)(4, 5, 6, 7)),
>      [[[1, 1], [0, 1]], [[1, 0], [0, 2]]] * Z(3) ^ 0));
true

# Beyond 256 elements GAP does not compress vectors.
gap> Collected(List(Irr(AffineCharacterTable(CyclicGroup(IsPermGroup, 32),
>                                            [[[Z(257) ^ 8]]])), Degree));
[ [ 1, 32 ], [ 32, 8 ] ]

#
gap> STOP_TEST("random.tst");
