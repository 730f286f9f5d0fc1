#@local check, names
gap> START_TEST("maximal.tst");
gap> check := ReadAsFunction(
>      _Base@Monster.Path("tst/standard/characters/induction.g"))();;

# The tables of maximal subgroups of the Monster, from their generators. Two of
# order below 10^12 have no permutation action within the default limit.
gap> names := Filtered(Reversed(MonsterSubgroupNames()), name ->
>      Size(MonsterSubgroup(name)) < 10 ^ 12
>      and not name in ["5^(3+3).(2 x L3(5))", "5^(1+6):2.J2:4"]);;
gap> Length(names);
29
gap> Filtered(names, function(name)
>      local library;
>      library := First(_Base@Monster.Data("monster-maximal"),
>                       entry -> entry.name = name).tables[1];
>      if CharacterTable(library) = fail then  # 59:29 in an old CTblLib
>        return not check.agrees(NiceObject(MonsterSubgroup(name)));
>      fi;
>      return not check.isLibraryTable(MonsterSubgroup(name), library);
>    end);
[  ]

#
gap> STOP_TEST("maximal.tst");
