# Class representatives of the Monster.
#
# One element is stored for each class, or pair of conjugate classes. Those in
# 2^(1+24).Co1 are preferred, since their traces are cheap.

# The centraliser of c in 3C is 3 x Th, so the commutators in it lie in Th. If
# one has order 27, its product with c is in 27B: the tests check this on the
# library's table of S3 x Th.
_Proofs@.OverClass3C := function(source)
  local M24, columns, c, fixed, centralising, random, a, b;
  M24 := Group(
    GeneratorsOfGroup(Image(MonsterQuotientMap(_Subgroups@.N0()))));
  columns := Stabilizer(Stabilizer(M24, [1, 5 .. 21], OnSets),
                        List([0 .. 5], k -> 4 * k + [1 .. 4]), OnSetsSets);
  c := _Elements@.LiftFromM24(First(AsSSortedList(columns),
    p -> Order(p) = 3 and NrMovedPoints(p) = 24)) ^ 4;
  fixed := NullspaceMat(_Elements@.ActionOnLeech2(c) - IdentityMat(24,
    GF(2)));

  # Move a frame that c fixes to the standard one, and restore c modulo a
  # 2-group. The braid relation of A4 then corrects one layer at a time.
  centralising := function()
    local g;
    repeat
      g := _Elements@.RandomWithFrame(source, List([0 .. 23],
        k -> 2 ^ k) * IntVecFFE(Sum(fixed, v -> Random(source, 0, 1) * v)));
    until g <> fail;
    g := LeftQuotient(g,
      _Elements@.LiftFromM24(RepresentativeAction(M24,
      _Elements@.ActionOnPoints(g * c / g),
      _Elements@.ActionOnPoints(c))));
    while c ^ g <> c do
      g := g * c * c ^ g;
    od;
    return g;
  end;
  random := {} -> Product([1 .. 8], i -> centralising()
                                         * MonsterElement('t', 1));
  repeat
    a := random();
    b := random();
  until Order(Comm(a, b)) = 27;
  return rec(a := a, b := b, c := c);
end;

_Proofs@.MonsterRepresentatives := function()
  local atlas, source, found, missing, record, search, class27, i, text;
  atlas := _Classes@.Atlas();
  source := RandomSource(IsMersenneTwister, 1);
  found := [];
  missing := Filtered([1 .. Length(atlas.names)],
    i -> i = Minimum(ClassOrbit(atlas.table, i)) and atlas.atlas[i] <> "27B");

  # g lies in the class `column` or its conjugate.
  record := function(g, column)
    local d, power;
    for d in DivisorsInt(atlas.orders[column]) do
      power := Minimum(ClassOrbit(atlas.table,
                                  PowerMap(atlas.table, d, column)));
      if power in missing then
        RemoveSet(missing, power);
        found[power] := g ^ d;
      fi;
    od;
  end;

  # Traces are spent only on an element that may lie in a missing class. An
  # element of order 27 is never recorded as such, but only as a square.
  search := function(G, trials, effort)
    local trial, g, columns;
    for trial in [1 .. trials] do
      g := Random(source, G);
      columns := Positions(atlas.orders, Order(g));
      if atlas.orders[columns[1]] <> 27
          and Intersection(columns, missing) <> [] then
        columns := _Classes@.NarrowClass(g, columns, 0);
        if Intersection(columns, missing) <> [] then
          columns := _Classes@.NarrowClass(g, columns, effort);
          if _Classes@.IsNamed(columns) then
            record(g, columns[1]);
          fi;
        fi;
      fi;
    od;
    Info(InfoMonster, 1, "missing: ", atlas.atlas{missing});
  end;

  class27 := _Proofs@.OverClass3C(source);

  search(_Subgroups@.Gx0(), 20000, 0);
  search(_Subgroups@.DoubleBaby(), 300, 0);
  search(MonsterGroup(), 300, 0);
  while not IsEmpty(missing) do
    search(_Subgroups@.Gx0(), 10000, 0);
    search(_Subgroups@.DoubleBaby(), 100, 1);
    search(MonsterGroup(), 100, 2);
  od;

  text := "# The job standards then replaces some.\nreturn rec(\n";
  for i in PositionsBound(found) do
    Append(text, Concatenation("(\"", atlas.atlas[i], "\") := ",
                               _Proofs@.WordLiteral(found[i]), ",\n"));
  od;
  class27.("27B") := Comm(class27.a, class27.b) * class27.c;
  Append(text, "# These prove the class of the last: it is Comm(a, b) * c.\n");
  for i in ["a", "b", "c", "27B"] do
    Append(text, Concatenation("(\"", i, "\") := ",
                               _Proofs@.WordLiteral(class27.(i)), ",\n"));
  od;
  _Proofs@.WriteData("monster-classes.g", text, ");\n");
end;

_Proofs@.AddJob("representatives", rec(M := _Proofs@.MonsterRepresentatives));
