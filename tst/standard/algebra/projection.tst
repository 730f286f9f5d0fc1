#@local help, Mean, v, g, t, H, p, x
gap> help := ReadAsFunction(
>   _Base@Monster.Path("tst/standard/algebra/helpers.g"))();;
gap> Mean := {v, H} -> Sum(AsList(H), h -> v * h) / Size(H);;
gap> v := help.RandomRational(9, 2);;
gap> g := MonsterClassRepresentative("11A");;
gap> MonsterFixedProjection(v, g) = Mean(v, Group(g));
true
gap> MonsterFixedProjection(v mod 21, g) = Mean(v mod 21, Group(g));
true
gap> MonsterFixedProjection(v, []) = v;
true

# The means over the two generators of this dihedral group are not enough.
gap> t := help.beta ^ MonsterElement(help.pairs[8][2]);;
gap> H := Group(help.beta, t);;  p := Mean(v, H);;
gap> MonsterFixedProjection(v, H) = p;
true
gap> x := MonsterFixedProjection(RealMonsterVector(v), [help.beta, t]);;
gap> help.Distance(x, RealMonsterVector(p)) < 0.0001 * Sqrt(x * x);
true

# 2.B fixes only the identity and the axis.
gap> H := Group(GeneratorsOfGroup(MonsterSubgroup("2.B")));;
gap> p := MonsterAxis(help.beta, 0);;
gap> p := Sum([p, GriessIdentity(0) - p], e -> (v * e) / (e * e) * e);;
gap> help.Distance(MonsterFixedProjection(RealMonsterVector(v), H),
>                  RealMonsterVector(p)) < 0.0001 * Sqrt(Float(v * v));
true
gap> HasSize(H);
false
gap> MonsterFixedProjection(v mod 7, H);
Error, MonsterFixedProjection: the order of <H> must be known to be prime to the modulus 7 of <v>
gap> MonsterFixedProjection(v, SymmetricGroup(3));
Error, MonsterFixedProjection: <H> must be a Monster element, a list of them, or a group of them
gap> MonsterFixedProjection(H, v);
Error, MonsterFixedProjection: <v> must be a Monster vector
