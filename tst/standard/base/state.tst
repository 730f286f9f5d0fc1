#@local B, G, H, calls, square, mats, table
gap> B := _Base@Monster;;

# An error leaves GAP's flag for homomorphisms and its options as they were.
gap> NiceMonomorphism(MonsterSubgroup("G_x0"));
Error, this operation needs a permutation action, but the group of Monster
elements has order 139511839126336328171520000
gap> RUN_IN_GGMBI;
false
gap> H := Group(MonsterElement("t_1"), MonsterElement("d_800h"));;
gap> GroupHomomorphismByImagesNC(Group(H.1, H.2), H, [H.1, H.1], [H.1]);
Error, <gens> and <imgs> must be lists of same length
gap> RUN_IN_GGMBI;
false
gap> B.Guarded({} -> Int(0 : cheap) + Size(1 : inner));
Error, no method found! For debugging hints type ?Recovery from NoMethodFound
Error, no 1st choice method found for `Size' on 1 arguments
gap> OptionsStack;
[  ]
gap> Size(Kernel(GroupHomomorphismByImages(H, Group((1, 2)), [(), (1, 2)])));
3

# Operations name the wrong argument.
gap> MonsterAxis(1, 3);
Error, MonsterAxis: <t> must be a Monster element
gap> MonsterAxis();
Error, MonsterAxis: the number of arguments must be 1 or 2
gap> BrayCentralizer(H, H.2, 0);
Error, BrayCentralizer: <count> must be a positive integer

# Options come after a colon, or in a record.
gap> G := SymmetricGroup(3);;
gap> mats := List(GeneratorsOfGroup(G), g -> PermutationMat(g, 3, GF(2)));;
gap> Identifier(AffineCharacterTable(G, mats : name := "colon"));
"2^3:colon"
gap> table := AffineCharacterTable(G, mats, rec(name := "record"));
CharacterTable( "2^3:record" )
gap> ShortClassProgram(G : runs := 1).outputs;
[ "2A", "3A" ]

# GAP's operations reach ours.
gap> ExtensionClassPosition(table / ClassPositionsOfCentre(table),
>      ExtensionElement(table, (), [1, 1, 1]));
1
gap> FusionConjugacyClasses(CharacterTable(H), CharacterTable("M"))
>    = List(ConjugacyClasses(H),
>           c -> MonsterClassPositions(Representative(c))[1]);
true

# A cached value is made once.
gap> calls := 0;;
gap> square := B.Cached(function(n)
>   calls := calls + 1;
>   return [n ^ 2];
> end);;
gap> [square(3), square(4), square(3), calls, IsMutable(square(3))];
[ [ 9 ], [ 16 ], [ 9 ], 2, false ]
