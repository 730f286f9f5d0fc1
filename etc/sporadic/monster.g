# Remakes the entry of M in data/sporadic/classes.g.
#
#   etc/gap -q --quitonbreak etc/sporadic/monster.g </dev/null
#
# Traces prove most labels. The others come from the subgroups S3 x Th and
# 23 x S4, in which outputs with algebraically conjugate powers in common are
# made from one element.

ReadPackage("Monster", "etc/sporadic/proofs.g");
ReadPackage("Monster", "etc/sporadic/commuting.g");

MonsterTable := CharacterTable("M");
Column := label -> Position(S.Labels("M"), label);

MonsterFamilies := {g, effort} -> Set(_Monster.NarrowClass(g,
  Positions(OrdersClassRepresentatives(MonsterTable), Order(g)), effort),
  c -> FirstColumn(MonsterTable, c));

MonsterProblem := rec(table := MonsterTable, Order := Order, patience := 6,
  representations := [S.Generators("M")],
  Estimate := {factors, limit} -> Order(Product(factors)),
  Candidates := {element, order, wanted} -> Set(_Monster.NarrowClass(element(1),
    Positions(OrdersClassRepresentatives(MonsterTable), order), 0),
    c -> FirstColumn(MonsterTable, c)),
  Resolve := function(element, columns)
    columns := MonsterFamilies(element(1), 1);
    Assert(0, Length(columns) = 1);
    return columns[1];
  end);

# Makes h * k an output in <label> or its conjugate: the class for which h, of
# prime order, lies in the first class of that order. Returns its column.
AddTied := function(draft, h, k, label)
  local p, order, c;
  p := Order(ValueOf(draft, h));
  order := Order(ValueOf(draft, k));
  Assert(0, IsOne(Comm(ValueOf(draft, h), ValueOf(draft, k))));
  k := Multiplied(draft, [h, k]);
  Assert(0, MonsterFamilies(ValueOf(draft, k), 0) = [Column(label)]);
  c := First(ClassOrbit(MonsterTable, Column(label)),
    c -> PowerMap(MonsterTable, ChineseRem([p, order], [1, 0]), c)
         = Position(OrdersClassRepresentatives(MonsterTable), p));
  draft.outputs[c] := k;
  return c;
end;

# The class of c times an element of Th of that order, by the library's fusion
# of S3 x Th: 39B for 13, and 27B for 27.
ColumnOver3C := function(order)
  local H, Th, factor, columns;
  H := CharacterTable("S3xTh");
  Th := CharacterTable("Th");
  factor := GetFusionMap(H, Th);
  columns := Set(GetFusionMap(H, MonsterTable){Filtered([1 .. Length(factor)],
    c -> OrdersClassRepresentatives(Th)[factor[c]] = order
      and SizesCentralizers(H)[c] = 3 * SizesCentralizers(Th)[factor[c]])});
  Assert(0, Length(columns) = 1);
  return columns[1];
end;

# The generator x is in 2A. With a conjugate it makes an S3 whose element c lies
# in 3C. The 2-elements of the centraliser 3 x Th of c lie in Th.
AddThompsonClasses := function(draft)
  local used, x, u, lines, by, c, thompson, Having, order, h;
  used := UsedNumbers(draft);
  x := ValueOf(draft, 1);
  u := InvolutionLine(draft, FirstProduct(draft,
    BrayLines(draft, 1, used, Order),
    g -> IsIn2B(InvolutionOf(g)) and IsIn2B(x * InvolutionOf(g))));
  lines := BrayLines(draft, u, used, Order);
  by := _Monster.Standardise(ValueOf(draft, u)).by;
  c := FirstProduct(draft, lines, g -> (x * x ^ g) ^ 2 = x ^ g * x
    and MonsterFamilies((x * x ^ g) ^ by, 0) = [Column("3C")]);
  c := Multiplied(draft, [1, -c, 1, c]);
  thompson := CommutingLines(draft, c, u, lines, 4, 5);
  Assert(0, ForAll(List(thompson, n -> ValueOf(draft, n)),
    g -> Order(g) in [2, 4] and IsOne(Comm(g, ValueOf(draft, c)))));
  Having := order -> FirstProduct(draft, thompson, g -> Order(g) = order);
  for order in [13, 27] do
    draft.outputs[ColumnOver3C(order)] := Multiplied(draft, [c, Having(order)]);
  od;
  h := Having(31);
  return [AddTied(draft, h, 1, "62A"), AddTied(draft, h, c, "93A")];
end;

AddOrder23Classes := function(draft)
  local used, g, h, u, s4;
  used := UsedNumbers(draft);
  g := FirstProduct(draft, used, g -> Order(g) = 92);
  h := Powered(draft, g, 4);
  u := Powered(draft, g, 46);
  s4 := CommutingLines(draft, h, u, BrayLines(draft, u, used, Order), 3, 2);
  return ListN(["46C", "69A", "92A"],
    [g -> Order(g) = 2 and not IsIn2B(g), g -> Order(g) = 3, g -> Order(g) = 4],
    {label, Holds} -> AddTied(draft, h, FirstProduct(draft, s4, Holds), label));
end;

# The missing classes that power into 2B. Their search runs in 2^(1+24).Co1,
# where products and traces are quick.
AddClassesOver2B := function(draft)
  local g, lines, by, search, found, pair;
  # The later lines lie in small subgroups.
  lines := UsedNumbers(draft){[1 .. 40]};
  g := InvolutionLine(draft, FirstProduct(draft, lines,
                                          g -> IsIn2B(InvolutionOf(g))));
  lines := BrayLines(draft, g, lines, Order);
  by := _Monster.Standardise(ValueOf(draft, g)).by;
  search := ShallowCopy(MonsterProblem);
  search.representations := [List(lines, n -> ValueOf(draft, n) ^ by)];
  search.tries := 10 ^ 5;
  search.targets := Filtered(S.MaximalCyclicColumns(MonsterTable),
    c -> Intersection(ClassOrbit(MonsterTable, c),
                      PositionsBound(draft.outputs)) = []
      and Column("2B") in List([1 .. 60], k -> PowerMap(MonsterTable, k, c)));
  found := S.SearchClassProgram(search, 1, 0);
  for pair in found.products do
    Add(lines, Multiplied(draft, lines{pair}));
  od;
  draft.outputs{found.columns} := lines{found.outputs};
end;

RemakeMonster := function()
  local special, draft, ties;
  Reset(GlobalMersenneTwister, 1);
  special := List(["27B", "39B", "46C", "62A", "69A", "92A", "93A"], Column);
  draft := CommonClasses(MonsterProblem, 150, 400, special);
  ties := [AddThompsonClasses(draft), AddOrder23Classes(draft)];
  AddClassesOver2B(draft);
  WithRareClasses(draft, special);
  StoreProgram("M", FreelyLabelled("M", Finished(draft), ties));
end;

RemakeMonster();
