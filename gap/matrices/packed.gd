# Packed matrices and vectors: the representations and their constructors.

_Monster.Packed := rec();

DeclareRepresentation("IsPackedMatrixRep",
  IsDataObjectRep and IsMatrixObj and IsNoImmediateMethodsObject, []);
DeclareRepresentation("IsPackedVectorRep",
  IsDataObjectRep and IsVectorObj and IsNoImmediateMethodsObject, []);

# Packed matrices have families of their own, so that a group of them has this
# category and escapes the library's methods that expect lists of lists.
_Monster.Packed.IsElement := NewCategory("IsPackedMatrix", IsMatrixObj);
_Monster.Packed.IsCollection := CategoryCollections(_Monster.Packed.IsElement);
_Monster.Packed.IsVector := NewCategory("IsPackedVector", IsVectorObj);
_Monster.Packed.IsVectors := CategoryCollections(_Monster.Packed.IsVector);

DeclareGlobalFunction("PackedMatrix");
DeclareGlobalFunction("PackedVector");
DeclareGlobalFunction("RandomPackedMatrix");
DeclareGlobalFunction("CompressedMatrix");
