# Base points for the package genss, which finds them only for permutations and
# for matrices that are lists.

# Conjugacy classes are the short orbits. What fixes the generators is central,
# and acts regularly on the orbit of the identity.
Perform([IsMonsterElement, IsThreeLocalElement], function(kind)
  InstallMethod(FindBasePointCandidates,
    [IsGroup and CategoryCollections(kind), IsRecord, IsInt, IsObject],
    SUM_FLAGS,
  function(G, options, mode, above)  # gaplint: disable=unused-func-args
    local gens;
    gens := StripMemory(GeneratorsOfGroup(G));
    if above = false and IsMonsterElement(gens[1]) then
      G := Group(gens);
      if _Subgroups@.IsGiant(G) or Size(G) > 10 ^ 19 then
        ErrorNoReturn("StabilizerChain: <G> has order ", Size(G),
                      ", and no orbit that could be listed");
      fi;
    fi;
    return rec(points := Concatenation(gens, [One(gens[1])]), used := 0,
               ops := Concatenation(List(gens, g -> OnPoints), [OnRight]));
  end);
end);

InstallMethod(FindBasePointCandidates,
[_Matrices@.IsGroup, IsRecord, IsInt, IsObject], SUM_FLAGS,
function(G, options, mode, above)  # gaplint: disable=unused-func-args
  local gens, one, lines;
  gens := StripMemory(GeneratorsOfGroup(G));
  one := One(gens[1]);
  # Only scalars fix the lines of a basis and of its sum.
  lines := List(_Matrices@.OrbitSeeds(gens, one), NormedRowVector);
  Add(lines, Sum(RowsOfMatrix(one)));
  return rec(points := Concatenation(lines, [one[1]]), used := 0,
             ops := Concatenation(List(lines, v -> OnLines), [OnRight]));
end);
