<Chapter Label="The Griess algebra">
<Heading>The Griess algebra</Heading>

The Monster is the automorphism group of a commutative algebra on the vectors of
Section <Ref Sect="Monster vectors"/> <Cite Key="Conway85"/>. This chapter computes in
it exactly, and climbs in its real form to the axes that a subgroup fixes. The scale is
that of Majorana theory: an axis is an idempotent of length 1, with the eigenvalues 1,
0, 1/4 and 1/32. Sections <Ref Sect="The Griess product"/> and <Ref Sect="The climb"/>
have the methods. Costs are given in <E>squares</E> of a real vector, which take
some tens of milliseconds, and in <E>actions</E> of an element on a vector.

<Section Label="Rational and real vectors">
<Heading>Rational and real vectors</Heading>

<ManSection>
<Func Name="RationalMonsterVector" Arg="list"/>
<Returns>the Monster vector with these 196884 rational entries.</Returns>
<Filt Name="IsRationalMonsterVector" Arg="obj" Type="Category"/>
<Description>
It has <C>Characteristic</C> 0 and all operations of <Ref Func="MonsterVector"/>, each
exact. <C>v mod m</C> reduces it, and is an error if <C>m</C> is not prime to its
denominator. <C>MonsterAxis(t, 0)</C> is the rational axis, which <Ref
Func="MonsterAxisInvolution"/> also takes.
<P/>
A vector is a list of numerators over one denominator, and takes 1.6 MB while those are
below <M>2^{60}</M>. A numerator of more than 4096 bits is an error. An action costs up
to six modular actions for each 26 bits.
<Example><![CDATA[
gap> beta := MonsterElement("d_200h");;
gap> g := MonsterElement("p_9068660*l_1*t_1");;
gap> a := MonsterAxis(beta, 0);
<rational Monster vector>
gap> Set(Unpack(a * g));
[ -1/4, 0, 1/4 ]
gap> a * g mod 15 = MonsterAxis(beta ^ g);
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="RealMonsterVector" Arg="list"/>
<Func Name="RandomRealMonsterVector" Arg=""/>
<Returns>a vector of floats in single precision.</Returns>
<Filt Name="IsRealMonsterVector" Arg="obj" Type="Category"/>
<Oper Name="RoundedMonsterVector" Arg="v, n"/>
<Returns>the rational vector nearest to <A>v</A> whose denominator divides <A>n</A>.</Returns>
<Description>
<A>list</A> is a rational Monster vector, or 196884 rationals or machine floats. The
random vector has the standard normal distribution. A real vector takes 800 KB, and a
length above <M>10^{15}</M> is an error. It is not in <C>IsMonsterVector</C>, and does
not mix with exact vectors. It has <C>v * g</C>, <C>v * w</C>, sums, multiples by
rationals and floats, <C>v[i]</C>, <C>Unpack</C>, <C>=</C>, <C>&lt;</C> and pickling.
An action costs five modular ones, on all cores. Its error is about <M>10^{-6}</M> of
the length, as is that of a square.
<Example><![CDATA[
gap> RoundedMonsterVector(RealMonsterVector(a) * g, 256) = a * g;
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="MonsterCoordinatePosition" Arg="tag, i, j"/>
<Returns>the position, from 1 to 196884, of the coordinate with this name in mmgroup.</Returns>
<Func Name="MonsterCoordinateTag" Arg="position"/>
<Returns>the list of its tag and its two subscripts.</Returns>
<Func Name="MonsterBasisVector" Arg="m, tag, i, j"/>
<Returns>the vector modulo <A>m</A>, or rational for 0, with just the entry 1 there.</Returns>
<Description>
The <A>tag</A> is one of the letters <C>ABCTXZY</C>, and the subscripts count from 0, as
in Section <Ref Sect="Coordinates"/>. They are below 24, except that <A>i</A> is below
759 for <C>T</C>, and below 2048 for <C>X</C>, <C>Z</C> and <C>Y</C>. For the first three
tags their order does not matter, and for <C>B</C> and <C>C</C> they must differ.
Anything else is an error.
<Example><![CDATA[
gap> a[MonsterCoordinatePosition("B", 2, 3)];
-2
gap> List(PositionsProperty(Unpack(a), x -> x <> 0), MonsterCoordinateTag);
[ [ "A", 2, 2 ], [ "A", 3, 3 ], [ "A", 3, 2 ], [ "B", 3, 2 ] ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="The product">
<Heading>The product</Heading>

<ManSection>
<Oper Name="GriessProduct" Arg="v, w"/>
<Returns>the product of two Monster vectors.</Returns>
<Description>
Both must be real, or rational, or have the same modulus; anything else is an error.
The result is exact unless they are real. The product runs on all cores, and keeps a
work space of up to 50 MB.
<P/>
A real product costs two squares, and an exact one four, or half as much if <A>v</A> =
<A>w</A>. That holds for rational vectors while the lengths of their numerators add up
to less than <M>2^{19}</M>. Longer ones cost as much for each 10 bits in the product of
the two lengths, which must be below <M>2^{1590}</M>.
<P/>
If one factor is an axis, the cost is about two actions. This needs the axis to be
recognised, which it is, with its multiples, over the rationals. It is also recognised
modulo a multiple of 15, and modulo <M>m</M> if the entries of 256 times the rational
axis are below <M>m/2</M> in size, as they nearly always are for <M>m > 64</M>.
<Example><![CDATA[
gap> GriessProduct(a, a) = a;
true
gap> v := MonsterBasisVector(0, "X", 512, 0);;
gap> GriessProduct(a, v) = 1 / 32 * v;
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="GriessScalarProduct" Arg="v, w"/>
<Returns>the invariant scalar product in which an axis has length 1.</Returns>
<Func Name="GriessIdentity" Arg="m"/>
<Returns>the identity of the algebra modulo <A>m</A>, or over the rationals for 0.</Returns>
<Description>
The first is an eighth of <C>v * w</C>, for the same pairs as in <Ref
Oper="GriessProduct"/>. It is a rational, a residue or a float. Both cost less than an
action.
<Example><![CDATA[
gap> List([a, GriessIdentity(0)], v -> GriessScalarProduct(v, v));
[ 1, 48 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="MonsterAxisComponents" Arg="t, v"/>
<Returns>the four parts of <A>v</A> with the eigenvalues 1, 0, 1/4 and 1/32 for an axis.</Returns>
<Description>
<A>t</A> is an involution in 2A, or its axis over the rationals or modulo a multiple of
15; anything else is an error. <A>v</A> may be any Monster vector, and the parts are exact
if it is. The eigenspaces have the dimensions 1, 96256, 4371 and 96256. Modulo 3, 7 or
31, where eigenvalues coincide, the parts are the reductions of the rational ones. The
cost is that of <Ref Func="MonsterAxis"/> and of one product with the axis.
<Example><![CDATA[
gap> List(MonsterAxisComponents(beta, a * g), w -> GriessScalarProduct(w, w));
[ 0, 1, 0, 0 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="MonsterFixedProjection" Arg="v, H"/>
<Returns>the mean of the images of <A>v</A> under <A>H</A>, which is its orthogonal
projection to the fixed space.</Returns>
<Description>
<A>H</A> is a group of Monster elements, a list of generators, or one element. Its elements
are never listed, and its order is never computed.
<P/>
For an exact vector the result is proved. The means over the powers of each generator in
turn cost about <M>2 \log_2 n</M> actions for the order <M>n</M>, and are enough for an
abelian group. Otherwise it takes about two random means for each bit in <M>|H|</M> and in
the numerators, whose length must be below <M>2^{1000}</M>. Unless <A>H</A> already knows
its <C>Size</C>, the order of the Monster stands for it, and this takes a minute or two. A
vector modulo <M>m</M> is refused unless <M>m</M> is prime to the order used, which is also
known if <A>H</A> has one generator.
<P/>
For a real vector it takes about 40 random means, until no generator moves the result by
<M>3 \cdot 10^{-6}</M> of the length of <A>v</A>. That proves no bound on the error.
<Example><![CDATA[
gap> tau := MonsterElement("t_1");;
gap> MonsterFixedProjection(v, tau) = (v + v * tau + v * tau ^ 2) / 3;
true
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="Griess subalgebras">
<Heading>Subalgebras</Heading>

<ManSection>
<Oper Name="GriessSubalgebra" Arg="vectors"/>
<Returns>the algebra that the <A>vectors</A> generate, as a &GAP; algebra by structure
constants.</Returns>
<Description>
The vectors must all be rational, or all have the same prime modulus, and must not all be
zero. The basis starts with those of them that are independent of the ones before. Over
the rationals it goes on with the axes that come from pairs of axes in it. The rest are
products of basis vectors. Each relation is checked on all coordinates.
<P/>
Dimension <M>n</M> costs <M>n(n + 1)/2</M> products. It is an error as soon as the
dimension is above the option <C>maxDimension</C>, by default 40, which for vectors in
general position is after about 40 products.
<Example><![CDATA[
gap> b := a * MonsterElement(Concatenation("p_73496400*l_2*p_5081400*l_1*t_1*",
>                                          "p_60628200*l_1*p_25545600*l_1"));;
gap> MonsterClassName(beta * MonsterAxisInvolution(b));
"4A"
gap> A := GriessSubalgebra([a, b]);
<algebra of dimension 5 over Rationals>
gap> A.1 * A.5;
(3/128)*v.1+(-7/2048)*v.2+(7/2048)*v.4+(1/4)*v.5
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="GriessVector" Arg="x"/>
<Returns>the Monster vector that the element <A>x</A> of such an algebra stands for.</Returns>
<Oper Name="GriessAlgebraElement" Arg="A, v"/>
<Returns>the element of <A>A</A> for the vector <A>v</A>, or <K>fail</K> if it lies outside.</Returns>
<Attr Name="GriessBasisVectors" Arg="A"/>
<Returns>the Monster vectors of <C>Basis(A)</C>.</Returns>
<Attr Name="GriessGramMatrix" Arg="A"/>
<Returns>the matrix of <Ref Oper="GriessScalarProduct"/> on that basis.</Returns>
<Description>
<A>A</A> is a result of <Ref Oper="GriessSubalgebra"/> or a subalgebra of one; any other
algebra is an error. These are exact, and need no product.
<Example><![CDATA[
gap> GriessGramMatrix(A)[1];
[ 1, 1/32, 0, 1/32, 1/32 ]
gap> GriessAlgebraElement(A, GriessProduct(a, b)) = A.1 * A.2;
true
gap> GriessScalarProduct(GriessVector(One(A)), GriessIdentity(0));
4
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="Climbing to axes">
<Heading>Climbing to axes</Heading>

A <E>climb</E> goes up the cubic form of the algebra, from a random real vector that a
subgroup <A>H</A> fixes. It ends at an idempotent, a <E>summit</E>, and the highest summits
are the axes. <A>H</A> is a group of Monster elements, a list of generators, or one
element. Only its generators are used, so it may be of any size. A climb usually takes 25
to 100 squares, and stops after as many as the option <C>steps</C> says, by default 300.
<P/>
Floating point only proposes: each axis is rounded, and then proved to be the axis of its
involution. The searches draw on &GAP;'s random source. A seed repeats them for any number
of threads, but not with another instruction set or compiler, which round differently.

<ManSection>
<Oper Name="MonsterCentralizingInvolution" Arg="H"/>
<Returns>a random involution in 2A that commutes with <A>H</A>, or <K>fail</K>.</Returns>
<Description>
The class and the commuting are proved. The distribution is not uniform if the centraliser
has several classes of such involutions. One climb is usually enough if <A>H</A> fixes many
axes, but the only axis of an element of order 47 takes several.
<P/>
The result is <K>fail</K> after as many climbs as the option <C>climbs</C> says, by default
40, or at once if <A>H</A> seems to fix only the multiples of the identity. Neither proves
that there is no such involution.
<Example><![CDATA[
gap> x := MonsterClassRepresentative("11A");;
gap> t := MonsterCentralizingInvolution(x);;
gap> [MonsterClassName(t), Order(t * x)];
[ "2A", 22 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="MonsterSummit" Arg="H"/>
<Returns>a record that describes the end of one climb, or <K>fail</K> if <A>H</A> seems to
fix only the multiples of the identity.</Returns>
<Description>
<List>
<Mark><C>vector</C></Mark>
<Item>the idempotent, as a real vector.</Item>
<Mark><C>value</C></Mark>
<Item><C>x * GriessProduct(x, x)</C>, where <C>x * x</C> is 1 and <C>x</C> is the direction of
its part orthogonal to the identity.</Item>
<Mark><C>charge</C>, <C>charges</C></Mark>
<Item>its central charge, which is half its <Ref Oper="GriessScalarProduct"/> with itself
and is 1/2 for an axis; and the charge that the value gave after each square.</Item>
<Mark><C>converged</C></Mark>
<Item>whether the slope fell below <M>10^{-4}</M> of the value, at a point that no
generator moves by <M>10^{-3}</M>. If not, <C>vector</C> is no summit.</Item>
<Mark><C>axis</C>, <C>involution</C>, <C>commutes</C></Mark>
<Item>a result of <Ref Oper="MonsterAxisAbove"/>, its involution, and whether that commutes
with <A>H</A>. The first two may be <K>fail</K>.</Item>
</List>
Only these last three are proved. In particular, a summit need not be a local maximum.
Conjugate summits have the same charge, and few charges occur for an element with a small
centraliser: for 13B, most often 1.088.
<Example><![CDATA[
gap> summit := MonsterSummit(MonsterSubgroup("2.B"));;
gap> [Int(Round(1000 * summit.charge)), summit.commutes, summit.axis = a];
[ 500, true, true ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="MonsterAxisAbove" Arg="v"/>
<Returns>a rational axis, or <K>fail</K>.</Returns>
<Description>
<A>v</A> is a real vector, usually that of a summit; a multiple of the identity is an error.
If it rounds to a multiple of an axis, that axis is the result. Otherwise 30 squares find a
direction in which the form falls least, and a climb in the whole space starts from a long
step that way. The direction is random where several are as good, so further calls may give
other axes. The result is <K>fail</K> if five such climbs end elsewhere.
<Example><![CDATA[
gap> MonsterAxisAbove(summit.vector) = a;
true
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
