#@local M, G, word, check, H, fusion, chi
gap> M := MonsterGroup();; G := MonsterSubgroup("G_x0");;
gap> word := list -> Group(List(list, MonsterElement));;

# Against a plain listing, on groups with and without a centre.
gap> check := function(H)
>   local all, iso, x, y;
>   all := Orbit(H, One(H), OnRight);
>   iso := IsomorphismPermGroup(H);
>   x := Random(all);
>   y := Random(all);
>   return Size(H) = Length(all)
>     and Size(Group(GeneratorsOfGroup(Image(iso)), ())) = Length(all)
>     and x in H and not Random(G) in H
>     and Image(iso, x * y) = Image(iso, x) * Image(iso, y)
>     and PreImagesRepresentative(iso, Image(iso, x)) = x;
> end;;
gap> Filtered([["1"], ["t_1", "t_2"], ["t_1", "d_800h"], ["x_1", "d_1"],
>   ["x_1", "x_2", "x_4", "d_1", "d_2", "d_4", "d_8"], ["t_1", "x_1"],
>   ["t_1", "x_10h", "d_800h", "d_1"], ["l_1", "x_400h", "d_400h"],
>   ["p_1", "p_16", "x_1000h"], ["d_1", "d_2", "d_4", "p_12345*x_1000h"]],
>   list -> not check(word(list)));
[  ]
gap> H := word(["t_1", "l_1"]) ^ Random(M);;
gap> StructureDescription(H);
"C7 : C3"
gap> Sum(ConjugacyClasses(H), Size) = Length(Elements(H));
true
gap> Comm(H.1, H.2) in DerivedSubgroup(H) and not H.1 in Subgroup(H, [H.2]);
true

# The Monster, and groups out of reach
gap> H := Group(Random(M), Random(M));;
gap> Size(H) = Size(M) and IsSimple(H) and Random(M) in H and H = M;
true
gap> Size(word(["t_1", "l_1"]) : limit := 0);
Error, a group of Monster elements: the option limit must be a positive small
integer
gap> while OptionsStack <> [] do PopOptions(); od;

# A fusion agrees with the class of each element, and restricts characters.
gap> H := word(["p_1", "p_16", "p_960", "x_1000h"]);;
gap> fusion := MonsterClassFusion(H);;
gap> List(fusion, entry -> [entry]) = List(ConjugacyClasses(H),
>   c -> MonsterClassPositions(Representative(c)));
true
gap> H := Group(MonsterClassRepresentative("23A"));;
gap> Collected(MonsterClassFusion(H));
[ [ 1, 1 ], [ 76, 11 ], [ 77, 11 ] ]
gap> Collected(StoreMonsterClassFusion(H));
[ [ 1, 1 ], [ 76, 11 ], [ 77, 11 ] ]
gap> chi := Irr(CharacterTable("M"))[16];;
gap> IsCharacter(RestrictedClassFunction(chi, CharacterTable(H)));
true
gap> IsCharacter(InducedClassFunction(Irr(H)[2], CharacterTable("M")));
true
