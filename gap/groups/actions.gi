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

# This and the next also take a group of pc elements.
_Groups@.AsGapGroup := function(group)
  local result;
  result := GroupWithGenerators(group.generators,
                                One(_Base@.Optional(group.generators, ())));
  SetSize(result, group.size);
  if IsPermGroup(result) then
    StabChain(result, rec(size := group.size));
  fi;
  return result;
end;

# The generators of a Sylow subgroup along a central series, and their relations
# as the kernel's PGroup takes them.
_Groups@.SylowPresentation := function(group, p)
  local sylow, found, pcgs;
  sylow := SylowSubgroup(_Groups@.AsGapGroup(group), p);
  if IsPermGroup(sylow) then
    found := _MonsterKernel.PGroupPresentation(_Groups@.KernelGroup(
      rec(generators := GeneratorsOfGroup(sylow), size := Size(sylow))), p);
  else
    pcgs := SpecialPcgs(sylow);
    found := [List(pcgs), List([1 .. Length(pcgs)], i -> List(Concatenation(
      pcgs{[1 .. i - 1]}, [pcgs[i] ^ p],
      OnTuples(pcgs{[i + 1 .. Length(pcgs)]}, pcgs[i])),
      x -> PlainListCopy(ExponentsOfPcElement(pcgs, x))))];
  fi;
  _Base@.Ensure(Length(found[1]) = PValuation(group.size, p),
                "a Sylow subgroup has its order");
  return rec(generators := found[1], relations := found[2]);
end;
