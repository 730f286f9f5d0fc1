# The representations that tell the classes of cyclic subgroups apart.
#
# A witness has generators and Invariant(g, order). If its character is known it
# also has Key(invariant, order), and in <keys> a list with the key of each
# column, for each character that it may afford.

_Proofs@.FromTable := {table, Value} -> List([1 .. NrConjugacyClasses(table)],
  c -> Value(c, OrdersClassRepresentatives(table)[c]));

_Proofs@.OnPowers := {table, values} -> _Proofs@.FromTable(table,
  {c, order} -> List(DivisorsInt(order), d -> values[PowerMap(table, d, c)]));

_Proofs@.PermutationWitness := function(table, gens)
  local degree, characters;
  degree := LargestMovedPoint(gens);
  if degree < 100 then
    characters := PermChars(table, rec(torso := [degree]));
  else
    characters := [TrivialCharacter(CharacterTable(First(Maxes(table),
      max -> degree * Size(CharacterTable(max)) = Size(table)))) ^ table];
  fi;
  # Between characters that a table automorphism exchanges, the choice is free.
  characters := Set(characters, pi -> Maximum(Orbit(AutomorphismsOfTable(table),
    ValuesOfClassFunction(pi), Permuted)));
  return rec(generators := gens,
    Invariant := {g, order} -> CycleStructurePerm(g),
    Key := {cycles, order} -> List(DivisorsInt(order), d -> degree - Sum(
      Filtered(PositionsBound(cycles), i -> d mod (i + 1) <> 0),
      i -> (i + 1) * cycles[i])),
    keys := List(characters, pi -> _Proofs@.OnPowers(table, pi)));
end;

# The Brauer characters, as lists with zeros on the singular classes. Without a
# Brauer table in the library they are the ordinary characters.
_Proofs@.BrauerCharacters := function(table, p)
  if table mod p = fail then
    return List(Irr(table), ValuesOfClassFunction);
  fi;
  return List(Irr(table mod p), function(phi)
    local values;
    values := ListWithIdenticalEntries(NrConjugacyClasses(table), 0);
    values{GetFusionMap(table mod p, table)} := ValuesOfClassFunction(phi);
    return values;
  end);
end;

# Those that an irreducible module may afford. Where they are ordinary, the
# module is known to reduce one.
_Proofs@.PossibleCharacters := {table, gens} -> Filtered(
  _Proofs@.BrauerCharacters(table, Characteristic(BaseDomain(gens[1]))),
  phi -> phi[1] = NrRows(gens[1]));

_Proofs@.MatrixWitness := function(table, gens)
  local p, FixedDimensions;
  p := Characteristic(BaseDomain(gens[1]));
  FixedDimensions := phi -> _Proofs@.FromTable(table, function(c, order)
    local singular;
    singular := p ^ PValuation(order, p);
    return List(DivisorsInt(order / singular), d -> Average(List(
      [1 .. order / singular / d],
      k -> phi[PowerMap(table, singular * d * k, c)])));
  end);
  return rec(generators := gens, Invariant := _Sporadic@.NullityProfile,
    Key := {profile, order} -> List(profile, Last),
    keys := Set(_Proofs@.PossibleCharacters(table, gens), FixedDimensions));
end;

# The characters 276 and 299 of Co1, from the traces on the Leech lattice.
_Proofs@.LeechWitness := function(table)
  local Values;
  Values := function(g)
    local traces;
    traces := List([g, g ^ 2], h -> IntFFESymm(TraceMat(h)));
    return [(traces[1] ^ 2 - traces[2]) / 2,
      (traces[1] ^ 2 + traces[2]) / 2 - 1];
  end;
  return rec(generators := SporadicRepresentation("2.Co1", 24, 53),
    Invariant := {g, order} -> List(DivisorsInt(order), d -> Values(g ^ d)),
    Key := {values, order} -> values,
    keys := [_Proofs@.OnPowers(table, TransposedMat(
      List(Irr(table){[2, 3]}, ValuesOfClassFunction)))]);
end;

# Whether an element of G.2 is outer.
_Proofs@.SignWitness := function(name, table)
  local sign;
  sign := ValuesOfClassFunction(LinearCharacters(table)[2]);
  return rec(generators := List(_Sporadic@.Standard.(name)[1],
    label -> sign[_Sporadic@.Columns(name, label)[1]]),
             Invariant := {g, order} -> g, Key := {g, order} -> g,
             keys := [sign]);
end;

# It is blind to the pairs that an outer automorphism exchanges.
_Proofs@.OrbitalWitness := function(name, gens)
  local orbitals;
  orbitals := _Proofs@.Orbitals(gens, 3);
  return rec(generators := gens, keys := [],
             blind := Cycles(_Proofs@.OuterPermutation(name),
                             MovedPoints(_Proofs@.OuterPermutation(name))),
             Invariant := {g, order} -> _Proofs@.OrbitalProfile(orbitals, g));
end;

# Dimensions and fields of the modules that the first representation needs
# beside it.
_Proofs@.FurtherModules := rec(Co3 := [[22, 2]], Fi22 := [[77, 3]],
  ("Fi22.2") := [[77, 3]], Fi23 := [[253, 3]]);

_Proofs@.Witnesses := function(name)
  local Pr, table, gens, witnesses;
  Pr := _Proofs@;
  table := CharacterTable(name);
  gens := _Sporadic@.Generators(name);
  if IsPerm(gens[1]) then
    witnesses := [Pr.PermutationWitness(table, gens)];
  else
    witnesses := [Pr.MatrixWitness(table, gens)];
  fi;
  if Pr.SimpleName(name) <> name then
    Add(witnesses, Pr.SignWitness(name, table));
  fi;
  if IsBound(Pr.FurtherModules.(name)) then
    Append(witnesses, List(Pr.FurtherModules.(name), m ->
      Pr.MatrixWitness(table, SporadicRepresentation(name, m[1], m[2]))));
  fi;
  if name = "Co1" then
    Add(witnesses, Pr.LeechWitness(table));
  elif name in ["Fi23", "Fi24'", "Fi24"] then
    Add(witnesses, Pr.OrbitalWitness(name, gens));
  fi;
  return witnesses;
end;
