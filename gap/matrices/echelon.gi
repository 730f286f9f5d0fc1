# Echelon forms, nullspaces and linear equations.

# rec(basis, pivots, rows): the reduced echelon basis, its pivot columns, and
# the rows of the matrix that are independent of those before them.
_Matrices@.Echelon := _MonsterKernel.PackedEchelon;

_Matrices@.Extend := {sub, block} ->
  _MonsterKernel.PackedExtend(sub.basis, sub.pivots, block);

_Matrices@.Spin := _MonsterKernel.PackedSpin;

_Matrices@.Reduce := {mat, basis, pivots} ->
  mat - _Matrices@.Columns(mat, pivots) * basis;

InstallMethod(RankMat, [IsPackedMatrixRep], _MonsterKernel.PackedRank);
InstallOtherMethod(Rank, [IsPackedMatrixRep], _MonsterKernel.PackedRank);
InstallMethod(DeterminantMat, [IsPackedMatrixRep],
              _MonsterKernel.PackedDeterminant);
InstallOtherMethod(Determinant, [IsPackedMatrixRep],
                   _MonsterKernel.PackedDeterminant);
InstallOtherMethod(NullspaceMat, [IsPackedMatrixRep],
                   _MonsterKernel.PackedNullspace);
InstallOtherMethod(TriangulizedNullspaceMat, [IsPackedMatrixRep],
                   _MonsterKernel.PackedNullspace);
InstallOtherMethod(BaseMat, [IsPackedMatrixRep],
                   mat -> _Matrices@.Echelon(mat).basis);

InstallOtherMethod(TriangulizedMat, [IsPackedMatrixRep], function(mat)
  local basis;
  basis := _Matrices@.Echelon(mat).basis;
  if NrRows(basis) = NrRows(mat) then
    return basis;
  fi;
  return _Matrices@.Stack(
    [basis, ZeroMatrix(NrRows(mat) - NrRows(basis), NrCols(mat), mat)]);
end);

InstallOtherMethod(TriangulizeMat, [IsPackedMatrixRep and IsMutable],
function(mat)
  local rows, cols;
  rows := [1 .. NrRows(mat)];
  cols := [1 .. NrCols(mat)];
  CopySubMatrix(TriangulizedMat(mat), mat, rows, rows, cols, cols);
end);

InstallOtherMethod(SemiEchelonMat, [IsPackedMatrixRep], function(mat)
  local space, heads;
  space := _Matrices@.Echelon(mat);
  heads := ListWithIdenticalEntries(NrCols(mat), 0);
  heads{space.pivots} := [1 .. Length(space.pivots)];
  return rec(vectors := space.basis, heads := heads);
end);

InstallOtherMethod(SemiEchelonMatTransformation, [IsPackedMatrixRep],
function(mat)
  local result;
  result := ShallowCopy(SemiEchelonMat(mat));
  result.coeffs := SolutionMat(mat, result.vectors);
  result.relations := NullspaceMat(mat);
  return result;
end);

# The solution for a list is a list.
InstallOtherMethod(SolutionMat, [IsPackedMatrixRep, IsObject], SUM_FLAGS,
function(mat, vec)
  local P, x;
  P := _Matrices@;
  x := P.Beside("SolutionMat", "vec", vec, mat);
  x := _MonsterKernel.PackedSolve(P.Widened(mat, x), P.Widened(x, mat));
  if IsList(vec) and x <> fail then
    return Unpack(x);
  fi;
  return x;
end);

# Zassenhaus: the rows (u, u) and (w, 0) span (0, x) for x in both spaces.
InstallOtherMethod(SumIntersectionMat, [IsPackedMatrixRep, IsPackedMatrixRep],
function(u, w)
  local P, n, space, k;
  P := _Matrices@;
  u := P.Widened(u, w);
  w := P.Widened(w, u);
  n := NrCols(u);
  if NrCols(w) <> n or BaseDomain(u) <> BaseDomain(w) then
    ErrorNoReturn("SumIntersectionMat: <M1> and <M2> must have the same ",
                  "number of columns and a common field");
  fi;
  space := P.Echelon(P.Stack([P.Augment([u, u]), P.Augment([w, Zero(w)])]));
  k := Number(space.pivots, j -> j <= n);
  return [ExtractSubMatrix(space.basis, [1 .. k], [1 .. n]),
          ExtractSubMatrix(space.basis, [k + 1 .. Length(space.pivots)],
                           [n + 1 .. 2 * n])];
end);

InstallOtherMethod(BaseOrthogonalSpaceMat, [IsPackedMatrixRep],
                   mat -> NullspaceMat(TransposedMat(mat)));
