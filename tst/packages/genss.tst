#needs genss
#@local L, mats, gens, G, chain, g
gap> SetInfoLevel(InfoOrb, 0);
gap> L := ThreeLocalGenerators();;
gap> mats := G -> List(GeneratorsOfGroup(G),
>                      m -> PackedMatrix(FieldOfMatrixGroup(G), m));;
gap> List([SL(3, 2), GL(3, 4), Sp(6, 3), GL(1, 257), GL(2, 257)],
>         G -> Size(StabilizerChain(Group(mats(G)))) / Size(G));
[ 1, 1, 1, 1, 1 ]
gap> Size(StabilizerChain(Group(mats(GL(3, 4))), rec(Projective := true)))
>    = Size(PGL(3, 4));
true
gap> Size(StabilizerChain(Group(L.x, L.x ^ L.C)))
>    = 2 * Order(L.x * L.x ^ L.C);
true
gap> for gens in [List(["t_1", "d_800h", "x_1h"], MonsterElement),
>                 mats(SL(3, 5))] do
>   G := GroupWithMemory(gens);
>   chain := StabilizerChain(G);
>   g := Random(Group(gens));
>   Print(Size(chain) = Size(Group(gens)), " ", g = ResultOfStraightLineProgram(
>     CompositionOfStraightLinePrograms(SiftGroupElementSLP(chain, g).slp,
>       SLPOfElms(StrongGenerators(chain))), gens), "\n");
> od;
true true
true true
gap> StabilizerChain(MonsterGroup());
Error, StabilizerChain: <G> has order 808017424794512875886459904961710757005754368000000000, and no orbit that could be listed
