# Figures whose tuple generates a group with a 2B involution. Whatever fixes the
# tuple fixes that involution, so the problem moves to G_x0.

# The values of one word in each of the <tuples>: as `roots`, and their powers
# in 2B as `involutions`, which the elements in `by` make standard. `Next` gives
# the values of more words. The result is fail if a word shows that the tuples
# are not conjugate, and false if no word was found with a power in 2B.
_Conjugacy@.Anchor := function(tuples)
  local Next, walk, known, attempt, x, n, powers, forms;
  if IsEmpty(tuples[1]) then
    return false;
  fi;
  Next := function()
    if not IsBound(walk) then
      walk := CallFuncList(_Groups@.RandomProducts, tuples);
    fi;
    return walk();
  end;
  known := [];
  for attempt in [1 .. Length(tuples[1]) + 30] do
    if attempt <= Length(tuples[1]) then
      x := List(tuples, tuple -> tuple[attempt]);
    else
      x := Next();
    fi;
    n := Order(x[1]);
    if ForAny(x{[2 .. Length(x)]}, y -> Order(y) <> n) then
      return fail;
    fi;
    powers := List(x, y -> y ^ QuoInt(n, 2));
    if IsEvenInt(n) and not powers in known then
      Add(known, powers);
      forms := List(powers, _Elements@.Standardise);
      if ForAny(forms, form -> form.standard <> forms[1].standard) then
        return fail;
      elif forms[1].standard = _Elements@.Involution2B then
        return rec(roots := x, involutions := powers, Next := Next,
                   by := List(forms, form -> form.by));
      fi;
    fi;
  od;
  return false;
end;

# Words that commute with the anchor, each with its value in every tuple. Those
# give the search its cheapest colours.
_Conjugacy@.WordsAtAnchor := function(anchor, tuple)
  local arithmetic, words, round;
  arithmetic := rec(Comm := {x, y} -> ListN(x, y, Comm),
    Times := {x, y} -> ListN(x, y, \*), Order := x -> Order(x[1]),
    Power := {x, n} -> List(x, y -> y ^ n));
  words := [anchor.roots];
  if ForAny(tuple, g -> anchor.involutions[1] ^ g <> anchor.involutions[1]) then
    for round in [1 .. 3] do
      Append(words, _Groups@.BrayElements(anchor.involutions, anchor.Next(),
                                          arithmetic));
    od;
  fi;
  return words;
end;

# The <tuples> without repeated entries and identities, or fail if those stand
# in different places.
_Conjugacy@.Condensed := function(tuples)
  local patterns;
  patterns := Set(tuples, tuple -> List(tuple,
    g -> Position(Concatenation([_Elements@.Identity], tuple), g) - 1));
  if Length(patterns) > 1 then
    return fail;
  fi;
  return List(tuples, tuple -> tuple{Difference(patterns[1], [0])});
end;

# The <figures>, placed by the <anchor> of their tuples; or fail. The search
# sees little of a group inside G_x0, so for that the result is false.
_Conjugacy@.PlacedAtAnchor := function(figures, anchor)
  local words, tuples, z;
  z := anchor.involutions[1];
  if ForAny(figures[1].groups,
            H -> ForAll(GeneratorsOfGroup(H), g -> z ^ g = z))
      or ForAny(figures, figure -> ForAny(figure.groups,
                  H -> _Conjugacy@.Factorisation(H) = false)) then
    return false;
  fi;
  words := _Conjugacy@.WordsAtAnchor(anchor, figures[1].tuple);
  tuples := _Conjugacy@.Condensed(List([1 .. Length(figures)],
    i -> Concatenation(figures[i].tuple, List(words, word -> word[i]))));
  if tuples = fail then
    return fail;
  fi;
  return List([1 .. Length(figures)], i -> _Conjugacy@.Placed(
    _Conjugacy@.Figure(tuples[i], figures[i].groups), anchor.by[i]));
end;

# A branch costs more with a group, and there are other ways for it.
_Conjugacy@.BranchesFor := figure ->
  QuoInt(_Conjugacy@.Branches(), 1 + 19 * SignInt(Length(figure.groups))) + 1;

_Conjugacy@.AnchoredTransporter := function(source, target, anchor)
  local placed;
  placed := _Conjugacy@.PlacedAtAnchor([source, target], anchor);
  if IsBool(placed) then
    return placed;
  fi;
  return _Conjugacy@.PlacedTransporter(placed[1], placed[2],
                                       _Conjugacy@.BranchesFor(source));
end;

_Conjugacy@.AnchoredStabiliser := function(figure, anchor)
  local placed, found;
  placed := _Conjugacy@.PlacedAtAnchor([figure], anchor);
  if placed = false then
    return false;
  fi;
  found := _Conjugacy@.PlacedStabiliser(placed[1],
                                        _Conjugacy@.BranchesFor(figure));
  if found <> false then
    found.generators := OnTuples(found.generators, anchor.by[1] ^ -1);
  fi;
  return found;
end;

# A checked element that conjugates the tuple A to the tuple B, or fail, or
# false. It decides for nearly all tuples whose group holds a 2B involution.
_Conjugacy@.GeneratingTuples := function(A, B)
  local anchor;
  anchor := _Conjugacy@.Anchor([A, B]);
  if IsBool(anchor) then
    return anchor;
  fi;
  return _Conjugacy@.AnchoredTransporter(_Conjugacy@.Figure(A, []),
                                         _Conjugacy@.Figure(B, []), anchor);
end;
