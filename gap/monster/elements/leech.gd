DeclareOperation("IsInMonsterQx0", [IsMonsterElement]);
DeclareOperation("IsInMonsterGx0", [IsMonsterElement]);
DeclareOperation("IsInMonsterN0", [IsMonsterElement]);

DeclareOperation("MonsterLeechVector", [IsMonsterElement]);
DeclareOperation("MonsterLeechMatrix", [IsMonsterElement]);
DeclareGlobalFunction("MonsterLeechElement");
DeclareGlobalFunction("MonsterLeechType");
