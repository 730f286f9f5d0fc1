#@local C, table, names
gap> C := _Conjugacy@Monster;; table := CharacterTable("M");;
gap> names := ClassNames(table, "ATLAS");;

# The stored generators give the whole centralisers.
gap> Filtered(RecNames(_Base@Monster.Data("monster-standards")),
>   name -> Size(Group(C.Standard(Position(names, name)).centraliser))
>           <> SizesCentralizers(table)[Position(names, name)]);
[  ]
