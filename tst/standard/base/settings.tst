gap> START_TEST("settings.tst");
gap> before := MonsterInstructionSet();;
gap> SetMonsterInstructionSet("portable");
gap> MonsterInstructionSet();
"portable"
gap> SetMonsterInstructionSet("mmx");
Error, SetMonsterInstructionSet: <name> is "mmx", which is not in MonsterInstructionSets()
gap> SetMonsterInstructionSet(2);
Error, SetMonsterInstructionSet: <name> must be a string
gap> SetMonsterInstructionSet(before);
gap> SetUserPreference("Monster", "Threads", 1);
gap> _Base@Monster.Threads();
1
gap> SetUserPreference("Monster", "Threads", 0);
gap> STOP_TEST("settings.tst", 0);
