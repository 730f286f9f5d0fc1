DeclareOperation("MonsterOrderAmong", [IsMonsterElement, IsObject]);
DeclareGlobalFunction("MonsterRandomElement");
