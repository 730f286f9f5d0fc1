#@local tables, names, read, original, monster, fusion, r, x, class
gap> START_TEST("threeb.tst");

# The computation runs with a record of the library tables that it asks for.
gap> names := ["3^(1+12):6.Suz.2", "3^12.6.Suz.2", "3^(1+12).2.Suz.2"];;
gap> read := [];;
gap> original := CharacterTableFromLibrary;;
gap> MakeReadWriteGlobal("CharacterTableFromLibrary");
gap> CharacterTableFromLibrary := function(arguments...)
>      local table;
>      table := CallFuncList(original, arguments);
>      if IsCharacterTable(table) then
>        AddSet(read, Size(table));
>      fi;
>      return table;
>    end;;
gap> tables := ThreeBNormalizerTables();;
gap> CharacterTableFromLibrary := original;;
gap> MakeReadOnlyGlobal("CharacterTableFromLibrary");
gap> r := [tables.cover, tables.affine, tables.normalizer];;
gap> [_Lattices@Monster.SixSuzukiOrder in read, Intersection(read, List(r, Size))];
[ true, [  ] ]
gap> List(r, NrConjugacyClasses);
[ 533, 323, 253 ]
gap> ExtensionInfo(tables.cover).counts;
[ 174, 46, 164, 90, 59 ]
gap> ListN(r, names, {table, name} -> TransformingPermutationsCharacterTables(
>                                       table, CharacterTable(name)) <> fail);
[ true, true, true ]
gap> ForAll([tables.affine, tables.normalizer], table -> IsSubset(
>      Irr(tables.cover), RestrictedClassFunctions(Irr(table), tables.cover)));
true

# The fusion into the Monster, and the classes of section 4.1 of the paper.
gap> monster := CharacterTable("M");;
gap> fusion := GetFusionMap(tables.normalizer, monster);;
gap> ForAll(Flat(MatScalarProducts(tables.normalizer, Irr(tables.normalizer),
>      List(Irr(monster), chi -> chi{fusion}))), n -> IsInt(n) and n >= 0);
true
gap> ClassNames(monster, "ATLAS"){Set(fusion)} = SplitString(Concatenation(
>      "1A 2A 2B 3A 3B 3C 4A 4B 4C 4D 5A 5B 6A 6B 6C 6D 6E 6F 7B 8A 8B 8C 8D ",
>      "8E 8F 9A 9B 10B 10C 10D 10E 11A 12A 12B 12C 12D 12E 12F 12G 12H 12I ",
>      "12J 13B 14C 15A 15B 15C 15D 16A 18A 18B 18C 18D 18E 20C 20D 20E 20F ",
>      "21B 21D 22B 24A 24B 24C 24D 24E 24F 24G 24H 24I 24J 26B 27A 27B 28D ",
>      "30A 30C 30D 30E 30F 30G 33A 33B 36A 36B 36C 36D 39C 39D 40C 40D 42B ",
>      "42D 45A 48A 54A 56B 56C 60C 60D 60E 66B 78B 78C 84B"), " ");
true

# Explicit elements: 38 x 38 matrices.
gap> r := ThreeBCoverGenerators();;
gap> x := _Groups@Monster.RandomProducts([r.C, r.D, r.E]);;
gap> ForAll(List([1 .. 10], i -> x()[1]), function(g)
>      class := ExtensionClassPosition(tables.cover, g);
>      return OrdersClassRepresentatives(tables.cover)[class] = Order(g)
>        and ExtensionClassPosition(tables.cover, (g ^ 3) ^ x()[1])
>            = PowerMap(tables.cover, 3)[class];
>    end);
true
gap> x := ExtensionClassRepresentatives(tables.normalizer);;
gap> ForAll([1, 19 .. 253],
>           i -> ExtensionClassPosition(tables.normalizer, x[i]) = i);
true

#
gap> STOP_TEST("threeb.tst");
