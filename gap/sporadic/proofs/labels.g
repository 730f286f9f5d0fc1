# Chooses between algebraically conjugate classes.
#
# A labelling gives each output of a class program a column. Start from all that
# fit the classes of cyclic subgroups, and keep those that agree with some
# modules and with the conjugacies between powers of the outputs. The true
# labelling stays. The labels are conventions that the library's tables define,
# so the tables are read here. A labelling is right for a table if it is the
# image of the true one under an automorphism of that table; a Brauer table may
# have fewer of these than the ordinary one.

# The labellings for which the module affords one of the library's Brauer
# characters. <cover> is the table of the group that acts, and <elements> are
# the outputs. A power of the values removes the choice of preimages.
_Proofs@.FittingModule := function(table, cover, elements, labellings)
  local p, m, section, values, characters;
  p := Characteristic(BaseDomain(elements[1]));
  m := Size(cover) / Size(table);
  section := [1 .. NrConjugacyClasses(table)];
  if m > 1 then
    section := List(section, c -> Position(GetFusionMap(cover, table), c));
  fi;
  values := ListN(elements, OrdersClassRepresentatives(table){labellings[1]},
    {g, order} -> List(Filtered(DivisorsInt(order), d -> order / d mod p <> 0),
                       d -> [d, BrauerCharacterValue(g ^ d) ^ m]));
  characters := List(_Proofs@.PossibleCharacters(cover, elements),
                     phi -> List(phi{section}, x -> x ^ m));
  return Filtered(labellings, columns -> ForAny(characters,
    phi -> ForAll([1 .. Length(columns)], i -> ForAll(values[i],
      pair -> phi[PowerMap(table, pair[1], columns[i])] = pair[2]))));
end;

# Keeps the labellings that know to which power of elements[j]^b the element
# elements[i]^a is conjugate, under an automorphism if need be.
_Proofs@.FittingConjugacy := function(known, elements, labellings, i, a, j, b)
  local table, outer, exponents, Fits, match;
  table := known.table;
  outer := _Proofs@.OuterPermutation(known.name);
  exponents := _Proofs@.GaloisExponents(table,
                                        PowerMap(table, b, labellings[1][j]));
  Fits := {columns, k, twist} -> PowerMap(table, a, columns[i]) ^ twist
                                 = PowerMap(table, b * k, columns[j]);
  if ForAny(exponents, k -> ForAny([(), outer],
      twist -> ForAll(labellings, columns -> Fits(columns, k, twist)))) then
    return labellings;
  fi;
  Info(InfoMonster, 2, "comparing powers of ",
       _Sporadic@.Labels(known.name){labellings[1]{[i, j]}});
  match := _Proofs@.Match(known, elements[i] ^ a,
                          List(exponents, k -> elements[j] ^ (b * k)));
  if not match.outer then
    outer := ();
  fi;
  return Filtered(labellings,
                  columns -> Fits(columns, exponents[match.position], outer));
end;

# The labellings that may be the true one, for a program whose outputs generate
# cyclic subgroups in the classes found.columns.
_Proofs@.Labellings := function(name, found)
  local Pr, known, table, symmetries, Outputs, outputs, labellings, Classes,
        elements, module, pair, c, a, b, i, j;
  Pr := _Proofs@;
  known := Pr.NewKnowledge(name);
  table := known.table;
  symmetries := AutomorphismsOfTable(table);
  Outputs := gens -> _Groups@.Results(_Groups@.ProgramOfProducts(2,
                                      found.products), gens, found.outputs);
  outputs := TransposedMat(List(known.witnesses, w -> Outputs(w.generators)));
  Perform([1 .. Length(outputs)], function(i)
    Pr.Learn(known, r -> outputs[i][r],
             [Pr.FirstColumn(table, found.columns[i])]);
  end);
  labellings := Union(Orbits(symmetries,
    Cartesian(List(found.columns, c -> ClassOrbit(table, c))), OnTuples));
  for module in Pr.BrauerModules(name) do
    labellings := Pr.FittingModule(table, table, Outputs(module), labellings);
  od;
  if name = "ON" then
    labellings := Pr.FittingModule(table, CharacterTable("3.ON"),
      Outputs(SporadicRepresentation("3.ON", 45, 7)), labellings);
  fi;
  Classes := {} -> Orbits(symmetries, labellings, OnTuples);
  elements := List(outputs, values -> values[1]);
  Assert(0, List(elements, g -> _Groups@.BoundedOrder(g, _Groups@.OrderLimit))
            = known.orders{found.columns});
  for pair in Combinations([1 .. Length(elements)], 2) do
    i := pair[1];
    j := pair[2];
    for a in Reversed(DivisorsInt(known.orders[found.columns[i]])) do
      c := known.Power(found.columns[i], a);
      b := known.orders[found.columns[j]] / known.orders[c];
      if IsInt(b) and Length(ClassOrbit(table, c)) > 1
          and known.Power(found.columns[j], b) in [c, known.Power(
            c ^ Pr.OuterPermutation(known.name), 1)]
            and Length(Classes()) > 1 then
        labellings := Pr.FittingConjugacy(known, elements, labellings, i,
                                          a, j, b);
      fi;
    od;
  od;
  for module in Pr.Condensations(name) do
    labellings := Pr.FittingCondensation(known, outputs, Outputs(
                                        module.action), module, labellings);
  od;
  return Union(labellings, OnTuplesTuples(labellings, Pr.UndecidedSwap(name)));
end;

# The entry of data/sporadic/classes.g, with the least of the <labellings>. A
# column is open for a table if another of them must differ there, whichever
# automorphism of that table is applied to it.
_Proofs@.ClassesEntry := function(name, found, labellings)
  local table, columns, powers, moves, Open, entry, modular, fusion, irr,
  Unfit, open, p;
  table := CharacterTable(name);
  columns := Minimum(labellings);
  powers := _Sporadic@.PowersReaching(table, columns);
  moves := List(labellings, other -> PermList(List(powers,
    power -> PowerMap(table, power[2], other[power[1]]))));
  Open := function(symmetries, seen)
    local Nearest;
    Nearest := coset -> Minimum(List(coset, function(move)
      move := Filtered(seen, c -> c / move <> c);
      return [Length(move), move];
    end))[2];
    return Set(Flat(List(
      Set(moves, move -> CanonicalRightCosetElement(symmetries, move ^ -1)),
      move -> Nearest(RightCoset(symmetries, move)))));
  end;
  entry := rec(products := found.products, outputs := found.outputs,
    columns := columns, openModulo := [],
    open := Open(AutomorphismsOfTable(table), [1 .. Length(powers)]));
  for p in Filtered(PrimeDivisors(Size(table)), p -> table mod p <> fail) do
    modular := table mod p;
    fusion := GetFusionMap(modular, table);
    irr := Set(Irr(modular), ValuesOfClassFunction);
    Unfit := function(move)
      move := ListPerm(Permutation(move, fusion), Length(fusion));
      return First(irr, phi -> not phi{move} in irr);
    end;
    open := Open(SubgroupProperty(AutomorphismsOfTable(table),
                                  a -> Unfit(a) = fail), fusion);
    if open <> [] then
      Add(entry.openModulo, rec(prime := p, columns := open,
        degree := Minimum(Difference(Set(moves, Unfit), [fail]))[1]));
    fi;
  od;
  return entry;
end;

_Proofs@.LabelledProgram := {name, found} ->
  _Proofs@.ClassesEntry(name, found, _Proofs@.Labellings(name, found));

# The entry for a program whose outputs need no comparison: the table
# automorphisms replace each by any algebraic conjugate and fix the others. The
# columns in each list of <ties> are known to change only together.
_Proofs@.FreelyLabelled := function(name, found, ties)
  local table, blocks, Conjugates, galois;
  table := CharacterTable(name);
  blocks := Concatenation(ties,
    List(Difference(found.columns, Flat(ties)), c -> [c]));
  Conjugates := block -> Set(PrimeResidues(Lcm(
    OrdersClassRepresentatives(table){block})),
    k -> List(block, c -> PowerMap(table, k, c)));
  galois := AutomorphismsOfTable(table);
  Assert(0, ForAll(blocks, block -> Conjugates(block) = Set(Orbit(Stabilizer(
    galois, Difference(found.columns, block), OnTuples), block, OnTuples))));
  return _Proofs@.ClassesEntry(name, found,
                               Orbit(galois, found.columns, OnTuples));
end;

_Proofs@.StoreProgram := function(name, entry)
  _Proofs@.StoreEntry("classes", name, entry);
  Info(InfoMonster, 1, name, ": ", Length(entry.products), " products for ",
       Length(entry.outputs), " outputs; open: ",
       _Sporadic@.Labels(name){entry.open},
       ", and modulo ", List(entry.openModulo, o -> [o.prime, o.degree]));
end;
