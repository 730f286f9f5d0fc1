# The Monster, and the subgroups that involve B, Fi24', 2E6(2), Th or HN. These
# have no orbit that could be listed.
#
# Each of the five has a perfect `core` that is the centraliser of a subgroup X
# of order at most 10, and the normaliser of X is maximal in the Monster. No
# maximal subgroup of the core has an order divisible by both `primes`, and no
# other X of that order has them in its centraliser (ATLAS; Wilson,
# arXiv:1701.02095 and arXiv:1801.08374). So a group that normalises X and has
# elements of both orders contains the core, and is known by its action on X.

_Subgroups@.Giants := [
  rec(factor := "B", centraliser := 2, primes := [47, 31],
      core := 2 ^ 42 * 3 ^ 13 * 5 ^ 6 * 7 ^ 2 * 11 * 13 * 17 * 19 * 23 * 31
              * 47),
  rec(factor := "Fi24'", centraliser := 3, primes := [29, 17],
      core := 2 ^ 21 * 3 ^ 17 * 5 ^ 2 * 7 ^ 3 * 11 * 13 * 17 * 23 * 29),
  rec(factor := "2E6(2)", centraliser := 4, primes := [19, 17],
      core := 2 ^ 38 * 3 ^ 9 * 5 ^ 2 * 7 ^ 2 * 11 * 13 * 17 * 19),
  rec(factor := "Th", centraliser := 6, primes := [19, 31],
      core := 2 ^ 15 * 3 ^ 10 * 5 ^ 3 * 7 ^ 2 * 13 * 19 * 31),
  rec(factor := "HN", centraliser := 10, primes := [19, 11],
      core := 2 ^ 14 * 3 ^ 6 * 5 ^ 6 * 7 * 11 * 19)];

# No maximal subgroup of the Monster has an order divisible by two of these
# (Dietrich, Lee and Popiel, arXiv:2304.14646).
_Subgroups@.LargePrimes := [41, 47, 59, 71];

_Subgroups@.ElementsOfSmallGroup := function(generators, limit)
  local orbit;
  orbit := _Groups@.Orbit(generators, _Elements@.Identity, OnRight, limit);
  if orbit = fail then
    return fail;
  fi;
  return Set(orbit.points);
end;

# The elements of X, or fail. The <core> is given by its two elements. A centre
# comes from powers of the random elements so far, and any other X is generated
# by two involutions in 2A.
_Subgroups@.CentraliserOfCore := function(ledger, giant, core)
  local generators, n, p, elements, trial, t;
  generators := [];
  for n in PositionsBound(ledger.orders) do
    for p in Intersection(Factors(giant.centraliser),
                          Factors(ledger.orders[n])) do
      t := _Subgroups@.Value(ledger, _Subgroups@.PowerOfOrder(ledger, n, p));
      if Length(generators) < giant.centraliser - 1
          and ForAll(core, g -> t ^ g = t) then
        UniteSet(generators, List([1 .. ledger.inputs],
                                  i -> t ^ ledger.values[i]));
        UniteSet(generators, [t, t ^ -1]);
      fi;
    od;
  od;
  elements := _Subgroups@.ElementsOfSmallGroup(generators, giant.centraliser);
  for trial in [1 .. 20 * Number([giant.centraliser], n -> n > 4)] do
    if elements = fail or Length(elements) = giant.centraliser then
      break;
    fi;
    t := MonsterCentralizingInvolution(core : climbs := 10);
    if t = fail then
      return fail;
    fi;
    AddSet(generators, t);
    elements := _Subgroups@.ElementsOfSmallGroup(generators, giant.centraliser);
  od;
  if elements = fail or Length(elements) < giant.centraliser then
    return fail;
  fi;
  return elements;
end;

# Long words in random elements, which are not proved to be uniform.
_Subgroups@.RandomWordsIn := function(ledger)
  local pool;
  pool := _Subgroups@.Sample(ledger, 32);
  return source -> _Subgroups@.WordValue(ledger,
    List([1 .. Random(source, 30, 41)], i -> Random(source, pool)));
end;

# The structure, as in recognition.gi, or fail if the group does not normalise
# X. It has no top, but the `image` of an element in the `quotient` by the core,
# which acts on X.
_Subgroups@.GiantOnCentraliser := function(ledger, giant, core, elements)
  local Action, images, P;
  Action := function(g)
    g := List(elements, x -> PositionSet(elements, x ^ g));
    if fail in g then
      return fail;
    fi;
    return PermList(g);
  end;
  images := List(ledger.values{[1 .. ledger.inputs]}, Action);
  if fail in images then
    return fail;
  fi;
  P := GroupWithGenerators(images);
  return rec(ledger := ledger, frame := _Elements@.Identity, giant := giant,
    size := giant.core * Size(P), core := core, centraliser := elements,
    quotient := P, image := Action, random := _Subgroups@.RandomWordsIn(ledger),
    contains := g -> Action(g) in AsList(P));
end;

_Subgroups@.GiantStructure := function(ledger, giant)
  local core, elements;
  core := List(giant.primes, p -> _Subgroups@.Value(ledger,
    _Subgroups@.PowerOfOrder(ledger, First(ledger.drawn,
      n -> _Subgroups@.Order(ledger, n) mod p = 0), p)));
  elements := _Subgroups@.CentraliserOfCore(ledger, giant, core);
  if elements = fail then
    return fail;
  fi;
  return _Subgroups@.GiantOnCentraliser(ledger, giant, core, elements);
end;

_Subgroups@.WholeStructure := ledger -> rec(ledger := ledger,
  frame := _Elements@.Identity, size := _Subgroups@.MonsterSize,
  giant := rec(factor := "M", centraliser := 1,
               core := _Subgroups@.MonsterSize),
  core := ledger.values{[1 .. ledger.inputs]},
  centraliser := [_Elements@.Identity], image := g -> (),
  quotient := GroupWithGenerators(List([1 .. ledger.inputs], i -> ())),
  contains := ReturnTrue, random := source ->
    _Elements@.RandomWithTriality(source, _Elements@.RandomGx0));

# The structure if so many random elements show a giant, and otherwise fail. The
# rarest of the orders that we wait for has the chance 1/47 or so.
_Subgroups@.TryGiants := function(ledger, count)
  local multiple, i, giant, structure, tried;
  multiple := 1;
  tried := [];
  for i in [1 .. count] do
    multiple := LcmInt(multiple,
      _Subgroups@.Order(ledger, _Subgroups@.Sample(ledger, i)[i]));
    if Number(_Subgroups@.LargePrimes, p -> multiple mod p = 0) >= 2 then
      return _Subgroups@.WholeStructure(ledger);
    fi;
    for giant in _Subgroups@.Giants do
      if i mod 20 = 0 and multiple mod Product(giant.primes) = 0
          and giant.core * 120 mod multiple = 0
          and not (giant.centraliser > 4 and giant.factor in tried) then
        Add(tried, giant.factor);
        structure := _Subgroups@.GiantStructure(ledger, giant);
        if structure <> fail then
          return structure;
        fi;
      fi;
    od;
  od;
  return fail;
end;
