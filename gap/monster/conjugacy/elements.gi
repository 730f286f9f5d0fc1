# GAP's operations for conjugacy of elements in the whole Monster. An element
# with a power in 2B needs only a search in G_x0. Any other goes through its
# form.

# The columns that milliseconds leave for <g>.
_Conjugacy@.QuickColumns := g ->
  _Classes@.NarrowClass(g, Positions(_Classes@.Atlas().orders, Order(g)), 0);

_Conjugacy@.ExactColumn := function(caller, g)
  local columns;
  columns := MonsterClassPositions(g);
  if Length(columns) = 1 then
    return columns[1];
  fi;
  return _Conjugacy@.Form(caller, g).column;
end;

_Base@.Install(MonsterExactClassName, [IsMonsterElement], g ->
  _Classes@.Atlas().atlas[_Conjugacy@.ExactColumn("MonsterExactClassName", g)]);

# An element that conjugates <x> to <y>, or fail if there is none.
_Conjugacy@.ElementConjugator := function(caller, x, y)
  local n, by, forms, c;
  if x = y then
    return _Elements@.Identity;
  elif Intersection(List([x, y], _Conjugacy@.QuickColumns)) = [] then
    return fail;
  fi;
  n := Order(x);
  if n = 2 then
    by := List([x, y], _MonsterKernel.StandardisingElement);
    return First([by[1] / by[2]], c -> x ^ c = y);
  fi;
  by := List([x, y], _Conjugacy@.IntoGx0);
  if by = [fail, fail] then
    if MonsterClassPositions(x) <> MonsterClassPositions(y) then
      return fail;
    fi;
    forms := List([x, y], g -> _Conjugacy@.Form(caller, g));
    if forms[1].column <> forms[2].column then
      return fail;
    fi;
    by := List(forms, form -> form.by);
    c := _Conjugacy@.Raising(forms[1].standard,
                             forms[2].exponent / forms[1].exponent mod n);
  elif fail in by then
    return fail;
  else
    c := _Conjugacy@.TransporterInGx0([x ^ by[1]], [y ^ by[2]]);
    if c = fail then
      return fail;
    fi;
  fi;
  c := _Elements@.Word([by[1], c, by[2]], [1, 2, -3]);
  _Base@.Ensure(x ^ c = y, c, " conjugates ", x, " to ", y);
  return c;
end;

InstallOtherMethod(RepresentativeActionOp, "for the Monster and two elements",
[IsGroupOfMonsterElements and IsWholeFamily, IsMonsterElement,
 IsMonsterElement, IsFunction], 2 * SUM_FLAGS,
function(_, x, y, action)
  if action = OnRight then
    return LeftQuotient(x, y);
  elif action <> OnPoints then
    TryNextMethod();
  fi;
  return _Conjugacy@.ElementConjugator("RepresentativeAction", x, y);
end);

InstallMethod(IsConjugate, "for the Monster and two elements", IsCollsElmsElms,
[IsGroupOfMonsterElements and IsWholeFamily, IsMonsterElement,
 IsMonsterElement], 2 * SUM_FLAGS,
function(_, g, h)
  local k, columns;
  if Order(g) <> Order(h) then
    return false;
  fi;
  k := _Conjugacy@.Log(h, g);
  columns := MonsterClassPositions(g);
  if k <> fail then
    return _Conjugacy@.PowerColumn(columns[1], k) = columns[1];
  fi;
  return columns = MonsterClassPositions(h) and (Length(columns) = 1
    or _Conjugacy@.Form("IsConjugate", g).column
       = _Conjugacy@.Form("IsConjugate", h).column);
end);

# rec(column, by, centraliser, Normaliser) for <x>. The list and the function's
# result hold the generators for x ^ by, those of the normaliser modulo the
# others.
_Conjugacy@.LocalGenerators := function(caller, x)
  local by, form, column, found;
  by := _Conjugacy@.IntoGx0(x);
  if by = fail then
    form := _Conjugacy@.Form(caller, x);
    return rec(column := form.column, by := form.by,
               centraliser := form.standard.centraliser,
               Normaliser := {} -> form.standard.normaliser);
  fi;
  x := x ^ by;
  column := MonsterClassPositions(x)[1];
  found := _Conjugacy@.CentraliserInGx0([x]);
  _Base@.Ensure(found.size = _Conjugacy@.CentraliserSize(column),
                "the centraliser of ", x, " has the order in the table");
  return rec(column := column, by := by, centraliser := found.generators,
             Normaliser := {} -> _Conjugacy@.NormaliserInGx0(x, column));
end;

# The group that the centraliser in <found> generates with <more>, in which it
# has this <index>.
_Conjugacy@.GroupWithTest := function(found, more, index, contains)
  local gens, G;
  gens := OnTuples(Concatenation(found.centraliser, more), found.by ^ -1);
  G := GroupWithGenerators(gens);
  G!.contains := contains;
  SetFilterObj(G, _Subgroups@.HasMembershipTest);
  SetSize(G, index * _Conjugacy@.CentraliserSize(found.column));
  SetParent(G, MonsterGroup());
  # 4.F4(2).2 has no short orbit, which uniformly random elements would need.
  if _Classes@.Atlas().atlas[found.column] = "4B" then
    _Subgroups@.MakeLarge(G, Size(G), contains, source -> _Elements@.Word(gens,
      List([1 .. Random(source, 100, 101)],
           i -> Random(source, 1, Length(gens)))));
  fi;
  return G;
end;

_Conjugacy@.InvolutionCentraliser := function(form)
  local C;
  if form.standard = _Elements@.Involution2A then
    C := _Subgroups@.DoubleBaby() ^ (form.by ^ -1);
    SetStructureDescription(C, "2.B");
  else
    C := _Subgroups@.Gx0() ^ (form.by ^ -1);
    SetStructureDescription(C, "2^(1+24).Co1");
  fi;
  return C;
end;

_Conjugacy@.ElementCentraliser := function(caller, x)
  local form, found;
  if IsOne(x) then
    return MonsterGroup();
  fi;
  form := _Elements@.Standardise(x);
  if form <> fail then
    return _Conjugacy@.InvolutionCentraliser(form);
  fi;
  found := _Conjugacy@.CyclicCentraliser(x);
  if found = fail then
    found := _Conjugacy@.LocalGenerators(caller, x);
  fi;
  return _Conjugacy@.GroupWithTest(found, [], 1, g -> x ^ g = x);
end;

# As LocalGenerators, if the table shows that <x> generates its
# centraliser; otherwise fail.
_Conjugacy@.CyclicCentraliser := function(x)
  local columns;
  columns := MonsterClassPositions(x);
  if ForAny(columns, i ->
      _Conjugacy@.CentraliserSize(i) > _Classes@.Atlas().orders[i]) then
    return fail;
  fi;
  return rec(column := columns[1], by := One(x), centraliser := [x]);
end;

InstallMethod(CentralizerOp, "for the Monster and an element", IsCollsElms,
[IsGroupOfMonsterElements and IsWholeFamily, IsMonsterElement], 2 * SUM_FLAGS,
{_, x} -> _Conjugacy@.ElementCentraliser("Centralizer", x));

_Conjugacy@.CyclicNormaliser := function(caller, x)
  local found;
  if IsOne(x ^ 2) then
    return _Conjugacy@.ElementCentraliser(caller, x);
  fi;
  found := _Conjugacy@.LocalGenerators(caller, x);
  return _Conjugacy@.GroupWithTest(found, found.Normaliser(),
    Length(_Conjugacy@.FixingExponents(found.column)),
    g -> _Conjugacy@.Log(x ^ g, x) <> fail);
end;

InstallMethod(NormalizerOp, "for the Monster and a group with one generator",
IsIdenticalObj, [IsGroupOfMonsterElements and IsWholeFamily,
                 IsGroupOfMonsterElements], 3 * SUM_FLAGS,
function(M, H)
  local gens;
  gens := Difference(GeneratorsOfGroup(H), [One(M)]);
  if Length(gens) > 1 then
    TryNextMethod();
  fi;
  return _Conjugacy@.CyclicNormaliser("Normalizer", Product(gens, One(M)));
end);

_Base@.Install(MonsterInvertingElements, [IsMonsterElement], function(g)
  local caller, c;
  caller := "MonsterInvertingElements";
  if not IsConjugate(MonsterGroup(), g, g ^ -1) then
    return [];
  fi;
  c := _Conjugacy@.ElementConjugator(caller, g, g ^ -1);
  return RightCoset(_Conjugacy@.ElementCentraliser(caller, g), c);
end);
