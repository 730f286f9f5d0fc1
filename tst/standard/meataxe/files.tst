gap> START_TEST("files.tst");
gap> folder := DirectoryTemporary();;
gap> path := Filename(folder, "m");;
gap> read := function(text, options...)
>   FileString(path, text);
>   return CallFuncList(ReadMeatAxeFile, Concatenation([path], options));
> end;;
gap> again := function(obj, format)
>   WriteMeatAxeFile(path, obj, format);
>   return ReadMeatAxeFile(path);
> end;;

# The warnings for a file are printed without its name.
gap> SetInfoHandler(InfoWarning, function(class, level, parts)
>   Print(ReplacedString(Concatenation(parts), path, "m"), "\n");
> end);

# The message for a bad file, without the name of the file.
gap> refuse := function(arguments...)
>   local message, before, start;
>   message := "";
>   before := ERROR_OUTPUT;
>   MakeReadWriteGlobal("ERROR_OUTPUT");
>   ERROR_OUTPUT := OutputTextString(message, true);
>   SetPrintFormattingStatus(ERROR_OUTPUT, false);
>   CALL_WITH_CATCH(read, arguments);
>   ERROR_OUTPUT := before;
>   MakeReadOnlyGlobal("ERROR_OUTPUT");
>   start := PositionSublist(message, path) + Length(path) + 3;
>   Print(Chomp(message{[start .. Length(message)]}), "\n");
> end;;

# Every mode
gap> m := PackedMatrix(GF(5), [[0, 1, 2], [3, 4, 0]]);;
gap> List(["1 5 2 3\n012\n340\n", "3 5 2 3\n  0  1  2\n  3  4  0\n",
>   "5 5 2 3\n5 -4 2 3 -1 100000000000000000000000\n", "6 5 2 3\n0 1 2 3 4 0",
>   "matrix field=5 rows=2 cols=3\n012\n340\n",
>   "matrix cols = 3 rows = 2 field = 5\n012340\n"], text -> read(text) = m);
[ true, true, true, true, true, true ]
gap> read("2 3 2 3\n3\n1\n") = PackedMatrix(GF(3), [[0, 0, 1], [1, 0, 0]]);
true
gap> Unpack(read("1 9 1 4\n2345\n")) = [[-Z(3) ^ 0, Z(9), Z(9) + 1, Z(9) + 2]];
true
gap> read("12 1 3 2\n2 3 1\n2 1 3\n");
[ (1,2,3), (1,2) ]
gap> [read("permutation degree=3\n2 3 1\n"), read("13 1 3 3\n2 3 1\n")];
[ (1,2,3), (1,2,3) ]
gap> [read("13 2 4 1\n2 0 2 1 1 1 1 0\n"), read("13 2 2 1\n2 0 1 1\n")];
[ (1,3,2,4), (1,3,2,4) ]
gap> read("integer matrix rows=1 cols=2\n-7 100000000000000000000\n");
[ [ -7, 100000000000000000000 ] ]
gap> read("1 5 2 3\n012\n340\n12 1 2 1\n2 1\n") = [m, (1, 2)];
true

# Entries that fill their columns touch.
gap> read(" 3   101     2     3\n  1100  5\n  7  8  9\n")
>    = PackedMatrix(GF(101), [[1, 100, 5], [7, 8, 9]]);
true
gap> List([[3, 997], [4, 9973], [6, 999983]], function(pair)
>   local rows;
>   rows := List([1 .. 20], i -> List([1 .. 9],
>     j -> Random([0, 7, Random(0, pair[2] - 1), pair[2] - 1])));
>   return PackedMatrix(GF(pair[2]), rows) = read(Concatenation(
>     StringFormatted("{} {} 20 9\n", pair[1], pair[2]), Concatenation(List(rows,
>     row -> Concatenation(Concatenation(List(row, x -> String(x, pair[1]))), "\n")))));
> end);
[ true, true, true ]

# Mode 1 with dots and letters; remarks after the last object
gap> read("1 31 1 4\n.9AU\n") = PackedMatrix(GF(31), [[0, 9, 10, 30]]);
true
gap> Set(["\nThe end.\n", " end", "\n\n24 May 1997\n-----\nM11", "\nmatrix of a\n"],
>        remark -> read(Concatenation("1 5 2 3\n012\n340", remark)) = m);
[ true ]

# The 16-bit kernel has logarithms, and cvec has digits in words of 32 bits.
gap> words := list -> _MeatAxe@Monster.Files.Words(list);;
gap> ForAll([2, 9, 256, 257, 625, 65521, 65536], q -> Unpack(read(words(
>   [q, 1, 4, 65535, (q - 2) * 65536 + 1 mod (q - 1)]))) = [[0, 1, Z(q), 1 / Z(q)] * One(Z(q))]);
true
gap> Unpack(read(Concatenation("GAPCMat1", words([5, 0, 2, 0, 1, 0, 2, 0,
>   1 + 3 * 16, 2 + 4 * 16])))) = [[1 + 2 * Z(25), 3 + 4 * Z(25)]];
true

# Mode 2 as a permutation, and as a matrix that is far larger than its file
gap> perm := (1, 30000, 5);;
gap> FileString(path, Concatenation("2 2 30000 30000\n",
>      JoinStringsWithSeparator(ListPerm(perm), "\n"), "\n"));;
gap> ReadMeatAxeFile(path, rec(permutations := true));
(1,30000,5)
gap> PositionNonZero(ExtractSubMatrix(ReadMeatAxeFile(path), [30000], [1 .. 9])[1]);
ReadMeatAxeFile: "m", line 1: the matrix takes at least 112 MB;
rec(permutations := true) reads it as a permutation
5

# A last number that could be longer gets a warning, and no other does.
gap> for text in ["6 101 1 2\n1 10", "2 2 1 10\n1", "5 3 1 1\n-7", "8 0 1 1\n7"] do
>   read(text);
> od;
ReadMeatAxeFile: "m", line 1: the last line has no line end, so its last number may have been cut short
ReadMeatAxeFile: "m", line 1: the last line has no line end, so its last number may have been cut short
ReadMeatAxeFile: "m", line 1: the last line has no line end, so its last number may have been cut short
ReadMeatAxeFile: "m", line 1: the last line has no line end, so its last number may have been cut short
gap> for text in ["6 101 1 2\n1 11", "6 101 1 2\n1 0", "6 101 1 2\n1 1 ",
>   "2 2 1 9\n1", "12 1 10 1\n10 9 8 7 6 5 4 3 2 1"] do
>   read(text);
> od;
gap> read("1 5 3 3\n012\n3400\n12\n") = read("1 5 3 3\n012\n340\n012\n");
ReadMeatAxeFile: "m", line 1: the first row ends its line, but the one in line 3 does not
true

# Comments, padding, line ends and encodings change nothing.
gap> wide := text -> Concatenation(List(text, c -> [c, '\000']));;
gap> List(["# title\n\n  1   5 2\t3  # header\n 0 1 2 \n# row 2\n340\n\n\n",
>   "1 5 2 3\r\n012\r\n340\r\n", "1 5 2 3\r012\r340",
>   "\357\273\2771 5 2 3\n012\n340\n", "1\302\2405 2 3\n01\n2\n34\n0\n\032",
>   Concatenation("\377\376", wide("1 5 2 3\r\n012\r\n340\r\n")),
>   Concatenation("\376\377\000", wide("1 5 2 3\n012\n340"), "\n")],
>   text -> read(text) = m);
[ true, true, true, true, true, true, true ]

# What is written is read back.
gap> Filtered([2, 3, 4, 5, 9, 11, 16, 17, 97, 243, 256, 257, 625, 65537, 3 ^ 16,
>              2 ^ 61 - 1, 2 ^ 127 - 1], function(q)
>   local formats;
>   formats := Concatenation(["text", "keywords", 6],
>     [1, 3, 5, "binary"]{Positions([q < 10, q < 100, IsPrime(q), q < 257], true)});
>   return ForAny([[0, 0], [0, 3], [3, 0], [1, 1], [3, 83]], function(shape)
>     local mat;
>     mat := RandomPackedMatrix(GF(q), shape[1], shape[2]);
>     return ForAny(formats, f -> again(mat, f) <> mat
>                                 or again([mat, mat], f) <> [mat, mat]);
>   end);
> end);
[  ]
gap> Filtered([10 ^ 100 + 267, 10 ^ 999 + 7], function(p)
>   local text, mat;
>   text := StringFormatted("6 {} 2 2\n0 1\n{} 0\n", p, p - 1);
>   mat := read(text);
>   return Int(mat[2, 1]) <> p - 1 or not IsOne(-mat ^ 2) or again(mat, 6) <> mat;
> end);
[  ]
gap> perms := [Random(SymmetricGroup(300)), (), (1, 70000)];;
gap> Filtered(["text", "keywords", "binary", 12, 13],
>      f -> again(perms, f) <> perms or again((), f) <> ());
[  ]
gap> unit := ModuleOfPermutations([(1, 3, 2)], GF(4))[1];;
gap> again(unit, 2) = unit;
true
gap> BaseDomain(again([[Z(2)]], rec(field := GF(8))));
GF(2^3)
gap> WriteMeatAxeFile(path, (1, 2), rec(degree := 3));
gap> StringFile(path);
"12     1     3     1\n2\n1\n3\n"

# Bad files
gap> refuse("");
line 1: the file holds no matrix or permutation
gap> refuse("1 5 2 3\n012\n34   \n");
line 3: the file ends after 5 of the 6 entries that line 1 promises
gap> refuse("1 5 2 3\n012\n350\n");
line 3: "5" is not the number of an element of GF(5)
gap> refuse("1 5 3 3\n012\n3400\n012\n");
line 3: a row does not have 3 entries
gap> refuse("1 5 1 3\n012\nmatrx field=5 rows=1 cols=1\n0\n");
line 3: expected a header or the end of the file, but found "matrx field=5 rows=1 col..."
gap> refuse("1 5 1 3\n012\nmatrix fi");
line 3: the header lacks "rows="
gap> refuse("1 11 1 2\n1A\nA1\n");
line 3: "A1" follows the last of the 2 entries that line 1 promises
gap> refuse("3 101 1 2\n  1101\n");
line 2: "1101" is not the number of an element of GF(101)
gap> refuse("6 11 1 2\n\n1 2 3\n");
line 3: "3" follows the last of the 2 entries that line 1 promises
gap> refuse("6 11 1 2\n1 Exec(\"ls\")\n");
line 2: "Exec("ls")" is not an integer
gap> refuse("1 2 2000000000 2000000000\n01\n");
line 1: the header promises 4000000000000000000 entries, but the file ends too soon, in line 2
gap> refuse("1 2 3000000000 1\n0\n");
line 1: the header has "3000000000" where an integer from 0 to 2147483647 belongs
gap> refuse("\n1 6 1 1\n0\n");
line 2: no field has 6 elements
gap> refuse(StringFormatted("6 {} 1 1\n0\n", (2 ^ 255 - 19) ^ 2));
line 1: GAP does not know the Conway polynomial of
GF(57896044618658097711785492504343953926634992332820282019728792003956564819949^2)
gap> refuse("7 2 1 1\n0\n");
line 1: the header has the unknown mode "7"
gap> refuse("matrix field=2 rows=1\n0\n");
line 1: the header lacks "cols="
gap> refuse("12 1 3 1\n1\n2\n2\n");
line 4: the image 2 occurs twice
gap> refuse("12 1 3 1\n1\n4\n2\n");
line 3: "4" is not a point from 1 to 3
gap> refuse("13 2000000000 2 1\n2 0 1 0\n");
line 1: blocks of size 2000000000 give more than 67108864 images in all
gap> refuse("\003\000\000\000\001\000\000\000\005\000\000\000\377");
byte 13: the value 255 does not encode entries over GF(3)
gap> refuse("\003\000\000\000\377\377\377\177\005\000\000\000\001");
byte 1: the header promises 2147483647 rows of 1 bytes, but only 1 bytes follow
gap> refuse(Concatenation("GAPCMat1", words([4, 0, 1, 0, 1, 0, 1, 0, 2])));
byte 1: cvec has no field of 4^1 elements
gap> refuse(Concatenation("GAPCMat1", words([5, 0, 1, 0, 1, 0, 1, 0, 5])));
byte 41: the value 5 does not encode entries modulo 5
gap> refuse("2 2 2 2\n1\n1\n", rec(permutations := true));
line 1: the matrix is not that of a permutation
gap> ReadMeatAxeFile("no such file");
Error, ReadMeatAxeFile: cannot read "no such file": No such file or directory
gap> ReadMeatAxeFile(path, rec(permutations := 1));
Error, ReadMeatAxeFile: <options>.permutations must be true or false
gap> ReadMeatAxeFile(".");
Error, ReadMeatAxeFile: "." is a folder

# A failed write leaves the file whole, and nothing beside it.
gap> WriteMeatAxeFile(path, m);
gap> WriteMeatAxeFile(path, [m, (1, 2)], 1);
Error, WriteMeatAxeFile: mode 1 cannot hold a permutation
gap> WriteMeatAxeFile(path, [m, [[Z(257)]]], "binary");
Error, WriteMeatAxeFile: the binary format needs a field of at most 256 elements, not 257
gap> WriteMeatAxeFile(path, m, 2);
Error, WriteMeatAxeFile: mode 2 needs a matrix whose rows are unit vectors
gap> WriteMeatAxeFile(path, "m");
Error, WriteMeatAxeFile: <obj> must be a matrix over a finite field, a permutation, or a list of these
gap> WriteMeatAxeFile(path, m, rec(mode := 1));
Error, WriteMeatAxeFile: <options> has the component mode, but the options are
degree, field, format
gap> WriteMeatAxeFile("no such folder/m", m);
Error, WriteMeatAxeFile: cannot write "no such folder/m": No such file or directory
gap> ReadMeatAxeFile(path) = m;
true
gap> Difference(DirectoryContents(folder), [".", ".."]);
[ "m" ]
gap> SetInfoHandler(InfoWarning, DefaultInfoHandler);
gap> STOP_TEST("files.tst", 0);
