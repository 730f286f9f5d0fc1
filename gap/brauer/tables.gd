# Brauer tables from one faithful module.

DeclareGlobalFunction("BrauerTableFromModule");
