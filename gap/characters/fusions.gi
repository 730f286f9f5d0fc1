# Narrowing a class fusion with what explicit elements show.

# [class of subtbl, classes of tbl that the fact allows for it]
_Characters@.FusionFact := function(subtbl, tbl, fact, i)
  local refuse, class;
  refuse := function(cause)
    ErrorNoReturn("NarrowedClassFusion: <facts>[", i, "]", cause);
  end;
  if not IsRecord(fact) or not Set(RecNames(fact)) in [["class", "images"],
      ["element", "images"], ["character", "class", "value"],
      ["character", "element", "value"]] then
    refuse(Concatenation(" must be a record with class or element, and with ",
                         "images or both character and value"));
  elif IsBound(fact.element) then
    class := _Characters@.ClassOfElement(subtbl, fact.element);
    if class = fail then
      refuse(".element is not an element of the group of <subtbl>");
    fi;
  elif _Characters@.IsClassList(subtbl, [fact.class]) then
    class := fact.class;
  else
    refuse(".class must be a class position of <subtbl>");
  fi;
  if IsBound(fact.images) then
    if not _Characters@.IsClassList(tbl, fact.images) then
      refuse(".images must be a list of class positions of <tbl>");
    fi;
    return [class, Set(fact.images)];
  elif not IsDenseList(fact.character) or not ForAll(fact.character, IsCyc)
      or Length(fact.character) <> NrConjugacyClasses(tbl) then
    refuse(".character must have a value on each class of <tbl>");
  elif not IsCyc(fact.value) then
    refuse(".value must be a cyclotomic number");
  fi;
  return [class, PositionsProperty(fact.character, x -> x = fact.value)];
end;

_Base@.Install(NarrowedClassFusion,
[IsOrdinaryTable, IsOrdinaryTable, IsObject], function(subtbl, tbl, facts)
  local map, fact, images, p;
  if not IsDenseList(facts) then
    ErrorNoReturn("NarrowedClassFusion: <facts> must be a list of records");
  fi;
  facts := List([1 .. Length(facts)],
                i -> _Characters@.FusionFact(subtbl, tbl, facts[i], i));
  map := InitFusion(subtbl, tbl);
  if map = fail then
    return fail;
  fi;
  for fact in facts do
    images := Intersection(Flat([map[fact[1]]]), fact[2]);
    if IsEmpty(images) then
      return fail;
    fi;
    map[fact[1]] := Parametrized(List(images, image -> [image]))[1];
  od;
  for p in PrimeDivisors(Size(tbl)) do
    PowerMap(subtbl, p);
    PowerMap(tbl, p);
  od;
  if not TestConsistencyMaps(ComputedPowerMaps(subtbl), map,
                             ComputedPowerMaps(tbl)) then
    return fail;
  fi;
  return map;
end);
