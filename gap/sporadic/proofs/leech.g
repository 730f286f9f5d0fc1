# Standard generators of 2.Co1 on the Leech lattice, from M24 and Conway's
# isometry xi.

_Proofs@.RemakeLeech := function()
  local basis, gens, found;
  basis := LLLReducedBasis(_Lattices@.LeechBasis()).basis;
  gens := List(GeneratorsOfGroup(_Lattices@.M24()), g -> PermutationMat(g, 24));
  Add(gens, _Lattices@.Xi());
  gens := List(gens, g -> basis * g / basis);
  found := _Proofs@.FindPair("Co1", List(gens, g -> PackedMatrix(GF(2), g)));
  gens := ResultOfStraightLineProgram(found.program, gens);
  # The signs are those of the copy in the AtlasRep package.
  if Order(gens[2]) <> 3 then
    gens[2] := -gens[2];
  fi;
  if Order(_Groups@.WordValues("xy", gens, ["(xy)^3xy^2xy(xy^2)^2"])[1])
      <> 33 then
    gens[1] := -gens[1];
  fi;
  _Proofs@.StoreEntry("leech", "2.Co1", gens);
end;

_Proofs@.AddJob("leech", rec(("2.Co1") := _Proofs@.RemakeLeech));
