<Chapter Label="Condensation">
<Heading>Condensation and Brauer characters</Heading>

Let <M>V</M> be a module for a group <M>G</M> over a finite field <M>F</M>, and
<M>K</M> a subgroup of order prime to the characteristic. A linear character
<M>\lambda</M> of <M>K</M> has the idempotent <M>e = |K|^{-1} \sum_k
\lambda(k)^{-1} k</M>. The <E>condensed module</E> <M>Ve</M> consists of the
vectors with <M>v k = \lambda(k) v</M>, and is about <M>|K|</M> times smaller than
<M>V</M>. It is a module for the algebra <M>eFGe</M>, whose composition factors are
the <M>Se</M> that are not zero, for the factors <M>S</M> of <M>V</M>. Modules are
given as in Chapter <Ref Chap="MeatAxe"/>.

<Section Label="Condensing">
<Heading>Condensing a module</Heading>

The argument <A>elements</A> lists the <M>g</M> for which <M>ege</M> is wanted, and
<A>subgroup</A> lists generators of <M>K</M>; a group stands for its generators. The
field <A>F</A> is needed unless matrices show it. The result is a record, which all
functions for modules accept:

<Table Align="ll">
<Row><Item><C>generators</C></Item><Item>the matrices of the <M>ege</M> on <M>Ve</M></Item></Row>
<Row><Item><C>field</C>, <C>dimension</C></Item><Item>those of <M>Ve</M></Item></Row>
<Row><Item><C>isChecked</C></Item><Item>the value of the option <C>check</C></Item></Row>
<Row><Item><C>subgroupOrder</C></Item><Item>the order of the group that acts on <M>V</M> and <M>\lambda</M>; not for blocks or without the check</Item></Row>
<Row><Item><C>criterionHolds</C></Item><Item><K>true</K>, <K>false</K>, or <K>fail</K> if it was not tested</Item></Row>
</Table>

These are the options (<Ref Sect="Arguments and options"/>).
<List>
<Mark><C>character</C></Mark>
<Item>The values of <M>\lambda</M> on the generators of <M>K</M>, in <M>F</M> or as
integers; by default all 1. If no character has them, the dimension is 0.</Item>
<Mark><C>check</C></Mark>
<Item>Unless this is <K>false</K>, the order of <M>K</M> is computed, and it is an
error if the characteristic divides it. The dimension is then compared with the
multiplicity of <M>\lambda</M> in the Brauer character of <M>V</M>, which is summed over
the classes of <M>K</M>. For matrices this costs a chop of <M>V</M> under <M>K</M>, and
a list of the elements of <M>K</M>: more than <M>10^6</M> are an error, unless
&GAP;'s option <C>limit</C> allows them. With <K>false</K>, the result is right if the
order is prime to the characteristic.</Item>
<Mark><C>criterion</C></Mark>
<Item>Whether to test the criterion of Section <Ref Sect="Generation"/>. By default it
is tested for permutations of at most 1000 points, where that needs at most
<M>10^4</M> cosets. With <K>true</K>, &GAP; must find a faithful permutation action. The
value may also list permutations for <A>elements</A> and then <A>subgroup</A>; that
these correspond is not tested.</Item>
</List>

<ManSection>
<Func Name="CondensedModule" Arg="elements, subgroup[, F][, options]"/>
<Returns>a record.</Returns>
<Description>
Condenses matrices, permutations, or monomial elements
(<Ref Sect="Monomial representations"/>). Matrices of size <M>n</M> cost <M>O(n^3)</M> each. The others cost
time in proportion to their degree and the size of the result; for permutations the
basis consists of the weighted sums over the orbits of <M>K</M> on the points up to the
largest moved one. Mixed kinds or sizes, and a singular generator of <M>K</M>, are
errors.
<Example><![CDATA[
gap> G := MathieuGroup(11);;  K := SylowSubgroup(G, 5);;
gap> onPairs := H -> List(GeneratorsOfGroup(H),
>      g -> Permutation(g, Combinations([1 .. 11], 2), OnSets));;
gap> c := CondensedModule(onPairs(G), onPairs(K), GF(2));;
gap> [c.dimension, c.subgroupOrder, c.criterionHolds];
[ 11, 5, false ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="CondensedTensorProduct"
      Arg="elements1, subgroup1, elements2, subgroup2[, F][, options]"/>
<Returns>a record.</Returns>
<Description>
Condenses the tensor product of two matrix modules, and never forms it
<Cite Key="LW98"/>. Both are split into simple modules for <M>K</M>, which need not be
absolutely irreducible. Then an element costs four products of the size of the factors,
and about <M>(D d)^2</M> operations for the condensed dimension <M>D</M> and simple
modules of dimension <M>d</M>. Lists that do not match in length, size or field are an
error, and so is a result too large for the memory.
<Example><![CDATA[
gap> m := ModuleOfPermutations(G, GF(11));;
gap> k := ModuleOfPermutations(K, GF(11), 11);;
gap> CondensedTensorProduct(m, k, m, k, rec(character := [3])).dimension;
24
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="CondensedInducedModule" Arg="elements, subgroup, H, module[, F][, options]"/>
<Returns>a record.</Returns>
<Description>
Condenses the module that is induced from <A>module</A> to the group that
<A>elements</A>, <A>subgroup</A> and the group <A>H</A> generate. The arguments
<A>H</A> and <A>module</A> are as for <Ref Func="ModuleInduced"/>, and fail as there.
Each element costs a word in the matrices of <A>module</A> for each coset of <A>H</A>.
<Example><![CDATA[
gap> H := Stabilizer(G, 1);;
gap> CondensedInducedModule(G, K, H, ModuleOfPermutations(H, GF(2))).dimension;
25
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="CondensedOrbit" Arg="elements, subgroup, point, act, F[, options]"/>
<Returns>a record, with the further component <C>orbitLength</C>.</Returns>
<Description>
Condenses the permutation module on the orbit of <A>point</A> under <A>elements</A> and
<A>subgroup</A>, which act by the function <A>act</A>. No permutation of the orbit is
written. It calls <A>act</A> for each point once with each element, and twice with each
generator of <M>K</M>. With the option <C>spacing := s</C> it stores only one point in
<C>s</C>, and takes about <C>s</C> more steps to place each image. The option
<C>hash</C> is a function from points to small integers; it is needed for speed unless
they are integers, permutations, vectors, matrices or lists of these. More than
<M>10^7</M> points are an error, unless &GAP;'s option <C>limit</C> allows them.
<Example><![CDATA[
gap> c := CondensedOrbit(G, K, [1 .. 4], OnSets, GF(2), rec(spacing := 2));;
gap> [c.orbitLength, c.dimension];
[ 330, 66 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="UncondensedVector" Arg="condensed, v"/>
<Returns>a packed vector, or for an orbit a record.</Returns>
<Description>
The vector <A>v</A> of the condensed module as a vector of <M>V</M>, where it spins to
the submodule that it stands for. A tensor product has the basis of <Ref
Func="ModuleTensorProduct"/>. For an orbit the result is <C>rec(points,
coefficients)</C>. The cost is at most that of condensing one element. A vector of the
wrong length or field is an error.
<Example><![CDATA[
gap> c := CondensedTensorProduct(m, k, m, k);;
gap> v := UncondensedVector(c, RandomPackedMatrix(GF(11), 1, c.dimension));
<packed vector of length 121 over GF(11)>
gap> v * KroneckerProduct(k[1], k[1]) = v;
true
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="Generation">
<Heading>Generating the condensed algebra</Heading>

The condensed generators of <M>G</M> may generate less than <M>eFGe</M>. A chop then has
too many factors, and too small ones. The criterion of <Cite Key="Noeske07"/> excludes
this. Let <M>N</M> contain and normalise <M>K</M>, and fix <M>\lambda</M>. Then
<M>eFGe</M> is generated by the condensed generators of <M>N</M> and one <M>ege</M> from
each double coset <M>NgN</M>; those may be left out where <M>\lambda</M> and its
conjugate by <M>g</M> differ on their common subgroup.
<P/>
For the component <C>criterionHolds</C>, <M>G</M> is the group that <A>elements</A> and
<M>K</M> generate, and <M>N</M> the largest possible one that <M>K</M> and some of
<A>elements</A> generate. The value <K>true</K> proves that the condensed algebra is
generated. The value <K>false</K> does not disprove it.

<ManSection>
<Func Name="CondensationGenerators" Arg="G, K[, character]"/>
<Returns>a list of elements of <A>G</A>.</Returns>
<Description>
Elements that satisfy the criterion, for the largest <M>N</M>. The cost is that of
&GAP;'s normaliser and double cosets in a permutation action of <A>G</A>. It is an error
if the list <A>character</A> does not define a linear character of <A>K</A>, or if the
index of <M>N</M> is above the option <C>limit</C>, by default <M>10^6</M>.
<Example><![CDATA[
gap> K := SylowSubgroup(G, 3);;
gap> c := CondensedOrbit(CondensationGenerators(G, K), K, [1, 2], OnSets, GF(2));;
gap> c.criterionHolds;
true
gap> List(ChopModule(c), f -> [NrRows(f.generators[1]), f.multiplicity]);
[ [ 1, 1 ], [ 2, 1 ], [ 4, 1 ] ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="Thompson square">
<Heading>Example: a tensor square for the Thompson group</Heading>

<Cite Key="ParkerWilson"/> made the module of dimension 3875 for Th modulo 3 so that its
tensor square, of dimension 15015625, could be condensed. Bray's formula <Cite
Key="Bray00"/> gives two elements <C>c</C> and <C>d</C> of the centraliser
<M>2^{1+8}.A_9</M> of the first generator. In it, <M>c d^3</M> has order 28, and
<M>d^9</M> lies in the normal 2-subgroup. They generate <M>K = 2^{1+8}{:}7</M>.
<Log><![CDATA[
gap> gens := SporadicRepresentation("Th", 3875, 3);;
gap> a := gens[1];;  b := gens[2];;
gap> u := (a * b) ^ 2;;  v := (a * b) ^ 5 * b;;
gap> c := u * Comm(a, u) ^ 4;;  d := v * Comm(a, v) ^ 13;;
gap> K := [c * d ^ 3, d ^ 9];;  elements := [b, v, u * c * b];;
gap> square := CondensedTensorProduct(elements, K, elements, K);;
gap> [square.subgroupOrder, square.dimension];
[ 3584, 4309 ]
gap> factors := ChopModule(square);;
gap> List(factors, f -> [NrRows(f.generators[1]), f.multiplicity]);
[ [ 1, 6 ], [ 4, 7 ], [ 5, 5 ], [ 18, 4 ], [ 20, 6 ], [ 201, 2 ], [ 385, 2 ],
  [ 702, 2 ], [ 1482, 1 ] ]
]]></Log>
This takes about 25 seconds of processor time and 300 MB, and is the test
<F>tst/extreme/condensation/thompson.tst</F>. The factors are proved for the algebra that
the three condensed elements generate. That this is all of <M>eFGe</M> is not proved: the
criterion would need millions of double cosets.
</Section>

<Section Label="Brauer characters">
<Heading>Brauer characters</Heading>

Here <A>name</A> names a sporadic group (<Ref Func="SporadicNames"/>), and <A>module</A>
is given by the matrices of its standard generators. They must pass <Ref
Func="IsSporadicStandardGenerators"/>, or be a module of a quotient of order 1 or 2. The
columns rest on the labels of Section <Ref Sect="Sporadic labels"/>, and
<C>InfoWarning</C> reports if a character depends on open ones.
<P/>
In place of <A>name</A> may stand a group whose ordinary table &GAP; can compute.
Then <A>module</A> belongs to its generators, which is tested as for <Ref
Func="ModuleRestricted"/>.

<ManSection>
<Func Name="ModuleBrauerCharacter" Arg="name, module"/>
<Returns>a character of a Brauer table.</Returns>
<Description>
The table is <C>CharacterTable(<A>name</A>) mod p</C>, or the <M>p</M>-regular table
where &GAP; has none. Each class of cyclic subgroups of order prime to <M>p</M> costs a
<Ref Attr="BrauerCharacterValue" Label="for a packed matrix"/>, and may fail as that does.
<Example><![CDATA[
gap> m := ModuleOfPermutations(SporadicGroup("M24"), GF(2));;
gap> ModuleBrauerCharacter("M24", m);
Character( BrauerTable( "M24", 2 ), [ 24, 6, 0, 4, 3, 3, 2, 1, 1, 0, 0, 1, 1
 ] )
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ModuleBrauerDecomposition" Arg="name, module"/>
<Returns>a list of integers.</Returns>
<Func Name="ModuleBrauerConstituents" Arg="name, module"/>
<Returns>a list of records.</Returns>
<Description>
The first gives the multiplicity of each irreducible Brauer character of the table, from
the character alone. The second is <Ref Func="ChopModule"/> in the order of the table,
where each factor also has its <C>character</C>, the <C>positions</C> of its
constituents among the irreducibles, and a <C>label</C>. A label is a degree and a
letter, which counts the irreducibles of that degree; a factor that splits over a larger
field has several. It is an error if &GAP; does not know the irreducibles.
<Example><![CDATA[
gap> ModuleBrauerDecomposition("M24", m);
[ 2, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0 ]
gap> m := ModuleOfPermutations(SporadicGroup("J2"), GF(2));;
gap> List(ModuleBrauerConstituents("J2", m), f -> [f.label, f.multiplicity]);
[ [ "1a", 4 ], [ "6a+6b", 2 ], [ "36a", 2 ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="BrauerTableFromModule" Arg="name, module"/>
<Returns><C>rec(table, modules)</C>.</Returns>
<Description>
Makes all absolutely irreducible modules in the characteristic of <A>module</A>, each
over its least field, and a new Brauer table that has their characters as its
irreducibles, by degree. It chops the smallest tensor product or square that has a new
factor, until there are as many modules as <M>p</M>-regular classes, which proves the
table complete. It reads no Brauer table of the library. The cost is that of the chops:
up to dimension 2420 for M24 modulo 2, and 5390 for HS modulo 5. It is an error if the
kernel of <A>module</A> is not a <M>p</M>-group, or if a product has a dimension above
the option <C>limit</C>, by default 20000.
<Example><![CDATA[
gap> found := BrauerTableFromModule("J1",
>                ModuleOfPermutations(SporadicGroup("J1"), GF(11)));;
gap> List(Irr(found.table), Degree);
[ 1, 7, 14, 27, 49, 56, 64, 69, 77, 77, 77, 106, 119, 209 ]
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
