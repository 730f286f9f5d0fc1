#@local M, Found, Summits

# Elements that fix many axes, and one that fixes a single axis.
gap> M := MonsterGroup();;
gap> Found := function(name)
>   local g, t;
>   g := MonsterClassRepresentative(name) ^ Random(M);
>   t := MonsterCentralizingInvolution(g : climbs := 100);
>   return [MonsterClassName(t), IsOne(Comm(g, t))];
> end;;
gap> Set(["1A", "2B", "3A", "5B", "7A", "11A", "47A"], Found);
[ [ "2A", true ] ]

# The centraliser of 59A has odd order.
gap> MonsterCentralizingInvolution(MonsterClassRepresentative("59A")
>                                  : climbs := 2);
fail

# A summit of 13B is a fixed idempotent, and an axis lies above it.
gap> Summits := function(g)
>   return List([1 .. 3], function(i)
>     local summit, e, Norm2;
>     summit := MonsterSummit(g);
>     e := summit.vector;
>     Norm2 := v -> Sqrt(v * v);
>     return [summit.converged, summit.charge > 1., summit.commutes,
>       Norm2(GriessProduct(e, e) - e) < 0.001, Norm2(e * g - e) < 0.01,
>       AbsoluteValue(GriessScalarProduct(e, e) / 2 - summit.charge) < 0.001,
>       MonsterAxisInvolution(summit.axis) = summit.involution,
>       MonsterAxisInvolution(MonsterAxisAbove(e)) <> fail];
>   end);
> end;;
gap> Set(Summits(MonsterClassRepresentative("13B")));
[ [ true, true, false, true, true, true, true, true ] ]
