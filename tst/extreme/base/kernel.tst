#needs IO
# Every kernel function with wrong arguments. Those arguments that it accepts
# give the same result in a forked child, after a workspace is restored, and
# with a garbage collection inside the call. The three functions that accept none
# of the values run only while the package loads or meets a new field.
gap> START_TEST("kernel.tst");
gap> ReadPackage("Monster", "tst/robustness/process.g");;
gap> separate.Run("", [], Concatenation(
>   separate.Loading(["arguments", "replay"]), """
>   Print(probe.ExploreAll(8), " ", probe.calls > 100000, "\n");
>   probe.Remember();
>   Print(probe.SameInChild(), "\n");
>   SaveWorkspace("saved");;"""));
[ "PackedRegisterField", "SetMonsterTypes", "SetRealVectorType" ] true
true
gap> separate.Run("", ["-L", "saved"], """Print(probe.Changed(), "\n");""");
[  ]
gap> separate.Run("", ["-L", "saved", "-K", "1g"], """Print(probe.Upset(2), "\n");""");
[  ]
gap> STOP_TEST("kernel.tst", 0);
