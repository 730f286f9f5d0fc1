# The Monster's conjugacy classes, and its character table with them attached.

_Conjugacy@.IsClass := NewFilter("IsConjugacyClassOfMonster", 1000);

_Conjugacy@.ClassType := NewType(CollectionsFamily(_Elements@.ElementsFamily),
  IsConjugacyClassGroupRep and _Conjugacy@.IsClass and IsFinite);

InstallMethod(ConjugacyClass, "for the Monster and an element", IsCollsElms,
[IsGroupOfMonsterElements and IsWholeFamily, IsMonsterElement], 2 * SUM_FLAGS,
{M, g} -> ObjectifyWithAttributes(rec(start := [g]), _Conjugacy@.ClassType,
  ActingDomain, M, Representative, g, FunctionAction, OnPoints));

# The columns with the name of the class, or if <exact> only its own.
_Conjugacy@.ClassColumns := function(class, exact)
  if not IsBound(class!.columns) then
    class!.columns := MonsterClassPositions(Representative(class));
  fi;
  if exact and Length(class!.columns) > 1 then
    class!.columns := [_Conjugacy@.Form("a class of the Monster",
                                        Representative(class)).column];
  fi;
  return class!.columns;
end;

# The value at the class of <g> of a list with one entry for each column. It
# does no more work than that needs.
_Conjugacy@.ValueAt := function(caller, values, g)
  local columns;
  columns := _Conjugacy@.QuickColumns(g);
  if Size(Set(values{columns})) > 1 then
    columns := MonsterClassPositions(g);
  fi;
  if Size(Set(values{columns})) > 1 then
    columns := [_Conjugacy@.Form(caller, g).column];
  fi;
  return values[columns[1]];
end;

InstallMethod(Size, "for a class of the Monster",
[IsConjugacyClassGroupRep and _Conjugacy@.IsClass], SUM_FLAGS,
class -> SizesConjugacyClasses(_Classes@.Atlas().table)[
  _Conjugacy@.ClassColumns(class, Order(Representative(class)) = 27)[1]]);

InstallMethod(\in, "for a class of the Monster", IsElmsColls,
[IsMonsterElement, IsConjugacyClassGroupRep and _Conjugacy@.IsClass],
2 * SUM_FLAGS,
function(g, class)
  if not IsBound(class!.columns) or Length(class!.columns) > 1
      or g = Representative(class) then
    return IsConjugate(ActingDomain(class), Representative(class), g);
  fi;
  return _Conjugacy@.ValueAt("a class of the Monster",
    List([1 .. Length(_Classes@.Atlas().orders)], i -> i in class!.columns), g);
end);

InstallMethod(\=, "for classes of the Monster", IsIdenticalObj,
[IsConjugacyClassGroupRep and _Conjugacy@.IsClass,
 IsConjugacyClassGroupRep and _Conjugacy@.IsClass], 2 * SUM_FLAGS,
function(a, b)
  if ForAll([a, b], c -> IsBound(c!.columns) and Length(c!.columns) = 1) then
    return a!.columns = b!.columns;
  fi;
  return Representative(a) in b;
end);

InstallMethod(\<, "for classes of the Monster", IsIdenticalObj,
[IsConjugacyClassGroupRep and _Conjugacy@.IsClass,
 IsConjugacyClassGroupRep and _Conjugacy@.IsClass], 2 * SUM_FLAGS,
{a, b} -> _Conjugacy@.ClassColumns(a, true)
          < _Conjugacy@.ClassColumns(b, true));

InstallMethodWithRandomSource(Random,
"for a random source and a class of the Monster",
[IsRandomSource, IsConjugacyClassGroupRep and _Conjugacy@.IsClass], SUM_FLAGS,
{source, class} -> Representative(class) ^ Random(source, ActingDomain(class)));

Perform([AsList, AsSSortedList, AsSortedList, Enumerator, EnumeratorSorted,
         Iterator, IteratorSorted],
function(operation)
  InstallMethod(operation, "for a class of the Monster",
  [IsConjugacyClassGroupRep and _Conjugacy@.IsClass], 2 * SUM_FLAGS,
  function(class)
    if not IsOne(Representative(class)) then
      ErrorNoReturn(NameFunction(operation), ": <class> is a class of the ",
                    "Monster, and too long to be listed");
    fi;
    return operation([Representative(class)]);
  end);
end);

# Above the methods for subgroups, and below that for a stored value.
_Conjugacy@.BelowGetter := 3 * SUM_FLAGS / 2;

InstallMethod(ConjugacyClasses, "for the Monster",
[IsGroupOfMonsterElements and IsWholeFamily], _Conjugacy@.BelowGetter,
M -> List([1 .. Length(_Classes@.Atlas().atlas)], function(column)
  local class;
  class := ConjugacyClass(M,
    MonsterClassRepresentative(_Classes@.Atlas().atlas[column]));
  class!.columns := [column];
  SetSize(class, SizesConjugacyClasses(_Classes@.Atlas().table)[column]);
  return class;
end));

InstallMethod(NrConjugacyClasses, "for the Monster",
[IsGroupOfMonsterElements and IsWholeFamily], _Conjugacy@.BelowGetter,
_ -> Length(_Classes@.Atlas().atlas));

InstallMethod(OrdinaryCharacterTable, "for the Monster",
[IsGroupOfMonsterElements and IsWholeFamily], _Conjugacy@.BelowGetter,
M -> CharacterTableWithStoredGroup(M, _Classes@.Atlas().table,
                                   [1 .. NrConjugacyClasses(M)]));

InstallMethod(Irr, "for the Monster and zero",
[IsGroupOfMonsterElements and IsWholeFamily, IsZeroCyc], 3 * SUM_FLAGS,
{M, _} -> Irr(CharacterTable(M)));

InstallOtherMethod(\^, "for a Monster element and a class function of M",
[IsMonsterElement, IsClassFunction], SUM_FLAGS,
function(g, chi)
  local table;
  table := UnderlyingCharacterTable(chi);
  if not IsOrdinaryTable(table) or not HasIdentifier(table)
      or Identifier(table) <> "M" then
    TryNextMethod();
  fi;
  return _Conjugacy@.ValueAt("a class function of the Monster",
                             ValuesOfClassFunction(chi), g);
end);
