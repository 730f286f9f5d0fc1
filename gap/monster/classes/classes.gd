DeclareOperation("MonsterClassPositions", [IsMonsterElement]);
DeclareAttribute("MonsterClassName", IsMonsterElement);
DeclareAttribute("MonsterCharacterValue", IsMonsterElement);
DeclareGlobalFunction("MonsterClassRepresentative");
