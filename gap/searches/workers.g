# The workers of a search are IO's background jobs, one for each local core and
# one that calls each server. IO's worker farm and ParListWithSCSCP would not
# do: the first breaks when a worker dies, and the second returns only at the
# end.

# A server that fails rests for longer each time, and is then tried again. The
# search gives up when all workers have failed this often in a row: in seconds
# for a mistaken address, but only in minutes for a server that has worked.
_Searches@.Tolerance := rec(untried := 4, proven := 10);

_Searches@.Milliseconds := {} -> QuoInt(NanosecondsSinceEpoch(), 10 ^ 6);

# A worker has the function task from seeds to outcomes, and the seed in hand.
_Searches@.Workers := function(trial, options)
  local threads, tasks, server;
  threads := QuoInt(_Base@.Threads(), Maximum(1, options.workers));
  tasks := ListWithIdenticalEntries(options.workers, function(seed)
    SetUserPreference("Monster", "Threads", Maximum(1, threads));
    return _Searches@.Trial(trial, seed, options.timeout);
  end);
  Append(tasks, List(options.servers,
    server -> (seed -> _Searches@.RemoteTrial(server, seed, options))));
  return List(tasks, task -> rec(task := _Searches@.ForChild(task), job := fail,
    seed := fail, failures := 0, restsUntil := 0,
    tolerance := _Searches@.Tolerance.untried));
end;

_Searches@.Assign := function(worker, seed)
  worker.seed := seed;
  if worker.job = fail or HasTerminated(worker.job) then
    worker.job := BackgroundJobByFork(worker.task, [seed]);
  else
    Submit(worker.job, [seed]);
  fi;
end;

# The outcome of a worker's seed, or fail if it is still at work.
_Searches@.Outcome := function(worker)
  local answer;
  if worker.job = fail then
    return rec(lost := "no process could be started");
  elif IsIdle(worker.job) = false then
    return fail;
  fi;
  answer := Pickup(worker.job);
  if IsRecord(answer) and IsBound(answer.value) then
    return answer.value;
  fi;
  return rec(died := "its worker died");
end;

_Searches@.Collect := function(worker, ledger)
  local outcome;
  outcome := _Searches@.Outcome(worker);
  if outcome = fail then
    return false;
  elif IsBound(outcome.lost) then
    if worker.failures = 0 then
      Info(InfoMonster, 1, "SeededSearch: ", outcome.lost);
    fi;
    worker.cause := outcome.lost;
    worker.restsUntil := _Searches@.Milliseconds()
                         + 500 * 2 ^ Minimum(worker.failures, 7);
    worker.failures := worker.failures + 1;
  else
    worker.failures := 0;
    worker.tolerance := _Searches@.Tolerance.proven;
  fi;
  ledger.record(worker.seed, outcome);
  worker.seed := fail;
  return true;
end;

# Keeps the workers busy until the ledger needs no more, and says whether they
# got that far. It polls, because select() in IO does not let Ctrl-C through.
_Searches@.Work := function(workers, ledger)
  local pause, reported, exhausted, worker;
  pause := 0;
  reported := _Searches@.Milliseconds();
  while ledger.open() <> fail
      or ForAny(workers, x -> x.seed <> fail and x.seed <= ledger.last) do
    exhausted := ForAll(workers, x -> x.failures >= x.tolerance);
    if exhausted and ForAll(workers, x -> x.seed = fail) then
      return false;
    fi;
    MicroSleep(pause);
    pause := Minimum(20000, pause + QuoInt(pause, 8) + 100);
    for worker in workers do
      if worker.seed <> fail and _Searches@.Collect(worker, ledger) then
        pause := 0;
      fi;
      if worker.seed = fail and worker.restsUntil <= _Searches@.Milliseconds()
          and not exhausted and ledger.open() <> fail then
        _Searches@.Assign(worker, ledger.take());
      fi;
    od;
    if _Searches@.Milliseconds() > reported + 30000 then
      reported := _Searches@.Milliseconds();
      Info(InfoMonster, 1, "SeededSearch: ", ledger.done, " trials, ",
           ledger.successes(), " successes");
    fi;
  od;
  return true;
end;

_Searches@.Run := function(trial, options)
  local S, workers, ledger;
  S := _Searches@;
  workers := S.Workers(trial, options);
  ledger := S.Ledger(options);
  if not S.WithWorkers(workers, {} -> S.Work(workers, ledger)) then
    ErrorNoReturn("SeededSearch: no worker is left: ",
      JoinStringsWithSeparator(DuplicateFreeList(
        List(workers, worker -> worker.cause)), "; "));
  fi;
  return ledger.result();
end;
