#@local M, beta, z, t, v, w, pool
gap> M := MonsterGroup();;
gap> beta := MonsterElement("d_200h");;  z := MonsterElement("x_1000h");;

# The name of an orbit is the class of the involution times z.
gap> pool := List([1 .. 6], i -> beta ^ Random(M));;
gap> List(pool, MonsterAxisType) = List(pool, t -> MonsterClassName(t * z));
true
gap> t := pool[1];;
gap> Set([15, 195, 0], m -> MonsterAxisType(MonsterAxis(t, m)))
>    = [MonsterAxisType(t)];
true
gap> MonsterAxisType(z);
Error, MonsterAxisType: <v> must be an involution in the class 2A, or an axis \
that is rational or modulo a multiple of 15

# From one axis to another
gap> ForAll(Cartesian([15, 45, 0], [OnRight, OnPoints]), pair ->
>   t ^ RepresentativeAction(M, MonsterAxis(t, pair[1]),
>                            MonsterAxis(pool[2], pair[1]), pair[2]) = pool[2]);
true
gap> v := MonsterAxis(t);;  w := RandomMonsterVector(15);;
gap> [RepresentativeAction(M, w, w, OnRight), RepresentativeAction(M, v, w),
>     RepresentativeAction(M, v, MonsterAxis(t, 0), OnRight),
>     RepresentativeAction(M, v + MonsterBasisVector(15, "Z", 9, 9), v)];
[ M<1>, fail, fail, fail ]

# This vector is an axis modulo 15, but not modulo 45.
gap> RepresentativeAction(M, MonsterAxis(t, 45), 16 * MonsterAxis(t, 45));
fail
gap> RepresentativeAction(M, w, w * t, OnRight);
Error, RepresentativeAction: in the Monster, <v> and <w> must be axes that are\
 rational or modulo a multiple of 15
