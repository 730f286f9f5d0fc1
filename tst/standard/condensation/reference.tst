#needs data
gap> START_TEST("reference.tst");
gap> ReadPackage("Monster", "tst/standard/meataxe/helpers.g");;
gap> read := {name, k} -> List([1 .. k], i -> ReadMeatAxeFile(
>      _MonsterTests.Data(StringFormatted("meataxe/{}.{}", name, i))));;

# The dimensions, and the factors of what the C MeatAxe's tcond writes
gap> m := read("condensation/Th-r", 2);;  k := read("condensation/Th-m", 3);;
gap> c := CondensedTensorProduct(m, k, m, k);;
gap> [c.dimension, h.Shape(ChopModule(c))];
[ 10, [ [ 1, 1 ], [ 1, 1 ], [ 2, 1 ], [ 6, 1 ] ] ]
gap> m := read("condensation/Ru-M378", 2);;  k := read("condensation/Ru-K378", 4);;
gap> c := CondensedTensorProduct(m, k, m, k);;
gap> [c.dimension, h.Shape(ChopModule(c))];
[ 136, [ [ 13, 1 ], [ 19, 1 ], [ 24, 1 ], [ 27, 1 ], [ 53, 1 ] ] ]
gap> Length(ModuleEndomorphisms(k));
136

# Its numbers of submodules and of local submodules
gap> L := List([read("binary/m11", 2), read("condensation/ac", 2)],
>              ModuleSubmoduleLattice);;
gap> [List(L, Size), Length(LocalSubmodules(L[2]))];
[ [ 19, 15030 ], 51 ]
gap> Length(SubmoduleLatticeDiagram(L[2]).dimensions);
15030
gap> STOP_TEST("reference.tst", 0);
