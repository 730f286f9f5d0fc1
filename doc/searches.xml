<Chapter Label="Searches">
<Heading>Searches on many cores and machines</Heading>

A search runs a function of a seed, the <E>trial</E>, for the seeds 1, 2, 3 and
so on. A trial returns <K>fail</K>, or what it has found. Local cores work through
the package <Package>IO</Package>, and other machines through
<Package>SCSCP</Package>; &GAP; loads both with this package if they are installed.

<Section Label="Running a search">
<Heading>Running a search</Heading>

<ManSection>
<Func Name="SeededSearch" Arg="trial[, options]"/>
<Returns>a record.</Returns>
<Description>
Returns a record with the successful <C>seeds</C>, their <C>values</C>, and the
number of <C>trials</C> up to the end of the search. It is the result of one loop
over the seeds in order, however many workers there are and whichever is fastest.
It costs the trials and a few milliseconds for each. The values are what the trial
returned: the search proves nothing about them. For its errors see
<Ref Subsect="When a trial fails"/>.
<Example><![CDATA[
gap> M := MonsterGroup();;
gap> trial := seed -> First([Random(M)], g -> Order(g) mod 13 = 0);;
gap> result := SeededSearch(trial, rec(successes := 2));;
gap> List(result.values, g -> Order(g) mod 13);
[ 0, 0 ]
gap> result = SeededSearch(trial, rec(successes := 2, workers := 3));
true
gap> Reset(GlobalMersenneTwister, result.seeds[1]);;
gap> trial(result.seeds[1]) = result.values[1];
true
]]></Example>
The options (<Ref Sect="Arguments and options"/>) are:
<Table Align="lll">
<Row><Item>option</Item><Item>default</Item><Item>meaning</Item></Row>
<HorLine/>
<Row><Item><C>successes</C></Item><Item>1, or <K>infinity</K> with <C>trials</C></Item>
<Item>how many to find</Item></Row>
<Row><Item><C>trials</C></Item><Item><M>10^6</M></Item><Item>the most seeds to try</Item></Row>
<Row><Item><C>first</C></Item><Item>1</Item><Item>the first seed, up to <M>2^{59}</M></Item></Row>
<Row><Item><C>workers</C></Item><Item>one for each core</Item><Item>local processes</Item></Row>
<Row><Item><C>servers</C></Item><Item><C>[]</C></Item>
<Item>ports on loopback, or pairs <C>[host, port]</C></Item></Row>
<Row><Item><C>timeout</C></Item><Item>0, for none</Item><Item>seconds for each trial</Item></Row>
<Row><Item><C>file</C></Item><Item>none</Item><Item>where results are kept</Item></Row>
<Row><Item><C>name</C></Item><Item><C>"search"</C></Item>
<Item>the name in the file and on the servers</Item></Row>
</Table>
There are at most 400 workers and servers together. The preference
<C>Threads</C> (<Ref Sect="Threads and progress"/>) limits the default number of
workers, and they share the threads that it allows. A long search reports every
30 seconds through <Ref InfoClass="InfoMonster"/>.
</Description>
</ManSection>

<Subsection Label="Writing a trial">
<Heading>Writing a trial</Heading>

Each trial runs in a new copy of the &GAP; process, with
<C>GlobalMersenneTwister</C> and <C>GlobalRandomSource</C> reset to its seed. It
sees what was computed before the search, and nothing of other trials. So compute
what all trials share beforehand. The copy costs milliseconds
(<Ref Sect="Speed of searches"/>): let a trial make enough attempts to last a second.
<P/>
&GAP;'s objects remember things, such as the state of <C>PseudoRandom</C>. For a
seed to give the same value after a restart or on a server, prepare the search
with the same commands and the same versions of &GAP; and its packages.
<P/>
A value is made of cyclotomic numbers, booleans, strings, permutations, Monster
elements, straight line programs, records and lists without holes, nested at most
100 deep. For anything else return <K>true</K>, and repeat the successful seed as
in the example.
</Subsection>

<Subsection Label="When a trial fails">
<Heading>Faults</Heading>

If a trial's process dies or runs past the <C>timeout</C>, its seed is run again.
The third such end, or an error in the trial, stops the search with an error that
names the seed, unless lower seeds already give the successes wanted. A fault
never counts as a trial without success. Mend the trial, or go on with a higher
<C>first</C>. Workers end with the search, also if &GAP; is killed, or if you press
Ctrl-C and quit the break loop.
</Subsection>
</Section>

<Section Label="Resuming a search">
<Heading>Files, and resuming a search</Heading>

With a <C>file</C>, each result is appended as it comes. The same call then resumes
a search that was killed, and runs only the seeds that the file lacks. You may
change every option except <C>name</C>. The file cannot tell whether the trial
has changed, so give each trial its own name.
<Log><![CDATA[
Monster search, format 1, name squares
2: fail;
1: rec(root := 1);
]]></Log>
After the heading, each line has a seed and its value, in any order. The values
are in &GAP;'s notation, with three octal digits for each escaped character, but
they are parsed and never evaluated. <C>#</C> starts a comment. A last line without
its semicolon was cut short, and its seed is run again. If the heading was cut
short, the search starts again.

<ManSection>
<Func Name="ReadSeededSearch" Arg="file"/>
<Returns>a record.</Returns>
<Description>
Returns a record with the <C>name</C> in the file (<K>fail</K> if it has no whole
heading), its number of <C>trials</C>, and all
its successful <C>seeds</C> and their <C>values</C>. The search may still be
running. Workers run ahead, so a file can hold more successes than the search
returned. The time is about linear in the size of the file. A line that cannot be
read, or two values for one seed, give an error with the number of the line.
<Example><![CDATA[
gap> file := Filename(DirectoryTemporary(), "squares");;
gap> trial := n -> First([rec(root := RootInt(n))], r -> r.root ^ 2 = n);;
gap> SeededSearch(trial, rec(file := file, name := "squares", trials := 5));;
gap> SeededSearch(trial, rec(file := file, name := "squares", trials := 10));;
gap> result := ReadSeededSearch(file);;
gap> [result.trials, result.seeds];
[ 10, [ 1, 4, 9 ] ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="Search servers">
<Heading>Other machines</Heading>

<ManSection>
<Func Name="ServeSeededSearch" Arg="trial[, options]"/>
<Returns>nothing.</Returns>
<Description>
Runs one SCSCP server for each of the option <C>ports</C>, by default
<C>[26133]</C>, and does not return until &GAP; is stopped. Each is a process that runs one trial at a time, so give one
port for each core. A server that dies is started again. The other options are the
<C>name</C> of the search, and the <C>host</C> address to listen at, by default the
loopback address <C>"127.0.0.1"</C>.
<P/>
<E>An SCSCP server has no authentication and no encryption.</E> Whoever can reach
its port can run trials, read their values, and keep it busy. Ours exposes only the
named search procedure and its description. It accepts only integers and strings,
and evaluates nothing that a client sends. Keep it on loopback and reach it through
a tunnel, such as <C>ssh -L 26133:127.0.0.1:26133</C>, unless you trust the whole
network.
<Log><![CDATA[
gap> Read("trial.g");    # on the server
gap> ServeSeededSearch(trial, rec(name := "orders", ports := [26133, 26134]));
]]></Log>
<Log><![CDATA[
gap> Read("trial.g");    # on your machine
gap> SeededSearch(trial, rec(name := "orders", servers := [26133, 26134],
>                            file := "orders.txt"));
]]></Log>
With <K>fail</K> for its trial, <Ref Func="SeededSearch"/> uses only the servers.
It cannot check that their trial is yours, so verify what you publish.
</Description>
</ManSection>

The seed of a server that is lost goes to another worker, and the server is tried
again at growing intervals. With no worker left, the search stops with an error:
after about four seconds if no server ever answered, and otherwise after about
three minutes. Set a <C>timeout</C> if a machine may freeze or drop off the network,
or the search waits for its seed. A server finishes the trial in hand even after its
search has ended.
<P/>
For other SCSCP clients: the procedure has the name of the search. It takes a seed
and a timeout, and returns a string such as <C>rec(value := "120")</C>, in the
notation of the files. A fault gives the component <C>error</C> or <C>died</C>
instead.
</Section>
</Chapter>
