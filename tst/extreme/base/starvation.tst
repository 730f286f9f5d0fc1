#needs IO
#needs prlimit
gap> START_TEST("starvation.tst");
gap> ReadPackage("Monster", "tst/robustness/process.g");;

# With 1 MB or 16 MB to spare, a long operation either gets by or is refused.
gap> separate.Run("", ["-o", "8g"], Concatenation(
>   separate.Loading(["operations", "interrupts", "starvation"]), """
>   result := long.Starve([2 ^ 20, 2 ^ 24]);;
>   Print(result.wrong, " ", result.refused > 10, "\n");"""));
[  ] true
gap> STOP_TEST("starvation.tst", 0);
