#needs mmgroup
#@local ask, vector, lines
gap> ask := question -> List(SplitString(_MonsterTests.Python(
>   [_Base@Monster.Path("tst/standard/monster/leech_oracle.py"), question], ""),
>   "\n"), line -> SplitString(line, " "));;
gap> vector := n -> List([0 .. 23], k -> QuoInt(Int(n), 2 ^ k) * Z(2));;
gap> lines := ask("vectors");;
gap> Set(lines, line -> line[2]);
[ "2", "3", "4" ]
gap> Filtered(lines, line -> MonsterLeechType(vector(line[1])) <> Int(line[2])
>   or MonsterLeechVector(MonsterElement("q", Int(line[1]))) <> vector(line[1])
>   or vector(line[1]) ^ MonsterElement(line[3]) <> vector(line[4]));
[  ]
gap> lines := ask("members");;
gap> Size(Set(lines, line -> line{[2 .. 4]}));
5
gap> Filtered(lines, line -> List(line{[2 .. 4]}, word -> word = "True")
>   <> List([IsInMonsterQx0, IsInMonsterGx0, IsInMonsterN0],
>           test -> test(MonsterElement(line[1]))));
[  ]
gap> lines := ask("axes");;
gap> Set(lines, line -> line[2]);
[ "10A", "10B", "12C", "2A", "2B", "4A", "4B", "4C", "6A", "6C", "6F", "8B" ]
gap> Filtered(lines, line -> line[2] <>
>   MonsterAxisType(MonsterElement("d_200h") ^ MonsterElement(line[3])));
[  ]
