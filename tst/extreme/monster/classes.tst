#needs data
#@local table, names
gap> Filtered(ReadAsFunction(_MonsterTests.Data("monster/classes.g"))(),
>   function(r)
>     local columns;
>     columns := MonsterClassPositions(MonsterElement(r[3]));
>     return [r[1], r[2]] <> [_Classes@Monster.Atlas().names[columns[1]],
>                             _Classes@Monster.Atlas().character[columns[1]]];
>   end);
[  ]
gap> table := CharacterTable("M");; names := ClassNames(table, "ATLAS");;
gap> Filtered([1 .. 194], i ->
>   not i in MonsterClassPositions(MonsterClassRepresentative(names[i])));
[  ]

# A random conjugate has six or seven factors tau.
gap> Filtered([1 .. 194], i -> not i in MonsterClassPositions(
>   MonsterClassRepresentative(names[i]) ^ Random(MonsterGroup())));
[  ]

# The traces outside 2^(1+24).Co1, for the classes that the quick proofs decide.
gap> Filtered([2, 9 .. 191], i -> Irr(table)[2][i] + 1 <> _MonsterKernel.Trace(
>   MonsterClassRepresentative(names[i]) ^ Random(MonsterGroup()), 2));
[  ]
