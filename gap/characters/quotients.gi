# The character table of a quotient by a normal subgroup.

_Characters@.IsClassList := {tbl, list} -> IsDenseList(list) and ForAll(list,
  i -> IsPosInt(i) and i <= NrConjugacyClasses(tbl));

# The quotient table by the classes of a normal subgroup, under a given name.
_Characters@.QuotientTable := function(tbl, classes, name)
  local rows, columns, firsts, fusion, data, size, p, fault, quotient, elements;
  rows := Filtered(List(Irr(tbl), ValuesOfClassFunction),
                   chi -> ForAll(classes, i -> chi[i] = chi[1]));
  columns := TransposedMat(rows);
  if Positions(columns, columns[1]) <> classes then
    ErrorNoReturn("QuotientCharacterTable: <normal> is not a normal subgroup; ",
                  "the least that contains it has the classes ",
                  Positions(columns, columns[1]));
  fi;
  fusion := List(columns, column -> Position(columns, column));
  firsts := Set(fusion);
  fusion := List(fusion, i -> PositionSet(firsts, i));
  size := List([1 .. Length(firsts)],
               i -> Sum(SizesConjugacyClasses(tbl){Positions(fusion, i)}));
  data := rec(irreducibles := List(rows, chi -> chi{firsts}), powerMaps := [],
    centralizerOrders := List(size, x -> Size(tbl) / x),
    orders := List(firsts, i -> First(
      DivisorsInt(OrdersClassRepresentatives(tbl)[i]),
      d -> PowerMap(tbl, d, i) in classes)));
  for p in PrimeDivisors(Size(tbl)) do
    data.powerMaps[p] := fusion{PowerMap(tbl, p){firsts}};
  od;
  fault := _Characters@.TableFault(data);
  if fault <> fail then
    ErrorNoReturn("QuotientCharacterTable: <tbl> is not a character table: in ",
                  "the quotient, ", fault);
  fi;
  quotient := _Characters@.TableFromData(name, data);
  if GetFusionMap(tbl, quotient) = fail then
    _Characters@.StoreFusionByName(tbl, fusion, Identifier(quotient));
  fi;
  if HasExtensionInfo(tbl) then
    elements := ShallowCopy(ExtensionInfo(tbl).elements);
    elements.representative := i ->
      ExtensionInfo(tbl).elements.representative(firsts[i]);
    elements.position := function(x)
      x := ExtensionInfo(tbl).elements.position(x);
      if x = fail then
        return fail;
      fi;
      return fusion[x];
    end;
    SetExtensionInfo(quotient, rec(cover := tbl, elements := elements));
  fi;
  return quotient;
end;

_Base@.Install(QuotientCharacterTable, [IsOrdinaryTable, IsObject],
function(tbl, normal)
  if IsGroup(normal) and HasUnderlyingGroup(tbl)
      and IsIdenticalObj(FamilyObj(normal), FamilyObj(UnderlyingGroup(tbl)))
      and IsSubset(UnderlyingGroup(tbl), normal)
      and IsNormal(UnderlyingGroup(tbl), normal) then
    normal := PositionsProperty(ConjugacyClasses(tbl),
                                class -> Representative(class) in normal);
  elif not _Characters@.IsClassList(tbl, normal) then
    ErrorNoReturn("QuotientCharacterTable: <normal> must be a list of class ",
                  "positions of <tbl>, or a normal subgroup of its group");
  fi;
  if not ForAll(PrimeDivisors(Size(tbl)), p -> IsList(PowerMap(tbl, p))
                                     and ForAll(PowerMap(tbl, p), IsInt)) then
    ErrorNoReturn("QuotientCharacterTable: the power maps of <tbl> are not ",
                  "known");
  fi;
  normal := Set(normal);
  return _Characters@.QuotientTable(tbl, normal, Concatenation(Identifier(tbl),
    "/", "[", JoinStringsWithSeparator(List(normal, String), ","), "]"));
end);

InstallMethod(CharacterTableFactorGroup, "for a table with explicit elements",
[IsOrdinaryTable and HasExtensionInfo, IsList and IsCyclotomicCollection],
SUM_FLAGS, {tbl, classes} -> QuotientCharacterTable(tbl,
  ClassPositionsOfNormalClosure(tbl, classes)));
