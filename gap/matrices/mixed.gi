# gaplint: disable=whitespace-op-plus, whitespace-op-negative
# A packed matrix or vector beside one of GAP's: conversion, comparison and
# arithmetic. Without these methods GAP would take the packed one for a scalar.

_Matrices@.IsPacked := x -> IsPackedMatrixRep(x) or IsPackedVectorRep(x);

# The family at the bottom of a tower of collections, and the tower's height.
_Matrices@.Ground := function(family)
  local height;
  height := 0;
  while HasElementsFamily(family) do
    family := ElementsFamily(family);
    height := height + 1;
  od;
  return rec(family := family, height := height,
             isPacked := IsBound(family!.packedRank));
end;

# A method with this relation of families applies only where something is
# packed, or is a list or domain of what is.
_Matrices@.AnyPacked := {families...} ->
  ForAny(families, family -> _Matrices@.Ground(family).isPacked);

# Whether some of the families are of packed objects, and others of GAP's
# vectors or matrices in the same characteristic.
_Matrices@.AreMixed := function(families...)
  local grounds;
  grounds := List(families, _Matrices@.Ground);
  return ForAny(grounds, a -> a.isPacked and ForAny(grounds, b -> b.height > 0
    and IsFFEFamily(b.family)
    and Characteristic(b.family) = Characteristic(a.family)));
end;

# 0 for a scalar, 1 for a vector, 2 for a matrix, 3 for a list of matrices, and
# so on, going by the first entries. It is negative for anything else.
_Matrices@.Rank := function(x)
  local depth;
  depth := 0;
  while IsList(x) and IsBound(x[1]) and depth < 8 do
    x := x[1];
    depth := depth + 1;
  od;
  if IsList(x) then
    return -1;
  elif IsMatrixObj(x) then
    return depth + 2;
  elif IsVectorObj(x) then
    return depth + 1;
  elif IsScalar(x) then
    return depth;
  fi;
  return -1;
end;

# The vector or matrix <x>, packed over the field of <example> or, if its
# entries need that, over an extension. One that is packed stays as it is.
_Matrices@.Beside := function(caller, name, x, example)
  local P, rows, packed, row, c;
  P := _Matrices@;
  if P.IsPacked(x) then
    return x;
  elif not (IsList(x) or IsVecOrMatObj(x)) then
    ErrorNoReturn(caller, ": <", name, "> must be a vector or a matrix");
  elif P.Rank(x) = 2 then
    rows := List(P.Entries(x), P.Entries);
  else
    rows := [P.Entries(x)];
  fi;
  packed := "";
  if not IsEmpty(rows) then
    packed := _MonsterKernel.PackedFromRows(
      _MonsterKernel.PackedField(example).position, rows, Length(rows[1]));
  fi;
  if IsStringRep(packed) then
    example := PackedVector(BaseDomain(example), []);
    for row in Filtered(rows, IsList) do
      for c in row do
        if IsFFE(c) then
          example := P.Widened(example, c);
        elif not IsRat(c) then
          ErrorNoReturn(caller, ": <", name, "> has entries that are not in a ",
            "finite field; convert the packed argument with Unpack");
        fi;
      od;
    od;
    if P.Rank(x) = 2 then
      packed := P.Matrix(caller, name, BaseDomain(example), x);
    else
      packed := P.Vector(caller, name, BaseDomain(example), x);
    fi;
  elif P.Rank(x) <> 2 then
    packed := P.RowVector(packed, 1);
  fi;
  return P.LikeInMutability(packed, x);
end;

# <x> with GAP's lists, compressed if possible, in place of what is packed.
_Matrices@.AsLists := function(x)
  if IsPackedMatrixRep(x) then
    return _Matrices@.LikeInMutability(CompressedMatrix(x), x);
  elif IsPackedVectorRep(x) then
    return _Matrices@.LikeInMutability(
      ShallowCopy(CompressedMatrix(_Matrices@.RowMatrix(x))[1]), x);
  elif not _Matrices@.AnyPacked(FamilyObj(x)) then
    return x;
  fi;
  return _Matrices@.Rebuilt(x, _Matrices@.AsLists);
end;

CallFuncList(function(P)
  local install, isOther, packed, other;
  isOther := family -> not IsBound(family!.packedRank);
  # Calls method(x, y, apply, name of y) for a packed x and one of GAP's objects
  # y, in either order. apply(x, y) puts them in order for the operation.
  install := function(operation, others, method)
    for packed in [IsPackedMatrixRep, IsPackedVectorRep] do
      for other in others do
        InstallOtherMethod(operation, {x, y} -> isOther(y), [packed, other],
          2 * SUM_FLAGS, {x, y} -> method(x, y, operation, "right"));
        InstallOtherMethod(operation, {y, x} -> isOther(y), [other, packed],
          2 * SUM_FLAGS,
          {y, x} -> method(x, y, {x, y} -> operation(y, x), "left"));
      od;
    od;
  end;

  install(\=, [IsList, IsVecOrMatObj], {x, y, _, name} ->
    (not IsList(y) or Length(x) = Length(y)) and P.AsLists(x) = P.Entries(y));
  install(\<, [IsList, IsVecOrMatObj],
          {x, y, apply, _} -> apply(P.AsLists(x), P.Entries(y)));

  Perform([[\+, "Sum"], [\-, "Difference"], [\*, "Product"], [\/, "Quotient"],
           [\^, "Conjugate"], [LeftQuotient, "LeftQuotient"], [Comm, "Comm"],
           [KroneckerProduct, "KroneckerProduct"], [LieBracket, "LieBracket"],
           [ScalarProduct, "ScalarProduct"],
           [SumIntersectionMat, "SumIntersectionMat"]], function(pair)
    install(pair[1], [IsList, IsVecOrMatObj], function(x, y, apply, name)
      local rank, result;
      rank := P.Rank(y);
      if IsList(y) and IsEmpty(y) and pair[1] = SumIntersectionMat then
        return apply(x, x{[]});
      elif rank < 1 or rank > 2 and IsPackedMatrixRep(x) or IsClassFunction(y)
          or IsList(y) and IsPackedVectorRep(y[1]) and name = "left"
             and pair[1] in [\*, \^, \/] then
        TryNextMethod();  # which takes the entries of <y> one by one
      elif rank > 2 or IsRationalFunctionCollection(y)
          or IsList(y) and IsRationalFunctionCollection(y[1])
          or rank <> P.Rank(x) and pair[1] in [\+, \-] then
        return apply(Unpack(x), P.AsLists(P.Entries(y)));
      fi;
      result := apply(x, P.Beside(pair[2], name, y, x));
      # The image of a list is a list, so that an orbit is of one kind.
      if IsList(y) and rank = 1 and IsPackedMatrixRep(x) then
        return P.AsLists(result);
      fi;
      return result;
    end);
  end);
  # Orbits of lists are made of these products, so they skip the cases above.
  Perform([\*, \^], function(operation)
    InstallOtherMethod(operation,
    [IsList and IsFFECollection, IsPackedMatrixRep], 3 * SUM_FLAGS,
    function(vec, mat)
      local row;
      row := _MonsterKernel.PackedFromRows(
        _MonsterKernel.PackedField(mat).position, [vec], Length(vec));
      if IsStringRep(row) then
        TryNextMethod();
      fi;
      return CompressedMatrix(row * mat)[1];
    end);
  end);
  install(\*, [IsRationalFunction], {x, y, apply, _} -> apply(Unpack(x), y));

  # GAP would take a list of packed objects for a vector of scalars.
  Perform([\+, \-], function(operation)
    local method;
    method := {x, y} -> operation(P.AsLists(x), P.AsLists(y));
    InstallOtherMethod(operation, P.AreMixed, [IsList, IsList], 2 * SUM_FLAGS,
                       method);
    InstallMethod(operation, [IsPackedMatrixRep, IsPackedVectorRep], method);
    InstallMethod(operation, [IsPackedVectorRep, IsPackedMatrixRep], method);
  end);
  InstallOtherMethod(\*, [IsList and P.IsCollection, IsList and IsFFECollColl],
    2 * SUM_FLAGS, {list, mat} -> List(list, x -> x * mat));
  InstallOtherMethod(\*, [IsList and IsFFECollColl, IsList and P.IsCollection],
    2 * SUM_FLAGS, {mat, list} -> List(list, x -> mat * x));
  InstallOtherMethod(\*, [IsList and P.IsVectors, IsList], 2 * SUM_FLAGS,
                     {rows, list} -> List(rows, row -> row * list));
end, [_Matrices@]);
