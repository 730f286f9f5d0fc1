# The tests that take minutes each.
ReadPackage("Monster", "tst/runner.g");
_Monster.Tests.RunAndQuit(["tst/extreme"]);
