gap> START_TEST("arguments.tst");
gap> SeededSearch(1);
Error, SeededSearch: <trial> must be a function of one argument, or fail if on\
ly servers work
gap> SeededSearch({a, b} -> a + b);
Error, SeededSearch: <trial> must be a function of one argument, or fail if on\
ly servers work
gap> SeededSearch(fail);
Error, SeededSearch: <trial> must be a function of one argument, or fail if on\
ly servers work
gap> SeededSearch(IdFunc, 10);
Error, SeededSearch: <options> must be one record
gap> SeededSearch(IdFunc, rec(trails := 10));
Error, SeededSearch: <options> has the component trails, but the options are f\
ile, first, name, servers, successes, timeout, trials, workers
gap> SeededSearch(IdFunc, rec(trials := -1));
Error, SeededSearch: <options>.trials must be an integer from 0 to 2^59 - 1
gap> SeededSearch(IdFunc, rec(first := 2 ^ 59 + 1));
Error, SeededSearch: <options>.first must be an integer from 0 to 2^59
gap> SeededSearch(IdFunc, rec(successes := 0));
Error, SeededSearch: <options>.successes must be a positive integer or infinit\
y
gap> SeededSearch(IdFunc, rec(workers := 401));
Error, SeededSearch: <options>.workers must be an integer from 0 to 400
gap> SeededSearch(IdFunc, rec(workers := 0));
Error, SeededSearch: <options> must give 1 to 400 workers and servers together
gap> SeededSearch(IdFunc, rec(timeout := 1 / 2));
Error, SeededSearch: <options>.timeout must be a number of seconds from 0 to 1\
0^8
gap> SeededSearch(IdFunc, rec(name := "two words"));
Error, SeededSearch: <options>.name must be a string of 1 to 100 letters, digi\
ts and underscores
gap> SeededSearch(IdFunc, rec(name := "retrieve"));
Error, SeededSearch: <options>.name is the name of one of SCSCP's own procedur\
es
gap> SeededSearch(IdFunc, rec(file := ""));
Error, SeededSearch: <options>.file must be a file name
gap> SeededSearch(IdFunc, rec(servers := [65536]));
Error, SeededSearch: <options>.servers must be a list of at most 400 ports or \
pairs [host, port]
gap> ServeSeededSearch(fail);
Error, ServeSeededSearch: <trial> must be a function of one argument
gap> ServeSeededSearch(IdFunc, rec(ports := []));
Error, ServeSeededSearch: <options>.ports must be a list of 1 to 400 different\
 ports
gap> ReadSeededSearch(1);
Error, ReadSeededSearch: <file> must be a file name

#
gap> STOP_TEST("arguments.tst");
