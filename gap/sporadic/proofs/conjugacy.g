# Proofs that two elements of a large sporadic group are conjugate.
#
# Pair each with random elements t of a small class. By the birthday paradox two
# pairs (u, t) and (v, t') soon have the same fingerprint. An isomorphism of the
# two modules or actions then takes u to v, and if the pairs generate the simple
# group it induces an automorphism.

_Proofs@.SimpleName := function(name)
  if name = "Fi24" then
    return "Fi24'";
  fi;
  return SplitString(name, ".")[1];
end;

# The table of G.2, or fail if <name> is its own automorphism group.
_Proofs@.AutomorphismTable := function(name)
  local full;
  full := First(SporadicNames(), n -> n <> name
                and _Proofs@.SimpleName(n) = name);
  if full = fail then
    return fail;
  fi;
  return CharacterTable(full);
end;

# The permutation of the columns by the outer automorphism.
_Proofs@.OuterPermutation := function(name)
  if _Proofs@.AutomorphismTable(name) = fail then
    return ();
  fi;
  return Product(List(Filtered(InverseMap(GetFusionMap(CharacterTable(name),
    _Proofs@.AutomorphismTable(name))), IsList), CycleFromList), ());
end;

_Proofs@.MaximalOrders := _Base@.Cached(name ->
  List(Maxes(CharacterTable(_Proofs@.SimpleName(name))),
                                            max -> Size(CharacterTable(max))));

# True only if the pair generates a group that contains the simple one: no
# maximal subgroup of that has room for the orders of the squares that are met.
_Proofs@.GeneratesSocle := function(name, pair, Estimate)
  local g, orders, order, step;
  g := pair[1];
  orders := 1;
  for step in [1 .. 100] do
    g := g * pair[2] * pair[1] ^ Random(1, 3);
    order := Estimate([g], _Groups@.OrderLimit);
    orders := Lcm(orders, order / Gcd(order, 2));
    if ForAll(_Proofs@.MaximalOrders(name), size -> size mod orders <> 0) then
      return true;
    fi;
  od;
  return false;
end;

# The permutation that takes <point> to <image> and one transitive tuple to the
# other, or fail.
_Proofs@.PermutationIsomorphism := function(source, range, point, image)
  local points, map, i;
  points := [point];
  map := ListWithIdenticalEntries(LargestMovedPoint(source), 0);
  map[point] := image;
  for point in points do
    for i in [1 .. Length(source)] do
      if map[point ^ source[i]] = 0 then
        map[point ^ source[i]] := map[point] ^ range[i];
        Add(points, point ^ source[i]);
      elif map[point ^ source[i]] <> map[point] ^ range[i] then
        return fail;
      fi;
    od;
  od;
  return PermList(map);
end;

_Proofs@.PairIsomorphism := function(source, range)
  local Fixed, words, k, map, point;
  if not IsPerm(source[1]) then
    return ModuleIsomorphism(source, range);
  fi;
  Fixed := g -> Difference([1 .. LargestMovedPoint(source)], MovedPoints(g));
  words := [(), ()];
  repeat
    k := Random(1, 5);
    words := ListN(words, [source, range],
                   {w, pair} -> w * pair[2] * pair[1] ^ k);
  until LargestMovedPoint(source) - NrMovedPoints(words[1]) in [1 .. 12];
  for point in Fixed(words[2]) do
    map := _Proofs@.PermutationIsomorphism(source, range, Fixed(words[1])[1],
                                           point);
    if map <> fail then
      return map;
    fi;
  od;
  return fail;
end;

# Whether <x>, which normalises the group, acts as an outer automorphism.
_Proofs@.IsOuter := function(name, gens, x)
  local order;
  while _Proofs@.AutomorphismTable(name) <> fail do
    x := x * gens[1] * gens[2] ^ Random(1, 2);
    if IsPerm(x) then
      order := Order(x);
    else
      order := ProjectiveOrder(x)[1];
    fi;
    if IsOddInt(order) then
      return false;
    elif not order in OrdersClassRepresentatives(CharacterTable(name)) then
      return true;
    fi;
  od;
  return false;
end;

# Puts a sample into a tree that branches on the orders of more and more words.
# Returns an earlier sample that agrees with it on all <depth> words, or fail.
_Proofs@.InsertSample := function(tree, sample, WordOrder, depth)
  local level, key, leaf;
  for level in [1 .. depth] do
    key := WordOrder(sample, level);
    if not IsBound(tree[key]) then
      tree[key] := sample;
      return fail;
    elif level < depth and IsRecord(tree[key]) then
      leaf := tree[key];
      tree[key] := [];
      tree[key][WordOrder(leaf, level + 1)] := leaf;
    fi;
    tree := tree[key];
  od;
  return tree;
end;

# An automorphism that takes <u> to one of <targets>, as a record with the
# position of the target, the conjugating element and whether it is outer; or
# fail after <samples> conjugates of <t>.
_Proofs@.Conjugation := function(name, gens, t, u, targets, samples)
  local Pr, order, Estimate, elements, powers, exponents, WordOrder, walks,
        tree, sample, other, pairs, x, count, side;
  Pr := _Proofs@;
  order := _Groups@.BoundedOrder(u, _Groups@.OrderLimit);
  Estimate := _Groups@.OrderEstimator(gens);
  elements := Concatenation([u], targets);
  powers := List(elements, g -> List([1 .. order - 1], k -> g ^ k));
  exponents := List([1 .. 16],
    level -> List([0 .. QuoInt(level, 3)], i -> Random(1, order - 1)));
  WordOrder := {sample, level} -> Estimate(Concatenation(List(exponents[level],
    k -> [sample.t, powers[sample.side][k]])), _Groups@.OrderLimit);
  walks := _Groups@.RandomWalks(gens);
  tree := [];
  for count in [1 .. samples] do
    for side in [1 .. Length(elements)] do
      t := walks.Conjugate(rec(value := t, number := 0)).value;
      sample := rec(side := side, t := t);
      other := Pr.InsertSample(tree, sample, WordOrder, Length(exponents));
      if other <> fail and Number([side, other.side], s -> s = 1) = 1 then
        pairs := [[elements[side], t], [elements[other.side], other.t]];
        SortParallel([side, other.side], pairs);
        x := fail;
        if ForAll(pairs, pair -> Pr.GeneratesSocle(name, pair, Estimate)) then
          x := Pr.PairIsomorphism(pairs[1], pairs[2]);
        fi;
        if x <> fail then
          return rec(position := Maximum(side, other.side) - 1, element := x,
                     outer := Pr.IsOuter(name, gens, x));
        fi;
      fi;
    od;
  od;
  return fail;
end;
