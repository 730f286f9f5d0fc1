DeclareCategory("IsRationalMonsterVector", IsMonsterVector);

DeclareGlobalFunction("RationalMonsterVector");
