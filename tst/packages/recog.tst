#needs recog
#@local G, gens, tree, g
gap> SetInfoLevel(InfoRecog, 0);
gap> for G in [SL(4, 3), GL(3, 4), SylowSubgroup(GL(4, 2), 2)] do
>   gens := List(GeneratorsOfGroup(G),
>                m -> PackedMatrix(DefaultFieldOfMatrixGroup(G), m));
>   g := Product([1 .. 20], i -> Random(gens));
>   tree := RecogniseGroup(Group(gens));
>   Print(Size(tree) = Size(G), " ", g in tree, " ", g =
>     ResultOfStraightLineProgram(SLPforElement(tree, g), NiceGens(tree)), "\n");
> od;
true true true
true true true
true true true
