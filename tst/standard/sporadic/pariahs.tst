gap> START_TEST("pariahs.tst");
gap> ReadPackage("Monster", "tst/sporadic.g");;
gap> T := _MonsterTests.Sporadic;;
gap> names := ["J4", "Ly", "ON", "ON.2"];;
gap> List(names, name -> T.Gens(name)[1]);
[ <packed 112x112 matrix over GF(2)>, <packed 111x111 matrix over GF(5)>, 
  <packed 154x154 matrix over GF(3)>, <packed 154x154 matrix over GF(3^2)> ]
gap> Filtered(names, name -> not IsSporadicStandardGenerators(name,
>                                  SporadicGroup(name)));
[  ]
gap> ForAll(names, name -> IsAbsolutelyIrreducibleModule(T.Gens(name)));
true
gap> Filtered(names, name -> T.Faults(name, T.Gens(name)) <> []);
[  ]

# Without a class program: each random element has the order of a class of the
# library's table, and the trace of one Brauer character on its regular part.
gap> Affords := function(name, gens)
>   local p, table, orders, G, met, reduce;
>   p := Characteristic(gens[1]);
>   table := CharacterTable(name) mod p;
>   orders := OrdersClassRepresentatives(table);
>   G := Group(gens);
>   met := Set([1 .. 300], function(_)
>     local g, n;
>     g := PseudoRandom(G);
>     n := Order(g);
>     Assert(0, n in OrdersClassRepresentatives(CharacterTable(name)));
>     g := g ^ (p ^ PValuation(n, p));
>     return [n / p ^ PValuation(n, p), TraceMat(g)];
>   end);
>   reduce := phi -> ListN(orders, ValuesOfClassFunction(phi),
>                          {n, x} -> [n, FrobeniusCharacterValue(x, p)]);
>   return Maximum(met)[1] = Maximum(orders) and ForAny(Irr(table),
>     phi -> phi[1] = NrRows(gens[1]) and IsSubset(reduce(phi), met));
> end;;
gap> Affords("ON.2", T.Gens("ON.2"));
true
gap> cover := SporadicRepresentation("3.ON", 45, 7);;
gap> Affords("3.ON", cover);
true

# The generators of the cover lift those of O'N.
gap> pair := T.Gens("ON");;
gap> List(cover, Order);
[ 2, 4 ]
gap> words := [cover[1], pair[1]];;
gap> ForAll([1 .. 100], function(_)
>   local k;
>   k := Random(1, 3);
>   words := ListN(words, [cover, pair], {w, x} -> w * x[2] ^ k * x[1]);
>   return ProjectiveOrder(words[1])[1] = Order(words[2]);
> end);
true
gap> STOP_TEST("pariahs.tst", 0);
