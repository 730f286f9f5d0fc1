#@local h, file, options, pipe, job, text, read, whole, wide, resumed
#needs io
gap> START_TEST("files.tst");
gap> h := ReadAsFunction(_Base@Monster.Path("tst/standard/searches/helpers.g"))();;
gap> file := h.path("results");;
gap> options := rec(file := file, name := "demo", trials := 9, workers := 1);;

# A search is killed during its sixth trial. The pipe closes when the last of
# its processes has ended.
gap> pipe := IO_pipe();;
gap> job := BackgroundJobByFork(function()
>      local search;
>      search := IO_getpid();
>      return SeededSearch(function(seed)
>        if seed = 6 then
>          IO_kill(search, IO.SIGKILL);
>          Sleep(1000);
>        fi;
>        return h.sometimes(seed);
>      end, options);
>    end, []);;
gap> IO_close(pipe.towrite);;
gap> Pickup(job);
fail
gap> IO_select([pipe.toread], [], [], 100, 0);
1
gap> IO_close(pipe.toread);;
gap> ReadSeededSearch(file).trials;
5

# It resumes, and repeats no trial.
gap> options.workers := 3;;
gap> SeededSearch(function(seed)
>      Assert(0, seed >= 6);
>      return h.sometimes(seed);
>    end, options) = h.naive(h.sometimes, [1 .. 9], infinity);
true
gap> SeededSearch(Error, rec(file := file, name := "demo"))
>    = h.naive(h.sometimes, [1 .. 9], 1);
true

# The format, which later releases must read.
gap> text := Concatenation("Monster search, format 1, name demo\n",
>      "2: fail;\n", "3: rec(n := -1/2, s := \"a\\073\");\n", "1: 120;\n");;
gap> read := function(contents)
>      FileString(file, contents);
>      return ReadSeededSearch(file);
>    end;;
gap> whole := read(text);
rec( name := "demo", seeds := [ 1, 3 ], trials := 3, 
  values := [ 120, rec( n := -1/2, s := "a;" ) ] )
gap> read("");
rec( name := fail, seeds := [  ], trials := 0, values := [  ] )

# Line ends, encodings, spacing, comments and repeated lines change nothing,
# also once the search has gone on.
gap> wide := {mark, pair} -> Concatenation(mark, Concatenation(List(text, pair)));;
gap> options := rec(file := file, name := "demo", trials := 4, workers := 1);;
gap> resumed := function(contents)
>      FileString(file, contents);
>      SeededSearch(seed -> -seed, options);
>      return ReadSeededSearch(file).values;
>    end;;
gap> Filtered([ReplacedString(text, "\n", "\r\n"), ReplacedString(text, "\n", "\r"),
>      ReplacedString(text, "\n", " # note\n\n \t"), Chomp(text),
>      ReplacedString(text, ": ", "\t:  "), Concatenation("\357\273\277", text),
>      wide("\377\376", c -> [c, '\000']), wide("\376\377", c -> ['\000', c]),
>      Concatenation(text, "1: 120;\n")],
>      variant -> read(variant) <> whole
>        or resumed(variant) <> Concatenation(whole.values, [-4]));
[  ]

# A line that was cut short is run again: 12 is never taken for 120.
gap> Set([2 .. 7], cut -> resumed(text{[1 .. Length(text) - cut]})[1]);
[ -1 ]

# A search that is cut inside its heading starts again, also for a second time.
gap> Set([0 .. Position(text, '\n') - 1], cut -> resumed(text{[1 .. cut]}));
[ [ -1, -2, -3, -4 ] ]
gap> Set(["Monster se # cut", "Mon # cut short\nMonster search, format 1, name o",
>         wide("\377\376", c -> [c, '\000']){[1 .. 21]}], resumed);
[ [ -1, -2, -3, -4 ] ]
gap> read("Monster search, format 1, name dem");
rec( name := fail, seeds := [  ], trials := 0, values := [  ] )

# Files that are refused stay as they are.
gap> h.message({} -> resumed("Dear diary\n"));
SeededSearch: "results", line 1: this is not the heading of a search's results
gap> StringFile(file);
"Dear diary\n"
gap> h.message({} -> resumed("Monster diary"));
SeededSearch: "results", line 1: this is not the heading of a search's results
gap> h.message({} -> resumed(ReplacedString(text, "demo", "other")));
SeededSearch: "results" belongs to the search other, but <options>.name is dem\
o
gap> h.message({} -> read(ReplacedString(text, "demo", "demo\000")));
ReadSeededSearch: "results", line 1: this is not the heading of a search's res\
ults
gap> h.message({} -> read(ReplacedString(text, "format 1", "format 2")));
ReadSeededSearch: "results", line 1: this release reads only format 1
gap> h.message({} -> read(ReplacedString(text, "fail;", "Size([]);")));
ReadSeededSearch: "results", line 2: expected a value at character 8
gap> h.message({} -> read(ReplacedString(text, "fail;", "fail")));
ReadSeededSearch: "results", line 2: expected ";" at character 8
gap> h.message({} -> read(Concatenation(text, "1: 121;\n")));
ReadSeededSearch: "results", line 5: an earlier line has another value for the\
 seed 1
gap> h.message({} -> ReadSeededSearch(h.path("none")));
ReadSeededSearch: cannot read "none": No such file or directory
gap> h.message({} -> ReadSeededSearch(h.path(".")));
ReadSeededSearch: "." is not an ordinary file
gap> h.message({} -> SeededSearch(IdFunc, rec(file := h.path("none/file"))));
SeededSearch: cannot write to "none/file": No such file or directory

#
gap> STOP_TEST("files.tst");
