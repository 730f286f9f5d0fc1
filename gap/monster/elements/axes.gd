DeclareGlobalFunction("MonsterAxisType");
