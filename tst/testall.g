# The standard tests and the manual's examples.
ReadPackage("Monster", "tst/runner.g");
_MonsterTests.RunAndQuit(["tst/standard", "doc"]);
