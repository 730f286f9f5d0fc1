# The names of the sporadic groups, and the labels of their classes.

DeclareGlobalFunction("SporadicNames");
DeclareGlobalFunction("SporadicName");
DeclareGlobalFunction("SporadicClassLabels");
