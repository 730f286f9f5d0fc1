<Chapter Label="Settings">
<Heading>Settings</Heading>

<Section Label="Arguments and options">
<Heading>Arguments and options</Heading>

Arguments come in &GAP;'s order. A group, its name or its table precedes its elements. A
constructor takes the field first, as <C>Matrix</C> does, and a conversion takes it last,
as <C>ChangedBaseDomain</C> does.
<P/>
Every option can be written after a colon, which also reaches through &GAP;'s own
operations, as in <C>Size(H : limit := 10^5)</C>. Where an entry shows an argument
<A>options</A>, a record there does the same, and a misspelt component is then an error.
An optional argument <A>limit</A>, <A>runs</A> or <A>format</A> stands for that option.
<Example><![CDATA[
gap> ShortClassProgram(SymmetricGroup(3) : runs := 1).outputs;
[ "2A", "3A" ]
]]></Example>
</Section>

<Section Label="Instruction sets">
<Heading>Instruction sets</Heading>

The inner loops are compiled once for each instruction set, and the widest that
the processor has is chosen at run time. Results do not depend on the choice.
The environment variable <C>MONSTER_SIMD</C> chooses another; it is ignored if
the processor lacks the set that it names.

<ManSection>
<Func Name="MonsterInstructionSets" Arg=""/>
<Returns>those of <C>"portable"</C>, <C>"avx2"</C> and <C>"avx512"</C> that this
processor can run.</Returns>
<Func Name="MonsterInstructionSet" Arg=""/>
<Returns>the one in use.</Returns>
<Func Name="SetMonsterInstructionSet" Arg="name"/>
<Returns>nothing.</Returns>
<Description>
These cost nothing. It is an error to set a name that is not in the list.
<Example><![CDATA[
gap> MonsterInstructionSet() in MonsterInstructionSets();
true
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="Threads and progress">
<Heading>Threads and progress</Heading>

Large operations use all cores. <C>SetUserPreference("Monster", "Threads",
n)</C> limits them to <C>n</C> threads, and 0 lifts the limit.

<ManSection>
<InfoClass Name="InfoMonster"/>
<Description>
At level 1, the default, long computations show their stage and progress. Level
0 silences them, and level 2 adds detail.
<Example><![CDATA[
gap> SetInfoLevel(InfoMonster, 0);
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="Other packages">
<Heading>Objects with memory, and the packages orb, genss and recog</Heading>

<C>GeneratorsWithMemory</C> and <C>GroupWithMemory</C> take Monster elements,
3-local elements and packed matrices. Products, quotients, powers, conjugates and
commutators of objects with memory have memory. Beside a vector, a scalar or an
element without memory, the result has none. For the MeatAxe and the other
functions on packed matrices, use <C>StripMemory</C> first.
<Example><![CDATA[
gap> M := MonsterGroup();;  gens := GeneratorsWithMemory([M.1, M.2]);;
gap> g := Comm(gens[1], gens[2] ^ 2);;
gap> ResultOfStraightLineProgram(SLPOfElm(g), [M.1, M.2]) = g;
true
]]></Example>
If these packages are installed, they are loaded with this one. In &GAP; 4.12
the methods below are missing if one is loaded later.
<List>
<Mark>orb</Mark>
<Item><C>ChooseHashFunction</C>, and so <C>Orb</C>, takes those elements, Monster
vectors, packed vectors, and lists of any one of these kinds.</Item>
<Mark>genss</Mark>
<Item><C>StabilizerChain</C> acts on lines for packed matrices, and by conjugation
for elements of the Monster. It refuses a group of Monster elements if
<C>Size</C> finds no permutation action for it. With 3-local elements that
contain <C>T</C>, its random words soon pass the limit on their length. Its
results are not proved unless it is given the order.</Item>
<Mark>recog</Mark>
<Item><C>RecogniseGroup</C> takes a group of packed matrices, and converts them
with <C>CompressedMatrix</C>.</Item>
</List>
</Section>

<Section Label="Interrupts and memory">
<Heading>Interrupts and memory</Heading>

Ctrl-C ends a long operation with an error, after which the package works as
before, and it resets what it had changed of &GAP;'s global variables and options. If break
loops are off, &GAP; keeps the options that the caller wrote after a colon. An operation in the kernel module cannot be resumed with
<K>return</K>.
<P/>
A matrix may take at most half of the machine's memory. Under &GAP;'s option
<C>-K</C> or under <C>ulimit -v</C>, a large result is refused with an error if
the workspace would be more than three quarters full. &GAP; itself still exits
if its own lists and records exhaust such a cap. Under Julia's collector there is
no such workspace, and no such check.
<P/>
Elements, vectors and matrices survive <C>SaveWorkspace</C>, and the package
works in a forked child.
</Section>
</Chapter>
