# Independent checks of CharacterTableByInduction.

return rec(
  # Compares class by class with GAP's Irr in another copy of the group.
  agrees := function(G)
    local table, copy, other, map;
    copy := GroupWithGenerators(GeneratorsOfGroup(G), One(G));
    table := CharacterTableByInduction(G);
    other := CharacterTable(copy);
    map := List(ConjugacyClasses(table), class -> PositionProperty(
      ConjugacyClasses(other), each -> Representative(class) in each));
    return SortedList(map) = [1 .. NrConjugacyClasses(other)]
      and SizesCentralizers(table) = SizesCentralizers(other){map}
      and OrdersClassRepresentatives(table)
          = OrdersClassRepresentatives(other){map}
      and Set(Irr(table), ValuesOfClassFunction)
          = Set(Irr(other), chi -> ValuesOfClassFunction(chi){map})
      and ForAll([2, 3, 5, 7],
                 p -> PowerMap(other, p){map} = map{PowerMap(table, p)});
  end,

  isLibraryTable := {G, name} -> IsRecord(
    TransformingPermutationsCharacterTables(CharacterTableByInduction(G),
                                            CharacterTable(name))),

  randomSubgroup := function(G, limit)
    local H;
    repeat
      H := Group(List([1, 2], i -> Random(G) ^ Random([1, 1, 2, 3, 4, 6])));
    until Size(H) <= limit;
    return H;
  end);
