# The standard tests and the manual's examples.
ReadPackage("Monster", "tst/runner.g");
_Monster.Tests.RunAndQuit(["tst/standard", "doc"]);
