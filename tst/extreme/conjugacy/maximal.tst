#@local extends, fromSocle, fromCore, K, x, y
gap> extends := ReadAsFunction(Filename(DirectoriesPackageLibrary("Monster",
>   "tst/extreme/conjugacy"), "extending.g"))();;

# The almost simple maximal subgroups, from their socles
gap> fromSocle := function(name)
>   K := MonsterSubgroup(name);
>   return extends(K, PerfectResiduum(K));
> end;;
gap> Filtered(["L2(71)", "L2(41)", "PGL2(29)", "PGL2(19)", "PGL2(13)",
>              "U3(4):4"], name -> not fromSocle(name));
[  ]

# The A5 whose centraliser is A12
gap> K := MonsterSubgroup("(A5 x A12):2");;
gap> repeat x := PseudoRandom(K); until Order(x) = 55;
gap> repeat y := x ^ PseudoRandom(K); until not IsOne(Comm(x ^ 11, y ^ 11));
gap> extends(K, Group(x ^ 11, y ^ 11));
true

# The local maximal subgroups, from the centre of the p-core
gap> fromCore := function(name, p)
>   K := MonsterSubgroup(name);
>   return extends(K, Centre(PCore(K, p)));
> end;;
gap> Filtered(["2.B", "2^(1+24).Co1", "2^2.2E6(2):S3", "2^(10+16).O10+(2)",
>   "2^(2+11+22).(M24 x S3)", "2^(5+10+20).(S3 x L5(2))",
>   "2^(3+6+12+18).(L3(2) x 3.S6)"], name -> not fromCore(name, 2));
[  ]
gap> Filtered(["3.Fi24", "3^(1+12).2.Suz:2", "S3 x Th", "3^8.O8-(3).2",
>   "(3^2:2 x O8+(3)).S4", "3^(2+5+10):(M11 x 2.S4)",
>   "3^(3+2+6+6):(L3(3) x SD16)"], name -> not fromCore(name, 3));
[  ]
gap> Filtered(["(D10 x HN).2", "5^(1+6):2.J2:4", "5^(3+3).(2 x L3(5))",
>   "5^(2+2+4):(S3 x GL2(5))", "(5^2:4.2^2 x U3(5)):S3",
>   "5^4:(3 x 2.L2(25)):2"], name -> not fromCore(name, 5));
[  ]
gap> Filtered(["(7:3 x He):2", "7^(1+4):(3 x 2.S7)", "7^(2+1+2):GL2(7)",
>   "(7^2:(3 x 2.A4) x L2(7)):2", "7^2:SL2(7)"], name -> not fromCore(name, 7));
[  ]
gap> fromCore("11^2:(5 x 2.A5)", 11);
true
gap> Filtered(["13^2:SL2(13):4", "(13:6 x L3(3)).2", "13^(1+2):(3 x 4.S4)"],
>             name -> not fromCore(name, 13));
[  ]
gap> fromCore("41:40", 41);
true
