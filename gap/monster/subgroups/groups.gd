DeclareSynonym("IsGroupOfMonsterElements",
               IsGroup and IsMonsterElementCollection);
InstallTrueMethod(IsFinite, IsGroupOfMonsterElements);

DeclareGlobalFunction("MonsterGroup");
