#needs GASMAN
# Under a memory cap a result that does not fit is an error, and GAP goes on.
gap> START_TEST("memory.tst");
gap> ReadPackage("Monster", "tst/robustness/process.g");;
gap> code := Concatenation(separate.Loading(["errors"]), """
> Refused := task -> not CALL_WITH_CATCH(task, [])[1]
>                    and PositionSublist(caught.message, "memory") <> fail;;
> zero := {q, n} -> ZeroMatrix(IsPackedMatrixRep, GF(q), n, n);;
> Print(Number([1 .. 40], i -> IsZero(zero(2, 8000))), "\n");
> Print(List([{} -> zero(2, 50000), {} -> Unpack(zero(2, 6000)),
>   {} -> Unpack(zero(3 ^ 16, 1500)), {} -> List([1 .. 100], i -> zero(2, 8000))],
>   Refused), "\n");
> Print(Order(MonsterElement("t_1") ^ MonsterElement("l_1*t_1*l_2")), "\n");""");;
gap> separate.Run("", ["-m", "64m", "-K", "256m"], code);
40
[ true, true, true, true ]
3
gap> separate.Run("ulimit -v 500000", ["-m", "64m", "-s", "256m"], code);
40
[ true, true, true, true ]
3
gap> STOP_TEST("memory.tst", 0);
