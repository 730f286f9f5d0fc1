<Chapter Label="Conjugacy in the Monster">
<Heading>Conjugacy in the Monster</Heading>

In this chapter <C>M</C> is <C>MonsterGroup()</C>, or any group that is known to
equal it.

<Section Label="Conjugacy of elements">
<Heading>Elements</Heading>

&GAP;'s operations work for elements of all 194 classes.
<Table Align="ll">
<Row><Item>call</Item><Item>returns</Item></Row>
<HorLine/>
<Row><Item><C>RepresentativeAction(M, x, y)</C></Item><Item>an element that conjugates <C>x</C> to <C>y</C>, or <K>fail</K></Item></Row>
<Row><Item><C>IsConjugate(M, x, y)</C></Item><Item><K>true</K> or <K>false</K></Item></Row>
<Row><Item><C>Centralizer(M, x)</C></Item><Item>a group with generators, its size and a quick test of membership</Item></Row>
<Row><Item><C>Normalizer(M, Group(x))</C></Item><Item>likewise</Item></Row>
</Table>
<Example><![CDATA[
gap> M := MonsterGroup();;  x := MonsterRandomElement("12J");;
gap> y := MonsterRandomElement("12J");;
gap> x ^ RepresentativeAction(M, x, y) = y;
true
gap> C := Centralizer(M, x);;  [Size(C), x in C, y in C];
[ 23040, true, false ]
gap> N := Normalizer(M, Group(MonsterClassRepresentative("59A")));;
gap> StructureDescription(N);
"C59 : C29"
]]></Example>

Every result is proved. A conjugating element is checked. Two elements are not
conjugate if their classes are proved to differ, or if a complete search in
<M>2^{1+24}.Co_1</M> finds nothing. The order of a centraliser is that in the character
table, and its generators are proved to reach it.
<P/>
An involution costs some tens of products, and an element with a power in 2B a
fraction of a second. Other elements need a search of seconds to minutes, which
Section <Ref Sect="Conjugating an element"/> describes. It uses all cores, reports to <Ref
InfoClass="InfoMonster"/>, and is an error after 100 climbs, or as many as the option
<C>climbs</C> says. A power of a class representative needs no search. Nor does a
generator of a cyclic group that has just had one, so that a normaliser is
free after the centraliser. <C>IsConjugate</C> searches only if <Ref
Attr="MonsterClassName"/> does not decide.

<ManSection>
<Attr Name="MonsterExactClassName" Arg="g"/>
<Returns>the ATLAS name of the class of <A>g</A>, one of 194.</Returns>
<Description>
This is the name of the <Ref Func="MonsterClassRepresentative"/> that <A>g</A> is
conjugate to. The names of its powers follow the power maps of
<C>CharacterTable("M")</C>. The result is proved. It costs <Ref
Attr="MonsterClassName"/>, and where that gives a name for two classes, the search for a
conjugating element, with its limit.
<Example><![CDATA[
gap> g := MonsterRandomElement("88A");;
gap> List([g, g ^ -1, g ^ 2], MonsterExactClassName);
[ "88A", "88B", "44B" ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="MonsterInvertingElements" Arg="g"/>
<Returns>the elements of the Monster that conjugate <A>g</A> to its inverse.</Returns>
<Description>
They are a right coset of the centraliser, with <C>Size</C>, <K>in</K>,
<C>Representative</C> and <C>Random</C>. For the 44 classes that are not real, the
result is the empty list. Cost, proof and limit are those of <C>Centralizer</C>.
<Example><![CDATA[
gap> inverting := MonsterInvertingElements(x);;  Size(inverting);
23040
gap> x ^ Random(inverting) = x ^ -1;
true
gap> MonsterInvertingElements(g);
[  ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="The Monster with its table">
<Heading>The Monster as a group with a table</Heading>

<C>ConjugacyClasses(M)</C> lists the 194 classes in the order of the library's table.
Like any <C>ConjugacyClass(M, g)</C>, they have <C>Size</C>, <K>in</K>, <C>=</C>,
<C>Random</C> and <C>Centralizer</C>. Listing the elements of one is an error.
<P/>
<C>CharacterTable(M)</C> is a copy of the library's table with those classes attached.
For a class function <C>chi</C> of either table, <C>g ^ chi</C> is its value at
<C>g</C>. It is proved, and narrows the class of <C>g</C> only until the value is known.
Restriction to a subgroup and induction from it use <Ref Attr="MonsterClassFusion"/>.
<Example><![CDATA[
gap> class := ConjugacyClasses(M)[9];;  Size(M) / Size(class);
48704929136640
gap> MonsterClassName(Random(class));
"4C"
gap> chi := Irr(M)[2];;  x ^ chi;
-1
gap> H := Group(MonsterElement("t_1"), MonsterElement("d_800h"));;
gap> SortedList(RestrictedClassFunction(chi, H));
[ 782, 4371, 196883 ]
]]></Example>
</Section>

<Section Label="Conjugating an element">
<Heading>How an element is conjugated</Heading>

<E>A power in 2B.</E> That involution is conjugated to the centre of
<M>G_{x0} = 2^{1+24}.Co_1</M>, and a backtrack search there finds conjugating elements
and centralisers.
<P/>
Each other class of cyclic groups has a stored <E>standard element</E>, with generators
of its centraliser and normaliser. It is enough to conjugate <M>x</M> into the group of
a standard element, which also proves its class.
<P/>
<E>Odd prime order.</E> Climbs in the fixed space of <M>x</M> (Section <Ref
Sect="The climb"/>) end at summits, which fall into few orbits under the centraliser.
<List>
<Item>For 3A, 5A, 5B, 7A, 11A and 23AB the summits give involutions that commute with
<M>x</M>. Two or three of them generate a group with an involution in 2B, which takes
<M>x</M> into <M>G_{x0}</M>.</Item>
<Item>For 7B, 13B, 29A, 31AB, 41A, 47AB, 59AB and 71AB, a step off a summit leads to one
of few axes, with the involution <M>t</M>. The orders of three words compare each pair
<M>(x^k, t)</M> with stored pairs. A pair that fits generates the Monster or nearly, and is
quickly conjugated. For 3B and 3C a random <M>t</M> serves.</Item>
<Item>For 13A, 17A and 19A the summits are fixed axes, but no 2B involution commutes with
<M>x</M>. The involutions of the axes give a root of <M>x</M> in 39B, 119AB or 95AB, and
that has stored pairs.</Item>
</List>
<E>Composite order.</E> First a power <M>y = x^q</M> is made standard, mostly for the
least prime <M>q</M>. In the centraliser of <M>y</M>, conjugates of <M>x</M> and of the
standard element are listed until they meet, after about the square root of the length
of their class. For <M>q = 2</M>, two of them whose quotient has odd order are conjugate
as in a dihedral group. Where the class is too long, <M>x</M> is first made to commute
with a standard involution in that centraliser, or with one in 2B.
<P/>
<E>The data.</E> <C>etc/remake pairs</C> samples pairs until conjugate samples have given
the whole normaliser. <C>etc/remake standards</C> adds random elements of each centraliser
until <C>Size</C> proves that they generate it; for 4B the orders of elements prove that. <C>etc/remake normaliser</C> writes the
generators of the maximal subgroup 59:29.
</Section>
</Chapter>
