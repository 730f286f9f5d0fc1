DeclareOperation("GriessProduct", [IsObject, IsObject]);
DeclareOperation("GriessScalarProduct", [IsObject, IsObject]);
DeclareGlobalFunction("GriessIdentity");
DeclareOperation("MonsterAxisComponents", [IsObject, IsObject]);
