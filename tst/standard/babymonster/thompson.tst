#needs data
gap> START_TEST("baby_thompson.tst");

# The 248-dimensional factor is the module of Ringe's C MeatAxe.
gap> ours := SporadicRepresentation("Th", 248, 3);;
gap> theirs := List(["m1", "m2"], e -> ReadMeatAxeFile(
>      _MonsterTests.Data(Concatenation("atlas/Th-f3r248.", e))));;
gap> ModuleIsomorphism(ours, theirs) <> fail;
true
gap> IsSporadicStandardGenerators("Th", ours);
true
gap> large := SporadicRepresentation("Th", 3875, 3);;
gap> [NrRows(large[1]), _BabyMonster@Monster.Period(large, 39)];
[ 3875, 19 ]
gap> STOP_TEST("baby_thompson.tst", 0);
