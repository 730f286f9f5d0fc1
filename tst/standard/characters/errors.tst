#@local H, one, mats, tbl, x
gap> START_TEST("errors.tst");
gap> H := Group((1, 2, 3), (1, 2));;
gap> one := Z(3) ^ 0;;
gap> mats := [[[1, 1], [0, 1]], [[1, 0], [0, 2]]] * one;;
gap> AffineCharacterTable(3, mats);
Error, AffineCharacterTable: <H> must be a group
gap> AffineCharacterTable(H, [[[1]], [[1]]]);
Error, AffineCharacterTable: <mats> must be a non-empty list of square matrice\
s over a finite field
gap> AffineCharacterTable(H, mats{[1]});
Error, AffineCharacterTable: <mats> has length 1, but <H> has 2 generators
gap> AffineCharacterTable(H, Reversed(mats));
Error, AffineCharacterTable: <mats> do not define a homomorphism on the genera\
tors of <H>
gap> AffineCharacterTable(Group(()), mats{[1]});
Error, AffineCharacterTable: <mats> do not define a homomorphism on the genera\
tors of <H>
gap> AffineCharacterTable(H, [mats[1], [[one]]]);
Error, AffineCharacterTable: <mats>[
2] differs from <mats>[1] in its dimension or characteristic
gap> AffineCharacterTable(H, [mats[1], 0 * mats[1]]);
Error, AffineCharacterTable: <mats>[2] is not invertible
gap> AffineCharacterTable(H, [mats[1], Z(9) * mats[1]]);
Error, AffineCharacterTable: <mats>[
2] is not over the prime field; BlownUpMat rewrites it
gap> AffineCharacterTable(FreeGroup(2), mats);
Error, AffineCharacterTable: <H> must be finite
gap> AffineCharacterTable(H, mats, rec(form := 1));
Error, AffineCharacterTable: <options> has the component form, but the options\
 are library, name, tables
gap> AffineCharacterTable(H, mats, rec(name := "a\"b"));
Error, AffineCharacterTable: <options>.name must be a non-empty string without\
 quotes, backslashes or line ends

# Limits.
gap> AffineCharacterTable(Group(()), [IdentityMat(27, GF(2))]);
Error, AffineCharacterTable: <mats> act on 2^
27 vectors, but the limits are 2^26 vectors and p < 2^16
gap> AffineCharacterTable(Group(()), [IdentityMat(26, GF(2))]);
Error, Monster: the group or one of its inertia groups has more than 
2000 classes, which is the limit
gap> AffineCharacterTable(CyclicGroup(IsPermGroup, 65520), [[[Z(65521)]]]);
Error, Monster: the group or one of its inertia groups has more than 
2000 classes, which is the limit

# Forms.
gap> ExtraspecialCharacterTable(Group(()), [IdentityMat(2, GF(2))]);
Error, ExtraspecialCharacterTable: <mats> must have odd characteristic and eve\
n dimension, not 2 and 2
gap> ExtraspecialCharacterTable(Group((1, 2)),
>                               [DiagonalMat([1, 1, 1, 2] * one)]);
Error, ExtraspecialCharacterTable: found no symplectic form that <mats> preser\
ve up to scalars
gap> ExtraspecialCharacterTable(H, mats, rec(form := IdentityMat(2, GF(3))));
Error, ExtraspecialCharacterTable: <options>.form must be an invertible altern\
ating matrix of the dimension and field of <mats>
gap> ExtraspecialCharacterTable(Group((1, 2)), [DiagonalMat([1, 1, 1, 2] * one)],
>      rec(form := InvariantBilinearForm(Sp(4, 3)).matrix));
Error, ExtraspecialCharacterTable: <mats>[
1] does not preserve <options>.form up to a scalar

# Elements.
gap> tbl := AffineCharacterTable(H, mats);;
gap> ExtensionElement(tbl, (1, 4), [0, 0]);
Error, ExtensionElement: <h> is not an element of the complement
gap> ExtensionElement(tbl, (), [0]);
Error, ExtensionElement: <v> must be a vector of length 2 over GF(3)
gap> ExtensionElement(tbl, (), [0, 0], 1);
Error, ExtensionElement: <z> is only for extraspecial extensions
gap> x := ExtensionElement(tbl, (1, 2), [1, 0]);;
gap> ExtensionClassPosition(tbl, DirectProductElement([(), x[2]]));
Error, ExtensionClassPosition: <x> is not an element of the group of <tbl>
gap> ExtensionClassPosition(tbl, x[2]);
Error, ExtensionClassPosition: <x> is not an element of the group of <tbl>
gap> ExtensionClassRepresentatives(CharacterTable("A5"));
Error, ExtensionClassRepresentatives: <tbl> must be a table with explicit elem\
ents, such as AffineCharacterTable returns

#
gap> STOP_TEST("errors.tst");
