<Chapter Label="Pariahs">
<Heading>J4, Ly and the O'Nan group</Heading>

These groups do not lie in the Monster. The package stores their standard
generators, and <C>etc/remake pariahs</C> remakes them from subgroups in
about 20 seconds. <C>SporadicGroup</C> returns the first four rows of the table,
and <C>SporadicRepresentation</C> all five.

<Table Align="l|r|l|l|l">
<Row><Item>name</Item><Item>dimension</Item><Item>field</Item><Item>amalgam of</Item><Item>over</Item></Row>
<HorLine/>
<Row><Item><C>"J4"</C></Item><Item>112</Item><Item>GF(2)</Item><Item><M>U_3(11){:}2</M> and <M>11^{1+2}{:}(5 \times 2S_4)</M></Item><Item><M>11^{1+2}{:}(5 \times SD_{16})</M></Item></Row>
<Row><Item><C>"Ly"</C></Item><Item>111</Item><Item>GF(5)</Item><Item><M>2.A_{11}</M> and <M>3^5{:}(2 \times M_{11})</M></Item><Item><M>2 \times M_{11}</M></Item></Row>
<Row><Item><C>"ON"</C></Item><Item>154</Item><Item>GF(3)</Item><Item>two groups <M>L_3(7){:}2</M></Item><Item><M>7^{1+2}{:}(3 \times D_8)</M></Item></Row>
<Row><Item><C>"ON.2"</C></Item><Item>154</Item><Item>GF(9)</Item><Item><M>L_3(7){:}2</M> and <M>7^{1+2}{:}(3 \times D_{16})</M></Item><Item>the same</Item></Row>
<Row><Item><C>"3.ON"</C></Item><Item>45</Item><Item>GF(7)</Item><Item>two groups <M>L_3(7){:}2</M></Item><Item>the same</Item></Row>
</Table>

The subgroups are those of <Cite Key="Atlas85"/>. The script writes down the module for the first
subgroup, lets the MeatAxe list the ways to extend it to the second, and keeps
one in which random elements have the right orders. The generators of 3.O'N
are the lifts of those of O'N that have orders 2 and 4.

<Example><![CDATA[
gap> gens := GeneratorsOfGroup(SporadicGroup("J4"));
[ <packed 112x112 matrix over GF(2)>, <packed 112x112 matrix over GF(2)> ]
gap> List([gens[1], gens[2], gens[1] * gens[2]], Order);
[ 2, 4, 37 ]
gap> List(SporadicRepresentation("3.ON", 45, 7), Order);
[ 2, 4 ]
]]></Example>

That search is no proof. For J4, Ly and O'N the tests give one: they find a
matrix that conjugates the generators to those of the ATLAS of Group
Representations <Cite Key="WebAtlas"/>, which the construction does not read. The
outer involution of O'N.2 exchanges the two subgroups that generate O'N, so it
normalises that group. For 3.O'N the evidence is that random elements have the
orders and traces of the library's Brauer character, and that words have the
same projective orders as in O'N. For the class labels of these groups, see
Section <Ref Sect="Sporadic labels"/>.
</Chapter>
