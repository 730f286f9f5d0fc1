# Homomorphisms of modules.

DeclareGlobalFunction("ModuleHomomorphisms");
DeclareGlobalFunction("ModuleEndomorphisms");
