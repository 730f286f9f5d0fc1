# Direct summands: isomorphisms, and indecomposable modules.

DeclareGlobalFunction("ModuleIsomorphism");
DeclareGlobalFunction("ModuleIndecomposableSummands");
DeclareGlobalFunction("ProjectiveIndecomposableModules");
