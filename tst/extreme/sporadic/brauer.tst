# The class representatives of all groups against all Brauer tables of the
# library.
gap> START_TEST("brauer.tst");
gap> ReadPackage("Monster", "tst/sporadic.g");;
gap> T := _Monster.Tests.Sporadic;;
gap> level := InfoLevel(InfoWarning);; SetInfoLevel(InfoWarning, 0);

# Modules above dimension 2300 are chopped if they have an irrational factor. Of
# those on offer, only permutation modules can have one.
gap> Limit := function(name, modular)
>   local table, gens, fixed;
>   table := OrdinaryCharacterTable(modular);
>   if not IsBound(_Monster.Sporadic.Degrees.(name)) then
>     return 2300;
>   fi;
>   gens := T.Gens(name);
>   fixed := List(SporadicClassRepresentatives(name, gens),
>                 g -> NrMovedPoints(gens) - NrMovedPoints(g));
>   fixed := Decomposition(Irr(modular), [fixed{GetFusionMap(modular, table)}],
>                          "nonnegative")[1];
>   if ForAll(Flat(List(Irr(modular){PositionsProperty(fixed, IsPosInt)},
>                       ValuesOfClassFunction)), IsInt) then
>     return 2300;
>   fi;
>   return NrMovedPoints(gens);
> end;;
gap> count := 0;;
gap> for name in SporadicNames() do
>   table := CharacterTable(name);
>   for p in Filtered(PrimeDivisors(Size(table)), p -> table mod p <> fail) do
>     found := T.Misfits(name, p, T.Modules(name, p, Limit(name, table mod p)),
>                        700);
>     count := count + Length(found.tried);
>     if found.misfits <> [] then
>       Print(name, " mod ", p, ": ", found.misfits, "\n");
>     fi;
>   od;
> od;
gap> count > 400;
true
gap> SetInfoLevel(InfoWarning, level);
gap> STOP_TEST("brauer.tst", 0);
