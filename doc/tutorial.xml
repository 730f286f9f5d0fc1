<Chapter Label="Tutorial">
<Heading>Tutorial</Heading>

Build the package as its README says, and enter <C>LoadPackage("Monster");</C>.
The tasks below take a few seconds each.

<Section Label="Tutorial generators">
<Heading>Check published generators of a subgroup</Heading>

Papers give Monster elements as words in the notation of mmgroup <Cite Key="mmgroup"/>. These two are
from <Cite Key="DLPP24" Where="Lemma 4.1"/>, and are
said to generate an <M>A_5</M> that meets the classes 2B, 3C and 5B. Paste them
as they are; blanks and line breaks do no harm.
<Example><![CDATA[
gap> a := MonsterElement("""M<y_4f6h*x_1f98h*d_0b7h*p_67615847*l_1*
>                           p_2999040*l_1*p_86264262*l_2*p_11172480>""");;
gap> b := MonsterElement("""M<y_4e1h*x_19cbh*d_9c8h*p_19643307*l_1*
>                           p_2999040*l_1*p_64003504*l_2*p_1478400>""");;
gap> List([a, b, a * b], Order);
[ 2, 3, 5 ]
gap> List([a, b, a * b], MonsterClassName);
[ "2B", "3C", "5B" ]
gap> H := Group(a, b);;
gap> [Size(H), StructureDescription(H)];
[ 60, "A5" ]
]]></Example>
</Section>

<Section Label="Tutorial fusion">
<Heading>Fuse its character table into the Monster</Heading>

The fusion has a column of the Monster's table for each class of <C>H</C>. Once
it is stored, characters restrict and induce. Here is how the character of degree
196883 decomposes, as pairs of a degree and a multiplicity.
<Example><![CDATA[
gap> table := CharacterTable(H);;  monster := CharacterTable("M");;
gap> SortedList(ClassNames(monster, "ATLAS"){MonsterClassFusion(H)});
[ "1A", "2B", "3C", "5B", "5B" ]
gap> StoreMonsterClassFusion(H);;
gap> chi := RestrictedClassFunction(Irr(monster)[2], table);;
gap> List(Irr(table), psi -> [Degree(psi), ScalarProduct(chi, psi)]);
[ [ 1, 3353 ], [ 3, 9777 ], [ 3, 9777 ], [ 4, 13122 ], [ 5, 16476 ] ]
]]></Example>
</Section>

<Section Label="Tutorial maximal">
<Heading>Prove the order of a large subgroup</Heading>

The generators of <M>3.Fi_{24}</M> from <Cite Key="DLPP24"/> are stored. A new group made from
them knows nothing else, so what it tells is proved afresh.
<Example><![CDATA[
gap> F := Group(GeneratorsOfGroup(MonsterSubgroup("3.Fi24")));;
gap> Size(F);
7531234255143970327756800
gap> MonsterCompositionFactors(F);
[ "2", "Fi24'", "3" ]
gap> [Size(Centre(F)), Size(Centre(DerivedSubgroup(F)))];
[ 1, 3 ]
]]></Example>
</Section>

<Section Label="Tutorial normaliser">
<Heading>Extend an A5 to its normaliser</Heading>

The type of an <M>A_5</M> in the Monster is the triple of the classes of its elements
of orders 2, 3 and 5. Its normaliser takes about ten seconds, and is proved to be the
whole of it (Chapter <Ref Chap="Centralisers and normalisers"/>).
<Example><![CDATA[
gap> a := MonsterElement("p_443528");;  b := MonsterElement("p_3166154");;
gap> A5 := Group(a, b);;  Size(A5);
60
gap> List([a, b, a * b], MonsterClassName);
[ "2A", "3A", "5A" ]
gap> N := Normalizer(MonsterGroup(), A5);;
gap> Size(N) = 60 * Factorial(12);
true
gap> SortedList(MonsterCompositionFactors(N));
[ "2", "A12", "A5" ]
]]></Example>
So this is the maximal subgroup <M>(A_5 \times A_{12}):2</M>.
</Section>

<Section Label="Tutorial sporadic">
<Heading>Verify and use standard generators</Heading>

&GAP;'s own generators of <M>M_{24}</M> are not the standard ones. Find those,
check them with the semi-presentation, and get an element of each class, in the
order of the library's table.
<Example><![CDATA[
gap> G := MathieuGroup(24);;
gap> IsSporadicStandardGenerators("M24", [G.1, G.2]);
false
gap> gens := SporadicStandardGenerators("M24", G).generators;;
gap> IsSporadicStandardGenerators("M24", gens);
true
gap> reps := SporadicClassRepresentatives("M24", gens);;
gap> fixed := Character(CharacterTable("M24"),
>                       List(reps, g -> 24 - NrMovedPoints(g)));;
gap> List(ConstituentsOfCharacter(fixed), Degree);
[ 1, 23 ]
]]></Example>
</Section>

<Section Label="Tutorial chop">
<Heading>Chop a module from a file</Heading>

The ATLAS of Group Representations and the C MeatAxe keep one generator in each
file. We write two such files first, so that the example needs no download.
<Example><![CDATA[
gap> folder := DirectoryTemporary();;
gap> paths := List(["M24.m1", "M24.m2"], name -> Filename(folder, name));;
gap> square := ModuleExteriorSquare(ModuleOfPermutations(gens, GF(2)));;
gap> for i in [1, 2] do WriteMeatAxeFile(paths[i], square[i]); od;
gap> module := List(paths, ReadMeatAxeFile);
[ <packed 276x276 matrix over GF(2)>, <packed 276x276 matrix over GF(2)> ]
gap> List(ChopModule(module), f -> [NrRows(f.generators[1]), f.multiplicity]);
[ [ 1, 2 ], [ 11, 3 ], [ 11, 3 ], [ 44, 1 ], [ 44, 1 ], [ 120, 1 ] ]
]]></Example>
</Section>

<Section Label="From mmgroup">
<Heading>From mmgroup's calls to ours</Heading>

Here <C>M</C> is <C>MonsterGroup()</C> and <C>G</C> is
<C>MonsterSubgroup("G_x0")</C>.
<Table Align="ll">
<Row><Item>mmgroup</Item><Item>Monster</Item></Row>
<HorLine/>
<Row><Item><C>MM("M&lt;t_1*l_2&gt;")</C></Item><Item><C>MonsterElement("M&lt;t_1*l_2&gt;")</C></Item></Row>
<Row><Item><C>MM("x", 0x1000)</C></Item><Item><C>MonsterElement("x", 4096)</C></Item></Row>
<Row><Item><C>MM("r")</C>, <C>MM("r", "G_x0")</C></Item><Item><C>Random(M)</C>, <C>Random(G)</C></Item></Row>
<Row><Item><C>str(g)</C></Item><Item><C>MmgroupString(g)</C></Item></Row>
<Row><Item><C>g * h</C>, <C>g ** -1</C>, <C>g ** h</C></Item><Item><C>g * h</C>, <C>g ^ -1</C>, <C>g ^ h</C></Item></Row>
<Row><Item><C>g.reduce()</C>, <C>g.as_int()</C></Item><Item>not needed: <C>g</C> is reduced and hashable</Item></Row>
<Row><Item><C>g.order()</C></Item><Item><C>Order(g)</C></Item></Row>
<Row><Item><C>g.in_G_x0()</C></Item><Item><C>g in G</C></Item></Row>
<Row><Item><C>g.as_Co1_bitmatrix()</C></Item><Item><C>Image(MonsterQuotientMap(G), g)</C></Item></Row>
<Row><Item><C>g.chi_G_x0()[0]</C></Item><Item><C>MonsterCharacterValue(g)</C>, for any <C>g</C></Item></Row>
<Row><Item><C>g.chi_powers()</C></Item><Item><C>MonsterClassPositions(g)</C> and the table</Item></Row>
<Row><Item><C>t.conjugate_involution()</C></Item><Item><C>RepresentativeAction(M, t, s)</C></Item></Row>
<Row><Item><C>MMV(15)("R")</C></Item><Item><C>RandomMonsterVector(15)</C></Item></Row>
<Row><Item><C>v * g</C>, <C>v["E"]</C></Item><Item><C>v * g</C>, <C>Unpack(v)</C></Item></Row>
<Row><Item><C>mmv_scalprod(v, w)</C></Item><Item><C>v * w</C></Item></Row>
</Table>
</Section>
</Chapter>
