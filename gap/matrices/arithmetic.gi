# gaplint: disable=whitespace-op-plus, whitespace-op-negative
# Arithmetic and comparison. Most methods are kernel functions themselves,
# because for a small matrix a call in GAP costs as much as the work.

_Matrices@.LikeInMutability := function(result, example)
  if not IsMutable(example) then
    MakeImmutable(result);
  fi;
  return result;
end;

Perform([IsPackedMatrixRep, IsPackedVectorRep], function(filter)
  local K, scalar;
  K := _MonsterKernel;
  InstallMethod(\=, [filter, filter], K.PackedEqual);
  InstallMethod(\<, [filter, filter], K.PackedLess);
  InstallMethod(\+, [filter, filter], K.PackedSum);
  InstallMethod(\-, [filter, filter], K.PackedDifference);
  InstallMethod(AdditiveInverseMutable, [filter], K.PackedNegative);
  InstallMethod(AdditiveInverseSameMutability, [filter],
    x -> _Matrices@.LikeInMutability(K.PackedNegative(x), x));
  InstallMethod(ZeroMutable, [filter], K.PackedZero);
  InstallMethod(ZeroImmutable, [filter], x -> MakeImmutable(K.PackedZero(x)));
  InstallMethod(IsZero, [filter], K.PackedIsZero);
  InstallMethod(\*, [filter, IsPackedMatrixRep], K.PackedProduct);
  for scalar in [IsFFE, IsCyc] do
    InstallMethod(\*, [filter, scalar], SUM_FLAGS, K.PackedTimesScalar);
    InstallMethod(\*, [scalar, filter], SUM_FLAGS, K.PackedScalarTimes);
    InstallMethod(\/, [filter, scalar], SUM_FLAGS, function(x, c)
      x := _Matrices@.Widened(x, c);
      c := _Matrices@.Scalar("Quotient", x, c);
      if IsZero(c) then
        ErrorNoReturn("Quotient: <scalar> must not be zero in the field");
      fi;
      return x * Inverse(c);
    end);
  od;
end);

InstallMethod(OneMutable, [IsPackedMatrixRep], _MonsterKernel.PackedOne);
InstallMethod(IsOne, [IsPackedMatrixRep], _MonsterKernel.PackedIsOne);
InstallMethod(InverseMutable, [IsPackedMatrixRep],
              _MonsterKernel.PackedInverse);
InstallMethod(InverseSameMutability, [IsPackedMatrixRep], mat ->
  _Matrices@.LikeInMutability(_MonsterKernel.PackedInverse(mat), mat));
InstallMethod(\^, [IsPackedMatrixRep, IsInt], SUM_FLAGS,
              _MonsterKernel.PackedPower);
InstallOtherMethod(\^, [IsPackedVectorRep, IsPackedMatrixRep],
                   _MonsterKernel.PackedProduct);

# The inverse of <mat>, which is to multiply something with <n> columns or rows.
_Matrices@.InverseArgument := function(caller, name, mat, n)
  _Matrices@.CheckSquare(caller, name, mat);
  if NrRows(mat) <> n then
    ErrorNoReturn(caller, ": <", name, "> must be ", n, " x ", n);
  fi;
  mat := mat ^ -1;
  if mat = fail then
    ErrorNoReturn(caller, ": <", name, "> must be invertible");
  fi;
  return mat;
end;

CallFuncList(function(inverse, matrices)
  local quotient;
  quotient := {left, right} -> left
    * inverse("Quotient", "right", right, _MonsterKernel.PackedNrCols(left));
  InstallMethod(\/, matrices, quotient);
  InstallMethod(\/, [IsPackedVectorRep, IsPackedMatrixRep], quotient);
  InstallMethod(LeftQuotient, matrices, {left, right} ->
    inverse("LeftQuotient", "left", left, NrRows(right)) * right);
  InstallMethod(\^, matrices, function(left, right)
    _Matrices@.CheckSquare("Conjugate", "left", left);
    return inverse("Conjugate", "right", right, NrRows(left)) * left * right;
  end);
  InstallMethod(Comm, matrices, {left, right} ->
    inverse("Comm", "left", left, NrRows(right))
    * inverse("Comm", "right", right, NrRows(left)) * left * right);
end, [_Matrices@.InverseArgument, [IsPackedMatrixRep, IsPackedMatrixRep]]);

InstallMethod(\*, [IsPackedMatrixRep, IsPackedVectorRep], function(mat, vec)
  local K;
  K := _MonsterKernel;
  return K.PackedRowVector(
    K.PackedTranspose(K.PackedProduct(mat, K.PackedTranspose(vec))), 1,
    IsMutable(mat) or IsMutable(vec));
end);

InstallMethod(\*, [IsPackedVectorRep, IsPackedVectorRep], {left, right} ->
  _MonsterKernel.PackedProduct(left, _MonsterKernel.PackedTranspose(right))[1]);

InstallMethod(KroneckerProduct, [IsPackedMatrixRep, IsPackedMatrixRep],
              _MonsterKernel.PackedKronecker);
InstallMethod(TraceMat, [IsPackedMatrixRep], _MonsterKernel.PackedTrace);
InstallOtherMethod(Trace, [IsPackedMatrixRep], _MonsterKernel.PackedTrace);

# Operations in place.

# Adds <scalar> times <src> to <dst>, in all positions or in a range of them.
_Matrices@.AddVector := function(dst, src, scalar, range...)
  local part;
  if not (IsPackedVectorRep(src) and BaseDomain(src) = BaseDomain(dst)) then
    src := _Matrices@.Vector("AddVector", "src", BaseDomain(dst), src);
  fi;
  if IsEmpty(range) then
    _MonsterKernel.PackedAddMultiple(dst, src, scalar);
  else
    range := [range[1] .. range[2]];
    part := dst{range};
    _MonsterKernel.PackedAddMultiple(part, src{range}, scalar);
    CopySubVector(part, dst, [1 .. Length(range)], range);
  fi;
end;

CallFuncList(function(P, vector, matrix)
  local range, operation;
  InstallOtherMethod(AddVector, [vector, IsObject], SUM_FLAGS,
  function(dst, src)
    P.AddVector(dst, src, 1);
  end);
  for range in [[], [IsPosInt, IsPosInt]] do
    InstallOtherMethod(AddVector,
    Concatenation([vector, IsObject, IsObject], range), SUM_FLAGS,
    function(args...)
      if IsList(args[3]) or IsVectorObj(args[3]) then
        args{[2, 3]} := args{[3, 2]};
      fi;
      CallFuncList(P.AddVector, args);
    end);
    for operation in [MultVectorLeft, MultVectorRight] do
      InstallOtherMethod(operation, Concatenation([vector, IsObject], range),
      SUM_FLAGS, function(vec, scalar, ends...)
        CallFuncList(P.AddVector, Concatenation(
          [vec, vec, P.Scalar("MultVector", vec, scalar) - 1], ends));
      end);
    od;
  od;
  for operation in [MultMatrixRowLeft, MultMatrixRowRight] do
    InstallMethod(operation, [matrix, IsInt, IsObject], function(mat, i, c)
      mat[i] := mat[i] * P.Scalar("MultMatrixRow", mat, c);
    end);
  od;
  for operation in [AddMatrixRowsLeft, AddMatrixRowsRight] do
    InstallMethod(operation, [matrix, IsInt, IsInt, IsObject],
    function(mat, i, j, c)
      mat[i] := mat[i] + mat[j] * P.Scalar("AddMatrixRows", mat, c);
    end);
  od;
end, [_Matrices@, IsPackedVectorRep and IsMutable,
      IsPackedMatrixRep and IsMutable]);

InstallMethod(SwapMatrixRows, [IsPackedMatrixRep and IsMutable, IsInt, IsInt],
function(mat, i, j)
  local row;
  row := mat[i];
  mat[i] := mat[j];
  mat[j] := row;
end);

InstallOtherMethod(NormedRowVector, [IsPackedVectorRep], function(vec)
  if IsZero(vec) then
    return vec;
  fi;
  return vec * vec[PositionNonZero(vec)] ^ -1;
end);
