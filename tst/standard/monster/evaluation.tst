#@local source, gens, plain, line, program, F, word, list
gap> source := RandomSource(IsMersenneTwister, 18);;
gap> gens := List([1, 2], _ -> Random(source, MonsterGroup()));;

# GAP's own method gets the elements with memory.
gap> plain := program -> StripMemory(
>      ResultOfStraightLineProgram(program, GeneratorsWithMemory(gens)));;
gap> line := n -> Concatenation(List([1 .. Random(source, 1, 3)], _ ->
>      [Random(source, 1, n), Random(source, [1, 1, 1, -1, -1, 2, -7])]));;
gap> ForAll([1 .. 30], function(i)
>   local lines;
>   lines := List([2 .. 7], line);
>   Append(lines, [[line(8), 3], [[[line(8), 5]], [line(8)],
>                                 [[line(8), [3, 1], [1, 1]]]][i mod 3 + 1][1]]);
>   program := StraightLineProgram(lines, 2);
>   return ResultOfStraightLineProgram(program, gens) = plain(program);
> end);
true
gap> program := StraightLineProgram(List([2 .. 250],
>      n -> [n, 1, n mod 2 + 1, 1]), 2);;
gap> ResultOfStraightLineProgram(program, gens) = plain(program);
true
gap> ResultOfStraightLineProgram(StraightLineProgram([[[1, 0], [2, 1]]], 2),
>      gens) = [One(gens[1]), gens[2]];
true
gap> F := FreeGroup(3);; word := F.3 ^ 100 / F.1 ^ 2 * F.3;;
gap> MappedWord(word, [F.3, F.1], gens) = gens[1] ^ 100 / gens[2] ^ 2 * gens[1];
true
gap> IsOne(MappedWord(One(F), [F.1, F.2], gens));
true

# A list of vectors: a batch and single ones, two batches, and mixed moduli.
gap> list := [RandomMonsterVector(3)];;
gap> for word in [1 .. 89] do Add(list, Last(list) * gens[1] + list[1]); od;
gap> ForAll([list{[1 .. 70]}, list, [list[1], RandomMonsterVector(5)], []],
>           list -> list * gens[2] = List(list, v -> v * gens[2]));
true
gap> List([list{[1]}, Immutable(list{[1]})], l -> IsMutable(l * gens[1]));
[ true, false ]
gap> gens * gens[1] = [gens[1] ^ 2, gens[2] * gens[1]];
true
