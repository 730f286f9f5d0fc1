<Chapter Label="Centralisers and normalisers">
<Heading>Centralisers and normalisers of subgroups</Heading>

&GAP;'s own operations work for tuples and subgroups in the Monster <C>M</C>, and in
its subgroups. Every result is proved: a conjugating element is checked, and
<K>fail</K> and the order of a centraliser or normaliser come from an exhaustive
search or a count. A call that finds no proof within its limits is an error.

<Section Label="Tuples and subgroups">
<Heading>In the Monster</Heading>

<ManSection>
<Meth Name="RepresentativeAction" Arg="M, A, B, OnTuples" Label="for tuples in the Monster"/>
<Returns>an element that conjugates each entry of the list <A>A</A> to that of
<A>B</A>, or <K>fail</K> if there is none.</Returns>
<Description>
For a pair that generates the Monster, or most other groups with an involution of class
2B, this takes a few tenths of a second. A small such group, like a dihedral one or
<M>S_4</M>, may take up to some tens of seconds. Without that involution, it
conjugates one element and then counts suborbits (<Ref Sect="Counting suborbits"/>), which takes some tens of seconds.
<Example><![CDATA[
gap> M := MonsterGroup();;  c := Random(M);;
gap> RepresentativeAction(M, [M.1, M.2], [M.1 ^ c, M.2 ^ c], OnTuples) = c;
true
gap> RepresentativeAction(M, [M.1, M.2], [M.1 ^ c, M.2], OnTuples);
fail
]]></Example>
</Description>
</ManSection>

<ManSection>
<Meth Name="Centralizer" Arg="M, H" Label="for a subgroup of the Monster"/>
<Meth Name="Normalizer" Arg="M, H" Label="for a subgroup of the Monster"/>
<Returns>a group that knows its size and tests membership by conjugation.</Returns>
<Description>
The centraliser costs as much as conjugating the generators of <A>H</A>, and needs
neither the order nor the structure of <A>H</A>.
<P/>
The normaliser needs both. If <A>H</A> has an involution of class 2B, it is the
centraliser together with one element for each automorphism of <A>H</A> that the
Monster induces, so &GAP; must be able to find the automorphism group. Only the
cosets of the inner automorphisms are tried if there are at most 24. Otherwise a
backtrack runs over the images of generators, which must have at most <M>10^5</M>
possible images. If <A>H</A> has no such involution, suborbits are counted, for an
order up to <M>10^6</M>; that needs no automorphisms. Where the one way passes its
limit, the other is tried.
<P/>
For an order above <M>10^9</M>, or above <M>10^5</M> in a soluble group that needs more
than six generators, the search starts from the normaliser of a characteristic
subgroup: the socle of the centre of a <M>p</M>-core, or else the
centraliser. <A>H</A> must have at most 50 conjugates there, or automorphisms that
&GAP; can find and an order up to <M>10^{13}</M>.
<Example><![CDATA[
gap> z := MonsterElement("x_1000h");;  tau := MonsterElement("t_1");;
gap> Size(Centralizer(M, Group(z, tau))) = 2 ^ 11 * Size(MathieuGroup(24));
true
gap> Normalizer(M, Group(z, z ^ tau)) = MonsterSubgroup("N_0");
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Meth Name="RepresentativeAction" Arg="M, H, K" Label="for subgroups of the Monster"/>
<Returns>an element that conjugates the group <A>H</A> to <A>K</A>, or <K>fail</K> if
there is none.</Returns>
<Meth Name="IsConjugate" Arg="M, H, K" Label="for subgroups of the Monster"/>
<Description>
The ways and the limits are those of the normaliser. The first way also needs an
isomorphism from &GAP;.
<Example><![CDATA[
gap> IsConjugate(M, Group(z, tau), Group(z ^ c, tau ^ c * z ^ c));
true
gap> IsConjugate(M, Group(z, z ^ tau), Group(z, MonsterElement("d_200h")));
false
]]></Example>
</Description>
</ManSection>

<Subsection Label="Limits of conjugacy searches">
<Heading>Limits</Heading>

<Table Align="lll">
<Row><Item>Option</Item><Item>Default</Item><Item>What it bounds</Item></Row>
<HorLine/>
<Row><Item><C>branches</C></Item><Item>3000</Item><Item>the failed branches of one search in <M>2^{1+24}.Co_1</M></Item></Row>
<Row><Item><C>samples</C></Item><Item>4000</Item><Item>the samples in a count of suborbits; a quarter of it, the tuples tried for automorphisms</Item></Row>
</Table>
A count is given up early if its samples show that it would pass the limit. That is
so for a group without 2B involutions whose centraliser is tiny beside those of all
its elements, such as <M>3^{1+12}</M>. A long search reports to <C>InfoMonster</C>.
It runs on one core, apart from the conjugation of single elements.
</Subsection>
</Section>

<Section Label="Conjugacy in subgroups">
<Heading>In subgroups</Heading>

<C>Centralizer</C>, <C>Normalizer</C>, <C>RepresentativeAction</C> and
<C>IsConjugate</C> also take any group <M>G</M> of Monster elements as their first
argument, with elements, tuples or subgroups that need not lie in <M>G</M>. The
results are proved.
<List>
<Item>If the arguments lie in <M>G</M>, and <M>G</M> has order at most
<M>10^{12}</M>, or two prime divisors, or a nice monomorphism already, then &GAP;
computes in a polycyclic or permutation group.</Item>
<Item>For other arguments and an order up to <M>10^8</M>, two lists of about
<M>\sqrt{{|G|}}</M> conjugates meet in the middle.</Item>
<Item>Otherwise the search runs in the Monster, and also fixes the centraliser of
<M>G</M> and a small normal subgroup. That is exact for centralisers and for the local
maximal subgroups, such as <M>G_{x0}</M>, <M>N_0</M> and <M>2.B</M>. For another group,
the result is then intersected with <M>G</M>.</Item>
</List>
<Example><![CDATA[
gap> G := MonsterSubgroup("G_x0");;  beta := MonsterElement("d_200h");;
gap> Index(G, Centralizer(G, beta));
196560
gap> IsConjugate(G, beta, beta * z);
true
]]></Example>

<ManSection>
<Meth Name="Intersection" Arg="U, V" Label="for subgroups of the Monster"/>
<Returns>the intersection of two groups of Monster elements, which knows its size.</Returns>
<Description>
The result is proved. It is found in these cases, and any other is an error.
<List>
<Item>Both lie in a parent that has a nice monomorphism.</Item>
<Item>The smaller group has order at most <M>10^8</M>. Lists that meet in the middle
first cut it down to the normaliser of the other group, or of a characteristic
subgroup. If what is left is not the answer, it may have order up to 25 times the
option <C>samples</C>.</Item>
<Item>Both are centralisers or local maximal subgroups, or have small index in such.
This is one search in the Monster.</Item>
<Item>The intersection has index at most 50 in the smaller group.</Item>
<Item>Both centralise one involution of class 2B. &GAP; then intersects two groups on
196560 points. That takes seconds for small ones, but can take very long for an order
such as <M>2^{40}</M>.</Item>
</List>
<Example><![CDATA[
gap> Index(G, Intersection(G, MonsterSubgroup("2.B")));
196560
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="The backtrack">
<Heading>The backtrack in the centraliser of a 2B involution</Heading>

Whatever conjugates a tuple conjugates each word in it. So if a word gives a 2B
involution, we make that the centre <M>z</M> of <M>G_{x0}</M> on both sides, and look
for an element of <M>G_{x0}</M>. The entries of the tuple need not lie there. Bray's
method, with the same words on both sides, gives some that do.
<P/>
<E>The search.</E> An element of <M>Co_1</M> is a linear map of the Leech lattice
modulo 2. The search chooses the image of one short vector after the other. The entries
inside <M>G_{x0}</M> then force the images of a whole submodule. The signs in
<M>2^{1+24}</M> are left as unknowns of a linear system over <M>GF(2)</M>, which grows
with the map, and a contradiction ends the branch. A stabiliser is built from the last
base point to the first, and its order is the product of the orbit lengths. Its known
part spares equivalent branches. The entries inside are matched up to <M>z</M> at
first, and those signs are a homomorphism of the stabiliser.
<P/>
<E>Colours.</E> A short vector can only go to one of the same colour. The entries
inside give colours by their cycles, the signs around those, and the subgroups of
<M>2^{1+24}</M> that they contain and centralise. An entry <M>g</M> outside gives the
98280 coordinates, modulo 31, of <M>v g</M> for each vector <M>v</M> that is known to
move with the tuple. Such are the basis vector and the matrix <M>r r^T</M> of a short
vector <M>r</M> whose image is chosen, and sums over the colours so far. Since
<M>G_{x0}</M> fixes no vector but the identity, there may be none at the start. If many
branches fail, the search therefore adds the sums of squares of the coordinates of the
300 symmetric matrices times <M>g</M>. A subgroup that is to be normalised acts in the
same way, through the sum of its elements.
<P/>
<E>The proof.</E> Colours are hash values, and a collision only joins two cells. So no
solution is lost, and each element found is checked exactly.
</Section>

<Section Label="Counting suborbits">
<Heading>Counting suborbits</Heading>

Let <M>H</M> have no 2B involution. Take <M>x \in H</M> with the centraliser <M>K</M>,
whose order is in the character table. We want the stabiliser <M>S</M> in <M>K</M> of
the generators of <M>H</M>, or of <M>H</M> as a set. Let <M>L</M> be the centraliser
in <M>K</M> of a 2B involution, or trivial if <M>K</M> has none. The orbit of <M>K</M>
splits into orbits of <M>L</M>. The search above finds their lengths, and decides if
two random points lie in the same one.
<P/>
Two points that do give a random element of <M>S</M>. Such elements generate a group
<M>S_0</M>, whose order is proved like that of any subgroup. If the different suborbits
found have the total length <M>m</M>, then <M>|S| \leq |K| / m</M>. So <M>S = S_0</M>
as soon as <M>2 m |S_0| &gt; |K|</M>. In the same way two groups or tuples are not
conjugate if their suborbits are all different, and too long together for one orbit.
<P/>
The number of samples is about <M>|K| / (|L| |S|)</M> if that is large. A normaliser
also needs the orbit of <M>x</M> in <M>H</M>, so one element of each orbit of the group
found so far is tested in this way.
</Section>
</Chapter>
