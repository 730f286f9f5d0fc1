#@local help, g, u, v, w, uv, t, a, parts, values, x
gap> help := ReadAsFunction(
>   _Base@Monster.Path("tst/standard/algebra/helpers.g"))();;
gap> g := Random(MonsterGroup());;

# Modulo m, the product is invariant and has an identity, and the form is
# associative.
gap> u := RandomMonsterVector(255);;  v := RandomMonsterVector(255);;
gap> w := RandomMonsterVector(255);;  uv := GriessProduct(u, v);;
gap> GriessProduct(v * g, u * g) = uv * g;
true
gap> GriessScalarProduct(uv, w) = GriessScalarProduct(u, GriessProduct(v, w));
true
gap> GriessProduct(GriessIdentity(255), u) = u;
true

# Over the rationals: in one piece, and modulo several primes.
gap> u := help.RandomRational(50, 2);;  v := help.RandomRational(50, 11);;
gap> uv := GriessProduct(u, v);;
gap> uv mod 7 = GriessProduct(u mod 7, v mod 7);
true
gap> x := u + 5000 * GriessIdentity(0) * 100;;
gap> GriessProduct(x, x) = GriessProduct(u, u) + 10 ^ 6 * u +
>                          25 * 10 ^ 10 * GriessIdentity(0);
true
gap> GriessScalarProduct(GriessIdentity(0), GriessIdentity(0));
48

# Real vectors of very different lengths.
gap> help.Distance(
>   GriessProduct(RealMonsterVector(u / 10 ^ 6), 10 ^ 6 * RealMonsterVector(v)),
>   RealMonsterVector(uv)) < 0.00001 * Sqrt(Float(uv * uv));
true

# The short way for axes agrees with the general one, which 31 takes.
gap> t := help.beta ^ g;;  a := MonsterAxis(t, 0);;
gap> [GriessProduct(a, a) = a, GriessScalarProduct(a, a)];
[ true, 1 ]
gap> ForAll([15, 31, 251], m ->
>      GriessProduct(v mod m, a mod m) = GriessProduct(a, v) mod m);
true
gap> GriessProduct(7 ^ 40 * v, -3 / 5 * a) = -3 / 5 * 7 ^ 40 * GriessProduct(a, v);
true

# The eigenspaces of an axis, and a rule of fusion.
gap> parts := MonsterAxisComponents(a, v);;  values := [1, 0, 1 / 4, 1 / 32];;
gap> [Sum(parts) = v, Number(parts, IsZero)];
[ true, 0 ]
gap> List(parts, x -> GriessProduct(a, x)) = ListN(values, parts, \*);
true
gap> MonsterAxisComponents(t, v mod 15) = List(parts, x -> x mod 15);
true
gap> ForAll(ListN(MonsterAxisComponents(t, RealMonsterVector(v)),
>      List(parts, RealMonsterVector), help.Distance), d -> d < 0.01);
true
gap> x := parts[3] mod 255;;
gap> List(MonsterAxisComponents(t, GriessProduct(x, x)), IsZero);
[ false, false, true, true ]

# Errors.
gap> a := a mod 255;;
gap> GriessProduct(a, 1);
Error, GriessProduct: <w> must be a Monster vector
gap> GriessProduct(a, v);
Error, GriessProduct: <v> has the modulus 255, but <w> has the modulus 0
gap> GriessScalarProduct(v, RealMonsterVector(v));
Error, GriessScalarProduct: <v> and <w> must both be real, or both be exact
gap> GriessIdentity(-3);
Error, GriessIdentity: <m> must be 0 or an odd integer from 3 to 255
gap> MonsterAxisComponents(MonsterElement("x_1000h"), v);
Error, MonsterAxisComponents: <t> must be an involution in the class 2A, or its axis over the rationals or modulo a multiple of 15
