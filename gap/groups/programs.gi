# Straight line programs that grow, and words. A word is a list of numbers of
# generators, negative for their inverses.

# The values of a program are numbered, the inputs first; line i is the product,
# in GAP's external representation, for value inputs + i. `times` and `power`
# may be replaced for elements that GAP cannot multiply.
_Groups@.NewProgram := inputs ->
  rec(inputs := inputs, lines := [], powers := [], times := \*, power := \^);

_Groups@.AddLine := function(program, line)
  Add(program.lines, line);
  return program.inputs + Length(program.lines);
end;

# The number of a value that equals the word.
_Groups@.AddWord := function(program, word)
  if Length(word) = 1 and word[1] > 0 then
    return word[1];
  elif IsEmpty(word) then
    return _Groups@.AddLine(program, [1, 0]);
  fi;
  return _Groups@.AddLine(program,
    Concatenation(List(word, n -> [AbsInt(n), SignInt(n)])));
end;

# The number of a positive power of value n. Each power gets one line.
_Groups@.PowerLine := function(program, n, exponent)
  if not IsBound(program.powers[n]) then
    program.powers[n] := [n];
  fi;
  if not IsBound(program.powers[n][exponent]) then
    program.powers[n][exponent] := _Groups@.AddLine(program, [n, exponent]);
  fi;
  return program.powers[n][exponent];
end;

# The word for a product of powers, with one letter for each.
_Groups@.PowerWord := {program, numbers, exponents} ->
  List(PositionsProperty(exponents, e -> e <> 0),
       i -> _Groups@.PowerLine(program, numbers[i], exponents[i]));

# The values that the given ones depend on, themselves included.
_Groups@.Dependencies := function(program, numbers)
  local needed, n, line;
  needed := BlistList([1 .. program.inputs + Length(program.lines)], numbers);
  for n in [Length(needed), Length(needed) - 1 .. program.inputs + 1] do
    if needed[n] then
      line := program.lines[n - program.inputs];
      UniteBlistList([1 .. Length(needed)], needed,
                     line{[1, 3 .. Length(line) - 1]});
    fi;
  od;
  return Positions(needed, true);
end;

# The value with that number. <values> holds the inputs and caches the rest.
_Groups@.Evaluate := function(program, values, number)
  local line, result, factor, i;
  if not IsBound(values[number]) then
    line := program.lines[number - program.inputs];
    for i in [1, 3 .. Length(line) - 1] do
      factor := _Groups@.Evaluate(program, values, line[i]);
      if line[i + 1] <> 1 then
        factor := program.power(factor, line[i + 1]);
      fi;
      if i = 1 then
        result := factor;
      else
        result := program.times(result, factor);
      fi;
    od;
    values[number] := result;
  fi;
  return values[number];
end;

# The values with the given numbers. All others are dropped after their last
# use, since a matrix of the Baby Monster takes megabytes.
_Groups@.Results := function(program, inputs, numbers)
  local values, Factors, last, n, k;
  values := ShallowCopy(inputs);
  Factors := n -> program.lines[n - program.inputs]{
    [1, 3 .. Length(program.lines[n - program.inputs]) - 1]};
  last := [];
  for n in program.inputs + [1 .. Length(program.lines)] do
    for k in Factors(n) do
      last[k] := n;
    od;
  od;
  for n in program.inputs + [1 .. Length(program.lines)] do
    _Groups@.Evaluate(program, values, n);
    for k in Filtered(Factors(n), k -> last[k] = n and not k in numbers) do
      Unbind(values[k]);
    od;
  od;
  return values{numbers};
end;

# The straight line program that returns the values with the given numbers.
_Groups@.ExtractProgram := function(program, numbers)
  local kept, Renumber, lines;
  kept := Union([1 .. program.inputs], _Groups@.Dependencies(program, numbers));
  Renumber := function(line)
    local odd;
    odd := [1, 3 .. Length(line) - 1];
    line := ShallowCopy(line);
    line{odd} := List(line{odd}, n -> PositionSorted(kept, n));
    return line;
  end;
  lines := List(kept{[program.inputs + 1 .. Length(kept)]},
                n -> Renumber(program.lines[n - program.inputs]));
  Add(lines, List(numbers, n -> Renumber([n, 1])));
  return StraightLineProgram(lines, program.inputs);
end;

# The program whose lines are the given words, none of them empty.
_Groups@.ProgramOfProducts := function(inputs, words)
  local program;
  program := _Groups@.NewProgram(inputs);
  program.lines := List(words,
    word -> Concatenation(List(word, n -> [AbsInt(n), SignInt(n)])));
  return program;
end;

_Groups@.InverseWord := word -> -Reversed(word);

# The product of <start> and the value of a word at <gens>.
_Groups@.WordValue := function(gens, word, start)
  local n;
  n := Length(gens) + 1;
  return _Groups@.Evaluate(
    _Groups@.ProgramOfProducts(n, [Concatenation([n], word)]),
    Concatenation(gens, [start]), n + 1);
end;

# The program for one of GAP's, or for a list of words in a free group. Its
# component `results` has the numbers of their values.
_Groups@.ImportProgram := function(caller, given, inputs)
  local program, numbers, Import, line;
  program := _Groups@.NewProgram(inputs);
  numbers := [1 .. inputs];
  Import := function(line)
    line := ShallowCopy(line);
    if IsEmpty(line) then
      line := [1, 0];
    elif not ForAll(line{[1, 3 .. Length(line) - 1]},
                    n -> IsBound(numbers[n])) then
      ErrorNoReturn(caller, ": a word needs more than ", inputs, " generators");
    fi;
    line{[1, 3 .. Length(line) - 1]} :=
      numbers{line{[1, 3 .. Length(line) - 1]}};
    return _Groups@.AddLine(program, line);
  end;
  if not IsStraightLineProgram(given) then
    program.results := List(given, word -> Import(ExtRepOfObj(word)));
    return program;
  elif NrInputsOfStraightLineProgram(given) <> inputs then
    ErrorNoReturn(caller, ": the program must have ", inputs, " inputs");
  fi;
  program.results := [];
  for line in LinesOfStraightLineProgram(given) do
    if ForAll(line, IsList) and not IsEmpty(line) then
      program.results := List(line, Import);
    else
      if ForAll(line, IsInt) then
        line := [line, Length(numbers) + 1];
      fi;
      numbers[line[2]] := Import(line[1]);
      program.results := [numbers[line[2]]];
    fi;
  od;
  return program;
end;
