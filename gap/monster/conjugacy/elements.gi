# Centralisers and conjugacy in the whole Monster.

InstallMethod(CentralizerOp, "for the Monster and an involution", IsCollsElms,
[IsGroupOfMonsterElements and IsWholeFamily, IsMonsterElement], 2 * SUM_FLAGS,
function(M, t)
  local form, C;
  if IsOne(t) then
    return M;
  fi;
  form := _Elements@.Standardise(t);
  if form = fail then
    ErrorNoReturn("Centralizer: <t> has order ", Order(t), ", but in the ",
                  "Monster it must be an involution");
  elif form.standard = _Elements@.Involution2A then
    C := _Subgroups@.DoubleBaby() ^ (form.by ^ -1);
    SetStructureDescription(C, "2.B");
  else
    C := _Subgroups@.Gx0() ^ (form.by ^ -1);
    SetStructureDescription(C, "2^(1+24).Co1");
  fi;
  return C;
end);

InstallOtherMethod(RepresentativeActionOp, "for the Monster and involutions",
[IsGroupOfMonsterElements and IsWholeFamily, IsMonsterElement,
 IsMonsterElement, IsFunction], 2 * SUM_FLAGS,
function(M, s, t, action)
  local first, second, c;
  if action = OnRight then
    return LeftQuotient(s, t);
  elif action <> OnPoints then
    TryNextMethod();
  elif s = t then
    return One(M);
  fi;
  first := _MonsterKernel.StandardisingElement(s);
  second := _MonsterKernel.StandardisingElement(t);
  if first <> fail and second <> fail then
    c := first / second;
    if s ^ c = t then
      return c;
    fi;
  elif Order(s) = Order(t) then
    ErrorNoReturn("RepresentativeAction: <s> and <t> have order ", Order(s),
                  ", but in the Monster they must be involutions");
  fi;
  return fail;
end);

InstallMethod(IsConjugate, "for the Monster and two elements", IsCollsElmsElms,
[IsGroupOfMonsterElements and IsWholeFamily, IsMonsterElement,
 IsMonsterElement], 2 * SUM_FLAGS,
function(_, g, h)
  local columns;
  if g = h then
    return true;
  elif Order(g) <> Order(h) then
    return false;
  fi;
  columns := MonsterClassPositions(g);
  if columns <> MonsterClassPositions(h) then
    return false;
  elif Length(columns) > 1 then
    ErrorNoReturn("IsConjugate: <g> and <h> both lie in ",
      _Classes@.Atlas().names[columns[1]],
      ", whose two classes the package cannot tell apart");
  fi;
  return true;
end);
