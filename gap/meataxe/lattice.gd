# The lattice of submodules, as a collection of their bases.

DeclareCategory("IsSubmoduleLattice", IsCollection and IsFinite);
DeclareGlobalFunction("ModuleSubmoduleLattice");
DeclareAttribute("LocalSubmodules", IsSubmoduleLattice);
DeclareAttribute("SubmoduleLatticeDiagram", IsSubmoduleLattice);
DeclareOperation("DotSubmoduleLattice", [IsSubmoduleLattice]);
