# Short programs for the classes of maximal cyclic subgroups.

DeclareOperation("ShortClassProgram", [IsGroup]);
DeclareOperation("ShortClassProgram", [IsGroup, IsObject]);
