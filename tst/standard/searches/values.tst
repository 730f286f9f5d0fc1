#@local S, string, random, values, x
gap> START_TEST("values.tst");
gap> S := _Searches@Monster;;

# Random values come back from their text, which GAP's own reader agrees with.
gap> string := {} -> CopyToStringRep(List([1 .. Random(0, 6)],
>                                         i -> CharInt(Random(1, 255))));;
gap> random := depth -> Random([
>      {} -> Random(-10 ^ 30, 10 ^ 30) / Random(1, 3),
>      {} -> Random(CF(Random(3, 24))),
>      {} -> Random([true, false, fail]),
>      {} -> Random(SymmetricGroup(Random(1, 9))),
>      string,
>      {} -> List([1 .. Random(0, depth)], i -> random(depth - 1)),
>      function()
>        local record;
>        record := rec(seed_1 := Random(1, 9));
>        if depth > 0 then
>          record.(Concatenation("?", string())) := random(depth - 1);
>        fi;
>        return record;
>      end])();;
gap> values := List([1 .. 500], i -> random(4));;
gap> Filtered(values, x -> S.Value(S.Text(x)) <> x
>                          or EvalString(S.Text(x)) <> x);
[  ]
gap> Filtered(Concatenation(List(values, S.Text)),
>             c -> c in ";#" or not IntChar(c) in [32 .. 126]);
""
gap> List(["", [], "\000", rec(), rec(1 := 2)], x -> S.Value(S.Text(x)));
[ "", [  ], "\000", rec(  ), rec( 1 := 2 ) ]
gap> values := [One(MonsterGroup()), Random(MonsterGroup())];;
gap> S.Value(S.Text(values)) = values;
true
gap> x := StraightLineProgram([[1, 1, 2, -1], [[3, 2], [1, 1]]], 2);;
gap> ResultOfStraightLineProgram(S.Value(S.Text(x)), [(1, 2), (2, 3)]);
[ (1,2,3), (1,2) ]

# Anything else is refused, not evaluated.
gap> S.Value("Size([1])");
Error, expected a value at character 5
gap> S.Value("1 + 1");
Error, expected the end at character 3
gap> S.Value("PermList([1, 1])");
Error, expected other arguments for PermList at character 17
gap> S.Value("\"\\400\"");
Error, expected three octal digits at character 2
gap> S.Value(ListWithIdenticalEntries(10 ^ 5, '['));
Error, expected at most 100 levels of nesting at character 102
gap> x := [];;
gap> Add(x, x);
gap> S.Text(x);
Error, its value is nested more than 100 deep

#
gap> STOP_TEST("values.tst");
