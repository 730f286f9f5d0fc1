# Condensation by a subgroup K of order prime to the characteristic. For a
# linear character of K with the idempotent e, the algebra e F G e acts on V e.
# Dividing the generators of K by their character values makes V e their fixed
# space, so the other files of this folder mostly speak of fixed vectors.

DeclareGlobalFunction("CondensedModule");
DeclareGlobalFunction("CondensedTensorProduct");
DeclareGlobalFunction("CondensedInducedModule");
DeclareGlobalFunction("CondensedOrbit");
DeclareGlobalFunction("UncondensedVector");
