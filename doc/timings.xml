<!-- Written by make bench. -->
The run was on 2026-12-24. The machine was AMD EPYC family 25, with 2 cores, the instruction set avx2, and a load of 1.08 at the start.
It had &GAP; 4.12.1, Monster 1.0.0, AtlasRep 2.1.6, FFLAS-FFPACK 2.5.0, FLINT 2.9.0, IO 4.8.0, M4RI 20200125, M4RIE 20200125, meataxe64 0.1, mmgroup 1.0.8.
<Table Align="lrrlrr">
<Row><Item>Monster elements</Item><Item>ms</Item><Item>portable</Item><Item>peer</Item><Item>its ms</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>product</Item><Item>2.3</Item><Item>4.3</Item><Item>mmgroup</Item><Item>25</Item><Item>11</Item></Row>
<Row><Item>product in x := x * g</Item><Item>1.8</Item><Item>3.3</Item><Item>mmgroup</Item><Item>27</Item><Item>15</Item></Row>
<Row><Item>order</Item><Item>12</Item><Item>24</Item><Item>mmgroup</Item><Item>299</Item><Item>25</Item></Row>
<Row><Item>vector times element, mod 3</Item><Item>0.85</Item><Item>1.6</Item><Item>mmgroup</Item><Item>3.0</Item><Item>3.5</Item></Row>
<Row><Item>vector times element, mod 15</Item><Item>0.90</Item><Item>1.6</Item><Item>mmgroup</Item><Item>4.6</Item><Item>5.1</Item></Row>
<Row><Item>product in 2^(1+24).Co1</Item><Item>0.015</Item><Item>0.016</Item><Item>mmgroup</Item><Item>0.019</Item><Item>1.3</Item></Row>
<Row><Item>conjugating an involution, 2A</Item><Item>15</Item><Item>39</Item><Item>mmgroup</Item><Item>108</Item><Item>7.1</Item></Row>
<Row><Item>conjugating an involution, 2B</Item><Item>17</Item><Item>36</Item><Item>mmgroup</Item><Item>505</Item><Item>29</Item></Row>
<Row><Item>class name, median of 21 (elapsed)</Item><Item>28</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>class name of 3A (elapsed)</Item><Item>9299</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>class name of 10C (elapsed)</Item><Item>1124</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>class name of 5B (elapsed)</Item><Item>19594</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
</Table>
<Table Align="lrrlrr">
<Row><Item>Griess algebra</Item><Item>ms</Item><Item>portable</Item><Item>peer</Item><Item>its ms</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>square of a real vector</Item><Item>97</Item><Item>171</Item><Item>peak rate</Item><Item>34</Item><Item>0.35</Item></Row>
<Row><Item>real vector times element</Item><Item>6.1</Item><Item>12</Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>product with an axis, mod 15</Item><Item>2.0</Item><Item>3.6</Item><Item>mmgroup</Item><Item>5.0</Item><Item>2.5</Item></Row>
<Row><Item>the same, beside vector times element</Item><Item>2.3</Item><Item></Item><Item>v * g</Item><Item>0.97</Item><Item>0.42</Item></Row>
<Row><Item>rational product with an axis</Item><Item>14</Item><Item></Item><Item>v * g</Item><Item>6.1</Item><Item>0.44</Item></Row>
<Row><Item>square of a real vector (elapsed)</Item><Item>56</Item><Item>110</Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>dense product, mod 15 (elapsed)</Item><Item>225</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>dense rational product (elapsed)</Item><Item>171</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>centralising 3A, median of 5 (elapsed)</Item><Item>3010</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>centralising 5B, median of 15 (elapsed)</Item><Item>5580</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>centralising 7A, median of 5 (elapsed)</Item><Item>1912</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>centralising 11A, median of 5 (elapsed)</Item><Item>2428</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>centralising 47A, median of 5 (elapsed)</Item><Item>9792</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>centralising A5, median of 5 (elapsed)</Item><Item>2031</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
</Table>
<Table Align="lrrlrr">
<Row><Item>Matrix products</Item><Item>ms</Item><Item>portable</Item><Item>peer</Item><Item>its ms</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>8 over GF(3)</Item><Item>0.00037</Item><Item>0.00037</Item><Item>GAP</Item><Item>0.0011</Item><Item>2.9</Item></Row>
<Row><Item>64 over GF(3)</Item><Item>0.0048</Item><Item>0.0098</Item><Item>FFLAS-FFPACK</Item><Item>0.012</Item><Item>2.4</Item></Row>
<Row><Item>16384 over GF(2)</Item><Item>1133</Item><Item>1776</Item><Item>meataxe64</Item><Item>1457</Item><Item>1.3</Item></Row>
<Row><Item>4370 over GF(2)</Item><Item>37</Item><Item>64</Item><Item>meataxe64</Item><Item>46</Item><Item>1.2</Item></Row>
<Row><Item>4371 over GF(3)</Item><Item>97</Item><Item>189</Item><Item>meataxe64</Item><Item>118</Item><Item>1.2</Item></Row>
<Row><Item>4371 over GF(2^2)</Item><Item>103</Item><Item>149</Item><Item>meataxe64</Item><Item>123</Item><Item>1.2</Item></Row>
<Row><Item>4371 over GF(5)</Item><Item>327</Item><Item>499</Item><Item>meataxe64</Item><Item>591</Item><Item>1.8</Item></Row>
<Row><Item>1892 over GF(5^2)</Item><Item>78</Item><Item>141</Item><Item>meataxe64</Item><Item>180</Item><Item>2.3</Item></Row>
<Row><Item>2000 over GF(251)</Item><Item>116</Item><Item>300</Item><Item>FFLAS-FFPACK</Item><Item>203</Item><Item>1.7</Item></Row>
<Row><Item>1000 over GF(65521)</Item><Item>50</Item><Item>146</Item><Item>FFLAS-FFPACK</Item><Item>54</Item><Item>1.1</Item></Row>
<Row><Item>1000 over GF(2147483647)</Item><Item>103</Item><Item>286</Item><Item>FLINT</Item><Item>619</Item><Item>6.0</Item></Row>
<Row><Item>1000 over GF(2^16)</Item><Item>29</Item><Item>66</Item><Item>meataxe64</Item><Item>71</Item><Item>2.4</Item></Row>
</Table>
<Table Align="lrrlrr">
<Row><Item>Echelon forms</Item><Item>ms</Item><Item>portable</Item><Item>peer</Item><Item>its ms</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>4370 over GF(2)</Item><Item>62</Item><Item>33</Item><Item>M4RI</Item><Item>39</Item><Item>0.63</Item></Row>
<Row><Item>4371 over GF(3)</Item><Item>43</Item><Item>80</Item><Item>meataxe64</Item><Item>380</Item><Item>8.8</Item></Row>
<Row><Item>4371 over GF(2^2)</Item><Item>88</Item><Item>73</Item><Item>M4RIE</Item><Item>194</Item><Item>2.2</Item></Row>
<Row><Item>4371 over GF(5)</Item><Item>167</Item><Item>228</Item><Item>meataxe64</Item><Item>621</Item><Item>3.7</Item></Row>
<Row><Item>1892 over GF(5^2)</Item><Item>56</Item><Item>102</Item><Item>meataxe64</Item><Item>231</Item><Item>4.1</Item></Row>
<Row><Item>2000 over GF(251)</Item><Item>55</Item><Item>164</Item><Item>FFLAS-FFPACK</Item><Item>132</Item><Item>2.4</Item></Row>
<Row><Item>1000 over GF(65521)</Item><Item>24</Item><Item>58</Item><Item>FFLAS-FFPACK</Item><Item>35</Item><Item>1.5</Item></Row>
<Row><Item>1000 over GF(2147483647)</Item><Item>45</Item><Item>120</Item><Item>FLINT</Item><Item>286</Item><Item>6.4</Item></Row>
<Row><Item>1000 over GF(2^16)</Item><Item>31</Item><Item>47</Item><Item>meataxe64</Item><Item>244</Item><Item>8.0</Item></Row>
</Table>
<Table Align="lrrlrr">
<Row><Item>Modules and groups</Item><Item>ms</Item><Item>portable</Item><Item>peer</Item><Item>its ms</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>chop M24, 276 over GF(3)</Item><Item>62</Item><Item></Item><Item>MTX</Item><Item>419</Item><Item>6.8</Item></Row>
<Row><Item>chop M11, 55 over GF(65537)</Item><Item>9.0</Item><Item></Item><Item>MTX</Item><Item>6014</Item><Item>668</Item></Row>
<Row><Item>read a text file, 4371 over GF(3)</Item><Item>316</Item><Item></Item><Item>AtlasRep</Item><Item>1116</Item><Item>3.5</Item></Row>
<Row><Item>construct B, 4371 over GF(3)</Item><Item>3368</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>class representatives of Suz</Item><Item>57</Item><Item></Item><Item>GAP</Item><Item>6095</Item><Item>107</Item></Row>
<Row><Item>character table of 3^6:2.M12</Item><Item>233</Item><Item></Item><Item>GAP</Item><Item>18898</Item><Item>81</Item></Row>
<Row><Item>one 3-local step ST</Item><Item>0.059</Item><Item>0.13</Item><Item>M4RIE</Item><Item>0.35</Item><Item>5.8</Item></Row>
</Table>
<Table Align="lrrlrr">
<Row><Item>Searches (elapsed)</Item><Item>ms</Item><Item>portable</Item><Item>peer</Item><Item>its ms</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>6 trials of 20 orders for each core</Item><Item>2748</Item><Item></Item><Item>IO</Item><Item>1901</Item><Item>0.69</Item></Row>
<Row><Item>100 empty trials</Item><Item>2202</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
</Table>
