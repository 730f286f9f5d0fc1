#@local help, g, u, v, H, a, p
gap> help := ReadAsFunction(
>   _Base@Monster.Path("tst/standard/algebra/helpers.g"))();;
gap> g := Random(MonsterGroup());;

# The pairs that generate the Norton-Sakuma algebras.
gap> Filtered(help.pairs, pair -> pair[1] <>
>   MonsterClassName(help.beta * help.beta ^ MonsterElement(pair[2])));
[  ]

# Long numerators take many primes.
gap> u := help.RandomRational(10 ^ 30, 7);;
gap> v := help.RandomRational(10 ^ 10, 3);;
gap> GriessProduct(u * g, v * g) = GriessProduct(u, v) * g;
true
gap> GriessProduct(2 ^ 1600 * u, v);
Error, GriessProduct: the numerators of <v> and <w> have lengths whose product is above 2^1590

# A projection modulo m that needs random means.
gap> H := Group(help.beta, help.beta ^ MonsterElement(help.pairs[8][2]));;
gap> v := RandomMonsterVector(21);;
gap> Sum(AsList(H), h -> v * h) / Size(H) = MonsterFixedProjection(v, H);
true

# The exact projection for 2.B, without its order.
gap> H := Group(List(GeneratorsOfGroup(MonsterSubgroup("2.B")), h -> h ^ g));;
gap> a := MonsterAxis(help.beta ^ g, 0);;  v := help.RandomRational(9, 1);;
gap> p := Sum([a, GriessIdentity(0) - a], e -> (v * e) / (e * e) * e);;
gap> [MonsterFixedProjection(v, H) = p, HasSize(H)];
[ true, false ]

# A random vector generates too much.
gap> GriessSubalgebra([v]);
Error, GriessSubalgebra: the dimension is above 40; the option maxDimension raises this limit
