# Brauer characters of modules, as class functions.

DeclareGlobalFunction("ModuleBrauerCharacter");
DeclareGlobalFunction("ModuleBrauerDecomposition");
DeclareGlobalFunction("ModuleBrauerConstituents");
