gap> START_TEST("tables.tst");

# Brauer tables from the permutation module alone, against CTblLib
gap> rebuilds := function(name, p)
>   local found;
>   found := BrauerTableFromModule(name,
>     ModuleOfPermutations(SporadicGroup(name), GF(p)));
>   return Set(Irr(found.table), ValuesOfClassFunction)
>     = Set(Irr(CharacterTable(name) mod p), ValuesOfClassFunction);
> end;;
gap> rebuilds("M24", 2);
true
gap> rebuilds("HS", 5);
true
gap> [rebuilds("M12.2", 3), rebuilds("M22", 2), rebuilds("J1", 2)];
[ true, true, true ]
gap> STOP_TEST("tables.tst", 0);
