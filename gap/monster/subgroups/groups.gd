DeclareGlobalFunction("MonsterGroup");
