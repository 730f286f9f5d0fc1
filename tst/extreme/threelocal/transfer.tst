#@local M, named, g, images
gap> M := MonsterGroup();;  named := ThreeLocalGenerators();;
gap> List([M.1, M.2], ThreeLocalElement) = [named.x, named.y];
true
gap> g := List([1 .. 4], i -> Random(M));;
gap> images := List(g, ThreeLocalElement);;
gap> List(images, Order) = List(g, Order);
true
gap> ThreeLocalElement(g[1] * g[2]) = images[1] * images[2];
true
gap> Order(images[3] * named.y / images[4]) = Order(g[3] * M.2 / g[4]);
true
gap> [IsOne(ThreeLocalElement(One(M))), IsOne(ThreeLocalElement(g[1] ^ -1) * images[1])];
[ true, true ]
gap> ThreeLocalElement(1);
Error, ThreeLocalElement: <g> must be a Monster element
gap> ReadPackage("Monster", "tst/remake.g");;
gap> _MonsterTests.Remade("transfer", []);
[ [ "monster-transfer.g", true ] ]
