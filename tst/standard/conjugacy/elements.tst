#@local M, G, table, names, R, check, x, y, c, H, N, inverting, classes, chi
#@local hidden
gap> M := MonsterGroup();; G := MonsterSubgroup("G_x0");;
gap> table := CharacterTable("M");; names := ClassNames(table, "ATLAS");;
gap> R := MonsterClassRepresentative;;
gap> ReadPackage("Monster", "tst/standard/conjugacy/check.g");;
gap> check := _MonsterTests.IsConjugacyRight;;

# Classes that need no climb: by G_x0, random pairs and dihedral groups
gap> Filtered(["1A", "2A", "4D", "8E", "44B", "3C", "4B", "12G"],
>             name -> not check(name, Random(M)));
[  ]

# An element of G_x0 needs none either. This takes the detours, and the classes
# 5B and 9B that split in G_x0.
gap> Filtered(["7B", "10C", "23B", "15D", "39D"],
>             name -> not check(name, Random(G)));
[  ]

# The classes 27A and 27B, hidden in the centraliser of their cube
gap> hidden := function(name)
>   local C;
>   C := _Conjugacy@Monster;
>   return C.Standard(Position(names, name)).element ^ PseudoRandom(
>     Group(C.Standard(Position(names, "9B")).centraliser));
> end;;
gap> x := hidden("27A");; y := hidden("27B");;
gap> List([x, y], MonsterExactClassName);
[ "27A", "27B" ]
gap> [IsConjugate(M, x, y), RepresentativeAction(M, x, y)];
[ false, fail ]
gap> List([x, y], g -> Size(M) / Size(ConjugacyClass(M, g)));
[ 486, 243 ]

# Not conjugate
gap> List([["4A", "4C"], ["4A", "4B"], ["2A", "2B"], ["1A", "3A"], ["5A", "5B"],
>          ["56B", "56C"], ["71A", "71B"]],
>         pair -> RepresentativeAction(M, R(pair[1]), R(pair[2])));
[ fail, fail, fail, fail, fail, fail, fail ]
gap> x := R("71A");;
gap> Filtered([1 .. 12], k -> IsConjugate(M, x, x ^ k))
>    = Filtered([1 .. 12], k -> Legendre(k, 71) = 1);
true

# The groups work in GAP's functions, and agree with a listing.
gap> x := R("30F");; N := Normalizer(M, Group(x));; H := Centralizer(M, x);;
gap> Length(Orbit(H, One(M), OnRight));
240
gap> Centralizer(N, x) = H and IsNormal(N, H) and Random(N) in N;
true
gap> AbelianInvariants(N / H);
[ 2, 4 ]
gap> Normalizer(M, Group(One(M))) = M and not Random(M) in N;
true
gap> inverting := MonsterInvertingElements(x);;
gap> ForAll(List([1 .. 3], i -> Random(inverting)), g -> x ^ g = x ^ -1)
>    and not x in inverting and Size(inverting) = 240;
true
gap> ForAll([Random(Centralizer(M, R("4B")))], g -> R("4B") ^ g = R("4B"));
true
gap> MonsterInvertingElements(R("23A"));
[  ]

# A fusion has no open entries, and is the true one.
gap> H := Group(R("46C"));;
gap> names{MonsterClassFusion(H)} = List(ConjugacyClasses(H), function(class)
>   c := First([1 .. 46], k -> H.1 ^ k = Representative(class));
>   return names[PowerMap(table, c, Position(names, "46C"))];
> end);
true

# The classes and the table
gap> classes := ConjugacyClasses(M);;
gap> Sum(classes, Size) = Size(M) and NrConjugacyClasses(M) = Length(classes);
true
gap> x := Random(classes[Position(names, "92B")]);;
gap> names{PositionsProperty(classes, class -> x in class)};
[ "92B" ]
gap> names[Position(classes, x ^ M)];
"92B"
gap> Size(Centralizer(classes[Position(names, "13B")]));
52728
gap> UnderlyingGroup(CharacterTable(M)) = M
>    and IsIdenticalObj(ConjugacyClasses(CharacterTable(M))[2], classes[2])
>    and List(Irr(M), AsList) = List(Irr(table), AsList);
true
gap> chi := First(Irr(M), chi -> not IsRat(chi[Position(names, "92B")]));;
gap> x ^ chi = chi[Position(names, "92B")] and x ^ chi <> (x ^ -1) ^ chi;
true
gap> H := Group(R("92B") ^ 4);;
gap> ValuesOfClassFunction(RestrictedClassFunction(chi, H))
>    = List(ConjugacyClasses(H), class -> Representative(class) ^ chi);
true
gap> ScalarProduct(InducedClassFunction(TrivialCharacter(H), M), chi)
>    = ScalarProduct(TrivialCharacter(H), RestrictedClassFunction(chi, H));
true
gap> AsList(classes[1]);
[ M<1> ]

# Errors
gap> AsList(classes[2]);
Error, AsList: <class> is a class of the Monster, and too long to be listed
gap> MonsterExactClassName("23A");
Error, MonsterExactClassName: <g> must be a Monster element
gap> MonsterInvertingElements(());
Error, MonsterInvertingElements: <g> must be a Monster element
gap> Centralizer(M, R("11A") : climbs := 0);
Error, Centralizer: the option climbs must be a positive small integer
gap> while OptionsStack <> [] do PopOptions(); od;
