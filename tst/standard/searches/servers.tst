#@local h, trial, server, port, options, expected, held, call, refused, mock
#needs scscp
gap> START_TEST("servers.tst");
gap> h := ReadAsFunction(_Base@Monster.Path("tst/standard/searches/helpers.g"))();;
gap> trial := function(seed)
>      if seed = 101 and h.once("server") then
>        IO_kill(IO_getppid(), IO.SIGKILL);
>        Sleep(1000);
>      elif seed >= 100 then
>        return [1 / (seed - 103), "<&\"\n\351", MonsterGroup().1];
>      fi;
>      return h.sometimes(seed);
>    end;;
gap> server := h.start(2, function(ports)
>      ServeSeededSearch(trial, rec(name := "demo", ports := ports));
>    end);;
gap> port := server.ports[1];;

# Servers give the result of a loop, alone or beside local workers.
gap> options := rec(name := "demo", successes := 3, servers := server.ports);;
gap> expected := h.naive(trial, [1 .. 99], 3);;
gap> [SeededSearch(fail, options), SeededSearch(trial, options)]
>    = [expected, expected];
true

# The seeds of a server that cannot be reached go to the others.
gap> held := h.reserve();;
gap> options.servers := [held.port, ["127.0.0.1", port]];;
gap> SeededSearch(fail, options) = expected;
true

# A server that is killed starts again, and so does its seed.
gap> options := rec(name := "demo", first := 100, trials := 3,
>                   servers := [port]);;
gap> SeededSearch(fail, options).values
>    = List([-1 / 3, -1 / 2, -1], x -> [x, "<&\"\n\351", MonsterGroup().1]);
true
gap> IsExistingFile(h.path("server"));
true
gap> options.trials := 4;;
gap> SeededSearch(fail, options);
Error, SeededSearch: <trial> fails for the seed 103: Rational operations: <div\
isor> must not be zero

# SCSCP's own client finds one procedure, on loopback.
gap> GetAllowedHeads("127.0.0.1", port);
rec( scscp_transient_1 := [ "demo" ] )
gap> call := NewSCSCPconnection("127.0.0.1", port);;
gap> StartsWith(call![2], "127.0.0.1:");
true
gap> CloseSCSCPconnection(call);

# The server refuses other procedures, and arguments that ask for evaluation.
gap> refused := function(cd, name, arguments)
>      local stream, answer;
>      stream := InputOutputTCPStream("127.0.0.1", port);
>      StartSCSCPsession(stream);
>      OMPutProcedureCall(stream, name, rec(object := arguments,
>        attributes := [["call_id", "1"]]) : cd := cd);
>      SCSCPwait(stream);
>      answer := _Searches@Monster.Caught({} -> OMGetObjectWithAttributes(stream));
>      CloseStream(stream);
>      return IsBound(answer.error);
>    end;;
gap> List([["", "SCSCPStartTracing", [h.path("trace")]],
>          ["", "store_session", [1]], ["arith1", "plus", [1, 2]]],
>         x -> CallFuncList(refused, x));
[ true, true, true ]
gap> List(["<OMI>1</OMI>", "<OMSTR>1</OMSTR>", "<OMI>-1</OMI>",
>      "<OMA><OMS cd=\"arith1\" name=\"plus\"/><OMI>1</OMI><OMI>1</OMI></OMA>",
>      Concatenation("<OMA><OMBIND><OMS cd=\"fns1\" name=\"lambda\"/><OMBVAR>",
>        "<OMV name=\"x\"/></OMBVAR><OMI>1</OMI></OMBIND><OMI>1</OMI></OMA>")],
>      seed -> refused("", "demo", [OMPlainString(seed), 0]));
[ false, true, true, true, true ]

# The search stops when no worker is left, and says why for each. The mock's
# answer would be a good one if it were evaluated.
gap> mock := h.start(1, function(ports)
>      InstallSCSCPprocedure("other", {seed, seconds} -> "rec(value := String(1))");
>      RunSCSCPserver("127.0.0.1", ports[1]);
>    end);;
gap> options := rec(name := "other", servers := [held.port, port, mock.ports[1]]);;
gap> CallFuncList(h.message, Concatenation([{} -> SeededSearch(fail, options)],
>                                          options.servers));
SeededSearch: no worker is left: server 127.0.0.1:PORT: it cannot be reached; \
server 127.0.0.1:PORT: it does not serve the search other; server 127.0.0.1:PO\
RT: its answer is not the outcome of a trial
gap> SeededSearch(fail, rec(servers := [port, ["127.0.0.1", port]]));
Error, SeededSearch: <options>.servers names a server twice, but it runs one t\
rial at a time
gap> h.message(function()
>      ServeSeededSearch(trial, rec(ports := [held.port]));
>    end, held.port);
ServeSeededSearch: cannot listen at 127.0.0.1:PORT
gap> Perform([server.job, mock.job], Kill);
gap> IO_close(held.socket);;

#
gap> STOP_TEST("servers.tst");
