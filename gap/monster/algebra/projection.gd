DeclareOperation("MonsterFixedProjection", [IsObject, IsObject]);
