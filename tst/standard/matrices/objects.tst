# The MatrixObj interface, conversions, shapes and bad input.
gap> START_TEST("matrices/objects.tst");
gap> P := _Matrices@Monster;;
gap> m := Matrix(IsPackedMatrixRep, GF(5), [[1, 2, 3], [4, 5, 6]]);
<packed 2x3 matrix over GF(5)>
gap> [IsMatrixObj(m), IsList(m), IsMutable(m), BaseDomain(m), DimensionsMat(m)];
[ true, false, true, GF(5), [ 2, 3 ] ]
gap> Display(m);
<packed 2x3 matrix over GF(5)>
 1 2 3
 4 . 1
gap> EvalString(String(m)) = m and EvalString(String(m[1])) = m[1];
true
gap> Matrix([1, 2, 3, 4, 0, 1], 3, m) = m and Matrix(RowsOfMatrix(m), m) = m;
true
gap> PackedMatrix(GF(5), Matrix(IsPlistMatrixRep, GF(5), Unpack(m))) = m;
true
gap> v := Vector([1, 1 / 2] * Z(5) ^ 0, CompatibleVector(m));
<packed vector of length 2 over GF(5)>
gap> List(v ^ m, IntFFE);
[ 3, 2, 1 ]
gap> [1, 3] * m = Unpack(v * m) and m * [[1], [0], [0]] = P.Columns(m, [1]);
true
gap> m / 2 = 3 * m and m + Unpack(m) = 2 * m and [m, m] * 2 = [2 * m, 2 * m];
true

# Mutation changes one object only.
gap> c := StructuralCopy(m);; i := Immutable(m);;
gap> c[1, 1] := 0;; c[2] := m[1];; AddMatrixRows(c, 2, 1, -1);;
gap> SwapMatrixRows(c, 1, 2);; MultMatrixRow(c, 1, Z(5));;
gap> Unpack(c) = [[2, 0, 0], [0, 2, 3]] * Z(5) ^ 0 and i = m;
true
gap> List([i + i, i + m, -i, 2 * i, i[1], m[1], ShallowCopy(i)], IsMutable);
[ false, true, false, false, false, false, true ]
gap> AddVector(v, v, 2);; MultVector(v, 3);; v[2] := 1;; List(v, IntFFE);
[ 4, 1 ]
gap> CopySubMatrix(m, i, [1], [1], [1], [1]);
Error, CopySubMatrix: <dst> must be mutable
gap> m[1][1] := 0;
Error, Vector entry: <vec> must be mutable

# All compressed fields, with rows that end inside a byte and a word.
gap> Filtered(Filtered([2 .. 256], IsPrimePowerInt), q -> ForAny([1, 31, 70],
> function(n)
>   local a, plain;
>   a := RandomPackedMatrix(GF(q), 2, n);
>   plain := Unpack(a);
>   return CompressedMatrix(a) <> plain
>     or PackedMatrix(GF(q), ImmutableMatrix(q, plain)) <> a;
> end));
[  ]
gap> Is8BitMatrixRep(CompressedMatrix(m));
true

# Short vectors have their own product, with the same values and mutability.
gap> Filtered(Cartesian([2, 3, 7, 251, 256, 2 ^ 61 - 1], [0, 1, 9, 64, 65]),
> function(case)
>   local a, row;
>   a := RandomPackedMatrix(GF(case[1]), case[2], case[2]);
>   row := RandomPackedMatrix(GF(case[1]), 1, case[2]);
>   return row[1] * a <> (row * a)[1]
>     or (case[2] = 9 and Unpack(row[1] * a) <> Unpack(row[1]) * Unpack(a))
>     or [false, true, true] <> List([row[1] * Immutable(a), row[1] * a,
>          ShallowCopy(row[1]) * Immutable(a)], IsMutable);
> end);
[  ]

# Subfields, in all four ways in which GAP writes elements.
gap> Filtered([[2, 2, 4], [2, 4, 20], [3, 1, 16], [3, 4, 16], [2, 18, 36],
>              [31, 3, 6], [65537, 1, 2]], function(t)
>   local a, b, x;
>   a := RandomPackedMatrix(GF(t[1], t[2]), 2, 3);
>   b := PackedMatrix(GF(t[1], t[3]), a);
>   x := Z(t[1], t[2]);
>   return Unpack(b) <> Unpack(a) or PackedMatrix(BaseDomain(a), b) <> a
>     or PackedMatrix(BaseDomain(a), Unpack(b)) <> a
>     or PackedMatrix(BaseDomain(b), CompressedMatrix(a)) <> b
>     or Unpack(x * b) <> x * Unpack(a);
> end);
[  ]
gap> PackedMatrix(GF(64), PackedMatrix(GF(16), [[Z(4)]]))[1, 1];
Z(2^2)
gap> a := PackedMatrix(GF(9), [[Z(9), 1], [0, Z(3)]]);;
gap> MinimalPolynomial(GF(3), a) = MinimalPolynomial(GF(3), Unpack(a));
true
gap> CharacteristicPolynomial(GF(3), GF(9), a)
>   = CharacteristicPolynomial(GF(3), GF(9), Unpack(a));
true
gap> [P.Numbers(a), P.Bytes(a, 48), P.Element(GF(3, 50), 3 ^ 49) = Z(3, 50) ^ 49];
[ [ 3, 1, 0, 2 ], "3102", true ]

# Equal matrices over different fields have one hash value.
gap> Filtered([[2, 1, 4], [2, 2, 4], [2, 4, 12], [3, 2, 16], [2, 18, 36]], function(t)
>   local a, b, hash;
>   a := RandomPackedMatrix(GF(t[1], t[2]), 2, 9);
>   b := PackedMatrix(GF(t[1], t[3]), a);
>   hash := SparseIntKey(false, a);
>   return a <> b or a < b or b < a or hash(a) <> hash(b) or hash(a[2]) <> hash(b[2]);
> end);
[  ]

# What GAP has only for vector and matrix objects, against its own.
gap> f := Indeterminate(GF(5)) ^ 3 + Indeterminate(GF(5)) + 2;;
gap> facts := function(filter)
>   local x, w;
>   x := Matrix(filter, GF(5), [[1, 2, 0], [0, 3, 0]] * Z(5));
>   w := ShallowCopy(x[1]);
>   CopySubVector(x[2], w, [2], [1]);
>   return [List([NewCompanionMatrix(filter, f, GF(5)), CompanionMatrix(f, x), w,
>       ConcatenationOfVectors(w, x[2]), ExtractSubVector(w, [3, 1]),
>       ChangedBaseDomain(x, GF(25))], Unpack),
>     PositionLastNonZero(w), WeightOfVector(w), DistanceOfVectors(w, x[1]),
>     OneOfBaseDomain(x), ZeroOfBaseDomain(w)];
> end;;
gap> facts(IsPackedMatrixRep) = facts(IsPlistMatrixRep);
true
gap> List([m, i, v, m[1]], x -> IsMutable(ChangedBaseDomain(x, GF(25))));
[ true, false, true, false ]

# Empty shapes.
gap> Filtered([GF(2), GF(9), GF(65537), GF(2 ^ 64 + 13)], function(F)
>   local e, w, z;
>   e := RandomPackedMatrix(F, 0, 0);
>   w := RandomPackedMatrix(F, 0, 3);
>   z := TransposedMat(w);
>   return not (z * w = ZeroMatrix(3, 3, e) and w * z = e and e ^ -1 = e
>     and Order(e) = 1 and IsOne(DeterminantMat(e)) and IsZero(TraceMat(e))
>     and IsOne(NullspaceMat(z)) and NullspaceMat(w) = e and RankMat(z) = 0
>     and IsOne(MinimalPolynomial(e)) and IsOne(CharacteristicPolynomial(e))
>     and TriangulizedMat(z) = z and KroneckerProduct(z, w) = e and 2 * z = z
>     and IsZero(SolutionMat(z, z[1])) and SolutionMat(w, [1, 0, 0]) = fail
>     and Unpack(z) = [[], [], []] and PackedMatrix(F, []) = e
>     and Size(Group(e)) = 1 and P.Spin(w, [z * w]).basis = w);
> end);
[  ]

# Echelon forms with their transformation.
gap> a := RandomPackedMatrix(GF(7), 6, 3) * RandomPackedMatrix(GF(7), 3, 8);;
gap> s := SemiEchelonMatTransformation(a);;
gap> [s.coeffs * a = s.vectors, NrRows(s.relations), Maximum(s.heads)];
[ true, 3, 3 ]
gap> P.Extend(P.Echelon(a{[1, 1]}), a) = rec(basis := s.vectors,
>   pivots := PositionsProperty(s.heads, IsPosInt), rows := [2, 3]);
true

# Bad input.
gap> m * m;
Error, Product: <left> has 3 columns, but <right> has 2 rows
gap> m + TransposedMat(m);
Error, Sum: <left> is 2 x 3, but <right> is 3 x 2
gap> m * a;
Error, Product: <left> is over GF(5), but <right> is over GF(7)
gap> Z(7) * m;
Error, Product: <scalar> must be an element of GF(5)
gap> m / 5;
Error, Quotient: <scalar> must not be zero in the field
gap> m ^ 2;
Error, Power: <mat> must be square, but is 2 x 3
gap> m[3, 1];
Error, Matrix entry: <row> must be an integer from 1 to 2
gap> ExtractSubMatrix(m, [1], [1, 4]);
Error, ExtractSubMatrix: <cols>[2] must be an integer from 1 to 3
gap> z := ZeroMatrix(2, 2, m);; [z ^ -1, Inverse(z), z ^ -3];
[ fail, fail, fail ]
gap> Order(z);
Error, Order: <mat> must be invertible
gap> z / z;
Error, Quotient: <right> must be invertible
gap> PackedMatrix(Rationals, [[1]]);
Error, PackedMatrix: <F> must be a finite field
gap> PackedMatrix(AlgebraicExtension(GF(3), Indeterminate(GF(3)) ^ 2 + 1), []);
Error, PackedMatrix: <F> is a finite field, but its elements are not those of \
GF(3, 2); map the entries there by a root of the defining polynomial
gap> Vector(Integers mod 6, [1, 2] * One(Integers mod 6)) * m;
Error, Product: <left> has entries that are not in a finite field; convert the\
 packed argument with Unpack
gap> PackedMatrix(GF(2), [[1, 0], [1]]);
Error, PackedMatrix: <mat>[2] must be a list of length 2
gap> PackedMatrix(GF(2), [[1, Z(4)]]);
Error, PackedMatrix: <mat>[1][2] is not in GF(2)
gap> PackedMatrix(GF(3, 16), [[Z(27)]]);
Error, PackedMatrix: <mat>[1][1] is not in GF(3^16)
gap> PackedMatrix(GF(3), PackedMatrix(GF(9), [[Z(9)]]));
Error, PackedMatrix: <mat> has entries outside GF(3)
gap> PackedMatrix(GF(3), 1);
Error, PackedMatrix: <mat> must be a matrix or a list of vectors
gap> PackedVector(GF(3), [1, "a"]);
Error, PackedVector: <vec>[2] is not in GF(3)
gap> RandomPackedMatrix(GF(2), 10 ^ 8, 10 ^ 8);
Error, RandomPackedMatrix: a 100000000 x 100000000 matrix needs 1250000000 MB,\
 which is more than half of the memory

# An error names the function that was called.
gap> RandomPackedMatrix(GF(3), 2 ^ 62, 2);
Error, RandomPackedMatrix: <m> must be an integer from 0 to 2147483647
gap> ZeroVector(2 ^ 40, m);
Error, ZeroVector: <n> must be an integer from 0 to 2147483647
gap> Vector([Z(3)], v);
Error, Vector: <list>[1] is not in GF(5)
gap> Matrix([Z(3)], 1, m);
Error, Matrix: <list>[1] is not in GF(5)
gap> ChangedBaseDomain(m, GF(3));
Error, ChangedBaseDomain: <obj> has entries outside GF(3)
gap> m * [Z(3), Z(3), Z(3)];
Error, Product: <right>[1] is not in GF(5)
gap> m{[3]};
Error, Matrix rows: <rows>[1] must be an integer from 1 to 2
gap> c[1] := [Z(3)];
Error, Matrix row: <vec>[1] is not in GF(5)
gap> SolutionMat(m, [Z(3)]);
Error, SolutionMat: <vec>[1] is not in GF(5)
gap> m / m;
Error, Quotient: <right> must be square, but is 2 x 3
gap> m / Z(3);
Error, Quotient: <scalar> must be an element of GF(5)
gap> Comm(z, z);
Error, Comm: <left> must be invertible
gap> MultVector(v, Z(25));
Error, MultVector: <scalar> must be an element of GF(5)
gap> AddMatrixRows(c, 1, 2, Z(25));
Error, AddMatrixRows: <scalar> must be an element of GF(5)
gap> CopySubVector(v, v, [1], [3]);
Error, CopySubVector: <dcols>[1] must be an integer from 1 to 2
gap> Value(Indeterminate(GF(3)) + 1, z);
Error, Value: <pol>[1] is not in GF(5)
gap> Eigenvalues(GF(5), m);
Error, Eigenvalues: <A> must be square, but is 2 x 3
gap> ModuleOfPermutations([(1, 2)], GF(3), 2 ^ 62);
Error, ModuleOfPermutations: <dimension> must be an integer from 0 to 2147483647
gap> big := [IdentityMatrix(IsPackedMatrixRep, GF(2), 10 ^ 4)];;
gap> ModuleTensorProduct(big, big);
Error, ModuleTensorProduct: a 100000000 x 100000000 matrix needs 1250000000 MB\
, which is more than half of the memory

# At most twice the space of a compressed matrix.
gap> Filtered([2, 3, 5, 7, 11, 13, 17, 25, 121, 125, 243, 256], q ->
>   ForAny([8, 65, 250], function(n)
>     a := RandomPackedMatrix(GF(q), n, n);
>     return MemoryUsage(a) > 2 * MemoryUsage(CompressedMatrix(a));
>   end));
[  ]
gap> STOP_TEST("matrices/objects.tst");
