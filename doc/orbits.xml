<Chapter Label="Orbits and words">
<Heading>Orbits, the Leech lattice modulo 2, and words</Heading>

<Section Label="Large orbits">
<Heading>Large orbits</Heading>

<ManSection>
<Func Name="MonsterOrbit" Arg="G, x"/>
<Returns>the orbit of <A>x</A>, as an immutable list that makes its points on demand.</Returns>
<Filt Name="IsMonsterOrbit" Arg="obj" Type="Category"/>
<Attr Name="MonsterOrbitPermutations" Arg="orbit"/>
<Oper Name="MonsterOrbitWord" Arg="orbit, i"/>
<Description>
<A>G</A> is a group or a list of Monster elements. <A>x</A> is an axis that is
rational or modulo a multiple of 15, or an element, such as an involution, which is
conjugated. The orbit has <C>Length</C>, <C>orbit[i]</C>, <C>Position</C> and
<K>in</K>, and starts with <A>x</A>. The permutations are those of the generators on
the positions. The word is a shortest list of numbers of generators whose product
takes <A>x</A> to point <A>i</A>.
<P/>
The result is proved. An axis, or an involution of class 2A, is held by a name of 16
bytes: the steps that reduce the axis, and the short vector that is left. The steps
depend on the axis alone and can be undone, so equal names mean equal axes. Any other
element is held in its canonical form. Each pair of a point and a generator costs a
fifth of a product for an axis, and a conjugation otherwise, and all cores work. So the
920808 axes of the transpositions of <M>3.Fi_{24}</M> take about a minute on one core.
An image is deduced, without a product,
if it closes a cycle as long as the order of the generator. A long run reports to
<C>InfoMonster</C>.
<P/>
With <M>k</M> generators a point is counted as <M>200 + 24 k</M> bytes. An orbit that
needs more than the option <C>memory</C>, by default <M>2^{30}</M> bytes, is an error.
A random sample finds that out after some ten thousand points for an orbit that is far
too long; with truly random points it would refuse one that fits with a probability
below <M>10^{-5}</M>.
<P/>
<C>Orbit</C> and <C>OrbitLength</C> work in this way for such points. <C>Orbit</C>
returns a plain list, unless its axes would not fit into <C>memory</C>.
<Example><![CDATA[
gap> M := MonsterGroup();;  beta := MonsterElement("d_200h");;
gap> gens := [MonsterElement("p_10644480"), MonsterElement("p_123456789")];;
gap> orbit := MonsterOrbit(gens, MonsterAxis(beta));
<Monster orbit of length 276>
gap> Size(Group(MonsterOrbitPermutations(orbit)));
244823040
gap> Position(orbit, orbit[1] * Product(gens{MonsterOrbitWord(orbit, 100)}));
100
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="MonsterAxisType" Arg="v"/>
<Returns>the name of the orbit of <A>v</A> under <M>2^{1+24}.Co_1</M>.</Returns>
<Description>
<A>v</A> is an involution of class 2A, or an axis that is rational or modulo a
multiple of 15; anything else is an error. The name is 2A, 2B, 4A, 4B, 4C, 6A, 6C, 6F,
8B, 10A, 10B or 12C: the class of the involution times <C>x_1000h</C>. It is proved,
and costs about three images of a vector. An involution is first conjugated to a standard one.
<Example><![CDATA[
gap> MonsterAxisType(beta ^ MonsterElement("p_9068660*l_1*t_1"));
"2B"
]]></Example>
</Description>
</ManSection>

<ManSection>
<Meth Name="RepresentativeAction" Arg="M, v, w, OnRight" Label="for axes"/>
<Returns>an element of the Monster that takes <A>v</A> to <A>w</A>, or <K>fail</K>.</Returns>
<Description>
For two axes, rational or modulo a multiple of 15, this costs a few images of a vector, and the
element is checked. Equal vectors give the identity. Vectors with different moduli, or
of which just one is an axis, give <K>fail</K>. Any other pair is an error.
<C>OnPoints</C> is the same action.
<Example><![CDATA[
gap> v := MonsterAxis(beta);;  w := v * Random(M);;
gap> v * RepresentativeAction(M, v, w, OnRight) = w;
true
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="Leech lattice modulo 2">
<Heading>The Leech lattice modulo 2</Heading>

The group <M>2^{1+24}</M>, modulo its centre, is the Leech lattice modulo 2. Its vectors
are &GAP;'s rows of length 24 over GF(2), plain, compressed or packed. Coordinate
<M>k + 1</M> is bit <M>k</M> of the number in the tag <C>q</C>. All answers here are
exact, and none needs a long vector or a search.

<ManSection>
<Oper Name="IsInMonsterQx0" Arg="g"/>
<Oper Name="IsInMonsterGx0" Arg="g"/>
<Oper Name="IsInMonsterN0" Arg="g"/>
<Returns>whether <A>g</A> lies in the standard <M>2^{1+24}</M>, <M>2^{1+24}.Co_1</M> or
<M>2^{2+11+22}.(M_{24} \times S_3)</M>.</Returns>
<Description>
<Example><![CDATA[
gap> xi := MonsterElement("l_1");;
gap> [IsInMonsterQx0(xi), IsInMonsterGx0(xi), IsInMonsterN0(xi)];
[ false, true, false ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="MonsterLeechVector" Arg="q"/>
<Returns>the vector of an element of <M>2^{1+24}</M>.</Returns>
<Func Name="MonsterLeechElement" Arg="v"/>
<Returns>the one of the two elements over <A>v</A> whose number is below <M>2^{24}</M>.</Returns>
<Func Name="MonsterLeechType" Arg="v"/>
<Returns>0, 2, 3 or 4: half the least norm in the class <A>v</A>.</Returns>
<Description>
The last also takes an element. The types 2, 3 and 4 belong to the classes 2A, 4A and
2B. An element outside <M>2^{1+24}</M>, or any other vector, is an error.
<Example><![CDATA[
gap> v := MonsterLeechVector(beta);;  Positions(v, Z(2));
[ 10 ]
gap> [MonsterLeechType(v), MonsterLeechElement(v) = beta];
[ 2, true ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="MonsterLeechMatrix" Arg="g"/>
<Returns>the matrix over GF(2) by which <A>g</A> acts on the vectors.</Returns>
<Description>
<A>g</A> must lie in <M>2^{1+24}.Co_1</M>. Such an element also acts directly, as
<C>v ^ g</C> or <C>v * g</C>, and so in <C>Orbit</C> and its relatives.
<Example><![CDATA[
gap> v ^ xi = MonsterLeechVector(beta ^ xi) and v ^ xi = v * MonsterLeechMatrix(xi);
true
gap> OrbitLength(Group(gens), v);
276
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="Words in the standard generators">
<Heading>Words in the standard generators</Heading>

<ManSection>
<Oper Name="MonsterStraightLineProgram" Arg="g"/>
<Returns>a straight line program that makes <A>g</A> from <C>M.1</C> and <C>M.2</C>.</Returns>
<Description>
Here <C>M</C> is <Ref Func="MonsterGroup"/>. Run on the standard generators of any other
copy of the Monster, the program gives the corresponding element; for the 3-local one, use
<Ref Oper="ThreeLocalElement"/>. It has about 380
multiplications. Of those, 280 make a stored alphabet: generators of
<M>N_{x0} = 2^{1+24}.2^{11}.M_{24}</M>, and one element from each of its double cosets
that hold <M>\xi</M> and <M>\tau</M>. <C>etc/remake programs</C> finds them again.
<P/>
The element is divided by letters until the identity is left, so the program is proved.
No search is random, and none can fail. It takes a few milliseconds, and some tens in the
first call.
<Example><![CDATA[
gap> program := MonsterStraightLineProgram(xi);;
gap> ResultOfStraightLineProgram(program, [M.1, M.2]) = xi;
true
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="Searching">
<Heading>Searching</Heading>

<ManSection>
<Oper Name="MonsterOrderAmong" Arg="g, orders"/>
<Returns>the order of <A>g</A> if the list <A>orders</A> has it, and otherwise <K>fail</K>.</Returns>
<Description>
A positive integer <M>n</M> stands for the list from 1 to <M>n</M>; anything else but
a list of integers is an error. Both answers are proved. If <M>g^n = 1</M>, the inner
products <M>(v, v g^d)</M> and <M>(v, v g^{n - d})</M> are equal, so the powers up to
<M>n / 2</M> refute the order <M>n</M>. For the largest order in the list, that
takes little more than <M>n / 2</M> images of an axis <M>v</M>. <C>Order</C> takes as many
images as the order, which is about 60 on average.
<Example><![CDATA[
gap> [MonsterOrderAmong(M.1 * M.2, 10), MonsterOrderAmong(M.1 * M.2, [29, 59])];
[ fail, 29 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="MonsterRandomElement" Arg="[source, ]name"/>
<Returns>a random element of the class <A>name</A>.</Returns>
<Description>
This is <Ref Func="MonsterClassRepresentative"/> conjugated by a random element of the
Monster, and so is at least as near to uniform as that is. It costs a few products. A
name such as <C>"23AB"</C> means the union of the classes; an unknown name is an error.
<Example><![CDATA[
gap> MonsterClassName(MonsterRandomElement("4C"));
"4C"
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
