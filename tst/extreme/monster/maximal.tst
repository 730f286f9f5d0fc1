#@local M, Fresh, Power, Log, Agrees, Consistent, names, Sylow
gap> M := MonsterGroup();;  names := Reversed(MonsterSubgroupNames());;
gap> Fresh := generators -> Group(OnTuples(generators, Random(M)), One(M));;
gap> Power := g -> g ^ Random(DivisorsInt(Order(g)){
>   [1 .. Maximum(1, Tau(Order(g)) - 1)]});;
gap> Log := function(name, make)
>   local start, result;
>   start := Runtime();
>   result := make();
>   AppendTo("/dev/stderr", name, ": ", result, " ", Runtime() - start, " ms\n");
>   return result;
> end;;

# Each stored order, from the generators alone
gap> Filtered(names, name -> Size(MonsterSubgroup(name)) <> Log(name,
>   {} -> Size(Fresh(GeneratorsOfGroup(MonsterSubgroup(name))))));
[  ]

# Subgroups of two or three random powers, against GAP in a permutation copy
gap> Agrees := function(name)
>   local iso;
>   iso := IsomorphismPermGroup(MonsterSubgroup(name));
>   return ForAll([2, 2, 3], function(count)
>     local P, H;
>     P := Group(List([1 .. count], i -> Power(Random(Image(iso)))));
>     H := Fresh(List(GeneratorsOfGroup(P),
>                     x -> PreImagesRepresentative(iso, x)));
>     return Log(name, {} -> Size(H)) = Size(P) and ForAll([DerivedSubgroup,
>       Centre, SolvableRadical], f -> Size(f(H)) = Size(f(P)));
>   end);
> end;;
gap> Filtered(["PGL2(19)", "U3(4):4", "(13:6 x L3(3)).2", "(S5 x S5 x S5):S3",
>   "5^4:(3 x 2.L2(25)):2", "(L2(11) x M12):2", "(A5 x A12):2",
>   "(A6 x A6 x A6).(2 x S4)"], name -> not Agrees(name));
[  ]

# In the largest groups, two runs with other generators and in other conjugates
gap> Consistent := function(name)
>   local G, generators, size;
>   G := MonsterSubgroup(name);
>   generators := List([1 .. Random(2, 3)], i -> Power(Power(PseudoRandom(G))));
>   size := Log(name, {} -> Size(Fresh(generators)));
>   generators[1] := generators[1] * generators[2];
>   return Size(G) mod size = 0 and size = Size(Fresh(generators));
> end;;
gap> Filtered(names{[30 .. 46]}, name -> not Consistent(name));
[  ]
