#@local check
gap> START_TEST("induction.tst");
gap> check := ReadAsFunction(
>      _Base@Monster.Path("tst/standard/characters/induction.g"))();;

# Against GAP's Irr, as pc groups and as permutation groups.
gap> Filtered(Concatenation(List([32, 54, 60, 81, 125], IdsOfAllSmallGroups)),
>      id -> not check.agrees(SmallGroup(id))
>         or not check.agrees(Image(IsomorphismPermGroup(SmallGroup(id)))));
[  ]
gap> Set([SymmetricGroup(9), WreathProduct(SymmetricGroup(3), SymmetricGroup(4)),
>         WreathProduct(CyclicGroup(IsPermGroup, 4), SymmetricGroup(4))],
>      G -> Set([1 .. 5], i -> check.agrees(check.randomSubgroup(G, 3000))));
[ [ true ] ]

# Against the library.
gap> Filtered(["M12", "J1", "M22", "J2", "M23", "HS", "M24", "McL", "He", "Suz"],
>             name -> not check.isLibraryTable(SporadicGroup(name), name));
[  ]

#
gap> STOP_TEST("induction.tst");
