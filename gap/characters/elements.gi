# Explicit elements of the groups whose tables extensions.gi makes.

# Stores what the functions for explicit elements need. An element is a pair of
# an element of H and a matrix, unless the complement has pack and unpack.
_Characters@.ElementFunctions := function(module, extension)
  local complement, pack, unpack, build;
  complement := module.classes.group;
  pack := {h, matrix} -> DirectProductElement([h, matrix]);
  unpack := function(x)
    if IsDirectProductElement(x) and Length(x) = 2 then
      return [x[1], x[2]];
    fi;
    return fail;
  end;
  if IsBound(complement.pack) then
    pack := complement.pack;
    unpack := complement.unpack;
  fi;
  build := {g, v, z} -> extension.matrix(module.matrix(g), v, z);
  return rec(p := module.p, dimension := module.dimension,
    hasForm := extension.hasForm, toPerm := complement.toPerm,
    element := {h, g, v, z} -> pack(h, build(g, v, z)),
    representative := function(i)
      local class, g;
      class := extension.classes[i];
      g := module.classes.representatives[class.coset];
      return pack(complement.fromPerm(g), build(g, class.v, class.z));
    end,
    position := function(x)
      local g, matrix, n;
      x := unpack(x);
      if x = fail then
        return fail;
      fi;
      g := complement.toPerm(x[1]);
      matrix := _Characters@.FiniteFieldRows(x[2]);
      n := module.dimension;
      if g = fail or matrix = fail or Length(matrix) <= n
          or Characteristic(matrix) <> module.p or DegreeFFE(matrix) <> 1
          or matrix <> build(g, matrix[1]{[2 .. n + 1]}, Last(matrix[1])) then
        return fail;
      fi;
      return _Characters@.ExtensionPosition(module, extension,
        _Characters@.ConjugationToRepresentative(module, g), matrix);
    end);
end;

# The class of g in a table with explicit elements or with a group, or fail.
_Characters@.ClassOfElement := function(tbl, g)
  if HasExtensionInfo(tbl) then
    return ExtensionInfo(tbl).elements.position(g);
  elif HasUnderlyingGroup(tbl)
      and IsIdenticalObj(FamilyObj(g), FamilyObj(One(UnderlyingGroup(tbl))))
      and g in UnderlyingGroup(tbl) then
    return PositionProperty(ConjugacyClasses(tbl), class -> g in class);
  fi;
  return fail;
end;

Add(_Base@.Nouns, [HasExtensionInfo,
  "a table with explicit elements, such as AffineCharacterTable returns"]);

_Base@.Install(ExtensionClassRepresentatives, [HasExtensionInfo], tbl -> List(
  [1 .. NrConjugacyClasses(tbl)], ExtensionInfo(tbl).elements.representative));

_Base@.Install(ExtensionClassPosition, [HasExtensionInfo, IsObject],
function(tbl, x)
  local position;
  position := ExtensionInfo(tbl).elements.position(x);
  if position = fail then
    ErrorNoReturn("ExtensionClassPosition: <x> is not an element of the group ",
                  "of <tbl>");
  fi;
  return position;
end);

_Base@.Install(ExtensionElement,
[HasExtensionInfo, IsObject, IsObject, IsObject], function(tbl, h, v, rest...)
  local elements, g, field, isScalar;
  elements := ExtensionInfo(tbl).elements;
  if not IsBound(elements.element) then
    ErrorNoReturn("ExtensionElement: <tbl> must be the table of an extension, ",
                  "not of its complement");
  fi;
  g := elements.toPerm(h);
  field := GF(elements.p);
  isScalar := x -> IsInt(x) or x in field;
  if g = fail then
    ErrorNoReturn("ExtensionElement: <h> is not an element of the complement");
  elif not IsDenseList(v) or Length(v) <> elements.dimension
      or not ForAll(v, isScalar) then
    ErrorNoReturn("ExtensionElement: <v> must be a vector of length ",
                  elements.dimension, " over ", field);
  elif not ForAll(rest, isScalar) then
    ErrorNoReturn("ExtensionElement: <z> must be one element of ", field);
  elif not IsEmpty(rest) and not elements.hasForm then
    ErrorNoReturn("ExtensionElement: <z> is only for extraspecial extensions");
  fi;
  return elements.element(h, g, List(v, x -> x * One(field)),
                          Sum(rest) * One(field));
end);
