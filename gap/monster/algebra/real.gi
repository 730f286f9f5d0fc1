# Real vectors of the 196884-dimensional representation, in single precision.

_MonsterKernel.SetRealVectorType(NewType(
  NewFamily("RealMonsterVectorsFamily", IsRealMonsterVector,
            CanEasilySortElements, CanEasilySortElements),
  IsRealMonsterVector and IsDataObjectRep));

Add(_Base@.Nouns, [IsRealMonsterVector, "a real Monster vector"]);

# Float fails if the numerator or the denominator is beyond the range of floats.
_Algebra@.Float := function(c)
  local shift;
  if not IsRat(c) then
    return c;
  fi;
  shift := Log2Int(NumeratorRat(c)) - Log2Int(DenominatorRat(c)) - 58;
  return LdExp(NewFloat(IsIEEE754FloatRep, Int(c / 2 ^ shift)), shift);
end;

InstallGlobalFunction(RealMonsterVector, function(list)
  if IsRationalMonsterVector(list) then
    if IsSmallIntRep(list![2]) and ForAll(list![1], IsSmallIntRep) then
      return _MonsterKernel.RealVector(list![1], list![2]);
    fi;
    list := Unpack(list);
  fi;
  list := _Algebra@.Entries("RealMonsterVector", list,
    x -> IsRat(x) or IsIEEE754FloatRep(x), "a rational or a machine float");
  return _MonsterKernel.RealVector(List(list, _Algebra@.Float), 1);
end);

InstallGlobalFunction(RandomRealMonsterVector,
{} -> _MonsterKernel.RandomRealVector(Random(0, 2 ^ 56)));

_Base@.Install(RoundedMonsterVector, [IsRealMonsterVector, IsPosInt],
{v, n} -> _Algebra@.Fraction(_MonsterKernel.NearestIntegers(n * v), n));

InstallOtherMethod(Length, "for a real Monster vector", [IsRealMonsterVector],
v -> _Elements@.Dimension);

InstallOtherMethod(\[\], "for a real Monster vector",
[IsRealMonsterVector, IsInt], _MonsterKernel.RealVectorEntry);

InstallOtherMethod(Unpack, "for a real Monster vector", [IsRealMonsterVector],
v -> List([1 .. Length(v)], i -> v[i]));

InstallMethod(\=, "for real Monster vectors",
[IsRealMonsterVector, IsRealMonsterVector],
{v, w} -> _MonsterKernel.RealVectorComparison(v, w) = 0);

InstallMethod(\<, "for real Monster vectors",
[IsRealMonsterVector, IsRealMonsterVector],
{v, w} -> _MonsterKernel.RealVectorComparison(v, w) < 0);

InstallMethod(\+,  # gaplint: disable=W020
"for real Monster vectors", [IsRealMonsterVector, IsRealMonsterVector],
{v, w} -> _MonsterKernel.RealCombination([1, 1], [v, w]));

InstallMethod(\-,  # gaplint: disable=W022
"for real Monster vectors", [IsRealMonsterVector, IsRealMonsterVector],
{v, w} -> _MonsterKernel.RealCombination([1, -1], [v, w]));

InstallMethod(AdditiveInverseOp, "for a real Monster vector",
[IsRealMonsterVector], v -> (-1) * v);

InstallMethod(ZeroOp, "for a real Monster vector", [IsRealMonsterVector],
v -> 0 * v);

Perform([IsRat, IsIEEE754FloatRep], function(filter)
  InstallOtherMethod(\*, "for a number and a real Monster vector",
  [filter, IsRealMonsterVector], SUM_FLAGS,
  {c, v} -> _MonsterKernel.RealCombination([_Algebra@.Float(c)], [v]));
  InstallOtherMethod(\*, "for a real Monster vector and a number",
  [IsRealMonsterVector, filter], SUM_FLAGS, {v, c} -> c * v);
end);

Perform([\*, ScalarProduct], function(operation)
  InstallOtherMethod(operation, "for real Monster vectors",
  [IsRealMonsterVector, IsRealMonsterVector], _MonsterKernel.RealInnerProduct);
end);

Perform([\*, \^], function(operation)
  InstallOtherMethod(operation, "for a real Monster vector and an element",
  [IsRealMonsterVector, IsMonsterElement],
  {v, g} -> _MonsterKernel.RealVectorImage(v, g, _Base@.Threads()));
end);

Perform([[IsRealMonsterVector, IsMonsterVector],
         [IsMonsterVector, IsRealMonsterVector],
         [IsIEEE754FloatRep, IsMonsterVector],
         [IsMonsterVector, IsIEEE754FloatRep]], function(filters)
  Perform([\+, \*], function(operation)  # gaplint: disable=W020
    InstallOtherMethod(operation, "for a real and an exact operand", filters,
    function(operands...)  # gaplint: disable=W046
      ErrorNoReturn("Monster vectors: one operand is real and the other ",
                    "exact; RealMonsterVector converts a rational vector");
    end);
  end);
end);

InstallMethod(ViewString, "for a real Monster vector", [IsRealMonsterVector],
v -> "<real Monster vector>");

InstallMethod(ViewObj, "for a real Monster vector", [IsRealMonsterVector],
function(v)
  Print(ViewString(v));
end);

InstallMethod(String, "for a real Monster vector", [IsRealMonsterVector],
v -> Concatenation("RealMonsterVector(", String(Unpack(v)), ")"));

InstallMethod(PrintObj, "for a real Monster vector", [IsRealMonsterVector],
function(v)
  Print("RealMonsterVector(", Unpack(v), ")");
end);

_Algebra@.Length := v -> Sqrt(v * v);
_Algebra@.Normalised := v -> (1 / _Algebra@.Length(v)) * v;

_Base@.ReadIfLoaded("IO", "gap/monster/algebra/pickling.g");
