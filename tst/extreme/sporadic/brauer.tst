# The class representatives of all groups against all Brauer tables of the
# library.
gap> START_TEST("brauer.tst");
gap> ReadPackage("Monster", "tst/sporadic.g");;
gap> T := _MonsterTests.Sporadic;;
gap> level := InfoLevel(InfoWarning);; SetInfoLevel(InfoWarning, 0);
gap> tried := [];;
gap> Sweep := function(names, Modules)
>   local name, table, p, found;
>   for name in names do
>     table := CharacterTable(name);
>     for p in Filtered(PrimeDivisors(Size(table)), p -> table mod p <> fail) do
>       found := T.Misfits(name, p, Modules(name, p), 700);
>       UniteSet(tried, Cartesian([name], [p], found.tried));
>       if found.misfits <> [] then
>         Print(name, " mod ", p, ": ", found.misfits, "\n");
>       fi;
>     od;
>   od;
> end;;

# All modules up to dimension 2300
gap> Sweep(SporadicNames(), {name, p} -> T.Modules(name, p, 2300));
gap> Difference([["Co2", 2, 748], ["He.2", 7, 50], ["J2.2", 5, 14],
>                ["ON", 7, 406], ["ON.2", 3, 154], ["Suz", 2, 110]], tried);
[  ]

# The larger permutation modules that have an irrational factor
gap> Sweep(["Ru", "Fi22", "Fi22.2", "J3", "J3.2"], function(name, p)
>   local table, gens, fixed;
>   table := CharacterTable(name);
>   gens := T.Gens(name);
>   fixed := List(SporadicClassRepresentatives(name, gens),
>                 g -> NrMovedPoints(gens) - NrMovedPoints(g));
>   fixed := Decomposition(Irr(table mod p),
>     [fixed{GetFusionMap(table mod p, table)}], "nonnegative")[1];
>   if ForAll(Irr(table mod p){PositionsProperty(fixed, IsPosInt)},
>             phi -> ForAll(phi, IsInt)) then
>     return [];
>   fi;
>   return [ModuleOfPermutations(gens, GF(p))];
> end);
gap> ["J3", 3, 18] in tried;
true
gap> SetInfoLevel(InfoWarning, level);
gap> STOP_TEST("brauer.tst", 0);
