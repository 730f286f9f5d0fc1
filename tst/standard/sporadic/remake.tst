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
