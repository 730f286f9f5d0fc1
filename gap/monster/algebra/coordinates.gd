DeclareGlobalFunction("MonsterCoordinatePosition");
DeclareGlobalFunction("MonsterCoordinateTag");
DeclareGlobalFunction("MonsterBasisVector");
