<Chapter Label="Monster subgroups">
<Heading>Subgroups of the Monster</Heading>

Any Monster elements generate a &GAP; group, which knows nothing but them. The
package finds its structure when you first ask for its size or for membership, and
keeps it. The searches are random, but each answer is proved (Section <Ref
Sect="How orders are proved"/>).

<Section Label="Subgroup operations">
<Heading>What works in any subgroup</Heading>

<List>
<Mark><C>Size</C>, <K>in</K>, <C>IsSubset</C>, <C>=</C>, <C>Index</C>, <C>ClosureGroup</C></Mark>
<Item>The first call takes about a second, and a minute or more if it must list a long
orbit, as for <M>F_4(2)</M>. A test of membership then takes milliseconds.</Item>
<Mark><C>Random</C></Mark>
<Item>is uniform, unless the group involves one of the Monster, <M>B</M>,
<M>Fi_{24}'</M>, <M>{}^2E_6(2)</M>, <M>Th</M> and <M>HN</M>. We call such a group a
<E>giant</E>. There it is a word of 30 or more well mixed elements.</Item>
<Mark><C>DerivedSubgroup</C>, <C>NormalClosure</C>, <C>CommutatorSubgroup</C>,
<C>IsNormal</C>, <C>DerivedSeriesOfGroup</C>, <C>AbelianInvariants</C></Mark>
<Item>cost the sizes of a few subgroups.</Item>
<Mark><C>CompositionSeries</C>, <C>SolvableRadical</C>, <C>FittingSubgroup</C>,
<C>PCore</C>, <C>Centre</C>, <C>SylowSubgroup</C>, <C>IsSolvableGroup</C>,
<C>IsSimpleGroup</C></Mark>
<Item>use &GAP;'s algorithms in a permutation quotient, and a polycyclic presentation of
its kernel. They take seconds, or minutes where the quotient is as large as
<M>Co_1</M>. The Sylow subgroups of the Monster are stored, and those of the other
giants are conjugates of stored ones; <C>etc/remake sylow</C> finds them again.</Item>
<Mark><C>Stabilizer</C></Mark>
<Item>takes any action in which the orbit is short enough to list.</Item>
<Mark><C>GroupHomomorphismByImages</C></Mark>
<Item>is checked with a presentation. It has images, and kernels and preimages if &GAP;
finds a permutation action of the image. A giant has no presentation here, so a
map that does not kill its large composition factor needs
<C>GroupHomomorphismByImagesNC</C>.</Item>
<Mark><C>Pcgs</C>, <C>IsomorphismPcGroup</C></Mark>
<Item>work for every soluble group.</Item>
<Mark><C>IsomorphismPermGroup</C></Mark>
<Item>acts on short classes, and recovers a centre from a presentation. It refuses at once
for a giant, above the order <M>10^{19}</M>, and if the soluble kernel has more than
<M>10^8</M> elements.</Item>
</List>
&GAP;'s other functions run in the polycyclic group if there is one, and otherwise in the
permutation group. The maps to and from these remember their first few thousand values.
Long computations are still faster in the image itself. The conjugacy classes come from
the package's own search, and the class equation proves them complete. <C>Irr</C> is computed by
<Ref Oper="CharacterTableByInduction"/>, without the library's tables. That reaches the maximal
subgroups of order below <M>10^{12}</M> except <M>5^{3+3}.(2 \times L_3(5))</M> and
<M>5^{1+6}:2.J_2:4</M>, whose permutation actions are beyond the following limit.
<P/>
No orbit may have more than 100000 points. If none is found, the error gives a divisor of
the order and the order of a soluble normal subgroup. The option <C>limit</C> changes the
number, as in <C>Size(H : limit := 10^6)</C>; a point costs about two products.
<Example><![CDATA[
gap> Size(Group(Random(M), Random(M))) = Size(M);
true
gap> H := Group(List([0 .. 8], i -> MonsterElement("q", 2 ^ i))) ^ Random(M);;
gap> [Size(H), IsElementaryAbelian(H)];
[ 512, true ]
gap> N := MonsterSubgroup("N_0");;
gap> List([PCore(N, 2), DerivedSubgroup(N)], U -> Index(N, U));
[ 1468938240, 2 ]
gap> Size(Stabilizer(N, MonsterElement("x_1000h"))) = Size(N) / 3;
true
]]></Example>

<ManSection>
<Attr Name="MonsterCompositionFactors" Arg="H"/>
<Returns>a list of names, one for each composition factor of the group <A>H</A> of Monster
elements.</Returns>
<Description>
A cyclic factor is named by its order, and any other as in the ATLAS. They come from the
top of a composition series. This works for giants too, where
<C>DisplayCompositionSeries</C> refuses because it needs the factor as a group. It is
proved, and costs the size and a composition series of the permutation quotient. It fails
only if <C>Size</C> does.
<Example><![CDATA[
gap> Collected(MonsterCompositionFactors(N));
[ [ "2", 36 ], [ "3", 1 ], [ "M24", 1 ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Meth Name="MonsterStraightLineProgram" Arg="H, g" Label="for a subgroup"/>
<Returns>a straight line program that makes <A>g</A> from the generators of <A>H</A>, or
<K>fail</K> if <A>g</A> is not in <A>H</A>.</Returns>
<Description>
The program comes from the proof of membership, and costs as much. In a giant it takes about
a second, by the method of <Cite Key="HLORW08"/>.
<Example><![CDATA[
gap> x := Random(N);;  program := MonsterStraightLineProgram(N, x);;
gap> ResultOfStraightLineProgram(program, GeneratorsOfGroup(N)) = x;
true
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="Maximal subgroups">
<Heading>The maximal subgroups</Heading>

<ManSection>
<Func Name="MonsterSubgroupNames" Arg=""/>
<Func Name="MonsterSubgroup" Arg="name"/>
<Returns>the names of the 46 classes of maximal subgroups by decreasing order; and the
subgroup with one of them.</Returns>
<Description>
The group comes at once, with its generators, <C>Size</C> and
<C>StructureDescription</C>. <C>MaximalSubgroupClassReps(MonsterGroup())</C> gives all
46. The list is that of <Cite Key="DLP23"/> as corrected in <Cite Key="DLPP24"/>, which
is also the source of the generators, except for 59:29 and the three below. The tests
prove each order from the generators.
<P/>
Case, blanks and brackets in <A>name</A> do not matter, and the names of the tables in
<Package>CTblLib</Package> work too. Any other name is an error.
<Table Align="ll">
<Row><Item><A>name</A></Item><Item>group</Item></Row>
<HorLine/>
<Row><Item><C>"2^(1+24).Co1"</C>, <C>"G_x0"</C></Item><Item>centraliser of <C>x_1000h</C></Item></Row>
<Row><Item><C>"2^(2+11+22).(M24 x S3)"</C>, <C>"N_0"</C></Item><Item>generated by all tags but <C>l</C></Item></Row>
<Row><Item><C>"2.B"</C></Item><Item>centraliser of <C>d_200h</C></Item></Row>
</Table>
Arithmetic within either of the first two takes microseconds, as does their membership
test. That of 2.B is one conjugation. In the other groups, the first test of membership
finds the structure.
<Example><![CDATA[
gap> MonsterSubgroupNames(){[3, 9, 46]};
[ "3.Fi24", "S3 x Th", "41:40" ]
gap> L := MonsterSubgroup("L2(13).2");
PGL2(13)
gap> [Size(L), L.1 * L.2 in L, M.1 in L];
[ 2184, true, false ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Attr Name="MonsterQuotientMap" Arg="G"/>
<Returns>a surjective homomorphism.</Returns>
<Description>
For <C>MonsterSubgroup("G_x0")</C>, the image is <M>Co_1</M> as matrices of
dimension 24 over GF(2), where coordinate <M>k + 1</M> is bit <M>k</M> of the
number in the tag <C>q</C>. For <C>MonsterSubgroup("N_0")</C>, it is <M>M_{24}</M>, where
point <M>i + 1</M> is mmgroup's point <M>i</M>. Images and
<C>PreImagesRepresentative</C> are read off from the stored form, without a search.
The map knows its kernel, and the image of a subgroup knows its size.
Any other group is an error.
<Example><![CDATA[
gap> map := MonsterQuotientMap(MonsterSubgroup("N_0"));;
gap> Image(map, MonsterElement("p_1*t_1"));
(9,10)(11,12)(13,14)(15,16)(17,18)(19,20)(21,22)(23,24)
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="How orders are proved">
<Heading>How orders are proved</Heading>

A group <M>H</M> gets one of three structures.

<Subsection>
<Heading>A short orbit of involutions in 2B</Heading>

The stabiliser of such an involution is conjugated into <M>G_{x0} = 2^{1+24}.Co_1</M>. There
the kernel builds a stabiliser chain on the short vectors of the Leech lattice modulo 2, above
a subspace of <M>2^{1+24}</M> and a sign. It sifts every Schreier generator, as an action on
<M>2^{1+24}</M>, and as an element too while the central involution has not turned up. The
involution is a power of a random element, or lies in a short orbit on a layer of the next
method. This settles the 2-local subgroups.
</Subsection>

<Subsection>
<Heading>A soluble normal subgroup under a permutation group</Heading>

A soluble normal subgroup <M>K</M> grows in elementary abelian layers <Cite Key="Sims90"/>. Its
stabiliser chain acts on vectors modulo 31. The sum of one basic orbit is fixed by <M>K</M> so
far, and becomes the next base point, so the orbits stay short. If they grow all the same, classes of
elements of <M>K</M> go before them.
<P/>
<M>H/K</M> acts on the vectors of the layers, on classes that <M>K</M> centralises, or on
Monster vectors that <M>K</M> fixes. Random walks find a short orbit, since on <M>n</M> points
they repeat after about <M>\sqrt{n}</M> steps. If all classes are long, a vector fixed by the
centraliser of an involution is summed over its orbit under a larger subgroup. A kernel
element either joins <M>K</M> or leads to another orbit. At the end, the relators of a
presentation of the permutation group <M>P</M> <Cite Key="Seress03" Where="8.2"/> have their values in <M>K</M>, and
so do the generators of <M>H</M> after sifting. Then <M>H/K</M> is <M>P</M>.
<P/>
Vectors are listed by fingerprints of 60 bits. Different ones prove a lower bound for the length
of an orbit, and the upper bound is checked on whole vectors.
</Subsection>

<Subsection>
<Heading>Giants</Heading>

If <M>H</M> has elements of two of the orders 41, 47, 59 and 71, it is the Monster <Cite
Key="DLP23"/>. The other giants normalise a small subgroup <M>X</M>. No maximal subgroup of
its centraliser has elements of both orders in the table <Cite Key="Wilson17"/>, <Cite
Key="Wilson18"/>. So if <M>H</M> normalises <M>X</M> and has both, it contains the centraliser,
and is known by its action on <M>X</M>. Powers of random elements give <M>X</M>, or else <Ref
Oper="MonsterCentralizingInvolution"/> does.
<Table Align="lll">
<Row><Item><M>X</M></Item><Item>centraliser</Item><Item>orders</Item></Row>
<HorLine/>
<Row><Item>2</Item><Item><M>2.B</M></Item><Item>47, 31</Item></Row>
<Row><Item>3</Item><Item><M>3.Fi_{24}'</M></Item><Item>29, 17</Item></Row>
<Row><Item><M>2^2</M></Item><Item><M>2^2.{}^2E_6(2)</M></Item><Item>19, 17</Item></Row>
<Row><Item><M>S_3</M></Item><Item><M>Th</M></Item><Item>19, 31</Item></Row>
<Row><Item><M>D_{10}</M></Item><Item><M>HN</M></Item><Item>19, 11</Item></Row>
</Table>
</Subsection>
</Section>
</Chapter>
