# The elements of 2^(1+22).Co2 from which gap/babymonster builds the standard
# generators of Co2, B and Th (five minutes).

_Proofs@.BabyM22 := _Base@.Cached({} ->
  Stabilizer(_Lattices@.M24(), [1, 2], OnTuples));

_Proofs@.BabySigns := _Base@.Cached({} -> Filtered(_Lattices@.GolayCode(),
  set -> IsEmpty(Intersection(set, [1, 2]))));

_Proofs@.RandomMonomial := {} ->
  ListN(_Lattices@.SignChange(Random(_Proofs@.BabySigns())),
  ListPerm(Random(_Proofs@.BabyM22()), 24), {sign, image} ->
  SignInt(sign) * image);

_Proofs@.RandomElement := {} -> _BabyMonster@.Describe(
  [_Proofs@.RandomMonomial(), "xi", _Proofs@.RandomMonomial(), "xi",
  _Proofs@.RandomMonomial()], Random(0, 2 ^ 22 - 1));

_Proofs@.MathieuPair := {} -> List(_Groups@.RepeatUntil(
    {} -> [Random(_Proofs@.BabyM22()), Random(_Proofs@.BabyM22())],
    gens -> Order(gens[1]) = 7
  and Size(Group(gens)) = Size(_Proofs@.BabyM22())), g -> ListPerm(g, 24));

# Standard generators of Co2 lie in 2A and 5A, with traces -8 and -1 on the
# Leech lattice, and their product has order 28.
_Proofs@.ConwayPair := function()
  local Baby, a;
  Baby := _BabyMonster@;
  a := Baby.Describe(
    [_Lattices@.SignChange(First(_Proofs@.BabySigns(),
                                 set -> Length(set) = 16))], 0);
  return [a, _Groups@.RepeatUntil(function()
    local g;
    g := _Proofs@.RandomElement();
    g.power := Order(_Lattices@.OnSpace(Baby.IsometryOf(g))) / 5;
    return g;
  end, g -> IsInt(g.power) and TraceMat(Baby.IsometryOf(g)) = -1 and
    Order(_Lattices@.OnSpace(Baby.IsometryOf(a) * Baby.IsometryOf(g))) = 28)];
end;

_Proofs@.TraceOn := {g, range} -> Sum(g.entries{
  Difference(range, MovedPoints(g.permutation))});

# A monomial involution with the given character value.
_Proofs@.InvolutionWithTrace := function(trace)
  local Baby, Con, extraspecial, element, g, i;
  Baby := _BabyMonster@;
  Con := _Constructions@;
  extraspecial := List([0 .. 21],
    i -> Baby.Monomial(Baby.Describe([[1 .. 24]], 2 ^ i)));
  while true do
    element := _Groups@.RepeatUntil({} ->
                                  Baby.Describe([_Proofs@.RandomMonomial()], 0),
                                    g -> IsOne(Baby.IsometryOf(g) ^ 2));
    g := Baby.Monomial(element);
    for i in List([1 .. 1000], k -> Random(0, 21)) do
      # The order of the factors changes only the sign on 2048 dimensions.
      g := Con.Multiply(extraspecial[i + 1], g);
      element.vector := element.vector + 2 ^ i
                        * (-1) ^ QuoInt(element.vector, 2 ^ i);
      if g.permutation ^ 2 = () and Con.Power(g, 2) = Con.Power(g, 0)
          and AbsInt(trace - _Proofs@.TraceOn(g, [2049 .. 4371]))
              = AbsInt(_Proofs@.TraceOn(g, [1 .. 2048]))
          and trace = _Proofs@.TraceOn(Baby.Monomial(element), [1 .. 4371]) then
        return element;
      fi;
    od;
  od;
end;

# Pairs in 2C x 3A fall into about 400 orbits under conjugation, and those in
# 2D x 3A into about 900, so some dozens of elements of each class suffice.
_Proofs@.PairWithTrace := function(trace, test)
  local Baby, F, involution, xs, ys, pair, x, y;
  Baby := _BabyMonster@;
  F := GF(3);
  involution := _Proofs@.InvolutionWithTrace(trace);
  xs := [];
  ys := [];
  while true do
    pair := rec(involution := involution, first := _Proofs@.RandomElement(),
                second := _Proofs@.RandomElement());
    Add(xs, rec(element := pair.first, matrix := Baby.Involution(pair, F)));
    Add(ys, rec(element := pair.second,
                matrix := Baby.TrialityConjugate(pair, Baby.Triality(F), F)));
    Info(InfoMonster, 1, "trace ", trace, ": ", Length(xs) ^ 2, " pairs");
    for x in xs do
      for y in ys do
        if (x.element = pair.first or y.element = pair.second)
            and test(x.matrix, y.matrix) then
          return rec(involution := involution, first := x.element,
                     second := y.element);
        fi;
      od;
    od;
  od;
end;

# The conditions for standard generators are those of Nickerson and Wilson,
# "Semi-presentations for the sporadic simple groups".
_Proofs@.BabyPair := {} -> _Proofs@.PairWithTrace(-53, {x, y} ->
  _BabyMonster@.Period([x, y], 55) = 55 and 23 = _BabyMonster@.Period(
    [x, y, x, y, x, y, x, y, y, x, y, x, y, y, x, y, y], 23));

# That this pair generates Th is left to the tests.
_Proofs@.ThompsonPair := {} -> _Proofs@.PairWithTrace(19, function(x, y)
  local sub;
  if _BabyMonster@.Period([x, y], 19) <> 19 or ForAny([1 .. 8], k ->
      not _BabyMonster@.Period(Concatenation(
        Concatenation(ListWithIdenticalEntries(k, [x, y])), [y]), 39)
          in OrdersClassRepresentatives(CharacterTable("Th"))) then
    return false;
  fi;
  sub := ProperSubmodule([x, y]);
  return sub <> fail and NrRows(sub) in [248, 4123];
end);

# The later pairs are built with the earlier ones, so this job must be the first
# use of the Baby Monster in its process.
_Proofs@.AddJob("babymonster", rec(B := function()
  local data;
  data := rec(M22 := _Proofs@.MathieuPair());
  data.Co2 := _Proofs@.ConwayPair();
  _BabyMonster@.Data := {} -> data;
  data.B := _Proofs@.BabyPair();
  data.Th := _Proofs@.ThompsonPair();
  _Proofs@.WriteData("babymonster.g",
    "# For the meaning of the records see gap/babymonster.\n# gaplint",
    ": disable=all\nreturn\n", _Proofs@.Wrapped(data), ";\n");
end));
