# Pairs of elements of any finite group, up to conjugacy.

DeclareOperation("SymmetrisedStructureConstant",
                 [IsOrdinaryTable, IsObject, IsObject, IsObject]);
DeclareOperation("PairFingerprints", [IsGroup, IsObject]);
DeclareOperation("PairFingerprints", [IsGroup, IsObject, IsObject]);
DeclareOperation("FindSemiPresentation", [IsGroup]);
DeclareOperation("FindSemiPresentation", [IsGroup, IsObject]);
DeclareOperation("IsSemiPresentationOf", [IsObject, IsGroup]);
