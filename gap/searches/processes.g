# Forked processes, which IO makes, and errors that must not stop their caller.

# rec(value := func()), or rec(error := the message), without a break loop.
_Searches@.Caught := function(func)
  local saved, use, message, result;
  saved := [BreakOnError, SilentNonInteractiveErrors, ERROR_OUTPUT];
  use := function(settings)
    BreakOnError := settings[1];
    SilentNonInteractiveErrors := settings[2];
    MakeReadWriteGlobal("ERROR_OUTPUT");
    ASS_GVAR("ERROR_OUTPUT", settings[3]);
    MakeReadOnlyGlobal("ERROR_OUTPUT");
  end;
  message := "";
  use([false, false, OutputTextString(message, true)]);
  SetPrintFormattingStatus(ERROR_OUTPUT, false);
  result := CALL_WITH_CATCH({} -> rec(value := func()), []);
  use(saved);
  if result[1] then
    return result[2];
  elif Length(result) > 1 and IsList(result[2]) then
    # An SCSCP server's error handler passes on the parts of the message.
    message := Concatenation(List(result[2], String));
  elif StartsWith(message, "Error, ") then
    message := message{[8 .. Length(message)]};
  fi;
  return rec(error := NormalizedWhitespace(CopyToStringRep(message)));
end;

# The function, for a child of this process to run. The child leaves Ctrl-C to
# its parent, and does not outlive it.
_Searches@.ForChild := function(func)
  local parent;
  parent := IO_getpid();
  return function(arguments...)
    if not _MonsterKernel.FollowParent(parent) then
      IO_exit(1);
    fi;
    # If the child quit GAP, these would remove the parent's temporary folders.
    GAPInfo.AtExitFuncs := [];
    return _Searches@.Caught({} -> CallFuncList(func, arguments));
  end;
end;

# Calls func in a new process. The outcome is that of Caught, or rec(died := the
# cause). Zero seconds are no limit.
_Searches@.Isolated := function(func, seconds)
  local limit, answers;
  limit := rec(tv_sec := false, tv_usec := false);
  if seconds > 0 then
    limit := rec(tv_sec := seconds, tv_usec := 0);
  fi;
  answers := ParTakeFirstResultByFork([_Searches@.ForChild(func)], [[]],
                                      rec(TimeOut := limit));
  if answers = fail then
    return rec(died := "no process could be started");
  elif IsEmpty(answers) then
    return rec(died := "it ran past <options>.timeout");
  elif not IsRecord(answers[1]) then
    return rec(died := "its process died");
  fi;
  return answers[1];
end;

# The outcome of one trial, with its value as text. GAP's objects remember what
# was computed, and draw random numbers for it only once. So only a new process
# makes a trial independent of those that the worker ran before.
_Searches@.Trial := {trial, seed, seconds} -> _Searches@.Isolated(function()
    local returned;
    Reset(GlobalMersenneTwister, seed);
    Reset(GlobalRandomSource, seed);
    returned := CallFuncListWrap(trial, [seed]);
    if IsEmpty(returned) then
      ErrorNoReturn("it must return a value, which is fail if it finds none");
    fi;
    return _Searches@.Text(returned[1]);
  end, seconds);

# Returns func(), and ends the background jobs that the workers then have, also
# when the user quits from a break loop. A worker's job may be fail.
_Searches@.WithWorkers := function(workers, func)
  local process, result;
  process := IO_getpid();
  Print("\c");  # or each child would inherit an unfinished line
  result := _MonsterKernel.CallThenFinish(func, function()
    local worker;
    if IO_getpid() <> process then  # a child, interrupted as it began
      IO_exit(1);
    fi;
    for worker in workers do
      if worker.job <> fail then
        Kill(worker.job);
      fi;
    od;
  end);
  if not result[1] then
    JUMP_TO_CATCH(result[2]);
  fi;
  return result[2];
end;
