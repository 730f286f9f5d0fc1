# Remakes the entry of B in data/sporadic/classes.g.
#
#   etc/gap -q --quitonbreak etc/sporadic/baby.g </dev/null
#
# The search runs in the subgroup 2.B of the Monster, with centre z, where a
# product is far quicker than in dimension 4371.

ReadPackage("Monster", "etc/sporadic/proofs.g");
ReadPackage("Monster", "etc/sporadic/commuting.g");

BabyTable := CharacterTable("B");
CoverTable := CharacterTable("2.B");
Central := _Monster.Involution2A;
OrderModuloCentre := _Monster.Baby.OrderOfImage;

# An involution of 2B in the group that g and z generate, or fail.
InvolutionIn2B := function(g)
  g := InvolutionOf(g);
  return First([g, g * Central], IsIn2B);
end;

# The orders of g and gz; or, if they lie in a known 2^(1+24).Co1, the traces of
# all g^d and g^d z in dimension 196884.
CheapInvariant := function(g)
  local u, by;
  u := InvolutionIn2B(g);
  if u = fail then
    return [Order(g), Order(g * Central)];
  fi;
  by := _Monster.Standardise(u).by;
  g := g ^ by;
  return List(DivisorsInt(Order(g)),
    d -> List([g ^ d, g ^ d * Central ^ by], _MonsterKernel.TraceInGx0));
end;

# The same for each column of the table of 2.B, and the column's image in B.
CheapInvariants := function()
  local orders, fusion, quotient, Both, traces;
  orders := OrdersClassRepresentatives(CoverTable);
  fusion := GetFusionMap(CoverTable, CharacterTable("M"));
  quotient := GetFusionMap(CoverTable, BabyTable);
  Both := c -> [c, Sum(Positions(quotient, quotient[c]){[1, Number(quotient,
    image -> image = quotient[c])]}) - c];
  traces := ValuesOfClassFunction(Irr(CharacterTable("M"))[2]) + 1;
  return List([1 .. Length(orders)], function(c)
    local value;
    value := orders{Both(c)};
    if IsEvenInt(orders[c]) and "2B" in S.Labels("M"){fusion{Both(
        PowerMap(CoverTable, orders[c] / 2, c))}} then
      value := List(DivisorsInt(orders[c]),
                    d -> traces{fusion{Both(PowerMap(CoverTable, d, c))}});
    fi;
    return [value, FirstColumn(BabyTable, quotient[c])];
  end);
end;

CheapInvariants := CheapInvariants();

FittingFamilies := values -> Set(
  Filtered(CheapInvariants, pair -> pair[1] in values), Last);

# Narrows <columns> by traces in dimension 4371, which take seconds each.
ByBabyTraces := function(g, columns)
  local Values, divisors, d;
  Values := d -> List(columns,
    c -> Irr(BabyTable)[2][PowerMap(BabyTable, d, c)] mod 195);
  divisors := DivisorsInt(OrdersClassRepresentatives(BabyTable)[columns[1]]);
  while true do
    d := divisors[PositionMaximum(divisors, d -> Length(Set(Values(d))))];
    if Length(Set(Values(d))) = 1 then
      return columns;
    fi;
    columns := columns{Positions(Values(d),
      _MonsterKernel.BabyMonsterTrace(g ^ d, 195, _Monster.Threads()))};
  od;
end;

BabyProblem := {} -> rec(table := BabyTable, Order := OrderModuloCentre,
  patience := 6, representations := [BabyMonsterCoverGenerators()],
  Estimate := {factors, limit} -> OrderModuloCentre(Product(factors)),
  Candidates := {element, order, wanted} ->
    FittingFamilies([CheapInvariant(element(1))]),
  Alike := c -> FittingFamilies(
    List(Filtered(CheapInvariants, pair -> pair[2] = c), pair -> pair[1])),
  Resolve := function(element, columns)
    columns := ByBabyTraces(element(1), columns);
    if Length(columns) = 1 then
      return columns[1];
    fi;
    return fail;
  end);

# The orbit of 4600 vectors that Co2, given by <gens>, has on the Leech lattice
# modulo 2. An element of order 11 fixes two of them, and 16 vectors in all.
OrbitOf4600 := function(gens)
  local G, g, orbit, seen, v, w;
  G := Group(gens);
  repeat
    g := PseudoRandom(G);
  until Order(g) = 11;
  for v in VectorSpace(GF(2), NullspaceMat(g - g ^ 0)) do
    orbit := [v];
    seen := [v];
    for w in orbit do
      g := Filtered(Set(gens, h -> w * h), image -> not image in seen);
      Append(orbit, g);
      Perform(g, function(image)
        AddSet(seen, image);
      end);
      if Length(orbit) > 4600 then
        break;
      fi;
    od;
    if Length(orbit) = 4600 then
      return seen;
    fi;
  od;
  ErrorNoReturn("the group is not Co2");
end;

# No trace or structure constant tells 16F from 16D. But by the library's
# fusions, no element of 16D maps to 8F in a subgroup 2^(1+22).Co2. The class in
# Co2 comes from cycle types, since 8B, 8E and 8F have the same Jordan blocks on
# the Leech lattice modulo 2.
Add16F := function(draft)
  local used, target, H, over8F, t, lines, by, Image, orbit, OnOrbit, co2;
  used := UsedNumbers(draft);
  target := Position(S.Labels("B"), "16F");
  H := CharacterTable("2^(1+22).Co2");
  over8F := GetFusionMap(H, BabyTable){Positions(GetFusionMap(H,
    CharacterTable("Co2")), Position(S.Labels("Co2"), "8F"))};
  t := Powered(draft, FirstProduct(draft, used,
                                   g -> OrderModuloCentre(g) = 44), 22);
  Assert(0, FittingFamilies([CheapInvariant(ValueOf(draft, t))]) = [3]);
  by := _Monster.Standardise(InvolutionIn2B(ValueOf(draft, t))).by;
  Image := g -> _Monster.ActionOnLeech2(g ^ by);
  lines := BrayLines(draft, t, used, OrderModuloCentre);
  co2 := List(lines, n -> Image(ValueOf(draft, n)));
  orbit := OrbitOf4600(co2);
  OnOrbit := g -> PermList(List(orbit, v -> PositionSorted(orbit, v * g)));
  co2 := SporadicStandardGenerators("Co2", List(co2, OnOrbit)).generators;
  draft.outputs[target] := FirstProduct(draft, lines,
    g -> Order(Image(g)) = 8 and OrderModuloCentre(g) = 16
      and SporadicClassNames("Co2", co2, OnOrbit(Image(g))).labels = ["8F"]
      and Intersection(FittingFamilies([CheapInvariant(g)]), over8F)
          = [target]);
end;

RemakeBaby := function()
  local problem, alike, draft;
  Reset(GlobalMersenneTwister, 1);
  problem := BabyProblem();
  alike := Filtered(S.MaximalCyclicColumns(BabyTable),
                    c -> problem.Alike(c) <> [c]);
  draft := CommonClasses(problem, 300, 700, alike);
  Add16F(draft);
  WithRareClasses(draft);
  StoreProgram("B", FreelyLabelled("B", Finished(draft), []));
end;

RemakeBaby();
