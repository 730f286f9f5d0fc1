<Chapter Label="Speed">
<Heading>Speed</Heading>

<Section Label="Speed figures">
<Heading>Figures</Heading>

The command <C>make bench</C> measures these tables in one run, and writes them into
this chapter. <C>make bench BENCH=etc/bench/monster.g</C> only prints one part, and
<F>etc/bench/long.g</F> has further jobs that take minutes.
<P/>
Times are milliseconds of processor time on one thread, unless they are called elapsed;
those use all cores. <Q>Portable</Q> is the time on the portable path, which on x86-64
uses SSSE3 if the processor has it. The peer is the fastest of those installed, and the
ratio is its time divided by ours.
<P/>
<#Include SYSTEM "timings.xml">
</Section>

<Section Label="Speed methods">
<Heading>What is compared</Heading>

Where a row has a time for the portable path, the package and its peers take turns, and
each time is the median of three rounds, or of fewer for calls of several seconds. Other
rows are single runs, and their searches are random.
<List>
<Mark>Monster elements</Mark>
<Item>Both sides get the same 10 to 100 random elements, and a time is the mean over
them. mmgroup reduces each product, as we do. The three named classes are among the
slowest, which need a trace outside <M>G_{x0}</M> (Section <Ref Sect="Traces"/>). mmgroup takes
the vectors of a list one by one.</Item>
<Mark>The Griess algebra</Mark>
<Item>The <Q>peak rate</Q> is the time that the multiplications in the three inner loops
of a square would take at the core's best rate of multiply-adds. mmgroup multiplies only by
the standard axis, so it gets a short element that leads there, which we must find. Each
search has a new random conjugate of the subgroup. The <M>A_5</M> is the factor of <M>(A_5
\times A_{12}):2</M>, and needs the reference data of the tests.</Item>
<Mark>Matrices</Mark>
<Item>They are square and random, and echelon forms are reduced. The peers are meataxe64
for all fields, M4RI and M4RIE in characteristic 2, FFLAS-FFPACK with the system's BLAS
for odd primes below <M>2^{26}</M>, FLINT for primes above 256, and &GAP;'s compressed
matrices for small sizes and GF(2).</Item>
<Mark>Modules and groups</Mark>
<Item>A module is chopped in a random basis. For Suz, the group has three random
generators and knows its size. Our time includes the search for standard generators,
while <C>ConjugacyClasses</C> is a general method that finds centralisers too. M4RIE
does only the two matrix products of a 3-local step.</Item>
<Mark>Character tables</Mark>
<Item>The peer is <C>CharacterTableUnger</C> of the package InduceReduce. Both sides get a new
permutation group that knows only its order, so the classes are included. <Ref
Oper="AffineCharacterTable"/> gets the module instead, and profits from the library's tables of the
complement and the inertia groups.</Item>
</List>
</Section>

<Section Label="Speed of searches">
<Heading>Searches</Heading>

<Ref Func="SeededSearch"/> is timed beside a plain loop and IO's <C>ParListByFork</C>,
which keeps no file and does not survive a dead worker. The empty trials show the cost of
the new process that each trial gets.
</Section>
</Chapter>
