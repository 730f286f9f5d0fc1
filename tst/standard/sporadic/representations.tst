gap> START_TEST("representations.tst");
gap> S := _Sporadic@Monster;; before := Length(S.Offers);;
gap> S.Offer("Sym2", 2, [2, 4], q -> [[[0, 1], [1, 0]] * Z(q) ^ 0]);
gap> S.Offer("Sym2", 1, "odd", q -> [[[-One(GF(q))]]]);
gap> SporadicRepresentations("sym 2");
[ rec( dimension := 1, fields := "odd", name := "Sym2" ), 
  rec( dimension := 2, fields := [ 2, 4 ], name := "Sym2" ) ]
gap> IsSubset(SporadicRepresentations(), last);
true
gap> SporadicRepresentation("Sym2", 1, 9);
Error, SporadicRepresentation: <dim> is 1 and <q> is 9, but the dimensions on offer for Sym2 are 1 (q is an odd prime), 2 (q is 2 or 4)
gap> SporadicRepresentation("Sym2", 2, GF(2));
Error, SporadicRepresentation: <dim> and <q> must be positive integers
gap> SporadicRepresentation("Sym3", 2, 2);
Error, SporadicRepresentation: <name> is "Sym3", which has no entry in SporadicRepresentations()
gap> SporadicRepresentations(2);
Error, SporadicRepresentations: <name> must be a string
gap> S.Offers := S.Offers{[1 .. before]};;
gap> STOP_TEST("representations.tst", 0);
