#needs CTblLib
gap> START_TEST("baby_generators.tst");
gap> Baby := _BabyMonster@Monster;;
gap> Baby.Cases(5);
[ [ 1, 1 ], [ -1, 1 ] ]
gap> List([3, 5], q -> IsSporadicStandardGenerators("B",
>                        SporadicRepresentation("B", 4371, q)));
[ true, true ]
gap> IsAbsolutelyIrreducibleModule(SporadicRepresentation("B", 4371, 3));
true

# Over a large field the traces are the character values themselves.
gap> f := FreeGroup("x", "y");;
gap> for q in [65521, 2 ^ 31 - 1] do
>   gens := SporadicRepresentation("B", 4371, q);
>   Print(List(gens, g -> IntFFESymm(TraceMat(g))), " ",
>         Baby.Period(gens, 70), "\n");
> od;
[ -53, 78 ] 55
[ -53, 78 ] 55
gap> List([f.1, f.2], BabyMonsterClasses);
[ [ "2C" ], [ "3A" ] ]

# The constituents of the two subgroups (Parker and Wilson, section 7)
gap> List(["2^(1+22).Co2", "2^(2+10+20):M22", "2^(2+10+20):(M22x3)"],
>      name -> List(ChopModule(SporadicRepresentation(name, 4371, 3)),
>                   factor -> NrRows(factor.generators[1])));
[ [ 23, 2048, 2300 ], [ 1, 22, 22, 22, 1024, 1024, 1024, 1232 ], 
  [ 1, 66, 1232, 3072 ] ]
gap> signed := g -> PermList(Concatenation(List([1 .. 2048],
>      i -> 2 * i ^ g.permutation - (1 + [1, -1] * g.entries[i]) / 2)));;
gap> Size(Group(List(Baby.FourGroupCentraliser().generators, signed)))
>    = 2 ^ 32 * 443520;
true
gap> STOP_TEST("baby_generators.tst", 0);
