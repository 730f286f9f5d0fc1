# The method of R. A. Wilson, Conjugacy class representatives in the sporadic
# simple groups, section 3: multiply pairs of known elements, and three or more
# only when no pair gives a new class. Here the rarest class on offer is taken
# first, which keeps the common ones for later, and the search is repeated with
# other random choices.
#
# A problem is a record with
#   table            the character table;
#   representations  lists of the generators, the quickest to multiply first;
#   Candidates       function(element, order, wanted): columns, one for each
#                    class of cyclic subgroups in which the element may lie. It
#                    may return [] as soon as none of <wanted> is possible;
#   Resolve          function(element, candidates): the one of them, or fail;
#   Estimate         optionally, what OrderEstimator would return;
#   targets          optionally, the columns to look for;
#   bound            optionally, the most multiplications to accept;
#   tries            optionally, how many products to try before the search ends
#                    with the classes that it has.
# An element is a function from the number of a representation to its value.

# One greedy run. It returns the products and the outputs with their columns, or
# fail as soon as it needs more than <bound> multiplications.
_Sporadic@.GreedyClassProgram := function(problem, targets, bound)
  local table, orders, Rarity, program, values, Count, Element, outputs, Needed,
  offers, wanted, Consider, seen, ConsiderPairs, TakeOffer, TryLonger, tries;
  table := problem.table;
  orders := OrdersClassRepresentatives(table);
  Rarity := c -> SizesCentralizers(table)[c] / Length(ClassOrbit(table, c));
  program := _Groups@.NewProgram(Length(problem.representations[1]));
  values := List(problem.representations, ShallowCopy);
  Count := {} -> program.inputs + Length(program.lines);
  outputs := [];
  Needed := {} -> Filtered(targets, c -> not IsBound(outputs[c]));
  offers := [];
  wanted := targets;
  seen := 0;
  tries := 0;

  Element := function(word)
    local products;
    products := [];
    return function(r)
      if not IsBound(products[r]) then
        products[r] := Product(word,
          n -> _Groups@.Evaluate(program, values[r], n));
      fi;
      return products[r];
    end;
  end;

  Consider := function(word)
    local order, candidates;
    if IsEmpty(wanted) or tries >= problem.tries then
      return;
    fi;
    tries := tries + 1;
    order := problem.Estimate(values[1]{word}, Maximum(orders{wanted}));
    if order in orders{wanted} then
      candidates := problem.Candidates(Element(word), order, wanted);
      if ForAny(candidates, c -> c in wanted) then
        Add(offers, rec(word := word, candidates := candidates));
        if Length(candidates) = 1 then
          wanted := Difference(wanted, candidates);
        fi;
      fi;
    fi;
  end;

  ConsiderPairs := function()
    local i;
    while seen < Count() do
      seen := seen + 1;
      _Groups@.Evaluate(program, values[1], seen);
      if seen <= program.inputs then
        Consider([seen]);
      fi;
      for i in Shuffle([1 .. seen - 1]) do
        Consider(Shuffle([i, seen]));
      od;
    od;
  end;

  # Offers that need Resolve wait until no others are left, since it is slow.
  TakeOffer := function()
    local keys, offer, column, number, factor;
    offers := Filtered(offers, o -> Intersection(o.candidates, Needed()) <> []);
    if IsEmpty(offers) then
      return false;
    fi;
    keys := List(offers, o -> [Length(o.candidates), Length(o.word),
                               Rarity(o.candidates[1]) * Random(1, 8) * -1]);
    offer := Remove(offers, PositionMinimum(keys));
    column := offer.candidates[1];
    if Length(offer.candidates) > 1 then
      column := problem.Resolve(Element(offer.word), offer.candidates);
    fi;
    if column in Needed() then
      number := offer.word[1];
      for factor in offer.word{[2 .. Length(offer.word)]} do
        number := _Groups@.AddLine(program, [number, 1, factor, 1]);
      od;
      outputs[column] := number;
      wanted := Difference(wanted, [column]);
    fi;
    return true;
  end;

  TryLonger := function()
    local length, try;
    length := 2;
    while tries < problem.tries do
      length := length + 1;
      if Length(program.lines) + Length(Needed()) + length - 2 > bound then
        return false;
      fi;
      for try in [1 .. Minimum(Count() ^ length, 2 ^ 27)] do
        Consider(List([1 .. length], i -> Random(1, Count())));
        if not IsEmpty(offers) or tries >= problem.tries then
          return not IsEmpty(offers);
        fi;
      od;
    od;
    return false;
  end;

  repeat
    ConsiderPairs();
  until IsEmpty(Needed()) or not (TakeOffer() or TryLonger());
  if Length(program.lines) > bound
      or (not IsEmpty(Needed()) and tries < problem.tries) then
    return fail;
  fi;
  return rec(products := List(program.lines, line -> line{[1, 3]}),
             columns := PositionsBound(outputs), outputs := Compacted(outputs));
end;

# The best of at most <runs> runs, or the first with at most <goal> products.
_Sporadic@.SearchClassProgram := function(problem, runs, goal)
  local targets, best, bound, result, run;
  problem := ShallowCopy(problem);
  if not IsBound(problem.Estimate) then
    problem.Estimate := _Groups@.OrderEstimator(problem.representations[1]);
  fi;
  if not IsBound(problem.tries) then
    problem.tries := infinity;
  fi;
  targets := _Sporadic@.MaximalCyclicColumns(problem.table);
  if IsBound(problem.targets) then
    targets := problem.targets;
  fi;
  bound := infinity;
  if IsBound(problem.bound) then
    bound := problem.bound;
  fi;
  for run in [1 .. runs] do
    result := _Sporadic@.GreedyClassProgram(problem, targets, bound);
    if result <> fail then
      best := result;
      bound := Length(best.products) - 1;
      if bound < goal then
        break;
      fi;
    fi;
  od;
  return best;
end;

# The record that users get for a search's result.
_Sporadic@.ClassProgramRecord := {inputs, found, labels} -> rec(
  program := _Groups@.ExtractProgram(
    _Groups@.ProgramOfProducts(inputs, found.products), found.outputs),
  multiplications := Length(found.products),
  columns := ShallowCopy(found.columns), outputs := labels{found.columns});

# A function that returns the column of an element of <G> in its own table.
_Sporadic@.ColumnFinder := function(G)
  local classes, Invariant, invariants;
  classes := ConjugacyClasses(CharacterTable(G));
  Invariant := Order;
  if IsPermGroup(G) then
    Invariant := CycleStructurePerm;
  fi;
  invariants := List(classes, class -> Invariant(Representative(class)));
  return function(g)
    local columns, last;
    columns := Positions(invariants, Invariant(g));
    last := Remove(columns);
    return First(Concatenation(columns, [last]),
                 c -> c = last or g in classes[c]);
  end;
end;

_Sporadic@.CheckFinite := function(caller, G)
  if not IsFinite(G) then
    ErrorNoReturn(caller, ": <G> must be a finite group");
  fi;
end;

_Base@.Install(ShortClassProgram, [IsGroup, IsObject], function(G, runs...)
  local table, gens, Column, Families, found, program, values;
  _Sporadic@.CheckFinite("ShortClassProgram", G);
  runs := CallFuncList(_Base@.Limit,
                       Concatenation(["ShortClassProgram", "runs", 50], runs));
  gens := GeneratorsOfGroup(G);
  if IsEmpty(gens) then
    ErrorNoReturn("ShortClassProgram: <G> must have a generator");
  fi;
  table := CharacterTable(G);
  Column := _Sporadic@.ColumnFinder(G);
  Families := {element, rest...} ->
    [Minimum(ClassOrbit(table, Column(element(1))))];
  found := _Sporadic@.SearchClassProgram(
    rec(table := table, representations := [gens], Candidates := Families),
    runs, 0);
  program := _Groups@.ProgramOfProducts(Length(gens), found.products);
  values := ShallowCopy(gens);
  found.columns := List(found.outputs,
    n -> Column(_Groups@.Evaluate(program, values, n)));
  return _Sporadic@.ClassProgramRecord(Length(gens), found,
                                       ClassNames(table, "ATLAS"));
end);
