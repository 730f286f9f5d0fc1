DeclareGlobalFunction("MonsterSubgroup");
DeclareAttribute("MonsterQuotientMap", IsGroupOfMonsterElements);
