# The character table of a GAP group.

# A permutation or pc group that is isomorphic to G, and the map to it.
_Characters@.WorkingCopy := function(G)
  local map, copy;
  if IsPermGroup(G) or IsPcGroup(G) then
    return rec(group := G, image := IdFunc);
  elif HasIsHandledByNiceMonomorphism(G) and IsHandledByNiceMonomorphism(G) then
    map := NiceMonomorphism(G);
    copy := _Characters@.WorkingCopy(NiceObject(G));
  else
    map := IsomorphismPermGroup(G);
    copy := _Characters@.WorkingCopy(Image(map, G));
  fi;
  return rec(group := copy.group,
             image := g -> copy.image(ImagesRepresentative(map, g)));
end;

# Gives a table with a group its orders and power maps, from the class record of
# the working copy. Returns the record's number for each class of the table, or
# fail if those are not the classes of the group.
_Characters@.StoreClassData := function(table, copy, classes)
  local positions, back, p;
  positions := List(ConjugacyClasses(table),
                    class -> copy.image(Representative(class)));
  if positions = classes.representatives then
    positions := [1 .. Length(positions)];
  else
    positions := classes.positions(positions);
  fi;
  if SortedList(positions) <> [1 .. Length(classes.orders)] then
    return fail;
  fi;
  back := InverseMap(positions);
  SetOrdersClassRepresentatives(table, classes.orders{positions});
  SetSizesCentralizers(table, classes.centralizerOrders{positions});
  SetSizesConjugacyClasses(table,
    List(SizesCentralizers(table), order -> classes.group.size / order));
  for p in Filtered([2 .. Maximum(classes.orders)], IsPrimeInt) do
    ComputedPowerMaps(table)[p] := MakeImmutable(List(classes.powers{positions},
      row -> back[row[p mod Length(row) + 1]]));
  od;
  return positions;
end;

# Gives CharacterTable(G) its irreducibles and power maps, and returns it; or
# returns the reason why G is out of reach.
_Characters@.TableOfGroup := function(G, report)
  local copy, classes, data, table, positions;
  if Size(G) > _Characters@.OrderLimit then
    return "has order above 10^24, which is the limit";
  fi;
  copy := _Characters@.WorkingCopy(G);
  report("finding the classes");
  classes := _Groups@.ClassRecordOfGroup(copy.group);
  if classes = fail then
    return Concatenation("has more than ", String(_Groups@.ClassLimit),
                         " classes, which is the limit");
  fi;
  data := _Characters@.TableData(classes,
    _Characters@.ComputedIrreducibles(classes, report),
    Filtered(Set(classes.orders), IsPrimeInt));
  report("checking the table");
  _Characters@.CheckTable("<G>", data);
  table := CharacterTable(G);
  positions := _Characters@.StoreClassData(table, copy, classes);
  if positions = fail then
    return "has stored conjugacy classes that are wrong";
  fi;
  SetIrr(table, List(data.irreducibles,
                     row -> Character(table, row{positions})));
  Perform(Irr(table), function(chi)
    SetIsIrreducibleCharacter(chi, true);
  end);
  SetInfoText(table, "computed by the GAP package Monster");
  SetIrr(G, Irr(table));
  return table;
end;

_Base@.Install(CharacterTableByInduction, [IsGroup], function(G)
  local table;
  if not IsFinite(G) then
    ErrorNoReturn("CharacterTableByInduction: <G> must be a finite group");
  elif HasOrdinaryCharacterTable(G) and HasIrr(OrdinaryCharacterTable(G)) then
    return OrdinaryCharacterTable(G);
  fi;
  table := _Characters@.TableOfGroup(G,
             _Base@.Reporter("CharacterTableByInduction"));
  if IsString(table) then
    ErrorNoReturn("CharacterTableByInduction: <G> ", table);
  fi;
  return table;
end);
