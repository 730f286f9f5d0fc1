#@local help, g, h, v, w, list, big, t, a, x, y, tags
gap> help := ReadAsFunction(
>   _Base@Monster.Path("tst/standard/algebra/helpers.g"))();;
gap> g := Random(MonsterGroup());;  h := Random(MonsterGroup());;

# Rational vectors agree with lists, and with vectors modulo m.
gap> list := List([1 .. 196884], i -> Random(-9, 9) / Random(1, 4));;
gap> v := RationalMonsterVector(list);
<rational Monster vector>
gap> w := help.RandomRational(100, 11);;
gap> [Unpack(v) = list, v[77] = list[77], Length(v), Characteristic(v)];
[ true, true, 196884, 0 ]
gap> Unpack(-2 / 3 * v + w * 5 - v / 7) = -17 / 21 * list + 5 * Unpack(w);
true
gap> [IsZero(v - v), Zero(v) = 0 * w, -v + v = Zero(v), IsZero(v)];
[ true, true, true, false ]
gap> ForAll([7, 29, 247], m -> (v * g) mod m = (v mod m) * g and
>                              (v * w) mod m = (v mod m) * (w mod m));
true
gap> [v * g * h = v ^ (g * h), ScalarProduct(v * g, w * g) = v * w];
[ true, true ]
gap> big := -3 ^ 90 / 5 * v + w;;
gap> big * g = -3 ^ 90 / 5 * (v * g) + w * g;
true
gap> ForAll([26, 60, 128], k -> (2 ^ k * w) * g = 2 ^ k * (w * g));
true
gap> Length(Orbit(Group(MonsterElement("t_1"), help.beta), v));
6
gap> Length(Set([v, w, v mod 7, 1 * v]));
3
gap> v + v mod 7;
Error, Monster vectors: <v> has the modulus 0, but <w> has the modulus 7
gap> v mod 15;
Error, mod: <v> has the denominator 12, which has no inverse modulo 15
gap> v mod 4;
Error, mod: <m> must be an odd integer from 3 to 255
gap> v[0];
Error, Monster vector: <i> must be an integer from 1 to 196884
gap> 2 ^ 5000 * MonsterBasisVector(0, "A", 0, 0);
Error, Monster vectors: <v> has a numerator of 5001 bits, but the limit is 4096
gap> RationalMonsterVector([1]);
Error, RationalMonsterVector: <list> must be a list of length 196884
gap> RationalMonsterVector(list * E(3) ^ 0 + [E(3)]);
Error, RationalMonsterVector: <list>[1] must be a rational
gap> RationalMonsterVector(List([1 .. 196884], i -> 1 / i));
Error, RationalMonsterVector: the denominators in <list> must have a common multiple of at most 2^4096

# Rational axes.
gap> t := help.beta ^ g;;  a := MonsterAxis(t, 0);;
gap> [a = MonsterAxis(help.beta, 0) * g, a mod 31 = MonsterAxis(t, 31), a * a];
[ true, true, 8 ]
gap> List([a, 2 * a, v, 16 * a], MonsterAxisInvolution) = [t, fail, fail, fail];
true
gap> MonsterAxis(MonsterElement("x_1000h"), 0);
Error, MonsterAxis: <t> must be an involution in the class 2A

# Real vectors follow the rational ones.
gap> x := RealMonsterVector(v);
<real Monster vector>
gap> y := RealMonsterVector(Unpack(w));;
gap> RoundedMonsterVector(x, 12) = v;
true
gap> help.Distance(-y / 4 + 2 * x - y * 0.5,
>                  RealMonsterVector(2 * v - 3 / 4 * w)) < 0.001;
true
gap> help.Distance(x * g, RealMonsterVector(v * g)) < 0.000002 * Sqrt(x * x);
true
gap> AbsoluteValue(x * x / Float(v * v) - 1) < 0.000001;
true
gap> [RealMonsterVector(Unpack(x)) = x, IsZero(Zero(x) ^ g), x < y or y < x];
[ true, true, true ]
gap> (3 ^ 700 + 1) / 3 ^ 700 * y = y;
true
gap> y - w;
Error, Monster vectors: one operand is real and the other exact; RealMonsterVector converts a rational vector
gap> x := RandomRealMonsterVector();;
gap> AbsoluteValue(x * x / 196884 - 1) < 0.02;
true
gap> 1.e20 * x;
Error, Real Monster vectors: a real vector must have a finite length of at most 10^15
gap> RealMonsterVector(List(list, x -> "a"));
Error, RealMonsterVector: <list>[1] must be a rational or a machine float
gap> RoundedMonsterVector(x, 0);
Error, RoundedMonsterVector: <n> must be a positive integer

# Tags.
gap> tags := List([1, 24, 25, 300, 301, 852, 853, 49429, 98581, 196884],
>                 MonsterCoordinateTag);
[ [ "A", 0, 0 ], [ "A", 23, 23 ], [ "A", 1, 0 ], [ "A", 23, 22 ],
  [ "B", 1, 0 ], [ "C", 23, 22 ], [ "T", 0, 0 ], [ "X", 0, 0 ], [ "Z", 0, 0 ],
  [ "Y", 2047, 23 ] ]
gap> ForAll(Union([1 .. 900], [7, 104 .. 196820]), i ->
>      CallFuncList(MonsterCoordinatePosition, MonsterCoordinateTag(i)) = i);
true
gap> MonsterAxis(help.beta, 0) = [1, 1, -1, -2] * [
>   MonsterBasisVector(0, "A", 2, 2), MonsterBasisVector(0, 'A', 3, 3),
>   MonsterBasisVector(0, "A", 2, 3), MonsterBasisVector(0, "B", 3, 2)];
true
gap> MonsterCoordinatePosition("B", 1, 1);
Error, MonsterCoordinatePosition: <i> and <j> must differ for the tag B
gap> MonsterCoordinatePosition("T", 759, 0);
Error, MonsterCoordinatePosition: <i> must be an integer from 0 to 758
gap> MonsterBasisVector(0, "Q", 0, 0);
Error, MonsterBasisVector: <tag> must be one of A, B, C, T, X, Z and Y
gap> MonsterBasisVector(2, "A", 0, 0);
Error, MonsterBasisVector: <m> must be 0 or an odd integer from 3 to 255
gap> MonsterCoordinateTag(0);
Error, MonsterCoordinateTag: <position> must be an integer from 1 to 196884
