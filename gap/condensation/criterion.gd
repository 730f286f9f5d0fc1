# Elements that generate the condensed algebra.

DeclareGlobalFunction("CondensationGenerators");
