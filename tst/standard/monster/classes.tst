#@local M, table, names, atlas, g, words, local27
gap> M := MonsterGroup();; table := CharacterTable("M");;
gap> names := ClassNames(table, "ATLAS");; atlas := _Classes@Monster.Atlas();;
gap> Size(Set(atlas.names));
171

# The prime powers of the representatives lie where CTblLib's power maps say, as
# far as the quick proofs tell. mmgroup.tst has their character values.
gap> Filtered([1 .. 194], function(i)
>   g := MonsterClassRepresentative(names[i]);
>   return Order(g) <> atlas.orders[i] or ForAny(PrimeDivisors(atlas.orders[i]),
>     p -> not PowerMap(table, p, i) in _Classes@Monster.NarrowClass(g ^ p,
>       Positions(atlas.orders, atlas.orders[i] / p), atlas.orders[i] mod 2));
> end);
[  ]
gap> MonsterClassRepresentative("23B") = MonsterClassRepresentative("23ab") ^ 5;
true

# One element for each kind of proof: the order, the involution, the trace in
# 2^(1+24).Co1, products with involutions, and the trace of a short word.
gap> List(["71B", "34A", "24J", "39B", "39D", "33B", "10C"],
>        name -> MonsterClassName(MonsterClassRepresentative(name) ^ Random(M)));
[ "71AB", "34A", "24J", "39B", "39CD", "33B", "10C" ]

# Traces of words with three factors tau and fewer, against CTblLib.
gap> _MonsterKernel.Trace(M.1 ^ M.2, 1) - 1 = atlas.character[2];
true
gap> g := MonsterClassRepresentative("5A") ^ M.2;; MonsterClassName(g);
"5A"
gap> g := MonsterElement("t_1");; MonsterCharacterValue(g);
782
gap> List([One(M), M.1], MonsterCharacterValue);
[ 196883, 4371 ]
gap> names{MonsterClassPositions(MonsterClassRepresentative("27B"))};
[ "27A", "27B" ]

# 27A is a square. The representative of 27B is y c, with c in 3C and y in the
# derived group Th of its centraliser, so it lies in S3 x Th outside 2 x Th.
gap> words := ReadAsFunction(_Base@Monster.Path("data/monster-classes.g"))();;
gap> g := List(["a", "b", "c"], n -> MonsterElement(words.(n)));;
gap> MonsterClassName(g[3]) = "3C" and ForAll(g, x -> g[3] ^ x = g[3])
>    and MonsterClassRepresentative("27B") = Comm(g[1], g[2]) * g[3];
true
gap> local27 := CharacterTable("S3xTh");;
gap> Set(names{GetFusionMap(local27, table){Filtered(
>   Positions(OrdersClassRepresentatives(local27), 27),
>   i -> IsOddInt(SizesCentralizers(local27)[i]))}});
[ "27B" ]
gap> MonsterClassRepresentative("54A") ^ 2 = MonsterClassRepresentative("27A");
true

# Conjugacy
gap> g := MonsterClassRepresentative("8F");;
gap> [IsConjugate(M, g, g ^ M.2),
>     IsConjugate(M, g, MonsterClassRepresentative("8E"))];
[ true, false ]
gap> g := MonsterClassRepresentative("59A");; IsConjugate(M, g, g ^ 2);
false
gap> MonsterClassRepresentative("2C");
Error, MonsterClassRepresentative: <name> must be the ATLAS name of a class of
the Monster, such as "2A" or "119B"
gap> MonsterClassName("M<1>");
Error, MonsterClassName: <g> must be a Monster element
