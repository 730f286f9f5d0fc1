# Character tables of groups of Monster elements.

_Subgroups@.IsTable := NewFilter("IsTableOfMonsterElements");

# GAP would find element orders and power maps with Monster elements, where the
# permutation group gives them far sooner.
InstallMethod(OrdinaryCharacterTable, "for a group of Monster elements",
[IsGroupOfMonsterElements], SUM_FLAGS,
function(H)
  local copy, classes, table;
  copy := _Characters@.WorkingCopy(H);
  classes := _Groups@.ClassRecordOfGroup(copy.group);
  table := Objectify(NewType(NearlyCharacterTablesFamily,
                             IsOrdinaryTable and IsAttributeStoringRep), rec());
  SetFilterObj(table, _Subgroups@.IsTable);
  SetUnderlyingGroup(table, H);
  SetUnderlyingCharacteristic(table, 0);
  IsFinite(table);
  SetConjugacyClasses(table, ConjugacyClasses(H));
  SetIdentificationOfConjugacyClasses(table, [1 .. NrConjugacyClasses(H)]);
  if classes <> fail then
    _Characters@.StoreClassData(table, copy, classes);
  fi;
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
