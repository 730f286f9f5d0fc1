DeclareCategory("IsMonsterVector", IsAdditiveElementWithInverse and
  IsAdditivelyCommutativeElement and IsExtLElement and IsExtRElement);

DeclareGlobalFunction("MonsterVector");
DeclareGlobalFunction("RandomMonsterVector");
