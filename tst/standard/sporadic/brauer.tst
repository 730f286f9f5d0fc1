# The class representatives against the library's Brauer tables.
gap> START_TEST("brauer.tst");
gap> ReadPackage("Monster", "tst/sporadic.g");;
gap> T := _MonsterTests.Sporadic;;
gap> Try := {name, p, limit} ->
>      T.Misfits(name, p, T.Modules(name, p, 2300), limit);;

# Modules that depend on a joint choice among algebraically conjugate classes
gap> Try("Fi23", 3, 0);
rec( misfits := [  ], tried := [ 253 ] )
gap> Try("Co3", 3, 300);
rec( misfits := [  ], tried := [ 22, 126, 231 ] )
gap> Try("Co2", 2, 0);
rec( misfits := [  ], tried := [ 22, 230, 748 ] )
gap> Try("Suz", 2, 0);
rec( misfits := [  ], tried := [ 110, 142 ] )
gap> T.Misfits("Suz.2", 3, T.Modules("Suz.2", 3, 144), 0);
rec( misfits := [  ], tried := [ 64, 78 ] )
gap> Try("McL.2", 3, 300);
rec( misfits := [  ], tried := [ 21, 104, 210 ] )
gap> Try("HN.2", 5, 0);
rec( misfits := [  ], tried := [ 133 ] )

# The check notices an exchange of 13A with 13B, and of 26A with 26B.
gap> table := CharacterTable("Fi23");;
gap> elements := SporadicClassRepresentatives("Fi23",
>                  SporadicRepresentation("Fi23", 253, 3));;
gap> T.IsBrauerCharacter(table, List(elements, g -> g ^ 5));
false

# All primes, for the smallest groups
gap> Filtered(["M11", "M12", "M22", "M23", "M24", "J1", "J2", "M12.2", "M22.2",
>     "J2.2"], name -> ForAny(PrimeDivisors(Size(CharacterTable(name))),
>                             p -> Try(name, p, 130).misfits <> []));
[  ]

# What stays open, as the manual lists it
gap> for name in SporadicNames() do
>   found := SporadicClassProgram(name);
>   if found.open <> [] or found.openModulo <> [] then
>     Print(name, " ", SporadicClassLabels(name){found.open}, "\n");
>     for open in found.openModulo do
>       Print("  ", open.prime, ": ", open.degree, "\n");
>     od;
>   fi;
> od;
J4 [  ]
  37: 34522034
Fi24' [ "36A", "36B" ]
  11: 10776585600
  17: 8884361409
  23: 10776585600
  29: 10776585600
Ru [  ]
  13: 7001
  29: 7099
HN [ "10G", "10H" ]
  3: 133
  7: 133
  11: 133
  19: 133
Th [ "36B", "36C" ]
  13: 27000
  19: 27000
  31: 27000
Ly [  ]
  7: 973710
  37: 444410
  67: 2285029
B [  ]
  13: 111036468434835
  17: 1445712776533386
  23: 1734390308089934
  31: 888558705442358
Fi22.2 [  ]
  11: 582400
  13: 138600
Fi24 [  ]
  17: 8884361409
  23: 49586823659
  29: 9282209796
HN.2 [  ]
  11: 628426
  19: 656250

# A warning comes where the representation could show an open label.
gap> gens := T.Gens("Ru");;
gap> SporadicClassRepresentatives("Ru", gens);;
gap> SporadicClassRepresentatives("Ru", List(gens, g -> PermList(
>      Concatenation(ListPerm(g, 4060), ListPerm(g, 4060) + 4060))));;
#I  Ru: the labels 14A, 14B, 14C need not fit the table mod 13
#I  Ru: the labels 14A, 14B, 14C, 20B, 20C need not fit the table mod 29
gap> SporadicClassRepresentatives("HN", T.Gens("HN"));;
#I  HN: the labels 10G, 10H need not fit the ordinary table
gap> STOP_TEST("brauer.tst", 0);
