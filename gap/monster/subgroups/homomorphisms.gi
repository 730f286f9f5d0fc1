# Homomorphisms from a group of Monster elements that has no model.

_Subgroups@.IsMapByImages := NewFilter("IsMapFromMonsterElements", 1000);

# Words in the ledger of a structure that define its group: those for the top
# and for the kernel, and the action of the generators on the kernel.
_Subgroups@.DefiningRelators := function(structure)
  local ledger, top, numbers, orders, words, i, j;
  ledger := structure.ledger;
  top := structure.makeTop(structure);
  numbers := List(_Subgroups@.SectionElements(top.sections),
                  g -> _Groups@.AddWord(ledger, structure.sift(g)));
  orders := _Subgroups@.SectionOrders(top.sections);
  words := List(_Subgroups@.Relators(ledger, top.chain), n -> [n]);
  for j in [1 .. ledger.inputs] do
    Add(words, Concatenation([j],
                             top.chain.lift(top.image(ledger.values[j]) ^ -1)));
    Append(words, List(numbers, n -> [-j, n, j]));
  od;
  for i in [1 .. Length(numbers)] do
    Add(words, [_Groups@.PowerLine(ledger, numbers[i], orders[i])]);
    Append(words, List(numbers{[1 .. i - 1]},
                       n -> [-numbers[i], -n, numbers[i], n]));
  od;
  return List(words, word -> Concatenation(_Groups@.InverseWord(word),
    _Groups@.PowerWord(ledger, numbers, _Subgroups@.Exponents(top.sections, 1,
      _Subgroups@.WordValue(ledger, word)))));
end;

# GAP's method would ask for a model, which is worth having only if it is small.
InstallMethod(GroupGeneralMappingByImagesNC, "from Monster elements",
[IsGroupOfMonsterElements, IsGroup, IsList, IsList], SUM_FLAGS,
function(H, range, generators, images)
  local map;
  if _Subgroups@.HasModel(H) or IsEmpty(generators) or Size(H) < 10 ^ 4 then
    TryNextMethod();
  fi;
  map := DoGGMBINC(H, range, generators, images);
  map!.domain := H;
  if generators <> GeneratorsOfGroup(H) then
    map!.domain := SubgroupNC(H, generators);
    if GeneratorsOfGroup(map!.domain) <> generators then
      map!.domain := GroupWithGenerators(generators);
    fi;
  fi;
  SetPreImagesRange(map, map!.domain);
  map!.evaluate := _Subgroups@.Evaluator(
    _Subgroups@.Structure(map!.domain).ledger, images);
  SetFilterObj(map, _Subgroups@.IsMapByImages);
  return map;
end);

# For a giant and images that generate no more than its quotient by the core,
# the mapping from that quotient. Otherwise fail.
_Subgroups@.MapFromQuotient := function(map)
  local structure, images;
  structure := _Subgroups@.Structure(map!.domain);
  images := MappingGeneratorsImages(map)[2];
  if not IsBound(structure.giant) or _Groups@.Orbit(images, One(Range(map)),
      OnRight, Size(structure.quotient)) = fail then
    return fail;
  fi;
  return GroupGeneralMappingByImagesNC(structure.quotient, Range(map),
    GeneratorsOfGroup(structure.quotient), images);
end;

InstallMethod(ImagesRepresentative, "from Monster elements", FamSourceEqFamElm,
[IsGroupGeneralMappingByImages and _Subgroups@.IsMapByImages, IsMonsterElement],
SUM_FLAGS, function(map, g)
  local structure, word;
  structure := _Subgroups@.Structure(map!.domain);
  if not IsBound(map!.quotient) then
    map!.quotient := _Subgroups@.MapFromQuotient(map);
  fi;
  if map!.quotient <> fail and IsSingleValued(map!.quotient)
      and g in map!.domain then
    return ImagesRepresentative(map!.quotient,
                                structure.image(g ^ structure.back));
  fi;
  word := _Subgroups@.WordOf(map!.domain, g);
  if word = fail then
    return fail;
  fi;
  return map!.evaluate(word);
end);

# Random elements show most mappings that are no homomorphisms.
InstallMethod(IsSingleValued, "from Monster elements",
[IsGroupGeneralMappingByImages and _Subgroups@.IsMapByImages], SUM_FLAGS,
function(map)
  local structure, ledger, quotient;
  structure := _Subgroups@.Structure(map!.domain);
  ledger := structure.ledger;
  if ForAny(_Subgroups@.Sample(ledger, 20),
      n -> not IsOne(map!.evaluate([n]) ^ _Subgroups@.Order(ledger, n))) then
    return false;
  fi;
  quotient := _Subgroups@.MapFromQuotient(map);
  if quotient <> fail then
    return IsSingleValued(quotient);
  fi;
  return IsTrivial(CoKernelOfMultiplicativeGeneralMapping(map));
end);

InstallMethod(CoKernelOfMultiplicativeGeneralMapping, "from Monster elements",
[IsGroupGeneralMappingByImages and _Subgroups@.IsMapByImages], SUM_FLAGS,
function(map)
  local structure, values;
  structure := _Subgroups@.Structure(map!.domain);
  if HasIsSingleValued(map) and IsSingleValued(map) then
    return TrivialSubgroup(Range(map));
  elif IsBound(structure.giant) then
    ErrorNoReturn("GroupHomomorphismByImages: no presentation of ",
      structure.giant.factor, " is at hand to prove this a homomorphism; if ",
      "it is one, use GroupHomomorphismByImagesNC");
  fi;
  values := Filtered(List(_Subgroups@.DefiningRelators(structure),
                          map!.evaluate), x -> not IsOne(x));
  if IsEmpty(values) then
    return TrivialSubgroup(Range(map));
  fi;
  return NormalClosure(ImagesSource(map), SubgroupNC(Range(map), values));
end);

InstallMethod(PreImagesRepresentative, "in Monster elements", FamRangeEqFamElm,
[IsGroupGeneralMappingByImages and _Subgroups@.IsMapByImages,
 IsMultiplicativeElementWithInverse], SUM_FLAGS,
function(map, x)
  local structure, images;
  structure := _Subgroups@.Structure(map!.domain);
  images := MappingGeneratorsImages(map)[2];
  if IsMonsterElement(x) then
    TryNextMethod();
  elif not IsBound(map!.chain) then
    map!.action := IsomorphismPermGroup(ImagesSource(map));
    map!.chain := _Subgroups@.LiftingChain(structure.ledger,
      [1 .. Length(images)], GroupWithGenerators(
        List(images, x -> ImagesRepresentative(map!.action, x))));
  fi;
  if not x in ImagesSource(map) then
    return fail;
  fi;
  return _Subgroups@.WordValue(structure.ledger,
    map!.chain.lift(ImagesRepresentative(map!.action, x))) ^ structure.frame;
end);

InstallMethod(KernelOfMultiplicativeGeneralMapping, "in Monster elements",
[IsGroupGeneralMappingByImages and _Subgroups@.IsMapByImages], SUM_FLAGS,
function(map)
  local H;
  H := map!.domain;
  if not IsSingleValued(map) then
    TryNextMethod();
  fi;
  return _Subgroups@.SubgroupOfOrder(H, Size(H) / Size(ImagesSource(map)),
    function()
      local g;
      g := Random(H);
      return g / PreImagesRepresentative(map, ImagesRepresentative(map, g));
    end);
end);

# The permutations of the generators of H on the cosets of N.
_Subgroups@.ActionOnCosets := function(H, N)
  local cosets, images, x, j, y, i;
  cosets := [One(H)];
  images := List(GeneratorsOfGroup(H), g -> []);
  for x in cosets do
    for j in [1 .. Length(images)] do
      y := x * GeneratorsOfGroup(H)[j];
      i := PositionProperty(cosets, c -> y / c in N);
      if i = fail then
        Add(cosets, y);
        i := Length(cosets);
      fi;
      Add(images[j], i);
    od;
  od;
  return List(images, PermList);
end;

# A quotient of the top is found there, and a small one on the cosets.
_Subgroups@.Install(NaturalHomomorphismByNormalSubgroupOp,
[IsGroupOfMonsterElements], function(H, N)
  local top, Images, map, images;
  images := fail;
  if not _Subgroups@.IsGiant(H) then
    top := _Subgroups@.Top(H);
    Images := G -> List(_Subgroups@.Framed(top, GeneratorsOfGroup(G)),
                        top.image);
    map := NaturalHomomorphismByNormalSubgroupNC(top.group,
      SubgroupNC(top.group, Images(N)));
    if Size(Image(map)) * Size(N) = Size(H) then
      images := GroupHomomorphismByFunction(H, Image(map),
        g -> ImagesRepresentative(map, top.image(g ^ top.back)), false,
        x -> top.lift(PreImagesRepresentative(map, x)) ^ top.frame);
    fi;
  fi;
  if images = fail and Size(H) <= 50 * Size(N) then
    images := _Subgroups@.ActionOnCosets(H, N);
    images := GroupHomomorphismByImagesNC(H, GroupWithGenerators(images, ()),
                                          GeneratorsOfGroup(H), images);
  elif images = fail then
    map := NiceMonomorphism(H);
    images := map * NaturalHomomorphismByNormalSubgroupNC(NiceObject(H),
                                                          Image(map, N));
  fi;
  SetIsSurjective(images, true);
  SetKernelOfMultiplicativeGeneralMapping(images, N);
  return images;
end);

_Subgroups@.Install(AbelianInvariants, [], H -> AbelianInvariants(Image(
  NaturalHomomorphismByNormalSubgroupNC(H, DerivedSubgroup(H)))));
