# A module is the list of the matrices by which generators act on row vectors.

DeclareGlobalFunction("PackedModule");
DeclareGlobalFunction("GModuleRecord");
DeclareGlobalFunction("ModuleOfPermutations");
DeclareGlobalFunction("ModuleDual");
DeclareGlobalFunction("ModuleDirectSum");
DeclareGlobalFunction("ModuleTensorProduct");
DeclareGlobalFunction("ModuleFrobeniusTwist");
