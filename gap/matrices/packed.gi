# Making packed matrices and vectors, and converting and printing them.

_Matrices@.Numbers := _MonsterKernel.PackedNumbers;
_Matrices@.Bytes := _MonsterKernel.PackedBytes;

_Matrices@.FromNumbers := {F, m, n, numbers} ->
  _MonsterKernel.PackedFromNumbers(_Matrices@.Field(F).position, m, n, numbers);

_Matrices@.FromBytes := {F, m, n, bytes, offset} ->
  _MonsterKernel.PackedFromBytes(_Matrices@.Field(F).position, m, n, bytes,
                                 offset);

_Matrices@.FromImages := {F, images, n} ->
  _MonsterKernel.PackedUnitRows(_Matrices@.Field(F).position, images, n);

_Matrices@.FromPermutation := {F, perm, n} ->
  _Matrices@.FromImages(F, OnTuples([1 .. n], perm), n);

_Matrices@.RowMatrix := vec -> _MonsterKernel.PackedRows(vec, [1]);

_Matrices@.RowVector := {mat, i} ->
  _MonsterKernel.PackedRowVector(mat, i, true);

_Matrices@.Converted := function(caller, name, field, packed)
  local result;
  result := _Matrices@.OverField(field, packed);
  if result = fail then
    ErrorNoReturn(caller, ": <", name, "> has entries outside ", field.name);
  fi;
  return result;
end;

# Here and below, an error names the function <caller> and its argument <name>.
# <rows> is a list of lists or of vector objects, each of length <n>.
_Matrices@.FromRows := function(caller, name, field, rows, n)
  local P, result;
  P := _Matrices@;
  if not IsDenseList(rows) then
    ErrorNoReturn(caller, ": <", name,
                  "> must be a matrix or a list of vectors");
  elif not IsEmpty(rows) and ForAll(rows, row -> IsPackedVectorRep(row)
      and Length(row) = n and BaseDomain(row) = BaseDomain(rows[1])) then
    return P.Converted(caller, name, field, P.Stack(rows));
  elif Is8BitMatrixRep(rows) or IsGF2MatrixRep(rows) then
    if Size(BaseDomain(rows)) <> field.size then
      return P.Converted(caller, name, field,
        P.FromRows(caller, name, P.Field(BaseDomain(rows)), rows, n));
    fi;
  elif not ForAll(rows, IsList) then
    rows := List(rows, P.Entries);
  fi;
  result := _MonsterKernel.PackedFromRows(field.position, rows, n);
  if IsStringRep(result) then
    ErrorNoReturn(caller, ": <", name, ">", result);
  fi;
  return result;
end;

# A vector or matrix object as a list. Anything else stays as it is.
_Matrices@.Entries := function(x)
  if _Matrices@.IsPacked(x) then
    return _Matrices@.AsLists(x);
  elif IsVecOrMatObj(x) and not IsList(x) then
    return Unpack(x);
  fi;
  return x;
end;

_Matrices@.Matrix := function(caller, name, F, mat)
  local field, n;
  field := _Matrices@.FieldArgument(caller, F);
  n := 0;
  if IsPackedMatrixRep(mat) then
    return _Matrices@.Converted(caller, name, field, mat);
  elif IsMatrixObj(mat) and not IsList(mat) then
    n := NrCols(mat);
    mat := Unpack(mat);
  elif IsList(mat) and IsBound(mat[1]) then
    if not (IsList(mat[1]) or IsVectorObj(mat[1])) then
      ErrorNoReturn(caller, ": <", name, ">[1] must be a list or a vector");
    fi;
    n := Length(mat[1]);
  fi;
  return _Matrices@.FromRows(caller, name, field, mat, n);
end;

_Matrices@.Vector := function(caller, name, F, vec)
  local field, row;
  field := _Matrices@.FieldArgument(caller, F);
  if IsPackedVectorRep(vec) then
    return _Matrices@.Converted(caller, name, field, vec);
  elif not (IsList(vec) or IsVectorObj(vec)) then
    ErrorNoReturn(caller, ": <", name, "> must be a list or a vector");
  fi;
  row := _MonsterKernel.PackedFromRows(field.position,
    [_Matrices@.Entries(vec)], Length(vec));
  if IsStringRep(row) then
    ErrorNoReturn(caller, ": <", name, ">", row{[4 .. Length(row)]});
  fi;
  return _Matrices@.RowVector(row, 1);
end;

# <c> as an element of the field of <x>.
_Matrices@.Scalar := function(caller, x, c)
  local field;
  field := _MonsterKernel.PackedField(x);
  c := _MonsterKernel.PackedFromRows(field.position, [[c]], 1);
  if IsStringRep(c) then
    ErrorNoReturn(caller, ": <scalar> must be an element of ", field.name);
  fi;
  return c[1, 1];
end;

# Refuses an <n> x <n> result before the work for it starts.
_Matrices@.CheckDimension := function(caller, F, n)
  local reason;
  reason := _MonsterKernel.PackedRefusal(_Matrices@.Field(F).position, n, n);
  if reason <> fail then
    ErrorNoReturn(caller, ": ", reason);
  fi;
end;

_Matrices@.CheckSquare := function(caller, name, mat)
  if NrRows(mat) <> NrCols(mat) then
    ErrorNoReturn(caller, ": <", name, "> must be square, but is ",
                  NrRows(mat), " x ", NrCols(mat));
  fi;
end;

InstallGlobalFunction(PackedMatrix,
  {F, mat} -> _Matrices@.Matrix("PackedMatrix", "mat", F, mat));

InstallGlobalFunction(PackedVector,
  {F, vec} -> _Matrices@.Vector("PackedVector", "vec", F, vec));

InstallGlobalFunction(RandomPackedMatrix, {F, m, n} ->
  _MonsterKernel.PackedRandomMatrix(
    _Matrices@.FieldArgument("RandomPackedMatrix", F).position, m, n,
    Random(GlobalMersenneTwister, 0, 2 ^ 59)));

InstallGlobalFunction(CompressedMatrix, function(mat)
  local rows;
  if not IsPackedMatrixRep(mat) then
    ErrorNoReturn("CompressedMatrix: <mat> must be a packed matrix");
  fi;
  rows := _MonsterKernel.PackedCompressedRows(mat);
  if rows = fail then
    return Unpack(mat);
  elif not IsEmpty(rows) then
    ConvertToMatrixRepNC(rows, Size(BaseDomain(mat)));
  fi;
  return rows;
end);

# The constructors of GAP's interface, which are tag-based from GAP 4.13 on.
CallFuncList(function(P, K)
  local install;
  install := function(constructor, filter, filters, method)
    if IsBoundGlobal("InstallTagBasedMethod") then
      ValueGlobal("InstallTagBasedMethod")(constructor, filter, method);
    else
      InstallMethod(constructor, Concatenation([filter], filters), method);
    fi;
  end;

  install(NewMatrix, IsPackedMatrixRep, [IsSemiring, IsInt, IsList],
  function(_, F, n, list)
    if IsBound(list[1]) and not (IsList(list[1]) or IsVectorObj(list[1])) then
      if n <= 0 or Length(list) mod n <> 0 then
        ErrorNoReturn("Matrix: the length of <list> must be a multiple of ",
                      "<ncols>");
      fi;
      return K.PackedReshape(P.Vector("Matrix", "list", F, list),
                             Length(list) / n, n);
    elif not n in [0 .. 2 ^ 31 - 1] then
      ErrorNoReturn("Matrix: <ncols> must be an integer from 0 to 2^31 - 1");
    fi;
    return P.FromRows("Matrix", "list", P.FieldArgument("Matrix", F), list, n);
  end);
  install(NewZeroMatrix, IsPackedMatrixRep, [IsSemiring, IsInt, IsInt],
    {_, F, m, n} ->
      K.PackedZeroMatrix(P.FieldArgument("ZeroMatrix", F).position, m, n));
  install(NewIdentityMatrix, IsPackedMatrixRep, [IsSemiring, IsInt],
    {_, F, n} ->
      K.PackedIdentityMatrix(P.FieldArgument("IdentityMatrix", F).position, n));
  install(NewVector, IsPackedVectorRep, [IsSemiring, IsList],
    {_, F, list} -> P.Vector("Vector", "list", F, list));
  install(NewZeroVector, IsPackedVectorRep, [IsSemiring, IsInt],
    {_, F, n} ->
      K.PackedZeroVector(P.FieldArgument("ZeroVector", F).position, n));
  # Later versions have a default method. They differ in whether it transposes.
  if IS_CONSTRUCTOR(NewCompanionMatrix) then
    InstallMethod(NewCompanionMatrix,
      [IsPackedMatrixRep, IsUnivariatePolynomial, IsSemiring], {_, pol, F} ->
        P.Matrix("NewCompanionMatrix", "pol", F,
                 NewCompanionMatrix(IsPlistMatrixRep, pol, F)));
  fi;
end, [_Matrices@, _MonsterKernel]);

InstallMethod(ConstructingFilter, [IsPackedMatrixRep], _ -> IsPackedMatrixRep);
InstallMethod(ConstructingFilter, [IsPackedVectorRep], _ -> IsPackedVectorRep);
InstallMethod(CompatibleVectorFilter, [IsPackedMatrixRep],
              _ -> IsPackedVectorRep);

InstallMethod(NumberRows, [IsPackedMatrixRep], _MonsterKernel.PackedNrRows);
InstallMethod(NumberColumns, [IsPackedMatrixRep], _MonsterKernel.PackedNrCols);
InstallOtherMethod(Length, [IsPackedMatrixRep], _MonsterKernel.PackedNrRows);
InstallMethod(Length, [IsPackedVectorRep], _MonsterKernel.PackedNrCols);

InstallOtherMethod(MutableCopyMatrix, [IsPackedMatrixRep],
                   _MonsterKernel.PackedCopy);

Perform([IsPackedMatrixRep, IsPackedVectorRep], function(filter)
  local K;
  K := _MonsterKernel;
  InstallMethod(ChangedBaseDomain, [filter, IsSemiring], {x, F} ->
    _Matrices@.LikeInMutability(_Matrices@.Converted("ChangedBaseDomain", "obj",
      _Matrices@.FieldArgument("ChangedBaseDomain", F), x), x));
  InstallMethod(BaseDomain, [filter], x -> K.PackedField(x).F);
  InstallMethod(Characteristic, [filter], x -> K.PackedField(x).p);
  InstallMethod(ShallowCopy, [filter], K.PackedCopy);
  InstallMethod(Unpack, [filter], K.PackedUnpack);
  InstallMethod(Randomize, [IsRandomSource, filter and IsMutable],
    {source, x} -> K.PackedRandomize(x, Random(source, 0, 2 ^ 59)));
  InstallMethod(PrintString, [filter], String);
  InstallMethod(PrintObj, [filter], SUM_FLAGS, function(x)
    Print(String(x));
  end);
  InstallMethod(ViewObj, [filter], SUM_FLAGS, function(x)
    Print(ViewString(x));
  end);
  InstallMethod(Display, [filter], SUM_FLAGS, function(x)
    Print(ViewString(x), "\n");
    if IsPackedVectorRep(x) then
      x := _Matrices@.RowMatrix(x);
    fi;
    if not IsEmptyMatrix(x) then
      Display(Unpack(x));
    fi;
  end);
end);

InstallMethod(ViewString, [IsPackedMatrixRep], mat -> Concatenation(
  "<packed ", String(NrRows(mat)), "x", String(NrCols(mat)), " matrix over ",
  _MonsterKernel.PackedField(mat).name, ">"));

InstallMethod(ViewString, [IsPackedVectorRep], vec -> Concatenation(
  "<packed vector of length ", String(Length(vec)), " over ",
  _MonsterKernel.PackedField(vec).name, ">"));

_Base@.ReadIfLoaded("IO", "gap/matrices/pickling.gi");
