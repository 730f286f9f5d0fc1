DeclareOperation("GriessSubalgebra", [IsObject]);
DeclareAttribute("GriessBasisVectors", IsAlgebra);
DeclareAttribute("GriessGramMatrix", IsAlgebra);
DeclareOperation("GriessVector", [IsSCAlgebraObj]);
DeclareOperation("GriessAlgebraElement", [IsAlgebra, IsMonsterVector]);
