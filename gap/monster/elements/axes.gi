# Axes by their exact names of 16 bytes, and what a name tells at once.

# Reduction reads the residues modulo 15.
_Elements@.IsReducible := v -> IsMonsterVector(v)
                               and Characteristic(v) mod 15 = 0;

_Elements@.InvolutionOfName := name ->
  _Elements@.Involution2A ^ _MonsterKernel.AxisTransversal(name);

# The axis modulo <m>, or rational for 0.
_Elements@.AxisOfName := {name, m} ->
  _Elements@.StandardAxis(m) * _MonsterKernel.AxisTransversal(name);

_Elements@.StandardAxis := _Base@.Cached(
  m -> MonsterAxis(_Elements@.Involution2A, m));

# The name of an axis, or of the axis of an involution in 2A. Otherwise fail.
_Elements@.AxisName := function(x)
  local form, m, name;
  if IsMonsterElement(x) then
    form := _Elements@.Standardise(x);
    if form = fail or form.standard <> _Elements@.Involution2A then
      return fail;
    fi;
    return _MonsterKernel.AxisName(_Elements@.StandardAxis(15) * form.by ^ -1);
  elif not _Elements@.IsReducible(x) then
    return fail;
  fi;
  m := Characteristic(x);
  if m = 15 then
    return _MonsterKernel.AxisName(x);
  fi;
  # 256 times an axis is integral, and 256 is 1 modulo 15.
  form := Unpack(256 * x);
  if not ForAll(form, IsInt) then
    return fail;
  fi;
  name := _MonsterKernel.AxisName(MonsterVector(15, form));
  if name = fail or _Elements@.AxisOfName(name, m) <> x then
    return fail;
  fi;
  return name;
end;

InstallGlobalFunction(MonsterAxisType, function(v)
  local name;
  name := _Elements@.AxisName(v);
  if name = fail then
    ErrorNoReturn("MonsterAxisType: <v> must be an involution in the class ",
                  "2A, or an axis that is rational or modulo a multiple of 15");
  fi;
  return _MonsterKernel.AxisType(name);
end);

InstallOtherMethod(RepresentativeActionOp, "for the Monster and two vectors",
[IsGroup and IsMonsterElementCollection and IsWholeFamily, IsMonsterVector,
 IsMonsterVector, IsFunction], 2 * SUM_FLAGS,
function(M, v, w, action)
  local names, g;
  if not action in [OnRight, OnPoints] then
    TryNextMethod();
  elif Characteristic(v) <> Characteristic(w) then
    return fail;
  elif v = w then
    return One(M);
  fi;
  names := List([v, w], _Elements@.AxisName);
  if names = [fail, fail] then
    ErrorNoReturn("RepresentativeAction: in the Monster, <v> and <w> must be ",
                  "axes that are rational or modulo a multiple of 15");
  elif fail in names then
    return fail;
  fi;
  g := CallFuncList(LeftQuotient, List(names, _MonsterKernel.AxisTransversal));
  _Base@.Ensure(v * g = w, "the names of two axes lead from one to the other");
  return g;
end);
