#@local compare, times
gap> START_TEST("random.tst");
gap> compare := ReadAsFunction(
>      _Base@Monster.Path("tst/standard/characters/compare.g"))();;
gap> times := {count, test} -> Set([1 .. count], i -> test());;
gap> Set([[3, 2], [4, 2], [2, 3], [3, 3], [2, 5], [2, 7]],
>        x -> times(8, {} -> compare.affine(x[1], x[2], 60)));
[ [ true ] ]
gap> Set([[DihedralGroup(16), 3], [SL(2, 3), 3], [GL(2, 3), 2], [SL(2, 5), 2],
>         [SymmetricGroup(4), 3], [SylowSubgroup(SymmetricGroup(9), 3), 3]],
>        x -> times(3, {} -> compare.permutation(x[1], x[2], 81)));
[ [ true ] ]
gap> Set([[2, 3], [2, 5], [2, 7], [4, 3]], x ->
>        times(4, {} -> compare.extraspecial(x[1], x[2], 16, Group((1, 2)))));
[ [ true ] ]

#
gap> STOP_TEST("random.tst");
