#@local help, a, axes, algebras, A, b, u, B, w, x
gap> help := ReadAsFunction(
>   _Base@Monster.Path("tst/standard/algebra/helpers.g"))();;

# The Norton-Sakuma algebras, as tabulated in the package MajoranaAlgebras.
gap> a := MonsterAxis(help.beta, 0);;
gap> axes := List(help.pairs, pair -> a * MonsterElement(pair[2]));;
gap> List(axes, b -> Order(help.beta * MonsterAxisInvolution(b)));
[ 1, 2, 2, 3, 3, 4, 4, 5, 6 ]
gap> algebras := List(axes, b -> GriessSubalgebra([a, b]));;
gap> List(algebras, Dimension);
[ 1, 3, 2, 4, 3, 5, 5, 6, 8 ]
gap> List(axes, b -> GriessScalarProduct(a, b));
[ 1, 1/8, 0, 13/256, 1/64, 1/32, 1/64, 3/128, 5/256 ]
gap> List(algebras, A -> Set(Eigenvalues(Rationals,
>   List(Basis(A), x -> Coefficients(Basis(A), A.1 * x)))));
[ [ 1 ], [ 0, 1/4, 1 ], [ 0, 1 ], [ 0, 1/32, 1/4, 1 ], [ 0, 1/32, 1 ],
  [ 0, 1/32, 1/4, 1 ], [ 0, 1/32, 1/4, 1 ], [ 0, 1/32, 1/4, 1 ],
  [ 0, 1/32, 1/4, 1 ] ]
gap> A := algebras[5];;  A.1 * A.2;
(1/64)*v.1+(1/64)*v.2+(-1/64)*v.3
gap> A := algebras[4];;  b := BasisVectors(Basis(A));;
gap> u := 2 ^ 11 / 135 * ((2 * b[1] + 2 * b[2] + b[3]) / 32 - b[1] * b[2]);;
gap> u * u = u and b[1] * u = (2 * b[1] - b[2] - b[3]) / 9 + 5 / 32 * u;
true
gap> List([a, GriessVector(u)], v -> GriessScalarProduct(v, GriessVector(u)));
[ 1/4, 8/5 ]

# The algebras work with GAP's functions, and map to vectors and back.
gap> A := algebras[9];;
gap> [IsCommutative(A), IsAssociative(A), GriessVector(One(A)) * a];
[ true, false, 8 ]
gap> B := Subalgebra(A, [A.1, A.3]);;
gap> [Dimension(B), Length(GriessBasisVectors(B))];
[ 4, 4 ]
gap> x := Random(A);;  w := GriessVector(x);;
gap> GriessAlgebraElement(A, GriessProduct(w, a)) = x * A.1;
true
gap> [GriessAlgebraElement(A, axes[8]), GriessAlgebraElement(B, axes[9])];
[ fail, fail ]
gap> GriessGramMatrix(algebras[2]);
[ [ 1, 1/8, 1/8 ], [ 1/8, 1, 1/8 ], [ 1/8, 1/8, 1 ] ]

# Other generators, and prime fields.
gap> Unbind(algebras);
gap> Dimension(GriessSubalgebra([0 * a, 3 * a + axes[3]]));
2
gap> A := GriessSubalgebra([a mod 251, axes[5] mod 251]);
<algebra of dimension 3 over GF(251)>
gap> GriessGramMatrix(A)[1][2] = 1 / 64 * One(GF(251));
true
gap> GriessVector(A.1 * A.2) = GriessProduct(a, axes[5]) mod 251;
true

# Errors.
gap> GriessSubalgebra([a, axes[9]] : maxDimension := 5);
Error, GriessSubalgebra: the dimension is above 5; the option maxDimension raises this limit
gap> GriessSubalgebra([a mod 15]);
Error, GriessSubalgebra: <vectors> must all be rational, or all have the same prime modulus
gap> GriessSubalgebra([]);
Error, GriessSubalgebra: <vectors> must be a nonempty list of exact Monster vectors
gap> GriessSubalgebra([0 * a]);
Error, GriessSubalgebra: <vectors> must not all be zero
gap> GriessVector(One(QuaternionAlgebra(Rationals)));
Error, GriessVector: <x> must come from GriessSubalgebra
gap> GriessAlgebraElement(A, a);
Error, GriessAlgebraElement: <v> must have the modulus 251
