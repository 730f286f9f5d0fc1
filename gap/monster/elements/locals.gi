# Elements of G_x0 = 2^(1+24).Co1 and N_0 = 2^(2+11+22).(M24 x S3): random ones,
# and their images in Co1 and M24.

_Elements@.SizeM24 := 244823040;
_Elements@.StandardFrame := 2 ^ 23;

# An element of G_x0 is in just one way a permutation, y_f, an element of
# 2^(1+24), and a word that depends on a frame.
_Elements@.RandomWithFrame := {source, frame} -> _MonsterKernel.Gx0Element(
  Random(source, 0, _Elements@.SizeM24 - 1), Random(source, 0, 2 ^ 11 - 1),
  Random(source, 0, 2 ^ 25 - 1), frame);

_Elements@.RandomGx0 := function(source)
  local g;
  repeat
    g := _Elements@.RandomWithFrame(source, Random(source, 0, 2 ^ 24 - 1));
  until g <> fail;
  return g;
end;

_Elements@.RandomN0 := source ->
  _Elements@.RandomWithFrame(source, _Elements@.StandardFrame)
  * MonsterElement('t', Random(source, 0, 2));

# Point i + 1 here is mmgroup's point i.
_Elements@.ActionOnPoints := g ->
  PermList(_MonsterKernel.ActionOnPoints(g) + 1);

_Elements@.LiftFromM24 := function(permutation)
  if LargestMovedPoint(permutation) > 24 then
    return fail;
  fi;
  return _MonsterKernel.LiftFromM24(ListPerm(permutation, 24) - 1);
end;

# Coordinate k + 1 of the Leech lattice modulo 2 is bit k of mmgroup's number.
_Elements@.LeechVector := n ->
  ImmutableVector(2, List([0 .. 23], k -> QuoInt(n, 2 ^ k) * Z(2)));

_Elements@.ActionOnLeech2 := g -> ImmutableMatrix(GF(2),
  List(_MonsterKernel.ActionOnLeech2(g), _Elements@.LeechVector));

_Elements@.LiftFromCo1 := function(matrix)
  if DimensionsMat(matrix) <> [24, 24] or
      DefaultFieldOfMatrix(matrix) <> GF(2) then
    return fail;
  fi;
  return _MonsterKernel.LiftFromCo1(List(matrix,
    row -> Sum([0 .. 23], k -> 2 ^ k * IntFFE(row[k + 1]))));
end;

# Each factor tau multiplies the number of reachable elements by about 2^24,
# and four would just suffice to cover the cosets of 2^(1+24).Co1.
_Elements@.RandomWithTriality := function(source, random_factor)
  local factors, i;
  factors := [random_factor(source)];
  for i in [1 .. 11] do
    Add(factors, MonsterElement('t', Random(source, 1, 2)));
    Add(factors, random_factor(source));
  od;
  return _Elements@.Word(factors, List([1 .. Length(factors)], IdFunc));
end;
