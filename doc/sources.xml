<Chapter Label="Sources and limits">
<Heading>Sources and limits</Heading>

<Section Label="Mathematics">
<Heading>Sources</Heading>

The package builds the Monster twice, and each construction checks the other.
<List>
<Mark>Conway's construction (Chapter <Ref Chap="How it works"/>)</Mark>
<Item><Cite Key="Conway85"/>, with the generators of <Cite Key="Seysen20"/>, the
reduction of <Cite Key="Seysen22"/>, the orbits on axes of <Cite Key="HS25"/> and the
notation of <Cite Key="mmgroup"/>.</Item>
<Mark>The 3-local construction (Chapter <Ref Chap="The 3-local construction"/>)</Mark>
<Item><Cite Key="LPWW98"/>.</Item>
<Mark>Subgroups of the Monster</Mark>
<Item>The maximal subgroups are those of <Cite Key="DLP23"/>, with the generators of <Cite
Key="DLPP24"/>. Section <Ref Sect="How orders are proved"/> cites the methods.</Item>
<Mark>The Griess algebra</Mark>
<Item>The product is that of <Cite Key="Conway85"/>, and the climb uses <Cite
Key="Nocedal80"/>.</Item>
<Mark>Matrices and modules</Mark>
<Item>Orders follow <Cite Key="CLG97"/>, the MeatAxe <Cite Key="HR94"/> and <Cite
Key="IL00"/>, and isomorphisms <Cite Key="BL08"/>. Submodule lattices follow <Cite
Key="LMR94"/>, and condensation <Cite Key="LW98"/> and <Cite Key="Noeske07"/>.</Item>
<Mark>Sporadic groups</Mark>
<Item>Names and subgroups are those of <Cite Key="Atlas85"/>, and standard generators
those of <Cite Key="Wilson96"/> and <Cite Key="WebAtlas"/>. Their tests are from <Cite
Key="NW05"/>, and the search for class representatives from <Cite
Key="WilsonClasses"/>. The Baby Monster follows <Cite Key="ParkerWilson"/>, with the
Leech lattice of <Cite Key="Conway71"/>. Cosets are enumerated as in <Cite Key="HEO05"
Where="chapter 5"/>, in published presentations that the source code cites.</Item>
<Mark>Character tables</Mark>
<Item>Ours are computed as in <Cite Key="Unger06"/> and <Cite Key="BW07"/>. All names of classes rest on the tables
and stored fusions of <Cite Key="CTblLib"/>.</Item>
</List>
</Section>

<Section Label="Unproved">
<Heading>What is not proved</Heading>

Given those sources, every result is proved except the following.
<List>
<Mark>Evidence only</Mark>
<Item>That the matrices for 3.O'N generate that group (Chapter <Ref
Chap="Pariahs"/>).
<P/>
That condensed elements generate the condensed algebra, unless the result says so
(Section <Ref Sect="Generation"/>).
<P/>
That <C>Random</C> is close to uniform in the Monster, in 2.B and in its conjugates, in
the centralisers and normalisers for 4B,
and so <Ref Func="MonsterRandomElement"/> in its class.
<P/>
That a factor above 400 bits is prime, in the order of a matrix (<Ref Sect="Packed
groups"/>).</Item>
<Mark>Floating point</Mark>
<Item>All results that are real Monster vectors or floats, such as the summits of <Ref
Oper="MonsterSummit"/>. That there is no involution when <Ref
Oper="MonsterCentralizingInvolution"/> returns <K>fail</K>.</Item>
<Mark>Perhaps not the whole, or not the best</Mark>
<Item><Ref Oper="BrayCentralizer"/> may return a proper subgroup of the centraliser.
<Ref Oper="ShortClassProgram"/> and <Ref Func="SporadicClassProgram"/> need not be
shortest, nor <Ref Func="ThinSpanningTree"/> thinnest.</Item>
<Mark>A choice</Mark>
<Item>Where several fusions agree with all that is known, <Ref
Func="ThreeBNormalizerTables"/> chooses one among those that table automorphisms exchange. <Ref
Oper="ExtraspecialCharacterTable"/> chooses a form if several are invariant.
<P/>
<Ref Func="MonsterClassRepresentative"/> labels the algebraically conjugate pairs in one
of the ways that the power maps allow. In the other sporadic groups, a few labels stay open in Th, HN and Fi24', and
others are not proved to fit the Brauer tables for some primes
(<Ref Sect="Sporadic labels"/>).</Item>
<Mark>Taken on trust from the caller</Mark>
<Item>That a group is the named sporadic group, in <Ref
Func="IsSporadicStandardGenerators"/>, <Ref Func="SporadicStandardGenerators"/>, <Ref
Oper="SporadicIsomorphism"/> and all functions that take standard generators.
<P/>
That elements lie in the group, in <Ref Func="SporadicClassPositions"/>, <Ref
Func="SporadicClassFusion"/> and <Ref Oper="BrayCentralizer"/>, and for matrices and
monomial elements in <Ref Func="AdjoinAutomorphism"/>.
<P/>
That a &GAP; function is what it should be: a homomorphism in <Ref
Func="InducedActionOnOrbit"/>, a class function in <Ref Oper="InducedThroughAction"/>,
the same action in <Ref Func="RunCosetProgram"/>.
<P/>
That &GAP;'s conjugacy classes of a group of the caller's are right, where a function
uses them. &GAP; 4.12 can miss classes of an insoluble permutation group.
<P/>
That the file and the servers of a <Ref Func="SeededSearch"/> belong to the same
trial.</Item>
</List>
The matrix kernels for GFNI, VNNI and IFMA have been tested only on a software model of
these instructions. Each checks itself on a sample product before its first use.
</Section>

<Section Label="Limits">
<Heading>What the package cannot do</Heading>

<List>
<Item><Ref Func="BabyMonsterClasses"/> leaves eleven pairs of classes open, and
<Ref Func="SporadicClassPositions"/> those that its invariants do not separate. Both
return every class that is possible.</Item>
<Item>It refuses a subgroup of the Monster that is no giant and for which it finds no short
orbit. It has no presentation of a giant, and its random elements there are not proved
uniform (Section <Ref Sect="Subgroup operations"/>).</Item>
<Item>The normaliser of a subgroup of odd order may take very long. It has not been seen to
finish for the normal <M>3^2</M> of class 3A, <M>3^3</M> and <M>11^2</M> of the maximal subgroups.
Conjugating an element without a power in 2B has been tested only in some classes. A
conjugating element is always checked before it is returned.</Item>
<Item>The order of a matrix may need a factorisation that takes minutes or is refused.
The size of a matrix group needs short orbits of vectors.</Item>
<Item>Elements of the 3-local construction are not reduced, so they grow.</Item>
<Item>Memory limits are checked for matrices and by <Ref Func="MonsterOrbit"/>. &GAP; itself exits if its own objects
fill the limit.</Item>
</List>
</Section>
</Chapter>
