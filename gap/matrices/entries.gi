# Entries, rows and submatrices. A matrix is one block of memory, so a row is a
# copy. It is immutable, so that m[i][j] := x is an error, not a lost write.

_Matrices@.Rows := _MonsterKernel.PackedRows;
_Matrices@.Columns := _MonsterKernel.PackedColumns;
_Matrices@.Stack := _MonsterKernel.PackedStack;
_Matrices@.Augment := _MonsterKernel.PackedAugment;
_Matrices@.Reshape := _MonsterKernel.PackedReshape;

InstallOtherMethod(MatElm, [IsPackedMatrixRep, IsObject, IsObject], SUM_FLAGS,
                   _MonsterKernel.PackedEntry);
InstallOtherMethod(SetMatElm, [IsPackedMatrixRep, IsObject, IsObject, IsObject],
                   SUM_FLAGS, _MonsterKernel.PackedSetEntry);

InstallOtherMethod(\[\], [IsPackedMatrixRep, IsObject],
  {mat, i} -> _MonsterKernel.PackedRowVector(mat, i, false));

InstallOtherMethod(\[\]\:\=, [IsPackedMatrixRep, IsObject, IsObject],
function(mat, i, vec)
  if not (IsPackedVectorRep(vec) and BaseDomain(vec) = BaseDomain(mat)) then
    vec := _Matrices@.Vector("Matrix row", "vec", BaseDomain(mat), vec);
  fi;
  _MonsterKernel.PackedSetRow(mat, i, vec);
end);

InstallOtherMethod(\{\}, [IsPackedMatrixRep, IsList],
                   _MonsterKernel.PackedRows);

InstallMethod(RowsOfMatrix, [IsPackedMatrixRep], ListOp);

InstallMethod(ExtractSubMatrix, [IsPackedMatrixRep, IsList, IsList],
              _MonsterKernel.PackedSubMatrix);

InstallOtherMethod(CopySubMatrix,
[IsObject, IsPackedMatrixRep, IsList, IsList, IsList, IsList], SUM_FLAGS,
function(src, dst, srows, drows, scols, dcols)
  if not (IsPackedMatrixRep(src) and BaseDomain(src) = BaseDomain(dst)) then
    src := _Matrices@.Matrix("CopySubMatrix", "src", BaseDomain(dst), src);
  fi;
  _MonsterKernel.PackedCopySubMatrix(src, dst, srows, drows, scols, dcols);
end);

InstallMethod(TransposedMatMutable, [IsPackedMatrixRep],
              _MonsterKernel.PackedTranspose);
InstallMethod(TransposedMatImmutable, [IsPackedMatrixRep],
              mat -> MakeImmutable(_MonsterKernel.PackedTranspose(mat)));

InstallOtherMethod(\[\], [IsPackedVectorRep, IsObject],
                   _MonsterKernel.PackedVectorEntry);

InstallOtherMethod(\[\]\:\=, [IsPackedVectorRep, IsObject, IsObject],
                   _MonsterKernel.PackedSetVectorEntry);

InstallMethod(\{\}, [IsPackedVectorRep, IsList], _MonsterKernel.PackedColumns);

InstallOtherMethod(CopySubVector, [IsObject, IsPackedVectorRep, IsList, IsList],
SUM_FLAGS, function(src, dst, scols, dcols)
  if not (IsPackedVectorRep(src) and BaseDomain(src) = BaseDomain(dst)) then
    src := _Matrices@.Vector("CopySubVector", "src", BaseDomain(dst), src);
  fi;
  _MonsterKernel.PackedCopySubVector(src, dst, scols, dcols);
end);

InstallMethod(PositionNonZero, [IsPackedVectorRep],
              _MonsterKernel.PackedPositionNonZero);
InstallOtherMethod(PositionNonZero, [IsPackedVectorRep, IsInt], {vec, from} ->
  PositionNonZero(_Matrices@.AsLists(vec), from));
InstallMethod(ListOp, [IsPackedVectorRep], _MonsterKernel.PackedUnpack);
InstallOtherMethod(ListOp, [IsPackedMatrixRep], SUM_FLAGS,
                   mat -> List([1 .. NrRows(mat)], i -> mat[i]));

# Loops and searches run over the rows of a matrix, and the entries of a vector.
Perform([IsPackedMatrixRep, IsPackedVectorRep], function(filter)
  InstallOtherMethod(IsBound\[\], [filter, IsPosInt], {x, i} -> i <= Length(x));
  InstallOtherMethod(\in, [IsObject, filter], 2 * SUM_FLAGS,
                     {y, x} -> y in List(x));
  InstallOtherMethod(Position, [filter, IsObject, IsInt], SUM_FLAGS,
                     {x, y, from} -> Position(List(x), y, from));
  InstallOtherMethod(Flat, [filter], x -> Flat(Unpack(x)));
  Perform([Iterator, Enumerator, IsEmpty, SumOp, ProductOp, Collected,
           AsList, AsSSortedList, SSortedList, SortedList], function(operation)
    InstallOtherMethod(operation, [filter], SUM_FLAGS, x -> operation(List(x)));
  end);
  Perform([ListOp, ForAllOp, ForAnyOp, FilteredOp, NumberOp, PositionProperty],
  function(operation)
    InstallOtherMethod(operation, [filter, IsObject], SUM_FLAGS,
                       {x, y} -> operation(List(x), y));
  end);
end);

Perform([IsSubset, Intersection2, Union2, Difference], function(operation)
  InstallOtherMethod(operation, [IsPackedMatrixRep, IsListOrCollection],
                     4 * SUM_FLAGS, {mat, D} -> operation(List(mat), D));
  InstallOtherMethod(operation, [IsListOrCollection, IsPackedMatrixRep],
                     4 * SUM_FLAGS, {D, mat} -> operation(D, List(mat)));
end);
