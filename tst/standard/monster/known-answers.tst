#needs data
#@local read, set, vectors
gap> read := name -> ReadAsFunction(_MonsterTests.Data(
>   Concatenation("monster/", name)))();;
gap> Filtered(read("products.g"), r -> Order(MonsterElement(r[3])) <> r[4] or
>   MonsterElement(r[1]) * MonsterElement(r[2]) <> MonsterElement(r[3]));
[  ]
gap> set := MonsterInstructionSet();;
gap> vectors := MemoizePosIntFunction(m -> MonsterVector(m,
>   List([0 .. 196883], i -> (i ^ 2 + 3 * i) mod 251)));;
gap> Filtered(read("actions.g"), function(r)
>   local images;
>   images := Set(MonsterInstructionSets(), function(name)
>     SetMonsterInstructionSet(name);
>     return vectors(r[1]) * MonsterElement(r[2]);
>   end);
>   return Length(images) > 1
>     or Unpack(images[1]) * [1 .. 196884] mod (2 ^ 31 - 1) <> r[3];
> end);
[  ]
gap> SetMonsterInstructionSet(set);
gap> Filtered(read("maximal-subgroups.g"),
>   r -> List(r.generators, word -> Order(MonsterElement(word))) <> r.orders
>     or Order(Product(r.generators, MonsterElement)) <> r.productOrder);
[  ]

# All that the cheap proofs say of a class is right. The long traces are in
# tst/extreme.
gap> Filtered(read("classes.g"), function(r)
>   local g, atlas, columns;
>   g := MonsterElement(r[3]);
>   atlas := _Classes@Monster.Atlas();
>   columns := _Classes@Monster.NarrowClass(g, Positions(atlas.orders, Order(g)), 0);
>   return not [r[1], r[2]] in List(columns,
>                                   i -> [atlas.names[i], atlas.character[i]]);
> end);
[  ]
