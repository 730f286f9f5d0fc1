# What the tests of the sporadic groups share.

_MonsterTests.Sporadic := rec();

# The groups that act on at most 2300 points.
_MonsterTests.Sporadic.small := ["M11", "M12", "M22", "M23", "M24", "J1", "J2",
  "Co3", "Co2", "HS", "Suz", "McL", "He", "M12.2", "M22.2", "J2.2", "HS.2",
  "Suz.2", "McL.2", "He.2"];

_MonsterTests.Sporadic.Gens := name -> GeneratorsOfGroup(SporadicGroup(name));

# Standard generators from the ATLAS of Group Representations, and for Th from
# the C MeatAxe.
_MonsterTests.Sporadic.atlas := rec(Co1 := "Co1G1-f2r24B0",
  HN := "HNG1-f5r133B0", J1 := "J1G1-f11r7B0", J4 := "J4G1-f2r112B0",
  Ly := "LyG1-f5r111B0", ON := "ONG1-f3r154B0", Ru := "RuG1-f2r28B0",
  Th := "Th-f3r248");

_MonsterTests.Sporadic.AtlasGens := name -> List([".m1", ".m2"],
  ending -> ReadMeatAxeFile(_MonsterTests.Data(Concatenation(
    "atlas/", _MonsterTests.Sporadic.atlas.(name), ending))));

# Whether the numbers of fixed points are the character of a maximal subgroup's
# cosets, or for M12.2 any permutation character.
_MonsterTests.Sporadic.IsPermutationCharacter := function(table, elements)
  local degree, values, max;
  degree := LargestMovedPoint(elements);
  values := List(elements, g -> degree - NrMovedPoints(g));
  if degree < 100 then
    return values in List(PermChars(table, rec(torso := [degree])),
                          ValuesOfClassFunction);
  fi;
  max := First(Maxes(table),
               m -> degree * Size(CharacterTable(m)) = Size(table));
  return values in Orbit(AutomorphismsOfTable(table), ValuesOfClassFunction(
    TrivialCharacter(CharacterTable(max)) ^ table), Permuted);
end;

# Whether the matrices afford an irreducible Brauer character of the library;
# where that has no table, whether the traces reduce an ordinary character.
_MonsterTests.Sporadic.IsBrauerCharacter := function(table, elements)
  local p, modular, odd;
  p := Characteristic(BaseDomain(elements[1]));
  modular := table mod p;
  if modular = fail and Identifier(table) = "Co1" and p = 2 then
    # The 24-dimensional character of 2.Co1, on the preimages of odd order
    table := CharacterTable("2.Co1");
    odd := PositionsProperty(OrdersClassRepresentatives(table), IsOddInt);
    return Irr(table)[102]{odd} = List(elements{GetFusionMap(table,
      CharacterTable("Co1")){odd}}, BrauerCharacterValue);
  elif modular = fail then
    return ForAny(Irr(table), chi -> chi[1] = NrRows(elements[1])
      and List(elements, TraceMat) = List(ValuesOfClassFunction(chi),
        x -> FrobeniusCharacterValue(x, p)));
  fi;
  return List(elements{GetFusionMap(modular, table)}, BrauerCharacterValue)
    in List(Irr(modular), ValuesOfClassFunction);
end;

# The dimensions of the composition factors of the <modules>, and of tensor
# products of factors up to dimension <limit>, that were tried and that have no
# row in the library's Brauer table. Above dimension 500 only those are tried
# that may have irrational values.
_MonsterTests.Sporadic.Misfits := function(name, p, modules, limit)
  local table, Dim, seen, result, module, factor, other;
  table := CharacterTable(name);
  Dim := gens -> NrRows(gens[1]);
  modules := ShallowCopy(modules);
  seen := [];
  result := rec(misfits := [], tried := []);
  for module in modules do
    for factor in List(ChopModule(module), f -> f.generators) do
      if Dim(factor) = 1 or ForAny(seen, gens -> Dim(gens) = Dim(factor)
          and BaseDomain(gens[1]) = BaseDomain(factor[1])
          and ModuleIsomorphism(gens, factor) <> fail) then
        continue;
      fi;
      for other in seen do
        if Dim(other) * Dim(factor) <= limit
            and BaseDomain(other[1]) = BaseDomain(factor[1]) then
          Add(modules, ModuleTensorProduct(other, factor));
        fi;
      od;
      if Binomial(Dim(factor), 2) <= limit then
        Append(modules,
               [ModuleSymmetricSquare(factor), ModuleExteriorSquare(factor)]);
      fi;
      Add(seen, factor);
      factor := ModuleOverSplittingField(factor);
      if Dim(factor) > 500 and ForAll(Irr(table mod p),
          phi -> phi[1] <> Dim(factor) or ForAll(phi, IsInt)) then
        continue;
      fi;
      AddSet(result.tried, Dim(factor));
      if not _MonsterTests.Sporadic.IsBrauerCharacter(table,
          SporadicClassRepresentatives(name, factor)) then
        AddSet(result.misfits, Dim(factor));
      fi;
    od;
  od;
  return result;
end;

# The modules in characteristic <p> up to dimension <limit> that the package
# offers for the group: on its points, from SporadicRepresentation, and for a
# cover those factors of the product with the dual on which the centre is
# trivial.
_MonsterTests.Sporadic.Modules := function(name, p, limit)
  local modules, gens, entry, fields, q;
  modules := [];
  if IsBound(_Sporadic@Monster.Degrees.(name))
      and _Sporadic@Monster.Degrees.(name) <= limit then
    Add(modules, ModuleOfPermutations(SporadicGroup(name), GF(p)));
  fi;
  for entry in Filtered(SporadicRepresentations(), e -> e.dimension <= limit) do
    fields := entry.fields;
    if IsString(fields) then
      fields := Filtered([p], q -> q > 2 or fields = "prime");
    fi;
    for q in Filtered(fields, q -> q mod p = 0) do
      if entry.name = name then
        Add(modules, SporadicRepresentation(name, entry.dimension, q));
      elif entry.name{[2 .. Length(entry.name)]} = Concatenation(".", name)
          and entry.dimension ^ 2 <= limit then
        gens := SporadicRepresentation(entry.name, entry.dimension, q);
        gens := ChopModule(ModuleTensorProduct(gens, ModuleDual(gens)));
        Append(modules, Filtered(List(gens, factor -> factor.generators),
          pair -> IsSporadicStandardGenerators(name, pair)));
      fi;
    od;
  od;
  return modules;
end;

# The checks against the library's table that a list of representatives fails.
_MonsterTests.Sporadic.Faults := function(name, gens)
  local table, elements, columns, faults;
  table := CharacterTable(name);
  elements := SporadicClassRepresentatives(name, gens);
  columns := [1 .. Length(elements)];
  faults := [];
  if List(elements, Order) <> OrdersClassRepresentatives(table) then
    Add(faults, "orders");
  fi;
  if not ForAll(columns, c -> ForAll(PrimeDivisors(Order(elements[c])),
      p -> PowerMap(table, p, c)
           in SporadicClassPositions(name, gens, elements[c] ^ p))) then
    Add(faults, "power maps");
  fi;
  if IsPerm(gens[1]) then
    if not _MonsterTests.Sporadic.IsPermutationCharacter(table, elements) then
      Add(faults, "fixed points");
    fi;
  elif not name in ["J4", "Ly"]
      and not _MonsterTests.Sporadic.IsBrauerCharacter(table, elements) then
    Add(faults, "character");
  fi;
  return faults;
end;

# Whether GAP finds the table's centraliser orders and power maps, and no two
# representatives conjugate.
_MonsterTests.Sporadic.IsProvedByGAP := function(name)
  local G, table, elements, centralisers, columns;
  G := SporadicGroup(name);
  table := CharacterTable(name);
  elements := SporadicClassRepresentatives(name, G);
  centralisers := List(elements, g -> Size(Centralizer(G, g)));
  columns := [1 .. Length(elements)];
  return centralisers = SizesCentralizers(table)
    and ForAll(columns, c -> ForAll(PrimeDivisors(Order(elements[c])),
      p -> IsConjugate(G, elements[c] ^ p, elements[PowerMap(table, p, c)])))
    and not ForAny(Combinations(columns, 2),
      pair -> centralisers[pair[1]] = centralisers[pair[2]]
        and IsConjugate(G, elements[pair[1]], elements[pair[2]]));
end;

# Generators of the same group that hide the standard ones.
_MonsterTests.Sporadic.Scrambled := function(gens)
  local i, step;
  gens := [gens[1], gens[2], gens[1] * gens[2]];
  for step in [1 .. 20] do
    i := Shuffle([1, 2, 3]);
    gens[i[1]] := gens[i[1]] * gens[i[2]];
  od;
  return gens;
end;

# Whether the search finds standard generators, with their program.
_MonsterTests.Sporadic.FindsGenerators := function(name, gens)
  local found;
  gens := _MonsterTests.Sporadic.Scrambled(gens);
  found := SporadicStandardGenerators(name, gens);
  return ResultOfStraightLineProgram(found.program, gens) = found.generators
    and IsSporadicStandardGenerators(name, found.generators);
end;
