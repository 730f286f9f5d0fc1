# The small modules, and the actions of M22 on 77 and of J2 on 280 points, from
# the stored permutations.

# The action on the images of the points that an element fixes.
_Proofs@.KeepOnFixedPoints := function(name, word)
  local gens;
  gens := _Sporadic@.Generators(name);
  _Proofs@.WritePermutations(name, _Proofs@.ActionOnImages(gens, Difference(
    MovedPoints(gens), MovedPoints(_Groups@.WordValues("xy", gens, [word]))),
      infinity));
end;

# The points that are adjacent to <point> in a rank 3 graph.
_Proofs@.Neighbours := function(orbitals, point)
  local all;
  all := [1 .. Length(orbitals.suborbit)];
  return Positions(orbitals.suborbit{orbitals.Towards(all, point)}, 2);
end;

# Fi22 acts on the 142155 maximal sets of commuting transpositions.
_Proofs@.Fi22OnBases := function()
  local orbitals, base, common;
  orbitals := _Proofs@.Orbitals(_Sporadic@.Generators("Fi22"), 3);
  base := [];
  common := [1 .. 3510];
  while common <> [] do
    Add(base, common[1]);
    common := Intersection(common, _Proofs@.Neighbours(orbitals, common[1]));
  od;
  return _Proofs@.ActionOnImages(_Sporadic@.Generators("Fi22"), base, infinity);
end;

# The centraliser 2.Fi22 of a transposition in Fi23 splits 253 into 77 and 176.
# The signs give y the order 13, and xy the order 11.
_Proofs@.DoubleFi22 := function()
  local G, g, factors, Part, gens;
  G := Group(SporadicRepresentation("Fi23", 253, 3));
  g := _Groups@.RandomOfOrder(G, 26);
  factors := ChopModule(GeneratorsOfGroup(BrayCentralizer(G, g ^ 13)));
  Part := dim -> First(factors, f -> NrRows(f.generators[1]) = dim).generators;
  gens := ResultOfStraightLineProgram(
    SporadicStandardGenerators("Fi22", Part(77)).program, Part(176));
  gens[2] := gens[2] ^ 14;
  gens[1] := gens[1] * (gens[1] * gens[2]) ^ 11;
  _Proofs@.WriteMatrices("2.Fi22", gens);
end;

# M22 acts on the 77 hexads: an involution fixes one.
# J2 acts on 280 sets: an element of class 3A fixes ten points.
_Proofs@.AddJob("modules", rec(
  M22 := function()
    _Proofs@.KeepOnFixedPoints("M22", "x");
  end,
  J2 := function()
    _Proofs@.KeepOnFixedPoints("J2", "(xyxy^2)^4");
    _Proofs@.WriteMatrices("J2", _Proofs@.Factor(14, ModuleExteriorSquare(
      _Proofs@.WriteMatrices("J2", _Proofs@.PermutationFactor("J2", 6, 2)))));
  end,
  HS := {} ->
  _Proofs@.WriteMatrices("HS", _Proofs@.Factor(133, ModuleTensorProduct(
    _Proofs@.PermutationFactor("HS", 21, 5),
    _Proofs@.PermutationFactor("HS", 55, 5)))),
  Co3 := {} -> _Proofs@.WriteMatrices("Co3",
  _Proofs@.PermutationFactor("Co3", 22, 2)), Fi22 := function()
    _Proofs@.WriteMatrices("Fi22", _Proofs@.Factor(77,
      _Proofs@.Constituent(_Sporadic@.Generators("Fi22"), 3, 429, 3)));
    _Proofs@.WriteMatrices("Fi22", _Proofs@.Factor(78,
      _Proofs@.Constituent(_Proofs@.Fi22OnBases(), 8, 78, 5)));
  end,
  ("Fi22.2") := {} -> _Proofs@.WriteMatrices("Fi22.2",
    _Proofs@.Factor(77, _Proofs@.Constituent(_Sporadic@.Generators("Fi22.2"), 3,
  429, 3))), ("2.Fi22") := _Proofs@.DoubleFi22,
  Fi23 := {} -> _Proofs@.WriteMatrices("Fi23",
    _Proofs@.Factor(253, _Proofs@.Constituent(_Sporadic@.Generators("Fi23"), 3,
                                              782, 3)))));
