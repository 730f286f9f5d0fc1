#@local result, gens
gap> START_TEST("construction.tst");

# The construction gives the shipped files again.
gap> result := RunThreeLocalConstruction();;
gap> [result.isShippedResult, Collected(result.periods)];
[ true, [ [ 60, 2 ], [ fail, 14 ] ] ]

# The 90-dimensional module of 6.Suz is uniserial, and the 142 is irreducible.
gap> gens := _ThreeLocal@Monster.Shipped().generators;;
gap> List(ModuleSocleSeries(List(_Lattices@Monster.InnerSuzukiGenerators(gens[1], gens[2]),
>                                g -> g!.small)),
>         layer -> List(layer.factors,
>                       f -> [NrRows(f.generators[1]), f.multiplicity]));
[ [ [ 12, 1 ] ], [ [ 66, 1 ] ], [ [ 12, 1 ] ] ]
gap> IsAbsolutelyIrreducibleModule(List(gens, g -> g!.residual));
true

#
gap> STOP_TEST("construction.tst");
