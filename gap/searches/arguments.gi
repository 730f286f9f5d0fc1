# The options of SeededSearch and ServeSeededSearch.

_Searches@.Loopback := "127.0.0.1";
# Each worker takes two descriptors, and select() sees only the first 1024.
_Searches@.WorkerLimit := 400;
_Searches@.SeedLimit := 2 ^ 59;
_Searches@.ReservedNames := ["get_allowed_heads", "get_service_description",
  "get_signature", "get_transient_cd", "is_allowed_head", "retrieve",
  "store_persistent", "store_session", "unbind"];

# For each option, a test and what it asks for.
_Searches@.Kinds := CallFuncList(function()
  local S, between, isText, isPort, isServer, isListOf;
  S := _Searches@;
  between := {low, high} -> (n -> IsInt(n) and low <= n and n <= high);
  isText := x -> IsString(x) and not IsEmpty(x) and not '\000' in x;
  isPort := between(1, 65535);
  isServer := x -> isPort(x)
    or (IsDenseList(x) and Length(x) = 2 and isText(x[1]) and isPort(x[2]));
  isListOf := {test, x} -> IsDenseList(x) and Length(x) <= S.WorkerLimit
                           and ForAll(x, test);
  return rec(
    name := [x -> isText(x) and Length(x) <= 100
                  and ForAll(x, c -> IsAlphaChar(c) or c in "0123456789_"),
             "a string of 1 to 100 letters, digits and underscores"],
    file := [isText, "a file name"],
    first := [between(0, S.SeedLimit), "an integer from 0 to 2^59"],
    trials := [between(0, S.SeedLimit - 1), "an integer from 0 to 2^59 - 1"],
    successes := [n -> IsPosInt(n) or IsInfinity(n),
                  "a positive integer or infinity"],
    workers := [between(0, S.WorkerLimit), "an integer from 0 to 400"],
    timeout := [between(0, 10 ^ 8), "a number of seconds from 0 to 10^8"],
    servers := [x -> isListOf(isServer, x),
                "a list of at most 400 ports or pairs [host, port]"],
    host := [isText, "a host name or address"],
    ports := [x -> isListOf(isPort, x) and not IsEmpty(x)
                   and IsDuplicateFree(x),
              "a list of 1 to 400 different ports"]);
end, []);

_Searches@.Options := function(caller, rest, defaults)
  local options;
  options := _Base@.Options(caller, rest, defaults, _Searches@.Kinds);
  options.name := CopyToStringRep(options.name);
  if options.name in _Searches@.ReservedNames then
    ErrorNoReturn(caller, ": <options>.name is the name of one of SCSCP's own ",
                  "procedures");
  fi;
  return options;
end;

_Searches@.IsTrial := trial -> IsFunction(trial)
  and NumberArgumentsFunction(trial) in [1, -1, -2];

# The options of a search, in which each server has become a pair [host, port].
_Searches@.SearchOptions := function(trial, rest)
  local S, options;
  S := _Searches@;
  options := S.Options("SeededSearch", rest, rec(name := "search", file := fail,
    first := 1, trials := fail, successes := fail, workers := fail,
    timeout := 0, servers := []));
  if options.successes = fail and options.trials = fail then
    options.successes := 1;
  elif options.successes = fail then
    options.successes := infinity;
  fi;
  if options.trials = fail then
    options.trials := 10 ^ 6;
  fi;
  if options.workers = fail and trial = fail then
    options.workers := 0;
  elif options.workers = fail then
    options.workers := Minimum(_Base@.Threads(),
                               S.WorkerLimit - Length(options.servers));
  fi;
  options.servers := List(options.servers, function(server)
    if IsInt(server) then
      return [S.Loopback, server];
    fi;
    return [CopyToStringRep(server[1]), server[2]];
  end);
  if not S.IsTrial(trial) and (trial <> fail or options.workers > 0
                               or IsEmpty(options.servers)) then
    ErrorNoReturn("SeededSearch: <trial> must be a function of one argument, ",
                  "or fail if only servers work");
  elif not options.workers + Length(options.servers) in [1 .. S.WorkerLimit]
      then
    ErrorNoReturn("SeededSearch: <options> must give 1 to 400 workers and ",
                  "servers together");
  elif not IsDuplicateFree(options.servers) then
    ErrorNoReturn("SeededSearch: <options>.servers names a server twice, but ",
                  "it runs one trial at a time");
  fi;
  return options;
end;
