DeclareCategory("IsMonsterOrbit", IsDenseList and IsDuplicateFree and IsFinite);

DeclareGlobalFunction("MonsterOrbit");
DeclareAttribute("MonsterOrbitPermutations", IsMonsterOrbit);
DeclareOperation("MonsterOrbitWord", [IsMonsterOrbit, IsPosInt]);
