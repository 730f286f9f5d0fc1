#@local M, IsSylow, H
gap> M := MonsterGroup();;
gap> IsSylow := function(H, p)
>   local S;
>   S := Group(GeneratorsOfGroup(SylowSubgroup(H, p)), One(H));
>   return IsSubset(H, S) and Size(S) = p ^ PValuation(Size(H), p);
> end;;
gap> Filtered(PrimeDivisors(Size(M)), p -> not IsSylow(M, p));
[  ]

# The stored subgroups of each giant, moved into a random conjugate
gap> List(["2.B", "3.Fi24", "2^2.2E6(2):S3", "S3 x Th", "(D10 x HN).2"],
> function(name)
>   H := Group(OnTuples(GeneratorsOfGroup(MonsterSubgroup(name)), Random(M)));
>   return Filtered([2, 3, 5, 7, 11], p -> not IsSylow(H, p));
> end);
[ [  ], [  ], [  ], [  ], [  ] ]

# HN alone has nothing of its centraliser.
gap> H := Group(GeneratorsOfGroup(PerfectResiduum(H)));;
gap> [Size(H) = Size(CharacterTable("HN")), IsSylow(H, 5)];
[ true, true ]
