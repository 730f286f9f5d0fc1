# The 46 classes of maximal subgroups of the Monster (Dietrich, Lee and Popiel,
# arXiv:2304.14646), by decreasing order.

InstallGlobalFunction(MonsterSubgroupNames,
{} -> List(_Base@.Data("monster-maximal"), entry -> ShallowCopy(entry.name)));

# Conway's construction gives three of them, with quicker tests of membership.
_Subgroups@.MaximalSubgroup := _Base@.Cached(function(i)
  local entry, G;
  entry := _Base@.Data("monster-maximal")[i];
  if i in [1, 2, 6] then
    G := [_Subgroups@.DoubleBaby, _Subgroups@.Gx0,,,, _Subgroups@.N0][i]();
  else
    if IsBound(entry.generators) then
      G := List(entry.generators, Concatenation);
    else
      G := _Base@.Data("monster-59-29");
    fi;
    G := SubgroupNC(MonsterGroup(), List(G, MonsterElement));
    SetSize(G, entry.size);
    SetName(G, entry.name);
  fi;
  SetStructureDescription(G, entry.name);
  return G;
end);

InstallGlobalFunction(MonsterSubgroup, function(name)
  local Plain, names, i;
  Plain := text -> LowercaseString(Filtered(text, c -> not c in " ()_"));
  names := List(_Base@.Data("monster-maximal"),
    entry -> List(Concatenation([entry.name], entry.tables), Plain));
  Add(names[2], "gx0");
  Add(names[6], "n0");
  i := fail;
  if IsString(name) then
    i := PositionProperty(names, list -> Plain(name) in list);
    if i = fail and not IsEmpty(name)
        and LibInfoCharacterTable(name) <> fail then
      i := PositionProperty(names,
        list -> Plain(LibInfoCharacterTable(name).firstName) in list);
    fi;
  fi;
  if i = fail then
    ErrorNoReturn("MonsterSubgroup: <name> must be one of ",
                  "MonsterSubgroupNames(), or its name in CTblLib");
  fi;
  return _Subgroups@.MaximalSubgroup(i);
end);

InstallMethod(MaximalSubgroupClassReps, "for the Monster",
[IsGroupOfMonsterElements and IsWholeFamily], 5 * SUM_FLAGS,
M -> List([1 .. Length(MonsterSubgroupNames())], _Subgroups@.MaximalSubgroup));
