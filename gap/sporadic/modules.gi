# The entries of SporadicRepresentation.

_Sporadic@.Covers := ["2.Co1", "2.Suz", "3.Suz", "6.Suz", "2.Suz.2",
                      "3.Suz.2", "6.Suz.2", "2.Fi22", "3.ON"];

_Sporadic@.CanonicalName := function(name)
  return First(Concatenation([_Sporadic@.NameOrFail(name)],
    Filtered(_Sporadic@.Covers,
      cover -> LowercaseString(cover) = _Sporadic@.Spelling(name)),
    [name]), known -> known <> fail);
end;

# The matrices in data/sporadic: name, dimension and field.
_Sporadic@.StoredModules := [
  ["J2", 6, 4], ["J2", 14, 4], ["HS", 133, 5], ["Co3", 22, 2], ["Fi22", 77, 3],
  ["Fi22", 78, 5], ["Fi22.2", 77, 3], ["Fi23", 253, 3], ["HN", 132, 4],
  ["HN", 133, 5], ["HN.2", 133, 5], ["Th", 248, 2], ["2.Fi22", 176, 3],
  ["J4", 112, 2], ["Ly", 111, 5], ["ON", 154, 3], ["ON.2", 154, 9],
  ["3.ON", 45, 7]];

Perform(_Sporadic@.StoredModules, function(entry)
  _Sporadic@.Offer(entry[1], entry[2], [entry[3]],
    q -> _Sporadic@.StoredMatrices(entry[1], entry[2], q));
end);

Perform([["M22", 77], ["J2", 100], ["J2", 280], ["Co3", 276], ["Fi22", 3510]],
function(entry)
  _Sporadic@.Offer(entry[1], entry[2], "prime",
    q -> ModuleOfPermutations(
      _Sporadic@.StoredPermutations(entry[1], entry[2]), GF(q)));
end);

# Standard generators of 2.Co1 on the Leech lattice.
_Sporadic@.Leech := q -> List(
  _Sporadic@.StoredRecord("leech").("2.Co1"), g -> PackedMatrix(GF(q), g));

_Sporadic@.Offer("Co1", 24, [2], _Sporadic@.Leech);
_Sporadic@.Offer("2.Co1", 24, "odd", _Sporadic@.Leech);
_Sporadic@.Offer("Co1", 276, "prime",
  q -> ModuleExteriorSquare(_Sporadic@.Leech(q)));

# 6.Suz:2 on the Leech lattice. Modulo 3 its first 12 coordinates are a module.
_Sporadic@.OuterSuzuki := function()
  local generators;
  generators := _Lattices@.SixSuzukiGenerators();
  return [generators.C, generators.D];
end;

_Sporadic@.InnerSuzuki := {} -> CallFuncList(
  _Lattices@.InnerSuzukiGenerators, _Sporadic@.OuterSuzuki());

# 6.Suz on the complex Leech lattice, modulo a prime.
_Sporadic@.ComplexLeech := q -> List(_Sporadic@.InnerSuzuki(),
  g -> List(_Lattices@.ComplexLeechMatrix(g), row -> List(row,
    x -> FrobeniusCharacterValue(x, SmallestRootInt(q)))));

_Sporadic@.Offer("6.Suz.2", 24, [5, 7, 11, 13], q -> _Sporadic@.OuterSuzuki());
_Sporadic@.Offer("3.Suz.2", 24, [2], q -> _Sporadic@.OuterSuzuki());
_Sporadic@.Offer("2.Suz.2", 12, [3],
  q -> List(_Sporadic@.OuterSuzuki(), g -> g{[1 .. 12]}{[1 .. 12]}));
_Sporadic@.Offer("6.Suz", 12, [7, 13, 25], _Sporadic@.ComplexLeech);
_Sporadic@.Offer("3.Suz", 12, [4], _Sporadic@.ComplexLeech);
_Sporadic@.Offer("2.Suz", 12, [3],
  q -> List(_Sporadic@.InnerSuzuki(), g -> g{[1 .. 12]}{[1 .. 12]}));

# The Baby Monster and its subgroups.
CallFuncList(function(Offer)
  local Baby, centraliser, monomial;
  Baby := _BabyMonster@;
  centraliser := blocks -> q -> List(Baby.Data().Co2,
    g -> Baby.Matrix(Baby.Element(g, GF(q)){blocks}, GF(q)));
  monomial := q -> MonomialMatrices(Baby.FourGroupCentraliser(), GF(q));
  Offer("B", 4371, "odd", Baby.Generators);
  Offer("Th", 4371, "odd", q -> Baby.StandardPair("Th", q));
  Offer("Th", 248, [3, 5], q -> Baby.ThompsonFactors(q)[1]);
  Offer("Th", 3875, [3], q -> Baby.ThompsonFactors(q)[2]);
  Offer("Th", 4123, [5], q -> Baby.ThompsonFactors(q)[2]);
  Offer("2^(1+22).Co2", 4371, "odd", centraliser([1, 2, 3]));
  Offer("2^(1+22).Co2", 2048, "odd", centraliser([1]));
  Offer("2^(1+22).Co2", 2300, "odd", centraliser([2]));
  Offer("2^(1+22).Co2", 23, "odd", centraliser([3]));
  Offer("2^(2+10+20):M22", 4371, "odd", monomial);
  Offer("2^(2+10+20):(M22x3)", 4371, "odd",
        q -> Concatenation(monomial(q), [BabyMonsterTriality(q)]));
end, [_Sporadic@.Offer]);
