DeclareOperation("BrayCentralizer", [IsGroup, IsObject]);
DeclareOperation("BrayCentralizer", [IsGroup, IsObject, IsPosInt]);
