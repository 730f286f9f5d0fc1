# The methods of Nickerson and Wilson, Semi-presentations for the sporadic
# simple groups, sections 2.3 and 3.1.

_Base@.Install(SymmetrisedStructureConstant,
[IsOrdinaryTable, IsObject, IsObject, IsObject], function(table, i, j, k)
  local caller, count, columns;
  caller := "SymmetrisedStructureConstant";
  count := NrConjugacyClasses(table);
  columns := List([i, j, k], c -> Flat([c]));
  if not ForAll(Flat(columns), c -> IsInt(c) and c in [1 .. count]) then
    ErrorNoReturn(caller, ": <i>, <j> and <k> must be columns from 1 to ",
                  count, ", or lists of them");
  fi;
  return Size(table) * Sum(Irr(table), chi -> Product(columns,
    list -> Sum(list, c -> chi[c] / SizesCentralizers(table)[c])) / chi[1]);
end);

# The character table, with an element from each of its columns.
_Sporadic@.TableWithElements := function(G)
  local classes;
  if IsBound(G!.sporadicName) then
    classes := _Sporadic@.Classes(G!.sporadicName);
    if IsEmpty(classes.open) then
      return rec(table := classes.table, elements :=
        SporadicClassRepresentatives(G!.sporadicName, GeneratorsOfGroup(G)));
    fi;
  fi;
  return rec(table := CharacterTable(G), elements :=
    List(ConjugacyClasses(CharacterTable(G)), Representative));
end;

# The first <count> words (x^i y^j)(x^k y^l)... in elements of the given orders,
# by length, without xy, powers and rotations.
_Sporadic@.ShortWords := function(orders, count)
  local syllables, Power, sequences, words, length, sequence;
  syllables := Cartesian(List(orders, n -> [1 .. Minimum(n - 1, 20)]));
  Power := function(letter, n)
    if n = 1 then
      return letter;
    fi;
    return Concatenation(letter, "^", String(n));
  end;
  sequences := [[[]]];
  words := [];
  length := 0;
  while Length(words) < count and Length(syllables) > 1 do
    length := length + 1;
    Add(sequences,
      Concatenation(List(Filtered(syllables, s -> Sum(s) <= length),
      s -> List(sequences[length + 1 - Sum(s)],
                tail -> Concatenation([s], tail)))));
    for sequence in Last(sequences) do
      if length > 2 and ForAll([2 .. Length(sequence)],
          i -> sequence < Concatenation(sequence{[i .. Length(sequence)]},
                                        sequence{[1 .. i - 1]})) then
        Add(words, Concatenation(List(sequence,
          s -> Concatenation(Power("x", s[1]), Power("y", s[2])))));
      fi;
    od;
  od;
  return words{[1 .. Minimum(count, Length(words))]};
end;

# A function from a pair to the orders of the words.
_Sporadic@.Fingerprinter := function(words)
  local semi;
  semi := _Sporadic@.NewSemiPresentation(List(words, w -> [w, 1]), 0, []);
  return function(pair)
    local values;
    values := ShallowCopy(pair);
    return List(semi!.numbers,
      n -> Order(_Groups@.Evaluate(semi!.program, values, n)));
  end;
end;

# All conjugacy classes of pairs (x, conjugate of y) whose product has the given
# order, sorted into records by their fingerprints. Each class adds the inverse
# of its centraliser order to the structure constant <xi>, so reaching <xi>
# proves that none is missing.
#
# Conjugacy tests are slow. A fingerprint is only searched for further classes
# while it turns up more often than its known classes explain.
_Sporadic@.ClassesOfPairs := function(G, x, y, order, xi, Fingerprint)
  local centraliser, Estimate, found, samples, fingerprint, entry, expected;
  centraliser := Centralizer(G, x);
  Estimate := _Groups@.OrderEstimator(GeneratorsOfGroup(G));
  found := [];
  samples := 0;
  while Sum(found, entry -> entry.weight) < xi do
    repeat
      y := y ^ PseudoRandom(G);
    until Estimate([x, y], order) <> fail and Order(x * y) = order;
    samples := samples + 1;
    fingerprint := Fingerprint([x, y]);
    entry := First(found, entry -> entry.fingerprint = fingerprint);
    if entry = fail then
      entry := rec(fingerprint := fingerprint, pairs := [], weight := 0,
                   visits := 0);
      Add(found, entry);
    fi;
    entry.visits := entry.visits + 1;
    expected := samples * entry.weight / xi;
    if entry.visits > expected and (entry.visits - expected) ^ 2 > 3 * expected
        and not ForAny(entry.pairs,
          pair -> RepresentativeAction(centraliser, pair[2], y) <> fail) then
      Add(entry.pairs, [x, y]);
      entry.weight := entry.weight + 1 / Size(Centralizer(centraliser, y));
    fi;
  od;
  Assert(0, Sum(found, entry -> entry.weight) = xi);
  SortBy(found, entry -> entry.fingerprint);
  return found;
end;

_Sporadic@.PairFingerprints := function(caller, G, orders, words)
  local known, columns, Fingerprint, result, classes, xi, entry;
  known := _Sporadic@.TableWithElements(G);
  columns := List(orders,
    n -> Positions(OrdersClassRepresentatives(known.table), n));
  xi := CallFuncList(SymmetrisedStructureConstant,
                     Concatenation([known.table], columns));
  if xi > 10 ^ 4 then
    ErrorNoReturn(caller, ": <G> has at least ", Int(xi), " classes of pairs ",
                  "with the orders ", orders, ", and the limit is 10000");
  fi;
  Fingerprint := _Sporadic@.Fingerprinter(words);
  result := [];
  for classes in Cartesian(columns{[1, 2]}) do
    xi := SymmetrisedStructureConstant(known.table, classes[1], classes[2],
                                       columns[3]);
    Info(InfoMonster, 2, "pairs from the columns ", classes, ": xi = ", xi);
    if xi > 0 then
      for entry in _Sporadic@.ClassesOfPairs(G,
          known.elements[classes[1]], known.elements[classes[2]], orders[3], xi,
          Fingerprint) do
        Add(result, rec(columns := classes, fingerprint := entry.fingerprint,
                        pairs := entry.pairs, weight := entry.weight));
      od;
    fi;
  od;
  return result;
end;

_Base@.Install(PairFingerprints, [IsGroup, IsObject, IsObject],
function(G, orders, words...)
  local caller;
  caller := "PairFingerprints";
  _Sporadic@.CheckFinite(caller, G);
  if not IsDenseList(orders) or Length(orders) <> 3
      or not ForAll(orders, IsPosInt) then
    ErrorNoReturn(caller, ": <orders> must be three positive integers");
  elif IsEmpty(words) then
    words := [_Sporadic@.ShortWords(orders{[1, 2]}, 60)];
  fi;
  if not IsDenseList(words[1])
      or not ForAll(words[1], _Sporadic@.IsWord) then
    ErrorNoReturn(caller, ": <words> must be a list of strings, each of at ",
                  "most 500 characters");
  fi;
  return _Sporadic@.PairFingerprints(caller, G, orders, words[1]);
end);

# A pair from each conjugacy class of pairs with the given orders of x, y and
# xy.
_Sporadic@.AllowablePairs := {caller, G, orders} -> Concatenation(List(
  _Sporadic@.PairFingerprints(caller, G, orders,
    _Sporadic@.ShortWords(orders{[1, 2]}, 30)), entry -> entry.pairs));

_Sporadic@.Generates := {G, pair} -> Size(Group(pair)) = Size(G);

_Sporadic@.AreAutomorphic := {G, gens, pair} -> _Sporadic@.Generates(G, pair)
  and GroupHomomorphismByImages(G, G, gens, pair) <> fail;

_Base@.Install(FindSemiPresentation, [IsGroup, IsObject], function(G, gens...)
  local caller, orders, relations, others, count, words, Fingerprint, own,
  prints, left, best;
  caller := "FindSemiPresentation";
  _Sporadic@.CheckFinite(caller, G);
  gens := _Sporadic@.GeneratingPair(caller, _Base@.Optional(gens, G));
  if not ForAll(gens, g -> g in G) or not _Sporadic@.Generates(G, gens) then
    ErrorNoReturn(caller, ": <gens> must generate <G>");
  fi;
  orders := List([gens[1], gens[2], gens[1] * gens[2]], Order);
  relations := TransposedMatMutable([["x", "y", "xy"], orders]);
  others := _Sporadic@.AllowablePairs(caller, G, orders);
  for count in [30, 300, 3000] do
    words := _Sporadic@.ShortWords(orders{[1, 2]}, count);
    Fingerprint := _Sporadic@.Fingerprinter(words);
    own := Fingerprint(gens);
    prints := List(others, Fingerprint);
    # Take the shortest word that excludes the most pairs, while any does.
    while ForAny(prints, print -> print <> own) do
      left := List([1 .. Length(words)],
                   i -> PositionsProperty(prints, print -> print[i] = own[i]));
      best := PositionMinimum(List(left, Length));
      Add(relations, [words[best], own[best]]);
      others := others{left[best]};
      prints := prints{left[best]};
    od;
    others := Filtered(others,
      pair -> not _Sporadic@.AreAutomorphic(G, gens, pair));
    if IsEmpty(others) then
      return _Sporadic@.NewSemiPresentation(relations, 0, []);
    fi;
  od;
  ErrorNoReturn(caller, ": the 3000 shortest words do not tell <gens> from ",
                "all other pairs");
end);

_Base@.Install(IsSemiPresentationOf, [IsObject, IsGroup], function(given, G)
  local caller, semi, orders, pairs;
  caller := "IsSemiPresentationOf";
  semi := _Sporadic@.AsSemiPresentation(caller, given);
  _Sporadic@.CheckFinite(caller, G);
  orders := List(["x", "y", "xy"],
                 word -> First(semi!.relations, pair -> pair[1] = word));
  if fail in orders then
    ErrorNoReturn(caller, ": <semi> must give the orders of x, y and xy");
  fi;
  pairs := Filtered(_Sporadic@.AllowablePairs(caller, G,
                                              List(orders, Last)),
    pair -> _Sporadic@.FailedRelation(semi, pair) = fail);
  return not IsEmpty(pairs) and _Sporadic@.Generates(G, pairs[1])
    and ForAll(pairs{[2 .. Length(pairs)]},
               pair -> _Sporadic@.AreAutomorphic(G, pairs[1], pair));
end);
