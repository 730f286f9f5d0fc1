# Known answers that need no outside data, on every instruction set.
#@local set, entries
gap> set := MonsterInstructionSet();;
gap> entries := List([1 .. 196884], i -> i ^ 2 mod 251);;
gap> List(ReadAsFunction(_Base@Monster.Path("tst/monster-answers.g"))(),
>   r -> ForAll(MonsterInstructionSets(), function(name)
>     local g;
>     SetMonsterInstructionSet(name);
>     g := MonsterElement(r[1]) * MonsterElement(r[2]);
>     return g = MonsterElement(r[3]) and Order(g) = r[4]
>       and Unpack(MonsterVector(r[5], entries) * g) * [1 .. 196884] = r[6];
>   end));
[ true, true, true, true, true, true ]
gap> SetMonsterInstructionSet(set);
