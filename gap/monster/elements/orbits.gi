# Large orbits of axes and elements. The kernel maps the exact names of many
# points at once, on all cores, and this file numbers them.
#
# A `naming` has the functions name(point), which may be fail, point(name),
# hash(name), and the kernel's images(names, wanted, generators, threads).

_Elements@.ElementNaming := rec(point := IdFunc,
  hash := _MonsterKernel.ElementHash,
  images := _MonsterKernel.ElementConjugates,
  name := x -> _Base@.Optional(Filtered([x], IsMonsterElement), fail));

# For the axes with the modulus of <seed>, or for involutions if it is one.
_Elements@.AxisNaming := function(seed)
  local naming;
  naming := rec(point := _Elements@.InvolutionOfName,
    hash := name -> HashKeyBag(name, 1, GAPInfo.BytesPerVariable, 16),
    images := _MonsterKernel.AxisImages);
  if IsMonsterVector(seed) then
    naming.point := name -> _Elements@.AxisOfName(name, Characteristic(seed));
  fi;
  naming.name := function(x)
    if not IsIdenticalObj(FamilyObj(x), FamilyObj(seed)) or
        IsMonsterVector(x) and Characteristic(x) <> Characteristic(seed) then
      return fail;
    fi;
    return _Elements@.AxisName(x);
  end;
  return naming;
end;

# Point i was found as the image of point parents[i] under the generator
# labels[i]. The points up to `done` have all their images.
_Elements@.NewOrbit := function(naming, name, generators)
  local orbit;
  orbit := rec(naming := naming, generators := PlainListCopy(generators),
    names := [name], numbers := SparseHashTable(naming.hash), done := 0,
    parents := [0], labels := [0], images := List(generators, g -> []),
    preimages := List(generators, g -> []));
  AddDictionary(orbit.numbers, name, 1);
  return orbit;
end;

# If generator k has order n, the point n - 1 steps before i is the image of i.
_Elements@.DeducedImage := function(orbit, i, k)
  local steps;
  if not IsBound(orbit.orders) then
    return fail;
  fi;
  for steps in [2 .. orbit.orders[k]] do
    if not IsBound(orbit.preimages[k][i]) then
      return fail;
    fi;
    i := orbit.preimages[k][i];
  od;
  return i;
end;

# Finds the images of the next points.
_Elements@.GrowOrbit := function(orbit)
  local batch, link, wanted, ends, next, i, j, k;
  batch := [orbit.done + 1 .. Minimum(Length(orbit.names),
                                      orbit.done + 512 * _Base@.Threads())];
  link := function(i, k, j)
    orbit.images[k][i] := j;
    orbit.preimages[k][j] := i;
  end;
  wanted := List(batch, i -> []);
  for i in batch do
    for k in [1 .. Length(orbit.generators)] do
      j := _Elements@.DeducedImage(orbit, i, k);
      if j = fail then
        Add(wanted[i - orbit.done], k);
      else
        link(i, k, j);
      fi;
    od;
  od;
  ends := orbit.naming.images(orbit.names{batch}, wanted, orbit.generators,
                              _Base@.Threads());
  next := 0;
  for i in batch do
    for k in wanted[i - orbit.done] do
      next := next + 1;
      j := LookupDictionary(orbit.numbers, ends[next]);
      if j = fail then
        Add(orbit.names, ends[next]);
        Add(orbit.parents, i);
        Add(orbit.labels, k);
        j := Length(orbit.names);
        AddDictionary(orbit.numbers, ends[next], j);
      fi;
      link(i, k, j);
    od;
  od;
  orbit.done := Last(batch);
end;

# Among n random points of an orbit of length l, two are equal but with the
# probability exp(-n^2 / 2l). Here that is exp(-12) for l = <limit>.
_Elements@.SeemsLonger := function(orbit, limit)
  local G, sample;
  G := GroupWithGenerators(orbit.generators);
  sample := _Elements@.NewOrbit(orbit.naming, orbit.names[1],
                                List([1 .. 8], i -> PseudoRandom(G)));
  while Length(sample.names) = 8 * sample.done + 1 do
    if Length(sample.names) ^ 2 > 24 * limit then
      return true;
    fi;
    _Elements@.GrowOrbit(sample);
  od;
  return false;
end;

# The orbit, or fail if it has more than <limit> points or a sample says so.
_Elements@.CompleteOrbit := function(naming, name, generators, limit)
  local orbit, report, sampled, shown, family;
  orbit := _Elements@.NewOrbit(naming, name, generators);
  report := _Base@.Reporter("MonsterOrbit");
  sampled := limit < 20000;
  shown := Runtime();
  while orbit.done < Length(orbit.names) do
    _Elements@.GrowOrbit(orbit);
    if Length(orbit.names) > limit then
      return fail;
    elif orbit.done > 100 and not IsBound(orbit.orders) then
      orbit.orders := List(generators, Order);
    elif orbit.done > 1000 and not sampled then
      sampled := true;
      if _Elements@.SeemsLonger(orbit, limit) then
        return fail;
      fi;
    elif Runtime() > shown + 10000 then
      shown := Runtime();
      report(Length(orbit.names), " points, ", orbit.done, " of them mapped");
    fi;
  od;
  Unbind(orbit.preimages);
  orbit.images := MakeImmutable(List(orbit.images, PermList));
  _Base@.Ensure(not fail in orbit.images, "the generators permute an orbit");
  family := CollectionsFamily(FamilyObj(naming.point(name)));
  return Objectify(NewType(family, IsMonsterOrbit and IsCollection and
    IsHomogeneousList and IsSmallList and IsAttributeStoringRep), orbit);
end;

# The same for an axis or any element. An involution in 2A goes by its axis,
# unless no long vector is needed at all.
_Elements@.Orbit := function(generators, x, limit)
  local name;
  name := fail;
  if IsMonsterVector(x) or not ForAny(
      [_MonsterKernel.IsInGx0, _MonsterKernel.IsInN0],
      test -> test(x) and ForAll(generators, test)) then
    name := _Elements@.AxisName(x);
  fi;
  if name = fail then
    return _Elements@.CompleteOrbit(_Elements@.ElementNaming, x, generators,
                                    limit);
  fi;
  return _Elements@.CompleteOrbit(_Elements@.AxisNaming(x), name, generators,
                                  limit);
end;

_Elements@.OrbitMemory := caller -> _Base@.Limit(caller, "memory", 2 ^ 30);

# The orbit, or an error if it needs more than the option `memory` allows.
_Elements@.OrbitWithinMemory := function(caller, G, generators, x)
  local memory, limit, orbit;
  memory := _Elements@.OrbitMemory(caller);
  limit := QuoInt(memory, 200 + 24 * Length(generators));
  if IsGroup(G) and HasIsWholeFamily(G) and IsWholeFamily(G)
      and IsIdenticalObj(generators, GeneratorsOfGroup(G)) and x <> One(G) then
    ErrorNoReturn(caller, ": an orbit of the whole Monster has at least ",
                  "97239461142009186000 points, and cannot be listed");
  fi;
  if caller = "Orbit" and IsMonsterElement(x) then
    # All points are wanted, and an involution is dearer from its axis.
    orbit := _Elements@.CompleteOrbit(_Elements@.ElementNaming, x, generators,
                                      limit);
  else
    orbit := _Elements@.Orbit(generators, x, limit);
  fi;
  if orbit = fail then
    ErrorNoReturn(caller, ": by a count or a random sample, the orbit has ",
      "more than the ", limit, " points that fit into ", memory, " bytes, the ",
      "value of the option <memory>");
  fi;
  return orbit;
end;

InstallGlobalFunction(MonsterOrbit, function(G, x)
  local generators;
  generators := G;
  if IsGroup(G) then
    generators := GeneratorsOfGroup(G);
  fi;
  if not IsDenseList(generators) or
      not ForAll(generators, IsMonsterElement) then
    ErrorNoReturn("MonsterOrbit: <G> must be a group or a list of Monster ",
                  "elements");
  elif not IsMonsterElement(x) and _Elements@.AxisName(x) = fail then
    ErrorNoReturn("MonsterOrbit: <x> must be a Monster element, or an axis ",
                  "that is rational or modulo a multiple of 15");
  fi;
  return _Elements@.OrbitWithinMemory("MonsterOrbit", G, generators, x);
end);

Add(_Base@.Nouns, [IsMonsterOrbit, "a result of MonsterOrbit"]);

_Base@.Install(MonsterOrbitPermutations, [IsMonsterOrbit],
orbit -> orbit!.images);

_Elements@.CheckOrbitPosition := function(caller, orbit, i)
  if i > Length(orbit) then
    ErrorNoReturn(caller, ": <i> must be at most ", Length(orbit),
                  ", the length of the orbit");
  fi;
end;

_Base@.Install(MonsterOrbitWord, [IsMonsterOrbit, IsPosInt], function(orbit, i)
  _Elements@.CheckOrbitPosition("MonsterOrbitWord", orbit, i);
  return _Groups@.TreeWord(orbit, i);
end);

InstallMethod(Length, "for a Monster orbit", [IsMonsterOrbit],
orbit -> Length(orbit!.names));

InstallMethod(IsBound\[\], "for a Monster orbit", [IsMonsterOrbit, IsPosInt],
{orbit, i} -> i <= Length(orbit));

InstallMethod(\[\], "for a Monster orbit", [IsMonsterOrbit, IsPosInt],
function(orbit, i)
  _Elements@.CheckOrbitPosition("Monster orbit", orbit, i);
  return orbit!.naming.point(orbit!.names[i]);
end);

InstallMethod(PositionCanonical, "for a Monster orbit",
[IsMonsterOrbit, IsObject], SUM_FLAGS, function(orbit, x)
  local name;
  name := orbit!.naming.name(x);
  if name = fail then
    return fail;
  fi;
  return LookupDictionary(orbit!.numbers, name);
end);

InstallMethod(Position, "for a Monster orbit",
[IsMonsterOrbit, IsObject, IsInt], SUM_FLAGS, {orbit, x, from} ->
  First([PositionCanonical(orbit, x)], i -> i = fail or i > from));

InstallMethod(\in, "for a Monster orbit", [IsObject, IsMonsterOrbit], SUM_FLAGS,
{x, orbit} -> PositionCanonical(orbit, x) <> fail);

InstallMethod(ViewString, "for a Monster orbit", [IsMonsterOrbit], SUM_FLAGS,
orbit -> Concatenation("<Monster orbit of length ", String(Length(orbit)),
                       ">"));

InstallMethod(ViewObj, "for a Monster orbit", [IsMonsterOrbit], SUM_FLAGS,
function(orbit)
  Print(ViewString(orbit));
end);

# GAP's operations. Orbit returns a plain list if that fits into the memory.
Perform([[OrbitOp, "Orbit"], [OrbitLengthOp, "OrbitLength"]], function(pair)
  local method, filter;
  method := function(G, x, _, acts, action)
    local orbit;
    if not (action = OnPoints or action = OnRight and IsMonsterVector(x)) or
        IsMonsterVector(x) and _Elements@.AxisName(x) = fail then
      TryNextMethod();
    fi;
    orbit := _Elements@.OrbitWithinMemory(pair[2], G, acts, x);
    if pair[2] = "OrbitLength" then
      return Length(orbit);
    elif IsMonsterVector(x) and
        Length(orbit) * MemoryUsage(x) > _Elements@.OrbitMemory(pair[2]) then
      return orbit;
    fi;
    return Immutable(List([1 .. Length(orbit)], i -> orbit[i]));
  end;
  for filter in [IsMonsterElement and IsDataObjectRep, IsMonsterVector] do
    InstallOtherMethod(pair[1], "for Monster elements, on elements or axes",
    [IsGroup, filter, IsList, IsList and IsMonsterElementCollection,
     IsFunction], SUM_FLAGS, method);
  od;
end);
