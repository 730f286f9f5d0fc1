# Irreducibility and composition factors.

DeclareGlobalFunction("ProperSubmodule");
DeclareGlobalFunction("IsIrreducibleModule");
DeclareGlobalFunction("IsAbsolutelyIrreducibleModule");
DeclareGlobalFunction("ChopModule");
