InstallGlobalFunction(MonsterInstructionSet,
{} -> _MonsterKernel.InstructionSet());

InstallGlobalFunction(MonsterInstructionSets,
{} -> Filtered(["portable", "avx2", "avx512"],
               _MonsterKernel.HasInstructionSet));

InstallGlobalFunction(SetMonsterInstructionSet, function(name)
  if not IsString(name) then
    ErrorNoReturn("SetMonsterInstructionSet: <name> must be a string");
  fi;
  _MonsterKernel.SetInstructionSet(CopyToStringRep(name));
end);

# The value of the preference "Threads", to pass to threaded kernel functions.
_Base@.Threads := function()
  local limit;
  limit := UserPreference("Monster", "Threads");
  if IsPosInt(limit) then
    return Minimum(limit, _MonsterKernel.Cores());
  fi;
  return _MonsterKernel.Cores();
end;

# A function that reports a stage of <caller>. At InfoMonster's level 1 it
# speaks only once the call has run for some seconds.
_Base@.Reporter := function(caller)
  local start;
  start := Runtime();
  return function(parts...)
    Info(InfoMonster, 2 - Number([Runtime() - start], time -> time > 3000),
         caller, " (", QuoInt(Runtime() - start, 1000), " s): ",
         Concatenation(List(parts, String)));
  end;
end;
