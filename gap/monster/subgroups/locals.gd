DeclareAttribute("MonsterQuotientMap", IsGroupOfMonsterElements);
