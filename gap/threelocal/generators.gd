DeclareGlobalFunction("ThreeLocalGenerators");
DeclareOperation("CompareMonsterConstructions", [IsStraightLineProgram]);
