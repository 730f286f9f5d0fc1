# Words and straight line programs in Monster elements. A reduction costs as
# much as a factor, so only values that are needed twice get one.

# Appends to `word` letters for values[n] ^ exponent. High powers become values.
_Elements@.AppendPower := function(word, values, n, exponent)
  if AbsInt(exponent) > 5 then
    Add(values, values[n] ^ exponent);
    Add(word, Length(values));
  else
    Append(word, ListWithIdenticalEntries(AbsInt(exponent),
                                          SignInt(exponent) * n));
  fi;
end;

# Elements with memory need GAP's methods, which record each product.
_Elements@.ArePlain := list -> IsDenseList(list)
  and ForAll(list, g -> IsMonsterElement(g) and not IsObjWithMemory(g));

InstallMethod(ResultOfStraightLineProgram, "for Monster elements",
[IsStraightLineProgram, IsHomogeneousList and IsMonsterElementCollection],
RankFilter(HasSlotUsagePattern),
function(given, gens)
  local lines, program, uses, values, words, n, line, word, i;
  lines := LinesOfStraightLineProgram(given);
  if NrInputsOfStraightLineProgram(given) <> Length(gens) or IsEmpty(lines)
      or [] in lines or not _Elements@.ArePlain(gens) then
    TryNextMethod();
  fi;
  program := _Groups@.ImportProgram("ResultOfStraightLineProgram", given,
                                    Length(gens));
  uses := ListWithIdenticalEntries(Length(gens) + Length(program.lines), 0);
  uses{program.results} := List(program.results, _ -> 2);
  for n in Reversed(Length(gens) + [1 .. Length(program.lines)]) do
    line := program.lines[n - Length(gens)];
    for i in Filtered([1, 3 .. Length(line) - 1], _ -> uses[n] > 0) do
      uses[line[i]] := uses[line[i]] + AbsInt(line[i + 1]);
    od;
  od;

  # Each line is a word in `values`, of length 1 unless it is used just once.
  values := PlainListCopy(gens);
  words := List([1 .. Length(gens)], n -> [n]);
  for n in Filtered([Length(gens) + 1 .. Length(uses)], n -> uses[n] > 0) do
    line := program.lines[n - Length(gens)];
    word := [];
    for i in Filtered([1, 3 .. Length(line) - 1], i -> line[i + 1] <> 0) do
      if uses[line[i]] > 1 or line[i] <= Length(gens) then
        _Elements@.AppendPower(word, values, words[line[i]][1], line[i + 1]);
      elif line[i + 1] = 1 then
        Append(word, words[line[i]]);
      else
        Append(word, _Groups@.InverseWord(words[line[i]]));
      fi;
    od;
    if uses[n] > 1 or Length(word) > 100 then
      if Length(word) <> 1 or word[1] < 0 then
        Add(values, _Elements@.Word(values, word));
        word := [Length(values)];
      fi;
    fi;
    words[n] := word;
  od;
  values := List(program.results, n -> values[words[n][1]]);
  if ForAll(Last(lines), IsList) then
    return values;
  fi;
  return values[1];
end);

InstallMethod(MappedWord, "for Monster elements as images", IsElmsCollsX,
[IsAssocWord, IsAssocWordCollection, IsList and IsMonsterElementCollection],
RankFilter(IsLetterAssocWordRep and IsSyllableAssocWordRep),
function(given, free, images)
  local syllables, letters, values, word, i, n;
  if not IsDenseList(free) or Length(free) <> Length(images)
      or not _Elements@.ArePlain(images) then
    TryNextMethod();
  fi;
  syllables := ExtRepOfObj(given);
  letters := List(free, ExtRepOfObj);
  values := PlainListCopy(images);
  word := [];
  for i in [1, 3 .. Length(syllables) - 1] do
    n := Position(letters, [syllables[i], 1]);
    if n = fail then
      TryNextMethod();
    fi;
    _Elements@.AppendPower(word, values, n, syllables[i + 1]);
  od;
  return _Elements@.Word(values, word);
end);
