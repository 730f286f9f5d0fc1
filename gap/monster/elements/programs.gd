DeclareOperation("MonsterStraightLineProgram", [IsMonsterElement]);
