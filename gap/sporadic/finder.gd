# Standard generators in any copy of a sporadic group.

DeclareGlobalFunction("SporadicStandardGenerators");
DeclareOperation("SporadicIsomorphism", [IsObject, IsGroup, IsGroup]);
