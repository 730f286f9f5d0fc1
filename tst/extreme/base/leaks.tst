#needs Linux
# No threaded operation gains 200 bytes a run.
gap> ReadPackage("Monster", "tst/robustness/process.g");;
gap> separate.Run("", [], Concatenation(separate.Loading(["leaks"]),
>                                       "Leaks(10 ^ 4, 2000);"));
[  ]
