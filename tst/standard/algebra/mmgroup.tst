#needs mmgroup
#@local v, positions, Line, lines, axis
gap> v := RandomMonsterVector(127);;
gap> positions := Union(List([1 .. 20], i -> Random(1, 852)),
>                       List([1 .. 40], i -> Random(1, 196884)));;
gap> Line := list -> Concatenation(JoinStringsWithSeparator(list, " "), "\n");;
gap> lines := List(SplitString(_MonsterTests.Python(
>   [_Base@Monster.Path("tst/standard/algebra/mmgroup_oracle.py")],
>   Concatenation(Line(Unpack(v)), Concatenation(
>     List(positions, i -> Line(MonsterCoordinateTag(i)))))), "\n"),
>   line -> List(SplitString(line, " "), Int));;
gap> Concatenation(lines{[2 .. Length(lines)]}) + 1 = positions;
true

# Twice an axis is no axis, and so takes the general way. mmgroup's product with
# the axis has the largest eigenvalue 32.
gap> axis := MonsterAxis(MonsterElement("d_200h"), 127);;
gap> MonsterVector(127, lines[1]) = 32 * GriessProduct(axis, v);
true
gap> MonsterVector(127, lines[1]) = 16 * GriessProduct(2 * axis, v);
true
