#@local h, expected, trial, count, G, state, M, result
#needs io
gap> START_TEST("workers.tst");
gap> h := ReadAsFunction(_Base@Monster.Path("tst/standard/searches/helpers.g"))();;

# The result is that of a loop, however many workers there are.
gap> expected := h.naive(h.sometimes, [1 .. 100], 4);;
gap> List([1, 2, 5], n -> expected
>         = SeededSearch(h.sometimes, rec(workers := n, successes := 4)));
[ true, true, true ]
gap> SeededSearch(h.sometimes) = h.naive(h.sometimes, [1 .. 100], 1);
true
gap> SeededSearch(h.sometimes, rec(first := 2 ^ 59, trials := 12))
>    = h.naive(h.sometimes, 2 ^ 59 + [0 .. 11], infinity);
true
gap> SeededSearch(ReturnFail, rec(trials := 3, successes := 1));
rec( seeds := [  ], trials := 3, values := [  ] )
gap> SeededSearch(ReturnTrue, rec(trials := 0));
rec( seeds := [  ], trials := 0, values := [  ] )

# The least seed wins although it answers last, and later faults do not count.
gap> trial := function(seed)
>      if seed = 3 then
>        h.once("third");
>        Error("too late to matter");
>      fi;
>      while not IsExistingFile(h.path("third")) do
>        MicroSleep(1000);
>      od;
>      MicroSleep(100000 * (2 - seed));
>      return seed;
>    end;;
gap> SeededSearch(trial, rec(workers := 3)).values;
[ 1 ]

# A trial sees nothing of earlier ones, and leaves the caller's state alone.
gap> count := 0;;
gap> G := GL(4, 5);;
gap> trial := function(_)
>      count := count + 1;
>      return [count, Order(PseudoRandom(G)), Random(GlobalRandomSource, 1, 999)];
>    end;;
gap> state := State(GlobalMersenneTwister);;
gap> result := List([1, 3], n -> SeededSearch(trial,
>                                             rec(workers := n, trials := 6)));;
gap> [result[1] = result[2], Set(result[1].values, First), count,
>     Length(Set(result[1].values)), state = State(GlobalMersenneTwister)];
[ true, [ 1 ], 0, 6, true ]

# Monster elements.
gap> M := MonsterGroup();;
gap> trial := seed -> First([Random(M)], g -> IsEvenInt(Order(g)));;
gap> h.naive(trial, [1 .. 100], 2) = SeededSearch(trial, rec(successes := 2));
true

# A seed is run again if its process dies or quits, if the worker above that
# dies, or if it runs out of time.
gap> trial := function(seed)
>      if seed = 2 and h.once("process") then
>        IO_kill(IO_getpid(), IO.SIGKILL);
>      elif seed = 3 and h.once("worker") then
>        IO_kill(IO_getppid(), IO.SIGKILL);
>        Sleep(1000);
>      elif seed = 4 and h.once("quit") then
>        QuitGap();
>      fi;
>      return seed ^ 2;
>    end;;
gap> SeededSearch(trial, rec(workers := 1, trials := 5)).values;
[ 1, 4, 9, 16, 25 ]
gap> List(["process", "worker", "quit"], x -> IsExistingFile(h.path(x)));
[ true, true, true ]
gap> SeededSearch(function(seed)
>      if h.once("slow") then
>        Sleep(1000);
>      fi;
>      return seed;
>    end, rec(workers := 1, timeout := 1)).values;
[ 1 ]

# A fault is never taken for a trial without success.
gap> SeededSearch(seed -> 1 / (seed - 3), rec(trials := 9));
Error, SeededSearch: <trial> fails for the seed 3: Rational operations: <divis\
or> must not be zero
gap> SeededSearch(seed -> IO_kill(IO_getpid(), IO.SIGKILL));
Error, SeededSearch: <trial> fails for the seed 1: in 3 attempts, its process \
died
gap> SeededSearch(Ignore);
Error, SeededSearch: <trial> fails for the seed 1: it must return a value, whi\
ch is fail if it finds none
gap> SeededSearch(CyclicGroup);
Error, SeededSearch: <trial> fails for the seed 1: its value must be made of c\
yclotomic numbers, booleans, strings, permutations, Monster elements, straight\
 line programs, records and lists without holes

# Quitting the break loop after Ctrl-C ends the workers. The pipe closes when the
# last of them has gone.
gap> "closed 1" in _MonsterTests.NewGap([], """
>      LoadPackage("IO", false);; LoadPackage("Monster", false : OnlyNeeded);;
>      pipe := IO_pipe();; main := IO_getpid();;
>      SeededSearch(function(seed)
>        Sleep(2);  # until the parent knows of this worker
>        IO_kill(main, IO.SIGINT);
>        Sleep(1000);
>      end, rec(workers := 1));
>      quit;
>      IO_close(pipe.towrite);;
>      Print("\nclosed ", IO_select([pipe.toread], [], [], 60, 0), "\n");
>      """);
true

# No child is left, and GAP can still run programs.
gap> IO_WaitPid(-1, false) in [false, fail];
true
gap> Process(DirectoryCurrent(), h.shell, InputTextNone(), OutputTextNone(),
>            ["-c", "exit 7"]);
7

#
gap> STOP_TEST("workers.tst");
