# Conjugating a cyclic group together with a 2A involution. If the involution
# comes from a small set that belongs to the group, then the pair is soon
# conjugate to a stored one; and a pair that generates the Monster is quickly
# conjugated. See the manual, "Conjugating an element".

# The summit of one climb in the fixed space of <x>.
_Conjugacy@.Climb := function(x)
  local H;
  H := _Algebra@.Subgroup("RepresentativeAction", x);
  return _Algebra@.Climb(_Algebra@.RandomFixedDirection(H), H,
                         _Algebra@.AxisTolerance, 200);
end;

_Conjugacy@.Charge := summit -> Int(1000 * summit.charge + 0.5);

# The involution of one of the few axes nearest to the summit, or fail. A step
# off the summit may end on another summit instead.
_Conjugacy@.InvolutionBeside := function(summit)
  local attempt, t;
  for attempt in [1 .. 4] do
    t := _Algebra@.InvolutionAt(_Algebra@.Climb(
      summit.x + 2.5 * _Algebra@.SoftestDirection(summit.x, 15),
      rec(gens := []), _Algebra@.AxisTolerance, 50));
    if t <> fail then
      return t;
    fi;
  od;
  return fail;
end;

# The orders of these words in a pair tell most pairs apart.
_Conjugacy@.PairWords := [[1, 2], [1, 2, 1, 2, -1, 2], [1, 1, 2, 1, 2, 1, 2]];

_Conjugacy@.PairOrder := {pair, i} ->
  Order(_Elements@.Word(pair, _Conjugacy@.PairWords[i]));

# The job that makes the data changes these records, so they are mutable.
_Conjugacy@.Libraries := rec();

# The stored pairs of the class with this name: an `element`, and `partners`.
# Each of those has an `involution`, the `orders` of the words, and the `charge`
# of its summit in thousandths, or 0 if it is a random involution.
_Conjugacy@.Library := function(name)
  local stored;
  if not IsBound(_Conjugacy@.Libraries.(name)) then
    stored := _Base@.Data("monster-pairs").(name);
    _Conjugacy@.Libraries.(name) := rec(
      element := MonsterElement(stored.element),
      partners := List(stored.partners, entry -> rec(charge := entry.charge,
        orders := entry.orders,
        involution := MonsterElement(entry.involution))));
  fi;
  return _Conjugacy@.Libraries.(name);
end;

# The classes of prime order that have pairs, and those that serve 13A, 17A and
# 19A, whose own climbs end at fixed axes.
_Conjugacy@.PairedClasses := ["3B", "3C", "7B", "13B", "29A", "31A", "39B",
  "41A", "47A", "59A", "71A", "95A", "119A"];

# The library of this family, or fail.
_Conjugacy@.LibraryOf := function(family)
  if not _Classes@.Atlas().atlas[family] in _Conjugacy@.PairedClasses then
    return fail;
  fi;
  return _Conjugacy@.Library(_Classes@.Atlas().atlas[family]);
end;

# Up to <most> elements that conjugate a generator of the group of <x>, together
# with <t>, to a pair of the <library>.
_Conjugacy@.PairMatches := function(x, t, library, most)
  local n, matches, pair, orders, partner, Fits, k, by;
  n := Order(x);
  matches := [];
  pair := [_Elements@.Identity, t];
  Fits := function(i)
    if not IsBound(orders[i]) then
      orders[i] := _Conjugacy@.PairOrder(pair, i);
    fi;
    return orders[i] = partner.orders[i];
  end;
  for k in [1 .. n - 1] do
    pair := [pair[1] * x, t];
    orders := [];
    for partner in library.partners do
      if GcdInt(k, n) = 1 and ForAll([1 .. Length(partner.orders)], Fits) then
        by := _Conjugacy@.GeneratingTuples(pair,
          [library.element, partner.involution]);
        if IsMonsterElement(by) then
          Add(matches, by);
          if Length(matches) = most then
            return matches;
          fi;
        fi;
      fi;
    od;
  od;
  return matches;
end;
