# Classes of words in the standard generators of the Baby Monster (Parker and
# Wilson, section 10).

DeclareGlobalFunction("BabyMonsterClasses");
DeclareGlobalFunction("BabyMonsterCharacterValue");
