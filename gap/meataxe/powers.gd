# Symmetric and exterior powers, as quotients of tensor powers.

DeclareGlobalFunction("ModuleSymmetricSquare");
DeclareGlobalFunction("ModuleExteriorSquare");
DeclareGlobalFunction("ModuleSymmetricPower");
DeclareGlobalFunction("ModuleExteriorPower");
