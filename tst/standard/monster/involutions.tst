#@local M, G, a, b, s, t, C, v, involutions, H
gap> M := MonsterGroup();; G := MonsterSubgroup("G_x0");;
gap> a := MonsterElement("d_200h");; b := MonsterElement("x_1000h");;
gap> ForAll([a, b], x -> ForAll([1 .. 5], function(i)
>   s := x ^ Random(M);
>   t := x ^ Random(M);
>   return s ^ RepresentativeAction(M, s, t) = t;
> end));
true

# Involutions in the two local subgroups, and close to them, are special cases.
gap> involutions := List([1 .. 400], function(i)
>   s := Random([G, MonsterSubgroup("N_0")][i mod 2 + 1]);
>   return s ^ (Order(s) / Gcd(Order(s), 2));
> end);;
gap> ForAll(Difference(involutions, [One(M)]),
>   x -> x ^ _MonsterKernel.StandardisingElement(x) in [a, b]);
true
gap> ForAll(["t_1", "t_1*l_1*t_1", "l_1*p_77777*l_1*t_2"], w -> ForAll(
>   Difference(involutions, [One(M)]){[1, 11 .. 51]},
>   x -> IsConjugate(M, x, x ^ MonsterElement(w))));
true
gap> s := a ^ Random(M);; t := b ^ Random(M);;
gap> [RepresentativeAction(M, s, t), RepresentativeAction(M, s, M.2)];
[ fail, fail ]
gap> [IsConjugate(M, s, t), IsConjugate(M, s, a), IsConjugate(M, t, b)];
[ false, true, true ]

# Centralisers
gap> ForAll([[s, 2], [t, 3]], function(pair)
>   C := Centralizer(M, pair[1]);
>   return Size(C) = SizesCentralizers(CharacterTable("M"))[pair[2]]
>     and ForAll(Concatenation(GeneratorsOfGroup(C), [Random(C)]),
>                g -> g in C and IsOne(Comm(g, pair[1])))
>     and not Random(M) in C;
> end);
true

# The one maximal subgroup of B with an element of order 47 is 47:23, so the
# generators of 2.B generate it.
gap> H := Group(GeneratorsOfGroup(MonsterSubgroup("2.B")));;
gap> First([1 .. 500], i -> Order(PseudoRandom(H)) mod 47 = 0) <> fail
>    and Order(H.1) = 3;
true

# Axes
gap> v := MonsterAxis(s);;
gap> v * v = 8 and v * Random(Centralizer(M, s)) = v;
true
gap> MonsterAxis(s ^ M.2, 7) = MonsterAxis(s, 7) * M.2;
true
gap> MonsterAxisInvolution(v) = s
>    and MonsterAxisInvolution(MonsterAxis(s, 255) * M.2) = s ^ M.2;
true
gap> List([-v, 0 * v, v + v * M.2, RandomMonsterVector(15)],
>         MonsterAxisInvolution);
[ fail, fail, fail, fail ]
gap> MonsterAxis(t);
Error, MonsterAxis: <t> must be an involution in the class 2A
gap> MonsterAxisInvolution(MonsterAxis(s, 7));
Error, MonsterAxisInvolution: <v> has the modulus 7, but it must be a multiple
of 15

# Bray's method
gap> H := MathieuGroup(24);;
gap> v := First(GeneratorsOfGroup(H), x -> Order(x) = 2);;
gap> BrayCentralizer(H, v, 40) = Centralizer(H, v);
true
gap> ForAll(GeneratorsOfGroup(BrayCentralizer(M, t, 3)), g -> t ^ g = t);
true
gap> BrayCentralizer(H, H.1);
Error, BrayCentralizer: <t> must be an involution in <G>
