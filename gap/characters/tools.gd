# Steps of the paper's method that are of use on their own.

DeclareOperation("InducedThroughAction",
                 [IsGroup, IsObject, IsObject, IsObject]);
DeclareOperation("InducedThroughAction",
                 [IsGroup, IsObject, IsObject, IsObject, IsObject]);
DeclareOperation("QuotientCharacterTable", [IsOrdinaryTable, IsObject]);
DeclareOperation("NarrowedClassFusion",
                 [IsOrdinaryTable, IsOrdinaryTable, IsObject]);
DeclareGlobalFunction("LiftedEigenvalues");
