# An entry of data/sporadic/classes.g has the products of its program, the
# numbers of the outputs, their columns, and the open columns, whose
# representatives may be exchanged with others of the same centraliser order.
# openModulo lists the Brauer tables that the labels are not known to fit.
_Sporadic@.Classes := _Base@.Cached(function(name)
  local classes;
  classes := ShallowCopy(_Sporadic@.StoredRecord("classes").(name));
  classes.table := CharacterTable(name);
  classes.orders := OrdersClassRepresentatives(classes.table);
  classes.program := _Groups@.ProgramOfProducts(2, classes.products);
  classes.powers := _Sporadic@.PowersReaching(classes.table, classes.columns);
  return classes;
end);

InstallGlobalFunction(SporadicClassProgram, function(name)
  local classes, result;
  name := _Sporadic@.Name("SporadicClassProgram", name);
  classes := _Sporadic@.Classes(name);
  result := _Sporadic@.ClassProgramRecord(2, classes, _Sporadic@.Labels(name));
  result.open := ShallowCopy(classes.open);
  result.openModulo := StructuralCopy(classes.openModulo);
  return result;
end);

# Says which labels are open for the ordinary table, and for a Brauer table if
# the representation of the element <g> is large enough to show it.
_Sporadic@.WarnOfOpenLabels := function(name, g)
  local classes, Warn, open;
  classes := _Sporadic@.Classes(name);
  Warn := function(columns, table)
    Info(InfoWarning, 1, name, ": the labels ", JoinStringsWithSeparator(
      _Sporadic@.Labels(name){columns}, ", "), " need not fit the ",
      table);
  end;
  if not IsEmpty(classes.open) then
    Warn(classes.open, "ordinary table");
  fi;
  for open in classes.openModulo do
    if (IsPerm(g) and LargestMovedPoint(g) >= open.degree)
        or (_Groups@.IsMatrix(g) and NrRows(g) >= open.degree
            and Characteristic(BaseDomain(g)) = open.prime) then
      Warn(open.columns, Concatenation("table mod ", String(open.prime)));
    fi;
  od;
end;

# A function from a column to its representative.
_Sporadic@.Representative := function(name, gens)
  local classes, values;
  classes := _Sporadic@.Classes(name);
  values := ShallowCopy(gens);
  return column -> _Groups@.Evaluate(classes.program, values,
    classes.outputs[classes.powers[column][1]]) ^ classes.powers[column][2];
end;

# Whether the first outputs of the class program may have the right orders. A
# semi-presentation presumes the group, and this tells most other groups apart.
_Sporadic@.FitsClassProgram := function(name, gens)
  local classes, values, Estimate;
  classes := _Sporadic@.Classes(name);
  values := ShallowCopy(gens);
  Estimate := _Groups@.OrderEstimator(gens);
  return ForAll(PositionsProperty(classes.outputs, n -> n <= 20), function(i)
    local g, order;
    g := _Groups@.Evaluate(classes.program, values, classes.outputs[i]);
    order := classes.orders[classes.columns[i]];
    return Estimate([g], order) = order
      or _Groups@.BoundedOrder(g, order) = order;
  end);
end;

_Sporadic@.CheckedPair := function(caller, name, gens)
  gens := _Sporadic@.StandardPair(caller, name, gens);
  if not _Sporadic@.FitsClassProgram(name, gens) then
    ErrorNoReturn(caller, ": <gens> satisfy the semi-presentation of ", name,
                  " but generate another group");
  fi;
  return gens;
end;

InstallGlobalFunction(SporadicClassRepresentatives, function(name, gens)
  local caller, classes, outputs;
  caller := "SporadicClassRepresentatives";
  name := _Sporadic@.Name(caller, name);
  classes := _Sporadic@.Classes(name);
  outputs := _Groups@.Results(classes.program,
    _Sporadic@.CheckedPair(caller, name, gens), classes.outputs);
  _Sporadic@.WarnOfOpenLabels(name, outputs[1]);
  return List(classes.powers, power -> outputs[power[1]] ^ power[2]);
end);

# A function from an element and its order to its possible columns. It keeps the
# invariants of the representatives that it has needed.
_Sporadic@.ColumnsByInvariants := function(name, gens)
  local classes, Member, invariants, known, Matching;
  classes := _Sporadic@.Classes(name);
  Member := _Sporadic@.Representative(name, gens);
  invariants := _Sporadic@.Invariants(gens[1]);
  known := List(invariants, f -> []);
  Matching := function(i, g, order, columns)
    local value;
    value := invariants[i](g, order);
    return Filtered(columns, function(c)
      if not IsBound(known[i][c]) then
        known[i][c] := invariants[i](Member(c), order);
      fi;
      return known[i][c] = value;
    end);
  end;
  return function(g, order)
    local columns, open, sizes, i;
    columns := Positions(classes.orders, order);
    open := Intersection(columns, classes.open);
    for i in [1 .. Length(invariants)] do
      if i = 1 or Length(columns) > 1 then
        columns := Matching(i, g, order, columns);
      fi;
    od;
    sizes := SizesCentralizers(classes.table);
    return Union(columns,
      Filtered(open, c -> sizes[c] in sizes{Intersection(columns, open)}));
  end;
end;

# The function from an element to its columns. The last one is kept, since users
# ask about many elements of one group.
_Sporadic@.Classifier := function(caller, argument, name, gens)
  local last;
  name := _Sporadic@.Name(caller, name);
  gens := _Sporadic@.GeneratingPair(caller, gens);
  last := _Sporadic@.lastClassifier;
  if last = fail or last.name <> name
      or not _Groups@.AreAlike(last.gens[1], gens[1])
      or last.gens <> gens then
    last := rec(name := name, gens := Immutable(
      _Sporadic@.CheckedPair(caller, name, gens)));
    last.Columns := _Sporadic@.ColumnsByInvariants(name, last.gens);
    _Sporadic@.lastClassifier := last;
  fi;
  return function(g)
    local order, columns;
    _Groups@.CheckElements(caller,
      Concatenation("<gens> and ", argument), [gens[1], g]);
    if name = "M" and IsMonsterElement(g) then
      return MonsterClassPositions(g);
    fi;
    order := _Groups@.BoundedOrder(g, _Groups@.OrderLimit);
    columns := [];
    if order <> fail then
      columns := last.Columns(g, order);
    fi;
    if IsEmpty(columns) then
      ErrorNoReturn(caller, ": ", argument, " does not lie in the group, as ",
                    "no class of ", name, " has its invariants");
    fi;
    return columns;
  end;
end;

_Sporadic@.lastClassifier := fail;

InstallGlobalFunction(SporadicClassPositions,
{name, gens, g} -> _Sporadic@.Classifier("SporadicClassPositions", "<g>",
                                         name, gens)(g));

InstallGlobalFunction(SporadicClassNames, function(name, gens, g)
  local columns;
  columns := _Sporadic@.Classifier("SporadicClassNames", "<g>", name, gens)(g);
  return rec(columns := columns, labels := SporadicClassLabels(name){columns});
end);

InstallGlobalFunction(SporadicClassFusion, function(name, gens, H)
  local caller, Columns, table, fusion;
  caller := "SporadicClassFusion";
  Columns := _Sporadic@.Classifier(caller, "<H>", name, gens);
  if not IsGroup(H) then
    _Groups@.CheckElements(caller, "<H>", H);
    Perform(H, Columns);
    H := GroupWithGenerators(H, One(
      _Sporadic@.GeneratingPair(caller, gens)[1]));
  fi;
  Perform(GeneratorsOfGroup(H), Columns);
  fusion := List(ConjugacyClasses(H), class -> Columns(Representative(class)));
  table := CharacterTable(SporadicName(name));
  # The centraliser in H is a subgroup of that in the whole group.
  fusion := ListN(fusion, ConjugacyClasses(H), {columns, class} -> Filtered(
    columns, c -> SizesCentralizers(table)[c] mod (Size(H) / Size(class)) = 0));
  if [] in fusion then
    ErrorNoReturn(caller, ": <H> does not lie in the group, as it has too ",
                  "large a centraliser");
  fi;
  return List(fusion, function(columns)
    if Length(columns) = 1 then
      return columns[1];
    fi;
    return columns;
  end);
end);
