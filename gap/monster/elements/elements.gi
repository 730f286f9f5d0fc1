# Monster elements. The kernel keeps each in a canonical form.

_Elements@.ElementsFamily := NewFamily("MonsterElementsFamily",
  IsMonsterElement, CanEasilySortElements, CanEasilySortElements);

_MonsterKernel.SetMonsterTypes(
  NewType(_Elements@.ElementsFamily, IsMonsterElement and IsDataObjectRep),
  NewType(NewFamily("MonsterVectorsFamily", IsMonsterVector,
                    CanEasilySortElements, CanEasilySortElements),
          IsMonsterVector and IsDataObjectRep));

_Elements@.Identity := _MonsterKernel.Generator('t', 0);
SetOne(_Elements@.ElementsFamily, _Elements@.Identity);

InstallGlobalFunction(MonsterElement, function(arguments...)
  local tag;
  if Length(arguments) = 1 then
    if not IsString(arguments[1]) then
      ErrorNoReturn("MonsterElement: <word> must be a string");
    fi;
    return _MonsterKernel.ElementOfString(CopyToStringRep(arguments[1]));
  elif Length(arguments) <> 2 then
    ErrorNoReturn("MonsterElement: the arguments must be <word>, or <tag> ",
                  "and <n>");
  fi;
  tag := arguments[1];
  if IsString(tag) and Length(tag) = 1 then
    tag := tag[1];
  fi;
  return _MonsterKernel.Generator(tag, arguments[2]);
end);

Append(_Base@.Nouns, [[IsMonsterElement, "a Monster element"],
                      [IsMonsterVector, "a Monster vector"]]);

_Base@.Install(MmgroupString, [IsMonsterElement],
g -> _MonsterKernel.StringOfElement(g));

# The product of gens[i] for each letter i, and of its inverse for -i. It is
# reduced once, at the end.
_Elements@.Word := _MonsterKernel.ElementWord;

InstallMethod(\=, "for Monster elements", IsIdenticalObj,
[IsMonsterElement, IsMonsterElement], _MonsterKernel.ElementsEqual);

InstallMethod(\<, "for Monster elements", IsIdenticalObj,
[IsMonsterElement, IsMonsterElement], _MonsterKernel.ElementLess);

InstallMethod(SparseIntKey, "for a Monster element",
[IsObject, IsMonsterElement], {domain, g} -> _MonsterKernel.ElementHash);

InstallMethod(\*, "for Monster elements", IsIdenticalObj,
[IsMonsterElement, IsMonsterElement], _MonsterKernel.ElementProduct);

InstallMethod(\/, "for Monster elements", IsIdenticalObj,
[IsMonsterElement, IsMonsterElement],
{g, h} -> _Elements@.Word([g, h], [1, -2]));

InstallMethod(LeftQuotient, "for Monster elements", IsIdenticalObj,
[IsMonsterElement, IsMonsterElement],
{g, h} -> _Elements@.Word([g, h], [-1, 2]));

InstallMethod(\^, "for Monster elements", IsIdenticalObj,
[IsMonsterElement, IsMonsterElement], _MonsterKernel.ElementConjugate);

InstallMethod(Comm, "for Monster elements", IsIdenticalObj,
[IsMonsterElement, IsMonsterElement],
{g, h} -> _Elements@.Word([g, h], [-1, -2, 1, 2]));

InstallMethod(\^, "for a Monster element and an integer",
[IsMonsterElement, IsInt], SUM_FLAGS,
function(g, n)
  # An order costs about as much as ten squarings.
  if AbsInt(n) > 2 ^ 14 then
    n := n mod Order(g);
  fi;
  return _MonsterKernel.ElementPower(g, n);
end);

InstallMethod(InverseOp, "for a Monster element", [IsMonsterElement],
g -> _MonsterKernel.ElementPower(g, -1));

InstallMethod(OneOp, "for a Monster element", [IsMonsterElement],
g -> _Elements@.Identity);

InstallMethod(IsOne, "for a Monster element", [IsMonsterElement],
g -> g = _Elements@.Identity);

InstallMethod(Order, "for a Monster element", [IsMonsterElement],
_MonsterKernel.ElementOrder);

InstallMethod(String, "for a Monster element", [IsMonsterElement],
g -> Concatenation("MonsterElement(\"", MmgroupString(g), "\")"));

InstallMethod(PrintObj, "for a Monster element", [IsMonsterElement],
function(g)
  Print(String(g));
end);

InstallMethod(ViewString, "for a Monster element", [IsMonsterElement],
MmgroupString);

InstallMethod(ViewObj, "for a Monster element", [IsMonsterElement],
function(g)
  Print(MmgroupString(g));
end);

_Searches@.Constructors.MonsterElement :=
  [IsMonsterElement, g -> [MmgroupString(g)], [IsStringRep], MonsterElement];
