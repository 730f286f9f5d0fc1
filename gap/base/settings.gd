# Progress messages, instruction sets and threads.

DeclareInfoClass("InfoMonster");
SetInfoLevel(InfoMonster, 1);

DeclareGlobalFunction("MonsterInstructionSet");
DeclareGlobalFunction("MonsterInstructionSets");
DeclareGlobalFunction("SetMonsterInstructionSet");

DeclareUserPreference(rec(
  name := "Threads",
  package := "Monster",
  description := ["The most threads that one operation may use; ",
                  "0 means one per core."],
  default := 0,
  check := n -> IsInt(n) and n >= 0));
