# Modules that tie the irrational classes to the Brauer tables: for each table
# automorphism that some Brauer table lacks, a small module whose character it
# takes out of that table. The decomposition matrices show where each occurs.

# A composition factor of the given dimension, over its splitting field.
_Proofs@.Factor := function(dim, module)
  local factors;
  factors := List(ChopModule(module), factor -> factor.generators);
  if not ForAny(factors, gens -> NrRows(gens[1]) = dim) then
    factors := List(Filtered(factors, gens -> NrRows(gens[1]) mod dim = 0),
      gens -> ChopModule(ModuleOverSplittingField(gens))[1].generators);
  fi;
  return First(factors, gens -> NrRows(gens[1]) = dim);
end;

_Proofs@.PermutationFactor := {name, dim, q} -> _Proofs@.Factor(dim,
  ModuleOfPermutations(_Sporadic@.Generators(name), GF(q)));

# The action on the conjugates of a cyclic subgroup with a maximal normaliser,
# which is then the stabiliser of the partition into cycles.
_Proofs@.OnCyclicSubgroups := function(name, order, centraliser)
  local G, g, partitions;
  G := SporadicGroup(name);
  repeat
    g := PseudoRandom(G);
    g := g ^ (Order(g) / Gcd(Order(g), order));
  until Order(g) = order and Size(Centralizer(G, g)) = centraliser;
  partitions := Set(Orbit(G, Set(Cycles(g, MovedPoints(G)), Set), OnSetsSets));
  return List(GeneratorsOfGroup(G), x -> PermList(List(partitions,
    partition -> PositionSorted(partitions, OnSetsSets(partition, x)))));
end;

# The first module ties 7A to 15A, and the second 7A to 9A.
_Proofs@.McLaughlinModules := function()
  local gens;
  gens := _Proofs@.OnCyclicSubgroups("McL", 3, 29160);
  return [_Proofs@.Factor(2124, ModuleOfPermutations(gens, GF(2))),
          _Proofs@.Factor(1200, _Proofs@.Constituent(gens, 5, 5544, 5))];
end;

# A factor of the module that is induced from a faithful character of the cyclic
# commutator quotient of a point stabiliser.
_Proofs@.InducedFactor := function(name, dim, q)
  local quotient, powers;
  quotient := MaximalAbelianQuotient(Stabilizer(SporadicGroup(name), 1));
  powers := MinimalGeneratingSet(Image(quotient))[1];
  powers := List([1 .. Order(powers)], k -> powers ^ k);
  return _Proofs@.Factor(dim,
    MonomialMatrices(InducedActionOnOrbit(_Sporadic@.Generators(name),
    1, OnPoints, h -> Z(q) ^ ((q - 1) / Length(powers)
                              * Position(powers, h ^ quotient))).generators,
    GF(q)));
end;

# The module of dimension 406 over GF(7) for ON.2. An isomorphism between two
# standard pairs of ON is an element of ON.2 times a scalar, whose cube is 1 or
# -1.
_Proofs@.OuterONanModule := function()
  local gens, x;
  gens := SporadicRepresentation("3.ON", 45, 7);
  gens := _Proofs@.Factor(406, ModuleTensorProduct(gens, ModuleDual(gens)));
  repeat
    x := ModuleIsomorphism(gens,
                           SporadicStandardGenerators("ON", gens).generators);
  until _Proofs@.IsOuter("ON", gens, x);
  return SporadicStandardGenerators("ON.2",
    Concatenation(gens, [x ^ 3])).generators;
end;

_Proofs@.BrauerModules := function(name)
  local Pr, Part, makers;
  Pr := _Proofs@;
  Part := {dim, q} -> Pr.PermutationFactor(name, dim, q);
  makers := rec(
    M11 := {} -> [Pr.Factor(5, ModuleSymmetricSquare(Part(10, 3)))],
    M23 := {} -> [Part(11, 2), Pr.Factor(104,
    ModuleSymmetricSquare(Part(22, 3)))], M24 := {} -> [Part(11, 2)],
    J1 := {} -> [Part(7, 11)],
    J2 := {} -> List([6, 14], dim -> SporadicRepresentation(name, dim, 4)),
    J3 := {} -> [Pr.Factor(110,
      Pr.Constituent(_Sporadic@.Generators(name), 8, 324, 19))],
    HS := {} -> [Pr.Factor(49, ModuleSymmetricSquare(Part(22, 3)))],
    ON := {} -> [SporadicRepresentation(name, 154, 3)],
    He := {} -> [Part(51, 2), Pr.InducedFactor(name, 104, 5)],
    Ru := {} -> [Pr.InducedFactor(name, 133, 5)],
    Suz := {} -> [Part(110, 2)],
    Co3 := {} -> [Part(126, 3)],
    Co2 := {} -> [Part(748, 2)],
    Fi23 := {} -> [SporadicRepresentation(name, 253, 3)],
    HN := {} -> [Pr.Factor(2650,
      ModuleExteriorSquare(SporadicRepresentation(name, 132, 4))),
      SporadicRepresentation(name, 132, 4)],
    McL := Pr.McLaughlinModules,
    ("HS.2") := {} -> [Pr.Factor(896,
      Pr.Constituent(Pr.OnCyclicSubgroups(name, 5, 1000), 15, 1750,
    11))], ("M12.2") := {} -> [Pr.Factor(16, ModuleExteriorSquare(
      Pr.Factor(53, ModuleSymmetricSquare(Part(22, 11)))))],
    ("J2.2") := {} -> [Part(14, 5)],
    ("He.2") := {} -> [Part(50, 7), Pr.InducedFactor(name, 104, 5)],
    ("McL.2") := {} -> [Part(104, 3), Pr.Factor(560,
      ModuleTensorProduct(Part(21, 5), ModuleExteriorSquare(Part(21, 5))))],
    ("Suz.2") := {} -> [Pr.Factor(64,
      ModuleExteriorSquare(SporadicRepresentation("2.Suz.2", 12, 3)))],
    ("ON.2") := {} -> [SporadicRepresentation(name, 154, 9),
                       Pr.OuterONanModule()],
    ("HN.2") := {} -> [SporadicRepresentation(name, 133, 5)],
    ("J3.2") := {} ->
      [Pr.Factor(110, Pr.Constituent(_Sporadic@.Generators(name), 7,
                                     324, 19))]);
  if IsBound(makers.(name)) then
    return makers.(name)();
  fi;
  return [];
end;
