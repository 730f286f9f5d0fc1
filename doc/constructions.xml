<Chapter Label="Constructions">
<Heading>Tools for constructing groups</Heading>

These are the methods of <Cite Key="ParkerWilson"/> and <Cite Key="LPWW98"/>. Modules
are as in Chapter <Ref Chap="MeatAxe"/>. Every result is proved, except where an entry
says that an argument is not tested.

<Section Label="Extraspecial groups">
<Heading>Extraspecial groups and their normalisers</Heading>

<ManSection>
<Func Name="ExtraspecialRepresentation" Arg="form, F"/>
<Func Name="ExtraspecialRepresentation" Arg="p, n, F" Label="for a standard form"/>
<Returns>a record <A>E</A> that describes a faithful representation.</Returns>
<Func Name="ExtraspecialMatrices" Arg="E[, vectors]"/>
<Returns>an element of the group for each of the <A>vectors</A> of the form's space, by
default for the unit vectors.</Returns>
<Description>
The representation has dimension <M>p^n \leq 65536</M> over the finite field
<A>F</A>. The matrix <A>form</A>, of
size <M>2n</M> over <C>GF(p)</C>, must be non-degenerate, and decides the group:

<Table Align="llll">
<Row><Item><A>form</A></Item><Item><C>E.type</C></Item><Item>Group</Item><Item><A>F</A> needs</Item></Row>
<HorLine/>
<Row><Item>alternating, <M>p</M> odd</Item><Item><C>"symplectic"</C></Item><Item><M>p^{1+2n}</M> of exponent <M>p</M></Item><Item>a <M>p</M>-th root of unity</Item></Row>
<Row><Item>quadratic, <M>p = 2</M></Item><Item><C>"+"</C></Item><Item><M>2^{1+2n}_+</M></Item><Item>odd characteristic</Item></Row>
<Row><Item>quadratic, <M>p = 2</M></Item><Item><C>"-"</C></Item><Item><M>2^{1+2n}_-</M></Item><Item>a square root of <M>-1</M></Item></Row>
<Row><Item>alternating, <M>p = 2</M></Item><Item><C>"symplectic"</C></Item><Item><M>4 \circ 2^{1+2n}</M></Item><Item>a square root of <M>-1</M></Item></Row>
</Table>

With <A>p</A> and <A>n</A>, the form has the blocks <M>(0, I; -I, 0)</M> for odd
<M>p</M> and <M>(0, I; 0, 0)</M> for <M>p = 2</M>. The record <A>E</A> also has
the components <C>p</C>, <C>n</C>, <C>dimension</C>, <C>field</C> and
<C>form</C>.
It holds no large matrix: each that you ask for has <M>p^{2n}</M> entries.
A field without the root that the table names is an error.
<Example><![CDATA[
gap> E8 := ExtraspecialRepresentation(2, 1, GF(3));;
gap> [E8.type, StructureDescription(Group(ExtraspecialMatrices(E8)))];
[ "+", "D8" ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ExtraspecialLift" Arg="E, mats"/>
<Returns>a packed matrix of size <C>E.dimension</C> for each given matrix.</Returns>
<Description>
<A>mats</A> is a matrix <M>g</M>, or a list or group of these. It is an error if one
does not preserve the form. The lift normalises the extraspecial group: it conjugates the element for <M>v</M> to a multiple of
that for <M>v g</M>. For odd <M>p</M> the multiple is 1 and the lift is a
homomorphism, the Weil representation. For <M>p = 2</M> the extension is in
general nonsplit. The lift is then one of the possible matrices, scaled as the
reduction of a unitary matrix; for type <C>"+"</C> and <M>g</M> in
<M>\Omega^+_{2n}(2)</M> it is orthogonal.
<Example><![CDATA[
gap> form := InvariantBilinearForm(Sp(4, 3)).matrix;;
gap> E81 := ExtraspecialRepresentation(form, GF(7));;
gap> weil := ExtraspecialLift(E81, Sp(4, 3));;
gap> List(ChopModule(weil), f -> NrRows(f.generators[1]));
[ 4, 5 ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="Coset programs">
<Heading>Visiting all cosets in little memory</Heading>

<ManSection>
<Func Name="ThinSpanningTree" Arg="perms[, point]"/>
<Returns><C>rec(points, parents, generators)</C>.</Returns>
<Func Name="CosetProgram" Arg="perms[, point]"/>
<Returns><C>rec(instructions, points, stored)</C>.</Returns>
<Description>
The tree spans the orbit of <A>point</A> (by default 1). It has few branches, but is
not proved to have the fewest. Node <C>i</C> is the image of node
<C>parents[i]</C> under the permutation with number <C>generators[i]</C>.
<P/>
The program walks this tree with
the instructions <C>["apply", k]</C>, <C>["store", n]</C>, <C>["load", n]</C>
and <C>["process"]</C>, processes the <C>points</C> once each in this order, and
uses <C>stored</C> memory locations, the fewest possible for the tree. For
standard generators of <M>Co_2</M> on 2300 points it stores 4 or 5 cosets,
depending on <A>point</A>; <Cite Key="ParkerWilson"/> stores 5.
<Example><![CDATA[
gap> gens := [(1, 2, 3, 4), (1, 2)];;
gap> ThinSpanningTree(gens).points;
[ 1, 2, 3, 4 ]
gap> program := CosetProgram(gens);;  program.stored;
0
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="RunCosetProgram" Arg="program, start, gens, act[, process]"/>
<Returns>the list of the values of <A>process</A>, by default of the objects visited.</Returns>
<Description>
Runs the program from <A>start</A>, applying <A>gens</A> by the function
<A>act</A>, which must not change its arguments. It is called once for each point
but the first. That <A>gens</A> correspond to the permutations is not tested.
<Example><![CDATA[
gap> RunCosetProgram(program, "abbb", gens, Permuted);
[ "abbb", "babb", "bbab", "bbba" ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="Monomial representations">
<Heading>Monomial and induced representations</Heading>

A <E>monomial element</E> is a <C>rec(permutation, entries)</C>. Its matrix has
<C>entries[i]</C> in row <C>i</C> and column <C>i ^ permutation</C>. The entries
are scalars, or square matrices of one size.

<ManSection>
<Func Name="MonomialActionOnOrbit" Arg="gens, seed[, act]"/>
<Func Name="InducedActionOnOrbit" Arg="gens, point, act, rho"/>
<Returns><C>rec(points, generators)</C>: an orbit, and monomial elements for <A>gens</A>.</Returns>
<Description>
The first takes the orbit of the line through the vector or
matrix <A>seed</A>, each line given with first nonzero entry 1; <A>act</A>
defaults to <C>OnRight</C>. The second induces <A>rho</A>, a function or
homomorphism from the stabiliser of <A>point</A> to scalars or matrices; a function
is not tested for being a homomorphism. The cost is about one image for each point and
generator. Points
are numbered as in <Ref Func="PermutationStandardBasis"/>, so equivalent actions
from corresponding points give equal permutations. An orbit of more than a million
points is an error, unless the option <C>limit</C> allows it.
<Example><![CDATA[
gap> signed := InducedActionOnOrbit(gens, 1, OnPoints, SignPerm);;
gap> signed.generators[2];
rec( entries := [ 1, 1, -1, -1 ], permutation := (1,2) )
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ProductOfSignPatterns" Arg="first, second"/>
<Returns>a list of monomial elements.</Returns>
<Func Name="MonomialMatrices" Arg="gens, F"/>
<Returns>a list of packed matrices over <A>F</A>.</Returns>
<Description>
The two lists of monomial elements must have the same permutations. The product
multiplies corresponding entries, or takes their Kronecker product. It is
induced from the product of the two representations of the stabiliser.
Its cost is
linear in the degree, while the matrices take its square. Rational entries are reduced,
and other entries outside <A>F</A> are an error.
<Example><![CDATA[
gap> ProductOfSignPatterns(signed, signed)[2].entries;
[ 1, 1, 1, 1 ]
gap> MonomialMatrices(signed.generators, GF(3))[2];
<packed 4x4 matrix over GF(3)>
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="PermutationStandardBasis" Arg="perms, seeds"/>
<Func Name="MonomialStandardBasis" Arg="gens, seeds[, start]"/>
<Returns><C>rec(basis, generators)</C>.</Returns>
<Description>
These number the points in the order in which the generators reach them from
<A>seeds</A>, a point or a list that must meet every orbit. The cost is one image
for each point and generator. For monomial elements
each new basis vector is the image of an earlier one, and a seed has the entry
<A>start</A>. Each new generator is <C>basis * g * basis ^ -1</C>. For matrices see <Ref
Func="ModuleStandardBasis"/>.
<Example><![CDATA[
gap> PermutationStandardBasis([(1, 3, 2, 4), (1, 3)], 1).generators;
[ (1,2,3,4), (1,2) ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="Extensions">
<Heading>Extending a group or a module</Heading>

<ManSection>
<Func Name="AdjoinAutomorphism" Arg="gens, images"/>
<Returns>an element <M>t</M> that conjugates <A>gens</A> to <A>images</A>.</Returns>
<Description>
The element is of the same kind as <A>gens</A>: a permutation, a monomial element with scalar entries, or a
matrix. It is unique up to the centraliser of <A>gens</A>. Give <A>images</A> as
elements, as words in a free group, or as a straight line program. For matrices the
cost is that of <Ref Func="ModuleIsomorphism"/>. It is an error if no such <M>t</M>
exists. Matrices and monomial elements that are given
as <A>images</A> are not tested for membership in the group.
<Example><![CDATA[
gap> f := FreeGroup(2);;
gap> AdjoinAutomorphism([(1, 2)(3, 4), (1, 3, 5)], [f.1, f.2 ^ -1]);
(1,3)(2,4)
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="GlueModules" Arg="first, firstSub, second, secondSub[, relators]"/>
<Returns>a module, or <K>fail</K> if no choice satisfies the <A>relators</A>.</Returns>
<Description>
Let <A>first</A> have the submodule <M>A</M> with basis <A>firstSub</A> and
quotient <M>V</M>, and let <A>second</A> have a submodule isomorphic to
<M>V</M>, with basis <A>secondSub</A> and quotient <M>B</M>. The result is block
lower triangular with diagonal <M>A, V, B</M>. It has <A>first</A> as a
submodule and <A>second</A> as a quotient. It is an error if the two copies of <M>V</M>
are not isomorphic.
<P/>
The corner where <M>B</M> meets <M>A</M> is zero, and the matrices generate in
general an extension of the given group by a subgroup of this corner. With
<A>relators</A>, words in a free group that must hold in both modules, the corners are
chosen so that these hold. That is a linear system with one unknown for each entry of each
corner.
<Example><![CDATA[
gap> jordan := [[[1, 0], [1, 1]] * Z(3) ^ 0];;
gap> bottom := [1, 0] * Z(3) ^ 0;;
gap> Order(GlueModules(jordan, bottom, jordan, bottom)[1]);
3
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
