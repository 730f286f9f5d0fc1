DeclareOperation("MonsterSummit", [IsObject]);
DeclareOperation("MonsterAxisAbove", [IsRealMonsterVector]);
DeclareOperation("MonsterCentralizingInvolution", [IsObject]);
