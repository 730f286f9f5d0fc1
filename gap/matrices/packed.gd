# Packed matrices and vectors: the representations and their constructors.

DeclareRepresentation("IsPackedMatrixRep",
  IsDataObjectRep and IsMatrixObj and IsNoImmediateMethodsObject, []);
DeclareRepresentation("IsPackedVectorRep",
  IsDataObjectRep and IsVectorObj and IsNoImmediateMethodsObject, []);

# Packed matrices have families of their own, so that a group of them has this
# category and escapes the library's methods that expect lists of lists.
_Matrices@.IsElement := NewCategory("IsPackedMatrix", IsMatrixObj);
_Matrices@.IsCollection := CategoryCollections(_Matrices@.IsElement);
_Matrices@.IsVector := NewCategory("IsPackedVector", IsVectorObj);
_Matrices@.IsVectors := CategoryCollections(_Matrices@.IsVector);

DeclareGlobalFunction("PackedMatrix");
DeclareGlobalFunction("PackedVector");
DeclareGlobalFunction("RandomPackedMatrix");
DeclareGlobalFunction("CompressedMatrix");
