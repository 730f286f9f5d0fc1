#needs data
gap> START_TEST("reference.tst");
gap> read := name -> ReadMeatAxeFile(_MonsterTests.Data(name));;
gap> names := folder -> Difference(
>      DirectoryContents(_MonsterTests.Data(folder)), [".", ".."]);;

# The files of the C MeatAxe: text and binary agree, and we write the same bytes.
gap> path := Filename(DirectoryTemporary(), "m");;
gap> Number(names("meataxe/binary"), function(name)
>   local obj;
>   obj := read(Concatenation("meataxe/text/", name, ".txt"));
>   name := Concatenation("meataxe/binary/", name);
>   WriteMeatAxeFile(path, obj, rec(format := "binary", degree := 20));
>   return read(name) = obj
>     and StringFile(path) = StringFile(_MonsterTests.Data(name));
> end);
11
gap> Number(names("meataxe/binary16"),
>   name -> read(Concatenation("meataxe/binary16/", name))
>         = read(Concatenation("meataxe/text/", name, ".txt")));
3

# What the first release wrote is read, and written again with the same bytes.
gap> old := List([2, 3, 9, 251], q -> PackedMatrix(GF(q), List([1 .. 3],
>      i -> List([1 .. 70], j -> Z(q) ^ (i * j + j ^ 2) + Z(q) ^ 0))));;
gap> name := format -> Concatenation("released/639b1e8/matrices.", format);;
gap> List(["text", "binary", "keywords"], format -> read(name(format)) = old);
[ true, true, true ]
gap> List(["text", "binary"], function(format)
>   WriteMeatAxeFile(path, old, format);
>   return StringFile(path) = StringFile(_MonsterTests.Data(name(format)));
> end);
[ true, true ]

# The ATLAS files hold irreducible modules, with the ATLAS orders of x, y, x y.
gap> for name in Set(names("atlas"), name -> SplitString(name, ".")[1]) do
>   m := List([".m1", ".m2"], e -> read(Concatenation("atlas/", name, e)));
>   Print(name, " ", List([m[1], m[2], m[1] * m[2]], Order), " ",
>         IsAbsolutelyIrreducibleModule(m), " ",
>         Length(ModuleBilinearForms(m)), "\n");
> od;
Co1G1-f2r24B0 [ 2, 3, 40 ] true 1
HNG1-f5r133B0 [ 2, 3, 22 ] true 1
J1G1-f11r7B0 [ 2, 3, 7 ] true 1
J4G1-f2r112B0 [ 2, 4, 37 ] true 1
LyG1-f5r111B0 [ 2, 5, 14 ] true 1
ONG1-f3r154B0 [ 2, 4, 11 ] true 1
RuG1-f2r28B0 [ 2, 4, 13 ] true 1
Th-f3r248 [ 2, 3, 19 ] true 1
gap> STOP_TEST("reference.tst", 0);
