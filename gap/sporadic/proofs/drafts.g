# A draft is a class program under construction, for a problem in the sense of
# gap/sporadic/classsearch.gi. Its elements go by their numbers, and inverses by
# the negatives. Lines that no output needs are dropped at the end.

_Proofs@.NewDraft := function(problem, found)
  local draft;
  draft := rec(problem := problem, outputs := [],
    program := _Groups@.ProgramOfProducts(2, found.products),
    values := List(problem.representations, ShallowCopy));
  draft.outputs{found.columns} := found.outputs;
  return draft;
end;

# The product of a list of numbers in representation r.
_Proofs@.WordValue := {draft, word, r} -> Product(word, function(n)
  if n < 0 then
    return _Groups@.Evaluate(draft.program, draft.values[r], -n) ^ -1;
  fi;
  return _Groups@.Evaluate(draft.program, draft.values[r], n);
end);

_Proofs@.ValueOf := {draft, n} -> _Proofs@.WordValue(draft, [n], 1);

# The number of the product of a list of numbers.
_Proofs@.Multiplied := {draft, word} -> Iterated(word, function(a, b)
  local line;
  line := [AbsInt(a), SignInt(a), AbsInt(b), SignInt(b)];
  if line in draft.program.lines then
    return 2 + Position(draft.program.lines, line);
  fi;
  return _Groups@.AddLine(draft.program, line);
end);

_Proofs@.Powered := function(draft, n, exponent)
  local Pr, half;
  Pr := _Proofs@;
  if exponent = 1 then
    return n;
  elif IsOddInt(exponent) then
    return Pr.Multiplied(draft, [Pr.Powered(draft, n, exponent - 1), n]);
  fi;
  half := Pr.Powered(draft, n, exponent / 2);
  return Pr.Multiplied(draft, [half, half]);
end;

# The numbers that the outputs depend on.
_Proofs@.UsedNumbers := draft -> Union([1, 2],
  _Groups@.Dependencies(draft.program, Compacted(draft.outputs)));

# The result, in the form that the search gives it.
_Proofs@.Finished := function(draft)
  local used;
  used := _Proofs@.UsedNumbers(draft);
  return rec(columns := PositionsBound(draft.outputs),
    outputs := List(Compacted(draft.outputs), n -> Position(used, n)),
    products := List(draft.program.lines{used{[3 .. Length(used)]} - 2},
      line -> List([1, 3], i -> Position(used, line[i]) * line[i + 1])));
end;
