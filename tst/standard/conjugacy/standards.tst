#@local C, table, names, orders, families, stored, fits, exact, library, g, H
gap> C := _Conjugacy@Monster;; table := CharacterTable("M");;
gap> names := ClassNames(table, "ATLAS");;
gap> orders := OrdersClassRepresentatives(table);;
gap> families := Concatenation(List([1 .. 119], C.Families));;
gap> stored := Filtered(families, i -> not C.PowersInto2B(i));;
gap> Set(names{stored})
>    = Set(RecNames(_Base@Monster.Data("monster-standards")));
true

# A standard element is conjugate to the representative, its centraliser
# commutes with it, and its normaliser reaches just the powers that lie in its
# class. tst/extreme proves the orders of the centralisers.
gap> fits := function(i)
>   local s;
>   s := C.Standard(i);
>   return MonsterClassRepresentative(names[i]) ^ s.by = s.element
>     and ForAll(s.centraliser, g -> s.element ^ g = s.element)
>     and (i = 1 or PositionsBound(C.RaisingWords(s.element, s.normaliser))
>       = Filtered([1 .. orders[i]], k -> PowerMap(table, k, i) = i));
> end;;
gap> names{Filtered(stored, i -> not fits(i))};
[  ]

# Where a power of a class is one of a conjugate pair, the power maps hold.
gap> exact := Filtered(Cartesian(families, [2, 3]), pair ->
>   orders[pair[1]] mod pair[2] = 0 and
>   Length(ClassOrbit(table, PowerMap(table, pair[2], pair[1]))) = 2);;
gap> List(exact, pair -> names[pair[1]]);
[ "46A", "46C", "62A", "69A", "78B", "88A", "92A", "93A", "94A" ]
gap> Filtered(exact, pair -> names[PowerMap(table, pair[2], pair[1])] <>
>   MonsterExactClassName(C.Standard(pair[1]).element ^ pair[2]));
[  ]

# Any other labels that fit the power maps differ by an automorphism of the
# table: of the 22 pairs, 9 are tied to another.
gap> Size(AutomorphismsOfTable(table)) = 2 ^ (22 - Length(exact));
true

# The stored orders are those of the pairs, and a pair is found again.
gap> Filtered(C.PairedClasses, function(name)
>   library := C.Library(name);
>   g := Random(library.partners);
>   return g.orders <> List([1 .. 3],
>                     i -> C.PairOrder([library.element, g.involution], i));
> end);
[  ]
gap> library := C.Library("41A");; g := Random(MonsterGroup());;
gap> g := g * C.PairMatches((library.element ^ 7) ^ g,
>   library.partners[1].involution ^ g, library, 1)[1];;
gap> C.Log(library.element ^ g, library.element) <> fail;
true

# The centralisers of 13A, 17A and 19A yield the roots that have pairs.
gap> List(["13A", "17A", "19A"], function(name)
>   local s, Next;
>   s := C.Standard(Position(names, name));
>   Next := _Groups@Monster.RandomProducts(s.centraliser);
>   return MonsterClassName(_Groups@Monster.RepeatUntil(
>     {} -> C.PairedRoot(s.element, Order(s.element), Next()[1]),
>     IsRecord).element);
> end);
[ "39B", "119AB", "95AB" ]

# The maximal subgroup 59:29
gap> H := Group(List(_Base@Monster.Data("monster-59-29"), MonsterElement));;
gap> [Size(H), IsAbelian(H)];
[ 1711, false ]
