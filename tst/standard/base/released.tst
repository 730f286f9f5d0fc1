#needs data
#needs IO
# The two promises to those who used commit 639b1e8.
#@local path, unpickle, elements, matrices, file, result
gap> path := name -> _MonsterTests.Data(
>   Concatenation("released/639b1e8/", name));;
gap> unpickle := name -> IO_Unpickle(StringFile(path(name)));;

# What it documented is still there, and still documented.
gap> result := Difference(SplitString(StringFile(path("names.txt")), "\n"),
>                         ["\\*"]);;
gap> file := ComposedXMLString(_Base@Monster.Path("doc"), "main.xml", []);;
gap> Length(result) > 100 and ForAll(result, IsBoundGlobal);
true
gap> Filtered(result, name -> PositionSublist(file,
>   Concatenation("Name=\"", name, "\"")) = fail);
[  ]

# What it stored opens whole.
gap> elements := List(SplitString(StringFile(path("elements.txt")), "\n"),
>                     MonsterElement);;
gap> Size(Set(elements)) = 12 and unpickle("elements.pickle") = elements;
true
gap> unpickle("vector.pickle")
>    = MonsterVector(15, List([1 .. 196884], i -> i ^ 2 mod 17));
true
gap> matrices := List([2, 3, 9, 251, 4, 256, 65521, 5 ^ 8, 2 ^ 61 - 1,
>                      2 ^ 127 - 1], q -> PackedMatrix(GF(q), List([1 .. 3],
>   i -> List([1 .. 70], j -> Z(q) ^ (i * j + j ^ 2) + Z(q) ^ 0))));;
gap> unpickle("matrices.pickle") = matrices{[1, 2, 5, 3, 4, 6, 7, 8, 9, 10]};
true
gap> List(["matrices.text", "matrices.binary", "matrices.keywords"],
>   name -> ReadMeatAxeFile(path(name)) = matrices{[1 .. 4]});
[ true, true, true ]
gap> result := ReadSeededSearch(path("search.txt"));;
gap> [result.name, result.trials, result.seeds];
[ "released", 12, [ 2, 4, 6, 8, 10, 12 ] ]
gap> result.values = List([2, 4 .. 12],
>   n -> rec(element := elements[n], perm := (1, n + 1), root := E(n)));
true

# The search goes on where it stopped.
gap> file := Filename(DirectoryTemporary(), "search");;
gap> FileString(file, StringFile(path("search.txt")));;
gap> SeededSearch(IdFunc, rec(file := file, name := "released", trials := 13))
>    .values = Concatenation(result.values, [13]);
true
