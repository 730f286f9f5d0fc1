<Chapter Label="The Monster">
<Heading>The Monster</Heading>

Elements are words in the generators of <Cite Key="Seysen20"/>, and are written as
in the Python library mmgroup <Cite Key="mmgroup"/>. Each result is reduced to a
canonical form of 44 bytes, so elements never grow, and comparing or hashing them
costs no group operation. A product takes a fraction of a millisecond, and an order as long as
several products. Chapter <Ref Chap="How it works"/> has the methods.

<Section Label="Monster elements">
<Heading>Elements</Heading>

<ManSection>
<Func Name="MonsterElement" Arg="word"/>
<Func Name="MonsterElement" Arg="tag, n" Label="for a generator"/>
<Returns>the element that mmgroup makes of the string <A>word</A>, or of one letter.</Returns>
<Filt Name="IsMonsterElement" Arg="obj" Type="Category"/>
<Filt Name="IsMonsterElementCollection" Arg="obj" Type="Category"/>
<Filt Name="IsGroupOfMonsterElements" Arg="obj" Type="Category"/>
<Description>
The text is parsed and never evaluated; a fault gives an error with its position.
A word is made of letters <A>tag</A><C>_</C><A>n</A>, with or without
<C>M&lt;...&gt;</C>, <C>M0&lt;...&gt;</C>, <C>MX&lt;...&gt;</C> or <C>&lt;...&gt;</C> around it.
<C>1</C> is the identity. A number is decimal, or hexadecimal as in <C>0x1a</C> or
<C>1ah</C>, in either case. Blanks and line breaks are ignored, also within a number,
and <C>#</C> starts a comment.
<Table Align="lll">
<Row><Item>tag</Item><Item>element</Item><Item><A>n</A> is taken</Item></Row>
<HorLine/>
<Row><Item><C>p</C></Item><Item>an automorphism of the Parker loop, over an element of <M>M_{24}</M></Item><Item>below 244823040</Item></Row>
<Row><Item><C>d</C></Item><Item>a diagonal automorphism, for a word of the Golay cocode</Item><Item>modulo 4096</Item></Row>
<Row><Item><C>x y z</C></Item><Item><M>x_d, y_d, z_d</M> for <M>d</M> in the Parker loop</Item><Item>modulo 8192</Item></Row>
<Row><Item><C>q</C></Item><Item>an element of <M>2^{1+24}</M></Item><Item>modulo <M>2^{25}</M></Item></Row>
<Row><Item><C>t</C></Item><Item>a power of the triality element <M>\tau</M></Item><Item>modulo 3</Item></Row>
<Row><Item><C>l</C></Item><Item>a power of <M>\xi</M>, which is not monomial</Item><Item>modulo 3</Item></Row>
<Row><Item><C>c</C></Item><Item>takes the standard frame to the vector <A>n</A> of type 4</Item><Item>modulo <M>2^{24}</M></Item></Row>
</Table>
In place of <A>n</A>, the tags <C>x y z q</C> take <C>Omega</C>, and <C>d q</C> take
<C>omega</C>. For <C>c</C>, mmgroup fixes only a coset; the element is the one that its
version 1.0.8 chooses. Its random letters, such as <C>x_r</C>, are refused.
<P/>
The operators are Python's: parentheses, <C>*</C>, <C>/</C>, <C>~</C> for the inverse,
and <C>**</C> for a power or a conjugate. An exponent is a number of any length, or is
computed with <C>+ - * **</C> below <M>2^{120}</M>. A word may have <M>10^7</M> letters,
nested 200 deep. The time is linear in its length, and each inverse, power or
conjugate costs what it does in &GAP;.
<P/>
Elements have <C>*</C>, <C>/</C>, <C>^</C>, <C>=</C>, <C>&lt;</C>,
<C>Inverse</C>, <C>Comm</C>, <C>One</C>, <C>IsOne</C> and <C>Order</C>. They
work in sets, dictionaries, orbits and straight line programs, and survive
<C>SaveWorkspace</C> and the pickling of the package IO. Equality and orders are
proved: both come from the images of four axes that only the identity fixes.
A conjugate, a commutator, <C>MappedWord</C> and <C>ResultOfStraightLineProgram</C> are faster
than their products one by one, since they reduce less often.
<Example><![CDATA[
gap> h := MonsterElement("M<y_3dbh*x_14c9h*t_1*l_2>");;
gap> Order(h);
8
gap> MonsterElement("t", 1) ^ MonsterElement("d_800h");
M<t_2>
gap> MonsterElement("<t_4**-1 * (1/x_2000h)>");
M<t_2>
gap> MonsterElement("M<p_244823040>");
Error, MonsterElement: <word> has "p_244823040" at character 3, but a
permutation number must be below 244823040
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="MmgroupString" Arg="g"/>
<Returns>a string that mmgroup reads as the same element.</Returns>
<Description>
This is the stored word, so it costs no product. It is not the word that mmgroup
would print. Store elements in this form, or with <C>String</C> or
<C>Print</C>, which give GAP code: every release will read it, whereas the
choice of the word, and the ordering <C>&lt;</C>, may change.
<Example><![CDATA[
gap> y := MonsterElement("x_1") ^ MonsterElement("t_1");;
gap> Print(MmgroupString(y), " ", y, "\n");
M<y_1h> MonsterElement("M<y_1h>")
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="Monster groups">
<Heading>The group</Heading>

<ManSection>
<Func Name="MonsterGroup" Arg=""/>
<Returns>the Monster, on ATLAS standard generators.</Returns>
<Description>
The generators are stored, and the group knows its size and that it is
simple. Listing a group of more than <M>10^7</M> Monster elements is an error.
<P/>
<C>Random</C> draws on GAP's random source, or on one that you pass, and costs
about one product. It returns
<M>g_0 \tau^{\pm 1} g_1 \ldots \tau^{\pm 1} g_{11}</M>, with independent signs
and uniform <M>g_i</M> in <M>2^{1+24}.Co_1</M>. Four factors <M>\tau</M> would
give as many words as the Monster has elements; the distribution with eleven is
not proved to be close to uniform.
<Example><![CDATA[
gap> M := MonsterGroup();;
gap> Size(M);
808017424794512875886459904961710757005754368000000000
gap> List([M.1, M.2, M.1 * M.2], Order);
[ 2, 3, 29 ]
gap> g := Random(M);;  Comm(g, h) ^ 5 = One(M);
false
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="Monster vectors">
<Heading>The representation of dimension 196884</Heading>

<ManSection>
<Func Name="MonsterVector" Arg="m, list"/>
<Func Name="RandomMonsterVector" Arg="m"/>
<Returns>a vector modulo <A>m</A>, with the given or with uniformly random entries.</Returns>
<Filt Name="IsMonsterVector" Arg="obj" Type="Category"/>
<Description>
The modulus must be odd and from 3 to 255, and the <A>list</A> must have 196884
integers, in the order of Section <Ref Sect="Coordinates"/>. A vector takes 200 KB.
<C>v * g</C> is its image under an element, and <C>v * w</C> or <C>ScalarProduct(v, w)</C> the invariant
inner product, in which the coordinates 25 to 300 count twice. They have sums,
multiples by rationals, <C>=</C>, <C>&lt;</C>, hashing and pickling.
<C>Unpack(v)</C> and <C>v[i]</C> give integers from 0 to <M>m - 1</M>, and
<C>Characteristic(v)</C> gives <A>m</A>. Mixing two moduli is an error.
<C>list * g</C> gives the images of a list of vectors. Modulo 3 it takes 64 at once, about
twice as fast, or three times if the workspace is large enough to be seldom collected.
<Example><![CDATA[
gap> v := RandomMonsterVector(15);
<Monster vector mod 15>
gap> v * g * h = v * (g * h) and (v * g) * (v * g) = v * v;
true
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
