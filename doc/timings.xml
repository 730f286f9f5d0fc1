<!-- Written by make bench. -->
The run was on 2026-12-24. The machine was AMD EPYC family 25, with 2 cores, the instruction set avx2, and a load of 4.83 at the start.
It had &GAP; 4.12.1, Monster 1.0.0, AtlasRep 2.1.6, FFLAS-FFPACK 2.5.0, FLINT 2.9.0, IO 4.8.0, M4RI 20200125, M4RIE 20200125, meataxe64 0.1, mmgroup 1.0.8.
<Table Align="lrrlrr">
<Row><Item>Monster elements</Item><Item>ms</Item><Item>portable</Item><Item>peer</Item><Item>its ms</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>product</Item><Item>2.5</Item><Item>5.0</Item><Item>mmgroup</Item><Item>34</Item><Item>14</Item></Row>
<Row><Item>product in x := x * g</Item><Item>2.6</Item><Item>6.3</Item><Item>mmgroup</Item><Item>40</Item><Item>15</Item></Row>
<Row><Item>order</Item><Item>19</Item><Item>28</Item><Item>mmgroup</Item><Item>416</Item><Item>22</Item></Row>
<Row><Item>vector times element, mod 3</Item><Item>1.4</Item><Item>2.6</Item><Item>mmgroup</Item><Item>5.1</Item><Item>3.6</Item></Row>
<Row><Item>vector times element, mod 15</Item><Item>0.90</Item><Item>1.7</Item><Item>mmgroup</Item><Item>4.8</Item><Item>5.3</Item></Row>
<Row><Item>product in 2^(1+24).Co1</Item><Item>0.0098</Item><Item>0.010</Item><Item>mmgroup</Item><Item>0.011</Item><Item>1.1</Item></Row>
<Row><Item>conjugating an involution, 2A</Item><Item>11</Item><Item>22</Item><Item>mmgroup</Item><Item>126</Item><Item>12</Item></Row>
<Row><Item>conjugating an involution, 2B</Item><Item>21</Item><Item>36</Item><Item>mmgroup</Item><Item>593</Item><Item>29</Item></Row>
<Row><Item>class name, median of 21 (elapsed)</Item><Item>26</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>class name of 3A (elapsed)</Item><Item>10335</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>class name of 10C (elapsed)</Item><Item>1280</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>class name of 5B (elapsed)</Item><Item>22130</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
</Table>
<Table Align="lrrlrr">
<Row><Item>Griess algebra</Item><Item>ms</Item><Item>portable</Item><Item>peer</Item><Item>its ms</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>square of a real vector</Item><Item>94</Item><Item>212</Item><Item>peak rate</Item><Item>33</Item><Item>0.35</Item></Row>
<Row><Item>real vector times element</Item><Item>7.9</Item><Item>16</Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>product with an axis, mod 15</Item><Item>3.2</Item><Item>5.5</Item><Item>mmgroup</Item><Item>5.6</Item><Item>1.8</Item></Row>
<Row><Item>the same, beside vector times element</Item><Item>2.1</Item><Item></Item><Item>v * g</Item><Item>0.95</Item><Item>0.45</Item></Row>
<Row><Item>rational product with an axis</Item><Item>14</Item><Item></Item><Item>v * g</Item><Item>5.6</Item><Item>0.41</Item></Row>
<Row><Item>square of a real vector (elapsed)</Item><Item>71</Item><Item>158</Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>dense product, mod 15 (elapsed)</Item><Item>284</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>dense rational product (elapsed)</Item><Item>210</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>centralising 3A, median of 5 (elapsed)</Item><Item>2800</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>centralising 5B, median of 5 (elapsed)</Item><Item>17959</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>centralising 7A, median of 5 (elapsed)</Item><Item>2131</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>centralising 11A, median of 5 (elapsed)</Item><Item>2664</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>centralising 47A, median of 5 (elapsed)</Item><Item>20578</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>centralising A5, median of 5 (elapsed)</Item><Item>1860</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
</Table>
<Table Align="lrrlrr">
<Row><Item>Matrix products</Item><Item>ms</Item><Item>portable</Item><Item>peer</Item><Item>its ms</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>8 over GF(3)</Item><Item>0.00042</Item><Item>0.00036</Item><Item>GAP</Item><Item>0.0010</Item><Item>2.4</Item></Row>
<Row><Item>64 over GF(3)</Item><Item>0.0043</Item><Item>0.0087</Item><Item>FFLAS-FFPACK</Item><Item>0.010</Item><Item>2.4</Item></Row>
<Row><Item>16384 over GF(2)</Item><Item>1196</Item><Item>1676</Item><Item>meataxe64</Item><Item>1457</Item><Item>1.2</Item></Row>
<Row><Item>4370 over GF(2)</Item><Item>24</Item><Item>43</Item><Item>meataxe64</Item><Item>35</Item><Item>1.4</Item></Row>
<Row><Item>4371 over GF(3)</Item><Item>94</Item><Item>180</Item><Item>meataxe64</Item><Item>147</Item><Item>1.6</Item></Row>
<Row><Item>4371 over GF(2^2)</Item><Item>125</Item><Item>202</Item><Item>meataxe64</Item><Item>165</Item><Item>1.3</Item></Row>
<Row><Item>4371 over GF(5)</Item><Item>361</Item><Item>512</Item><Item>meataxe64</Item><Item>597</Item><Item>1.7</Item></Row>
<Row><Item>1892 over GF(5^2)</Item><Item>113</Item><Item>240</Item><Item>meataxe64</Item><Item>281</Item><Item>2.5</Item></Row>
<Row><Item>2000 over GF(251)</Item><Item>215</Item><Item>384</Item><Item>FFLAS-FFPACK</Item><Item>212</Item><Item>0.99</Item></Row>
<Row><Item>1000 over GF(65521)</Item><Item>74</Item><Item>247</Item><Item>FFLAS-FFPACK</Item><Item>69</Item><Item>0.93</Item></Row>
<Row><Item>1000 over GF(2147483647)</Item><Item>149</Item><Item>417</Item><Item>FLINT</Item><Item>869</Item><Item>5.8</Item></Row>
<Row><Item>1000 over GF(2^16)</Item><Item>41</Item><Item>63</Item><Item>meataxe64</Item><Item>75</Item><Item>1.9</Item></Row>
</Table>
<Table Align="lrrlrr">
<Row><Item>Echelon forms</Item><Item>ms</Item><Item>portable</Item><Item>peer</Item><Item>its ms</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>4370 over GF(2)</Item><Item>68</Item><Item>26</Item><Item>M4RI</Item><Item>44</Item><Item>0.64</Item></Row>
<Row><Item>4371 over GF(3)</Item><Item>71</Item><Item>133</Item><Item>meataxe64</Item><Item>442</Item><Item>6.2</Item></Row>
<Row><Item>4371 over GF(2^2)</Item><Item>100</Item><Item>113</Item><Item>M4RIE</Item><Item>325</Item><Item>3.2</Item></Row>
<Row><Item>4371 over GF(5)</Item><Item>186</Item><Item>416</Item><Item>meataxe64</Item><Item>920</Item><Item>4.9</Item></Row>
<Row><Item>1892 over GF(5^2)</Item><Item>89</Item><Item>108</Item><Item>meataxe64</Item><Item>294</Item><Item>3.3</Item></Row>
<Row><Item>2000 over GF(251)</Item><Item>55</Item><Item>194</Item><Item>FFLAS-FFPACK</Item><Item>235</Item><Item>4.3</Item></Row>
<Row><Item>1000 over GF(65521)</Item><Item>38</Item><Item>114</Item><Item>FFLAS-FFPACK</Item><Item>55</Item><Item>1.4</Item></Row>
<Row><Item>1000 over GF(2147483647)</Item><Item>51</Item><Item>130</Item><Item>FLINT</Item><Item>369</Item><Item>7.2</Item></Row>
<Row><Item>1000 over GF(2^16)</Item><Item>47</Item><Item>73</Item><Item>meataxe64</Item><Item>318</Item><Item>6.8</Item></Row>
</Table>
<Table Align="lrrlrr">
<Row><Item>Modules and groups</Item><Item>ms</Item><Item>portable</Item><Item>peer</Item><Item>its ms</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>chop M24, 276 over GF(3)</Item><Item>41</Item><Item></Item><Item>MTX</Item><Item>332</Item><Item>8.1</Item></Row>
<Row><Item>chop M11, 55 over GF(65537)</Item><Item>5.8</Item><Item></Item><Item>MTX</Item><Item>7396</Item><Item>1270</Item></Row>
<Row><Item>read a text file, 4371 over GF(3)</Item><Item>467</Item><Item></Item><Item>AtlasRep</Item><Item>1502</Item><Item>3.2</Item></Row>
<Row><Item>construct B, 4371 over GF(3)</Item><Item>4147</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>class representatives of Suz</Item><Item>85</Item><Item></Item><Item>GAP</Item><Item>7781</Item><Item>92</Item></Row>
<Row><Item>character table of 3^6:2.M12</Item><Item>311</Item><Item></Item><Item>GAP</Item><Item>21630</Item><Item>70</Item></Row>
<Row><Item>one 3-local step ST</Item><Item>0.085</Item><Item>0.13</Item><Item>M4RIE</Item><Item>0.56</Item><Item>6.6</Item></Row>
</Table>
<Table Align="lrrlrr">
<Row><Item>Searches (elapsed)</Item><Item>ms</Item><Item>portable</Item><Item>peer</Item><Item>its ms</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>6 trials of 20 orders for each core</Item><Item>2580</Item><Item></Item><Item>IO</Item><Item>2865</Item><Item>1.1</Item></Row>
<Row><Item>100 empty trials</Item><Item>2896</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
</Table>
