#needs mmgroup
#@local ask, bounds, letter, words, lines, known, table, chi
gap> ask := {question, rows} -> List(SplitString(_MonsterTests.Python(
>   [_Base@Monster.Path("tst/standard/monster/mmgroup_oracle.py"), question],
>   JoinStringsWithSeparator(List(rows,
>     row -> JoinStringsWithSeparator(row, " ")), "\n")), "\n"),
>   line -> SplitString(line, " "));;
gap> bounds := rec(d := 2 ^ 12, p := 244823040, x := 2 ^ 13, y := 2 ^ 13,
>                  z := 2 ^ 13, t := 3, l := 3);;
gap> letter := tag -> Concatenation([tag, '_'],
>                                   String(Random(1, bounds.([tag]) - 1)));;
gap> words := List([1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144, 233],
>   n -> Concatenation("M<", JoinStringsWithSeparator(
>     List([1 .. n], i -> letter(Random("dppxyzttll"))), "*"), ">"));;
gap> lines := ask("words", List(words,
>                 w -> [w, MmgroupString(MonsterElement(w))]));;
gap> Length(lines);
12
gap> Filtered([1 .. 12], i -> lines[i][1] <> "True" or
>   Order(MonsterElement(words[i])) <> Int(lines[i][4]) or
>   MonsterElement(words[i]) * MonsterElement(lines[i][2])
>   <> MonsterElement(lines[i][3]));
[  ]

# The answers that answers.tst relies on
gap> known := ReadAsFunction(_Base@Monster.Path("tst/monster-answers.g"))();;
gap> ask("answers", List(known, r -> r{[1, 2, 3, 5]}))
>    = List(known, r -> ["True", String(r[4]), String(r[6])]);
true

# The orders of the class representatives, and the character values of their
# powers. mmgroup finds all values if the element lies in 2^(1+24).Co1 or powers
# into 2B, and otherwise that of the involution.
gap> table := CharacterTable("M");; chi := Irr(table)[2];;
gap> lines := ask("characters", List(ClassNames(table, "ATLAS"),
>   name -> [MmgroupString(MonsterClassRepresentative(name))]));;
gap> List(lines, line -> Int(line[1])) = OrdersClassRepresentatives(table);
true
gap> Filtered([1 .. 194], i -> not IsSubset(List(DivisorsInt(Int(lines[i][1])),
>   e -> Concatenation(String(e), ":", String(chi[PowerMap(table, e, i)]))),
>   lines[i]{[2 .. Length(lines[i])]}));
[  ]
gap> Number(lines, line -> ForAny(line, entry -> StartsWith(entry, "1:")));
139
