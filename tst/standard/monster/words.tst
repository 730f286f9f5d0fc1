#@local g, text, letters, t, x, l
gap> g := MonsterElement("M<y_3dbh*x_14c9h*t_1*l_2>");;
gap> g = MonsterElement("y", 987) * MonsterElement('x', 5321)
>        * MonsterElement("t", 1) * MonsterElement("l", 2);
true
gap> ForAll(["y_3dbh*x_14c9h*t_1*l_2", "M0<y_987*x_5321*t_1*l_2>",
>   "M<y_0x3db*x_0X14C9*t_1*l_2>", "M<y_3DBH*x_014c9h*t_1h*1*l_2>",
>   " M < y_3dbh *\n x_14\r\nc9h *\tt_1*l_2 >\r\n",
>   "\357\273\277M<y_3dbh*x_14\\\nc9h*t_1*l_2>", List("y_987*x_5321*t_1*l_2")],
>   word -> MonsterElement(word) = g);
true
gap> List(["M<1>", "1", "M0<1>", "t_0*l_0*p_0"], w -> IsOne(MonsterElement(w)));
[ true, true, true, true ]
gap> MmgroupString(One(g));
"M<1>"
gap> MonsterElement("q_1000000h") = MonsterElement("x_1000h");
true
gap> g := Random(MonsterGroup());;
gap> MonsterElement(MmgroupString(g)) = g and EvalString(String(g)) = g;
true
gap> text := "";; PrintTo(OutputTextString(text, true), g);
gap> EvalString(text) = g;
true

# Numbers are reduced, and the operators are those of Python.
gap> t := MonsterElement("t_1");; x := MonsterElement("x_5");;
gap> l := MonsterElement("l_1");;
gap> Filtered([["t_3*x_2000h*d_1000h*q_2000000h*c_800000h", t ^ 0], ["l_4", l],
>   ["<t_1>", t], ["MX<l_1>", l], ["t_1**-1", t ^ 2], ["1/t_1", t ^ 2],
>   ["~t_1 # note", t ^ 2], ["x_5/t_1*l_1", x / t * l], ["x_5**t_1**2", x ^ (t ^ 2)],
>   ["(x_5*t_1*l_1)**(2*-3+1)", (x * t * l) ^ -5], ["t_1**-2**2", t ^ -4],
>   ["x_Omega", MonsterElement("x_800h")], ["q_omega", MonsterElement("d_400h")],
>   [Concatenation("t_", String(10 ^ 60 + 1)), t ^ 2],
>   [Concatenation("(t_1*l_1*x_5)**-", String(7 ^ 90)), (t * l * x) ^ (-7 ^ 90)]],
>   pair -> MonsterElement(pair[1]) <> pair[2]);
[  ]
gap> [MonsterElement("t", -1), MonsterElement("l", 4)] = [t ^ 2, l];
true
gap> MonsterElement("x_800h") ^ MonsterElement("c", 1024)
>    in [MonsterElement("q_400h"), MonsterElement("q_1000400h")];
true

# A long word in the two small subgroups takes no long vector.
gap> letters := Concatenation(List([1 .. 25000], i -> "p_77*l_1*y_5*l_2*"));;
gap> MonsterElement(Concatenation(letters, "1"))
>    = MonsterElement("p_77*l_1*y_5*l_2") ^ 25000;
true

# Errors
gap> MonsterElement("M<p_244823040>");
Error, MonsterElement: <word> has "p_244823040" at character 3, but a
permutation number must be below 244823040
gap> MonsterElement("t_1*c_200h");
Error, MonsterElement: <word> has "c_200h" at character 5, but the tag c needs
a vector of type 4
gap> MonsterElement("t_1*x_r");
Error, MonsterElement: <word> has "x_r" at character 5, but that stands for a
random element: use Random
gap> MonsterElement("2*t_1");
Error, MonsterElement: <word> has "2*t_1" at character 1, but no integer other
than 1 is an element
gap> MonsterElement("t_1**9**9**9");
Error, MonsterElement: <word> has "9**9**9" at character 6, but arithmetic with
integers must stay below 2^120
gap> MonsterElement(ListWithIdenticalEntries(10 ^ 6, '('));
Error, MonsterElement: <word> is nested more than 200 deep at character 201
gap> MonsterElement("M<t_1*w_2>");
Error, MonsterElement: <word> has "w" at character 7, but one of the tags d, p,
x, y, z, t, l, q, c must come there
gap> MonsterElement("M<t_1");
Error, MonsterElement: <word> ends at character 6, but "*" or ">" must come
there
gap> MonsterElement("x_1a*t_1");
Error, MonsterElement: <word> has "*" at character 5, but the "h" of a
hexadecimal number must come there
gap> MonsterElement("t_-1");
Error, MonsterElement: <word> has "-" at character 3, but a number must come
there
gap> MonsterElement("");
Error, MonsterElement: <word> ends at character 1, but one of the tags d, p, x,
y, z, t, l, q, c must come there
gap> MonsterElement(5);
Error, MonsterElement: <word> must be a string
gap> MonsterElement("w", 1);
Error, MonsterElement: <tag> must be one of d, p, x, y, z, t, l, q, c
gap> MonsterElement("p", -1);
Error, MonsterElement: <n> is -1, but a permutation number must not be negative
gap> MmgroupString((1, 2));
Error, MmgroupString: <g> must be a Monster element
