# The matrices of HN and HN.2 (five minutes, 2 GB).
#
# The action on the 1539000 involutions of class 2A has a constituent of
# dimension 3344, whose factors modulo 5 include 133.

_Proofs@.RemakeHarada := function()
  local Pr, gens, G;
  Pr := _Proofs@;
  gens := _Groups@.EnumerateCosets(_Sporadic@.Presentations().("HN.2"),
                                   2 * 10 ^ 7);
  gens := _Groups@.WordValues("xyzta", gens, ["xzt", "yat", "zy"]);
  gens := Pr.Factor(133, Pr.Constituent(gens, 9, 3344, 5));
  G := Group(Pr.WriteMatrices("HN.2", Pr.FindPair("HN.2", gens).generators));
  Pr.WriteMatrices("HN",
    Pr.FindPair("HN", List([1 .. 6], i -> PseudoRandom(G) ^ 2)).generators);
end;

_Proofs@.AddJob("harada", rec(HN := _Proofs@.RemakeHarada));
