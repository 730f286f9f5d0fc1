#needs data
gap> START_TEST("pariahs-atlas.tst");
gap> ReadPackage("Monster", "tst/sporadic.g");;
gap> T := _MonsterTests.Sporadic;;
gap> names := ["J4", "Ly", "ON"];;

# The same words have the same orders.
gap> exponents := List([1 .. 200], _ -> Random(1, 3));;
gap> WordOrders := function(gens)
>   local word;
>   word := gens[1];
>   return List(exponents, function(k)
>     word := word * gens[2] ^ k * gens[1];
>     return Order(word);
>   end);
> end;;
gap> Filtered(names,
>      name -> WordOrders(T.Gens(name)) <> WordOrders(T.AtlasGens(name)));
[  ]

# The generators are conjugate to those of the ATLAS, which proves the groups.
gap> AreConjugate := function(ours, theirs)
>   local x;
>   x := ModuleIsomorphism(ours, theirs);
>   return x <> fail and List(ours, g -> g ^ x) = theirs;
> end;;
gap> Filtered(names, name -> not AreConjugate(T.Gens(name), T.AtlasGens(name)));
[  ]

# So are standard generators in the subgroup of index 2 in O'N.2.
gap> outer := T.Gens("ON.2");;
gap> inner := SporadicStandardGenerators("ON", [outer[2], outer[2] ^ outer[1]]);;
gap> AreConjugate(inner.generators, PackedModule(T.AtlasGens("ON"), GF(9)));
true
gap> STOP_TEST("pariahs-atlas.tst", 0);
