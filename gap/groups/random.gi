# Random elements by product replacement (Celler, Leedham-Green, Murray,
# Niemeyer and O'Brien, Comm. Algebra 23 (1995)).

# rec(slots, Step) for <count> slots, which start as copies of <gens>. A step
# multiplies one slot by another and returns it. The slot is random unless an
# argument names it.
_Groups@.Replacer := function(gens, count, Times, source)
  local slots;
  slots := List([0 .. count - 1], i -> gens[i mod Length(gens) + 1]);
  return rec(slots := slots, Step := function(slot...)
    local i;
    if IsEmpty(slot) then
      slot := [Random(source, 1, count)];
    fi;
    i := slot[1];
    slots[i] := Times(slots[i],
                      slots[(i + Random(source, 0, count - 2)) mod count + 1]);
    return slots[i];
  end);
end;

# A function that returns the same walk on the group in every run.
_Groups@.FixedRandomWalk := gens -> _Groups@.Replacer(gens, 3 * Length(gens),
  \*, RandomSource(IsMersenneTwister, 1)).Step;

# A function that returns well mixed elements. It runs the same products in each
# of the lists of generators, and returns one result each.
_Groups@.RandomProducts := function(lists...)
  local Times, replacer, product, slot;
  Times := {a, b} -> ListN(a, b, \*);
  replacer := _Groups@.Replacer(
    List([1 .. Length(lists[1])], i -> List(lists, list -> list[i])),
    Maximum(5, Length(lists[1])), Times, GlobalMersenneTwister);
  product := replacer.slots[1];
  for slot in [1 .. 3 * Length(replacer.slots)] do
    product := Times(product, replacer.Step());
  od;
  return function()
    product := Times(Times(product, replacer.Step()), replacer.Step());
    return ShallowCopy(product);
  end;
end;

# Random elements that remember their short programs. An element is a record
# with its value and its number in `program`. Each result is a short walk
# through the slots.
_Groups@.RandomWalks := function(gens)
  local walks, Make, Times, replacer, pool, round;
  walks := rec(program := _Groups@.NewProgram(Length(gens)));
  Make := {value, line} -> rec(value := value,
    number := _Groups@.AddLine(walks.program, line));
  Times := {a, b} -> Make(a.value * b.value, [a.number, 1, b.number, 1]);
  replacer := _Groups@.Replacer(
    List([1 .. Length(gens)], i -> rec(value := gens[i], number := i)),
    Maximum(8, Length(gens)), Times, GlobalMersenneTwister);
  pool := replacer.slots;
  walks.Stir := function()
    Perform([1 .. Length(pool)] mod Length(pool) + 1, replacer.Step);
  end;
  for round in [1 .. 4] do
    walks.Stir();
  od;
  walks.Power := {a, n} -> Make(a.value ^ n, [a.number, n]);
  walks.Start := {} -> Times(Random(pool), Random(pool));
  walks.Step := a -> Times(a, Random(pool));
  walks.Conjugate := function(a)
    local by;
    by := Random(pool);
    if not IsBound(by.inverse) then
      by.inverse := by.value ^ -1;
    fi;
    return Make(by.inverse * a.value * by.value,
                [by.number, -1, a.number, 1, by.number, 1]);
  end;
  return walks;
end;

_Groups@.RandomWord := letters -> List([1 .. Random(10, 30) * SignInt(letters)],
  i -> Random(1, letters) * Random([-1, 1]));

# Calls <make> until its result passes <test>.
_Groups@.RepeatUntil := function(make, test)
  local x;
  repeat
    x := make();
  until test(x);
  return x;
end;

_Groups@.RandomOfOrder := {G, order} -> _Groups@.RepeatUntil(
  {} -> PseudoRandom(G), g -> Order(g) = order);
