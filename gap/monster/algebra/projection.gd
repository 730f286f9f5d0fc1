DeclareGlobalFunction("MonsterFixedProjection");
