# The double cover of the Baby Monster inside the Monster.

DeclareGlobalFunction("BabyMonsterCoverGenerators");
