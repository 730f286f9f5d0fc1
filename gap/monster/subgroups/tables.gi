# Character tables of groups of Monster elements.

_Subgroups@.IsTable := NewFilter("IsTableOfMonsterElements");

# GAP would find element orders and power maps with Monster elements, where the
# permutation group gives them far sooner.
InstallMethod(OrdinaryCharacterTable, "for a group of Monster elements",
[IsGroupOfMonsterElements], SUM_FLAGS,
function(H)
  local nice, Q, source, table, p;
  nice := NiceMonomorphism(H);
  Q := NiceObject(H);
  table := Objectify(NewType(NearlyCharacterTablesFamily,
                             IsOrdinaryTable and IsAttributeStoringRep), rec());
  SetFilterObj(table, _Subgroups@.IsTable);
  SetUnderlyingGroup(table, H);
  SetUnderlyingCharacteristic(table, 0);
  IsFinite(table);
  SetConjugacyClasses(table, ConjugacyClasses(H));
  SetIdentificationOfConjugacyClasses(table, [1 .. NrConjugacyClasses(H)]);
  source := CharacterTable(Q);
  if List(ConjugacyClasses(H), c -> Image(nice, Representative(c)))
      <> List(ConjugacyClasses(source), Representative) then
    return table;
  fi;
  SetSizesConjugacyClasses(table, SizesConjugacyClasses(source));
  SetOrdersClassRepresentatives(table, OrdersClassRepresentatives(source));
  for p in Union(PrimeDivisors(Size(Q)), Filtered(Primes,
                 q -> q < Maximum(OrdersClassRepresentatives(source)))) do
    ComputedPowerMaps(table)[p] := PowerMap(source, p);
  od;
  return table;
end);

# The library has the tables of many large subgroups. Proving that one fits
# takes seconds, where GAP would compute for hours.
InstallMethod(Irr, "for a large group of Monster elements, and zero",
[IsGroupOfMonsterElements, IsZeroCyc], 2 * SUM_FLAGS,
function(H, _)
  local table, nice, classes, positions;
  table := CharacterTable(H);
  if HasIrr(table) or Size(H) < _Characters@.LibraryThreshold
      or NrConjugacyClasses(table) > _Groups@.ClassLimit then
    TryNextMethod();
  fi;
  nice := NiceMonomorphism(H);
  classes := _Characters@.SubgroupCharacters(
    rec(generators := List(GeneratorsOfGroup(NiceObject(H))), size := Size(H)),
    _Characters@.TableJob("Irr", [rec()], []));
  positions := List(ConjugacyClasses(table), class -> classes.position(
    classes.restrict(ImagesRepresentative(nice, Representative(class)))));
  SetIrr(table, List(classes.irreducibles,
                     row -> Character(table, row{positions})));
  return Irr(table);
end);
