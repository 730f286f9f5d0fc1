<Section Label="The Griess product">
<Heading>The Griess product</Heading>

Write <M>A</M> and <M>A'</M> for symmetric matrices, <M>E_q</M> for the basis vector of a
short element over the lattice vector <M>r</M> of norm 4, and <M>h \otimes e</M> for a vector
<M>h</M> of length 24 in the row <M>e</M> of <M>Z</M> or <M>Y</M>. This is Conway's product
<Cite Key="Conway85"/>, scaled so that the identity is the matrix 4:
<Display Mode="M">A * A' = (A A' + A' A)/8, \quad A * E_q = (r A r^T / 16) E_q, \quad
E_q * E_q = r^T r / 16,</Display>
<Display Mode="M">A * (h \otimes e) = (h A / 16 + tr(A) h / 128) \otimes e, \quad
E_q * (h \otimes e) = (h - 2 (r, h) r) / 128 \otimes e q.</Display>
For other pairs of short elements, <M>E_q * E_s</M> is <M>E_{qs} / 16</M> if <M>qs</M> is
short, and otherwise 0. The product of two tensors follows from <M>(u * v, w) = (u, v *
w)</M>.
<P/>
Only squares are computed, as <M>4 v * w = (v + w)^2 - (v - w)^2</M>. As they stand, the
formulas would take <M>2 \cdot 10^{10}</M> multiply-adds. But <M>\tau</M> cycles <M>X</M>,
<M>Z</M> and <M>Y</M>, and on the rows of <M>X</M> the product is sparse. So all terms with
two rows of one block are computed for <M>X</M>, on the images of the vector under 1,
<M>\tau</M> and <M>\tau^2</M>. That leaves <M>1.5 \cdot 10^9</M>, nearly all of three kinds.
<List>
<Mark>A row of each of <M>X</M>, <M>Z</M> and <M>Y</M></Mark>
<Item>Their code words have the sum 0. After changes of sign, let <M>S</M> be the sum of a
row, and <M>u</M> the row less <M>S/4</M> in each entry. The three rows give <M>\pm (4 \sum_i
u_i u'_i u''_i + S S' S'')</M> to the cubic form. Within a coset of <M>\langle b_0, b_1, b_2
\rangle</M> the signs change by whole columns, so <M>S</M> needs only the six sums of the
columns. Each lane of a vector register has its own code word.</Item>
<Mark>An octad <M>o</M>, and the rows <M>d</M> and <M>d + o</M> of <M>X</M></Mark>
<Item>The suboctad <M>(d \cap o) + \{i, j\}</M> joins the entries <M>i \neq j</M> inside the
octad, and <M>d \cap o</M> the two entries at each point outside. For <M>Z</M> and <M>Y</M>,
the Hadamard transform in <M>\tau</M> has thus done the sum over the 64 suboctads.</Item>
<Mark>Three octads with the sum 0</Mark>
<Item>These 35420 triples each give two traces of a product of three matrices of size 8.</Item>
</List>
The same code runs in single and in double precision. On integer vectors of length up to
<M>2^{19}</M> the latter is exact, because each partial sum is a multiple of <M>2^{-11}</M> below
<M>2^{42}</M>. That covers all residues. Longer rational vectors are multiplied modulo primes
below 1180.
<P/>
A product with an axis takes the steps of Section <Ref Sect="Axes"/> to the standard axis,
checks that they arrive there, multiplies by that sparse vector, and goes back. This, and the
action of an element, reach integer vectors through up to six moduli and the Chinese remainder
theorem. Eight times each basis vector is an integer combination of axes, so the entries of an
element are multiples of 1/2048. A real vector is first rounded to integers of length
<M>2^{27}</M>.
<P/>
The mean of <M>v</M> and <M>v h</M> has the same projection to the fixed space of <M>H</M> as
<M>v</M>. For a uniformly random <M>h</M> in <M>H</M> the rest has half the expected norm,
whatever the size of <M>H</M>; product replacement is used instead. The projection of an integer
vector has a denominator that divides <M>2048 |H|</M>. So means in enough precision come nearer
to a fixed vector with that denominator than any two such vectors are to each other, which
proves that it is the projection.
</Section>

<Section Label="The climb">
<Heading>The climb</Heading>

On the real vectors <M>x</M> of norm 1 that are orthogonal to the identity, the cubic form
<M>f = (x, x * x)</M> has the gradient <M>3 x * x</M>. So a step uphill costs one square. At a
critical point, <M>x</M> and the identity span an idempotent of <E>central charge</E>
<Display Mode="M">c = 12 (1 - f / \sqrt{f^2 + 1/96}).</Display>
A random point has about 12, and the highest points are the axes, with 1/2. The Monster
preserves all this, so a climb that starts in the fixed space of a subgroup stays there. If it
ends at an axis, its involution commutes with the subgroup. Rounding errors do leave that
space and grow, so each step takes means with random elements until they are small
again.
<P/>
The plot has the charge after each square of two climbs. That for an element of 11A (<C>*</C>)
ends at an axis. An element of 13B (<C>o</C>) fixes no axis, and its climb ends lower.
Where the two meet, only the first is shown.
<#Include SYSTEM "climb-plot.xml">
The steps are those of the limited-memory BFGS method <Cite Key="Nocedal80"/>, with four
secants and a length of at most 1/2. Most of the way leads along ridges on which the form
curves upwards. A secant that shows this is changed to a slight downward curve, so that the
next step follows it far. Such a step may slip off the ridge, which the next one mends; so it
is undone only if it ends below the last five points.
<P/>
At the charge 1/2 the idempotent is rounded to multiples of 1/256. The steps of Section <Ref
Sect="Axes"/> give an involution, whose exact axis must be that vector, and which must commute
with each generator. From a lower summit, Lanczos's method finds the top eigenvector of the
product with <M>x</M>. A long step along it leaves the fixed space, and a second climb usually
ends at an axis.
</Section>
