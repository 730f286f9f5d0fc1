# The tests that take minutes each.
ReadPackage("Monster", "tst/runner.g");
_MonsterTests.RunAndQuit(["tst/extreme"]);
