gap> START_TEST("baby_cover.tst");
gap> cover := BabyMonsterCoverGenerators();;
gap> centre := MonsterElement("d_200h");;
gap> ForAll(cover, g -> g in Centralizer(MonsterGroup(), centre));
true
gap> [cover[1] ^ 2 = centre, List([cover[2], Product(cover)], Order)];
[ true, [ 3, 55 ] ]

# Modulo the centre the pair satisfies the semi-presentation of B.
gap> semi := SemiPresentation("B");;
gap> values := ShallowCopy(cover);;
gap> List(semi!.numbers, n -> _BabyMonster@Monster.OrderOfImage(
>                               _Groups@Monster.Evaluate(semi!.program, values, n)));
[ 2, 3, 55, 23, 52, 35, 38, 8 ]

# The two constructions share no code. Words have the same orders in both, and
# the same traces on the matrices as on 4371 of the 196884 dimensions.
gap> gens := SporadicRepresentation("B", 4371, 3);;
gap> steps := List([cover, gens], pair -> List([1, 2], k -> pair[1] * pair[2] ^ k));;
gap> g := cover[2];;  mat := gens[2];;
gap> ForAll([1 .. 4], function(i)
>   local k;
>   k := Random(1, 2);
>   g := g * steps[1][k];
>   mat := mat * steps[2][k];
>   return _BabyMonster@Monster.OrderOfImage(g) = _BabyMonster@Monster.Period([mat], 70)
>     and (i < 4 or TraceMat(mat) = Z(3) ^ 0
>                   * _MonsterKernel.BabyMonsterTrace(g, 3, 1));
> end);
true
gap> STOP_TEST("baby_cover.tst", 0);
