#@local M, pool
gap> M := MonsterGroup();;
gap> pool := Concatenation([M.1, M.2],
>   List(["x_1", "y_1", "d_1", "p_1", "t_1", "l_1", "l_2"], MonsterElement),
>   List([1 .. 10], i -> Random(M)));;
gap> Filtered(pool, g -> g <>
>   ResultOfStraightLineProgram(MonsterStraightLineProgram(g), [M.1, M.2]));
[  ]

# Each call checks that its letters leave the identity.
gap> ForAll([1 .. 200],
>   i -> IsStraightLineProgram(MonsterStraightLineProgram(Random(M))));
true
gap> ReadPackage("Monster", "tst/remake.g");;
gap> _MonsterTests.Remade("programs", []);
[ [ "monster-programs.g", true ] ]
