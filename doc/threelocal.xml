<Chapter Label="The 3-local construction">
<Heading>The 3-local construction</Heading>

This is the Monster's smallest representation, of dimension 196882 over GF(2),
as it is built in <Cite Key="LPWW98"/>. The section numbers below are those of that
paper. The package computes it from the complex Leech lattice, so it
is an independent check on <C>MonsterGroup()</C>.

<Section Label="3-local elements">
<Heading>Elements</Heading>

<ManSection>
<Func Name="ThreeLocalGenerators" Arg=""/>
<Returns>a record with the elements in this table.</Returns>
<Description>
The first call reads the stored result of <Ref Func="RunThreeLocalConstruction"/>.
<Table Align="ll">
<Row><Item><C>C</C>, <C>D</C>, <C>E</C></Item>
<Item>generate the subgroup <M>N = 3^{1+12}.2.Suz:2</M> (3.3)</Item></Row>
<Row><Item><C>A</C>, <C>B</C></Item>
<Item>generate a subgroup <M>6.Suz</M> (3.3)</Item></Row>
<Row><Item><C>F</C>, <C>G</C>, <C>H</C>, <C>I</C>, <C>J</C>, <C>K</C></Item>
<Item>generate <M>3^{2+5+10}:(M_{11} \times 2^2)</M> (5.1)</Item></Row>
<Row><Item><C>T</C></Item>
<Item>the involution that exchanges <C>F</C> with <C>G</C> and <C>J</C> with
<C>K</C> (6.5)</Item></Row>
<Row><Item><C>x</C>, <C>y</C></Item>
<Item>standard generators of the Monster</Item></Row>
</Table>
The words for <C>x</C> and <C>y</C> are those of <Cite Key="NW05" Where="4.26"/>.
<Example><![CDATA[
gap> g := ThreeLocalGenerators();;
gap> Order(g.A * g.T);
60
gap> List([g.A * g.D * g.E * g.T, g.A * g.D * g.E * g.G * g.T], Order);
[ 94, 71 ]
gap> g.J ^ g.T = g.K;
true
gap> g.x * g.y;
<3-local element of length 4>
]]></Example>
</Description>
</ManSection>

<ManSection>
<Filt Name="IsThreeLocalElement" Arg="g" Type="Category"/>
<Attr Name="ThreeLocalLength" Arg="g"/>
<Returns>the number of factors <M>T</M> in the word <A>g</A>.</Returns>
<Description>
An element is a word <M>S_0 T S_1 \cdots T S_k</M> of length <M>k</M>. Each
<M>S_i</M> lies in <M>N</M>, and is stored and multiplied in the compact form of
5.3. Elements have <C>*</C>, <C>/</C>, <C>^</C>, <C>Inverse</C>, <C>One</C>,
<C>=</C>, <C>&lt;</C> and <C>Order</C>.
<P/>
<E>Words grow.</E> A product only merges neighbouring factors in <M>N</M> and
cancels <M>T^2</M>, so its length is about the sum of the two lengths. The limit
is 10000, and a longer product is an error. An order takes time
proportional to the length, about a second for length 50, and each distinct <M>S_i</M> takes 0.7 MB. Algorithms that multiply without end,
such as product replacement, need <C>MonsterGroup()</C>.
<P/>
<C>=</C> and <C>Order</C> are proved, as in section 7. One vector is fixed by an
element of order 71, and another by the square of an element of order 94 but not
by that element. The maximal subgroups of the Monster show that only the identity
fixes both.
<Example><![CDATA[
gap> List([g.C * g.D, g.x * g.y], ThreeLocalLength);
[ 0, 4 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="\*" Arg="v, g" Label="for a vector and a 3-local element"/>
<Returns>the image of the vector <A>v</A>.</Returns>
<Description>
<A>v</A> must have length 196882 over GF(2); <C><A>v</A> ^ <A>g</A></C> is the same.
Each factor <M>T</M> takes less than a millisecond. A packed vector gives a packed vector, and a list gives a compressed
list. The first 131220 coordinates are the tensor product, as 729 rows of 90
entries of GF(4). The next 65520 are the 32760 entries of the monomial part, and
the last 142 are a module for <M>Suz:2</M>. An entry <M>a + b\omega</M> has the
neighbouring coordinates <M>a</M> and <M>b</M>.
<Example><![CDATA[
gap> v := List([1 .. 196882], i -> Random(GF(2)));;
gap> v * g.x * g.y = v * (g.x * g.y);
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="CompareMonsterConstructions" Arg="program"/>
<Returns><C>rec(agree, threeLocal, twoLocal)</C>.</Returns>
<Description>
Runs a straight line program on the standard generators of both constructions.
The two lists hold the orders of its outputs, and the cost is that of the 3-local
ones. The limit on the length holds for
every line of the program.
<Example><![CDATA[
gap> CompareMonsterConstructions(StraightLineProgram("(ab)^4(ab^2)^2",
>                                                    ["a", "b"]));
rec( agree := true, threeLocal := [ 50 ], twoLocal := [ 50 ] )
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="From one construction to the other">
<Heading>From one construction to the other</Heading>

<ManSection>
<Oper Name="ThreeLocalElement" Arg="g"/>
<Returns>the image of a Monster element in the 3-local construction.</Returns>
<Description>
The isomorphism takes <C>M.1</C> and <C>M.2</C> to <C>x</C> and <C>y</C>. So this is the
value of <Ref Oper="MonsterStraightLineProgram"/> on those two, but that program's lines
would pass the limit on the length. The result here has a length of a few hundred. It takes
about three seconds, and the first call three more.
<Example><![CDATA[
gap> ThreeLocalElement(MonsterGroup().2) = g.y;
true
]]></Example>
</Description>
</ManSection>

The package stores the Monster elements that correspond to <M>C</M>, <M>D</M> and
<M>T</M>. The first two generate <M>K = 6.Suz:2</M>, the normaliser of an element of order
3 in <M>2^{1+24}.Co_1</M>, and are its standard generators. That fixes them up to conjugacy
and the choice of <M>C</M> or <M>C^3</M>. For both, <C>etc/remake transfer</C> lists all
involutions that exchange <M>F</M> with <M>G</M> and centralise <M>H</M> and <M>I</M>. The
orders of eight words leave one triple up to conjugacy, which therefore is the right one.
<P/>
An element is then written in <M>K</M> and <M>T</M>, and the word is checked in
<C>MonsterGroup()</C>. Most of <M>Co_1</M> is one double coset of the image of <M>K</M>,
and <M>K</M> is transitive on the vectors of type 3. So two searches, each from both ends,
write an element of <M>2^{1+24}.Co_1</M>, and <M>\tau</M> is a product of three such
elements and two factors <M>T</M>.
</Section>

<Section Label="Running the 3-local construction">
<Heading>The construction</Heading>

<ManSection>
<Func Name="RunThreeLocalConstruction" Arg=""/>
<Returns>a record with <C>periods</C> and <C>isShippedResult</C>.</Returns>
<Description>
Runs the whole construction, in well under a minute, and shows its stages through <Ref
InfoClass="InfoMonster"/>. In the result, <C>periods</C> has the period of a
vector under <M>AT</M> for each candidate <M>T</M>, or <K>fail</K> if that exceeds
119. <C>isShippedResult</C> says whether the outcome equals the package's files in
<F>data/threelocal</F>.
<Log><![CDATA[
gap> result := RunThreeLocalConstruction();;
gap> [Collected(result.periods), result.isShippedResult];
[ [ [ 60, 2 ], [ fail, 14 ] ], true ]
]]></Log>
</Description>
</ManSection>

Three things are done otherwise than in the paper.
<List>
<Item>The uniserial module of dimension 90 needs no search. It is the reduction
modulo 2 of a lattice of index <M>4^{12}</M> in <M>78 + 12</M>.</Item>
<Item>The subgroup <M>\langle F, \ldots, K \rangle</M> and <M>T</M> permute the
1094 weight spaces of <M>3^{2+5}</M>. Bases are spun from one space of each orbit,
and there the MeatAxe finds all possibilities for <M>T</M>.</Item>
<Item>A matrix of size 729 acts as two monomial matrices with a fast Fourier
transform between them.</Item>
</List>
</Section>

<Section Label="Signs in the 3-local construction">
<Heading>Signs, and one corrected word</Heading>

Of <M>C</M> and <M>C^3</M>, the package's <M>C</M> is the one for which the
relator of 5.2 is central in <M>3^{1+12}:6.Suz</M>.
<P/>
The printed word for <M>J</M> is wrong for every choice of signs; <Ref
Func="ThreeBCoverGenerators"/> gives the evidence and the corrected word <M>J =
[\zeta, (\zeta^2 \gamma)^4]</M>. The paper defines <M>J</M> only up to inversion,
and <M>J^{-1}</M> would give <M>TFG</M> in place of <M>T</M>. It also admits the
exponents 14 and <M>-14</M> in <M>A</M>. One of the four choices gives the orders
stated in 6.5, and the package takes it. All other words hold as printed.
<Table Align="llrrr">
<Row><Item>exponent in <M>A</M></Item><Item>word</Item><Item><M>AT</M></Item>
<Item><M>ADET</M></Item><Item><M>ADEGT</M></Item></Row>
<HorLine/>
<Row><Item>14</Item><Item><M>J</M></Item><Item>60</Item><Item>94</Item><Item>71</Item></Row>
<Row><Item>14</Item><Item><M>J^{-1}</M></Item><Item>60</Item><Item>47</Item><Item>70</Item></Row>
<Row><Item>-14</Item><Item><M>J</M></Item><Item>60</Item><Item>71</Item><Item>94</Item></Row>
<Row><Item>-14</Item><Item><M>J^{-1}</M></Item><Item>60</Item><Item>70</Item><Item>47</Item></Row>
</Table>
</Section>
</Chapter>
