# Thin spanning trees of coset graphs, and programs that traverse them (Parker
# and Wilson, the Baby Monster over the fields of 3 and 5 elements, sections 4
# and 5).

DeclareGlobalFunction("ThinSpanningTree");
DeclareGlobalFunction("CosetProgram");
DeclareGlobalFunction("RunCosetProgram");
