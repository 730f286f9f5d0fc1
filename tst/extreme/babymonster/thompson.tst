gap> START_TEST("baby_thompson.tst");

# Parker and Wilson, section 10: the restriction to Th is uniserial.
gap> gens := SporadicRepresentation("Th", 4371, 3);;
gap> layers := ModuleSocleSeries(gens);;
gap> List(layers, layer -> List(layer.factors,
>                               f -> [NrRows(f.generators[1]), f.multiplicity]));
[ [ [ 248, 1 ] ], [ [ 3875, 1 ] ], [ [ 248, 1 ] ] ]
gap> ForAll(layers, layer -> fail <> ModuleIsomorphism(layer.factors[1],
>      SporadicRepresentation("Th", NrRows(layer.factors[1].generators[1]), 3)));
true
gap> IsSporadicStandardGenerators("Th", gens);
true
gap> IsSporadicStandardGenerators("Th", SporadicRepresentation("Th", 248, 3));
true

# Over GF(5) the module is a direct sum.
gap> for dim in [248, 4123] do
>   gens := SporadicRepresentation("Th", dim, 5);
>   Print(NrRows(gens[1]), " ", _BabyMonster@Monster.Period(gens, 39), " ",
>         IsIrreducibleModule(gens), "\n");
> od;
248 19 true
4123 19 true
gap> IsSporadicStandardGenerators("Th", SporadicRepresentation("Th", 248, 5));
true
gap> STOP_TEST("baby_thompson.tst", 0);
