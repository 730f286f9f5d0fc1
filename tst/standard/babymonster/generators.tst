#needs CTblLib
gap> START_TEST("baby_generators.tst");

# The semi-presentation of Nickerson and Wilson, on a vector. The extreme tests
# check it on the matrices.
gap> gens := SporadicRepresentation("B", 4371, 3);;
gap> word := function(text)
>   local letters;
>   letters := LetterRepAssocWord(_Groups@Monster.WordValues("xy",
>     GeneratorsOfGroup(FreeGroup(2)), [text])[1]);
>   return gens{List(letters, AbsInt)};
> end;;
gap> List(["x", "y", "xy", "(xy)^3xy^2xy(xy^2)^2", "(xyxy^2)^2(xy)^2(xyxy^2)^2",
>          "(xy)^3(xy^2xy)^2xy(xyxy^2)^2xy^2"],
>         text -> _BabyMonster@Monster.Period(word(text), 70));
[ 2, 3, 55, 23, 52, 38 ]

# The result is the caller's to change.
gap> gens[1][1, 1] := gens[1][1, 1] + 1;;
gap> SporadicRepresentation("b", 4371, 3)[1] = gens[1];
false

# Words are shortened to conjugates, so characters keep their values.
gap> f := FreeGroup("x", "y");;
gap> small := [(1, 2)(4, 5)(7, 8)(10, 11), (2, 3, 4)(5, 6, 7)(8, 9, 10)];;
gap> ForAll([1 .. 300], function(i)
>   local w;
>   w := Product([1 .. i mod 30], k -> Random([f.1, f.2]) ^ Random(-4, 4), One(f));
>   return CycleStructurePerm(MappedWord(w, [f.1, f.2], small))
>     = CycleStructurePerm(ResultOfStraightLineProgram(
>                            _BabyMonster@Monster.Program(w), small));
> end);
true
gap> power := _BabyMonster@Monster.Powers(3);;
gap> ForAll([35, 2, 70, 1, 47, 12], n -> power(n) = 3 ^ n);
true
gap> List([One(f), f.1 * f.2, f.2 ^ -1], BabyMonsterCharacterValue);
[ 4371, -1, 78 ]
gap> BabyMonsterClasses(f.1 * f.2);
[ "55A" ]

# Residues modulo 21 tell apart all that the character does: 173 kinds of class.
gap> table := CharacterTable("B");;
gap> values := List([1 .. 184], i -> List(
>      DivisorsInt(OrdersClassRepresentatives(table)[i]),
>      k -> [k, Irr(table)[2][PowerMap(table, k, i)]]));;
gap> [Length(Set(values)),
>     Length(Set(values, list -> List(list, x -> [x[1], x[2] mod 21])))];
[ 173, 173 ]

# Bad input
gap> SporadicRepresentation("B", 4371, 2);
Error, SporadicRepresentation: <dim> is 4371 and <q> is 2, but the dimensions on offer for B are 4371 (q is an odd prime)
gap> BabyMonsterClasses(FreeGroup(3).3);
Error, BabyMonsterClasses: <word> must be a word in two free generators, or a straight line program with two inputs and one result
gap> BabyMonsterCharacterValue(StraightLineProgram([[[1, 1], [2, 1]]], 2));
Error, BabyMonsterCharacterValue: <word> must be a word in two free generators, or a straight line program with two inputs and one result
gap> STOP_TEST("baby_generators.tst", 0);
