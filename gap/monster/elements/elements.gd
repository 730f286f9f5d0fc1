DeclareCategory("IsMonsterElement", IsMultiplicativeElementWithInverse and
                IsAssociativeElement and IsFiniteOrderElement);
DeclareCategoryCollections("IsMonsterElement");
InstallTrueMethod(IsGeneratorsOfMagmaWithInverses, IsMonsterElementCollection);

DeclareGlobalFunction("MonsterElement");
DeclareOperation("MmgroupString", [IsMonsterElement]);
