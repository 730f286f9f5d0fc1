# The character table of a GAP group, computed in a permutation image.

# An isomorphism from G to a permutation group.
_Characters@.PermutationImage := function(G)
  local nice;
  if IsPermGroup(G) then
    return rec(group := G, image := IdFunc);
  elif HasIsHandledByNiceMonomorphism(G) and IsHandledByNiceMonomorphism(G) then
    nice := _Characters@.PermutationImage(NiceObject(G));
    return rec(group := nice.group,
      image := g -> nice.image(ImagesRepresentative(NiceMonomorphism(G), g)));
  fi;
  nice := IsomorphismPermGroup(G);
  SetSize(ImagesSource(nice), Size(G));
  return rec(group := ImagesSource(nice),
             image := g -> ImagesRepresentative(nice, g));
end;

# Gives CharacterTable(G) its irreducibles and power maps, and returns it; or
# returns the reason why G is out of reach.
_Characters@.TableOfGroup := function(G, report)
  local tooMany, image, classes, data, table, positions, back, p;
  tooMany := Concatenation("has more than ", String(_Groups@.ClassLimit),
                           " classes, which is the limit");
  if Size(G) > _Characters@.OrderLimit then
    return "has order above 10^24, which is the limit";
  elif IsPcGroup(G) and (Size(G) / Size(DerivedSubgroup(G))
      > _Groups@.ClassLimit or Size(Centre(G)) > _Groups@.ClassLimit) then
    return tooMany;
  fi;
  image := _Characters@.PermutationImage(G);
  report("finding the classes, on ", NrMovedPoints(image.group), " points");
  classes := _Groups@.ClassRecordOfGroup(image.group);
  if classes = fail then
    return tooMany;
  fi;
  data := _Characters@.TableData(classes,
    _Characters@.ComputedIrreducibles(classes, report),
    Filtered([2 .. Maximum(classes.orders)], IsPrimeInt));
  report("checking the table");
  _Characters@.CheckTable("<G>", data);
  table := CharacterTable(G);
  positions := List(ConjugacyClasses(table),
    class -> classes.position(image.image(Representative(class))));
  if SortedList(positions) <> [1 .. Length(classes.orders)] then
    return "has stored conjugacy classes that are wrong";
  fi;
  back := InverseMap(positions);
  SetOrdersClassRepresentatives(table, classes.orders{positions});
  SetSizesCentralizers(table, classes.centralizerOrders{positions});
  SetSizesConjugacyClasses(table,
    List(positions, i -> Size(G) / classes.centralizerOrders[i]));
  for p in PositionsBound(data.powerMaps) do
    ComputedPowerMaps(table)[p] :=
      Immutable(back{data.powerMaps[p]{positions}});
  od;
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
