# The character table of any finite group.

DeclareOperation("CharacterTableByInduction", [IsGroup]);
