#needs primgrp
gap> START_TEST("library.tst");

# The library lacks the complement's table, so GAP computes it.
gap> ForAny(ReadAsFunction(_Base@Monster.Path("tst/standard/characters/primitive.g"))
>           ()(625, 93600), x -> TransformingPermutationsCharacterTables(
>      AffineCharacterTable(x[1], x[2]),
>      CharacterTable("5^4:(3x2.L2(25)).2")) <> fail);
true

#
gap> STOP_TEST("library.tst");
