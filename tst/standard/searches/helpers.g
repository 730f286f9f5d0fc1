# What the tests of searches share. All sockets are the tests' own, on loopback.

local folder, helpers;
folder := DirectoryTemporary();
helpers := rec(path := name -> Filename(folder, name),
               shell := Filename(DirectoriesSystemPrograms(), "sh"));

# What a search must return: one process tries the seeds in order.
helpers.naive := function(trial, seeds, successes)
  local result, seed, value;
  result := rec(seeds := [], values := [], trials := 0);
  for seed in seeds do
    if Length(result.seeds) < successes then
      Reset(GlobalMersenneTwister, seed);
      value := trial(seed);
      result.trials := result.trials + 1;
      if value <> fail then
        Add(result.seeds, seed);
        Add(result.values, value);
      fi;
    fi;
  od;
  return result;
end;

helpers.sometimes := function(_)
  if Random(1, 3) = 1 then
    return Random(SymmetricGroup(9));
  fi;
  return fail;
end;

# True at the first call with this name, in whichever process.
helpers.once := name -> IO_mkdir(helpers.path(name), 448) <> fail;

# Prints the message of an error without the temporary folder or the ports.
helpers.message := function(func, ports...)
  local text, port;
  text := _Searches@Monster.Caught(func).error;
  for port in ports do
    text := ReplacedString(text, String(port), "PORT");
  od;
  Print(ReplacedString(text, helpers.path(""), ""), "\n");
end;

# A socket that holds a free port and does not listen.
helpers.reserve := function()
  local socket, address;
  socket := IO_socket(IO.PF_INET, IO.SOCK_STREAM, "tcp");
  IO_bind(socket, IO_MakeIPAddressPort("127.0.0.1", 0));
  address := List(IO_getsockname(socket), IntChar);
  return rec(socket := socket, port := 256 * address[3] + address[4]);
end;

# Runs serve(ports) in the background, and waits until the ports answer.
helpers.start := function(count, serve)
  local held, ports, job, answers, port;
  held := List([1 .. count], i -> helpers.reserve());
  Perform(held, x -> IO_close(x.socket));
  ports := List(held, x -> x.port);
  job := BackgroundJobByFork(_Searches@Monster.ForChild(serve), [ports]);
  answers := function(port)
    local socket, connected;
    MicroSleep(20000);
    socket := IO_socket(IO.PF_INET, IO.SOCK_STREAM, "tcp");
    connected := IO_connect(socket, IO_MakeIPAddressPort("127.0.0.1", port));
    IO_close(socket);
    return connected <> fail;
  end;
  for port in ports do
    if not ForAny([1 .. 3000], i -> answers(port)) then
      ErrorNoReturn("the server did not start");
    fi;
  od;
  return rec(job := job, ports := ports);
end;

return helpers;
