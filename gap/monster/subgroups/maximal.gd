DeclareGlobalFunction("MonsterSubgroup");
DeclareGlobalFunction("MonsterSubgroupNames");
