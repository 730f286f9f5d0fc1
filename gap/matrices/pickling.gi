# Pickles of packed matrices and vectors, for the IO package.
#
# After the tag PKD1 comes the pickle of the list [is a vector, is mutable, p,
# degree, rows, columns, entries]. The entries are their numbers, row by row,
# as a string if the field has at most 256 elements. So a pickle does not depend
# on the layout in memory.

Perform([IsPackedMatrixRep, IsPackedVectorRep], function(filter)
  InstallMethod(IO_Pickle, [IsFile, filter], SUM_FLAGS, function(file, x)
    local K, field, entries;
    K := _MonsterKernel;
    field := K.PackedField(x);
    if field.size <= 256 then
      entries := K.PackedBytes(x, 0);
    else
      entries := K.PackedNumbers(x);
    fi;
    if IO_Write(file, "PKD1") = fail then
      return IO_Error;
    fi;
    return IO_Pickle(file, [IsPackedVectorRep(x), IsMutable(x), field.p,
      field.degree, K.PackedNrRows(x), K.PackedNrCols(x), entries]);
  end);
end);

IO_Unpicklers.PKD1 := function(file)
  local data, F, x;
  data := IO_Unpickle(file);
  if not (IsDenseList(data) and Length(data) = 7
      and ForAll(data{[3 .. 6]}, IsInt) and IsList(data[7])
      and Length(data[7]) = data[5] * data[6]
      and data[3] > 1 and IsProbablyPrimeInt(data[3]) and data[4] > 0) then
    return IO_Error;
  fi;
  F := GF(data[3], data[4]);
  if Size(F) <= 256 then
    x := _Matrices@.FromBytes(F, data[5], data[6], CopyToStringRep(data[7]), 0);
  else
    x := _Matrices@.FromNumbers(F, data[5], data[6], data[7]);
  fi;
  if data[1] then
    x := _Matrices@.RowVector(x, 1);
  fi;
  if not data[2] then
    MakeImmutable(x);
  fi;
  return x;
end;
