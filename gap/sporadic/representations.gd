# The matrix representations that the package can construct.

DeclareGlobalFunction("SporadicRepresentation");
DeclareGlobalFunction("SporadicRepresentations");
