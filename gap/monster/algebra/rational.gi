# Monster vectors over the rationals. ![1] is a list of numerators and ![2]
# their denominator, in lowest terms.

_Algebra@.RationalType := NewType(
  NewFamily("RationalMonsterVectorsFamily", IsRationalMonsterVector,
            CanEasilySortElements, CanEasilySortElements),
  IsRationalMonsterVector and IsPositionalObjectRep);

# The entries of Monster elements, and the structure constants, are integers
# divided by these. The kernel's results on integers are multiplied by them.
_Algebra@.ActionDenominator := 2048;
_Algebra@.ProductDenominator := 512;

# The list of <numerators> becomes part of the vector.
_Algebra@.Fraction := {numerators, n} -> Objectify(_Algebra@.RationalType,
  [numerators, _MonsterKernel.CancelIntegers(numerators, n)]);

_Algebra@.RationalCombination := function(scalars, vectors)
  local n;
  scalars := ListN(scalars, vectors, {c, v} -> c / v![2]);
  n := Lcm(List(scalars, DenominatorRat));
  return _Algebra@.Fraction(_MonsterKernel.IntegerCombination(n * scalars,
                              List(vectors, v -> v![1])), n);
end;

# Checks that <list> has 196884 entries that pass <test>, and copies it.
_Algebra@.Entries := function(caller, list, test, noun)
  local i;
  if not IsList(list) or Length(list) <> _Elements@.Dimension then
    ErrorNoReturn(caller, ": <list> must be a list of length 196884");
  fi;
  for i in [1 .. Length(list)] do
    if not IsBound(list[i]) or not test(list[i]) then
      ErrorNoReturn(caller, ": <list>[", i, "] must be ", noun);
    fi;
  od;
  return PlainListCopy(list);
end;

InstallGlobalFunction(RationalMonsterVector, function(list)
  local n, denominator;
  list := _Algebra@.Entries("RationalMonsterVector", list, IsRat, "a rational");
  n := 1;
  for denominator in Set(List(list, DenominatorRat)) do
    n := LcmInt(n, denominator);
    if n > 2 ^ 4096 then
      ErrorNoReturn("RationalMonsterVector: the denominators in <list> must ",
                    "have a common multiple of at most 2^4096");
    fi;
  od;
  return _Algebra@.Fraction(n * list, n);
end);

InstallOtherMethod(Unpack, "for a rational Monster vector",
[IsRationalMonsterVector], v -> v![1] / v![2]);

InstallMethod(Characteristic, "for a rational Monster vector",
[IsRationalMonsterVector], SUM_FLAGS, v -> 0);

InstallOtherMethod(\[\], "for a rational Monster vector",
[IsRationalMonsterVector, IsInt], function(v, i)
  if not i in [1 .. _Elements@.Dimension] then
    ErrorNoReturn("Monster vector: <i> must be an integer from 1 to 196884");
  fi;
  return v![1][i] / v![2];
end);

InstallOtherMethod(\mod, "for a rational Monster vector and a modulus",
[IsRationalMonsterVector, IsInt], function(v, m)
  if not m in [3, 5 .. 255] then
    ErrorNoReturn("mod: <m> must be an odd integer from 3 to 255");
  elif GcdInt(v![2], m) <> 1 then
    ErrorNoReturn("mod: <v> has the denominator ", v![2], ", which has no ",
                  "inverse modulo ", m);
  fi;
  return MonsterVector(m, v![1]) * (1 / v![2]);
end);

_Algebra@.CheckModuli := function(caller, v, w)
  if Characteristic(v) <> Characteristic(w) then
    ErrorNoReturn(caller, ": <v> has the modulus ", Characteristic(v),
                  ", but <w> has the modulus ", Characteristic(w));
  fi;
end;

# v + sign * w
_Algebra@.RationalSum := function(v, sign, w)
  _Algebra@.CheckModuli("Monster vectors", v, w);
  return _Algebra@.RationalCombination([1, sign], [v, w]);
end;

# The coordinates of A off the diagonal count twice.
_Algebra@.InnerProduct := {x, y} -> x * y + x{[25 .. 300]} * y{[25 .. 300]};

Perform([[IsRationalMonsterVector, IsMonsterVector],
         [IsMonsterVector, IsRationalMonsterVector]], function(filters)
  local text, Key, operation;
  text := "for Monster vectors, one of them rational";
  Key := v -> [v![2], v![1]];
  InstallMethod(\=, text, filters, {v, w} ->
    Characteristic(v) = Characteristic(w) and Key(v) = Key(w));
  InstallMethod(\<, text, filters, {v, w} ->
    Characteristic(v) < Characteristic(w) or
    Characteristic(v) = Characteristic(w) and Key(v) < Key(w));
  InstallMethod(\+, text, filters,  # gaplint: disable=W020
                {v, w} -> _Algebra@.RationalSum(v, 1, w));
  InstallMethod(\-, text, filters,  # gaplint: disable=W022
                {v, w} -> _Algebra@.RationalSum(v, -1, w));
  for operation in [\*, ScalarProduct] do
    InstallOtherMethod(operation, text, filters, function(v, w)
      _Algebra@.CheckModuli("ScalarProduct", v, w);
      return _Algebra@.InnerProduct(v![1], w![1]) / (v![2] * w![2]);
    end);
  od;
end);

InstallMethod(SparseIntKey, "for a rational Monster vector",
[IsObject, IsRationalMonsterVector], {domain, v} ->
  w -> _MonsterKernel.MonsterVectorHash(MonsterVector(251, w![1])));

InstallMethod(\*, "for a rational and a rational Monster vector",
[IsRat, IsRationalMonsterVector], SUM_FLAGS,
{c, v} -> _Algebra@.RationalCombination([c], [v]));

InstallMethod(IsZero, "for a rational Monster vector",
[IsRationalMonsterVector], v -> IsZero(v![1]));

Perform([\*, \^], function(operation)
  InstallOtherMethod(operation, "for a rational Monster vector and an element",
  [IsRationalMonsterVector, IsMonsterElement], {v, g} -> _Algebra@.Fraction(
    _MonsterKernel.IntegerVectorImage(v![1], g, _Base@.Threads()),
    _Algebra@.ActionDenominator * v![2]));
end);

InstallMethod(ViewString, "for a rational Monster vector",
[IsRationalMonsterVector], v -> "<rational Monster vector>");

InstallMethod(String, "for a rational Monster vector",
[IsRationalMonsterVector],
v -> Concatenation("RationalMonsterVector(", String(Unpack(v)), ")"));

InstallMethod(PrintObj, "for a rational Monster vector",
[IsRationalMonsterVector], function(v)
  Print("RationalMonsterVector(", Unpack(v), ")");
end);

# The entries of 256 times an axis are integers of size at most 512, so two
# moduli determine them.
InstallMethod(MonsterAxis, "over the rationals",
[IsMonsterElement, IsInt and IsZeroCyc], function(t, _)
  local low, high;
  low := Unpack(256 * MonsterAxis(t, 255));
  high := (Unpack(256 * MonsterAxis(t, 127)) - low + 63) mod 127 - 63;
  return _Algebra@.Fraction(low + 255 * high, 256);
end);

InstallMethod(MonsterAxisInvolution, "for a rational Monster vector",
[IsRationalMonsterVector], function(v)
  local t;
  if 256 mod v![2] <> 0 then
    return fail;
  fi;
  t := _MonsterKernel.InvolutionOfAxis(v mod 15);
  if t = fail or MonsterAxis(t, 0) <> v then
    return fail;
  fi;
  return t;
end);
