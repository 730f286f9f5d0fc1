<Chapter Label="Classes of the Monster">
<Heading>Classes of the Monster</Heading>

Section <Ref Sect="Tutorial generators"/> goes from published generators to a
character table that is fused into the Monster.

<Section Label="Monster classes">
<Heading>Classes</Heading>

<ManSection>
<Attr Name="MonsterClassName" Arg="g"/>
<Returns>the ATLAS name of the class of <A>g</A>.</Returns>
<Oper Name="MonsterClassPositions" Arg="g"/>
<Returns>the list of its columns in <C>CharacterTable("M")</C>.</Returns>
<Attr Name="MonsterCharacterValue" Arg="g"/>
<Returns>the value at <A>g</A> of the character of degree 196883.</Returns>
<Description>
The 22 algebraically conjugate pairs of classes, and 27A with 27B, share a name
such as <C>"39CD"</C> and give two columns.
<P/>
The answer is proved, given the table of M in <Cite Key="CTblLib"/>; Section
<Ref Sect="Traces"/> says how. Most elements cost as much as a few orders. The orders 5, 7,
9, 13 and 35, and a few other classes such as 3A, 10C and 21B, need the trace of an element
outside <M>G_{x0}</M>, which takes under a second.
<P/>
<Ref Attr="MonsterExactClassName"/> tells apart the classes that share a name.
<Example><![CDATA[
gap> g := MonsterElement("M<p_1*l_1*y_5h>");;
gap> [MonsterClassName(g), MonsterClassPositions(g), MonsterCharacterValue(g)];
[ "12E", [ 39 ], -2 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="MonsterClassRepresentative" Arg="name"/>
<Returns>an element of the class with this ATLAS name.</Returns>
<Description>
The words are stored, so this costs a few products. An unknown <A>name</A> is an
error. In a conjugate pair the second is a
power of the first. Which is the first is a choice, made so that the powers of all
representatives lie where the table's power maps say. Any two such choices differ by an
automorphism of the table.
<P/>
The representative of 27A is the square of an element of order 54, while 27B has
a centraliser of odd order. That of 27B is <M>y c</M>, where <M>c</M> is in 3C and
<M>y</M> is a commutator of order 27 in its centraliser <M>3 \times Th</M>; the
library's fusion of <M>S_3 \times Th</M> puts all such products into 27B.
<Example><![CDATA[
gap> MonsterClassName(MonsterClassRepresentative("119B"));
"119AB"
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="Monster involutions">
<Heading>Involutions</Heading>

For involutions <C>s</C> and <C>t</C>, <C>RepresentativeAction(M, s, t)</C>
conjugates one to the other or is <K>fail</K>. <C>Centralizer(M, t)</C> is a
conjugate of 2.B or <M>2^{1+24}.Co_1</M>, with generators, size, membership test
and <C>Random</C>. Both are proved, and cost some tens of products (Section <Ref
Sect="Conjugating involutions"/>). For other orders see Chapter <Ref
Chap="Conjugacy in the Monster"/>.
<Example><![CDATA[
gap> M := MonsterGroup();;  t := M.1 ^ Random(M);;
gap> M.1 ^ RepresentativeAction(M, M.1, t) = t;
true
gap> StructureDescription(Centralizer(M, t));
"2.B"
]]></Example>

<ManSection>
<Oper Name="MonsterAxis" Arg="t[, m]"/>
<Returns>the axis of <A>t</A>, as a Monster vector modulo <A>m</A>, by default 15, or
rational for 0.</Returns>
<Attr Name="MonsterAxisInvolution" Arg="v"/>
<Returns>the involution with the axis <A>v</A>, or <K>fail</K> if there is none.</Returns>
<Description>
The axis has norm 8, as in mmgroup; see Section <Ref Sect="Axes"/>. It is an error if
<A>t</A> is not in 2A, or if 15 does not divide the modulus of <A>v</A>. Each function
conjugates one involution, and the second proves its result by computing its axis.
<Example><![CDATA[
gap> MonsterAxisInvolution(MonsterAxis(t) * g) = t ^ g;
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="BrayCentralizer" Arg="G, t[, count]"/>
<Returns>a subgroup of <A>G</A> that centralises <A>t</A>.</Returns>
<Description>
<A>G</A> may be any finite group, and <A>t</A> must be an involution in it. The method
of <Cite Key="Bray00"/> takes <A>count</A> random elements, by default 20, at the cost
of an order and a few powers each. The result is not proved to be the whole
centraliser.
<Example><![CDATA[
gap> Size(BrayCentralizer(SymmetricGroup(6), (1,2), 50));
48
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="Monster fusions">
<Heading>Class fusions</Heading>

<ManSection>
<Attr Name="MonsterClassFusion" Arg="H"/>
<Returns>a list with one entry for each of <C>ConjugacyClasses(<A>H</A>)</C>.</Returns>
<Description>
An entry is the column of the class in <C>CharacterTable("M")</C>. It is proved like <Ref
Attr="MonsterExactClassName"/>, and
<A>H</A> must be within reach of <C>IsomorphismPermGroup</C>. The cheap proofs and the power maps go first. Characters follow if the order of
<A>H</A> is below <M>2 \cdot 10^6</M> or its table has its irreducibles, then long
traces. Last, one search for a conjugating element decides each set of algebraically conjugate classes
that the power maps tie together; for the orders 59 or 71 that may take minutes.
<Example><![CDATA[
gap> H := Group(MonsterElement("t_1"), MonsterElement("d_800h"));;
gap> SortedList(MonsterClassFusion(H));
[ 1, 2, 4 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="StoreMonsterClassFusion" Arg="H"/>
<Returns>a fusion map, which it stores on <C>CharacterTable(<A>H</A>)</C>.</Returns>
<Description>
This is <Ref Attr="MonsterClassFusion"/> in the order of the table's columns, with the same
cost and proof. <C>FusionConjugacyClasses</C> of the two tables calls it. Afterwards
<C>InducedClassFunction</C> and <C>RestrictedClassFunction</C> work.
<Example><![CDATA[
gap> StoreMonsterClassFusion(H);;
gap> chi := RestrictedClassFunction(Irr(CharacterTable("M"))[2], CharacterTable(H));;
gap> ScalarProduct(chi, TrivialCharacter(H));
35260
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
