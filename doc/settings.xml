<Chapter Label="Settings">
<Heading>Settings</Heading>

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

<Section Label="Interrupts and memory">
<Heading>Interrupts and memory</Heading>

Ctrl-C ends a long operation with an error, after which the package works as
before. An operation in the kernel module cannot be resumed with
<K>return</K>.
<P/>
A matrix may take at most half of the machine's memory. Under &GAP;'s option
<C>-K</C> or under <C>ulimit -v</C>, a large result is refused with an error if
the workspace would be more than three quarters full. &GAP; itself still exits
if its own lists and records exhaust such a cap.
<P/>
Elements, vectors and matrices survive <C>SaveWorkspace</C>, and the package
works in a forked child.
</Section>
</Chapter>
