#@local M, pool, names
gap> M := MonsterGroup();;

# Each order, small ones too, is found by itself and rejected beside its
# neighbours, divisors and multiples.
gap> pool := List([1 .. 12], i -> Random(M));;
gap> Append(pool, List(["2A", "2B", "3B", "4A", "5A", "6C", "7A", "8B", "119A"],
>                      MonsterRandomElement));
gap> Append(pool, [One(M), MonsterElement("t_1"), MonsterElement("l_1*p_77")]);
gap> Filtered(pool, function(g)
>   local n;
>   n := Order(g);
>   return List([n, [n], [n, 119], [n - 1, n + 1, 2 * n], [0 .. n - 1]],
>               orders -> MonsterOrderAmong(g, orders)) <> [n, n, n, fail, fail];
> end);
[  ]
gap> List([10 ^ 30, [], [1 .. 2 ^ 50], [29, 29]],
>         orders -> MonsterOrderAmong(M.1 * M.2, orders));
[ 29, fail, 29, 29 ]
gap> MonsterOrderAmong(M.1, 0);
Error, MonsterOrderAmong: <orders> must be a positive integer or a list of int\
egers

# Random elements of a class
gap> names := ["1A", "2A", "2B", "4C", "23AB", "60E"];;
gap> List(names, name -> MonsterClassName(MonsterRandomElement(name))) = names;
true
gap> Size(Set([1 .. 5], i -> MonsterRandomElement("2a")));
5
gap> Size(Set([1, 2],
>   i -> MonsterRandomElement(RandomSource(IsMersenneTwister, 7), "27AB")));
1
gap> MonsterRandomElement("37A");
Error, MonsterRandomElement: <name> must be the ATLAS name of a class of the M\
onster, such as "2A" or "119B"
