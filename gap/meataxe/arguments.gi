# Turns what users pass as modules and vectors into packed matrices. <caller>
# and <name> serve the error messages.

_MeatAxe@.IsMatrix := function(x)
  if IsPackedMatrixRep(x) then
    return true;
  elif IsList(x) then
    return IsFFECollColl(x) and IsRectangularTable(x);
  fi;
  return IsMatrixObj(x) and IsFFECollection(BaseDomain(x));
end;

_MeatAxe@.IsField := F -> IsFFECollection(F) and IsRing(F) and IsField(F);

# GF and IsCheapConwayPolynomial prove that <p> is prime by factoring p - 1.
_MeatAxe@.Field := function(caller, p, degree)
  if degree = 1 and p > MAXSIZE_GF_INTERNAL then
    return ZmodpZNC(p);
  elif degree > 1
      and (p > 2 ^ 200 or not IsCheapConwayPolynomial(p, degree)) then
    ErrorNoReturn(caller, ": GAP does not know the Conway polynomial of GF(",
                  p, "^", degree, ")");
  fi;
  return GF(p, degree);
end;

# The field of <mat>. An ordinary matrix shares one with the ordinary matrices
# of its characteristic among <others>.
_MeatAxe@.FieldOfEntries := function(mat, others)
  local p;
  if not IsList(mat) then
    return BaseDomain(mat);
  fi;
  p := Characteristic(mat);
  return GF(p, Lcm(List(
    Filtered(others, x -> IsList(x) and Characteristic(x) = p),
    x -> DegreeOverPrimeField(DefaultFieldOfMatrix(x)))));
end;

_MeatAxe@.EntriesLieIn := function(F, mat)
  if Characteristic(mat) <> Characteristic(F) then
    return false;
  elif IsPackedMatrixRep(mat) then
    return DegreeOverPrimeField(F) mod DegreeOverPrimeField(BaseDomain(mat)) = 0
      or _Matrices@.Frobenius(mat, DegreeOverPrimeField(F)
           mod DegreeOverPrimeField(BaseDomain(mat))) = mat;
  elif not IsList(mat) then
    mat := Unpack(mat);
  fi;
  return ForAll(mat, row -> DegreeOverPrimeField(F) mod DegreeFFE(row) = 0);
end;

_MeatAxe@.Packed := function(caller, name, F, mat)
  _Matrices@.FieldArgument(caller, F);
  if IsPackedMatrixRep(mat) and Size(BaseDomain(mat)) = Size(F) then
    return mat;
  elif not _MeatAxe@.EntriesLieIn(F, mat) then
    ErrorNoReturn(caller, ": <", name, "> has entries outside ", F);
  fi;
  return PackedMatrix(F, mat);
end;

# A module needs at least one generator.
_MeatAxe@.GroupGenerators := function(G)
  if IsEmpty(GeneratorsOfGroup(G)) then
    return [One(G)];
  fi;
  return GeneratorsOfGroup(G);
end;

# rec(generators, field), where the field is fail if <module> leaves it open.
_MeatAxe@.Unwrap := function(caller, name, module)
  local field, gens, sizes;
  field := fail;
  gens := module;
  if IsRecord(module) and IsBound(module.generators) then
    gens := module.generators;
    if IsBound(module.field) then
      field := module.field;
      if not _MeatAxe@.IsField(field) then
        ErrorNoReturn(caller, ": the field of <", name, "> must be a finite ",
                      "field");
      elif gens = [] and IsBound(module.dimension) then
        gens := [IdentityMatrix(IsPackedMatrixRep, field, module.dimension)];
      fi;
    fi;
  elif IsGroup(module) then
    gens := _MeatAxe@.GroupGenerators(module);
  fi;
  if not IsDenseList(gens) or IsEmpty(gens)
      or not ForAll(gens, _MeatAxe@.IsMatrix) then
    ErrorNoReturn(caller, ": <", name, "> must be a nonempty list of matrices ",
      "over a finite field, a group of such matrices, or a module record");
  elif ForAny(gens, g -> DimensionsMat(g) <> [1, 1] * NrRows(gens[1])) then
    ErrorNoReturn(caller, ": the matrices of <", name, "> must be square and ",
                  "of one size");
  fi;
  sizes := Set(Filtered(gens, g -> not IsList(g)), g -> Size(BaseDomain(g)));
  if Length(sizes) > 1 or Length(Set(gens, Characteristic)) > 1 then
    ErrorNoReturn(caller, ": the matrices of <", name, "> must be over one ",
                  "field");
  elif field = fail and not IsEmpty(sizes) then
    field := BaseDomain(First(gens, g -> not IsList(g)));
  fi;
  return rec(generators := gens, field := field);
end;

# Lists of packed matrices over one field.
_MeatAxe@.OverOneField := function(caller, names, modules)
  local Mtx, all, fields, F;
  Mtx := _MeatAxe@;
  modules := ListN(names, modules, {name, m} -> Mtx.Unwrap(caller, name, m));
  all := Concatenation(List(modules, m -> m.generators));
  fields := Filtered(List(modules, m -> m.field), F -> not IsBool(F));
  if Length(Set(fields, Size)) > 1 or Length(Set(all, Characteristic)) > 1 then
    ErrorNoReturn(caller, ": the modules must be over one field");
  elif IsEmpty(fields) then
    F := Mtx.FieldOfEntries(all[1], all);
  else
    F := fields[1];
  fi;
  return ListN(names, modules,
    {name, m} -> List(m.generators, g -> Mtx.Packed(caller, name, F, g)));
end;

# The same, for modules of the same generators.
_MeatAxe@.Modules := function(caller, names, modules)
  modules := _MeatAxe@.OverOneField(caller, names, modules);
  if Length(Set(modules, Length)) > 1 then
    ErrorNoReturn(caller, ": the modules must have equally many generators");
  fi;
  return modules;
end;

_MeatAxe@.Module := {caller, module} ->
  _MeatAxe@.Modules(caller, ["module"], [module])[1];

_MeatAxe@.Pair := {caller, first, second} ->
  _MeatAxe@.Modules(caller, ["first", "second"], [first, second]);

# A vector, a list of vectors or a matrix, as rows in the module.
_MeatAxe@.Vectors := function(caller, name, gens, vectors)
  local F;
  F := BaseDomain(gens[1]);
  if IsPackedVectorRep(vectors) then
    vectors := _Matrices@.RowMatrix(vectors);
  elif IsList(vectors) and IsEmpty(vectors) then
    vectors := ZeroMatrix(0, NrCols(gens[1]), gens[1]);
  elif IsList(vectors) and IsFFECollection(vectors) then
    vectors := [vectors];
  elif IsVectorObj(vectors) and not IsList(vectors) then
    vectors := [Unpack(vectors)];
  elif IsDenseList(vectors)
      and ForAll(vectors, v -> IsVectorObj(v) and not IsList(v)) then
    vectors := List(vectors, Unpack);
  fi;
  if not _MeatAxe@.IsMatrix(vectors) or NrCols(vectors) <> NrCols(gens[1]) then
    ErrorNoReturn(caller, ": <", name, "> must be vectors of length ",
                  NrCols(gens[1]), " over ", F);
  fi;
  return _MeatAxe@.Packed(caller, name, F, vectors);
end;
