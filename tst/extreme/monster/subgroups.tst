#needs data
#@local groups, agrees, check, seed
gap> groups := Filtered(ReadAsFunction(_MonsterTests.Data(
>   "monster/maximal-subgroups.g"))(), r -> r.size < 10 ^ 9);;
gap> SortBy(groups, r -> r.size);
gap> Length(groups);
23

# Whether some isomorphism of tables takes the library's fusion into ours
gap> agrees := function(H, name)
>   local library, stored, ours, match;
>   library := CharacterTable(name);
>   stored := GetFusionMap(library, CharacterTable("M"));
>   match := TransformingPermutationsCharacterTables(CharacterTable(H), library);
>   ours := Permuted(MonsterClassFusion(H), match.columns);
>   return ForAny(Orbit(match.group, stored, Permuted), map -> fail <>
>     RepresentativeAction(AutomorphismsOfTable(CharacterTable("M")), map, ours,
>                          OnTuples));
> end;;
gap> check := function(r)
>   local H;
>   Reset(GlobalMersenneTwister, seed);
>   Reset(GlobalRandomSource, seed);
>   AppendTo("/dev/stderr", r.name, " with seed ", seed, "\n");
>   H := Group(List(r.generators, MonsterElement)) ^ Random(MonsterGroup());
>   return Size(H) = r.size and (r.table = fail or agrees(H, r.table));
> end;;

# The environment variable MONSTER_SEED repeats a run. GAP's caches also draw
# random numbers, so an error must show where it arose.
gap> if IsBound(GAPInfo.SystemEnvironment.MONSTER_SEED) then
>   seed := Int(GAPInfo.SystemEnvironment.MONSTER_SEED);
> else
>   seed := NanosecondsSinceEpoch() mod 10 ^ 6;
> fi;
gap> AlwaysPrintTracebackOnError := true;;
gap> List(Filtered(groups, r -> not check(r)), r -> r.name);
[  ]
gap> AlwaysPrintTracebackOnError := false;;
