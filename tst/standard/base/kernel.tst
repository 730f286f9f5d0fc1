# Arguments with the right types that would crash the kernel module if it took
# them. tst/extreme/base/kernel.tst searches for more.
gap> START_TEST("kernel.tst");
gap> _MonsterKernel.EnumerateCosets([], [[]], [], 1, 100);
Error, coset enumeration: <inverse> must not be empty
gap> _MonsterKernel.EnumerateCosets([2, 2], [[1]], [], 1, 100);
Error, coset enumeration: <inverse> must pair each column with its inverse
gap> _MonsterKernel.PackedRegisterField(rec(), [1, 2, 3, 4]);
Error, PackedMatrix: <record> must describe a field
gap> _MonsterKernel.PackedRegisterField(rec(reduction := []), [1, 2, 3, 4]);
Error, PackedMatrix: <types> must be a list of four types
gap> STOP_TEST("kernel.tst", 0);
