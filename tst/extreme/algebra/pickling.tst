#needs IO
#@local vectors
gap> vectors := [MonsterAxis(MonsterElement("d_200h"), 0) / 3,
>                RandomRealMonsterVector()];;
gap> IO_Unpickle(IO_Pickle(vectors)) = vectors;
true
