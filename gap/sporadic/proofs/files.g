# Writers for data/. Each file names the job that remakes it.

# Writes the text below the running job's folder, which is data/ unless a test
# names another.
_Proofs@.WriteData := function(file, text...)
  Info(InfoMonster, 1, "writing ", file);
  FileString(Filename(_Proofs@.Running.folder, file), Concatenation(
    "# Made by etc/remake ", _Proofs@.Running.job, ".\n", Concatenation(text)));
end;

_Proofs@.WriteGenerators := function(name, gens, kind, text)
  _Base@.Ensure(not name in SporadicNames()
                or IsSporadicStandardGenerators(name, gens),
                "the generators of ", name, " are standard");
  _Proofs@.WriteData(CallFuncList(_Sporadic@.DataFile,
                                  Concatenation([name], kind)), text);
end;

# The words in lines of at most 80 characters, each of which starts with
# <indent>.
_Proofs@.Filled := function(words, indent)
  local lines, word;
  lines := [];
  for word in words do
    if IsEmpty(lines) or Length(Last(lines)) + Length(word) > 78 then
      Add(lines, Concatenation(indent, word));
    else
      lines[Length(lines)] := Concatenation(Last(lines), " ", word);
    fi;
  od;
  return JoinStringsWithSeparator(lines, "\n");
end;

# Mode 12 of the MeatAxe, with many points to a line.
_Proofs@.WritePermutations := function(name, gens)
  local degree;
  degree := LargestMovedPoint(gens);
  _Proofs@.WriteGenerators(name, gens, ["p", degree],
    Concatenation("12 1 ", String(degree), " 2\n",
      _Proofs@.Filled(List(Concatenation(
      List(gens, g -> ListPerm(g, degree))), String), ""), "\n"));
end;

_Proofs@.WriteMatrices := function(name, gens)
  local q;
  q := Size(BaseDomain(gens[1]));
  _Proofs@.WriteGenerators(name, gens, ["f", q, "r", NrRows(gens[1])],
                           MeatAxeString(Concatenation(List(gens, Unpack)), q));
  return gens;
end;

# The GAP text of a record or list, in lines of at most 80 characters.
_Proofs@.Wrapped := function(value)
  local text;
  text := String(value);
  RemoveCharacters(text, " ");
  text := ReplacedString(ReplacedString(text, ",", ", "), ":=", " := ");
  return _Proofs@.Filled(SplitString(text, " "), "  ");
end;

# Sets one component of the record in sporadic/<file>.g.
_Proofs@.StoreEntry := function(file, name, value)
  local stored;
  file := Concatenation("sporadic/", file, ".g");
  stored := rec();
  if IsExistingFile(Filename(_Proofs@.Running.folder, file)) then
    stored := ReadAsFunction(Filename(_Proofs@.Running.folder, file))();
  fi;
  stored.(name) := value;
  _Proofs@.WriteData(file, "# gaplint", ": disable=whitespace-op-negative\n",
    "return rec(\n",
    JoinStringsWithSeparator(List(Set(RecNames(stored)), key -> Concatenation(
      "(\"", key, "\") :=\n", _Proofs@.Wrapped(stored.(key)))), ",\n"), ");\n");
  return value;
end;

# GAP code for the word of a Monster element, or for a word, on short lines.
_Proofs@.WordLiteral := function(word)
  local lines;
  if IsMonsterElement(word) then
    word := MmgroupString(word);
  fi;
  lines := List([0 .. QuoInt(Length(word) - 1, 64)], i -> Concatenation("\"",
    word{[64 * i + 1 .. Minimum(64 * i + 64, Length(word))]}, "\""));
  if Length(lines) = 1 then
    return lines[1];
  fi;
  return Concatenation("Concatenation(\n",
                       JoinStringsWithSeparator(lines, ",\n"), ")");
end;

# The same for lists and records of those and of integers.
_Proofs@.NestedLiteral := function(value)
  if IsInt(value) then
    return String(value);
  elif IsRecord(value) then
    return Concatenation("rec(\n", JoinStringsWithSeparator(
      List(Set(RecNames(value)), name -> Concatenation("(\"", name, "\") :=\n",
           _Proofs@.NestedLiteral(value.(name)))), ",\n"), ")");
  elif IsList(value) and ForAll(value, IsInt) then
    return Concatenation("[", JoinStringsWithSeparator(value, ", "), "]");
  elif IsList(value) and not IsString(value) then
    return Concatenation("[\n", JoinStringsWithSeparator(
      List(value, _Proofs@.NestedLiteral), ",\n"), "]");
  fi;
  return _Proofs@.WordLiteral(value);
end;

# Sets one component of the record of words in <file>.
_Proofs@.StoreWords := function(file, name, value)
  local stored;
  stored := rec();
  if IsExistingFile(Filename(_Proofs@.Running.folder, file)) then
    stored := ReadAsFunction(Filename(_Proofs@.Running.folder, file))();
  fi;
  stored.(name) := value;
  _Proofs@.WriteData(file, "return ", _Proofs@.NestedLiteral(stored), ";\n");
end;
