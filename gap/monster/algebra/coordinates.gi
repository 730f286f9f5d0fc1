# Coordinates by mmgroup's tags, whose subscripts count from 0.

# The tag, the number of coordinates before the block, and the bounds on the two
# subscripts. The first three are triangles, after the diagonal of A.
_Algebra@.Blocks := [["A", 24, 24, 24], ["B", 300, 24, 24], ["C", 576, 24, 24],
  ["T", 852, 759, 64], ["X", 49428, 2048, 24], ["Z", 98580, 2048, 24],
  ["Y", 147732, 2048, 24]];

_Algebra@.Position := function(caller, tag, i, j)
  local block;
  block := First(_Algebra@.Blocks, block -> [tag] = block[1] or tag = block[1]);
  if block = fail then
    ErrorNoReturn(caller, ": <tag> must be one of A, B, C, T, X, Z and Y");
  elif not i in [0 .. block[3] - 1] then
    ErrorNoReturn(caller, ": <i> must be an integer from 0 to ", block[3] - 1);
  elif not j in [0 .. block[4] - 1] then
    ErrorNoReturn(caller, ": <j> must be an integer from 0 to ", block[4] - 1);
  elif block[3] > 24 then
    return block[2] + block[4] * i + j + 1;
  elif i <> j then
    return block[2] + Binomial(Maximum(i, j), 2) + Minimum(i, j) + 1;
  elif block[1] <> "A" then
    ErrorNoReturn(caller, ": <i> and <j> must differ for the tag ", block[1]);
  fi;
  return i + 1;
end;

InstallGlobalFunction(MonsterCoordinatePosition,
{tag, i, j} -> _Algebra@.Position("MonsterCoordinatePosition", tag, i, j));

InstallGlobalFunction(MonsterCoordinateTag, function(position)
  local block, n, i;
  if not position in [1 .. _Elements@.Dimension] then
    ErrorNoReturn("MonsterCoordinateTag: <position> must be an integer from 1 ",
                  "to 196884");
  elif position <= 24 then
    return ["A", position - 1, position - 1];
  fi;
  block := Last(_Algebra@.Blocks, block -> block[2] < position);
  n := position - block[2] - 1;
  if block[3] > 24 then
    return [ShallowCopy(block[1]), QuoInt(n, block[4]), n mod block[4]];
  fi;
  i := First([1 .. 23], i -> Binomial(i + 1, 2) > n);
  return [ShallowCopy(block[1]), i, n - Binomial(i, 2)];
end);

# The vector modulo <m>, or rational for 0, with <value> at the <positions>.
_Algebra@.SparseVector := function(caller, m, positions, value)
  local list;
  if not (m in [0] or m in [3, 5 .. 255]) then
    ErrorNoReturn(caller, ": <m> must be 0 or an odd integer from 3 to 255");
  fi;
  list := ListWithIdenticalEntries(_Elements@.Dimension, 0);
  list{positions} := List(positions, i -> value);
  if m = 0 then
    return _Algebra@.Fraction(list, 1);
  fi;
  return MonsterVector(m, list);
end;

InstallGlobalFunction(MonsterBasisVector,
{m, tag, i, j} -> _Algebra@.SparseVector("MonsterBasisVector", m,
  [_Algebra@.Position("MonsterBasisVector", tag, i, j)], 1));
