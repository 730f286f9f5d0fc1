# Character tables of affine and extraspecial extensions.

DeclareOperation("AffineCharacterTable", [IsGroup, IsObject]);
DeclareOperation("AffineCharacterTable", [IsGroup, IsObject, IsObject]);
DeclareOperation("ExtraspecialCharacterTable", [IsGroup, IsObject]);
DeclareOperation("ExtraspecialCharacterTable", [IsGroup, IsObject, IsObject]);

DeclareAttribute("ExtensionInfo", IsOrdinaryTable);
DeclareOperation("ExtensionClassRepresentatives", [HasExtensionInfo]);
DeclareOperation("ExtensionClassPosition", [HasExtensionInfo, IsObject]);
DeclareOperation("ExtensionElement", [HasExtensionInfo, IsObject, IsObject]);
DeclareOperation("ExtensionElement",
                 [HasExtensionInfo, IsObject, IsObject, IsObject]);
