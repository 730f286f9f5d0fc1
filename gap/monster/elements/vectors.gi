# Vectors of the 196884-dimensional representation, modulo an odd number.

_Elements@.Dimension := 196884;

InstallGlobalFunction(MonsterVector,
{m, list} -> _MonsterKernel.MonsterVector(m, list));

InstallGlobalFunction(RandomMonsterVector, function(m)
  if not m in [3, 5 .. 255] then
    ErrorNoReturn("RandomMonsterVector: <m> must be an odd integer from 3 to ",
                  "255");
  fi;
  return MonsterVector(m, List([1 .. _Elements@.Dimension], i -> Random(1, m)));
end);

InstallOtherMethod(Unpack, "for a Monster vector", [IsMonsterVector],
_MonsterKernel.MonsterVectorEntries);

InstallMethod(Characteristic, "for a Monster vector", [IsMonsterVector],
SUM_FLAGS, _MonsterKernel.MonsterVectorModulus);

InstallOtherMethod(Length, "for a Monster vector", [IsMonsterVector],
v -> _Elements@.Dimension);

InstallOtherMethod(\[\], "for a Monster vector", [IsMonsterVector, IsInt],
_MonsterKernel.MonsterVectorEntry);

InstallMethod(\=, "for Monster vectors", [IsMonsterVector, IsMonsterVector],
{v, w} -> _MonsterKernel.MonsterVectorComparison(v, w) = 0);

InstallMethod(\<, "for Monster vectors", [IsMonsterVector, IsMonsterVector],
{v, w} -> _MonsterKernel.MonsterVectorComparison(v, w) < 0);

InstallMethod(SparseIntKey, "for a Monster vector", [IsObject, IsMonsterVector],
{domain, v} -> _MonsterKernel.MonsterVectorHash);

InstallMethod(\*, "for a Monster vector and element",
[IsMonsterVector, IsMonsterElement], _MonsterKernel.MonsterVectorImage);

InstallOtherMethod(\*, "for a list of Monster vectors and an element",
[IsHomogeneousList and IsListDefault, IsMonsterElement], SUM_FLAGS,
function(list, g)
  local images;
  if IsEmpty(list) or not IsMonsterVector(list[1]) then
    TryNextMethod();
  fi;
  images := _MonsterKernel.MonsterVectorImages(PlainListCopy(list), g);
  if IsMutable(list) then
    return images;
  fi;
  return MakeImmutable(images);
end);

InstallOtherMethod(\^, "for a Monster vector and element",
[IsMonsterVector, IsMonsterElement], _MonsterKernel.MonsterVectorImage);

InstallMethod(\+,  # gaplint: disable=W020
"for Monster vectors", [IsMonsterVector, IsMonsterVector],
{v, w} -> _MonsterKernel.MonsterVectorCombination(1, v, 1, w));

InstallMethod(\-,  # gaplint: disable=W022
"for Monster vectors", [IsMonsterVector, IsMonsterVector],
function(v, w)
  return _MonsterKernel.MonsterVectorCombination(1, v,
                                                 Characteristic(v) - 1, w);
end);

InstallMethod(\*, "for a rational and a Monster vector",
[IsRat, IsMonsterVector], SUM_FLAGS,
function(c, v)
  local m;
  m := Characteristic(v);
  if GcdInt(DenominatorRat(c), m) <> 1 then
    ErrorNoReturn("Monster vectors: the scalar ", c, " has no value modulo ",
                  m);
  fi;
  return _MonsterKernel.MonsterVectorCombination(c mod m, v, 0, v);
end);

InstallMethod(\*, "for a Monster vector and a rational",
[IsMonsterVector, IsRat], SUM_FLAGS, {v, c} -> c * v);

InstallMethod(AdditiveInverseOp, "for a Monster vector", [IsMonsterVector],
v -> (-1) * v);

InstallMethod(ZeroOp, "for a Monster vector", [IsMonsterVector], v -> 0 * v);

InstallMethod(\*, "for Monster vectors", [IsMonsterVector, IsMonsterVector],
_MonsterKernel.MonsterVectorProduct);

InstallOtherMethod(ScalarProduct, "for Monster vectors",
[IsMonsterVector, IsMonsterVector], _MonsterKernel.MonsterVectorProduct);

InstallMethod(ViewString, "for a Monster vector", [IsMonsterVector],
v -> Concatenation("<Monster vector mod ", String(Characteristic(v)), ">"));

InstallMethod(ViewObj, "for a Monster vector", [IsMonsterVector],
function(v)
  Print(ViewString(v));
end);

InstallMethod(String, "for a Monster vector", [IsMonsterVector],
v -> Concatenation("MonsterVector(", String(Characteristic(v)), ", ",
                   String(Unpack(v)), ")"));

InstallMethod(PrintObj, "for a Monster vector", [IsMonsterVector],
function(v)
  Print("MonsterVector(", Characteristic(v), ", ", Unpack(v), ")");
end);

_Base@.ReadIfLoaded("IO", "gap/monster/elements/pickling.g");
