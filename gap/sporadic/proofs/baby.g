# The class program of B.
#
# The search runs in the subgroup 2.B of the Monster, with centre z, where a
# product is far quicker than in dimension 4371.

_Proofs@.BabyTable := _Base@.Cached({} -> CharacterTable("B"));
_Proofs@.Central := _Elements@.Involution2A;
_Proofs@.OrderModuloCentre := _BabyMonster@.OrderOfImage;

# An involution of 2B in the group that g and z generate, or fail.
_Proofs@.InvolutionIn2B := function(g)
  g := _Proofs@.InvolutionOf(g);
  return First([g, g * _Proofs@.Central], _Proofs@.IsIn2B);
end;

# The orders of g and gz; or, if they lie in a known 2^(1+24).Co1, the traces of
# all g^d and g^d z in dimension 196884.
_Proofs@.CheapInvariant := function(g)
  local u, by;
  u := _Proofs@.InvolutionIn2B(g);
  if u = fail then
    return [Order(g), Order(g * _Proofs@.Central)];
  fi;
  by := _Elements@.Standardise(u).by;
  g := g ^ by;
  return List(DivisorsInt(Order(g)),
    d -> List([g ^ d, g ^ d * _Proofs@.Central ^ by],
              _MonsterKernel.TraceInGx0));
end;

# The same for each column of the table of 2.B, and the column's image in B.
_Proofs@.CheapInvariants := _Base@.Cached(function()
  local cover, orders, fusion, quotient, Both, traces;
  cover := CharacterTable("2.B");
  orders := OrdersClassRepresentatives(cover);
  fusion := GetFusionMap(cover, CharacterTable("M"));
  quotient := GetFusionMap(cover, _Proofs@.BabyTable());
  Both := c -> [c, Sum(Positions(quotient, quotient[c]){[1, Number(quotient,
    image -> image = quotient[c])]}) - c];
  traces := ValuesOfClassFunction(Irr(CharacterTable("M"))[2]) + 1;
  return List([1 .. Length(orders)], function(c)
    local value;
    value := orders{Both(c)};
    if IsEvenInt(orders[c]) and "2B" in _Sporadic@.Labels("M"){fusion{Both(
        PowerMap(cover, orders[c] / 2, c))}} then
      value := List(DivisorsInt(orders[c]),
                    d -> traces{fusion{Both(PowerMap(cover, d, c))}});
    fi;
    return [value, _Proofs@.FirstColumn(_Proofs@.BabyTable(), quotient[c])];
  end);
end);

_Proofs@.FittingFamilies := values -> Set(
  Filtered(_Proofs@.CheapInvariants(), pair -> pair[1] in values), Last);

# Narrows <columns> by traces in dimension 4371, which take seconds each.
_Proofs@.ByBabyTraces := function(g, columns)
  local Values, divisors, d;
  Values := d -> List(columns,
    c -> Irr(_Proofs@.BabyTable())[2][PowerMap(_Proofs@.BabyTable(), d, c)]
    mod 195);
  divisors := DivisorsInt(
    OrdersClassRepresentatives(_Proofs@.BabyTable())[columns[1]]);
  while true do
    d := divisors[PositionMaximum(divisors, d -> Length(Set(Values(d))))];
    if Length(Set(Values(d))) = 1 then
      return columns;
    fi;
    columns := columns{Positions(Values(d),
      _MonsterKernel.BabyMonsterTrace(g ^ d, 195, _Base@.Threads()))};
  od;
end;

_Proofs@.BabyProblem := {} ->
  rec(table := _Proofs@.BabyTable(), Order := _Proofs@.OrderModuloCentre,
  patience := 6, representations := [BabyMonsterCoverGenerators()],
  Estimate := {factors, limit} -> _Proofs@.OrderModuloCentre(Product(factors)),
  Candidates := {element, order, wanted} ->
    _Proofs@.FittingFamilies([_Proofs@.CheapInvariant(element(1))]),
  Alike := c -> _Proofs@.FittingFamilies(
    List(Filtered(_Proofs@.CheapInvariants(), pair -> pair[2] = c),
  pair -> pair[1])), Resolve := function(element, columns)
    columns := _Proofs@.ByBabyTraces(element(1), columns);
    if Length(columns) = 1 then
      return columns[1];
    fi;
    return fail;
  end);

# The orbit of 4600 vectors that Co2, given by <gens>, has on the Leech lattice
# modulo 2. An element of order 11 fixes two of them, and 16 vectors in all.
_Proofs@.OrbitOf4600 := function(gens)
  local g, v, orbit;
  g := _Groups@.RandomOfOrder(Group(gens), 11);
  for v in VectorSpace(GF(2), NullspaceMat(g - g ^ 0)) do
    orbit := _Groups@.Orbit(gens, v, OnRight, 4600);
    if orbit <> fail and Length(orbit.points) = 4600 then
      return Set(orbit.points);
    fi;
  od;
  ErrorNoReturn("the group is not Co2");
end;

# No trace or structure constant tells 16F from 16D. But by the library's
# fusions, no element of 16D maps to 8F in a subgroup 2^(1+22).Co2. The class in
# Co2 comes from cycle types, since 8B, 8E and 8F have the same Jordan blocks on
# the Leech lattice modulo 2.
_Proofs@.Add16F := function(draft)
  local Pr, used, target, H, over8F, t, lines, by, Image, orbit, OnOrbit, co2;
  Pr := _Proofs@;
  used := Pr.UsedNumbers(draft);
  target := Position(_Sporadic@.Labels("B"), "16F");
  H := CharacterTable("2^(1+22).Co2");
  over8F := GetFusionMap(H, Pr.BabyTable()){Positions(GetFusionMap(H,
    CharacterTable("Co2")), Position(_Sporadic@.Labels("Co2"), "8F"))};
  t := Pr.Powered(draft, Pr.FirstProduct(draft, used,
    g -> Pr.OrderModuloCentre(g) = 44), 22);
  Assert(0, Pr.FittingFamilies(
    [Pr.CheapInvariant(Pr.ValueOf(draft, t))]) = [3]);
  by := _Elements@.Standardise(Pr.InvolutionIn2B(Pr.ValueOf(draft, t))).by;
  Image := g -> _Elements@.ActionOnLeech2(g ^ by);
  lines := Pr.BrayLines(draft, t, used, Pr.OrderModuloCentre);
  co2 := List(lines, n -> Image(Pr.ValueOf(draft, n)));
  orbit := Pr.OrbitOf4600(co2);
  OnOrbit := g -> PermList(List(orbit, v -> PositionSorted(orbit, v * g)));
  co2 := SporadicStandardGenerators("Co2", List(co2, OnOrbit)).generators;
  draft.outputs[target] := Pr.FirstProduct(draft, lines,
    g -> Order(Image(g)) = 8 and Pr.OrderModuloCentre(g) = 16
      and SporadicClassNames("Co2", co2, OnOrbit(Image(g))).labels = ["8F"]
      and Intersection(Pr.FittingFamilies([Pr.CheapInvariant(g)]),
          over8F) = [target]);
end;

_Proofs@.RemakeBaby := function()
  local Pr, problem, alike, draft;
  Pr := _Proofs@;
  problem := Pr.BabyProblem();
  alike := Filtered(_Sporadic@.MaximalCyclicColumns(Pr.BabyTable()),
                    c -> problem.Alike(c) <> [c]);
  draft := Pr.CommonClasses(problem, 300, 700, alike);
  Pr.Add16F(draft);
  Pr.WithRareClasses(draft);
  Pr.StoreProgram("B", Pr.FreelyLabelled("B", Pr.Finished(draft), []));
end;
