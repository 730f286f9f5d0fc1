# Subgroups and small actions of a permutation group of known order, which is a
# record as in chains.gi.

# The subgroup of the given size that contains all values of element(), which
# must be random elements of it.
_Groups@.SubgroupFromElements := function(size, element)
  local group;
  group := rec(generators := [element()], size := size);
  repeat
    Add(group.generators, element());
  until _MonsterKernel.BaseInShortOrbits(_Groups@.KernelGroup(group), 30,
                                         _Groups@.KernelSeed()) <> fail;
  return group;
end;

# The action on a small union of orbits, renumbered from 1, with a kernel of
# order at most kernelLimit. The result is the image group, with the functions
# restrict and lift (to some preimage) and the list of the kernel's elements.
_Groups@.SmallAction := function(group, kernelLimit)
  local orbits, sizes, level, points, size, position, action, lift, random, g;
  orbits := [];
  sizes := [];
  size := 1;
  for level in _Groups@.BasicOrbits(group) do
    if IsEmpty(orbits) or not level[1] in Last(orbits) then
      Add(orbits, Set(OrbitPerms(group.generators, level[1])));
    fi;
    size := size * level[2];
    sizes[Length(orbits)] := size;
  od;
  if Length(orbits) > 1 and size <= kernelLimit * sizes[Length(orbits) - 1]
      and 4 * Length(Last(orbits)) > 3 * Sum(orbits, Length) + 1000 then
    Remove(orbits);
    size := sizes[Length(orbits)];
  fi;
  points := Union(orbits);
  if Length(points) = LargestMovedPoint(group.generators) then
    return rec(generators := group.generators, size := size, kernel := [()],
               restrict := IdFunc, lift := IdFunc);
  fi;
  position := [];
  position{points} := [1 .. Length(points)];
  action := rec(size := size, kernel := [()],
                restrict := g -> PermList(position{OnTuples(points, g)}));
  action.generators := List(group.generators, action.restrict);
  lift := fail;
  action.lift := function(g)
    if lift = fail then
      lift := _Groups@.MapByChain(
        _Groups@.ChainWithImages(action, group.generators));
    fi;
    return lift(g);
  end;
  if size < group.size then
    random := _Groups@.RandomProducts(group.generators);
    while size * Length(action.kernel) < group.size do
      g := random()[1];
      AddSet(action.kernel, g / action.lift(action.restrict(g)));
    od;
  fi;
  return action;
end;

_Groups@.AsGapGroup := function(group)
  local result;
  result := GroupWithGenerators(group.generators, ());
  SetSize(result, group.size);
  StabChain(result, rec(size := group.size));
  return result;
end;

_Groups@.Sylow := function(group, p)
  local sylow;
  sylow := SylowSubgroup(_Groups@.AsGapGroup(group), p);
  return rec(generators := List(GeneratorsOfGroup(sylow)), size := Size(sylow));
end;
