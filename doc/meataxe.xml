<Chapter Label="MeatAxe">
<Heading>The MeatAxe</Heading>

A <E>module</E> is given by the square matrices by which some generators act on
row vectors over a finite field. Pass it as a list of packed or ordinary
matrices, as a matrix group, or as a record with the component
<C>generators</C>, such as those of <C>GModuleByMats</C> and <Ref
Func="ChopModule"/>. A list of ordinary matrices is taken over the smallest
field that holds its entries. Modules are returned as lists of packed matrices,
and subspaces as packed matrices whose rows are a basis. Where a function takes
two modules, their generators must correspond.
<P/>
The searches draw on &GAP;'s random source, so a basis may differ between calls,
but every answer is proved. A search gives up with an error after 1000 attempts;
the option <C>tries</C> changes this limit.
<P/>
Below, a module has <M>k</M> generators of dimension <M>n</M>, and costs count
operations in the field.

<Section Label="Making modules">
<Heading>Making modules</Heading>

<ManSection>
<Func Name="PackedModule" Arg="module[, F]"/>
<Returns>a list of packed matrices.</Returns>
<Func Name="GModuleRecord" Arg="module"/>
<Returns>a module for &GAP;'s MeatAxe.</Returns>
<Description>
These return the list of packed matrices, over <A>F</A> if it is given, and the
record for &GAP;'s own <C>MTX</C> functions. They cost <M>k n^2</M>. It is an
error if an entry is not in <A>F</A>.
<Example><![CDATA[
gap> BaseDomain(PackedModule(SL(2, 3), GF(9))[1]);
GF(3^2)
gap> MTX.IsIrreducible(GModuleRecord(SL(2, 3)));
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ModuleOfPermutations" Arg="perms, F[, degree]"/>
<Returns>a module.</Returns>
<Description>
Returns the permutation module over <A>F</A>, for a list of permutations or a
permutation group. The degree defaults to the largest moved point. A smaller one
is an error. The matrices are dense, with <M>n^2</M> entries each.
<Example><![CDATA[
gap> ModuleOfPermutations([(1, 2, 3)], GF(2), 4);
[ <packed 4x4 matrix over GF(2)> ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ModuleDual" Arg="module"/>
<Func Name="ModuleDirectSum" Arg="module, ..."/>
<Func Name="ModuleTensorProduct" Arg="first, second"/>
<Func Name="ModuleSymmetricSquare" Arg="module"/>
<Func Name="ModuleExteriorSquare" Arg="module"/>
<Returns>a module.</Returns>
<Description>
These return a module. The dual costs <M>k</M> inversions, and a singular
generator is an error. The others take time in proportion to the size of the
result, and need their modules over one field. The two squares are quotients of the
tensor square, with the bases <M>e_i e_j</M> for <M>i \leq j</M> and for <M>i
&lt; j</M> in lexicographic order.
<Example><![CDATA[
gap> v := PackedModule(SL(3, 5));;
gap> List([ModuleDirectSum(v, ModuleDual(v)), ModuleTensorProduct(v, v),
>          ModuleSymmetricSquare(v), ModuleExteriorSquare(v)], w -> NrRows(w[1]));
[ 6, 9, 6, 3 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ModuleSymmetricPower" Arg="module, k"/>
<Func Name="ModuleExteriorPower" Arg="module, k"/>
<Func Name="ModuleFrobeniusTwist" Arg="module[, k]"/>
<Returns>a module.</Returns>
<Description>
The powers are quotients of the tensor power, with the monomials in lexicographic
order as their basis. They cost about <A>k</A> times the size of the largest power up
to the <A>k</A>-th; a high exterior power of invertible matrices costs as much as the
complementary one. It is an error if <A>k</A> is not from 0 to 1000, or if the
memory is too small. The twist raises each entry to the power <M>p^k</M>, for any
integer <A>k</A>, by default 1.
<Example><![CDATA[
gap> List([ModuleSymmetricPower(v, 4), ModuleExteriorPower(v, 3)], w -> NrRows(w[1]));
[ 15, 1 ]
gap> ModuleIsomorphism(SL(2, 4), ModuleFrobeniusTwist(SL(2, 4)));
fail
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ModuleInduced" Arg="G, H, module"/>
<Func Name="ModuleRestricted" Arg="G, H, module"/>
<Returns>a module.</Returns>
<Description>
For a subgroup <A>H</A> of <A>G</A>, the first takes matrices for the generators of
<A>H</A> and returns matrices for those of <A>G</A>, and the second does the converse.
&GAP; must find a faithful permutation action of <A>G</A>. Each block or matrix of the
result costs a word from a stabiliser chain. That <A>module</A> is a module for its
group is tested on the generators and ten random elements, which is evidence and no
proof. An index above the option <C>limit</C>, by default <M>10^6</M>, is an error
for induction, and so is the zero module.
<Example><![CDATA[
gap> S4 := SymmetricGroup(4);;  C3 := Group((1, 2, 3));;
gap> induced := ModuleInduced(S4, C3, [[[Z(4)]]]);
[ <packed 8x8 matrix over GF(2^2)>, <packed 8x8 matrix over GF(2^2)> ]
gap> Set(ChopModule(ModuleRestricted(S4, C3, induced)), f -> f.multiplicity);
[ 2, 3 ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="Submodules">
<Heading>Submodules and composition factors</Heading>

<ManSection>
<Func Name="SpinSubmodule" Arg="module, seeds"/>
<Returns>a basis.</Returns>
<Func Name="SubmoduleAction" Arg="module, basis"/>
<Func Name="QuotientModuleAction" Arg="module, basis"/>
<Returns>a module.</Returns>
<Description>
<C>SpinSubmodule</C> returns the reduced echelon basis of the submodule that
<A>seeds</A> generates. Here <A>seeds</A> and <A>basis</A> are a vector, a list
of vectors or a matrix. The other two return a module: the action on a submodule
is written in <A>basis</A>, which must be independent, and that on the quotient in
the unit vectors that are not pivots of the submodule. It is an error if
<A>basis</A> does not span a submodule. Each costs <M>O(k n^3)</M>.
<Example><![CDATA[
gap> m := ModuleOfPermutations(MathieuGroup(24), GF(2));;
gap> even := SpinSubmodule(m, Z(2) * Concatenation([1, 1], 0 * [3 .. 24]));;
gap> NrRows(SubmoduleAction(m, even)[1]);
23
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ProperSubmodule" Arg="module"/>
<Returns>a basis, or <K>fail</K>.</Returns>
<Func Name="IsIrreducibleModule" Arg="module"/>
<Func Name="IsAbsolutelyIrreducibleModule" Arg="module"/>
<Returns><K>true</K> or <K>false</K>.</Returns>
<Description>
<C>ProperSubmodule</C> returns a basis of a submodule other than zero and the
whole, or <K>fail</K> if there is none. The other two return <K>true</K> or
<K>false</K>. Irreducibility is proved by Norton's criterion. An attempt costs
<M>O(k n^3)</M>, and a few usually suffice. The method is that of <Cite Key="HR94"/>, with
the step of <Cite Key="IL00"/>.
<Example><![CDATA[
gap> ProperSubmodule(SL(3, 5));
fail
gap> three := [[[0, 1], [1, 1]] * Z(2)];;
gap> [IsIrreducibleModule(three), IsAbsolutelyIrreducibleModule(three)];
[ true, false ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ChopModule" Arg="module"/>
<Returns>a list of records.</Returns>
<Description>
Returns a list with one <C>rec(generators, multiplicity)</C> for each isomorphism type
of composition factor, by ascending dimension. Each factor is proved irreducible,
and costs one or two calls of <Ref Func="ProperSubmodule"/> and an isomorphism test
against each type with its dimension and traces.
<Example><![CDATA[
gap> factors := ChopModule(ModuleExteriorSquare(m));;
gap> List(factors, f -> [NrRows(f.generators[1]), f.multiplicity]);
[ [ 1, 2 ], [ 11, 3 ], [ 11, 3 ], [ 44, 1 ], [ 44, 1 ], [ 120, 1 ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ModuleCompositionSeries" Arg="module"/>
<Returns>a record.</Returns>
<Func Name="ModuleSocleSeries" Arg="module"/>
<Func Name="ModuleRadicalSeries" Arg="module"/>
<Returns>a list of records.</Returns>
<Description>
The first returns <C>rec(factors, basis)</C>: the composition factors from the
bottom up, and a basis in which the generators are block lower triangular with
these factors on the diagonal. The second returns a <C>rec(basis, factors)</C>
for each term of the socle series, from the socle up, where <C>factors</C>
describes the new layer as <Ref Func="ChopModule"/> would. The third does the same for
the radical series, from the whole module down, with the layer below each term.
All cost a chop, and the last two also the homomorphisms between each type of
factor and each layer's module.
<Example><![CDATA[
gap> List(ModuleSocleSeries(m), layer -> NrRows(layer.basis));
[ 1, 12, 23, 24 ]
gap> List(ModuleRadicalSeries(m), layer -> NrRows(layer.basis));
[ 24, 23, 12, 1 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ModuleIndecomposableSummands" Arg="module"/>
<Returns>a list of records.</Returns>
<Description>
A <C>rec(generators, basis)</C> for each summand in a decomposition of the module,
by ascending dimension. Random endomorphisms split it, and a summand is proved
indecomposable by a local ring of endomorphisms. The cost is that of <Ref
Func="ModuleEndomorphisms"/> on each piece.
<Example><![CDATA[
gap> List(ModuleIndecomposableSummands(ModuleOfPermutations(MathieuGroup(11), GF(2))),
>         summand -> NrRows(summand.basis));
[ 1, 10 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ProjectiveIndecomposableModules" Arg="G, F"/>
<Returns>a list of records.</Returns>
<Description>
A <C>rec(generators, head)</C> for each simple module <C>head</C> of the group
<A>G</A> over <A>F</A>, with its projective cover. This costs a chop of the regular
module, so a group with more elements than the option <C>limit</C>, by default 20000,
is an error. For a larger group, take the summands of a module that is induced from a
subgroup of order prime to the characteristic.
<Example><![CDATA[
gap> List(ProjectiveIndecomposableModules(AlternatingGroup(5), GF(4)),
>         P -> [NrRows(P.head[1]), NrRows(P.generators[1])]);
[ [ 1, 12 ], [ 2, 8 ], [ 2, 8 ], [ 4, 4 ] ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="Submodule lattices">
<Heading>Submodule lattices</Heading>

<ManSection>
<Func Name="ModuleSubmoduleLattice" Arg="module"/>
<Returns>a submodule lattice.</Returns>
<Filt Name="IsSubmoduleLattice" Arg="obj" Type="Category"/>
<Description>
The lattice is the collection of all submodules, each as its reduced echelon basis.
Its <C>Size</C> is exact, and is found without listing them. <C>Enumerator</C>,
<C>AsList</C>, <C>Random</C> and loops list them by dimension, and refuse more than the
option <C>limit</C>, by default <M>10^6</M>. The operator <K>in</K> takes any matrix
whose rows span the subspace.
<P/>
Peakwords <Cite Key="LMR94"/> condense the module to one small space for each type of
factor. A submodule is a choice of a subspace in each, such that the maps which the
algebra induces between the spaces respect the choice. The count tries all choices for
one type, and multiplies the counts of the groups of types that are then independent.
For a type on its own, a formula counts the subspaces that meet the radical alike. So
many types are no obstacle, nor are high multiplicities or large fields in a
semisimple part. Where extensions link types of high multiplicity, subspaces must be
listed, and more than the option <C>limit</C>, by default <M>10^5</M>, are an error.
Before that come a chop, and for a factor of multiplicity <M>r</M> a spin in dimension
<M>r n</M>.
<Example><![CDATA[
gap> L := ModuleSubmoduleLattice(m);
<lattice of 5 submodules of a module of dimension 24 over GF(2)>
gap> [List(L, NrRows), even in L];
[ [ 0, 1, 12, 23, 24 ], true ]
gap> Size(ModuleSubmoduleLattice([IdentityMat(12, GF(2))]));
488176700923
]]></Example>
</Description>
</ManSection>

<ManSection>
<Attr Name="LocalSubmodules" Arg="lattice"/>
<Returns>a list of bases.</Returns>
<Description>
The submodules with exactly one maximal submodule, by dimension. Every submodule is
a sum of these. This lists the subspaces of each type, within the limit of
<M>10^5</M> above, but not the whole lattice.
<Example><![CDATA[
gap> List(LocalSubmodules(L), NrRows);
[ 1, 12, 23, 24 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Attr Name="SubmoduleLatticeDiagram" Arg="lattice"/>
<Returns><C>rec(dimensions, maximal, quotients, factors)</C>.</Returns>
<Oper Name="DotSubmoduleLattice" Arg="lattice"/>
<Returns>a string.</Returns>
<Description>
Submodule number <C>i</C> of the enumerator has the dimension <C>dimensions[i]</C>, and
the maximal submodules with the numbers <C>maximal[i]</C>. The quotients by these are at
the positions <C>quotients[i]</C> in <C>factors</C>, which is as for <Ref
Func="ChopModule"/>. The string is this diagram for Graphviz: write it with
<C>FileString</C>, and draw it with <C>dot -Tpdf</C>. Both list the lattice, with the
limit of its enumerator, but compute no basis.
<Example><![CDATA[
gap> SubmoduleLatticeDiagram(L).maximal;
[ [  ], [ 1 ], [ 2 ], [ 3 ], [ 4 ] ]
gap> Print(DotSubmoduleLattice(ModuleSubmoduleLattice(three)));
graph submodules {
  1 [label="0"];
  2 [label="2"];
  2 -- 1 [label="2a"];
}
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="Module homomorphisms">
<Heading>Homomorphisms and forms</Heading>

<ManSection>
<Func Name="ModuleStandardBasis" Arg="module, seeds"/>
<Returns>a packed matrix.</Returns>
<Description>
Starting from each seed <M>v_1</M> in turn, this keeps those of <M>v_1, v_1 g_1,
\ldots, v_1 g_k, v_2 g_1, \ldots</M> that are independent of the vectors kept
before, and returns them as the rows of a matrix. They span the submodule that the seeds generate,
which may be proper. The cost is <M>O(k n^3)</M>.
Isomorphic modules have equal matrices in the standard bases of
corresponding seeds.
<Example><![CDATA[
gap> Display(ModuleStandardBasis(three, [1, 1] * Z(2)));
<packed 2x2 matrix over GF(2)>
 1 1
 1 .
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ModuleHomomorphisms" Arg="first, second"/>
<Func Name="ModuleEndomorphisms" Arg="module"/>
<Returns>a list of packed matrices.</Returns>
<Func Name="ModuleIsomorphism" Arg="first, second"/>
<Returns>a packed matrix, or <K>fail</K>.</Returns>
<Description>
A homomorphism is a matrix <M>X</M> with <M>a X = X b</M> for corresponding
generators <M>a</M> of <A>first</A> and <M>b</M> of <A>second</A>. The first two
functions return a basis of the space of these; the third returns an invertible
one, or <K>fail</K> if there is none. The modules need not be irreducible.
For irreducible ones the cost is about <M>k n^3</M>. In general there is a linear
system, with up to <M>m</M> unknowns for each seed that <A>first</A> needs, where
<M>m</M> is the multiplicity in <A>second</A> of the factor that the seed generates.
An isomorphism needs no basis of the space, and for a single generator with a short
minimal polynomial it comes from the canonical form. Modules over
different fields, or with different numbers of generators, are an error.
<Example><![CDATA[
gap> ModuleIsomorphism(factors[2], factors[3]);
fail
gap> ModuleIsomorphism(factors[2], ModuleDual(factors[3])) <> fail;
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ModuleBilinearForms" Arg="module"/>
<Func Name="ModuleSesquilinearForms" Arg="module"/>
<Func Name="ModuleQuadraticForms" Arg="module"/>
<Returns>a list of packed matrices.</Returns>
<Description>
These return bases of the spaces of invariant forms, at the cost of
<Ref Func="ModuleHomomorphisms"/> into the dual. A singular generator <M>g</M> is
an error. A
bilinear form is a matrix with <M>g B g^T = B</M>. For sesquilinear forms,
<M>g^T</M> is also conjugated by the field's automorphism of order 2, which
must exist, and the
basis consists of Hermitian matrices. A quadratic form <M>v \mapsto v Q v^T</M>
is given by an upper triangular <M>Q</M>.
<Example><![CDATA[
gap> List([Sp(4, 3), SL(3, 3)], G -> Length(ModuleBilinearForms(G)));
[ 1, 0 ]
gap> Length(ModuleSesquilinearForms(SU(3, 3)));
1
gap> List([Sp(4, 2), GO(1, 4, 2)], G -> Length(ModuleQuadraticForms(G)));
[ 0, 1 ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="Change of field">
<Heading>Change of field, and Brauer character values</Heading>

<ManSection>
<Func Name="ModuleOverField" Arg="module, F"/>
<Returns>a module, or <K>fail</K>.</Returns>
<Func Name="ModuleRestrictedScalars" Arg="module, F"/>
<Func Name="ModuleOverSplittingField" Arg="module"/>
<Returns>a module.</Returns>
<Description>
<C>ModuleOverField</C> returns the module over a larger or smaller field, in the
same dimension. It changes the basis if it must, and returns <K>fail</K> if no
basis will do, which it decides by an isomorphism test with a Galois conjugate.
<C>ModuleRestrictedScalars</C> regards the module as one over the
subfield <A>F</A>, which multiplies the dimension by the degree.
<C>ModuleOverSplittingField</C> takes an irreducible module and returns an
absolutely irreducible constituent, over the least field that has one. It costs a
chop over that field, whose Conway polynomial &GAP; must know. A field of another
characteristic is an error.
<Example><![CDATA[
gap> ModuleOverField(SL(2, 4), GF(2));
fail
gap> four := ModuleRestrictedScalars(SL(2, 4), GF(2));;
gap> BaseDomain(ModuleOverSplittingField(four)[1]);
GF(2^2)
]]></Example>
</Description>
</ManSection>

<ManSection>
<Attr Name="BrauerCharacterValue" Arg="mat" Label="for a packed matrix"/>
<Description>
Returns the sum of the eigenvalues of an invertible packed matrix, lifted so that
<C>Z(q)</C> becomes <C>E(q - 1)</C>. The result is <K>fail</K> if the
characteristic divides the order. An irrational value needs the Conway
polynomial for the field of the eigenvalues. The cost is <M>O(n^3)</M> and the
factorisation of a polynomial of degree <M>n</M>. For whole characters see Section
<Ref Sect="Brauer characters"/>.
<Example><![CDATA[
gap> BrauerCharacterValue(PackedMatrix(GF(2), [[0, 1, 0], [0, 0, 1], [1, 1, 0]]));
E(7)+E(7)^2+E(7)^4
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="MeatAxe files">
<Heading>Files</Heading>

A text file has a header <C>mode field rows columns</C> before each object, or a
header in keywords such as <C>matrix field=3 rows=2 cols=2</C> or <C>permutation
degree=5</C>. The entry <M>\sum a_i p^i</M> stands for <M>\sum a_i z^i</M>,
where <M>z</M> is <C>Z(q)</C>.

<Table Align="rl">
<Row><Item>Mode</Item><Item>Contents</Item></Row>
<HorLine/>
<Row><Item>1</Item><Item>a matrix with one digit an entry. The reader also takes <C>.</C> for 0, and <C>A</C> to <C>Z</C> for 10 to 35</Item></Row>
<Row><Item>2</Item><Item>a matrix of unit vectors, as the position of each 1</Item></Row>
<Row><Item>3, 4, 6</Item><Item>a matrix, with blanks between the entries. Entries of 3, 4 or 6 digits respectively may touch the one before</Item></Row>
<Row><Item>5</Item><Item>a matrix of integers, to be reduced modulo the characteristic</Item></Row>
<Row><Item>8</Item><Item>a matrix of integers, returned as a list of lists</Item></Row>
<Row><Item>12</Item><Item><C>12 1 n k</C>: <M>k</M> permutations of degree <M>n</M>, as lists of images</Item></Row>
<Row><Item>13</Item><Item><C>13 1 n n</C>: a list of images; <C>13 b n k</C>: pairs <C>j e</C> for the points <M>(j - 1) b + e + 1</M></Item></Row>
</Table>

<ManSection>
<Func Name="ReadMeatAxeFile" Arg="path[, options]"/>
<Returns>a matrix, a permutation, or a list of these.</Returns>
<Description>
Reads a text file, a binary file of the C MeatAxe (with its 8-bit or its 16-bit
kernel), or a matrix file of the package <Package>cvec</Package>. It returns a
packed matrix or a permutation, or a list if the file holds several. The time is
linear in the size of the file and the result. Comments after <C>#</C>, spacing,
line ends, a byte-order mark and UTF-16 change nothing. Nor does a remark after the
last object, unless a line of it is a header or consists of numbers.
<P/>
A damaged file gets an error with the line or byte, before space for its matrix is
allocated. Dimensions must be below <M>2^{31}</M>, and the size of the field may have
up to 1000 digits. A characteristic above <M>2^{64}</M> passes
<C>IsProbablyPrimeInt</C>, and is not proved prime. For an extension field, &GAP; must
know the Conway polynomial. <C>InfoWarning</C> reports
<List>
<Item>a last number without a line end, if it could be the start of a longer one;</Item>
<Item>in mode 1, a row that ends within a line although the first row does not;</Item>
<Item>a matrix in mode 2 that will take 100 MB or more.</Item>
</List>
With the option <C>permutations := true</C> (<Ref Sect="Arguments and options"/>), a matrix in mode 2 is
returned as a permutation, and it is an error if it is none.
<Example><![CDATA[
gap> path := Filename(DirectoryTemporary(), "example.m1");;
gap> FileString(path, "2 5 3 3\n2\n3\n1\n");;
gap> ReadMeatAxeFile(path);
<packed 3x3 matrix over GF(5)>
gap> ReadMeatAxeFile(path, rec(permutations := true));
(1,2,3)
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="WriteMeatAxeFile" Arg="path, obj[, format]"/>
<Returns>nothing.</Returns>
<Description>
Writes a matrix, a permutation, or a list of these. The <A>format</A> is
<C>"text"</C> (the default: mode 1, 6 or 12), <C>"keywords"</C>, <C>"binary"</C>
(for at most 256 elements), or one of the modes 1, 2, 3, 5, 6, 12 and 13. It may
also be a record of options (<Ref Sect="Arguments and options"/>): <C>format</C>, <C>field</C> for
matrices and <C>degree</C> for permutations. An existing file is replaced only
when the new one is complete. The time is linear in
the size of the file. A format that cannot hold <A>obj</A> is an error.
<Table Align="ll">
<Row><Item>Program</Item><Item>Formats that it reads</Item></Row>
<HorLine/>
<Row><Item>C MeatAxe 2.5, <C>zcv</C></Item><Item>only <C>"keywords"</C>, not the default</Item></Row>
<Row><Item>its other programs</Item><Item><C>"binary"</C>; with the 16-bit kernel, what its <C>zcv</C> makes of <C>"keywords"</C></Item></Row>
<Row><Item>AtlasRep, <C>ScanMeatAxeFile</C></Item><Item><C>"text"</C>, <C>"keywords"</C> and the modes 1, 2, 3, 6 and 12</Item></Row>
<Row><Item>AtlasRep, <C>FFMatOrPermCMtxBinary</C></Item><Item><C>"binary"</C></Item></Row>
</Table>
AtlasRep needs a file with one object, or in mode 12. It does not know mode 13, and
in mode 5 it adds 1 to every entry.
<Example><![CDATA[
gap> WriteMeatAxeFile(path, PackedMatrix(GF(3), [[1, 2], [0, 1]]));
gap> Print(StringFile(path));
 1     3     2     2
12
01
gap> Order(ReadMeatAxeFile(path));
3
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
