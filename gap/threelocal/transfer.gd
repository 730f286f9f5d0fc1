DeclareOperation("ThreeLocalElement", [IsMonsterElement]);
