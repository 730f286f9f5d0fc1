<Chapter Label="Baby Monster">
<Heading>Representations, and the Baby Monster</Heading>

<Section Label="Sporadic representations">
<Heading>Representations on offer</Heading>

<ManSection>
<Func Name="SporadicRepresentation" Arg="name, dim, q"/>
<Func Name="SporadicRepresentations" Arg="[name]"/>
<Returns>a list of packed matrices; a list of records</Returns>
<Description>
The first gives generators in dimension <A>dim</A> over
<C>GF(</C><A>q</A><C>)</C>; for a sporadic group these are ATLAS standard
generators. Nothing is downloaded: the matrices are read from a file or
constructed, which takes seconds in dimension 4371. A request that is not on
offer gets an error that lists the choices.
<P/>
The second lists what is on offer, for all groups or for one, as records
<C>rec(name, dimension, fields)</C>. Here <C>fields</C> is a list of values for
<A>q</A>, or <C>"odd"</C> for every odd prime, or <C>"prime"</C> for every
prime.
<Example><![CDATA[
gap> SporadicRepresentations("B");
[ rec( dimension := 4371, fields := "odd", name := "B" ) ]
gap> gens := SporadicRepresentation("B", 4371, 3);;
gap> Order(gens[1] * gens[2]);
55
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="Baby Monster construction">
<Heading>The Baby Monster in dimension 4371</Heading>

The construction is that of <Cite Key="ParkerWilson"/>, with the tools of Chapter <Ref
Chap="Constructions"/>. It starts from the Golay code and the Leech lattice,
builds the involution centraliser <M>2^{1+22}.Co_2</M>, and adjoins an element
<M>t</M> of order 3 to the subgroup <M>2^{2+10+20}{:}M_{22}</M> by standard
bases. The package stores only a few signed permutations of 24 coordinates that
lead to standard generators. All matrices of dimension 4371 are in one basis,
and are the reductions of matrices over <M>&ZZ;[1/2]</M>.

<Table Align="llll">
<Row><Item><A>name</A></Item><Item><A>dim</A></Item><Item><A>q</A></Item><Item>Generators</Item></Row>
<HorLine/>
<Row><Item><C>"B"</C></Item><Item>4371</Item><Item>odd prime</Item><Item>standard</Item></Row>
<Row><Item><C>"2^(1+22).Co2"</C></Item><Item>4371, 2048, 2300, 23</Item><Item>odd prime</Item><Item>standard modulo <M>2^{1+22}</M></Item></Row>
<Row><Item><C>"2^(2+10+20):M22"</C></Item><Item>4371</Item><Item>odd prime</Item><Item>four monomial matrices</Item></Row>
<Row><Item><C>"2^(2+10+20):(M22x3)"</C></Item><Item>4371</Item><Item>odd prime</Item><Item>these four, and <M>t</M></Item></Row>
<Row><Item><C>"Th"</C></Item><Item>4371</Item><Item>odd prime</Item><Item>standard</Item></Row>
<Row><Item><C>"Th"</C></Item><Item>248, 3875</Item><Item>3</Item><Item>standard</Item></Row>
<Row><Item><C>"Th"</C></Item><Item>248, 4123</Item><Item>5</Item><Item>standard</Item></Row>
</Table>

Over <C>GF(3)</C> the module for Th is uniserial, with factors 248, 3875, 248.

<ManSection>
<Func Name="BabyMonsterTriality" Arg="q"/>
<Returns>a packed matrix of dimension 4371</Returns>
<Description>
The element <M>t</M> over <C>GF(</C><A>q</A><C>)</C>. Standard bases determine
it up to two scalars, which gives 4 cases over <C>GF(3)</C> and 16 over
<C>GF(5)</C>. Element orders eliminate all but two. The paper speaks of one; the
two are conjugate under a central involution of <M>2^{2+10+20}{:}M_{22}</M>, so
they generate the same group. Other fields use the signs found over
<C>GF(3)</C>. It is an error if <A>q</A> is not an odd prime.
<Example><![CDATA[
gap> Order(BabyMonsterTriality(3));
3
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="BabyMonsterCharacterValue" Arg="word"/>
<Func Name="BabyMonsterClasses" Arg="word"/>
<Returns>an integer; a list of strings</Returns>
<Description>
Here <A>word</A> is an element of a free group on two generators, or a straight
line program with two inputs and one result, and stands for an element in the
standard generators. The first function returns the value of the character of
degree 4371; the second lists the ATLAS names of the classes that fit the values
on all powers.
<P/>
Both compare the order, and traces of powers over <C>GF(3)</C> and if necessary
<C>GF(7)</C>, with the table in CTblLib, at the cost of some products in
dimension 4371. Any other <A>word</A> is an error. The value is proved, and so
is the class, except for the pairs
16DF, 18AB, 23AB, 30GH, 31AB, 32AB, 32CD, 34BC, 46AB, 47AB and 56AB.
<Example><![CDATA[
gap> f := FreeGroup("x", "y");;
gap> BabyMonsterClasses((f.1 * f.2) ^ 4 * f.2 * f.1 * f.2 * (f.1 * f.2 ^ 2) ^ 2);
[ "23A", "23B" ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="BabyMonsterCoverGenerators" Arg=""/>
<Returns>a list of two Monster elements</Returns>
<Description>
Monster elements <M>x</M> and <M>y</M> that generate
<C>MonsterSubgroup("2.B")</C> and map to standard generators of the Baby
Monster. Of the four such lifts, this is the one in which <M>y</M> has order 3
and <M>x y</M> has order 55. A word has the same trace on the matrices above as
on the 4371-dimensional submodule that 2.B has in the Monster's representation,
and the same order modulo the centre. The elements are read from a file.
<Example><![CDATA[
gap> cover := BabyMonsterCoverGenerators();;
gap> [cover[1] ^ 2, Order(cover[1] * cover[2])];
[ M<d_200h>, 55 ]
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
