<!-- Written by make bench. -->
The run was on 2026-12-24. The machine was AMD EPYC family 25, with 2 cores, the instruction set avx2, and a load of 4.18 at the start.
It had &GAP; 4.12.1, Monster 0.1.0, AtlasRep 2.1.6, FFLAS-FFPACK 2.5.0, FLINT 2.9.0, IO 4.8.0, M4RI 20200125, M4RIE 20200125, meataxe64 0.1, mmgroup 1.0.8.
<Table Align="lrrlrr">
<Row><Item>Monster elements</Item><Item>ms</Item><Item>portable</Item><Item>peer</Item><Item>its ms</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>product</Item><Item>2.6</Item><Item>5.1</Item><Item>mmgroup</Item><Item>28</Item><Item>11</Item></Row>
<Row><Item>product in x := x * g</Item><Item>1.8</Item><Item>3.6</Item><Item>mmgroup</Item><Item>29</Item><Item>16</Item></Row>
<Row><Item>order</Item><Item>13</Item><Item>27</Item><Item>mmgroup</Item><Item>318</Item><Item>24</Item></Row>
<Row><Item>vector times element, mod 3</Item><Item>0.87</Item><Item>1.7</Item><Item>mmgroup</Item><Item>3.0</Item><Item>3.4</Item></Row>
<Row><Item>vector times element, mod 15</Item><Item>0.88</Item><Item>1.7</Item><Item>mmgroup</Item><Item>4.9</Item><Item>5.6</Item></Row>
<Row><Item>product in 2^(1+24).Co1</Item><Item>0.012</Item><Item>0.014</Item><Item>mmgroup</Item><Item>0.012</Item><Item>0.95</Item></Row>
<Row><Item>conjugating an involution, 2A</Item><Item>11</Item><Item>21</Item><Item>mmgroup</Item><Item>103</Item><Item>9.6</Item></Row>
<Row><Item>conjugating an involution, 2B</Item><Item>18</Item><Item>36</Item><Item>mmgroup</Item><Item>549</Item><Item>30</Item></Row>
<Row><Item>class name, median of 21 (elapsed)</Item><Item>45</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>class name of 3A (elapsed)</Item><Item>22248</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>class name of 10C (elapsed)</Item><Item>5051</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>class name of 5B (elapsed)</Item><Item>99604</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
</Table>
<Table Align="lrrlrr">
<Row><Item>Matrix products</Item><Item>ms</Item><Item>portable</Item><Item>peer</Item><Item>its ms</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>8 over GF(3)</Item><Item>0.00038</Item><Item>0.00037</Item><Item>GAP</Item><Item>0.0011</Item><Item>2.8</Item></Row>
<Row><Item>64 over GF(3)</Item><Item>0.0056</Item><Item>0.0087</Item><Item>FFLAS-FFPACK</Item><Item>0.011</Item><Item>1.9</Item></Row>
<Row><Item>16384 over GF(2)</Item><Item>1126</Item><Item>1867</Item><Item>meataxe64</Item><Item>1410</Item><Item>1.3</Item></Row>
<Row><Item>4370 over GF(2)</Item><Item>32</Item><Item>46</Item><Item>meataxe64</Item><Item>37</Item><Item>1.2</Item></Row>
<Row><Item>4371 over GF(3)</Item><Item>98</Item><Item>203</Item><Item>meataxe64</Item><Item>207</Item><Item>2.1</Item></Row>
<Row><Item>4371 over GF(2^2)</Item><Item>128</Item><Item>237</Item><Item>meataxe64</Item><Item>165</Item><Item>1.3</Item></Row>
<Row><Item>4371 over GF(5)</Item><Item>405</Item><Item>535</Item><Item>meataxe64</Item><Item>592</Item><Item>1.5</Item></Row>
<Row><Item>1892 over GF(5^2)</Item><Item>76</Item><Item>139</Item><Item>meataxe64</Item><Item>177</Item><Item>2.3</Item></Row>
<Row><Item>2000 over GF(251)</Item><Item>185</Item><Item>438</Item><Item>FFLAS-FFPACK</Item><Item>260</Item><Item>1.4</Item></Row>
<Row><Item>1000 over GF(65521)</Item><Item>51</Item><Item>143</Item><Item>FFLAS-FFPACK</Item><Item>57</Item><Item>1.1</Item></Row>
<Row><Item>1000 over GF(2147483647)</Item><Item>106</Item><Item>353</Item><Item>FLINT</Item><Item>696</Item><Item>6.6</Item></Row>
<Row><Item>1000 over GF(2^16)</Item><Item>31</Item><Item>50</Item><Item>meataxe64</Item><Item>68</Item><Item>2.2</Item></Row>
</Table>
<Table Align="lrrlrr">
<Row><Item>Echelon forms</Item><Item>ms</Item><Item>portable</Item><Item>peer</Item><Item>its ms</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>4370 over GF(2)</Item><Item>18</Item><Item>27</Item><Item>M4RI</Item><Item>46</Item><Item>2.5</Item></Row>
<Row><Item>4371 over GF(3)</Item><Item>47</Item><Item>87</Item><Item>meataxe64</Item><Item>382</Item><Item>8.1</Item></Row>
<Row><Item>4371 over GF(2^2)</Item><Item>70</Item><Item>75</Item><Item>M4RIE</Item><Item>208</Item><Item>3.0</Item></Row>
<Row><Item>4371 over GF(5)</Item><Item>189</Item><Item>241</Item><Item>meataxe64</Item><Item>631</Item><Item>3.3</Item></Row>
<Row><Item>1892 over GF(5^2)</Item><Item>65</Item><Item>157</Item><Item>meataxe64</Item><Item>240</Item><Item>3.7</Item></Row>
<Row><Item>2000 over GF(251)</Item><Item>56</Item><Item>142</Item><Item>FFLAS-FFPACK</Item><Item>140</Item><Item>2.5</Item></Row>
<Row><Item>1000 over GF(65521)</Item><Item>38</Item><Item>69</Item><Item>FFLAS-FFPACK</Item><Item>54</Item><Item>1.4</Item></Row>
<Row><Item>1000 over GF(2147483647)</Item><Item>53</Item><Item>134</Item><Item>FLINT</Item><Item>360</Item><Item>6.8</Item></Row>
<Row><Item>1000 over GF(2^16)</Item><Item>34</Item><Item>51</Item><Item>meataxe64</Item><Item>301</Item><Item>9.0</Item></Row>
</Table>
<Table Align="lrrlrr">
<Row><Item>Modules and groups</Item><Item>ms</Item><Item>portable</Item><Item>peer</Item><Item>its ms</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>chop M24, 276 over GF(3)</Item><Item>13</Item><Item></Item><Item>MTX</Item><Item>282</Item><Item>21</Item></Row>
<Row><Item>chop M11, 55 over GF(65537)</Item><Item>6.2</Item><Item></Item><Item>MTX</Item><Item>6610</Item><Item>1070</Item></Row>
<Row><Item>read a text file, 4371 over GF(3)</Item><Item>298</Item><Item></Item><Item>AtlasRep</Item><Item>353</Item><Item>1.2</Item></Row>
<Row><Item>construct B, 4371 over GF(3)</Item><Item>2994</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
<Row><Item>class representatives of Suz</Item><Item>7.1</Item><Item></Item><Item>GAP</Item><Item>5657</Item><Item>792</Item></Row>
<Row><Item>character table of 3^6:2.M12</Item><Item>253</Item><Item></Item><Item>GAP</Item><Item>21303</Item><Item>84</Item></Row>
<Row><Item>one 3-local step ST</Item><Item>0.063</Item><Item>0.14</Item><Item>M4RIE</Item><Item>0.40</Item><Item>6.3</Item></Row>
</Table>
<Table Align="lrrlrr">
<Row><Item>Searches (elapsed)</Item><Item>ms</Item><Item>portable</Item><Item>peer</Item><Item>its ms</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>6 trials of 20 orders for each core</Item><Item>14479</Item><Item></Item><Item>a loop</Item><Item>12751</Item><Item>0.88</Item></Row>
<Row><Item>100 empty trials</Item><Item>7248</Item><Item></Item><Item></Item><Item></Item><Item></Item></Row>
</Table>
