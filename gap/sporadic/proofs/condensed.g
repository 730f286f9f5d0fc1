# Brauer characters of factors of permutation modules too large to chop.
#
# Let e be the mean of a cyclic subgroup K of order prime to p. If V has the
# character phi, then Ve has as its dimension the mean of phi on K, and the
# trace of ege on it is the mean of phi on the p-regular parts of gK.

# [i, k] such that <phi> has the same value on the p-regular part of an element
# as on the k-th power of output i. Elements are lists of values in the
# witnesses, and <columns> is any of the labellings.
_Proofs@.PowerOfOutput := function(known, outputs, columns, phi, p, element)
  local order, regular, Element, families, power, exponents, k;
  order := Order(element[1]);
  regular := order / p ^ PValuation(order, p);
  Element := _Proofs@.PowerOf(r -> element[r],
                              ChineseRem([order / regular, regular], [0, 1]));
  families := _Proofs@.Candidates(known, Element, regular, known.families);
  if Length(Set(phi{families})) > 1 then
    families := [_Proofs@.Resolve(known, Element, families)];
  fi;
  power := _Sporadic@.PowersReaching(known.table, columns)[families[1]];
  k := 1;
  if not IsInt(phi[families[1]]) then
    exponents := _Proofs@.GaloisExponents(known.table, families[1]);
    k := exponents[_Proofs@.Match(known, Element(1), List(exponents,
      k -> outputs[power[1]][1] ^ (power[2] * k))).position];
  fi;
  return [power[1], power[2] * k];
end;

# The labellings that agree with the factors of dimension module.degree modulo
# module.prime, which the outer automorphism must fix unless known.small holds.
# <action> holds the outputs as permutations, the one of order module.order
# generates K, and module.cosets elements g are used.
_Proofs@.FittingCondensation :=
  function(known, outputs, action, module, labellings)
  local table, p, columns, irr, i, K, Mean, dimensions, wanted, words,
  factors, counts, cosets;
  table := known.table;
  p := module.prime;
  columns := labellings[1];
  irr := _Proofs@.BrauerCharacters(table, p);
  i := Position(known.orders{columns}, module.order);
  K := [1 .. module.order];
  Mean := {phi, powers, columns} -> Sum(powers,
    power -> phi[PowerMap(table, power[2], columns[power[1]])]) / module.order;
  dimensions := List(irr, phi -> Mean(phi, Cartesian([i], K), columns));
  wanted := PositionsProperty(irr, phi -> phi[1] = module.degree);
  words := List([1 .. module.cosets],
                n -> List([1 .. 4], m -> Random(1, Length(columns))));
  factors := ChopModule(CondensedModule(
    List(words, word -> Product(action{word})), [action[i]], GF(p)));

  # If the words generated too small an algebra, there could be more factors
  # than the permutation character has over GF(p).
  counts := List(_Sporadic@.PowersReaching(table, columns), power ->
    LargestMovedPoint(action) - NrMovedPoints(action[power[1]] ^ power[2]));
  counts := SolutionMat(irr, ListN(counts, irr[1], \*));
  Assert(0, Sum(factors, f -> f.multiplicity) = counts * ListN(irr, dimensions,
    {phi, dim} -> SignInt(dim) / LogInt(SizeOfFieldOfDefinition(phi, p), p)));
  factors := Filtered(factors,
                      f -> NrRows(f.generators[1]) = dimensions[wanted[1]]);
  Assert(0, Length(factors) = Number(counts{wanted}, IsPosInt));

  cosets := List(words,
    word -> List(K, k -> _Proofs@.PowerOfOutput(known, outputs,
    columns, irr[wanted[1]], p, ListN(TransposedMat(outputs{word}), outputs[i],
                                      {g, h} -> Product(g) * h ^ k))));
  irr := List(irr{wanted},
              phi -> List(phi, x -> FrobeniusCharacterValue(x, p)));
  return Filtered(labellings, columns -> ForAll(factors,
    f -> List(f.generators, TraceMat)
         in List(irr, phi -> List(cosets, gK -> Mean(phi, gK, columns)))));
end;

# The action on the images of the shortest orbit of a maximal subgroup with the
# given orbit <lengths>, which <g> generates with a conjugate of <t>.
_Proofs@.OnSubgroupOrbits := function(name, g, t, lengths)
  local G, orbits;
  G := SporadicGroup(name);
  repeat
    orbits := ShallowCopy(
      OrbitsPerms([g, t ^ PseudoRandom(G)], MovedPoints(G)));
    SortBy(orbits, Length);
  until List(orbits, Length) = lengths;
  return _Proofs@.ActionOnImages(_Sporadic@.Generators(name), Set(orbits[1]),
                                 infinity);
end;

# ON on the 122760 images of the line that a subgroup L3(7):2 fixes.
_Proofs@.ONanOnLines := function()
  local G, g, factors, pair;
  G := SporadicGroup("ON");
  g := _Groups@.RandomOfOrder(G, 19);
  repeat
    pair := [g, G.1 ^ PseudoRandom(G)];
    factors := List(ChopModule(pair), factor -> factor.generators);
  until List(factors, gens -> NrRows(gens[1])) = [1, 57, 96];
  return List(MonomialActionOnOrbit([G.1, G.2],
    Unpack(ModuleHomomorphisms(factors[1], pair)[1])[1]).generators,
    x -> x.permutation);
end;

_Proofs@.Condensations := function(name)
  local gens, Module, action;
  gens := _Sporadic@.Generators(name);
  Module := {action, prime, degree, order, cosets} -> rec(action := action,
    prime := prime, degree := degree, order := order, cosets := cosets);
  if name = "Fi22" then
    # The cosets of O7(3)
    action := _Proofs@.OnSubgroupOrbits(name, gens[2], gens[1], [351, 3159]);
    return [Module(action, 3, 4823, 20, 8)];
  elif name = "Fi23" then
    return [Module(gens, 3, 13122, 17, 8)];
  elif name = "ON" then
    return [Module(_Proofs@.ONanOnLines(), 31, 1869, 28, 3)];
  fi;
  return [];
end;
