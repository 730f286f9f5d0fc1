#needs IO
# Pickles and saved workspaces.
gap> START_TEST("matrices/storage.tst");
gap> objects := Concatenation(List([2, 9, 256, 65537, 3 ^ 16, 2 ^ 64 + 13], q ->
>   [RandomPackedMatrix(GF(q), 2, 3), RandomPackedMatrix(GF(q), 0, 2),
>    RandomPackedMatrix(GF(q), 2, 0), RandomPackedMatrix(GF(q), 1, 3)[1]]));;
gap> copies := IO_Unpickle(IO_Pickle(objects));;
gap> copies = objects and List(copies, IsMutable) = List(objects, IsMutable);
true

# Pickles that users have stored must stay readable.
gap> Unpack(IO_Unpickle(Concatenation("PKD1MLIS\0017FALSTRUEINTG\00113",
>   "INTG\00112INTG\00111INTG\00112MSTR\0012\003\001")));
[ [ Z(3^2), Z(3)^0 ] ]

# A new process rebuilds the native fields.
gap> file := Filename(DirectoryTemporary(), "workspace");;
gap> _MonsterTests.NewGap([], Concatenation("LoadPackage(\"Monster\", false);;",
>   "a := List([3, 25, 3 ^ 16], q -> RandomPackedMatrix(GF(q), 5, 5));;",
>   "b := List(a, x -> Unpack(x) ^ 2);; SaveWorkspace(\"", file, "\");;"));
[  ]
gap> _MonsterTests.NewGap(["-L", file], Concatenation("Print(List(a, x -> ",
>   "Unpack(x * x)) = b, Order(PackedMatrix(GF(7), [[3]])));"));
[ "true6" ]
gap> STOP_TEST("matrices/storage.tst");
