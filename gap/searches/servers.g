# Trials on other machines, through the SCSCP package. The procedure has the
# name of the search. It takes a seed and a number of seconds, and returns the
# outcome as a record in the notation of values.gi.

# The seconds in which a server must greet, and answer after a trial's timeout.
_Searches@.Patience := 30;

# Makes this process, a child, understand only calls with integers and strings.
# The OpenMath package would otherwise evaluate a function that a message
# spells out, follow references to other hosts, and apply any operation.
_Searches@.RestrictOpenMath := function()
  local keep, application, attributes;
  keep := function(record, names)
    local name;
    for name in Difference(RecNames(record), names) do
      Unbind(record.(name));
    od;
  end;
  keep(OMObjects, ["OMA", "OMATP", "OMATTR", "OME", "OMI", "OMS", "OMSTR"]);
  keep(OMsymRecord, ["scscp1", "scscp2"]);
  keep(OMsymRecord.scscp2, ["get_allowed_heads", "get_service_description"]);
  application := OMObjects.OMA;
  OMObjects.OMA := function(node)
    if node.content[1].name <> "OMS" then
      ErrorNoReturn("only symbols can be applied");
    fi;
    return application(node);
  end;
  # Other attributes ask a server to store objects or to run programs.
  attributes := OMObjects.OMATP;
  OMObjects.OMATP := node -> Filtered(attributes(node),
                                      pair -> pair[1] = "call_id");
end;

# Whether the stream has something to read, or has ended, within the seconds.
_Searches@.Answers := function(stream, seconds)
  if seconds = 0 then
    seconds := 10 ^ 8;
  fi;
  return IO_select([FileDescriptorOfStream(stream)], [], [], seconds, 0) = 1;
end;

# The text that a server's procedure returns.
_Searches@.Call := function(server, seed, options)
  local stream, session, answer;
  stream := InputOutputTCPStream(server[1], server[2]);
  if stream = fail then
    ErrorNoReturn("it cannot be reached");
  elif not _Searches@.Answers(stream, _Searches@.Patience) then
    ErrorNoReturn("it does not greet, and may be busy with another client");
  fi;
  # Then the system notices in the end that a machine has been switched off.
  IO_setsockopt(FileDescriptorOfStream(stream), IO.SOL_SOCKET, IO.SO_KEEPALIVE,
                "\001\001\001\001");
  session := _Searches@.Caught({} -> StartSCSCPsession(stream));
  if IsBound(session.error) then
    ErrorNoReturn("it does not speak SCSCP");
  fi;
  OMPutProcedureCall(stream, options.name, rec(
    object := [seed, options.timeout],
    attributes := [["call_id", String(seed)], ["option_return_object", ""]]));
  _Searches@.Answers(stream, 0);
  answer := _Searches@.Caught({} -> OMGetObjectWithAttributes(stream));
  if IsBound(answer.error)
      and StartsWith(answer.error, "unexpected_symbol") then
    ErrorNoReturn("it does not serve the search ", options.name);
  elif IsBound(answer.error) then
    ErrorNoReturn(answer.error);
  elif answer.value = fail then
    ErrorNoReturn("it closed the connection");
  fi;
  return answer.value.object;
end;

# The outcome that a server's text stands for, with its value in our own words,
# since that goes into the file.
_Searches@.CheckedOutcome := function(text)
  local outcome;
  outcome := _Searches@.Caught(function()
    local record;
    record := _Searches@.Value(text);
    if IsBound(record.value) then
      record.value := _Searches@.Text(_Searches@.Value(record.value));
    fi;
    return record;
  end);
  if IsBound(outcome.value)
      and RecNames(outcome.value) in [["value"], ["error"], ["died"]]
      and IsString(outcome.value.(RecNames(outcome.value)[1])) then
    return outcome.value;
  fi;
  ErrorNoReturn("its answer is not the outcome of a trial");
end;

_Searches@.RemoteTrial := function(server, seed, options)
  local S, call, cause;
  S := _Searches@;
  call := S.Isolated(function()
    S.RestrictOpenMath();
    # SCSCP prints what we report as an error.
    return S.CheckedOutcome(CALL_WITH_STREAM(OutputTextNone(), S.Call,
                                             [server, seed, options]));
  end, SignInt(options.timeout) * (options.timeout + 2 * S.Patience));
  if IsBound(call.value) then
    return call.value;
  fi;
  cause := call.(RecNames(call)[1]);
  return rec(lost := Concatenation("server ", server[1], ":", String(server[2]),
                                   ": ", cause));
end;

# Runs a server in this process, a child. It returns only if it cannot listen.
_Searches@.Listen := function(trial, options, port)
  SetUserPreference("Monster", "Threads",
    Maximum(1, QuoInt(_Base@.Threads(), Length(options.ports))));
  _Searches@.RestrictOpenMath();
  SCSCPserverAcceptsOnlyTransientCD := true;
  SCSCPserviceName := Concatenation("Monster search ", options.name);
  SCSCPserviceDescription := "Trials of a seeded search";
  InstallSCSCPprocedure(options.name, function(seed, seconds)
    if not IsInt(seed) or seed < 0 or seed >= 2 * _Searches@.SeedLimit
        or not _Searches@.Kinds.timeout[1](seconds) then
      ErrorNoReturn("the arguments must be a seed and a number of seconds");
    fi;
    return _Searches@.Text(_Searches@.Trial(trial, seed, seconds));
  end, "The outcome of a trial, for a seed and a limit in seconds or 0", 2, 2);
  RunSCSCPserver(CopyToStringRep(options.host), port);
  return true;
end;

# Each server is a child, so the caller keeps its own error handler and
# OpenMath tables, and a server that ends, as it does on some malformed
# messages, can be started again.
_Searches@.Serve := function(trial, options)
  local S, servers, port;
  S := _Searches@;
  servers := List(options.ports, port -> rec(port := port, job := fail,
                                             starts := 0));
  port := S.WithWorkers(servers, function()
    local server, answer;
    while true do
      for server in servers do
        if server.job <> fail and IsIdle(server.job) <> false then
          answer := Pickup(server.job);
          if server.starts = 1 and answer = rec(value := true) then
            return server.port;
          fi;
          Info(InfoMonster, 1, "ServeSeededSearch: restarting the server at ",
               "port ", server.port);
          Kill(server.job);
          server.job := fail;
        elif server.job = fail then
          server.job := BackgroundJobByFork(S.ForChild(S.Listen),
                                            [trial, options, server.port]);
          server.starts := server.starts + 1;
        fi;
      od;
      MicroSleep(200000);
    od;
  end);
  ErrorNoReturn("ServeSeededSearch: cannot listen at ", options.host, ":",
                String(port));
end;
