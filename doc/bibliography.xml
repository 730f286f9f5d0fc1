<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE file SYSTEM "bibxmlext.dtd">
<file>
<entry id="AG04"><misc>
  <author><name><first>S.</first><last>Aaronson</last></name>
  <name><first>D.</first><last>Gottesman</last></name></author>
  <title>Improved simulation of stabilizer circuits</title>
  <howpublished>arXiv:quant-ph/0406196</howpublished><year>2004</year></misc></entry>
<entry id="Atlas85"><book>
  <author><name><first>J. H.</first><last>Conway</last></name>
    <name><first>R. T.</first><last>Curtis</last></name>
    <name><first>S. P.</first><last>Norton</last></name>
    <name><first>R. A.</first><last>Parker</last></name>
    <name><first>R. A.</first><last>Wilson</last></name></author>
  <title><C>ATLAS</C> of Finite Groups</title>
  <publisher>Clarendon Press</publisher><year>1985</year></book></entry>
<entry id="BW07"><article>
  <author><name><first>R. W.</first><last>Barraclough</last></name>
    <name><first>R. A.</first><last>Wilson</last></name></author>
  <title>The character table of a maximal subgroup of the <C>Monster</C></title>
  <journal>LMS J. Comput. Math.</journal><year>2007</year><volume>10</volume><pages>161&ndash;175</pages></article></entry>
<entry id="Bray00"><article>
  <author><name><first>J. N.</first><last>Bray</last></name></author>
  <title>An improved method for generating the centralizer of an involution</title>
  <journal>Arch. Math.</journal><year>2000</year><volume>74</volume></article></entry>
<entry id="BL08"><misc>
  <author><name><last>Brooksbank</last></name>
    <name><last>Luks</last></name></author>
  <title>Testing isomorphism of modules</title>
  <year>2008</year></misc></entry>
<entry id="CLG97"><misc>
  <author><name><last>Celler</last></name>
    <name><last>Leedham-Green</last></name></author>
  <title>Calculating the order of an invertible matrix</title>
  <year>1997</year></misc></entry>
<entry id="Conway71"><incollection>
  <author><name><first>J. H.</first><last>Conway</last></name></author>
  <title>Three lectures on exceptional groups</title>
  <booktitle>Finite simple groups</booktitle><publisher>Academic Press</publisher><year>1971</year><pages>215&ndash;247</pages></incollection></entry>
<entry id="Conway85"><article>
  <author><name><first>J. H.</first><last>Conway</last></name></author>
  <title>A simple construction for the <C>Fischer-Griess</C> monster group</title>
  <journal>Invent. Math.</journal><year>1985</year><volume>79</volume><pages>513&ndash;540</pages></article></entry>
<entry id="CTblLib"><misc>
  <author><name><first>T.</first><last>Breuer</last></name></author>
  <title>The <C>GAP</C> Character Table Library</title>
  <howpublished>GAP package CTblLib</howpublished><label>CTblLib</label></misc></entry>
<entry id="DLP23"><misc>
  <author><name><first>H.</first><last>Dietrich</last></name>
    <name><first>M.</first><last>Lee</last></name>
    <name><first>T.</first><last>Popiel</last></name></author>
  <title>The maximal subgroups of the <C>Monster</C></title>
  <howpublished>arXiv:2304.14646</howpublished><year>2023</year></misc></entry>
<entry id="DLPP24"><misc>
  <author><name><first>H.</first><last>Dietrich</last></name>
    <name><first>M.</first><last>Lee</last></name>
    <name><first>A.</first><last>Pisani</last></name>
    <name><first>T.</first><last>Popiel</last></name></author>
  <title>Explicit construction of the maximal subgroups of the <C>Monster</C></title>
  <howpublished>arXiv:2411.12230</howpublished><year>2024</year></misc></entry>
<entry id="Goto"><misc>
  <author><name><last>Goto</last></name>
    <name><last>van de Geijn</last></name></author>
  <title>Anatomy of high-performance matrix multiplication</title>
</misc></entry>
<entry id="HEO05"><book>
  <author><name><first>D. F.</first><last>Holt</last></name>
    <name><first>B.</first><last>Eick</last></name>
    <name><first>E. A.</first><last>O'Brien</last></name></author>
  <title>Handbook of Computational Group Theory</title>
  <publisher>Chapman and Hall/CRC</publisher><year>2005</year></book></entry>
<entry id="HLORW08"><article>
  <author><name><first>P. E.</first><last>Holmes</last></name>
    <name><first>S. A.</first><last>Linton</last></name>
    <name><first>E. A.</first><last>O'Brien</last></name>
    <name><first>A. J. E.</first><last>Ryba</last></name>
    <name><first>R. A.</first><last>Wilson</last></name></author>
  <title>Constructive membership in black-box groups</title>
  <journal>J. Group Theory</journal><year>2008</year><volume>11</volume><pages>747-763</pages></article></entry>
<entry id="HR94"><misc>
  <author><name><first>D. F.</first><last>Holt</last></name>
    <name><first>S.</first><last>Rees</last></name></author>
  <title>Testing modules for irreducibility</title>
  <year>1994</year></misc></entry>
<entry id="IL00"><misc>
  <author><name><last>Ivanyos</last></name>
    <name><last>Lux</last></name></author>
  <title>Treating the exceptional cases of the <C>MeatAxe</C></title>
  <year>2000</year></misc></entry>
<entry id="HS25"><misc>
  <author><name><first>G.</first><last>Höhn</last></name>
  <name><first>M.</first><last>Seysen</last></name></author>
  <title>The order of the <C>Monster</C> finite simple group</title>
  <howpublished>arXiv:2508.01037</howpublished><year>2025</year></misc></entry>
<entry id="Ivanov99"><book>
  <author><name><first>A. A.</first><last>Ivanov</last></name></author>
  <title>Geometry of Sporadic Groups <C>I</C></title>
  <publisher>Cambridge University Press</publisher><year>1999</year></book></entry>
<entry id="LMR94"><article>
  <author><name><first>K.</first><last>Lux</last></name>
    <name><first>J.</first><last>M&#252;ller</last></name>
    <name><first>M.</first><last>Ringe</last></name></author>
  <title>Peakword condensation and submodule lattices: an application of the <C>Meat-Axe</C></title>
  <journal>J. Symbolic Comput.</journal><year>1994</year><volume>17</volume><pages>529&ndash;544</pages></article></entry>
<entry id="LW98"><misc>
  <author><name><last>Lux</last></name>
    <name><last>Wiegelmann</last></name></author>
  <title>Condensing tensor product modules</title>
  <year>1998</year></misc></entry>
<entry id="LPWW98"><article>
  <author><name><first>S.</first><last>Linton</last></name>
    <name><first>R.</first><last>Parker</last></name>
    <name><first>P.</first><last>Walsh</last></name>
    <name><first>R.</first><last>Wilson</last></name></author>
  <title>Computer construction of the <C>Monster</C></title>
  <journal>J. Group Theory</journal><year>1998</year><volume>1</volume><pages>307&ndash;337</pages></article></entry>
<entry id="mmgroup"><misc>
  <author><name><first>M.</first><last>Seysen</last></name></author>
  <title>The <C>Python</C> library mmgroup and its documentation</title>
  <howpublished><URL>https://mmgroup.readthedocs.io</URL></howpublished><label>mmgroup</label></misc></entry>
<entry id="Nocedal80"><article>
  <author><name><first>J.</first><last>Nocedal</last></name></author>
  <title>Updating quasi-<C>Newton</C> matrices with limited storage</title>
  <journal>Math. Comp.</journal><year>1980</year><volume>35</volume><pages>773&ndash;782</pages></article></entry>
<entry id="Noeske07"><misc>
  <author><name><last>Noeske</last></name></author>
  <title>Tackling the generation problem in condensation</title>
  <year>2007</year></misc></entry>
<entry id="NW05"><article>
  <author><name><first>S. J.</first><last>Nickerson</last></name>
    <name><first>R. A.</first><last>Wilson</last></name></author>
  <title>Semi-presentations for the sporadic simple groups</title>
  <journal>Experiment. Math.</journal><year>2005</year><volume>14</volume><pages>359&ndash;371</pages></article></entry>
<entry id="ParkerWilson"><misc>
  <author><name><first>R.</first><last>Parker</last></name>
    <name><first>R.</first><last>Wilson</last></name></author>
  <note>Their paper on the Baby Monster in 4371 dimensions over the fields of 3 and 5 elements</note></misc></entry>
<entry id="Seress03"><book>
  <author><name><first>Á.</first><last>Seress</last></name></author>
  <title>Permutation group algorithms</title>
  <publisher>Cambridge University Press</publisher><year>2003</year></book></entry>
<entry id="Seysen20"><misc>
  <author><name><first>M.</first><last>Seysen</last></name></author>
  <title>A computer-friendly construction of the monster</title>
  <howpublished>arXiv:2002.10921</howpublished><year>2020</year></misc></entry>
<entry id="Seysen22"><misc>
  <author><name><first>M.</first><last>Seysen</last></name></author>
  <title>A fast implementation of the <C>Monster</C> group</title>
  <howpublished>arXiv:2203.04223</howpublished><year>2022</year></misc></entry>
<entry id="Sims90"><article>
  <author><name><first>C. C.</first><last>Sims</last></name></author>
  <title>Computing the order of a solvable permutation group</title>
  <journal>J. Symbolic Comput.</journal><year>1990</year><volume>9</volume><pages>699-705</pages></article></entry>
<entry id="Thomas08"><article>
  <author><name><first>T.</first><last>Thomas</last></name></author>
  <title>The character of the <C>Weil</C> representation</title>
  <journal>J. London Math. Soc.</journal><year>2008</year><volume>77</volume></article></entry>
<entry id="Unger06"><article>
  <author><name><first>W. R.</first><last>Unger</last></name></author>
  <title>Computing the character table of a finite group</title>
  <journal>J. Symbolic Comput.</journal><year>2006</year><volume>41</volume></article></entry>
<entry id="WebAtlas"><misc>
  <author><name><first>R. A.</first><last>Wilson</last></name>
    <name><first>P.</first><last>Walsh</last></name>
    <name><first>J.</first><last>Tripp</last></name>
    <name><first>I.</first><last>Suleiman</last></name>
    <name><first>R. A.</first><last>Parker</last></name>
    <name><first>S. P.</first><last>Norton</last></name>
    <name><first>S.</first><last>Nickerson</last></name>
    <name><first>S.</first><last>Linton</last></name>
    <name><first>J.</first><last>Bray</last></name>
    <name><first>R.</first><last>Abbott</last></name></author>
  <title><C>ATLAS</C> of Finite Group Representations</title>
  <howpublished><URL>http://brauer.maths.qmul.ac.uk/Atlas/</URL></howpublished><label>WebAtlas</label></misc></entry>
<entry id="Wilson96"><article>
  <author><name><first>R. A.</first><last>Wilson</last></name></author>
  <title>Standard generators for sporadic simple groups</title>
  <journal>J. Algebra</journal><year>1996</year><volume>184</volume><pages>505&ndash;515</pages></article></entry>
<entry id="Wilson17"><misc>
  <author><name><first>R. A.</first><last>Wilson</last></name></author>
  <title>Maximal subgroups of sporadic groups</title>
  <howpublished>arXiv:1701.02095</howpublished><year>2017</year></misc></entry>
<entry id="Wilson18"><misc>
  <author><name><first>R. A.</first><last>Wilson</last></name></author>
  <title>Maximal subgroups of <M>{}^2E_6(2)</M> and its automorphism groups</title>
  <howpublished>arXiv:1801.08374</howpublished><year>2018</year></misc></entry>
<entry id="WilsonClasses"><misc>
  <author><name><first>R. A.</first><last>Wilson</last></name></author>
  <title>Conjugacy class representatives in the sporadic simple groups</title>
</misc></entry>
<entry id="Winograd"><misc>
  <author><name><last>Winograd</last></name></author>
  <title>Arithmetic complexity of computations</title>
</misc></entry>
</file>
