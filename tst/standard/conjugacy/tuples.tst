#@local M, G, z, tau, beta, search, table, known, agrees, c, A, B, x
gap> M := MonsterGroup();;  G := MonsterSubgroup("G_x0");;
gap> z := MonsterElement("x_1000h");;  tau := MonsterElement("t_1");;
gap> beta := MonsterElement("d_200h");;  search := _Conjugacy@Monster;;
gap> c := Random(M);;

# Centralisers in G_x0, against its library table and a stabiliser chain
gap> table := CharacterTable("2^1+24.Co1");;
gap> known := TransposedMat([OrdersClassRepresentatives(table),
>   SizesCentralizers(table), Irr(CharacterTable("M"))[2]{
>     GetFusionMap(table, CharacterTable("M"))}]);;
gap> agrees := function(x)
>   local found;
>   found := search.CentraliserInGx0([x]);
>   return [Order(x), found.size, MonsterCharacterValue(x)] in known
>     and ForAll(found.generators, g -> x ^ g = x)
>     and Size(Group(found.generators)) = found.size
>     and x ^ search.TransporterInGx0([x], [x ^ G.6]) = x ^ G.6;
> end;;
gap> ForAll([1, 2, 3, 5, 15], n -> agrees(Random(G) ^ n));
true

# The two preimages of an element of order 23 have different orders, and those of
# one of order 46 differ only in their sign.
gap> repeat x := Random(G); until Order(x) = 46 and x ^ 23 = z;
gap> search.TransporterInGx0([x], [x * z]);
fail
gap> search.TransporterInGx0([beta, x ^ 0], [beta * z, z]);
fail

# Pairs that generate the Monster have one conjugating element.
gap> A := [M.1 * M.2, M.2];;
gap> RepresentativeAction(M, A, OnTuples(A, c), OnTuples) = c;
true
gap> RepresentativeAction(M, A, [A[1] ^ c, A[2] ^ (c * A[1])], OnPairs);
fail

# Repeated entries, identities and lengths
gap> A := [z, One(M), tau, z];;  B := OnTuples(A, c);;
gap> OnTuples(A, RepresentativeAction(M, A, B, OnTuples)) = B;
true
gap> List([B{[1, 2, 3, 3]}, B{[1 .. 3]}, [], B{[1, 1, 3, 4]}],
>         B -> RepresentativeAction(M, A, B, OnTuples));
[ fail, fail, fail, fail ]

# The elements of order 41 centralise only their powers, which z inverts.
gap> repeat x := z ^ Random(M); until Order(z * x) = 41;
gap> Size(Centralizer(M, Group(z, x)));
1

# A search that may not branch refuses.
gap> search.CentraliserInGx0([z ^ tau, tau] : branches := 1);
Error, Centralizer: no proof was found within the limits; see the options bran\
ches and samples
gap> Centralizer(M, Group(z, tau) : branches := 0);
Error, a search in the Monster: the option branches must be a positive small i\
nteger
