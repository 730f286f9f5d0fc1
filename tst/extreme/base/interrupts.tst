#needs IO
gap> START_TEST("interrupts.tst");
gap> ReadPackage("Monster", "tst/robustness/process.g");;

# Ctrl-C stops each long operation, and the package goes on working.
gap> separate.Run("", [], Concatenation(
>   separate.Loading(["operations", "interrupts"]),
>   """Print(long.Uninterruptible(), "\n");"""));
[  ]
gap> STOP_TEST("interrupts.tst", 0);
