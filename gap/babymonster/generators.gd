# The Baby Monster in dimension 4371, and the Thompson group inside it (Parker
# and Wilson, the Baby Monster over the fields of 3 and 5 elements).

DeclareGlobalFunction("BabyMonsterTriality");
