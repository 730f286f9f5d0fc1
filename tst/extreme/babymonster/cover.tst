#needs CTblLib
gap> START_TEST("baby_cover.tst");
gap> cover := BabyMonsterCoverGenerators();;
gap> f := FreeGroup("x", "y");;
gap> word := length -> Product([1 .. length], i -> f.1 * f.2 ^ Random([1, -1]));;
gap> lift := w -> MappedWord(w, [f.1, f.2], cover);;

# Orders and traces over GF(5) and GF(7) agree with the Monster.
gap> Filtered([5, 7], function(q)
>   local gens, g, mat;
>   gens := SporadicRepresentation("B", 4371, q);
>   g := (cover[1] * cover[2]) ^ 2 * cover[2];
>   mat := (gens[1] * gens[2]) ^ 2 * gens[2];
>   return ForAny([1 .. 3], function(i)
>     local k;
>     k := Random(1, 2);
>     g := g * cover[1] * cover[2] ^ k;
>     mat := mat * gens[1] * gens[2] ^ k;
>     return _BabyMonster@Monster.OrderOfImage(g) <> _BabyMonster@Monster.Period([mat], 70)
>       or IntFFE(TraceMat(mat)) <> _MonsterKernel.BabyMonsterTrace(g, q, 2);
>   end);
> end);
[  ]

# Character values are those in the Monster, and the classes of a word lift to
# classes of 2.B that fuse to its class in the Monster. Powers give small orders.
gap> tables := List(["B", "2.B", "M"], CharacterTable);;
gap> down := GetFusionMap(tables[2], tables[1]);;
gap> up := GetFusionMap(tables[2], tables[3]);;
gap> names := ClassNames(tables[1], "ATLAS");;
gap> Filtered(List([1 .. 3], i -> word(5 + i)), function(w)
>   local order, classes, g;
>   order := _BabyMonster@Monster.OrderOfImage(lift(w));
>   w := w ^ Random(Filtered(DivisorsInt(order), d -> d = 1 or IsEvenInt(order / d)));
>   g := lift(w);
>   classes := BabyMonsterClasses(w);
>   return BabyMonsterCharacterValue(w) <> _Classes@Monster.BabyTrace(g)
>     or (IsEvenInt(Order(g)) and IsEmpty(Intersection(MonsterClassPositions(g),
>           up{PositionsProperty(down, i -> names[i] in classes)})));
> end);
[  ]
gap> STOP_TEST("baby_cover.tst", 0);
