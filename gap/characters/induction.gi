# Induction of class functions through a permutation action (section 6 of the
# paper cited in lifting.gi).

# A function that returns the values of all of funs at an element of the
# stabiliser. It finds the element's class once for each table.
_Characters@.StabilizerEvaluator := function(funs, isStabilizer)
  local tables, owners, i, table;
  tables := [];
  owners := [];
  for i in [1 .. Length(funs)] do
    if IsClassFunction(funs[i]) then
      table := UnderlyingCharacterTable(funs[i]);
      if ForAll(tables, known -> not IsIdenticalObj(known, table)) then
        if not IsOrdinaryTable(table) or not HasUnderlyingGroup(table)
            or not isStabilizer(UnderlyingGroup(table)) then
          ErrorNoReturn("InducedThroughAction: <funs>[", i, "] is not a class ",
                        "function of the stabilizer of <point>");
        fi;
        Add(tables, table);
      fi;
      owners[i] := PositionProperty(tables, x -> IsIdenticalObj(x, table));
    elif not IsFunction(funs[i]) then
      ErrorNoReturn("InducedThroughAction: <funs>[", i, "] must be a class ",
                    "function or a function");
    fi;
  od;
  return function(g)
    local classes;
    classes := List(tables, table -> _Characters@.ClassOfElement(table, g));
    return List([1 .. Length(funs)], function(i)
      local value;
      if IsBound(owners[i]) then
        return funs[i][classes[owners[i]]];
      fi;
      value := funs[i](g);
      if not IsCyc(value) then
        ErrorNoReturn("InducedThroughAction: <funs>[", i, "] must return ",
                      "cyclotomic numbers");
      fi;
      return value;
    end);
  end;
end;

_Base@.Install(InducedThroughAction,
[IsGroup, IsObject, IsObject, IsObject, IsObject],
function(G, perms, point, funs, rest...)
  local action, orbit, evaluate, elements, columns;
  if not IsFinite(G) then
    ErrorNoReturn("InducedThroughAction: <G> must be a finite group");
  elif not IsDenseList(perms) or not ForAll(perms, IsPerm)
      or Length(perms) <> Length(GeneratorsOfGroup(G)) then
    ErrorNoReturn("InducedThroughAction: <perms> must be a list with one ",
                  "permutation for each generator of <G>");
  elif not IsPosInt(point) or not IsSmallIntRep(point) then
    ErrorNoReturn("InducedThroughAction: <point> must be a small positive ",
                  "integer");
  elif not IsDenseList(funs) or IsClassFunction(funs) then
    ErrorNoReturn("InducedThroughAction: <funs> must be a list of class ",
                  "functions or functions");
  elif not ForAll(rest, list -> IsDenseList(list)
      and ForAll(list, g -> IsIdenticalObj(FamilyObj(g), FamilyObj(One(G)))
                            and g in G)) then
    ErrorNoReturn("InducedThroughAction: <elements> must be one list of ",
                  "elements of <G>");
  fi;
  action := GroupHomomorphismByImages(G, Group(perms, ()),
                                      GeneratorsOfGroup(G), perms);
  if action = fail then
    ErrorNoReturn("InducedThroughAction: <perms> do not define a homomorphism ",
                  "on the generators of <G>");
  fi;
  orbit := Set(Orbit(Range(action), point));
  evaluate := _Characters@.StabilizerEvaluator(funs, T ->
    IsIdenticalObj(FamilyObj(T), FamilyObj(G)) and IsSubset(G, T)
    and Size(T) * Length(orbit) = Size(G)
    and ForAll(GeneratorsOfGroup(T), t -> point ^ (t ^ action) = point));
  if IsEmpty(rest) then
    elements := List(ConjugacyClasses(CharacterTable(G)), Representative);
  else
    elements := rest[1];
  fi;
  # The fixed points in one orbit of the centraliser give the same term.
  columns := List(elements, function(g)
    local image, sum, part, t;
    image := g ^ action;
    sum := ListWithIdenticalEntries(Length(funs), 0);
    for part in OrbitsDomain(Image(action, Centralizer(G, g)),
                             Difference(orbit, MovedPoints(image))) do
      t := PreImagesRepresentative(action,
             RepresentativeAction(Range(action), part[1], point));
      sum := sum + Length(part) * evaluate(g ^ t);
    od;
    return sum;
  end);
  columns := List([1 .. Length(funs)], i -> List(columns, sums -> sums[i]));
  if IsEmpty(rest) then
    return List(columns, values -> ClassFunction(CharacterTable(G), values));
  fi;
  return columns;
end);
