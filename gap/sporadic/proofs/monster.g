# The class program of M.
#
# Traces prove most labels. The others come from the subgroups S3 x Th and
# 23 x S4, in which outputs with algebraically conjugate powers in common are
# made from one element.

_Proofs@.MonsterTable := {} -> _Classes@.Atlas().table;
_Proofs@.Column := label -> Position(_Sporadic@.Labels("M"), label);

_Proofs@.MonsterFamilies := {g, effort} -> Set(_Classes@.NarrowClass(g,
  Positions(OrdersClassRepresentatives(_Proofs@.MonsterTable()), Order(g)),
  effort), c -> _Proofs@.FirstColumn(_Proofs@.MonsterTable(), c));

_Proofs@.MonsterProblem := {} -> rec(table := _Proofs@.MonsterTable(),
  Order := Order, patience := 6,
  representations := [_Sporadic@.Generators("M")],
  Estimate := {factors, limit} -> Order(Product(factors)),
  Candidates := {element, order, wanted} -> Set(
    _Classes@.NarrowClass(element(1),
                          Positions(_Classes@.Atlas().orders, order), 0),
    c -> _Proofs@.FirstColumn(_Proofs@.MonsterTable(), c)),
  Resolve := function(element, columns)
    columns := _Proofs@.MonsterFamilies(element(1), 1);
    Assert(0, Length(columns) = 1);
    return columns[1];
  end);

# Makes h * k an output in <label> or its conjugate: the class for which h, of
# prime order, lies in the first class of that order. Returns its column.
_Proofs@.AddTied := function(draft, h, k, label)
  local Pr, p, order, c;
  Pr := _Proofs@;
  p := Order(Pr.ValueOf(draft, h));
  order := Order(Pr.ValueOf(draft, k));
  Assert(0, IsOne(Comm(Pr.ValueOf(draft, h), Pr.ValueOf(draft, k))));
  k := Pr.Multiplied(draft, [h, k]);
  Assert(0, Pr.MonsterFamilies(Pr.ValueOf(draft, k), 0) = [Pr.Column(label)]);
  c := First(ClassOrbit(Pr.MonsterTable(), Pr.Column(label)),
    c -> PowerMap(Pr.MonsterTable(), ChineseRem([p, order], [1, 0]), c)
         = Position(OrdersClassRepresentatives(Pr.MonsterTable()), p));
  draft.outputs[c] := k;
  return c;
end;

# The class of c times an element of Th of that order, by the library's fusion
# of S3 x Th: 39B for 13, and 27B for 27.
_Proofs@.ColumnOver3C := function(order)
  local H, Th, factor, columns;
  H := CharacterTable("S3xTh");
  Th := CharacterTable("Th");
  factor := GetFusionMap(H, Th);
  columns := Set(GetFusionMap(H, _Proofs@.MonsterTable()){Filtered(
    [1 .. Length(factor)],
    c -> OrdersClassRepresentatives(Th)[factor[c]] = order
      and SizesCentralizers(H)[c] = 3 * SizesCentralizers(Th)[factor[c]])});
  Assert(0, Length(columns) = 1);
  return columns[1];
end;

# The generator x is in 2A. With a conjugate it makes an S3 whose element c lies
# in 3C. The 2-elements of the centraliser 3 x Th of c lie in Th.
_Proofs@.AddThompsonClasses := function(draft)
  local Pr, used, x, u, lines, by, c, thompson, Having, order, h;
  Pr := _Proofs@;
  used := Pr.UsedNumbers(draft);
  x := Pr.ValueOf(draft, 1);
  u := Pr.InvolutionLine(draft, Pr.FirstProduct(draft,
    Pr.BrayLines(draft, 1, used, Order),
    g -> Pr.IsIn2B(Pr.InvolutionOf(g)) and Pr.IsIn2B(x * Pr.InvolutionOf(g))));
  lines := Pr.BrayLines(draft, u, used, Order);
  by := _Elements@.Standardise(Pr.ValueOf(draft, u)).by;
  c := Pr.FirstProduct(draft, lines, g -> (x * x ^ g) ^ 2 = x ^ g * x
    and Pr.MonsterFamilies((x * x ^ g) ^ by, 0) = [Pr.Column("3C")]);
  c := Pr.Multiplied(draft, [1, -c, 1, c]);
  thompson := Pr.CommutingLines(draft, c, u, lines, 4, 5);
  Assert(0, ForAll(List(thompson, n -> Pr.ValueOf(draft, n)),
    g -> Order(g) in [2, 4] and IsOne(Comm(g, Pr.ValueOf(draft, c)))));
  Having := order -> Pr.FirstProduct(draft, thompson, g -> Order(g) = order);
  for order in [13, 27] do
    draft.outputs[Pr.ColumnOver3C(order)] := Pr.Multiplied(draft,
      [c, Having(order)]);
  od;
  h := Having(31);
  return [Pr.AddTied(draft, h, 1, "62A"), Pr.AddTied(draft, h, c, "93A")];
end;

_Proofs@.AddOrder23Classes := function(draft)
  local Pr, used, g, h, u, s4;
  Pr := _Proofs@;
  used := Pr.UsedNumbers(draft);
  g := Pr.FirstProduct(draft, used, g -> Order(g) = 92);
  h := Pr.Powered(draft, g, 4);
  u := Pr.Powered(draft, g, 46);
  s4 := Pr.CommutingLines(draft, h, u,
    Pr.BrayLines(draft, u, used, Order), 3, 2);
  return ListN(["46C", "69A", "92A"],
    [g -> Order(g) = 2 and not Pr.IsIn2B(g), g -> Order(g) = 3,
      g -> Order(g) = 4],
    {label, Holds} ->
    Pr.AddTied(draft, h, Pr.FirstProduct(draft, s4, Holds), label));
end;

# The missing classes that power into 2B. Their search runs in 2^(1+24).Co1,
# where products and traces are quick.
_Proofs@.AddClassesOver2B := function(draft)
  local Pr, g, lines, by, search, found, pair;
  Pr := _Proofs@;
  # The later lines lie in small subgroups.
  lines := Pr.UsedNumbers(draft){[1 .. 40]};
  g := Pr.InvolutionLine(draft, Pr.FirstProduct(draft, lines,
    g -> Pr.IsIn2B(Pr.InvolutionOf(g))));
  lines := Pr.BrayLines(draft, g, lines, Order);
  by := _Elements@.Standardise(Pr.ValueOf(draft, g)).by;
  search := Pr.MonsterProblem();
  search.representations := [List(lines, n -> Pr.ValueOf(draft, n) ^ by)];
  search.tries := 10 ^ 5;
  search.targets := Filtered(_Sporadic@.MaximalCyclicColumns(Pr.MonsterTable()),
    c -> Intersection(ClassOrbit(Pr.MonsterTable(), c),
                      PositionsBound(draft.outputs)) = []
      and Pr.Column("2B") in List([1 .. 60],
                                  k -> PowerMap(Pr.MonsterTable(), k, c)));
  found := _Sporadic@.SearchClassProgram(search, 1, 0);
  for pair in found.products do
    Add(lines, Pr.Multiplied(draft, lines{pair}));
  od;
  draft.outputs{found.columns} := lines{found.outputs};
end;

_Proofs@.RemakeMonster := function()
  local Pr, special, draft, ties;
  Pr := _Proofs@;
  special := List(["27B", "39B", "46C", "62A", "69A", "92A", "93A"], Pr.Column);
  draft := Pr.CommonClasses(Pr.MonsterProblem(), 150, 400, special);
  ties := [Pr.AddThompsonClasses(draft), Pr.AddOrder23Classes(draft)];
  Pr.AddClassesOver2B(draft);
  Pr.WithRareClasses(draft, special);
  Pr.StoreProgram("M", Pr.FreelyLabelled("M", Pr.Finished(draft), ties));
end;
