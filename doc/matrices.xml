<Chapter Label="Packed matrices">
<Heading>Matrices over finite fields</Heading>

A <E>packed matrix</E> keeps its entries in one block of memory, where the
processor's vector instructions work on them. Its field may be any finite field
that &GAP; can write down, from <C>GF(2)</C> to <C>GF(3, 16)</C> or
<C>GF(2^521 - 1)</C>, with &GAP;'s own elements and Conway polynomials. No
operation lists the field.

<Section Label="Making packed matrices">
<Heading>Making and converting</Heading>

<ManSection>
<Filt Name="IsPackedMatrixRep" Arg="obj" Type="Representation"/>
<Filt Name="IsPackedVectorRep" Arg="obj" Type="Representation"/>
<Returns><K>true</K> or <K>false</K>, at once and for any object.</Returns>
<Description>
These are matrix and vector objects in the sense of &GAP;'s reference manual, so
<C>Matrix</C>, <C>ZeroMatrix</C>, <C>IdentityMatrix</C>, <C>CompanionMatrix</C>
and <C>Vector</C> make them. They are not lists: <C>IsList</C>, <C>IsMatrix</C>
and <C>IsRowVector</C> are <K>false</K>. A matrix may have no rows or no columns.
<P/>
A row <C>m[i]</C> is an immutable copy. Write <C>m[i, j] := x</C> or
<C>m[i] := vec</C>; <C>m[i][j] := x</C> is an error.
<Example><![CDATA[
gap> one := IdentityMatrix(IsPackedMatrixRep, GF(7), 3);
<packed 3x3 matrix over GF(7)>
gap> [IsPackedVectorRep(one[1]), IsList(one)];
[ true, false ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="PackedMatrix" Arg="F, mat"/>
<Func Name="PackedVector" Arg="F, vec"/>
<Returns>a mutable packed copy over <A>F</A>, with the same entries.</Returns>
<Description>
The argument is any matrix, list of vectors or vector. Integers and fractions
stand for their residues. The cost is one pass over the entries, and is least for
compressed or packed input.
<P/>
It is an error if an entry is not in <A>F</A>, or the rows differ in length. The
elements of <A>F</A> must be those of <C>GF</C>. A field from
<C>AlgebraicExtension</C> has others: map its generator to a root of its
polynomial in <C>GF(p, d)</C> first.
<Example><![CDATA[
gap> m := PackedMatrix(GF(5), [[1, 2, 3], [4, 5, 6]]);
<packed 2x3 matrix over GF(5)>
gap> m[2, 1] := 1 / 2;;
gap> Display(m);
<packed 2x3 matrix over GF(5)>
 1 2 3
 3 . 1
gap> PackedVector(GF(25), m[1]);
<packed vector of length 3 over GF(5^2)>
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="RandomPackedMatrix" Arg="F, m, n"/>
<Returns>a mutable <A>m</A> by <A>n</A> matrix over <A>F</A>.</Returns>
<Description>
The entries are uniform and pseudo-random, from a generator that &GAP;'s random
source seeds; the matrix need not be invertible. The cost is one pass over the
entries. It is an error if <A>m</A> or <A>n</A> is not from 0 to
<M>2^{31} - 1</M>, or the matrix does not fit in memory.
<Example><![CDATA[
gap> RandomPackedMatrix(GF(3, 16), 20, 30);
<packed 20x30 matrix over GF(3^16)>
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="CompressedMatrix" Arg="mat"/>
<Returns>a mutable list of rows that equals the packed matrix <A>mat</A>.</Returns>
<Description>
If the field has at most 256 elements, this is &GAP;'s compressed form, which is
much quicker to make and smaller than the plain lists of <C>Unpack(mat)</C>.
Otherwise it is those lists, with at least eight bytes for each entry. It is an
error if <A>mat</A> is not packed, or the lists do not fit in memory.
<Example><![CDATA[
gap> Is8BitMatrixRep(CompressedMatrix(m));
true
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="Packed operations">
<Heading>Operations</Heading>

The operations of the reference manual's chapters on row vectors, matrices,
matrix objects and matrix groups apply, except those in Section
<Ref Sect="Packed omissions"/>. All results are exact. Those below work on the
packed form; others, such as <C>WeightVecFFE</C> or <C>SemiEchelonMats</C>, run
in &GAP;'s library on a copy as lists, at its speed.

<List>
<Mark>Arithmetic</Mark>
<Item><C>+</C>, <C>-</C>, <C>*</C>, <C>/</C>, <C>^</C>, <C>Comm</C>,
<C>Inverse</C>, <C>TransposedMat</C>, <C>KroneckerProduct</C>, <C>TraceMat</C>,
<C>DeterminantMat</C>. A singular matrix has the inverse <K>fail</K>.</Item>
<Mark>Parts</Mark>
<Item><C>m{rows}</C>, <C>RowsOfMatrix</C>, <C>ExtractSubMatrix</C>,
<C>CopySubMatrix</C>, and the elementary row operations. <C>List</C> and loops
run over the rows of a matrix and the entries of a vector.</Item>
<Mark>Equations</Mark>
<Item><C>RankMat</C>, <C>TriangulizedMat</C>, <C>BaseMat</C>,
<C>SemiEchelonMat</C>, <C>SemiEchelonMatTransformation</C>, <C>NullspaceMat</C>,
<C>SumIntersectionMat</C>, and <C>SolutionMat</C>, whose right side may also be a
matrix. Bases are packed matrices in reduced echelon form, so they may differ
from the library's. Each costs about as much as a few products.</Item>
<Mark>Polynomials</Mark>
<Item><C>CharacteristicPolynomial</C>, <C>MinimalPolynomial</C>, <C>Value</C>,
<C>JordanDecomposition</C>, <C>Eigenvalues</C>, <C>Eigenspaces</C> and their
generalised forms, and <C>Eigenvectors</C>, which returns a packed matrix.</Item>
<Mark>Comparison</Mark>
<Item><C>IsOne</C>, <C>IsZero</C>, <C>=</C>, <C>&lt;</C>, and the hash function
<C>SparseIntKey</C>.</Item>
<Mark>Storage</Mark>
<Item><C>SaveWorkspace</C>, <C>IO_Pickle</C> and <Ref
Func="WriteMeatAxeFile"/>.</Item>
</List>

<Example><![CDATA[
gap> a := PackedMatrix(GF(65537), [[1, 2, 3], [4, 5, 6], [7, 8, 9]]);;
gap> [RankMat(a), a ^ -1];
[ 2, fail ]
gap> List(NullspaceMat(a)[1], Int);
[ 1, 65535, 1 ]
gap> IsZero(Value(MinimalPolynomial(a), a));
true
gap> a * m;
Error, Product: <left> is over GF(65537), but <right> is over GF(5)
]]></Example>

A matrix that would take more than half of the memory, or more than &GAP;'s option
<C>-K</C> leaves, is refused at once. Ctrl-C stops a long operation.
</Section>

<Section Label="Packed groups">
<Heading>Orders and groups</Heading>

<C>Order</C> and <C>ProjectiveOrder</C> work from the minimal polynomial, after
<Cite Key="CLG97"/>. A large order needs the prime factors of <M>q^d -
1</M>, where <M>d</M> is the degree of an irreducible factor; a small order never
does. The package finds them with elliptic curves and a quadratic sieve, and
remembers them until &GAP; quits. The sieve can take a minute, and is not tried
above 72 digits. There the error names the number; raise the option
<C>factorDigits</C>, or add a known prime factor to <C>ProbablePrimes2</C>. A
factor above 400 bits is taken as prime if it passes the Baillie-PSW test.
<P/>
A group of packed matrices has <C>PseudoRandom</C>, <C>Orbit</C> and straight
line programs. <C>Size</C>, membership and all that needs a permutation group
look for orbits of vectors that span the space, so their answers are proved. They
give up with an error at two million vectors in an orbit; the option
<C>orbitLimit</C> changes that. An abelian group needs orbits only for its Sylow
subgroups, and the size of a group with one generator or of dimension 1 needs
none. <C>DirectProduct</C>, <C>WreathProduct</C> and
<C>SemidirectProduct(G, V)</C> return groups of packed matrices.

<Example><![CDATA[
gap> Size(Group(PackedMatrix(GF(3, 16), [[Z(3, 16)]])));
43046720
gap> G := Group(List(GeneratorsOfGroup(Sp(4, 3)), g -> PackedMatrix(GF(3), g)));;
gap> [Size(G), Length(Orbit(G, One(G)[1], OnLines))];
[ 51840, 40 ]
gap> Size(SemidirectProduct(G, GF(3) ^ 4));
4199040
]]></Example>
</Section>

<Section Label="Packed and ordinary">
<Heading>Beside &GAP;'s own matrices</Heading>

A packed matrix or vector stands for its entries, whatever its field.

<List>
<Mark>Comparison</Mark>
<Item><C>=</C> and <C>&lt;</C> answer as for the unpacked lists, so
<C>Position</C>, <C>Set</C> and <K>in</K> work on lists of either kind. Two packed
matrices without rows are equal only if they have equally many columns.</Item>
<Mark>Arithmetic</Mark>
<Item>The other operand may be a list, or any vector or matrix object, and its
integers stand for their residues. The result is packed, over the smallest
extension of the packed field that holds both operands; but the image of a list
under a packed matrix is a list. It is an error if the characteristics differ, or
&GAP; lacks the Conway polynomial of that extension.</Item>
<Mark>Groups and other domains</Mark>
<Item>Membership, <C>IsSubgroup</C>, <C>Intersection</C>, <C>Index</C>,
<C>IsConjugate</C>, <C>Centralizer</C>, <C>ClosureGroup</C>, cosets, classes,
orbits, vector spaces, algebras and the images under a mapping take both kinds.
The result is of the kind of the first domain. <C>Group</C> packs all its
generators if one is packed.</Item>
</List>

Each such call converts again, and a converted group knows only its generators
and size. In a loop, convert once.

<Example><![CDATA[
gap> [m = Unpack(m), m = PackedMatrix(GF(25), m)];
[ true, true ]
gap> m * Z(25);
<packed 2x3 matrix over GF(5^2)>
gap> [G.1 in GL(4, 3), G = Sp(4, 3), Index(SL(4, 3), G)];
[ true, true, 234 ]
]]></Example>
</Section>

<Section Label="Packed omissions">
<Heading>What is left out</Heading>

These parts of &GAP; take lists only, or compare families, in a way that a package
cannot extend.

<Table Align="l|l">
<Row><Item>left out</Item><Item>use instead</Item></Row>
<HorLine/>
<Row><Item><C>m{rows}{columns}</C></Item><Item><C>ExtractSubMatrix</C></Item></Row>
<Row><Item>assignment with <C>{}</C></Item><Item><C>CopySubMatrix</C>, <C>CopySubVector</C></Item></Row>
<Row><Item><C>Concatenation</C></Item><Item><C>ConcatenationOfVectors</C>, or <C>List(m)</C> first</Item></Row>
<Row><Item><C>BaseFixedSpace</C>, <C>PrintArray</C></Item><Item><Ref Func="CompressedMatrix"/> first</Item></Row>
<Row><Item><C>AsBlockMatrix</C>, <C>ReflectionMat</C></Item><Item><C>Unpack</C> first</Item></Row>
<Row><Item><C>ConvertToVectorRep</C>, <C>ConvertToMatrixRep</C></Item><Item><Ref Func="CompressedMatrix"/></Item></Row>
<Row><Item><C>ProjectiveActionHomomorphismMatrixGroup</C></Item><Item><C>ActionHomomorphism</C>, <C>OnLines</C></Item></Row>
</Table>

A packed object keeps its shape and field, so it cannot be changed by <C>Add</C>,
<C>Remove</C>, <C>Append</C>, <C>Sort</C>, <C>LeftShiftRowVector</C>,
<C>RightShiftRowVector</C>, <C>ShrinkRowVector</C>, <C>RemoveOuterCoeffs</C>,
<C>AddCoeffs</C> or <C>ReduceCoeffs</C>. What is meant for integer or polynomial
entries, such as <C>InverseMatMod</C>, <C>CoeffsMod</C> and <C>DiagonalizeMat</C>,
does not apply. <C>IsFFEMatrixGroup</C>, <C>IsRowSpace</C> and their relatives
describe domains of lists, and are <K>false</K>; such a space has <C>Basis</C>,
but not <C>SemiEchelonBasis</C>.
<P/>
<C>Subgroup</C>, <C>Subspace</C>, <C>VectorSpace</C>, <C>Image</C>,
<C>PreImage</C> and <C>GroupHomomorphismByImages</C> refuse arguments of two
kinds, and <C>ConjugatorAutomorphism</C> returns <K>fail</K> for them. Convert
with <Ref Func="PackedMatrix"/> or <Ref Func="CompressedMatrix"/>, or use
<C>x ^ map</C>, <C>ImagesSet</C> and <C>PreImagesSet</C>.
</Section>

</Chapter>
