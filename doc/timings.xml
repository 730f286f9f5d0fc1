<!-- Written by make bench. -->
The run was on 2026-12-25. The machine was AMD EPYC family 25, with 2 cores, the instruction set avx2, and a load of 1.69 at the start.
It had &GAP; 4.12.1, Monster 1.0.0, AtlasRep 2.1.6, FFLAS-FFPACK 2.5.0, FLINT 2.9.0, IO 4.8.0, InduceReduce 1.3, M4RI 20200125, M4RIE 20200125, meataxe64 0.1, mmgroup 1.0.8, the C MeatAxe 2.5.0-UNSTABLE.
<Table Align="lrrlrr">
<Row><Item>Monster elements</Item><Item>ms</Item><Item>portable</Item><Item>peer</Item><Item>its ms</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>product</Item><Item>0.20</Item><Item>0.30</Item><Item>mmgroup</Item><Item>30</Item><Item>155</Item></Row>
<Row><Item>product in x := x * g</Item><Item>0.17</Item><Item>0.22</Item><Item>mmgroup</Item><Item>30</Item><Item>172</Item></Row>
<Row><Item>conjugate</Item><Item>0.36</Item><Item>0.43</Item><Item>mmgroup</Item><Item>38</Item><Item>106</Item></Row>
<Row><Item>commutator</Item><Item>0.35</Item><Item>0.54</Item><Item>mmgroup</Item><Item>65</Item><Item>186</Item></Row>
<Row><Item>order</Item><Item>1.7</Item><Item>2.5</Item><Item>mmgroup</Item><Item>335</Item><Item>197</Item></Row>
<Row><Item>whether the order is at most 10</Item><Item>0.14</Item><Item>0.19</Item><Item>mmgroup</Item><Item>45</Item><Item>318</Item></Row>
<Row><Item>vector times element, mod 3</Item><Item>0.93</Item><Item>1.8</Item><Item>mmgroup</Item><Item>3.1</Item><Item>3.3</Item></Row>
<Row><Item>vector times element, mod 15</Item><Item>0.84</Item><Item>1.7</Item><Item>mmgroup</Item><Item>4.6</Item><Item>5.5</Item></Row>
<Row><Item>the same mod 3, for each of a list of 64</Item><Item>0.53</Item><Item>0.64</Item><Item>mmgroup</Item><Item>3.1</Item><Item>5.8</Item></Row>
<Row><Item>product in 2^(1+24).Co1</Item><Item>0.0025</Item><Item>0.0036</Item><Item>mmgroup</Item><Item>0.010</Item><Item>4.2</Item></Row>
<Row><Item>conjugating an involution, 2A</Item><Item>6.4</Item><Item>8.6</Item><Item>mmgroup</Item><Item>96</Item><Item>15</Item></Row>
<Row><Item>conjugating an involution, 2B</Item><Item>8.2</Item><Item>10</Item><Item>mmgroup</Item><Item>547</Item><Item>67</Item></Row>
<Row><Item>orbit of 276 axes, two generators</Item><Item>34</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>program in the standard generators</Item><Item>3.8</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>conjugating a generating pair</Item><Item>265</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>normaliser of L2(13)</Item><Item>939</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>class name, median of 21 (elapsed)</Item><Item>2.3</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>class name of 3A (elapsed)</Item><Item>624</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>class name of 10C (elapsed)</Item><Item>366</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>class name of 5B (elapsed)</Item><Item>376</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>centraliser of 12J (elapsed)</Item><Item>55</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>centraliser of 3C (elapsed)</Item><Item>360</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>centraliser of 7A (elapsed)</Item><Item>13653</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>centraliser of 47A (elapsed)</Item><Item>13994</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
</Table>
<Table Align="lrrlrr">
<Row><Item>Griess algebra</Item><Item>ms</Item><Item>portable</Item><Item>peer</Item><Item>its ms</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>square of a real vector</Item><Item>83</Item><Item>150</Item><Item>peak rate</Item><Item>31</Item><Item>0.37</Item></Row>
<Row><Item>real vector times element</Item><Item>5.8</Item><Item>11</Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>product with an axis, mod 15</Item><Item>2.3</Item><Item>3.6</Item><Item>mmgroup</Item><Item>4.7</Item><Item>2.1</Item></Row>
<Row><Item>the same, beside vector times element</Item><Item>2.0</Item><Item></Item><Item>v * g</Item><Item>0.90</Item><Item>0.46</Item></Row>
<Row><Item>rational product with an axis</Item><Item>12</Item><Item></Item><Item>v * g</Item><Item>5.3</Item><Item>0.43</Item></Row>
<Row><Item>square of a real vector (elapsed)</Item><Item>44</Item><Item>81</Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>dense product, mod 15 (elapsed)</Item><Item>188</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>dense rational product (elapsed)</Item><Item>197</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>centralising 3A, median of 5 (elapsed)</Item><Item>2359</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>centralising 5B, median of 15 (elapsed)</Item><Item>6302</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>centralising 7A, median of 5 (elapsed)</Item><Item>1918</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>centralising 11A, median of 5 (elapsed)</Item><Item>2415</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>centralising 47A, median of 5 (elapsed)</Item><Item>7583</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>centralising A5, median of 5 (elapsed)</Item><Item>1316</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
</Table>
<Table Align="lrrlrr">
<Row><Item>Orders of subgroups of the Monster</Item><Item>ms</Item><Item>portable</Item><Item>peer</Item><Item>its ms</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>Sylow 2-subgroup</Item><Item>62</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>2^(1+24).Co1</Item><Item>1426</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>L2(71)</Item><Item>1902</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>(L3(2) x S4(4):2).2</Item><Item>731</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>2.B</Item><Item>60</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>(D10 x HN).2</Item><Item>310</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>(3^2:2 x O8+(3)).S4</Item><Item>92097</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>3^(1+12).2.Suz:2</Item><Item>28014</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
</Table>
<Table Align="lrrlrr">
<Row><Item>Matrix products</Item><Item>ms</Item><Item>portable</Item><Item>peer</Item><Item>its ms</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>8 over GF(3)</Item><Item>0.00037</Item><Item>0.00036</Item><Item>FFLAS-FFPACK</Item><Item>0.0015</Item><Item>4.0</Item></Row>
<Row><Item>64 over GF(3)</Item><Item>0.0055</Item><Item>0.0093</Item><Item>FFLAS-FFPACK</Item><Item>0.013</Item><Item>2.4</Item></Row>
<Row><Item>16384 over GF(2)</Item><Item>1091</Item><Item>1548</Item><Item>meataxe64</Item><Item>1229</Item><Item>1.1</Item></Row>
<Row><Item>4370 over GF(2)</Item><Item>23</Item><Item>35</Item><Item>meataxe64</Item><Item>36</Item><Item>1.5</Item></Row>
<Row><Item>4371 over GF(3)</Item><Item>85</Item><Item>148</Item><Item>meataxe64</Item><Item>116</Item><Item>1.4</Item></Row>
<Row><Item>4371 over GF(2^2)</Item><Item>92</Item><Item>191</Item><Item>meataxe64</Item><Item>128</Item><Item>1.4</Item></Row>
<Row><Item>4371 over GF(5)</Item><Item>377</Item><Item>497</Item><Item>meataxe64</Item><Item>577</Item><Item>1.5</Item></Row>
<Row><Item>3000 over GF(7)</Item><Item>115</Item><Item>225</Item><Item>meataxe64</Item><Item>260</Item><Item>2.3</Item></Row>
<Row><Item>2000 over GF(11)</Item><Item>55</Item><Item>169</Item><Item>meataxe64</Item><Item>83</Item><Item>1.5</Item></Row>
<Row><Item>2000 over GF(13)</Item><Item>57</Item><Item>96</Item><Item>meataxe64</Item><Item>81</Item><Item>1.4</Item></Row>
<Row><Item>1892 over GF(5^2)</Item><Item>128</Item><Item>139</Item><Item>meataxe64</Item><Item>178</Item><Item>1.4</Item></Row>
<Row><Item>2000 over GF(251)</Item><Item>113</Item><Item>286</Item><Item>FFLAS-FFPACK</Item><Item>205</Item><Item>1.8</Item></Row>
<Row><Item>1000 over GF(65521)</Item><Item>49</Item><Item>137</Item><Item>FFLAS-FFPACK</Item><Item>52</Item><Item>1.1</Item></Row>
<Row><Item>1000 over GF(2147483647)</Item><Item>105</Item><Item>289</Item><Item>FLINT</Item><Item>735</Item><Item>7.0</Item></Row>
<Row><Item>1000 over GF(2^16)</Item><Item>30</Item><Item>50</Item><Item>meataxe64</Item><Item>71</Item><Item>2.4</Item></Row>
</Table>
<Table Align="lrrlrr">
<Row><Item>Echelon forms</Item><Item>ms</Item><Item>portable</Item><Item>peer</Item><Item>its ms</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>4370 over GF(2)</Item><Item>47</Item><Item>31</Item><Item>M4RI</Item><Item>45</Item><Item>0.97</Item></Row>
<Row><Item>4371 over GF(3)</Item><Item>71</Item><Item>129</Item><Item>meataxe64</Item><Item>366</Item><Item>5.2</Item></Row>
<Row><Item>4371 over GF(2^2)</Item><Item>75</Item><Item>69</Item><Item>M4RIE</Item><Item>211</Item><Item>2.8</Item></Row>
<Row><Item>4371 over GF(5)</Item><Item>204</Item><Item>221</Item><Item>meataxe64</Item><Item>598</Item><Item>2.9</Item></Row>
<Row><Item>3000 over GF(7)</Item><Item>64</Item><Item>111</Item><Item>meataxe64</Item><Item>326</Item><Item>5.1</Item></Row>
<Row><Item>2000 over GF(11)</Item><Item>74</Item><Item>117</Item><Item>meataxe64</Item><Item>75</Item><Item>1.0</Item></Row>
<Row><Item>2000 over GF(13)</Item><Item>41</Item><Item>93</Item><Item>meataxe64</Item><Item>121</Item><Item>3.0</Item></Row>
<Row><Item>1892 over GF(5^2)</Item><Item>75</Item><Item>98</Item><Item>meataxe64</Item><Item>271</Item><Item>3.6</Item></Row>
<Row><Item>2000 over GF(251)</Item><Item>90</Item><Item>124</Item><Item>FFLAS-FFPACK</Item><Item>116</Item><Item>1.3</Item></Row>
<Row><Item>1000 over GF(65521)</Item><Item>33</Item><Item>57</Item><Item>FFLAS-FFPACK</Item><Item>34</Item><Item>1.0</Item></Row>
<Row><Item>1000 over GF(2147483647)</Item><Item>47</Item><Item>121</Item><Item>FLINT</Item><Item>289</Item><Item>6.2</Item></Row>
<Row><Item>1000 over GF(2^16)</Item><Item>30</Item><Item>42</Item><Item>meataxe64</Item><Item>255</Item><Item>8.6</Item></Row>
</Table>
<Table Align="lrrlrr">
<Row><Item>Modules and groups</Item><Item>ms</Item><Item>portable</Item><Item>peer</Item><Item>its ms</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>chop M24, 276 over GF(3)</Item><Item>21</Item><Item></Item><Item>MTX</Item><Item>208</Item><Item>10</Item></Row>
<Row><Item>chop M11, 55 over GF(65537)</Item><Item>10</Item><Item></Item><Item>MTX</Item><Item>10184</Item><Item>1004</Item></Row>
<Row><Item>read a text file, 4371 over GF(3)</Item><Item>333</Item><Item></Item><Item>AtlasRep</Item><Item>1420</Item><Item>4.3</Item></Row>
<Row><Item>construct B, 4371 over GF(3)</Item><Item>3692</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>class representatives of Suz</Item><Item>21</Item><Item></Item><Item>GAP</Item><Item>7097</Item><Item>342</Item></Row>
<Row><Item>one 3-local step ST</Item><Item>0.050</Item><Item>0.11</Item><Item>M4RIE</Item><Item>0.30</Item><Item>5.9</Item></Row>
</Table>
<Table Align="lrrlrr">
<Row><Item>Searches (elapsed)</Item><Item>ms</Item><Item>portable</Item><Item>peer</Item><Item>its ms</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>6 trials of 20 orders for each core</Item><Item>491</Item><Item></Item><Item>IO</Item><Item>225</Item><Item>0.46</Item></Row>
<Row><Item>100 empty trials</Item><Item>2977</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
</Table>
<Table Align="lrrlrr">
<Row><Item>The MeatAxe</Item><Item>ms</Item><Item>portable</Item><Item>peer</Item><Item>its ms</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>chop M24, 276 over GF(3)</Item><Item>7.3</Item><Item></Item><Item>C MeatAxe</Item><Item>159</Item><Item>22</Item></Row>
<Row><Item>chop M24, 2024 over GF(2)</Item><Item>312</Item><Item></Item><Item>C MeatAxe</Item><Item>722</Item><Item>2.3</Item></Row>
<Row><Item>chop He, 2058 over GF(2)</Item><Item>97</Item><Item></Item><Item>C MeatAxe</Item><Item>1220</Item><Item>13</Item></Row>
<Row><Item>chop J2, 280 over GF(5^2)</Item><Item>87</Item><Item></Item><Item>C MeatAxe</Item><Item>447</Item><Item>5.1</Item></Row>
<Row><Item>list the 56 submodules of 276 over GF(2)</Item><Item>50</Item><Item></Item><Item>C MeatAxe</Item><Item>841</Item><Item>17</Item></Row>
<Row><Item>list the 239 submodules of GF(2) D16</Item><Item>65</Item><Item></Item><Item>C MeatAxe</Item><Item>2713</Item><Item>42</Item></Row>
<Row><Item>condense the square of HS, 133 over GF(5)</Item><Item>83</Item><Item></Item><Item>C MeatAxe</Item><Item>482</Item><Item>5.8</Item></Row>
<Row><Item>list the 15030 submodules of the module ac</Item><Item>260</Item><Item></Item><Item>C MeatAxe</Item><Item>10133</Item><Item>39</Item></Row>
<Row><Item>condense the square of Th, 248 over GF(3)</Item><Item>89</Item><Item></Item><Item>C MeatAxe</Item><Item>1211</Item><Item>14</Item></Row>
<Row><Item>condense the square of Ru, 378 over GF(13)</Item><Item>187</Item><Item></Item><Item>C MeatAxe</Item><Item>7762</Item><Item>42</Item></Row>
<Row><Item>endomorphisms of that subgroup</Item><Item>286</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>conjugate two involutions, 112 over GF(2)</Item><Item>0.67</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
</Table>
<Table Align="lrrlrr">
<Row><Item>Character tables</Item><Item>ms</Item><Item>portable</Item><Item>peer</Item><Item>its ms</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>M24 on 24 points</Item><Item>16</Item><Item></Item><Item>InduceReduce</Item><Item>514</Item><Item>32</Item></Row>
<Row><Item>Co3 on 276 points</Item><Item>68</Item><Item></Item><Item>InduceReduce</Item><Item>2643</Item><Item>39</Item></Row>
<Row><Item>He on 2058 points</Item><Item>209</Item><Item></Item><Item>InduceReduce</Item><Item>6283</Item><Item>30</Item></Row>
<Row><Item>5^(1+4):4S6 on 3125 points</Item><Item>428</Item><Item></Item><Item>InduceReduce</Item><Item>9029</Item><Item>21</Item></Row>
<Row><Item>3^6:2.M12 on 36 points</Item><Item>114</Item><Item></Item><Item>InduceReduce</Item><Item>2136</Item><Item>19</Item></Row>
<Row><Item>3^6:2.M12 by AffineCharacterTable</Item><Item>134</Item><Item></Item><Item>InduceReduce</Item><Item>2225</Item><Item>17</Item></Row>
</Table>
