#@local Defines, G
# Coset enumeration shows that the relators define the group.
gap> Defines := function(G)
>   local tools, program, presentation, F, values, Value, x;
>   tools := _Groups@Monster;
>   program := tools.NewProgram(1);
>   presentation := tools.Presentation(G, program,
>                                      x -> tools.AddLine(program, [1, 1]));
>   F := FreeGroup(Length(presentation.numbers));
>   Value := function(word, generators)
>     values := [];
>     values{presentation.numbers} := generators;
>     return Product(word, n -> tools.Evaluate(program, values, AbsInt(n))
>                               ^ SignInt(n), One(generators[1]));
>   end;
>   x := Random(G);
>   return Value(presentation.word(x),
>                presentation.permutations{presentation.numbers}) = x
>     and Size(G) = Size(F / List(presentation.relators,
>                                 word -> Value(word, GeneratorsOfGroup(F))));
> end;;
gap> G := PSL(2, 17);;
gap> List([SymmetricGroup(4), MathieuGroup(11), DirectProduct(AlternatingGroup(5),
>   SymmetricGroup(5)), Image(IsomorphismPermGroup(SL(2, 7))),
>   Action(G, AsList(ConjugacyClass(G, First(G, g -> Order(g) = 2))))], Defines);
[ true, true, true, true, true ]
