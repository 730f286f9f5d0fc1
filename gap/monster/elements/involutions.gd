DeclareOperation("MonsterAxis", [IsMonsterElement]);
DeclareOperation("MonsterAxis", [IsMonsterElement, IsObject]);
DeclareAttribute("MonsterAxisInvolution", IsMonsterVector);
