# The standard tests, and those with the packages orb, genss and recog.
ReadPackage("Monster", "tst/runner.g");
_MonsterTests.RunAndQuit(["tst/standard", "tst/packages"]);
