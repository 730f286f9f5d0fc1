#@local agrees, G
gap> START_TEST("classes.tst");

# The kernel's conjugacy search against GAP's classes.
gap> agrees := function(G)
>      local classes, map, g;
>      classes := _Groups@Monster.ClassRecord(rec(generators := GeneratorsOfGroup(G),
>                                      size := Size(G)));
>      map := List(ConjugacyClasses(G),
>                  class -> classes.position(Random(class)));
>      g := Random(G);
>      return SortedList(map) = [1 .. Length(classes.orders)]
>        and classes.centralizerOrders{map}
>            = List(ConjugacyClasses(G), class -> Size(G) / Size(class))
>        and g ^ classes.locate(g)[2]
>            = classes.representatives[classes.position(g)]
>        and ForAll(map, i -> Subgroup(G, classes.centralizer(i))
>                             = Centralizer(G, classes.representatives[i]));
>    end;;
gap> Set([Group(()), MathieuGroup(12), SymmetricGroup(8), PSL(3, 4),
>         WreathProduct(SymmetricGroup(3), SymmetricGroup(3)),
>         DirectProduct(AlternatingGroup(5), DihedralGroup(IsPermGroup, 8))],
>        agrees);
[ true ]

# GAP 4.12 finds 162 classes in most runs for this (A7 x (A5 x A5):2^2):2.
gap> G := Group(ModuleOfPermutations(List([
>   [2, 4, 6, 8, 3, 1, 5, 9, 10, 7, 12, 13, 15, 17, 19, 20, 22, 24, 26, 27, 29,
>    25, 31, 23, 32, 34, 36, 38, 28, 16, 41, 42, 18, 11, 14, 39, 44, 37, 45, 21,
>    43, 35, 33, 40, 30],
>   [3, 5, 7, 1, 8, 2, 9, 6, 4, 10, 12, 14, 16, 18, 19, 21, 23, 25, 20, 28, 17,
>    30, 32, 33, 34, 35, 37, 39, 31, 40, 36, 13, 24, 11, 43, 38, 42, 41, 44, 26,
>    45, 27, 22, 15, 29]], PermList), GF(3)));;
gap> SortedList(List(ConjugacyClasses(G), Size)) = SortedList(
>      SizesConjugacyClasses(CharacterTable("(A7x(A5xA5):2^2):2")));
true

#
gap> STOP_TEST("classes.tst");
