# No order is refuted wrongly, in any class.
gap> Filtered(ClassNames(CharacterTable("M"), "ATLAS"), name -> not ForAll(
>   List([1 .. 10], i -> MonsterRandomElement(name)), function(g)
>     local n;
>     n := Order(g);
>     return List([n, [n], [n, 119], [n - 1, n + 1, 2 * n], [0 .. n - 1]],
>       orders -> MonsterOrderAmong(g, orders)) = [n, n, n, fail, fail];
>   end));
[  ]
