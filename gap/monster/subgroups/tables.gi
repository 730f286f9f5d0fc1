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

InstallMethod(Irr, "for a group of Monster elements, and zero",
[IsGroupOfMonsterElements, IsZeroCyc], 2 * SUM_FLAGS,
function(H, _)
  local table;
  table := CharacterTable(H);
  if not HasIrr(table) and IsString(_Base@.Guarded(_Characters@.TableOfGroup, H,
                                                   _Base@.Reporter("Irr"))) then
    TryNextMethod();
  fi;
  return Irr(table);
end);
