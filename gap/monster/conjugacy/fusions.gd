DeclareAttribute("MonsterClassFusion", IsGroupOfMonsterElements);
DeclareOperation("StoreMonsterClassFusion", [IsGroupOfMonsterElements]);
