#@local M, Fresh, Sizes, H, P, iso, x, map, D, S, pcgs, Program
gap> M := MonsterGroup();;
gap> Fresh := name -> Group(OnTuples(GeneratorsOfGroup(MonsterSubgroup(name)),
>                                    Random(M)));;

# Without a model, against GAP's answers in a permutation copy
gap> Sizes := G -> [List([DerivedSubgroup(G), Centre(G), SolvableRadical(G),
>   FittingSubgroup(G), PCore(G, 2), PCore(G, 7), SylowSubgroup(G, 2),
>   SylowSubgroup(G, 7)], Size), AbelianInvariants(G), IsSolvableGroup(G),
>   Length(CompositionSeries(G)), IsSimpleGroup(G), IsNilpotentGroup(G)];;
gap> P := Image(IsomorphismPermGroup(Fresh("7^2:SL2(7)")));;
gap> H := Fresh("7^2:SL2(7)");;
gap> Sizes(H) = Sizes(Group(GeneratorsOfGroup(P))) and not HasNiceMonomorphism(H);
true
gap> MonsterCompositionFactors(H);
[ "L3(2)", "2", "7", "7" ]
gap> x := Random(PCore(H, 7));;
gap> IsOne(x) or NormalClosure(H, Group(x)) = PCore(H, 7)
>   and Size(Stabilizer(H, x)) = 343;
true
gap> ForAll(CompositionSeries(H), U -> Size(Group(GeneratorsOfGroup(U), One(H))) = Size(U));
true
gap> Size(H / PCore(H, 7));
336

# Soluble groups
gap> S := SylowSubgroup(M, 5);;
gap> iso := IsomorphismPcGroup(Group(GeneratorsOfGroup(S)));;
gap> [Size(Image(iso)), Size(Centre(Image(iso)))];
[ 1953125, 5 ]
gap> x := List([1, 2], i -> Random(Source(iso)));;
gap> Image(iso, x[1] * x[2]) = Image(iso, x[1]) * Image(iso, x[2]);
true
gap> H := Fresh("41:40");;  pcgs := Pcgs(H);;  x := Random(H);;
gap> PcElementByExponents(pcgs, ExponentsOfPcElement(pcgs, x)) = x;
true
gap> [NrConjugacyClasses(H), StructureDescription(DerivedSubgroup(H))];
[ 41, "C41" ]

# The stored Sylow subgroups of the Monster, but for 3^20
gap> Filtered(Difference(PrimeDivisors(Size(M)), [3]), p -> p ^ PValuation(Size(M), p)
>   <> Size(Group(GeneratorsOfGroup(SylowSubgroup(M, p)))));
[  ]

# Homomorphisms
gap> H := Fresh("N_0");;
gap> x := List(GeneratorsOfGroup(MonsterSubgroup("N_0")),
>              g -> Image(MonsterQuotientMap(MonsterSubgroup("N_0")), g));;
gap> map := GroupHomomorphismByImages(H, Group(x), GeneratorsOfGroup(H), x);;
gap> Size(Kernel(map)) = 6 * 2 ^ 35;
true
gap> Index(H, PreImage(map, Stabilizer(Range(map), 1)));
24
gap> GroupHomomorphismByImages(H, Group(x), GeneratorsOfGroup(H), Permuted(x, (1, 2)));
fail

# The relators tell a cover from its quotient.
gap> H := Fresh("7^2:SL2(7)");;
gap> P := Image(IsomorphismPermGroup(Group(GeneratorsOfGroup(H))));;
gap> IsInjective(GroupHomomorphismByImages(H, P));
true
gap> D := Group(ListN(GeneratorsOfGroup(P), [(), (), (), (1001, 1002)], \*));;
gap> IsTrivial(CoKernel(GroupGeneralMappingByImages(H, D, GeneratorsOfGroup(H),
>                                                  GeneratorsOfGroup(D))));
false

# Giants
gap> H := Fresh("2^2.2E6(2):S3");;
gap> MonsterCompositionFactors(H);
[ "2", "3", "2E6(2)", "2", "2" ]
gap> List(CompositionSeries(H), Size){[3 .. 6]} = [Size(H) / 6, 4, 2, 1];
true
gap> D := DerivedSubgroup(H);;
gap> [Index(H, D), Size(Centre(H)), Size(PCore(H, 2)), Random(M) in H];
[ 2, 1, 4, false ]
gap> Kernel(GroupHomomorphismByImages(H, Group((1, 2)), List(GeneratorsOfGroup(H),
>   g -> (1, 2) ^ Number([g], x -> not x in D)))) = D;
true
gap> Size(Group(GeneratorsOfGroup(SylowSubgroup(D, 2)))) = 2 ^ 38;
true
gap> GroupHomomorphismByImages(H, H);
Error, GroupHomomorphismByImages: no presentation of 2E6(2) is at hand to prove
this a homomorphism; if it is one, use GroupHomomorphismByImagesNC
gap> IsomorphismPermGroup(H);
Error, this operation needs a permutation action, but the group of Monster
elements has order 1836779512410596494540800

# Programs
gap> Program := function(H)
>   local g;
>   g := Random(H);
>   return ResultOfStraightLineProgram(MonsterStraightLineProgram(H, g),
>                                      GeneratorsOfGroup(H)) = g;
> end;;
gap> ForAll([H, Fresh("N_0"), Fresh("PGL2(13)"), Group(Random(M), Random(M))], Program);
true
gap> MonsterStraightLineProgram(H, Random(M));
fail
gap> MonsterStraightLineProgram(H, 1);
Error, MonsterStraightLineProgram: <g> must be a Monster element
