DeclareGlobalFunction("MonsterSummit");
DeclareGlobalFunction("MonsterAxisAbove");
DeclareGlobalFunction("MonsterCentralizingInvolution");
