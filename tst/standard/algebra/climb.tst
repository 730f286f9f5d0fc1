#@local help, g, t, H, summit, e, a
gap> help := ReadAsFunction(
>   _Base@Monster.Path("tst/standard/algebra/helpers.g"))();;
gap> g := MonsterClassRepresentative("7A");;
gap> t := MonsterCentralizingInvolution(g);;
gap> [MonsterClassName(t), IsOne(Comm(t, g)), Order(t * g)];
[ "2A", true, 14 ]

# The only axis that 2.B fixes, in a copy whose order GAP does not know.
gap> g := Random(MonsterGroup());;
gap> H := Group(List(GeneratorsOfGroup(MonsterSubgroup("2.B")), h -> h ^ g));;
gap> [MonsterCentralizingInvolution(H) = help.beta ^ g, HasSize(H)];
[ true, false ]
gap> MonsterCentralizingInvolution(MonsterGroup());
fail
gap> MonsterCentralizingInvolution(g : climbs := 1, steps := 2);
fail

# Its summit.
gap> summit := MonsterSummit(H);;
gap> [summit.converged, summit.commutes, summit.involution = help.beta ^ g];
[ true, true, true ]
gap> AbsoluteValue(summit.charge - 1 / 2) < 0.0001;
true
gap> e := summit.vector;;  a := summit.axis;;
gap> help.Distance(GriessProduct(e, e), e) < 0.001;
true
gap> RoundedMonsterVector(e, 256) = a and MonsterAxisAbove(e) = a;
true

# Errors.
gap> MonsterCentralizingInvolution((1, 2));
Error, MonsterCentralizingInvolution: <H> must be a Monster element, a list of them, or a group of them
gap> MonsterCentralizingInvolution(g : climbs := 0);
Error, MonsterCentralizingInvolution: the option climbs must be a positive small integer
gap> MonsterAxisAbove(a);
Error, MonsterAxisAbove: <v> must be a real Monster vector
gap> MonsterAxisAbove(RealMonsterVector(GriessIdentity(0)));
Error, MonsterAxisAbove: <v> must not be a multiple of the identity
