gap> START_TEST("thompson.tst");

# The manual's example: the tensor square of Th's module of dimension 3875
gap> gens := SporadicRepresentation("Th", 3875, 3);;
gap> a := gens[1];;  b := gens[2];;
gap> u := (a * b) ^ 2;;  v := (a * b) ^ 5 * b;;
gap> c := u * Comm(a, u) ^ 4;;  d := v * Comm(a, v) ^ 13;;
gap> K := [c * d ^ 3, d ^ 9];;  elements := [b, v, u * c * b];;
gap> square := CondensedTensorProduct(elements, K, elements, K);;
gap> [square.subgroupOrder, square.dimension];
[ 3584, 4309 ]
gap> factors := ChopModule(square);;
gap> List(factors, f -> [NrRows(f.generators[1]), f.multiplicity]);
[ [ 1, 6 ], [ 4, 7 ], [ 5, 5 ], [ 18, 4 ], [ 20, 6 ], [ 201, 2 ], [ 385, 2 ], 
  [ 702, 2 ], [ 1482, 1 ] ]

# The dimension from the library's table. The Brauer character is 4123 - 248,
# and these are the numbers of elements of 2^(1+8):7 in the classes of Th. An
# element of order 7 centralises a dihedral group of order 8.
gap> t := CharacterTable("Th");;
gap> columns := List(["1A", "2A", "4A", "7A", "14A", "28A"],
>                    label -> Position(SporadicClassLabels("Th"), label));;
gap> phi := Irr(t)[3]{columns} - Irr(t)[2]{columns};;
gap> sizes := [1, 271, 240, 384, 5 * 384, 2 * 384];;
gap> sizes * List(phi, x -> x ^ 2) / 3584;
4309

# The module itself, condensed as matrices, is one of the factors.
gap> small := CondensedModule(elements, K : check := false);;
gap> small.dimension = sizes * phi / 3584;
true
gap> Number(factors, f -> ModuleIsomorphism(f, small) <> fail);
1

# An uncondensed vector, as a matrix X, is fixed: k^T X k = X.
gap> x := _Matrices@Monster.Reshape(UncondensedVector(square,
>           RandomPackedMatrix(GF(3), 1, 4309)), 3875, 3875);;
gap> not IsZero(x) and ForAll(K, k -> TransposedMat(k) * x * k = x);
true
gap> STOP_TEST("thompson.tst", 0);
