# Tuples whose group holds a 2B involution. Whatever centralises the tuple
# centralises that involution, so the problem moves to G_x0.

# rec(tuples, by): the <tuples> conjugated by the elements in `by`, and extended
# by the same words in each, so that one word is the central involution of G_x0.
# The result is fail if a word shows that they are not conjugate, and false if
# no word was found with a power in 2B.
_Conjugacy@.Anchored := function(tuples)
  local z, Next, attempt, x, n, forms;
  z := _Elements@.Involution2B;
  if IsEmpty(tuples[1]) then
    return false;
  fi;
  Next := CallFuncList(_Groups@.RandomProducts, tuples);
  for attempt in [1 .. Length(tuples[1]) + 40] do
    if attempt <= Length(tuples[1]) then
      x := List(tuples, tuple -> tuple[attempt]);
    else
      x := Next();
    fi;
    n := Order(x[1]);
    if ForAny(x{[2 .. Length(x)]}, y -> Order(y) <> n) then
      return fail;
    elif IsEvenInt(n) then
      forms := List(x, y -> _Elements@.Standardise(y ^ (n / 2)));
      if ForAny(forms, form -> form.standard <> forms[1].standard) then
        return fail;
      elif forms[1].standard = z then
        return _Conjugacy@.WithBrayElements(List([1 .. Length(x)],
            i -> Concatenation(tuples[i], [x[i]])),
          List(forms, form -> form.by), Next);
      fi;
    fi;
  od;
  return false;
end;

# Elements inside G_x0 give the search its cheapest colours.
_Conjugacy@.WithBrayElements := function(tuples, by, Next)
  local arithmetic, z, elements, round;
  tuples := ListN(tuples, by, OnTuples);
  arithmetic := rec(Comm := {x, y} -> ListN(x, y, Comm),
    Times := {x, y} -> ListN(x, y, \*), Order := x -> Order(x[1]),
    Power := {x, n} -> List(x, y -> y ^ n));
  z := List(by, c -> _Elements@.Involution2B);
  if not ForAll(tuples[1], _MonsterKernel.IsInGx0) then
    for round in [1 .. 3] do
      for elements in _Groups@.BrayElements(z, ListN(Next(), by, \^),
                                            arithmetic) do
        Perform([1 .. Length(by)], function(i)
          Add(tuples[i], elements[i]);
        end);
      od;
    od;
  fi;
  return rec(tuples := tuples, by := by);
end;

# The two tuples without repeated entries and identities, or fail if those
# stand in different places.
_Conjugacy@.Condensed := function(A, B)
  local Pattern, places;
  Pattern := tuple -> List(tuple,
    g -> Position(Concatenation([_Elements@.Identity], tuple), g) - 1);
  places := Pattern(A);
  if places <> Pattern(B) then
    return fail;
  fi;
  places := Difference(places, [0]);
  return [A{places}, B{places}];
end;

# A checked element that conjugates the tuple A to the tuple B, or fail, or
# false. It decides whenever A generates the Monster, and for most other groups
# that hold a 2B involution.
_Conjugacy@.GeneratingTuples := function(A, B)
  local anchored, pair, c;
  anchored := _Conjugacy@.Anchored([A, B]);
  if IsBool(anchored) then
    return anchored;
  fi;
  pair := CallFuncList(_Conjugacy@.Condensed, anchored.tuples);
  if pair = fail then
    return fail;
  fi;
  c := CallFuncList(_Conjugacy@.TryTransporterInGx0, pair);
  if IsBool(c) then
    return c;
  fi;
  c := _Elements@.Word([anchored.by[1], c, anchored.by[2]], [1, 2, -3]);
  _Base@.Ensure(_Conjugacy@.Conjugates(A, c, B), c, " conjugates the tuples");
  return c;
end;

# rec(generators, size) for the centraliser of a tuple in the Monster, or false.
_Conjugacy@.AnchoredCentraliser := function(A)
  local anchored, found;
  anchored := _Conjugacy@.Anchored([A]);
  if anchored = false then
    return false;
  fi;
  A := anchored.tuples[1];
  found := _Conjugacy@.TryCentraliserInGx0(_Conjugacy@.Condensed(A, A)[1]);
  if found <> false then
    found.generators := OnTuples(found.generators, anchored.by[1] ^ -1);
  fi;
  return found;
end;
