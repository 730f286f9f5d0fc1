DeclareGlobalFunction("GriessProduct");
DeclareGlobalFunction("GriessScalarProduct");
DeclareGlobalFunction("GriessIdentity");
DeclareGlobalFunction("MonsterAxisComponents");
