# Which seeds a search still needs, and what it has found.
#
# The answer must not depend on which worker is fastest. So it is that of one
# process that tries the seeds in order: the search ends at the seed `last`, of
# the final success wanted or before the first fault, once none below is open.

_Searches@.Attempts := 3;

_Searches@.Ledger := function(options)
  local S, file, ledger, known, next, again, deaths, seeds, values, fault,
        succeed, entry;
  S := _Searches@;
  file := S.Open(options.file, options.name);
  ledger := rec(last := options.first + options.trials - 1, done := 0);
  known := Set(file.entries, entry -> entry[1]);
  next := options.first;
  again := [];
  deaths := [];
  seeds := [];  # of the successes, sorted
  values := [];
  fault := fail;
  succeed := function(seed, value)
    if seed <= ledger.last then
      Add(values, value, PositionSorted(seeds, seed));
      AddSet(seeds, seed);
      if Length(seeds) >= options.successes then
        ledger.last := Minimum(ledger.last, seeds[options.successes]);
      fi;
    fi;
  end;
  for entry in file.entries do
    if options.first <= entry[1] and entry[1] <= ledger.last then
      ledger.done := ledger.done + 1;
      if entry[2] <> fail then
        succeed(entry[1], entry[2]);
      fi;
    fi;
  od;

  # The least seed that is needed and that no worker has, or fail.
  ledger.open := function()
    while next in known do
      next := next + 1;
    od;
    return First(Concatenation(again, [next]), seed -> seed <= ledger.last);
  end;

  ledger.take := function()
    if not IsEmpty(again) then
      return Remove(again, 1);
    fi;
    next := next + 1;
    return next - 1;
  end;

  # An outcome has one component: value, error, died, or lost for a server.
  ledger.record := function(seed, outcome)
    if IsBound(outcome.died) then
      Add(deaths, seed);
      Info(InfoMonster, 1, "SeededSearch: seed ", seed, ": ", outcome.died);
      if Number(deaths, x -> x = seed) = S.Attempts then
        outcome := rec(error := Concatenation("in ", String(S.Attempts),
                                              " attempts, ", outcome.died));
      fi;
    fi;
    if IsBound(outcome.value) then
      if outcome.value <> "fail" then
        succeed(seed, S.Value(outcome.value));
      fi;
      file.add(seed, outcome.value);
      ledger.done := ledger.done + 1;
    elif not IsBound(outcome.error) then
      AddSet(again, seed);
    elif seed <= ledger.last then
      ledger.last := seed - 1;
      fault := Concatenation("<trial> fails for the seed ", String(seed), ": ",
                             outcome.error);
    fi;
  end;

  ledger.successes := {} -> PositionSorted(seeds, ledger.last + 1) - 1;

  ledger.result := function()
    local count;
    count := ledger.successes();
    if count < options.successes and fault <> fail then
      ErrorNoReturn("SeededSearch: ", fault);
    elif count < options.successes and IsInt(options.successes) then
      Info(InfoMonster, 1, "SeededSearch: stopped with ", count, " of ",
           options.successes, " successes; <options>.trials raises the limit ",
           "of ", options.trials);
    fi;
    return rec(seeds := seeds{[1 .. count]}, values := values{[1 .. count]},
               trials := ledger.last - options.first + 1);
  end;
  return ledger;
end;
