# The representations that tell the classes of cyclic subgroups apart.
#
# A witness has generators and Invariant(g, order). If its character is known it
# also has Key(invariant, order), and in <keys> a list with the key of each
# column, for each character that it may afford.

FromTable := {table, Value} -> List([1 .. NrConjugacyClasses(table)],
  c -> Value(c, OrdersClassRepresentatives(table)[c]));

OnPowers := {table, values} -> FromTable(table,
  {c, order} -> List(DivisorsInt(order), d -> values[PowerMap(table, d, c)]));

PermutationWitness := function(table, gens)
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
    keys := List(characters, pi -> OnPowers(table, pi)));
end;

# The Brauer characters, as lists with zeros on the singular classes. Without a
# Brauer table in the library they are the ordinary characters.
S.BrauerCharacters := function(table, p)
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
PossibleCharacters := {table, gens} -> Filtered(
  S.BrauerCharacters(table, Characteristic(BaseDomain(gens[1]))),
  phi -> phi[1] = NrRows(gens[1]));

MatrixWitness := function(table, gens)
  local p, FixedDimensions;
  p := Characteristic(BaseDomain(gens[1]));
  FixedDimensions := phi -> FromTable(table, function(c, order)
    local singular;
    singular := p ^ PValuation(order, p);
    return List(DivisorsInt(order / singular), d -> Average(List(
      [1 .. order / singular / d],
      k -> phi[PowerMap(table, singular * d * k, c)])));
  end);
  return rec(generators := gens, Invariant := S.NullityProfile,
    Key := {profile, order} -> List(profile, Last),
    keys := Set(PossibleCharacters(table, gens), FixedDimensions));
end;

# The characters 276 and 299 of Co1, from the traces on the Leech lattice.
LeechWitness := function(table)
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
    keys := [OnPowers(table, TransposedMat(
      List(Irr(table){[2, 3]}, ValuesOfClassFunction)))]);
end;

# Whether an element of G.2 is outer.
SignWitness := function(name, table)
  local sign;
  sign := ValuesOfClassFunction(LinearCharacters(table)[2]);
  return rec(generators := List(S.Standard.(name)[1],
                                label -> sign[S.Columns(name, label)[1]]),
             Invariant := {g, order} -> g, Key := {g, order} -> g,
             keys := [sign]);
end;

# It is blind to the pairs that an outer automorphism exchanges.
OrbitalWitness := function(name, gens)
  local orbitals;
  orbitals := Orbitals(gens, 3);
  return rec(generators := gens, keys := [],
             blind := Cycles(OuterPermutation(name),
                             MovedPoints(OuterPermutation(name))),
             Invariant := {g, order} -> OrbitalProfile(orbitals, g));
end;

# Dimensions and fields of the modules that the first representation needs
# beside it.
FurtherModules := rec(Co3 := [[22, 2]], Fi22 := [[77, 3]],
  ("Fi22.2") := [[77, 3]], Fi23 := [[253, 3]]);

Witnesses := function(name)
  local table, gens, witnesses;
  table := CharacterTable(name);
  gens := S.Generators(name);
  if IsPerm(gens[1]) then
    witnesses := [PermutationWitness(table, gens)];
  else
    witnesses := [MatrixWitness(table, gens)];
  fi;
  if SimpleName(name) <> name then
    Add(witnesses, SignWitness(name, table));
  fi;
  if IsBound(FurtherModules.(name)) then
    Append(witnesses, List(FurtherModules.(name),
      m -> MatrixWitness(table, SporadicRepresentation(name, m[1], m[2]))));
  fi;
  if name = "Co1" then
    Add(witnesses, LeechWitness(table));
  elif name in ["Fi23", "Fi24'", "Fi24"] then
    Add(witnesses, OrbitalWitness(name, gens));
  fi;
  return witnesses;
end;
