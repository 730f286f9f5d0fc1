<Chapter Label="Character tables">
<Heading>Character tables</Heading>

<Section Label="The table of any group">
<Heading>Any group</Heading>

<ManSection>
<Oper Name="CharacterTableByInduction" Arg="G"/>
<Returns><C>CharacterTable(<A>G</A>)</C>, with its irreducibles and power maps.</Returns>
<Description>
<A>G</A> is a finite group. The work is done in <A>G</A> if it is a permutation or pc
group, and otherwise in its nice object or a permutation image. Classes that <A>G</A>
already has are kept in their order, and a table that already has its irreducibles is
returned as it is. Afterwards <C>Irr(<A>G</A>)</C> and <C>ConjugacyClasses(<A>G</A>)</C> cost
nothing. For a group of Monster elements, <C>Irr</C> calls this by itself.
<P/>
The result is proved, given <C>Size(<A>G</A>)</C>, and no library table is read. The class equation
shows that the classes are complete. Each irreducible is an exact integer combination of
generalised characters, and has norm 1. The table has also passed the orthogonality relations
and tests of its power maps. The order of new classes depends on &GAP;'s random source.
<P/>
The cost has three parts. The classes of a permutation group take some conjugacy tests each,
and a test costs at least a multiple of the degree. Each class of a Sylow subgroup that is needed takes
one more test; these run on all cores. The lattice reduction takes about a second for
150 classes and up to ten for 270, and its time grows steeply beyond that. A run of more than three
seconds shows its stages through <Ref InfoClass="InfoMonster"/>; it does not resume after a kill.
<P/>
It is an error if <A>G</A> has order above <M>10^{24}</M> or more than 2000 classes, or needs a
Sylow <M>p</M>-subgroup with more than <M>10^6 (p - 1)</M> classes. &GAP;'s own <C>Irr</C> takes
over for a supersoluble group with more than 100 classes, where it is quicker, and
if the reduction fails to find the characters.
<Example><![CDATA[
gap> G := MathieuGroup(24);;
gap> tbl := CharacterTableByInduction(G);;
gap> List(Irr(tbl){[1 .. 9]}, Degree);
[ 1, 23, 45, 45, 231, 231, 252, 253, 483 ]
gap> Set(MatScalarProducts(Irr(tbl), [NaturalCharacter(G) ^ 2])[1]);
[ 0, 1, 2, 3 ]
]]></Example>
</Description>
</ManSection>

By Brauer's theorem, the characters induced from the subgroups <M>\langle x \rangle \times P</M>,
with <M>P</M> a Sylow <M>p</M>-subgroup of the centraliser of a <M>p'</M>-element <M>x</M>, span all
generalised characters. As in <Cite Key="Unger06"/>, lattice reduction finds the vectors of
norm 1 in their span. The package avoids most of these subgroups.
<Enum>
<Item>It starts with the permutation characters and the characters induced from cyclic subgroups, and
closes their span under products, symmetrisations, Adams operations and the adjoints of these. That
needs only the power maps, and is enough for <M>M_{24}</M> and <M>S_{16}</M>.</Item>
<Item>The radical of the scalar product modulo <M>p</M> shows the pairs <M>(x, p)</M> at which the
lattice still lacks something. The pair with the smallest <M>P</M> comes next.</Item>
<Item>The classes of <M>P</M> are lifted along a central series, and fused. Its table is never made:
random irreducible monomial representations are built by Clifford's theorem, one at a time, and are
induced for as long as the lattice grows.</Item>
</Enum>
</Section>

<Section Label="Affine and extraspecial extensions">
<Heading>Affine and extraspecial extensions</Heading>

The method is that of <Cite Key="BW07"/>. The
classes of an extension are lifted from those of its complement, and its
characters are induced from inertia groups. It needs no permutation action of the extension.

<ManSection>
<Oper Name="AffineCharacterTable" Arg="H, mats[, options]"/>
<Returns>the ordinary character table of <M>p^n:H</M>.</Returns>
<Oper Name="ExtraspecialCharacterTable" Arg="H, mats[, options]"/>
<Returns>that of <M>p^{1+n}:H</M>, with the extraspecial group of exponent <M>p</M>.</Returns>
<Description>
<A>H</A> is a finite group, and <A>mats</A> are the images of its generators in
GL(<M>n</M>, <M>p</M>). The module need be neither faithful nor irreducible. For the
second function, <M>p</M> must be odd and the matrices must preserve a symplectic form
up to scalars; the characters that are faithful on <M>p^{1+n}</M> come from the formula
of <Cite Key="Thomas08"/>. It is an error if <A>mats</A> define no homomorphism.
<P/>
The table has its power maps, and stored fusions to its quotients and from the
complement (see <Ref Attr="ExtensionInfo"/>). It has passed the orthogonality
relations and tests of its power maps. The order of its classes depends on &GAP;'s
random source. The options (<Ref Sect="Arguments and options"/>) are:
<List>
<Mark><C>tables</C></Mark>
<Item>Character tables to try for <A>H</A> and the inertia groups.</Item>
<Mark><C>library</C></Mark>
<Item>Unless this is <K>false</K>, the library's tables are tried next, for
groups of order at least 5000. Tables still missing are computed as by
<Ref Oper="CharacterTableByInduction"/>.</Item>
<Mark><C>form</C></Mark>
<Item>The symplectic form. Without it one is found, with a message if there are
several, since they may give different groups.</Item>
<Mark><C>name</C></Mark>
<Item>The name of <A>H</A> in the identifiers. &GAP; finds fusions by
identifier, so a name that is taken gets a number.</Item>
</List>
A table that is given or found is never trusted by its name. It is matched to
the classes of the actual group, algebraic conjugates included, and its rows are
proved to be characters by Brauer's characterisation.
<P/>
The limits are <M>p^n \leq 2^{26}</M>, <M>p &lt; 2^{16}</M>, and 2000 classes in
any of the groups. A run of more than three seconds shows its stages through
<Ref InfoClass="InfoMonster"/>.
<Example><![CDATA[
gap> H := SL(2, 3);;
gap> tbl := ExtraspecialCharacterTable(H, GeneratorsOfGroup(H));;
gap> Collected(List(Irr(tbl), Degree));
[ [ 1, 3 ], [ 2, 3 ], [ 3, 7 ], [ 6, 6 ], [ 8, 3 ], [ 9, 2 ] ]
gap> Display(AffineCharacterTable(Group((1, 2)), [[[Z(3)]]], rec(name := "Z")));
3^1:Z

     2  1  .  1
     3  1  1  .

       1a 3a 2a
    2P 1a 3a 1a
    3P 1a 1a 2a

X.1     1  1  1
X.2     1  1 -1
X.3     2 -1  .
]]></Example>
</Description>
</ManSection>

<ManSection>
<Attr Name="ExtensionInfo" Arg="tbl"/>
<Returns>a record of how <A>tbl</A> was made.</Returns>
<Description>
Only the table of an extension has this attribute. <C>complement</C> is the table of
<M>H</M>, and <C>matched</C> names the tables that were matched.
<C>counts</C> are the numbers of characters above the orbits of <M>H</M> on the
characters of <M>p^n</M>, in the order of <C>Irr</C>.
<P/>
For <M>p^{1+n}:H</M> there are also <C>form</C> and <C>affine</C>, the table of
<M>p^n:H</M>. The second and third <C>counts</C> are then for the characters
that are faithful on <M>p^{1+n}</M>. These come from characters of the subgroup
that fixes the form: first those that are invariant in <M>H</M>, then the others.
<Example><![CDATA[
gap> ExtensionInfo(tbl).counts;
[ 7, 14, 0, 3 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="ExtensionElement" Arg="tbl, h, v[, z]"/>
<Returns>the element <M>h (v, z)</M> of the extension.</Returns>
<Oper Name="ExtensionClassRepresentatives" Arg="tbl"/>
<Returns>a list with one element of each class.</Returns>
<Oper Name="ExtensionClassPosition" Arg="tbl, x"/>
<Returns>the position of the class of <A>x</A>.</Returns>
<Description>
With the form <M>F</M>, the
product in <M>p^{1+n}</M> is <M>(v, z)(w, y) = (v + w, z + y + v F w^T)</M>. An
element is a direct product element of <A>h</A> and a matrix of size <M>n +
1</M> or <M>n + 2</M>, whose first row is <M>(1, v)</M> or <M>(1, v, z)</M>.
The last two functions also take the table of the complement, and quotients made
by <Ref Oper="QuotientCharacterTable"/>, whose elements are given by preimages.
A position is proved, and costs a conjugacy test in <A>H</A> and some linear algebra. An
element outside the group is an error.
<Example><![CDATA[
gap> x := ExtensionElement(tbl, -One(H), [1, 0], 1);;
gap> OrdersClassRepresentatives(tbl)[ExtensionClassPosition(tbl, x)];
6
gap> ExtensionClassPosition(tbl, ExtensionClassRepresentatives(tbl)[17] ^ x);
17
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="The 3B normaliser">
<Heading>The Monster's 3B normaliser</Heading>

<ManSection>
<Func Name="ThreeBNormalizerTables" Arg=""/>
<Returns>a record with three character tables.</Returns>
<Description>
The first call takes minutes and most of a gigabyte. The tables are <C>cover</C> for
<M>3^{1+12}:6.Suz:2</M>, <C>affine</C> for <M>3^{12}:6.Suz:2</M>, and
<C>normalizer</C> for the maximal subgroup <M>3^{1+12}.2.Suz:2</M> of the
Monster. It starts from the complex Leech lattice, and takes from the library
only the tables of <M>6.Suz:2</M>, of three of its subgroups, and of the Monster.
<P/>
The normaliser is the quotient by the relator of <Cite Key="LPWW98" Where="5.2"/>; see <Ref Func="ThreeBCoverGenerators"/>. Its stored fusion
into <C>CharacterTable("M")</C> is the only one, up to table automorphisms, under
which the character of degree 196883 has constituents of degrees 143, 65520,
17496 and 113724, and all characters decompose.
<Log><![CDATA[
gap> tables := ThreeBNormalizerTables();;
gap> List([tables.cover, tables.affine, tables.normalizer], NrConjugacyClasses);
[ 533, 323, 253 ]
gap> ExtensionInfo(tables.cover).counts;
[ 174, 46, 164, 90, 59 ]
gap> Length(Set(GetFusionMap(tables.normalizer, CharacterTable("M"))));
105
]]></Log>
</Description>
</ManSection>

<ManSection>
<Func Name="ThreeBCoverGenerators" Arg=""/>
<Returns>a record with the matrices <C>C</C>, <C>D</C> and <C>E</C>.</Returns>
<Description>
These are standard generators of <M>3^{1+12}:6.Suz:2</M>, as matrices of size 38
over GF(3). They are built from the complex Leech lattice within a second. The first 24
coordinates are the Leech lattice modulo 3. Such matrices are the explicit
elements of the tables <C>cover</C> and <C>normalizer</C>; for <C>affine</C>,
leave out the last row and column.
<P/>
The relator uses the words <M>F, \ldots, K</M> of <Cite Key="LPWW98" Where="5.1"/>,
with one correction. The word <M>(\zeta (\zeta^2 \gamma)^3 \zeta)^{-1} (\zeta^2
\gamma)^2</M> for <M>J</M> has order 6: whatever the signs, it maps to the
involution <M>\zeta^4</M> of <M>M_{11}</M>. The package takes the commutator
<M>J = [\zeta, (\zeta^2 \gamma)^4]</M>.
It has order 3, <M>F</M> centralises it, and <M>G</M> and <M>\zeta</M> invert
it, as the paper defines <M>J</M>. The two words of section 5.2 then have the
stated orders 24 and 8.
<Example><![CDATA[
gap> r := ThreeBCoverGenerators();;
gap> List([r.C, r.D, r.E, r.C * r.D], Order);
[ 4, 3, 3, 56 ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="Tools for character tables">
<Heading>Tools</Heading>

<ManSection>
<Oper Name="InducedThroughAction" Arg="G, perms, point, funs[, elements]"/>
<Returns>a list of class functions of <A>G</A>, or of their values at the <A>elements</A>.</Returns>
<Description>
Induces class functions to <A>G</A> from the stabiliser of <A>point</A>, in the
action that takes the generators of <A>G</A> to <A>perms</A>. Each of
<A>funs</A> is a class function of the stabiliser, or a &GAP; function that is
constant on its classes, which is not tested. Each value costs a centraliser in
<A>G</A>. With <A>elements</A>, the classes of <A>G</A> are not computed. It is an error
if <A>perms</A> define no homomorphism.
<Example><![CDATA[
gap> G := SymmetricGroup(5);;
gap> InducedThroughAction(G, GeneratorsOfGroup(G), 5, [SignPerm],
>                         [(), (1, 2), (1, 2, 3)]);
[ [ 5, -3, 2 ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="LiftedEigenvalues" Arg="mat"/>
<Returns>the eigenvalues with their multiplicities, as complex roots of unity.</Returns>
<Description>
<A>mat</A> must be an invertible matrix over a finite field, and the cost is that
of factoring its characteristic polynomial. The root <C>Z(q)</C> of the
Conway polynomial lifts to <C>E(q - 1)</C>. Each eigenvalue must have order at
most <M>10^5</M>, in a field whose Conway polynomial &GAP; has.
<Example><![CDATA[
gap> LiftedEigenvalues([[0, 1, 0], [0, 0, 1], [1, 1, 0]] * Z(2));
[ E(7)^4, E(7)^2, E(7) ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="QuotientCharacterTable" Arg="tbl, normal"/>
<Returns>the table of the quotient; the fusion to it is stored in <A>tbl</A>.</Returns>
<Description>
<A>normal</A> lists the classes of the normal subgroup, or is that subgroup if
<A>tbl</A> has a group. Classes that form no normal subgroup are an error. The time goes
into checking the orthogonality relations and power maps of the result. For a table with
explicit elements, &GAP;'s <C>tbl / classes</C> calls this.
<Example><![CDATA[
gap> quotient := QuotientCharacterTable(CharacterTable("2.A5"), [1, 2]);;
gap> List(Irr(quotient), Degree);
[ 1, 3, 3, 4, 5 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="NarrowedClassFusion" Arg="subtbl, tbl, facts"/>
<Returns>a parametrized map, or <K>fail</K> if it finds a contradiction.</Returns>
<Description>
The map contains every class fusion consistent with the <A>facts</A> and the power
maps. It is found without a search, so it may contain other maps too, and
suits the option <C>fusionmap</C> of <C>PossibleClassFusions</C>. A fact is a
record. It names a class of <A>subtbl</A> by its position <C>class</C> or by an
<C>element</C>. It gives either the possible <C>images</C>, or a
<C>character</C> of <A>tbl</A> and its <C>value</C> there.
<Example><![CDATA[
gap> NarrowedClassFusion(CharacterTable("L2(11)"), CharacterTable("M11"),
>                        [rec(class := 7, images := [9])]);
[ 1, 2, 3, 5, 5, 6, 9, 10 ]
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
