#needs mmgroup
#@local cases
gap> cases := List(SplitString(_MonsterTests.Python(
>   [_Base@Monster.Path("tst/standard/monster/notation_oracle.py"), "1", "100", "500"],
>   ""), "\n"), line -> SplitString(line, ";"));;
gap> Length(cases);
600
gap> Filtered(cases, case -> MonsterElement(case[1]) <> MonsterElement(case[2]));
[  ]
