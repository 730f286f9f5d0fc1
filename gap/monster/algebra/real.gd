DeclareCategory("IsRealMonsterVector", IsAdditiveElementWithInverse and
  IsAdditivelyCommutativeElement and IsExtLElement and IsExtRElement);

DeclareGlobalFunction("RealMonsterVector");
DeclareGlobalFunction("RandomRealMonsterVector");
DeclareOperation("RoundedMonsterVector", [IsRealMonsterVector, IsPosInt]);
