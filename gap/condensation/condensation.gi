# The arguments and results of condensation.

_Condensation@.Generators := function(caller, name, gens)
  if IsGroup(gens) then
    return _MeatAxe@.GroupGenerators(gens);
  elif IsRecord(gens) and IsBound(gens.generators) then
    gens := gens.generators;
  fi;
  if not IsDenseList(gens) or IsEmpty(gens) then
    ErrorNoReturn(caller, ": <", name, "> must be a group or a nonempty list");
  fi;
  return gens;
end;

# <rest> holds perhaps a field, and then perhaps a record. <more> has further
# defaults.
_Condensation@.Options := function(caller, rest, more)
  local defaults, field, name, options;
  defaults := rec(character := fail, check := true, criterion := fail);
  for name in RecNames(more) do
    defaults.(name) := more.(name);
  od;
  field := fail;
  if not IsEmpty(rest) and not IsRecord(rest[1]) then
    field := Remove(rest, 1);
    _Matrices@.FieldArgument(caller, field);
  fi;
  options := _Base@.Options(caller, rest, defaults, rec(
    character := [x -> IsDenseList(x) and ForAll(x, y -> IsFFE(y) or IsInt(y)),
                  "a list of field elements"],
    check := [x -> IsBool(x) and x <> fail, "true or false"],
    criterion := [x -> IsBool(x) or (IsDenseList(x) and ForAll(x, IsPerm)),
                  "true, false or a list of permutations"],
    hash := [IsFunction, "a function"],
    spacing := [x -> IsPosInt(x) and IsSmallIntRep(x), "a positive integer"]));
  options.field := field;
  return options;
end;

# Sets the field of the <options>, and puts the character into it.
_Condensation@.SetField := function(caller, options, F, count)
  if F = fail then
    ErrorNoReturn(caller, ": the field <F> must be given");
  elif options.character = fail then
    options.character := ListWithIdenticalEntries(count, 1);
  fi;
  if Length(options.character) <> count or ForAny(options.character,
      x -> not (IsInt(x) or x in F) or IsZero(x * One(F))) then
    ErrorNoReturn(caller, ": the option character must have a nonzero value ",
                  "in ", F, " for each generator of <subgroup>");
  fi;
  options.field := F;
  options.character := List(options.character, x -> x * One(F));
end;

_Condensation@.LinearModule := options ->
  List(options.character, x -> PackedMatrix(options.field, [[x]]));

# The packed matrices of <lists>: elements and a subgroup, once or twice.
_Condensation@.Matrices := function(caller, names, lists, options)
  local i;
  if options.field <> fail then
    lists := ListN(names, lists, {name, list} ->
      List(_MeatAxe@.Unwrap(caller, name, list).generators,
           g -> _MeatAxe@.Packed(caller, name, options.field, g)));
  fi;
  lists := _MeatAxe@.OverOneField(caller, names, lists);
  for i in [2, 4 .. Length(lists)] do
    if NrRows(lists[i][1]) <> NrRows(lists[i - 1][1]) then
      ErrorNoReturn(caller, ": <", names[i - 1], "> and <", names[i],
                    "> must have the same dimension");
    elif ForAny(lists[i], g -> RankMat(g) < NrRows(g)) then
      ErrorNoReturn(caller, ": the matrices of <", names[i],
                    "> must be invertible");
    fi;
  od;
  _Condensation@.SetField(caller, options, BaseDomain(lists[1][1]),
                          Length(lists[2]));
  return lists;
end;

# Permutations or monomial elements, as the latter with entries in the field.
_Condensation@.Monomials := function(caller, all, F)
  local ones, Entry, sizes;
  if ForAll(all, IsPerm) then
    ones := List([1 .. Maximum(1, LargestMovedPoint(all))], _ -> One(F));
    return List(all, g -> rec(permutation := g, entries := ones));
  elif not ForAll(all, _Constructions@.IsMonomial)
      or Length(Set(all, g -> Length(g.entries))) > 1 then
    ErrorNoReturn(caller, ": <elements> and <subgroup> must all be matrices, ",
                  "permutations, or monomial elements of one degree");
  fi;
  sizes := [];
  Entry := function(x)
    if IsRat(x) and DenominatorRat(x) mod Characteristic(F) <> 0 then
      x := _Constructions@.InField(F, x);
    fi;
    if IsFFE(x) and x in F and not IsZero(x) then
      AddSet(sizes, 0);
      return x;
    elif IsMatrixOrMatrixObj(x) and not IsFFECollection(x) then
      x := _Matrices@.Matrix(caller, "entries", F, x);
      AddSet(sizes, NrRows(x));
      if RankMat(x) = NrRows(x) and NrRows(x) = NrCols(x) then
        return x;
      fi;
    fi;
    ErrorNoReturn(caller, ": the entries of monomial elements must be ",
                  "invertible over ", F);
  end;
  all := List(all, g -> rec(permutation := g.permutation,
                            entries := List(g.entries, Entry)));
  if Length(sizes) > 1 then
    ErrorNoReturn(caller, ": the entries of monomial elements must have one ",
                  "size");
  fi;
  return all;
end;

# The record for the user. <Condense>() returns rec(generators, Uncondensed) and
# perhaps a prediction; <Faithful> is for Criterion.
_Condensation@.Result := function(caller, options, count, Faithful, Condense)
  local holds, result;
  holds := _Condensation@.Criterion(caller, options, count, Faithful);
  result := Condense();
  result.field := options.field;
  result.dimension := NrRows(result.generators[1]);
  result.criterionHolds := holds;
  result.isChecked := options.check;
  if options.check then
    _Base@.Ensure(result.predicted.dimension = result.dimension,
                  "the condensed dimension is that of the characters");
    if IsBound(result.predicted.order) then
      result.subgroupOrder := result.predicted.order;
    fi;
    Unbind(result.predicted);
  fi;
  return result;
end;

_Condensation@.OfMatrices := function(caller, elements, gens, options)
  local corner, result;
  corner := _Condensation@.FixedCorner(caller,
                                       ListN(gens, options.character, \/));
  result := rec(Uncondensed := v -> (v * corner.basis)[1]);
  if options.check then
    result.predicted := _Condensation@.Multiplicity(caller, gens,
      _Condensation@.LinearModule(options));
  fi;
  result.generators := List(elements, g -> _MeatAxe@.Compressed(corner, g));
  return result;
end;

InstallGlobalFunction(CondensedModule, function(elements, subgroup, rest...)
  local caller, Con, options, lists, count, all;
  caller := "CondensedModule";
  Con := _Condensation@;
  options := Con.Options(caller, rest, rec());
  lists := [Con.Generators(caller, "elements", elements),
            Con.Generators(caller, "subgroup", subgroup)];
  count := Length(lists[1]);
  if _MeatAxe@.IsMatrix(lists[1][1]) then
    lists := Con.Matrices(caller, ["elements", "subgroup"],
                          [elements, subgroup], options);
    return Con.Result(caller, options, count, {} -> Concatenation(lists),
      {} -> Con.OfMatrices(caller, lists[1], lists[2], options));
  fi;
  Con.SetField(caller, options, options.field, Length(lists[2]));
  all := Con.Monomials(caller, Concatenation(lists), options.field);
  return Con.Result(caller, options, count, {} -> Concatenation(lists),
    {} -> Con.OfMonomials(caller, all{[1 .. count]},
                          all{[count + 1 .. Length(all)]}, options));
end);

InstallGlobalFunction(CondensedTensorProduct,
function(elements1, subgroup1, elements2, subgroup2, rest...)
  local caller, Con, options, lists, Faithful;
  caller := "CondensedTensorProduct";
  Con := _Condensation@;
  options := Con.Options(caller, rest, rec());
  lists := Con.Matrices(caller,
    ["elements1", "subgroup1", "elements2", "subgroup2"],
    [elements1, subgroup1, elements2, subgroup2], options);
  if List(lists{[1, 2]}, Length) <> List(lists{[3, 4]}, Length) then
    ErrorNoReturn(caller, ": the two factors must have equally many elements, ",
                  "and equally many generators of the subgroup");
  elif options.criterion = fail then
    options.criterion := false;
  fi;
  Faithful := {} -> _MeatAxe@.DirectSum(
    [Concatenation(lists{[1, 2]}), Concatenation(lists{[3, 4]})]);
  return Con.Result(caller, options, Length(lists[1]), Faithful,
    {} -> Con.OfTensorProduct(caller, lists{[1, 3]}, lists{[2, 4]}, options));
end);

InstallGlobalFunction(CondensedInducedModule,
function(elements, subgroup, H, module, rest...)
  local caller, Con, options, all, count, gens;
  caller := "CondensedInducedModule";
  Con := _Condensation@;
  options := Con.Options(caller, rest, rec());
  elements := Con.Generators(caller, "elements", elements);
  subgroup := Con.Generators(caller, "subgroup", subgroup);
  all := Concatenation(elements, subgroup);
  count := Length(elements);
  if not IsGroup(H) or ForAny(all, g -> FamilyObj(g) <> FamilyObj(One(H))) then
    ErrorNoReturn(caller, ": <H> must be a group whose elements are of the ",
                  "same kind as <elements> and <subgroup>");
  fi;
  gens := _MeatAxe@.Module(caller, module);
  if options.field <> fail then
    gens := List(gens,
                 g -> _MeatAxe@.Packed(caller, "module", options.field, g));
  fi;
  Con.SetField(caller, options, BaseDomain(gens[1]), Length(subgroup));
  return Con.Result(caller, options, count, {} -> all, function()
    gens := Con.Induced(caller, all, H, gens);
    return Con.OfMonomials(caller, gens{[1 .. count]},
                           gens{[count + 1 .. Length(all)]}, options);
  end);
end);

InstallGlobalFunction(CondensedOrbit,
function(elements, subgroup, point, act, rest...)
  local caller, Con, options;
  caller := "CondensedOrbit";
  Con := _Condensation@;
  options := Con.Options(caller, rest, rec(hash := Con.Hash, spacing := 1));
  elements := Con.Generators(caller, "elements", elements);
  subgroup := Con.Generators(caller, "subgroup", subgroup);
  Con.SetField(caller, options, options.field, Length(subgroup));
  if not IsFunction(act) then
    ErrorNoReturn(caller, ": <act> must be a function");
  fi;
  # The identity puts the point into the form that its images have.
  if IsMultiplicativeElementWithOne(subgroup[1]) then
    point := act(point, One(subgroup[1]));
  fi;
  return Con.Result(caller, options, Length(elements),
    {} -> Concatenation(elements, subgroup),
    {} -> Con.OfOrbit(caller, elements, subgroup, point, act, options));
end);

InstallGlobalFunction(UncondensedVector, function(condensed, v)
  if not IsRecord(condensed) or not IsBound(condensed.Uncondensed) then
    ErrorNoReturn("UncondensedVector: <condensed> must be the result of a ",
                  "condensation");
  fi;
  v := _MeatAxe@.Vectors("UncondensedVector", "v", condensed.generators, v);
  if NrRows(v) <> 1 then
    ErrorNoReturn("UncondensedVector: <v> must be one vector");
  fi;
  return condensed.Uncondensed(v);
end);
