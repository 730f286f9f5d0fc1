gap> START_TEST("classes.tst");
gap> ReadPackage("Monster", "tst/sporadic.g");;
gap> T := _MonsterTests.Sporadic;;
gap> names := ["Fi23", "Fi24'", "Fi24", "Th"];;
gap> Filtered(names, name -> T.Faults(name, T.Gens(name)) <> []);
#I  Fi24': the labels 36A, 36B need not fit the ordinary table
#I  Th: the labels 36B, 36C need not fit the ordinary table
[  ]
gap> Filtered(Concatenation(names, ["J3", "J3.2", "Fi22", "Fi22.2", "HN.2",
>             "ON.2", "M"]), name -> not T.FindsGenerators(name, T.Gens(name)));
[  ]
gap> Filtered(["Co3", "McL", "McL.2"], name -> not T.IsProvedByGAP(name));
[  ]

# Only a large module shows that 20D and 20E of HS.2 fit the Brauer table.
gap> P := _Proofs@Monster;; P.Load();;
gap> modular := CharacterTable("HS.2") mod 11;;
gap> List(SporadicClassRepresentatives("HS.2", P.BrauerModules("HS.2")[1]){
>     GetFusionMap(modular, CharacterTable("HS.2"))}, TraceMat)
> in List(Irr(modular), phi -> List(ValuesOfClassFunction(phi),
>                                   x -> FrobeniusCharacterValue(x, 11)));
true

# The stored labels are those that the modules give, also by condensation.
gap> Filtered(["Co3", "Fi22", "Fi23"], function(name)
>   local stored;
>   Reset(GlobalMersenneTwister, 1);
>   stored := _Sporadic@Monster.StoredRecord("classes").(name);
>   return P.LabelledProgram(name, stored) <> stored;
> end);
[  ]

# The hard pairs, by criteria of Wilson's section 5 that the proofs of the labels
# do not use.
gap> Members := {name, labels} -> SporadicClassRepresentatives(name,
>      T.Gens(name)){List(labels, l -> Position(SporadicClassLabels(name), l))};;
gap> Bray := {name, t} -> BrayCentralizer(Group(T.Gens(name)), t, 12);;

# J4: the cube of 12A lies in the normal subgroup 2^(1+12).
gap> List(Members("J4", ["12A", "12B"]), function(x)
>   local C;
>   C := Bray("J4", x ^ 6);
>   return ForAll([1 .. 20], i -> Comm(x ^ 3, (x ^ 3) ^ PseudoRandom(C))
>                                 in [x ^ 0, x ^ 6]);
> end);
[ true, false ]

# Th: 36A lies in the subgroup of index 3 in the centraliser of its ninth power.
gap> List(Members("Th", ["36A", "36B"]), function(x)
>   local C, orbit, action;
>   C := Bray("Th", x ^ 18);
>   orbit := Orbit(C, x ^ 9);
>   action := Group(List(GeneratorsOfGroup(C), g -> Permutation(g, orbit)));
>   return [Size(action), Permutation(x ^ 4, orbit)
>                         in DerivedSubgroup(Stabilizer(action, 1))];
> end);
#I  Th: the labels 36B, 36C need not fit the ordinary table
[ [ 46448640, true ], [ 46448640, false ] ]

# Fi23: the paper's criterion singles out the library's 18C, so 18D and 18G are
# checked by their centralisers, inside that of the ninth power.
gap> List(Members("Fi23", ["18D", "18G"]), function(x)
>   local C;
>   C := Bray("Fi23", x ^ 9);
>   StabChain(C, rec(size := 2 ^ 11 * 6 * 25920));
>   return Size(Centralizer(C, x));
> end);
[ 216, 54 ]
gap> STOP_TEST("classes.tst", 0);
