DeclareAttribute("MonsterCompositionFactors", IsGroupOfMonsterElements);
