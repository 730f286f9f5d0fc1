DeclareAttribute("MonsterExactClassName", IsMonsterElement);
DeclareOperation("MonsterInvertingElements", [IsMonsterElement]);
