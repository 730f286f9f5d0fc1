# Order, membership and random elements in any group of Monster elements. Other
# operations of GAP run in a model: a polycyclic or a permutation group.

InstallTrueMethod(IsHandledByNiceMonomorphism, IsGroupOfMonsterElements);

_Base@.GuardLibrary(IsGroupOfMonsterElements);
_Groups@.InstallClasses(IsGroupOfMonsterElements);

_Subgroups@.HasModel := H -> HasNiceMonomorphism(H)
  or HasParent(H) and HasNiceMonomorphism(Parent(H));

# Installs a method for groups that have no model yet, and need none for this.
_Subgroups@.Install := function(operation, filters, method)
  InstallOtherMethod(operation, "for Monster elements, without a model",
  Concatenation([IsGroupOfMonsterElements], filters), SUM_FLAGS,
  function(arguments...)
    if _Subgroups@.HasModel(arguments[1]) then
      TryNextMethod();
    fi;
    return CallFuncList(_Base@.Guarded, Concatenation([method], arguments));
  end);
end;

_Subgroups@.Install(IsSolvableGroup, [], H -> not _Subgroups@.IsGiant(H)
  and IsSolvableGroup(_Subgroups@.Top(H).group));

InstallMethod(NiceMonomorphism, "for a group of Monster elements",
[IsGroupOfMonsterElements], SUM_FLAGS,
function(H)
  local map;
  if _Subgroups@.HasModel(H) then
    return NiceMonomorphism(Parent(H));
  elif IsSolvableGroup(H) then
    map := _Subgroups@.IsomorphismPcGroup(H);
  else
    map := _Subgroups@.IsomorphismPermGroup(H);
  fi;
  SetNiceObject(H, Range(map));
  return map;
end);

InstallMethod(Size, "for a group of Monster elements",
[IsGroupOfMonsterElements], SUM_FLAGS,
function(H)
  if Length(GeneratorsOfGroup(H)) <= 1 then
    return Product(GeneratorsOfGroup(H), Order);
  elif _Subgroups@.HasModel(H) then
    return Size(NiceObject(H));
  fi;
  return _Subgroups@.Structure(H).size;
end);

_Subgroups@.Contains := function(H, g)
  local structure;
  if IsBound(H!.contains) then
    return H!.contains(g);
  fi;
  structure := _Subgroups@.Structure(H);
  if IsBound(structure.contains) then
    return structure.contains(g);
  fi;
  return structure.sift(g ^ structure.back) <> fail;
end;

InstallMethod(\in, "for a group of Monster elements", IsElmsColls,
[IsMonsterElement, IsGroupOfMonsterElements], SUM_FLAGS,
function(g, H)
  local image;
  if IsOne(g) or g in GeneratorsOfGroup(H) then
    return true;
  elif not _Subgroups@.HasModel(H) then
    return _Subgroups@.Contains(H, g);
  fi;
  image := ImagesRepresentative(NiceMonomorphism(H), g);
  return image <> fail and image in NiceObject(H);
end);

InstallMethodWithRandomSource(Random,
"for a random source and a group of Monster elements",
[IsRandomSource, IsGroupOfMonsterElements], SUM_FLAGS,
function(source, H)
  local top, structure;
  if IsBound(H!.random) then
    return H!.random(source);
  elif _Subgroups@.HasModel(H) then
    return PreImagesRepresentative(NiceMonomorphism(H),
                                   Random(source, NiceObject(H)));
  elif IsBound(H!.top) and not IsBound(H!.structure) then
    top := H!.top;
    return (top.lift(Random(source, top.group)) * _Subgroups@.PowerProduct(
      _Subgroups@.SectionElements(top.sections),
      List(_Subgroups@.SectionOrders(top.sections),
           p -> Random(source, 0, p - 1)))) ^ top.frame;
  fi;
  structure := _Subgroups@.Structure(H);
  return structure.random(source) ^ structure.frame;
end);

InstallMethod(IsSubset, "for groups of Monster elements", IsIdenticalObj,
[IsGroupOfMonsterElements, IsGroupOfMonsterElements], SUM_FLAGS,
{G, H} -> ForAll(GeneratorsOfGroup(H), g -> g in G));

InstallMethod(\=, "for groups of Monster elements", IsIdenticalObj,
[IsGroupOfMonsterElements, IsGroupOfMonsterElements], SUM_FLAGS,
function(G, H)
  if HasSize(G) and HasSize(H) then
    return Size(G) = Size(H) and IsSubset(G, H);
  fi;
  return IsSubset(G, H) and IsSubset(H, G);
end);

Perform([IndexOp, IndexNC], function(operation)
  _Subgroups@.Install(operation, [IsGroupOfMonsterElements], function(G, H)
    if operation = IndexOp and not IsSubset(G, H) then
      ErrorNoReturn("Index: <U> must be contained in <G>");
    fi;
    return Size(G) / Size(H);
  end);
end);

_Subgroups@.Closure := function(H, elements)
  local G, parent;
  elements := Filtered(elements, g -> not g in H);
  if IsEmpty(elements) then
    return H;
  fi;
  G := GroupWithGenerators(Concatenation(GeneratorsOfGroup(H), elements));
  parent := _Subgroups@.Ancestor(H, A -> not IsIdenticalObj(A, H)
    and HasSize(A) and ForAll(elements, g -> g in A));
  if parent <> fail then
    SetParent(G, parent);
  fi;
  return G;
end;

# An element may lie outside a model, so these do not use one.
InstallMethod(ClosureGroup, "for Monster elements", IsCollsElms,
[IsGroupOfMonsterElements, IsMonsterElement], SUM_FLAGS,
{H, g} -> _Subgroups@.Closure(H, [g]));

InstallMethod(ClosureGroup, "for groups of Monster elements", IsIdenticalObj,
[IsGroupOfMonsterElements, IsGroupOfMonsterElements], SUM_FLAGS,
{H, U} -> _Subgroups@.Closure(H, GeneratorsOfGroup(U)));

InstallMethod(ConjugateGroup, "for Monster elements", IsCollsElms,
[IsGroupOfMonsterElements, IsMonsterElement], SUM_FLAGS,
function(H, c)
  local G, name, back;
  if IsBound(H!.contains) and H!.contains(c) then
    return H;
  fi;
  G := GroupWithGenerators(OnTuples(GeneratorsOfGroup(H), c), One(H));
  UseIsomorphismRelation(H, G);
  back := c ^ -1;
  if IsBound(H!.frame) then
    G!.frame := H!.frame * c;
  fi;
  if IsBound(H!.contains) then
    G!.contains := g -> H!.contains(g ^ back);
    SetFilterObj(G, _Subgroups@.HasMembershipTest);
  fi;
  for name in Filtered(["structure", "top"], name -> IsBound(H!.(name))) do
    G!.(name) := ShallowCopy(H!.(name));
    G!.(name).frame := H!.(name).frame * c;
    G!.(name).back := back * H!.(name).back;
  od;
  if HasParent(H) and HasSize(Parent(H)) and c in Parent(H) then
    SetParent(G, Parent(H));
  fi;
  return G;
end);

# A subgroup of H of known <size>, from a function that gives random elements.
_Subgroups@.SubgroupOfOrder := function(H, size, random)
  local elements, G;
  if size = Size(H) then
    return H;
  fi;
  elements := [];
  repeat
    Append(elements, List([1 .. Maximum(3, Length(elements))], i -> random()));
    G := SubgroupNC(H, Difference(elements, [One(H)]));
    _Base@.Ensure(size mod Size(G) = 0, "a subgroup has the predicted order");
  until Size(G) = size;
  return G;
end;

_Subgroups@.Stabiliser := function(H, point, generators, action)
  local orbit, Place, images, tree;
  if action = OnPoints and IsMonsterElement(point) or action in [OnPoints,
      OnRight] and IsMonsterVector(point) and _Elements@.AxisName(point) <> fail
      then
    orbit := _Elements@.Orbit(generators, point, _Subgroups@.PointLimit());
    Place := x -> Position(orbit, x);
    images := MonsterOrbitPermutations;
  else
    orbit := _Groups@.Orbit(generators, point, action, QuoInt(
      Minimum(_Subgroups@.PointLimit() * MemoryUsage(point), 2 ^ 30),
      MemoryUsage(point)));
    Place := x -> LookupDictionary(orbit.numbers, x);
    images := orbit -> orbit.permutations;
  fi;
  if orbit = fail then
    ErrorNoReturn("Stabilizer: the orbit has more than ",
      _Subgroups@.PointLimit(), " points, the value of the option <limit>, or ",
      "fills a gigabyte");
  fi;
  generators := PlainListCopy(generators);
  tree := _Groups@.SchreierTree(1, images(orbit), [1 .. Length(generators)]);
  return _Subgroups@.SubgroupOfOrder(H, Size(H) / Length(tree.orbit), function()
    local g;
    g := Random(H);
    return g * _Elements@.Word(generators,
      _Groups@.Sift([tree], [Place(action(point, g))]).word);
  end);
end;

InstallOtherMethod(StabilizerOp, "for Monster elements, in a short orbit",
[IsGroupOfMonsterElements, IsObject, IsList, IsList, IsFunction], SUM_FLAGS,
function(H, point, generators, images, action)
  if not IsIdenticalObj(generators, images) or IsEmpty(generators) then
    TryNextMethod();
  elif HasIsWholeFamily(H) and IsWholeFamily(H) and action = OnPoints
      and IsMonsterElement(point) then
    return Centralizer(H, point);
  fi;
  return _Subgroups@.Stabiliser(H, point, generators, action);
end);

InstallOtherMethod(StabilizerOp, "for Monster elements, with a domain",
[IsGroupOfMonsterElements, IsObject, IsObject, IsList, IsList, IsFunction],
SUM_FLAGS, {H, _, point, generators, images, action} ->
  StabilizerOp(H, point, generators, images, action));

# GAP would take the regular action of a polycyclic group.
InstallMethod(IsomorphismPermGroup, "for a group of Monster elements",
[IsGroupOfMonsterElements], SUM_FLAGS,
function(H)
  local nice, map;
  if Size(H) > 100 and IsSolvableGroup(H) then
    return _Base@.Guarded(_Subgroups@.IsomorphismPermGroup, H);
  fi;
  nice := NiceMonomorphism(H);
  map := IsomorphismPermGroup(NiceObject(H));
  return GroupHomomorphismByFunction(H, Image(map),
    g -> ImagesRepresentative(map, ImagesRepresentative(nice, g)),
    x -> PreImagesRepresentative(nice, PreImagesRepresentative(map, x)));
end);
