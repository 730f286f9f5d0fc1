# The fields of packed matrices. An element of GF(p^d) is stored as its digits,
# the coefficients at the powers of Z(p, d); its number is the sum of the digits
# times the powers of p.

# For each characteristic: rec(p, types, fields), the fields listed by degree.
_Matrices@.characteristics := [];

_Matrices@.Types := function(p)
  local matrices, vectors, common;
  common := CanEasilyCompareElements and CanEasilySortElements;
  matrices := NewFamily("PackedMatrices", IsObject,
    common and _Matrices@.IsElement and IsRingElementCollColl
    and IsAssociativeElement and IsAdditivelyCommutativeElement, common);
  vectors := NewFamily("PackedVectors", IsObject,
    common and _Matrices@.IsVector and IsAdditivelyCommutativeElement,
    common);
  matrices!.packedRank := 2;
  vectors!.packedRank := 1;
  SetCharacteristic(matrices, p);
  SetCharacteristic(vectors, p);
  return [NewType(matrices, IsPackedMatrixRep and IsMutable),
          NewType(matrices, IsPackedMatrixRep),
          NewType(vectors, IsPackedVectorRep and IsMutable),
          NewType(vectors, IsPackedVectorRep)];
end;

# The digits of <x>, or fail if it is not in the field.
_Matrices@.Digits := function(field, x)
  local d, digits;
  d := field.degree;
  if IsRat(x) and DenominatorRat(x) mod field.p <> 0 then
    digits := [x mod field.p];
  elif not IsFFE(x) or Characteristic(x) <> field.p then
    return fail;
  elif IsCoeffsModConwayPolRep(x) and x![2] = d then
    digits := List(x![1], IntFFE);
  elif DegreeFFE(x) = 1 then
    digits := [IntFFE(FFECONWAY.WriteOverSmallestField(x))];
  elif d mod DegreeFFE(x) <> 0 then
    return fail;
  elif field.size <= MAXSIZE_GF_INTERNAL then
    digits := List(Coefficients(field.basis(),
                                FFECONWAY.WriteOverSmallestField(x)), IntFFE);
  else
    x := FFECONWAY.WriteOverLargerField(FFECONWAY.WriteOverSmallestField(x), d);
    digits := List(x![1], IntFFE);
  fi;
  return Concatenation(digits, ListWithIdenticalEntries(d - Length(digits), 0));
end;

# The element with these digits, in a field that GAP does not tabulate.
_Matrices@.ElementOfDigits := function(field, digits)
  if field.degree = 1 then
    return ZmodnZObj(field.family, digits[1]);
  fi;
  digits := digits * field.one;
  if field.p <= 256 then
    ConvertToVectorRep(digits, field.p);
  fi;
  return Objectify(field.family!.ConwayFldEltDefaultType,
                   [digits, field.degree, fail]);
end;

_Matrices@.NewField := function(F, types)
  local P, field, p, d;
  P := _Matrices@;
  p := Characteristic(F);
  d := DegreeOverPrimeField(F);
  field := rec(F := F, p := p, degree := d, size := p ^ d, root := 0,
               reduction := [], family := FFEFamily(p), maps := [],
               name := Concatenation("GF(", String(p), ")"));
  if d > 1 then
    field.F := GF(p, d);
    field.name := Concatenation("GF(", String(p), "^", String(d), ")");
    field.primeField := P.Field(PrimeField(F)).position;
    field.one := One(PrimeField(F));
    field.reduction := List([1 .. d], i -> -ConwayPol(p, d)[i] mod p);
    field.basis := {} -> Basis(field.F, List([0 .. d - 1], i -> Z(p, d) ^ i));
    Z(p, d);  # makes GAP set up the type of the elements
  elif p <= MAXSIZE_GF_INTERNAL then
    field.F := GF(p);
    field.root := IntFFE(Z(p));
  fi;
  # The kernel module calls these.
  field.digits := x -> P.Digits(field, x);
  field.element := digits -> P.ElementOfDigits(field, digits);
  field.rewritten := x -> P.OverField(field, x);
  field.widened := P.Widened;
  field.narrowed := P.Narrowed;
  field.lists := P.AsLists;
  field.like := P.Like;
  field.position := _MonsterKernel.PackedRegisterField(field, types);
  return field;
end;

# The one record that stands for all GAP domains equal to <F>.
_Matrices@.Field := NewAttribute("PackedField", IsField, "mutable");
InstallMethod(_Matrices@.Field, "for a finite field",
[IsField and IsFFECollection], function(F)
  local p, d, known;
  p := Characteristic(F);
  d := DegreeOverPrimeField(F);
  known := First(_Matrices@.characteristics, entry -> entry.p = p);
  if known = fail then
    known := rec(p := p, types := _Matrices@.Types(p), fields := []);
    Add(_Matrices@.characteristics, known);
  fi;
  if not IsBound(known.fields[d]) then
    known.fields[d] := _Matrices@.NewField(F, known.types);
  fi;
  return known.fields[d];
end);

_Matrices@.FieldArgument := function(caller, F)
  if not (IsRing(F) and IsField(F) and IsFinite(F)) then
    ErrorNoReturn(caller, ": <F> must be a finite field");
  elif not IsFFECollection(F) then
    ErrorNoReturn(caller, ": <F> is a finite field, but its elements are not ",
      "those of GF(", Characteristic(F), ", ", DegreeOverPrimeField(F), "); ",
      "map the entries there by a root of the defining polynomial");
  fi;
  return _Matrices@.Field(F);
end;

_Matrices@.Element := {F, number} ->
  _Matrices@.FromNumbers(F, 1, 1, [number])[1, 1];

_Matrices@.Number := {F, x} ->
  _MonsterKernel.PackedNumbers(PackedMatrix(F, [[x]]))[1];

# The matrix over the prime field whose rows are the digits of the powers
# 1, <x>, ..., <x>^(<count> - 1).
_Matrices@.PowerDigits := function(field, x, count)
  local rows, power;
  rows := [];
  power := One(x);
  while Length(rows) < count do
    Add(rows, field.digits(power));
    power := power * x;
  od;
  return PackedMatrix(PrimeField(field.F), rows);
end;

# The maps of digits from a subfield into <field>, and back.
_Matrices@.Embedding := function(subfield, field)
  local d, up, down;
  d := subfield.degree;
  if not IsBound(field.maps[d]) then
    if d = 1 then
      up := _Matrices@.PowerDigits(field, 1, 1);
    else
      up := _Matrices@.PowerDigits(field, Z(field.p, d), d);
    fi;
    down := SolutionMat(TransposedMat(up), IdentityMatrix(d, up));
    field.maps[d] := rec(up := up, down := TransposedMat(down));
  fi;
  return field.maps[d];
end;

# A copy of a packed matrix or vector over another field, or fail.
_Matrices@.OverField := function(target, mat)
  local K, source, common, maps, small;
  K := _MonsterKernel;
  source := K.PackedField(mat);
  if source.position = target.position then
    return K.PackedCopy(mat);
  elif source.p <> target.p then
    return fail;
  fi;
  common := _Matrices@.Field(GF(source.p, Gcd(source.degree, target.degree)));
  if common.degree < source.degree then
    maps := _Matrices@.Embedding(common, source);
    small := K.PackedMapDigits(mat, maps.down, common.position);
    if K.PackedMapDigits(small, maps.up, source.position) <> mat then
      return fail;
    fi;
    mat := small;
  fi;
  return K.PackedMapDigits(mat, _Matrices@.Embedding(common, target).up,
                           target.position);
end;

# A packed object over the smallest field that holds its entries.
_Matrices@.Narrowed := function(x)
  local P, field, r, small;
  P := _Matrices@;
  field := _MonsterKernel.PackedField(x);
  for r in PrimeDivisors(field.degree) do
    small := P.OverField(P.Field(GF(field.p, field.degree / r)), x);
    if small <> fail then
      return P.Narrowed(small);
    fi;
  od;
  return x;
end;

# A packed object over the smallest extension of its field that holds <other>,
# a scalar or the field of a packed object. It is <x> itself if there is none.
_Matrices@.Widened := function(x, other)
  local P, field, d;
  P := _Matrices@;
  field := _MonsterKernel.PackedField(x);
  if Characteristic(other) <> field.p then
    return x;
  elif IsFFE(other) then
    d := Lcm(field.degree, DegreeFFE(other));
  else
    d := Lcm(field.degree, _MonsterKernel.PackedField(other).degree);
  fi;
  if d = field.degree or not (IsCheapConwayPolynomial(field.p, d)
      or ForAny(P.characteristics,
                known -> known.p = field.p and IsBound(known.fields[d]))) then
    return x;
  fi;
  return P.LikeInMutability(P.OverField(P.Field(GF(field.p, d)), x), x);
end;

# The entries to the power p^<k>.
_Matrices@.Frobenius := function(mat, k)
  local field;
  field := _MonsterKernel.PackedField(mat);
  k := k mod field.degree;
  if k = 0 then
    return ShallowCopy(mat);
  fi;
  return _MonsterKernel.PackedMapDigits(mat, _Matrices@.PowerDigits(field,
    Z(field.p, field.degree) ^ (field.p ^ k), field.degree), field.position);
end;

# The matrices over the prime field that hold the digits of the entries.
_Matrices@.Coefficients := function(mat)
  local field, prime, units;
  field := _MonsterKernel.PackedField(mat);
  prime := _Matrices@.Field(PrimeField(field.F)).position;
  units := _MonsterKernel.PackedIdentityMatrix(prime, field.degree);
  return List([1 .. field.degree], i -> _MonsterKernel.PackedMapDigits(mat,
    _MonsterKernel.PackedColumns(units, [i]), prime));
end;
