# Induction from a subgroup, and restriction to one.

DeclareGlobalFunction("ModuleInduced");
DeclareGlobalFunction("ModuleRestricted");
