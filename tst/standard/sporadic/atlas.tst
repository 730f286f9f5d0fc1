#needs data
gap> START_TEST("atlas.tst");
gap> ReadPackage("Monster", "tst/sporadic.g");;
gap> T := _MonsterTests.Sporadic;;
gap> names := Set(RecNames(T.atlas));;
gap> Filtered(names,
>      name -> not IsSporadicStandardGenerators(name, T.AtlasGens(name)));
[  ]
gap> Filtered(["Co1", "J1", "J4", "ON", "Ru"],
>             name -> T.Faults(name, T.AtlasGens(name)) <> []);
[  ]
gap> Filtered(names, name -> not T.FindsGenerators(name, T.AtlasGens(name)));
[  ]

# Our modules are those of the ATLAS, generator by generator.
gap> ForAll(["Co1", "HN"],
>      name -> ModuleIsomorphism(T.Gens(name), T.AtlasGens(name)) <> fail);
true

# The word that the paper prints for Th
gap> Order(_Groups@Monster.WordValues("xy", T.AtlasGens("Th"),
>      ["(xy)^3y"])[1]);
18
gap> STOP_TEST("atlas.tst", 0);
