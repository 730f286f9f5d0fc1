<Chapter Label="Sporadic groups">
<Heading>The sporadic groups</Heading>

Standard generators, tests for them and class representatives for the 26
sporadic simple groups and their 12 extensions by outer automorphisms. Nothing
is downloaded. The methods are those of <Cite Key="NW05"/> and <Cite Key="WilsonClasses"/>.
<P/>
An argument <A>gens</A> is a pair of permutations, ordinary or packed matrices
or Monster elements, or a group with such a pair as its generators.

<Section Label="Sporadic names">
<Heading>The groups</Heading>

<ManSection>
<Func Name="SporadicNames" Arg=""/>
<Func Name="SporadicName" Arg="name"/>
<Returns>a list of strings; a string</Returns>
<Description>
The 38 names, which are AtlasRep's, and the one that <A>name</A> spells. All
functions ignore case, blanks and subscript marks, read a colon as a dot, and
know names such as <C>"HJ"</C> and <C>"F3+"</C>. An unknown name gets an error
with the list.
<Example><![CDATA[
gap> List(["O'N", "m11", "HS:2", "F3+"], SporadicName);
[ "ON", "M11", "HS.2", "Fi24'" ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="SporadicGroup" Arg="name"/>
<Returns>a permutation group, a matrix group or the Monster</Returns>
<Description>
The group on its standard generators, with the size that the library's table
gives. Most groups are read from a file; Fi23, Fi24', Fi24, Th and B are
constructed at the first call, which takes seconds. The tests recompute the
size for the groups on at most 2300 points.
<Example><![CDATA[
gap> G := SporadicGroup("HS.2");;
gap> [Size(G), NrMovedPoints(G)];
[ 88704000, 100 ]
]]></Example>
<Table Align="l|l|l">
<Row><Item>Groups</Item><Item>Representation</Item><Item>Origin</Item></Row>
<HorLine/>
<Row><Item>Fi23; Fi24', Fi24</Item><Item>31671 points; 306936 points</Item><Item>a coset enumeration at the first call</Item></Row>
<Row><Item>Co1</Item><Item>dimension 24 over GF(2)</Item><Item>stored, from the Leech lattice</Item></Row>
<Row><Item>HN, HN.2</Item><Item>dimension 133 over GF(5)</Item><Item>stored, from 1539000 cosets</Item></Row>
<Row><Item>J4, Ly, ON, ON.2</Item><Item>dimensions 111 to 154</Item><Item>Chapter <Ref Chap="Pariahs"/></Item></Row>
<Row><Item>Th; B</Item><Item>dimension 248; 4371 over GF(3)</Item><Item>Chapter <Ref Chap="Baby Monster"/></Item></Row>
<Row><Item>M</Item><Item><C>MonsterGroup()</C></Item><Item></Item></Row>
</Table>
All others are stored as permutations of least degree, from coset enumerations.
The file <F>gap/sporadic/presentations.gi</F> cites the presentations, and each
file in <F>data/sporadic</F> names the job of <C>etc/remake</C> that makes it.
</Description>
</ManSection>

<Ref Func="SporadicRepresentation"/> has the following further entries. Those
for covers are preimages of standard generators.
<Table Align="l|l">
<Row><Item>Name</Item><Item>Dimension (<A>q</A>)</Item></Row>
<HorLine/>
<Row><Item>M22</Item><Item>77 (prime)</Item></Row>
<Row><Item>J2</Item><Item>6, 14 (4); 100, 280 (prime)</Item></Row>
<Row><Item>HS</Item><Item>133 (5)</Item></Row>
<Row><Item>Co3</Item><Item>22 (2); 276 (prime)</Item></Row>
<Row><Item>Co1; 2.Co1</Item><Item>24 (2), 276 (prime); 24 (odd prime)</Item></Row>
<Row><Item>Fi22; Fi22.2; 2.Fi22</Item><Item>77 (3), 78 (5), 3510 (prime); 77 (3); 176 (3)</Item></Row>
<Row><Item>Fi23</Item><Item>253 (3)</Item></Row>
<Row><Item>HN; HN.2</Item><Item>132 (4), 133 (5); 133 (5)</Item></Row>
<Row><Item>Th</Item><Item>248 (2)</Item></Row>
<Row><Item>2.Suz; 3.Suz; 6.Suz</Item><Item>12 (3); 12 (4); 12 (7, 13, 25)</Item></Row>
<Row><Item>2.Suz.2; 3.Suz.2; 6.Suz.2</Item><Item>12 (3); 24 (2); 24 (5, 7, 11, 13)</Item></Row>
</Table>
For Ly, Wilson names dimension 651 over GF(3) as an alternative to 111 over GF(5).
Only the latter is on offer.
</Section>

<Section Label="Semi-presentations">
<Heading>Semi-presentations</Heading>

A semi-presentation lists orders of words in <M>x</M> and <M>y</M> which, among
the pairs of elements of the group, only the standard generators have. It
presumes the group: a pair from another group may satisfy it too.

<ManSection>
<Func Name="SemiPresentation" Arg="name" Label="of a sporadic group"/>
<Func Name="SemiPresentation" Arg="relations" Label="from relations"/>
<Func Name="SemiPresentationRelations" Arg="semi"/>
<Filt Name="IsSemiPresentation" Arg="obj" Type="Category"/>
<Returns>a semi-presentation; its list of relations; <K>true</K> or
<K>false</K></Returns>
<Description>
The semi-presentation of <Cite Key="NW05"/>, or the one with the given
<A>relations</A>, each a pair of a word and its order. A word is a string of at
most 500 characters in <C>x</C>, <C>y</C>, brackets, powers, conjugates
<C>x^(yx)</C> and commutators <C>[x, y]</C>; an order is at most <M>10^5</M>.
Anything else is an error. Nothing is computed or proved here; for that see <Ref
Oper="IsSemiPresentationOf"/>.
<P/>
The object prints as in the paper, <C>Display</C> spells out <C>std</C>, and
<C>AsStraightLineDecision</C> converts it for AtlasRep. A name may stand for
<A>semi</A> in all functions.
<Example><![CDATA[
gap> semi := SemiPresentation("Fi22");
<<x, y, (z) | std, o(z) = 30, o(xz^15) = 3; z := xyxy^2xy^2>>
gap> Display(SemiPresentation("M12"));
<<x, y | o(x) = 2, o(y) = 3, o(xy) = 11, o(xyxyxy^2) = 6>>
gap> ResultOfStraightLineDecision(AsStraightLineDecision(semi),
>                                 GeneratorsOfGroup(SporadicGroup("Fi22")));
true
]]></Example>
The paper has these misprints.
<List>
<Item>Th: <M>z = (xy)^3y</M> has order 18. With <M>z = (xy)^4y</M> both
relations hold.</Item>
<Item>He.2: the word <M>t</M> has one opening bracket too many.</Item>
<Item>Example 2.4 gives <M>o_2 = 3</M> for Fi22, where it is 13.</Item>
</List>
</Description>
</ManSection>

<ManSection>
<Func Name="IsSporadicStandardGenerators" Arg="name, gens"/>
<Func Name="FailedRelation" Arg="semi, gens"/>
<Returns><K>true</K> or <K>false</K>; a record or <K>fail</K></Returns>
<Description>
Whether <A>gens</A> satisfy the semi-presentation; and the first relation that
they break, or <K>fail</K>. The order of a matrix is followed only up to 120, or
to the expected order if that is larger, so a wrong matrix costs no more than a
right one. Beyond that, <C>order</C> is <K>fail</K>. The cost is that of the
words and their orders. <K>true</K> proves the pair standard if it lies in the
named group. It is an error if <A>gens</A> are not two elements of one kind.
<Example><![CDATA[
gap> IsSporadicStandardGenerators("HS.2", G);
true
gap> FailedRelation("HS.2", [G.1, G.1 * G.2]);
rec( expected := 5, order := 30, word := "y" )
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="Finding standard generators">
<Heading>Finding standard generators</Heading>

<ManSection>
<Func Name="SporadicStandardGenerators" Arg="name, G[, limit]"/>
<Returns>a record</Returns>
<Description>
A record with standard <C>generators</C> of <A>G</A>, a group or a list of
generators, and the straight line <C>program</C> that makes them from the
generators of <A>G</A>. The search is random, with an element order for each
trial, and the result is right if
<A>G</A> is the named group.
<P/>
An error ends the search if an element has an order that the named group lacks,
if <A>G</A> is known to have another size, or after as many trials as the option
<C>limit</C> says, by
default 50 times the expected number. The size is computed for permutation groups
on at most 1000 points. For others, these tests are evidence and no proof that
<A>G</A> is the named group.
<Example><![CDATA[
gap> H := MathieuGroup(24);;
gap> found := SporadicStandardGenerators("M24", H);;
gap> ResultOfStraightLineProgram(found.program, GeneratorsOfGroup(H))
>    = found.generators;
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="SporadicIsomorphism" Arg="name, G, H"/>
<Returns>a group homomorphism</Returns>
<Description>
The isomorphism that takes standard generators of <A>G</A> to those of <A>H</A>.
An image needs GAP to factorise in <A>G</A>, so <A>G</A> should be a permutation
group of moderate degree; <A>H</A> may be any copy. It takes two searches by
<Ref Func="SporadicStandardGenerators"/>, fails as they do, and is right if both
groups are the named one.
<Example><![CDATA[
gap> iso := SporadicIsomorphism("M24", H, SporadicGroup("M24"));;
gap> Order(H.1 ^ iso);
23
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="Sporadic classes">
<Heading>Conjugacy classes</Heading>

A column is a position in <C>CharacterTable(<A>name</A>)</C> of CTblLib. The
functions that take <A>gens</A> refuse a pair that is not standard.

<ManSection>
<Func Name="SporadicClassLabels" Arg="name"/>
<Returns>a list of strings</Returns>
<Description>
The ATLAS label of each column. In an extension these differ from GAP's letters.
They are read off the table, with no computation in the group.
<Example><![CDATA[
gap> SporadicClassLabels("HS.2"){[14, 15, 30, 31]};
[ "8A", "8BC", "8D", "8E" ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="SporadicClassRepresentatives" Arg="name, gens"/>
<Returns>a list of group elements</Returns>
<Description>
One element for each column, in the order of the table, at the cost of <Ref
Func="SporadicClassProgram"/> and one power for each. The elements fit the
ordinary table and all Brauer tables of the library at once, except as Section
<Ref Sect="Sporadic labels"/> says. <C>InfoWarning</C> names the labels that are
open for the ordinary table, and those that are open for a Brauer table if
<A>gens</A> have a degree or dimension that could show it.
<Example><![CDATA[
gap> elements := SporadicClassRepresentatives("HS.2", G);;
gap> List(elements, Order) = OrdersClassRepresentatives(CharacterTable("HS.2"));
true
gap> t := CharacterTable("Fi23");; b := t mod 3;;
gap> reps := SporadicClassRepresentatives("Fi23",
>                                         SporadicRepresentation("Fi23", 253, 3));;
gap> Position(Irr(b), List(reps{GetFusionMap(b, t)}, BrauerCharacterValue));
2
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="SporadicClassProgram" Arg="name"/>
<Returns>a record</Returns>
<Description>
Its stored <C>program</C> makes, from standard generators, a generator of one
maximal cyclic subgroup in each class; <C>outputs</C> and <C>columns</C> hold
their ATLAS labels and columns. It takes <C>multiplications</C> products, never
more than a table in <Cite Key="WilsonClasses"/>. For Fi24', Fi24, B and M it also inverts
some elements.
<P/>
<C>open</C> lists the columns whose labels need not fit the ordinary table.
<C>openModulo</C> has a record for each Brauer table of the library that the
labels need not fit: its <C>prime</C>, the <C>columns</C> outside which they do
fit, and a <C>degree</C> below which every irreducible Brauer character fits in
all columns. See Section <Ref Sect="Sporadic labels"/>.
<Example><![CDATA[
gap> found := SporadicClassProgram("J2");;
gap> [found.multiplications, found.outputs];
[ 10, [ "6B", "7A", "8A", "10A", "10C", "12A", "15B" ] ]
gap> open := SporadicClassProgram("Ru").openModulo[1];;
gap> [open.prime, open.degree, SporadicClassLabels("Ru"){open.columns}];
[ 13, 7001, [ "14A", "14B", "14C" ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="SporadicClassPositions" Arg="name, gens, g"/>
<Func Name="SporadicClassNames" Arg="name, gens, g"/>
<Returns>a list of columns; a record</Returns>
<Description>
The columns in which the element <A>g</A> of the group can lie; and a record
with these <C>columns</C> and their ATLAS <C>labels</C>. The functions compare
<A>g</A> with the representatives: by cycle type for permutations, and for
matrices by trace, characteristic polynomial and the ranks of the powers of
<M>g^d - 1</M>. Membership is not tested, but an element that fits no class is
an error. The true column is always in the list. The representatives and their
invariants are kept for the next call with the same <A>gens</A>.
<Example><![CDATA[
gap> SporadicClassNames("HS.2", G, elements[15] ^ G.2);
rec( columns := [ 15 ], labels := [ "8BC" ] )
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="SporadicClassFusion" Arg="name, gens, H"/>
<Returns>a list of columns and lists of columns</Returns>
<Description>
For a subgroup <A>H</A>, or a list of elements that generate it, one entry for
each of its <C>ConjugacyClasses</C>: the column, or the list of those that the
invariants and the centraliser orders allow. GAP must be able to compute these
classes, and each costs a call of <Ref Func="SporadicClassPositions"/>. It is an
error if no column is left.
<Example><![CDATA[
gap> fusion := SporadicClassFusion("HS.2", G, [G.1]);
[ 1, 22 ]
gap> SporadicClassLabels("HS.2"){fusion};
[ "1A", "2C" ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="Sporadic labels">
<Heading>What is proved about the labels</Heading>

<C>etc/remake classes</C> searches for the programs and proves their
labels, given the tables and fusions of CTblLib.
<List>
<Mark>Cyclic subgroups</Mark>
<Item>The class of each cyclic subgroup is proved. Most follow
from orders, fixed points, traces, ranks and centraliser orders. For pairs such
as 12A and 12B of J4, or 18D and 18G of Fi23, a power has an invariant that
differs from that of an element whose class is known, or is conjugated to such an
element. Th has 36A and 36BC told apart by whether the element is conjugate to
its inverse. Wilson's criterion for 18D of Fi23, that it lies in the normal subgroup
<M>(2^2 \times 2^{1+8}).U_4(2)</M> of the centraliser of its ninth power, holds for
18C in CTblLib's labels, and for neither 18D nor 18G.</Item>
<Mark>Choices</Mark>
<Item>An automorphism of the ordinary table turns a labelling that fits it into
another, but need not preserve a Brauer table. Each choice that a Brauer table
makes in this way is read from a module: a factor of a small permutation,
induced or tensor module, or for the dimensions 4823 of Fi22 and 13122 of Fi23
modulo 3 and 1869 of ON modulo 31, a factor of a condensed permutation module.
This proves that the labels fit all Brauer tables in CTblLib 1.3.4, apart from those below.
Choices that no such table makes are the package's own, and need not be those of
AtlasRep's programs or of Brauer tables from elsewhere.</Item>
<Mark>Open columns</Mark>
<Item>Some classes have the same irrationality but no power in common, so that
only character values relate them. Where no module at hand shows these values, the
columns are listed in <C>SporadicClassProgram(name).open</C>: the representatives
agree with the power maps, but may be exchanged with their algebraic conjugates.
They are 36BC of Th and 10GH of HN. In Fi24' the rational classes
36A and 36B are open too: the outer automorphism exchanges them, and only
characters of degree above <M>10^{10}</M> relate them to 12I and 12J. <Ref
Func="SporadicClassPositions"/> reports open classes together.</Item>
<Mark>Open Brauer tables</Mark>
<Item>For the following groups and primes, the modules that would decide were
not made. The labels fit all irreducible Brauer characters of smaller degree
than the one given, which covers the factors of every module of <Ref
Func="SporadicRepresentation"/>. The columns are in
<C>SporadicClassProgram(name).openModulo</C>.
<Table Align="l|l">
<Row><Item>Group</Item><Item>Least degree (prime)</Item></Row>
<HorLine/>
<Row><Item>HN</Item><Item>133 (3, 7, 11, 19)</Item></Row>
<Row><Item>Ru</Item><Item>7001 (13), 7099 (29)</Item></Row>
<Row><Item>Th</Item><Item>27000 (13, 19, 31)</Item></Row>
<Row><Item>Fi22.2</Item><Item>138600 (13), 582400 (11)</Item></Row>
<Row><Item>Ly</Item><Item>444410 (37), 973710 (7), 2285029 (67)</Item></Row>
<Row><Item>HN.2</Item><Item>628426 (11), 656250 (19)</Item></Row>
<Row><Item>J4</Item><Item>34522034 (37)</Item></Row>
<Row><Item>Fi24'; Fi24</Item><Item>above <M>8 \cdot 10^9</M> (11, 17, 23, 29; 17, 23, 29)</Item></Row>
<Row><Item>B</Item><Item>above <M>10^{14}</M> (13, 17, 23, 31)</Item></Row>
</Table>
</Item>
<Mark>M</Mark>
<Item>Traces decide most classes. The classes 27B and 39B are made in
<M>S_3 \times Th</M>, and the classes with powers of order 23 or 31 from a single
such power, so no pair stays open. For a given Monster element, <Ref
Func="SporadicClassPositions"/> returns <Ref Oper="MonsterClassPositions"/>.</Item>
<Mark>B</Mark>
<Item>The search ran in the subgroup 2.B of the Monster. Orders, traces in
dimensions 196883 and 4371, and structure constants that vanish prove all labels
but 16F, which they do not tell from 16D. That output lies in a subgroup
<M>2^{1+22}.Co_2</M> and maps to 8F in Co2, which by CTblLib's fusions no element of
16D does. No pair stays open. For the class of a word, see <Ref
Func="BabyMonsterClasses"/>.</Item>
</List>
</Section>

<Section Label="Generating pairs">
<Heading>The same methods for any finite group</Heading>

GAP must be able to compute the character table and centralisers of <A>G</A>. A
group from <Ref Func="SporadicGroup"/> uses the library's table.

<ManSection>
<Oper Name="SymmetrisedStructureConstant" Arg="table, i, j, k"/>
<Returns>a rational number</Returns>
<Description>
The number of triples with product 1 from three classes, divided by the group
order. A list of columns stands for their union. It is an exact sum over the
irreducible characters of <A>table</A>, which must be an ordinary table.
<Example><![CDATA[
gap> SymmetrisedStructureConstant(CharacterTable("M22"), 2, 4, [11, 12]);
4
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="PairFingerprints" Arg="G, orders[, words]"/>
<Returns>a list of records</Returns>
<Description>
The conjugacy classes of pairs <M>(x, y)</M> with the given <A>orders</A> of
<M>x</M>, <M>y</M> and <M>xy</M>. Each record has the <C>columns</C> of <M>x</M>
and <M>y</M>, a <C>fingerprint</C>, which lists the orders of the <A>words</A>
(by default 60 short ones), one of the <C>pairs</C> from each class with these
values, and their <C>weight</C> in the structure constant. The search ends when
the weights add up to that constant, which proves the list complete. A constant
above 10000 is refused.
<Example><![CDATA[
gap> found := PairFingerprints(SporadicGroup("M22"), [2, 4, 11],
>                              ["xy^2", "xyxy^2", "[x, y]"]);;
gap> List(found, entry -> entry.fingerprint);
[ [ 5, 11, 6 ], [ 6, 8, 5 ], [ 4, 8, 6 ], [ 5, 11, 5 ], [ 6, 7, 4 ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="FindSemiPresentation" Arg="G[, gens]"/>
<Oper Name="IsSemiPresentationOf" Arg="semi, G"/>
<Returns>a semi-presentation; <K>true</K> or <K>false</K></Returns>
<Description>
A semi-presentation of <A>G</A> on the pair <A>gens</A>, by default its
generators; and whether the pairs that satisfy <A>semi</A> generate <A>G</A> and
form one orbit under automorphisms. Both go through all classes of pairs, with
the cost and limit of <Ref Oper="PairFingerprints"/>, so the answers are proved.
It is an error if <A>gens</A> do not generate <A>G</A>, if the 3000 shortest
words do not suffice, or if <A>semi</A> lacks the order of <M>x</M>, <M>y</M> or
<M>xy</M>.
<Example><![CDATA[
gap> A5 := Group((1,2)(3,4), (1,3,5));;
gap> semi := FindSemiPresentation(A5);
<<x, y | o(x) = 2, o(y) = 3, o(xy) = 5>>
gap> IsSemiPresentationOf(semi, A5);
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="ShortClassProgram" Arg="G[, runs]"/>
<Returns>a record</Returns>
<Description>
A program like <Ref Func="SporadicClassProgram"/> on the generators of <A>G</A>,
with the columns of <C>CharacterTable(<A>G</A>)</C>. It is the best of
as many greedy searches as the option <C>runs</C> says, by default 50, and need not be the shortest. The
columns are proved by GAP's conjugacy tests. <A>G</A> must be finite and have a
generator.
<Example><![CDATA[
gap> ShortClassProgram(A5).multiplications;
1
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
