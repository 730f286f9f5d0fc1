# The jobs of etc/remake that take up to a minute
gap> ReadPackage("Monster", "tst/remake.g");;
gap> Wrong := {job, names} -> List(Filtered(_MonsterTests.Remade(job, names),
>                                           pair -> not pair[2]), First);;
gap> _MonsterTests.Remade("pariahs", []);
[ [ "3.ON-f7r45.txt", true ], [ "J4-f2r112.txt", true ],
  [ "Ly-f5r111.txt", true ], [ "ON-f3r154.txt", true ],
  [ "ON.2-f9r154.txt", true ] ]
gap> Wrong("permutations", ["M24", "HS", "Suz", "Co3", "He", "Ru"]);
[  ]
gap> Wrong("modules", []);
[  ]
gap> Wrong("threelocal", []);
[  ]
gap> Wrong("generators", []);
[  ]
