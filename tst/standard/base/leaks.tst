#needs Linux
# tst/extreme has the long run.
gap> ReadPackage("Monster", "tst/robustness/process.g");;
gap> separate.Run("", [], Concatenation(separate.Loading(["leaks"]),
>                                       "Leaks(10, 2000);"));
[  ]
