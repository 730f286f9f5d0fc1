#@local P, G, draft, gens
# The quick jobs of etc/remake
gap> ReadPackage("Monster", "tst/remake.g");;
gap> _MonsterTests.Remade("permutations", ["J1", "J2"]);
[ [ "J1-p266.txt", true ], [ "J2-p100.txt", true ],
  [ "J2.2-p100.txt", true ] ]
gap> _MonsterTests.Remade("modules", ["Co3", "M22"]);
[ [ "Co3-f2r22.txt", true ], [ "M22-p77.txt", true ] ]
gap> _MonsterTests.Remade("labels", ["J1", "M11", "M24"]);
[ [ "classes.g", true ] ]
gap> _MonsterTests.Remade("generators", ["M"]);
[ [ "monster-generators.g", true ] ]
gap> _MonsterTests.Remade("modules", ["B"]);
Error, remake: <names> must be among M22, J2, HS, Fi23, Fi22.2, Fi22, Co3,
2.Fi22

# Tools of the long jobs
gap> P := _Proofs@Monster;; G := SporadicGroup("M24");;
gap> draft := P.NewDraft(rec(representations := [[G.1, G.2]]), rec(columns := [],
>      outputs := [], products := [[1, 2], [3, 2], [3, 4], [5, 4], [6, 3]]));;
gap> ForAll(P.BrayLines(draft, 1, [1 .. 7], Order),
>           n -> G.1 ^ P.ValueOf(draft, n) = G.1);
true
gap> gens := ModuleOfPermutations(G, GF(3));;
gap> Size(Group(P.ActionOnVectors(gens, gens[1]{[1]}, 24))) = Size(G);
true
