#@local M, c, Result, program
gap> M := MonsterGroup();;
gap> Result := {g, gens} ->
>   ResultOfStraightLineProgram(MonsterStraightLineProgram(g), gens);;
gap> Filtered([One(M), MonsterElement("t_2*d_800h")],
>             g -> Result(g, [M.1, M.2]) <> g);
[  ]

# In another copy, the program gives the corresponding element.
gap> c := Random(M);;
gap> Filtered([Random(M)], g -> Result(g, [M.1 ^ c, M.2 ^ c]) <> g ^ c);
[  ]
gap> program := MonsterStraightLineProgram(c);;
gap> Sum(LinesOfStraightLineProgram(program), line -> Length(line) / 2 - 1) < 430;
true
gap> MonsterStraightLineProgram((1, 2));
Error, MonsterStraightLineProgram: <g> must be a Monster element
