# Errors, and the state in which they leave GAP.

# Checks a fact that the mathematics guarantees.
_Base@.Ensure := function(holds, fact...)
  if not holds then
    ErrorNoReturn("Monster: internal error, please report it: expected that ",
                  Concatenation(List(fact, String)));
  fi;
end;

# The result of <func> on the <arguments>. GAP's library sets RUN_IN_GGMBI and
# pushes options around calls that it expects to return, so an error or Ctrl-C
# would leave them set. This resets both before the error travels on.
_Base@.Guarded := function(func, arguments...)
  local depth, results, outcome;
  depth := Length(OptionsStack);
  outcome := _MonsterKernel.CallThenFinish(function()
    results := CallFuncListWrap(func, arguments);
  end, function()
    if not IsBound(results) then
      RUN_IN_GGMBI := false;
      while Length(OptionsStack) > depth do
        PopOptions();
      od;
    fi;
  end);
  if not outcome[1] then
    JUMP_TO_CATCH(outcome[2]);
  fi;
  return results[1];
end;

# Guards the library's methods that do so for the groups in <filter>. The first
# entry calls the operation again, and the second passes on to the next method.
_Base@.GuardLibrary := function(filter)
  Perform([[NiceMonomorphism], [ConjugacyClasses], [FittingFreeLiftSetup],
           [MaximalSubgroupClassReps],
           [GroupGeneralMappingByImagesNC, IsGroup, IsList, IsList]],
  function(call)
    local isSecond;
    isSecond := false;
    InstallMethod(call[1], "guard against errors",
    Concatenation([filter], call{[2 .. Length(call)]}), 4 * SUM_FLAGS,
    function(arguments...)
      isSecond := not isSecond;
      if not isSecond then
        TryNextMethod();
      fi;
      return CallFuncList(_Base@.Guarded, Concatenation([call[1]], arguments));
    end);
  end);
end;
