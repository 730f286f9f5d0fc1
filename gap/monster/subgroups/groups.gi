# The Monster, and what it shares with its large subgroups of known structure.

_Subgroups@.MonsterSize := 2 ^ 46 * 3 ^ 20 * 5 ^ 9 * 7 ^ 6 * 11 ^ 2 * 13 ^ 3
                 * 17 * 19 * 23 * 29 * 31 * 41 * 47 * 59 * 71;

# Such a group has the component contains(g).
_Subgroups@.HasMembershipTest := NewFilter("HasMonsterMembershipTest", 1000);

InstallMethod(\in, "for a group of Monster elements with a test", IsElmsColls,
[IsMonsterElement, IsGroupOfMonsterElements and _Subgroups@.HasMembershipTest],
SUM_FLAGS, {g, G} -> G!.contains(g));

# For an insoluble group with its own membership test and random(source).
_Subgroups@.MakeLarge := function(G, size, contains, random)
  G!.contains := contains;
  G!.random := random;
  SetFilterObj(G, _Subgroups@.HasMembershipTest);
  SetSize(G, size);
  SetIsTrivial(G, false);
  SetIsSolvableGroup(G, false);
  SetIsCommutative(G, false);
  return G;
end;

_Subgroups@.MakeWhole := function(G)
  _Subgroups@.MakeLarge(G, _Subgroups@.MonsterSize, ReturnTrue,
    source -> _Elements@.RandomWithTriality(source, _Elements@.RandomGx0));
  SetIsNonabelianSimpleGroup(G, true);
  SetIsSimpleGroup(G, true);
  SetIsSporadicSimpleGroup(G, true);
  SetIsPerfectGroup(G, true);
  SetIsWholeFamily(G, true);
  SetCentre(G, TrivialSubgroup(G));
  SetStructureDescription(G, "M");
  return G;
end;

_Subgroups@.Whole := _Base@.Cached(function()
  local M;
  M := _Subgroups@.MakeWhole(GroupWithGenerators(
    List(_Base@.Data("monster-generators"), MonsterElement)));
  SetName(M, "MonsterGroup()");
  return M;
end);

InstallGlobalFunction(MonsterGroup, {} -> _Subgroups@.Whole());

Add(_Base@.Nouns, [IsGroupOfMonsterElements, "a group of Monster elements"]);

_Subgroups@.LongestList := 10 ^ 7;

Perform([AsList, AsSSortedList, AsSortedList, Enumerator, EnumeratorSorted,
         Iterator, IteratorSorted],
function(operation)
  InstallMethod(operation, "refuse to list a large group of Monster elements",
  [IsGroupOfMonsterElements], 2 * SUM_FLAGS,
  function(G)
    if Size(G) > _Subgroups@.LongestList then
      ErrorNoReturn(NameFunction(operation), ": <G> has ", Size(G),
                    " elements, but at most ", _Subgroups@.LongestList,
                    " can be listed");
    fi;
    TryNextMethod();
  end);
end);
