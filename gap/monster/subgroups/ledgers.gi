# Elements of a group of Monster elements that remember how they were made.
#
# A ledger is a program, as in gap/groups, whose inputs are the generators. An
# element is its number there, and its value is computed when first needed.

_Subgroups@.NewLedger := function(generators)
  local ledger;
  ledger := _Groups@.NewProgram(Maximum(1, Length(generators)));
  ledger.values := Concatenation(generators, [_Elements@.Identity]){
    [1 .. ledger.inputs]};
  return ledger;
end;

# The product of <start> and a word, reduced once.
_Subgroups@.Times := function(ledger, start, word)
  return _Elements@.Word(Concatenation([start],
      List(word, n -> _Subgroups@.Value(ledger, AbsInt(n)))),
    Concatenation([1], List([1 .. Length(word)],
                            i -> (i + 1) * SignInt(word[i]))));
end;

_Subgroups@.WordValue := {ledger, word} ->
  _Subgroups@.Times(ledger, _Elements@.Identity, word);

# A line is a single power or a word.
_Subgroups@.Value := function(ledger, n)
  local line;
  if not IsBound(ledger.values[n]) then
    line := ledger.lines[n - ledger.inputs];
    if Length(line) = 2 then
      ledger.values[n] := _Subgroups@.Value(ledger, line[1]) ^ line[2];
    else
      ledger.values[n] := _Subgroups@.WordValue(ledger,
        List([2, 4 .. Length(line)], i -> line[i - 1] * line[i]));
    fi;
  fi;
  return ledger.values[n];
end;

_Subgroups@.Values := {ledger, numbers} ->
  List(numbers, n -> _Subgroups@.Value(ledger, n));

# A function from words to their values, if the generators have these <images>.
_Subgroups@.Evaluator := function(ledger, images)
  local values;
  values := ShallowCopy(images);
  return word -> Product(word,
    n -> _Groups@.Evaluate(ledger, values, AbsInt(n)) ^ SignInt(n),
    One(Compacted(images)[1]));
end;

# The number of a new random element, by product replacement.
_Subgroups@.Draw := function(ledger)
  local count, i;
  if not IsBound(ledger.replacer) then
    count := Maximum(5, ledger.inputs);
    ledger.replacer := _Groups@.Replacer([1 .. ledger.inputs], count,
      {a, b} -> _Groups@.AddWord(ledger, [a, b]), GlobalMersenneTwister);
    ledger.walk := _Groups@.AddWord(ledger, List([0 .. 3 * count - 1],
      i -> ledger.replacer.Step(i mod count + 1)){[count + 1 .. 3 * count]});
    ledger.drawn := [];
  fi;
  ledger.walk := _Groups@.AddWord(ledger, Concatenation([ledger.walk],
    List([1 .. 1 + QuoInt(ledger.inputs, 8)], i -> ledger.replacer.Step())));
  Add(ledger.drawn, ledger.walk);
  return ledger.walk;
end;

# The first <count> random elements.
_Subgroups@.Sample := function(ledger, count)
  while not IsBound(ledger.drawn) or Length(ledger.drawn) < count do
    _Subgroups@.Draw(ledger);
  od;
  return ledger.drawn{[1 .. count]};
end;

_Subgroups@.Order := function(ledger, n)
  if not IsBound(ledger.orders) then
    ledger.orders := [];
  fi;
  if not IsBound(ledger.orders[n]) then
    ledger.orders[n] := Order(_Subgroups@.Value(ledger, n));
  fi;
  return ledger.orders[n];
end;

# The power of order p, which must divide the order.
_Subgroups@.PowerOfOrder := {ledger, n, p} ->
  _Groups@.PowerLine(ledger, n, _Subgroups@.Order(ledger, n) / p);

_Subgroups@.RandomConjugate := function(ledger, n)
  local by;
  _Subgroups@.Sample(ledger, 8);
  by := [Random(ledger.drawn), Random(ledger.drawn)];
  return _Groups@.AddWord(ledger, [-by[2], -by[1], n, by[1], by[2]]);
end;

# Copies a list of words into the ledger. Their letters mean the <numbers>, and
# then the earlier words. The result has the numbers of all these letters.
_Subgroups@.AddWords := function(ledger, numbers, words)
  local word;
  numbers := ShallowCopy(numbers);
  for word in words do
    Add(numbers, _Groups@.AddWord(ledger, _Subgroups@.Rename(numbers, word)));
  od;
  return numbers;
end;

_Subgroups@.Rename := {numbers, word} ->
  List(word, n -> SignInt(n) * numbers[AbsInt(n)]);

# For the permutations that the elements with these <numbers> induce: their
# `group`, its `base`, a `word` for given base images or fail, and a `lift` of
# each permutation to a word.
_Subgroups@.LiftingChain := function(ledger, numbers, group)
  local chain, result;
  chain := _Groups@.Chain(rec(generators := GeneratorsOfGroup(group),
                              size := Size(group)));
  numbers := _Subgroups@.AddWords(ledger, numbers, chain.words);
  result := rec(group := group, base := chain.base, numbers := numbers,
                permutations := chain.permutations);
  result.word := function(images)
    images := _Groups@.ChainWord(chain, images);
    if images = fail then
      return fail;
    fi;
    return _Subgroups@.Rename(numbers, images);
  end;
  result.lift := x -> result.word(OnTuples(chain.base, x));
  return result;
end;
