# Involutions of the Monster: conjugation and axes.

# The standard involutions. The second is central in 2^(1+24).Co1.
_Elements@.Involution2A := MonsterElement('d', 512);
_Elements@.Involution2B := MonsterElement('x', 4096);

# A record with t ^ by = standard, or fail if t is no involution.
_Elements@.Standardise := function(t)
  local by;
  by := _MonsterKernel.StandardisingElement(t);
  if by = fail then
    return fail;
  fi;
  return rec(by := by, standard := t ^ by);
end;

_Base@.Install(MonsterAxis, [IsMonsterElement, IsObject], function(t, m...)
  local form;
  form := _Elements@.Standardise(t);
  if form = fail or form.standard <> _Elements@.Involution2A then
    ErrorNoReturn("MonsterAxis: <t> must be an involution in the class 2A");
  fi;
  return _MonsterKernel.StandardAxis(_Base@.Optional(m, 15)) * form.by ^ -1;
end);

_Base@.Install(MonsterAxisInvolution, [IsMonsterVector], function(v)
  local t;
  t := _MonsterKernel.InvolutionOfAxis(v);
  if t = fail or MonsterAxis(t, Characteristic(v)) <> v then
    return fail;
  fi;
  return t;
end);
