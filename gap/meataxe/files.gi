_MeatAxe@.Files := rec();

_MeatAxe@.Files.Path := function(caller, path)
  if not IsString(path) or IsEmpty(path) or '\000' in path then
    ErrorNoReturn(caller, ": <path> must be the name of a file");
  fi;
  return CopyToStringRep(UserHomeExpand(path));
end;

# The start of a message about a record of the parser.
_MeatAxe@.Files.Place := function(path, object)
  if object.line = 0 then
    return StringFormatted("ReadMeatAxeFile: \"{}\", byte {}", path,
                           object.offset + 1);
  fi;
  return StringFormatted("ReadMeatAxeFile: \"{}\", line {}", path, object.line);
end;

_MeatAxe@.Files.Field := function(path, object)
  local p, degree;
  p := SmallestRootInt(object.field);
  degree := LogInt(object.field, p) * object.degree;
  if not IsProbablyPrimeInt(p) then
    ErrorNoReturn(_MeatAxe@.Files.Place(path, object), ": no field has ",
                  object.field, " elements");
  fi;
  return _MeatAxe@.Field(_MeatAxe@.Files.Place(path, object), p, degree);
end;

_MeatAxe@.Files.Warn := function(path, object, parts...)
  Info(InfoWarning, 1, _MeatAxe@.Files.Place(path, object), ": ",
       Concatenation(List(parts, String)));
end;

# A matrix in mode 2, which may be far larger than its file.
_MeatAxe@.Files.FromUnitRows := function(path, object, F, permutations)
  local megabytes;
  if permutations then
    if object.rows <> object.cols or PermList(object.entries) = fail then
      ErrorNoReturn(_MeatAxe@.Files.Place(path, object),
                    ": the matrix is not that of a permutation");
    fi;
    return PermList(object.entries);
  fi;
  megabytes := QuoInt(object.rows * object.cols * (Log2Int(Size(F) - 1) + 1),
                      8 * 10 ^ 6);
  if megabytes >= 100 then
    _MeatAxe@.Files.Warn(path, object, "the matrix takes at least ", megabytes,
      " MB; rec(permutations := true) reads it as a permutation");
  fi;
  return _Matrices@.FromImages(F, object.entries, object.cols);
end;

# A matrix from the numbers of its entries. For an extension field, cvec has one
# row of digits for each power of Z(p, d).
_MeatAxe@.Files.FromDigits := function(object, F)
  local P, d, base, digits;
  P := _Matrices@;
  d := object.degree;
  base := F;
  if object.cols = 0 then
    return P.FromNumbers(F, object.rows, 0, []);
  elif d > 1 then
    base := PrimeField(F);
  fi;
  if object.field <= 256 then
    digits := P.FromBytes(base, d * object.rows, object.cols, object.entries,
                          0);
  else
    digits := P.FromNumbers(base, d * object.rows, object.cols, object.entries);
  fi;
  if d = 1 then
    return digits;
  fi;
  return Sum([1 .. d], k -> Z(object.field, d) ^ (k - 1) * PackedMatrix(F,
    P.Rows(digits, d * [0 .. object.rows - 1] + k)));
end;

# The list of matrices or permutations that a record of the parser describes.
_MeatAxe@.Files.Values := function(path, object, permutations)
  local entries, m, n, size, rows, F, numbers;
  entries := object.entries;
  m := object.rows;
  n := object.cols;
  if object.mayBeCut then
    _MeatAxe@.Files.Warn(path, object, "the last line has no line end, so its ",
                         "last number may have been cut short");
  elif object.raggedLine > 0 then
    _MeatAxe@.Files.Warn(path, object, "the first row ends its line, but the ",
                         "one in line ", object.raggedLine, " does not");
  fi;
  if object.kind in ["integers", "permutations", "monomials"] then
    rows := List([0 .. m - 1], i -> entries{[i * n + 1 .. i * n + n]});
    size := object.block;
    if object.kind = "integers" then
      return [rows];
    elif object.kind = "monomials" then
      rows := List(rows, row -> Concatenation(List(row - 1,
        x -> x - x mod size + 1 + List([x .. x + size - 1], y -> y mod size))));
    fi;
    return List(rows, PermList);
  fi;
  F := _MeatAxe@.Files.Field(path, object);
  if object.kind = "unit rows" then
    return [_MeatAxe@.Files.FromUnitRows(path, object, F, permutations)];
  elif object.kind = "residues" then
    return [_Matrices@.FromNumbers(F, m, n, entries mod Characteristic(F))];
  elif object.kind = "logarithms" then
    numbers := _Matrices@.Numbers(PackedMatrix(F, [Concatenation([Zero(F)],
      List([0 .. Size(F) - 2], k -> Z(object.field) ^ k))]));
    return [_Matrices@.FromNumbers(F, m, n, numbers{entries + 1})];
  fi;
  return [_MeatAxe@.Files.FromDigits(object, F)];
end;

_MeatAxe@.Files.Kinds := rec(degree := [ReturnTrue], field := [ReturnTrue],
  format := [ReturnTrue],
  permutations := [x -> x in [true, false], "true or false"]);

InstallGlobalFunction(ReadMeatAxeFile, function(path, options...)
  local contents, values;
  path := _MeatAxe@.Files.Path("ReadMeatAxeFile", path);
  options := _Base@.Options("ReadMeatAxeFile", options,
    rec(permutations := false), _MeatAxe@.Files.Kinds);
  if IsDirectoryPath(path) then
    ErrorNoReturn("ReadMeatAxeFile: \"", path, "\" is a folder");
  fi;
  contents := StringFile(path);
  if contents = fail then
    if IsReadableFile(path) then
      contents := "";
    else
      ErrorNoReturn("ReadMeatAxeFile: cannot read \"", path, "\": ",
                    LastSystemError().message);
    fi;
  fi;
  values := Concatenation(List(
    _MonsterKernel.ParseMeatAxeFile(CopyToStringRep(contents), path),
    object -> _MeatAxe@.Files.Values(path, object, options.permutations)));
  if IsEmpty(values) then
    ErrorNoReturn("ReadMeatAxeFile: \"", path,
                  "\", line 1: the file holds no matrix or permutation");
  elif Length(values) = 1 then
    return values[1];
  fi;
  return values;
end);

# Writing. Each of these functions returns the bytes for one object.

_MeatAxe@.Files.Header := function(mode, field, rows, cols)
  return Concatenation(String(mode, 2), " ", String(field, 5), " ",
                       String(rows, 5), " ", String(cols, 5), "\n");
end;

# One point a line.
_MeatAxe@.Files.Column := points -> _MonsterKernel.FormatRows(
  PlainListCopy(points), 1, Length(String(MaximumList(points, 0))), 1);

# Little-endian words of 32 bits.
_MeatAxe@.Files.Words := function(numbers)
  local bytes, k;
  bytes := ListWithIdenticalEntries(4 * Length(numbers), 0);
  for k in [1 .. 4] do
    bytes{4 * [0 .. Length(numbers) - 1] + k} :=
      List(numbers, x -> QuoInt(x mod 2 ^ 32, 256 ^ (k - 1)) mod 256);
  od;
  return STRING_SINTLIST(bytes);
end;

_MeatAxe@.Files.BinaryMatrix := function(mat)
  local q;
  q := Size(BaseDomain(mat));
  if q > 256 then
    ErrorNoReturn("WriteMeatAxeFile: the binary format needs a field of at ",
                  "most 256 elements, not ", q);
  fi;
  return Concatenation(_MeatAxe@.Files.Words([q, NrRows(mat), NrCols(mat)]),
    _MonsterKernel.PackRows(_Matrices@.Bytes(mat, 0), NrCols(mat), q));
end;

_MeatAxe@.Files.UnitRows := function(mat)
  local F, images;
  F := BaseDomain(mat);
  images := List(RowsOfMatrix(mat), PositionNonZero);
  if ForAny(images, j -> j > NrCols(mat))
      or mat <> _Matrices@.FromImages(F, images, NrCols(mat)) then
    ErrorNoReturn("WriteMeatAxeFile: mode 2 needs a matrix whose rows are ",
                  "unit vectors");
  fi;
  return Concatenation(
    _MeatAxe@.Files.Header(2, Size(F), NrRows(mat), NrCols(mat)),
    _MeatAxe@.Files.Column(images));
end;

_MeatAxe@.Files.Matrix := function(mat, format)
  local F, q, header, numbers, width, perLine;
  F := BaseDomain(mat);
  q := Size(F);
  if format = "binary" then
    return _MeatAxe@.Files.BinaryMatrix(mat);
  elif format = 2 then
    return _MeatAxe@.Files.UnitRows(mat);
  elif format in [12, 13] or (format = 1 and q > 9) or (format = 3 and q > 99)
      or (format = 5 and q <> Characteristic(F)) then
    ErrorNoReturn("WriteMeatAxeFile: mode ", format,
                  " cannot hold a matrix over GF(", q, ")");
  elif format = "text" and q <= 9 then
    format := 1;
  elif format = "text" then
    format := 6;
  fi;
  if format = "keywords" then
    header := Concatenation("matrix field=", String(q), " rows=",
      String(NrRows(mat)), " cols=", String(NrCols(mat)), "\n");
  else
    header := _MeatAxe@.Files.Header(format, q, NrRows(mat), NrCols(mat));
  fi;
  if q <= 256 then
    numbers := _Matrices@.Bytes(mat, 0);
  else
    numbers := _Matrices@.Numbers(mat);
  fi;
  width := Maximum(3, Length(String(q - 1)) + 1);
  perLine := Maximum(1, QuoInt(75, width));
  # The C MeatAxe 2.5 needs blanks between the entries from 9 elements on.
  if format = 1 or (format = "keywords" and q < 9) then
    width := 1;
    perLine := 80;
  fi;
  return Concatenation(header,
    _MonsterKernel.FormatRows(numbers, NrCols(mat), width, perLine));
end;

_MeatAxe@.Files.Permutations := function(perms, format, degree)
  local Files, images, each;
  Files := _MeatAxe@.Files;
  if degree = fail then
    degree := Maximum(1, LargestMovedPoint(perms));
  elif not IsPosInt(degree) or degree < LargestMovedPoint(perms)
      or degree >= 2 ^ 31 then
    ErrorNoReturn("WriteMeatAxeFile: the degree must be a positive integer ",
                  "from the largest moved point to 2^31 - 1");
  fi;
  images := List(perms, perm -> ListPerm(perm, degree));
  if format in ["text", 12] then
    return Concatenation(Files.Header(12, 1, degree, Length(perms)),
                         Files.Column(Concatenation(images)));
  elif format = "binary" then
    each := list -> Files.Words(Concatenation([-1, degree, 1], list - 1));
  elif format = "keywords" then
    each := list -> Concatenation("permutation degree=", String(degree), "\n",
                                  Files.Column(list));
  elif format = 13 then
    each := list -> Concatenation(Files.Header(13, 1, degree, degree),
                                  Files.Column(list));
  else
    ErrorNoReturn("WriteMeatAxeFile: mode ", format,
                  " cannot hold a permutation");
  fi;
  return Concatenation(List(images, each));
end;

InstallGlobalFunction(WriteMeatAxeFile, function(path, objects, options...)
  local Mtx, parts, field;
  Mtx := _MeatAxe@;
  path := _MeatAxe@.Files.Path("WriteMeatAxeFile", path);
  if Length(options) = 1 and not IsRecord(options[1]) then
    options := [rec(format := options[1])];
  fi;
  options := _Base@.Options("WriteMeatAxeFile", options,
    rec(format := "text", degree := fail, field := fail), Mtx.Files.Kinds);
  if not options.format in ["text", "keywords", "binary", 1, 2, 3, 5, 6, 12,
                            13] then
    ErrorNoReturn("WriteMeatAxeFile: the format must be \"text\", ",
      "\"keywords\", \"binary\" or one of the modes 1, 2, 3, 5, 6, 12, 13");
  elif EndsWith(path, ".gz") then
    ErrorNoReturn("WriteMeatAxeFile: <path> must not end in .gz, since the ",
                  "file is not compressed");
  elif IsPerm(objects) or Mtx.IsMatrix(objects) then
    objects := [objects];
  elif not IsDenseList(objects) or IsEmpty(objects)
      or not ForAll(objects, x -> IsPerm(x) or Mtx.IsMatrix(x)) then
    ErrorNoReturn("WriteMeatAxeFile: <obj> must be a matrix over a finite ",
                  "field, a permutation, or a list of these");
  fi;
  if ForAll(objects, IsPerm) then
    parts := [_MeatAxe@.Files.Permutations(objects, options.format,
                                           options.degree)];
  else
    field := options.field;
    parts := List(objects, function(x)
      if IsPerm(x) then
        return _MeatAxe@.Files.Permutations([x], options.format,
                                            options.degree);
      elif options.field = fail then
        field := Mtx.FieldOfEntries(x, objects);
      fi;
      return _MeatAxe@.Files.Matrix(
        Mtx.Packed("WriteMeatAxeFile", "obj", field, x), options.format);
    end);
  fi;
  _MonsterKernel.ReplaceFile(path, CopyToStringRep(Concatenation(parts)));
end);
