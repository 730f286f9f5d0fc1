#@local before, Summit

# A seed repeats a climb, for any number of threads.
gap> before := UserPreference("Monster", "Threads");;
gap> Summit := function(threads)
>   SetUserPreference("Monster", "Threads", threads);
>   Reset(GlobalMersenneTwister, 5);
>   return MonsterSummit(MonsterClassRepresentative("11A"));
> end;;
gap> Summit(1) = Summit(2);
true
gap> SetUserPreference("Monster", "Threads", before);
