#@local C, P, table, names, stored, descends
gap> C := _Conjugacy@Monster;; P := _Proofs@Monster;; P.Load();;
gap> table := CharacterTable("M");; names := ClassNames(table, "ATLAS");;
gap> stored := Set(RecNames(_Base@Monster.Data("monster-standards")),
>                  name -> Position(names, name));;

# Each class of composite order is found from anywhere in the normaliser of the
# power that its route starts with.
gap> descends := function(family)
>   local base, k, x;
>   base := C.Standard(C.PowerFamily(family, C.Route(family).q));
>   k := Random(PrimeResidues(OrdersClassRepresentatives(table)[family]));
>   x := (C.Standard(family).element ^ k) ^ _Groups@Monster.RandomProducts(
>     Concatenation(base.centraliser, base.normaliser))()[1];
>   return C.Form("test", x).column = PowerMap(table, k, family);
> end;;
gap> names{Filtered(stored, i -> Length(Factors(
>   OrdersClassRepresentatives(table)[i])) > 1 and not descends(i))};
[  ]

# The stored generators give the whole centralisers. For 4B the proof needs that
# no maximal subgroup of F4(2) has an order divisible by 13 and 17.
gap> ForAny(Maxes(CharacterTable("F4(2)")),
>           name -> Size(CharacterTable(name)) mod (13 * 17) = 0);
false
gap> 26 in OrdersClassRepresentatives(CharacterTable("F4(2)"));
false
gap> names{Filtered(stored, i -> not P.Generates(C.Standard(i).centraliser, i))};
[  ]
