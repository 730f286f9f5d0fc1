#@local names
gap> ReadPackage("Monster", "tst/standard/conjugacy/check.g");;
gap> names := ClassNames(CharacterTable("M"), "ATLAS");;

# A random element of every class
gap> Filtered(names, name ->
>   not _MonsterTests.IsConjugacyRight(name, Random(MonsterGroup())));
[  ]
