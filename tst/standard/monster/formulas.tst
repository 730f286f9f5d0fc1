#@local f, Q, Gen, G, N, v, before, x, y, d, e, words, row, Axis, Square, Path, Frames
gap> START_TEST("formulas.tst");
gap> f := ReadAsFunction(Filename(DirectoriesPackageLibrary("Monster",
>   "tst/standard/monster"), "formulas.g"))();;
gap> Gen := MonsterElement;;  Q := q -> Gen("q", q);;
gap> G := MonsterSubgroup("G_x0");;  N := MonsterSubgroup("N_0");;

# The relations, and the action on Q
gap> x := d -> Gen("x", d);;  y := d -> Gen("y", d);;
gap> ForAll([1 .. 30], function(_)
>   local d, e, p, q;
>   d := Random(0, 8191);  e := Random(0, 4095);
>   p := Random(0, 2 ^ 25 - 1);  q := Random(0, 2 ^ 25 - 1);
>   return Q(f.Q(d, e)) = x(d) * Gen("d", e)
>     and Q(p) * Q(q) = Q(f.Product(p, q))
>     and x(d) * x(e) = x(f.Loop(d, e)) * Gen("d", f.A(d, e))
>     and y(d) * y(e) = y(f.Loop(d, e)) * Gen("d", f.A(d, e))
>     and IsOne(x(d) * y(d) * Gen("z", d))
>     and Q(q) ^ y(e) = Q(f.ConjugateByY(q, e));
> end);
true
gap> ForAll([0 .. 23], k -> Q(2 ^ k) ^ Gen("l", 1) = Q(f.XiOfGenerator(k)));
true

# The action on a random vector, at the ends of the blocks and at random places
gap> v := RandomMonsterVector(251);;  before := Unpack(v);;
gap> row := {list, r} -> list{98580 + 24 * r + [1 .. 24]};;
gap> Filtered([['l', 1], ['p', 123456789], ['d', 1234], ['d', 3456],
>              ['x', 7001], ['x', 1357], ['y', 6789], ['y', 1999]],
> function(letter)
>   local g, n, after, M;
>   g := Gen(letter[1], letter[2]);
>   n := letter[2];
>   if letter[1] = 'p' then
>     n := ListPerm(g ^ MonsterQuotientMap(N), 24) - 1;
>   fi;
>   after := Unpack(v * g);
>   M := f.Matrix24(letter[1], n);
>   return f.MatrixA(after) <> (TransposedMat(M) * f.MatrixA(before) * M) mod 251
>     or ForAny(List([1 .. 40], i -> Random(0, 4095)),
>       r -> Sum(f.RowImage(r, letter[1], n),
>                pair -> pair[2] * row(after, pair[1])) mod 251
>            <> (row(before, r) * M) mod 251);
> end);
[  ]
gap> e := Unpack(v * Gen("t", 1));;
gap> d := Concatenation([0, 23, 24, 299, 300, 575, 576, 851, 852, 49427, 49428],
>                       List([1 .. 200], i -> Random(0, 196883)));;
gap> Filtered(d, n -> f.TauEntry(before, n) mod 251 <> e[n + 1]);
[  ]

# The axis of a short element has the entry -2 at its coordinate.
gap> Filtered(Filtered(d, n -> n in [300 .. 98579]),
>             n -> MonsterAxis(Q(f.ShortElement(n)))[n + 1] <> 13);
[  ]

# The table of orbits. Each word leads on from the axis of an earlier one.
gap> words := rec(2A := Gen("1"));;
gap> for e in [["2B", "2A", "p_9068660*l_1*t_1"],
>   ["4A", "2B", "p_87408097*l_2*t_1"], ["4B", "4A", "p_77375*l_2*t_2"],
>   ["4C", "4A", "p_1940072*l_1*t_1"], ["6C", "4B", "p_8608616*l_2*t_2"],
>   ["6A", "4A", "p_27848*l_2*p_4411058*l_1*t_1"],
>   ["8B", "6A", "p_31353*l_1*t_1"], ["10A", "6C", "p_55908*l_2*t_1"],
>   ["12C", "6C", "p_7661082*l_1*t_1"], ["10B", "12C", "p_981*l_1*t_1"],
>   ["6F", "10B", "p_5644*l_2*t_1"]] do
>   words.(e[1]) := words.(e[2]) * Gen(e[3]);
> od;
gap> Filtered(Difference(RecNames(words), ["6A", "10A"]), name -> name <>
>   MonsterClassName(Gen("d", 512) ^ words.(name) * Gen("x", 4096)));
[  ]

# 256 times the axis, over the integers: no entry is above 512 in size.
gap> v := List([255, 253], m -> 256 * MonsterAxis(Gen("d", 512), m));;
gap> Axis := function(g)
>   local w;
>   w := List(v, u -> Unpack(u * g){[1 .. 98580]});
>   return (127 * 253 * w[1] + 127 * 255 * w[2] + 512) mod (255 * 253) - 512;
> end;;
gap> Square := v -> Sum(f.MatrixA(List([1 .. 300], i -> v[i])),
>                      row -> row * row);;
gap> Path := frame -> _MonsterKernel.Gx0Element(0, 0, 0, frame);;
gap> Frames := function(rule, S)
>   local basis, origin;
>   if rule in ["span", "radical"] then
>     basis := BaseMat(List(S,
>       n -> List([0 .. 23], k -> QuoInt(n, 2 ^ k) * Z(2))));
>     if rule = "radical" then
>       basis := NullspaceMat(basis * TransposedMat(List(basis,
>         b -> b{Concatenation([13 .. 24], [1 .. 12])}))) * basis;
>     fi;
>     return List(VectorSpace(GF(2), basis),
>                 b -> NumberFFVector(Reversed(b), 2));
>   elif rule = "special" then
>     origin := First(S, s -> ForAll(S, t -> s = t or Path(f.Xor(s, t)) <> fail));
>   else
>     origin := rec(least := Minimum(S), total := Iterated(S, f.Xor)).(rule);
>   fi;
>   return List(S, s -> f.Xor(s, origin));
> end;;
gap> e := List(RecNames(words),
>              name -> [Square(v[1] * words.(name)) mod 255, name]);;
gap> Filtered([["2B", 32768, [8, 8, 8], [64], 120, "span", ["2A"]],
>   ["4A", 26624, [23, 24, 24], [48], 46, "least", ["2A"]],
>   ["4B", 14848, [7, 24, 24], [16], 512, "radical", ["2B"]],
>   ["4C", 12288, [24, 24, 24], [16], 16, "radical", ["2B"]],
>   ["6A", 15904, [1, 23, 23], [10], 891, "total", ["4A"]],
>   ["6C", 12320, [8, 22, 24], [18], 36, "span", ["4A"]],
>   ["8B", 12032, [11, 24, 24], [16], 24, "least", ["4A"]],
>   ["6F", 11264, [8, 24, 24], [8], 144, "radical", ["4C"]],
>   ["10A", 12544, [22, 2, 24], [12, 14], 101, "special", ["6A"]],
>   ["10B", 11648, [24, 8, 24], [4], 680, "radical", ["4B", "4C"]],
>   ["12C", 11680, [8, 24, 17], [8], 56, "radical", ["4B", "6A"]]],
> function(row)
>   local g, axis, S;
>   g := words.(row[1]) * Random(G);
>   axis := Axis(g);
>   S := Filtered([300 .. 98579], n -> AbsInt(axis[n + 1]) in row[4]);
>   g := g / Random(Filtered(List(Frames(row[6], List(S, f.ShortElement)), Path),
>                            path -> path <> fail));
>   return row{[2, 3, 5]} <> [Square(axis),
>       List([3, 5, 13], p -> RankMat(f.MatrixA(axis) * Z(p) ^ 0)), Size(S)]
>     or not ForAny([1, 2], k -> First(e,
>       pair -> pair[1] = Square(v[1] * g * Gen("t", k)) mod 255)[2] in row[7]);
> end);
[  ]

#
gap> STOP_TEST("formulas.tst");
