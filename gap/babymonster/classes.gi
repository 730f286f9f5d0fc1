# The letters 1 for x, and 2 and 3 for y and y^2, of a shortest conjugate of
# <word> in the free product of groups of orders 2 and 3.
_BabyMonster@.Letters := function(word)
  local reduced, append, syllables, i, first;
  reduced := [];
  append := function(letter)
    if IsEmpty(reduced) or (letter = 1) <> (Last(reduced) = 1) then
      Add(reduced, letter);
    elif Remove(reduced) = letter and letter > 1 then
      Add(reduced, 5 - letter);
    fi;
  end;
  syllables := ExtRepOfObj(word);
  for i in [2, 4 .. Length(syllables)] do
    if syllables[i] mod (syllables[i - 1] + 1) <> 0 then
      append(syllables[i - 1] - 1 + syllables[i] mod (syllables[i - 1] + 1));
    fi;
  od;
  first := 1;
  while first < Length(reduced)
      and (reduced[first] = 1) = (Last(reduced) = 1) do
    append(reduced[first]);
    first := first + 1;
  od;
  return reduced{[first .. Length(reduced)]};
end;

# A straight line program for a conjugate of <word>. Products are dear, so the
# most frequent pair of letters becomes a new letter until one is left (Larsson
# and Moffat's Re-Pair).
_BabyMonster@.Program := function(word)
  local letters, lines, pairs, pair, shorter, i;
  letters := _BabyMonster@.Letters(word);
  if IsEmpty(letters) then
    return StraightLineProgram([[1, 0]], 2);
  fi;
  lines := [[2, 2]];
  while Length(letters) > 1 do
    pairs := Collected(List([2 .. Length(letters)], i -> letters{[i - 1, i]}));
    pair := pairs[PositionMaximum(pairs, counted -> counted[2])][1];
    Add(lines, [pair[1], 1, pair[2], 1]);
    shorter := [];
    for i in letters do
      if i = pair[2] and Last(shorter) = pair[1] then
        shorter[Length(shorter)] := Length(lines) + 2;
      else
        Add(shorter, i);
      fi;
    od;
    letters := shorter;
  od;
  Add(lines, [letters[1], 1]);
  return StraightLineProgram(lines, 2);
end;

_BabyMonster@.ProgramArgument := function(caller, word)
  local program;
  if IsAssocWord(word) and ForAll([1 .. NumberSyllables(word)],
                                  i -> GeneratorSyllable(word, i) <= 2) then
    word := _BabyMonster@.Program(word);
  fi;
  if IsStraightLineProgram(word)
      and NrInputsOfStraightLineProgram(word) = 2 then
    program := _Groups@.ImportProgram(caller, word, 2);
    if Length(program.results) = 1 then
      return program;
    fi;
  fi;
  ErrorNoReturn(caller, ": <word> must be a word in two free generators, or ",
                "a straight line program with two inputs and one result");
end;

# A function that gives positive powers of <g>, and reuses those it has made.
_BabyMonster@.Powers := function(g)
  local known, power;
  known := [g];
  power := function(n)
    local half;
    if not IsBound(known[n]) then
      half := First([QuoInt(n, 2), QuoInt(n, 2) - 1 .. 1],
                    k -> IsBound(known[k]) and IsBound(known[n - k]));
      if half = fail then
        half := n / Gcd(n, 2) - n mod 2;
      fi;
      known[n] := power(half) * power(n - half);
    fi;
    return known[n];
  end;
  return power;
end;

# rec(table, character, positions): the columns that agree with the element in
# its order and in the traces of its powers. Traces are taken until the columns
# have the same character values on the powers that <exponents>(order) lists.
# The table shows that residues modulo 21 are always enough for that.
_BabyMonster@.Identify := function(caller, word, exponents)
  local program, table, chi, powersOver, power, order, positions, value, differ,
        p, k, trace;
  program := _BabyMonster@.ProgramArgument(caller, word);
  table := CharacterTable("B");
  chi := First(Irr(table), chi -> chi[1] = 4371);
  powersOver := p -> _BabyMonster@.Powers(
    _Groups@.Results(program, _BabyMonster@.Generators(p), program.results)[1]);
  power := powersOver(3);
  order := _Groups@.BoundedOrder(power(1), _BabyMonster@.LargestOrder);
  positions := Positions(OrdersClassRepresentatives(table), order);
  value := {i, k} -> chi[PowerMap(table, k, i)];
  differ := invariant -> Length(Set(positions, invariant)) > 1;
  for p in [3, 7] do
    for k in DivisorsInt(order) do
      if differ(i -> List(exponents(order), e -> value(i, e)))
          and differ(i -> value(i, k) mod p) then
        if Characteristic(power(1)) <> p then
          power := powersOver(p);
        fi;
        trace := IntFFE(TraceMat(power(k)));
        positions := Filtered(positions, i -> value(i, k) mod p = trace);
      fi;
    od;
  od;
  _Base@.Ensure(not IsEmpty(positions), "some class fits");
  return rec(table := table, character := chi, positions := positions);
end;

InstallGlobalFunction(BabyMonsterClasses, function(word)
  local found;
  found := _BabyMonster@.Identify("BabyMonsterClasses", word, DivisorsInt);
  return ClassNames(found.table, "ATLAS"){found.positions};
end);

InstallGlobalFunction(BabyMonsterCharacterValue, function(word)
  local found;
  found := _BabyMonster@.Identify("BabyMonsterCharacterValue", word, n -> [1]);
  return found.character[found.positions[1]];
end);
