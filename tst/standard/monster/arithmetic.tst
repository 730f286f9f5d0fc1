#@local M, sources, axioms, g, h, n, dictionary, x, y, c, f, set, results, word
gap> M := MonsterGroup();;
gap> sources := [M, MonsterSubgroup("G_x0"), MonsterSubgroup("N_0")];;
gap> axioms := function(a, b, c)
>   return (a * b) * c = a * (b * c) and IsOne(a * a ^ -1) and a / b * b = a
>     and a ^ b = Inverse(b) * a * b and Comm(a, b) = LeftQuotient(b * a, a * b)
>     and One(a) * a = a and Number([a < b, a = b, b < a], IdFunc) = 1;
> end;;
gap> ForAll(Tuples([1 .. 3], 3),
>           s -> CallFuncList(axioms, List(sources{s}, Random)));
true

# Orders are exact, and exponents may be huge.
gap> ForAll(Concatenation(sources, sources, sources), function(G)
>   g := Random(G);
>   n := Order(g);
>   return IsOne(g ^ n) and not ForAny(PrimeDivisors(n), p -> IsOne(g ^ (n / p)))
>     and g ^ (n * 10 ^ 30 + 7) = Product([1 .. 7], i -> g)
>     and g ^ (-n * 2 ^ 20 - 1) * g = g ^ 0 and g ^ -13 * g ^ 14 = g;
> end);
true

# The canonical form does not depend on the instruction set or on the word.
gap> g := Random(M);; h := Random(M);; set := MonsterInstructionSet();;
gap> results := List(MonsterInstructionSets(), function(name)
>   SetMonsterInstructionSet(name);
>   return [g * h, Order(g)];
> end);;
gap> SetMonsterInstructionSet(set);
gap> Size(Set(results));
1
gap> ForAll(sources, function(G)
>   x := Random(G);
>   return MmgroupString(x * g / g) = MmgroupString(x);
> end);
true
gap> MemoryUsage(g) <= 256;
true

# GAP's general tools
gap> Size(Set([g, h, g * h / h, One(g)]));
3
gap> dictionary := SparseHashTable(SparseIntKey(M, g));;
gap> AddDictionary(dictionary, g, 5);;
gap> [LookupDictionary(dictionary, g * h / h), LookupDictionary(dictionary, h)];
[ 5, fail ]
gap> Length(Orbit(Group(MonsterElement("t_1"), MonsterElement("d_800h")), g));
6
gap> PseudoRandom(Group(g, h)) in M;
true
gap> ResultOfStraightLineProgram(StraightLineProgram([[1, 2, 2, -1]], 2),
>                                [g, h]) = g * g / h;
true

# The semi-presentation of Nickerson and Wilson, 4.26
gap> x := M.1;; y := M.2;;
gap> c := (x * y) ^ 4 * (x * y ^ 2) ^ 2;; f := (x * y) ^ 4 * x * y ^ 2;;
gap> List([x, y, x * y, c, x * c ^ 25, x * y ^ f], Order);
[ 2, 3, 29, 50, 5, 34 ]
gap> Size(M) = Size(CharacterTable("M")) and IsSimple(M) and g in M;
true
gap> (1, 2) in M;
false
gap> word := seed -> Random(RandomSource(IsMersenneTwister, seed), M);;
gap> word(1) = word(1) and word(1) <> word(2);
true
gap> Reset(GlobalMersenneTwister, 7);; g := Random(M);;
gap> Reset(GlobalMersenneTwister, 7);; g = Random(M);
true
gap> Elements(M);
Error, AsSSortedList: <G> has
808017424794512875886459904961710757005754368000000000 elements, but at most
10000000 can be listed
gap> Iterator(MonsterSubgroup("G_x0"));
Error, Iterator: <G> has 139511839126336328171520000 elements, but at most
10000000 can be listed
gap> IsomorphismPermGroup(M);
Error, this operation needs a permutation action, but the group of Monster
elements has order 808017424794512875886459904961710757005754368000000000
