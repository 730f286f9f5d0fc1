DeclareCategory("IsMonsterElement", IsMultiplicativeElementWithInverse and
                IsAssociativeElement and IsFiniteOrderElement);
DeclareCategoryCollections("IsMonsterElement");
InstallTrueMethod(IsGeneratorsOfMagmaWithInverses, IsMonsterElementCollection);

DeclareGlobalFunction("MonsterElement");
DeclareOperation("MmgroupString", [IsMonsterElement]);

DeclareSynonym("IsGroupOfMonsterElements",
               IsGroup and IsMonsterElementCollection);
InstallTrueMethod(IsFinite, IsGroupOfMonsterElements);
