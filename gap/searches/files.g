# The file of a search's results. Its first line gives the format and the name
# of the search, and every other line is "seed: value;". It only ever grows, by
# one write for each line.

_Searches@.Heading := ["Monster", "search", "format", "1", "name"];

# Ends a line that a crash or a full disk cut short, so that it is passed over.
_Searches@.CutMark := "# cut short";

# The lines of a file. Ours are ASCII, so dropping byte order marks and zero
# bytes also reads UTF-16, even after we have appended to it.
_Searches@.Lines := function(text)
  local pair;
  if ForAny(["\377\376", "\376\377"], mark -> StartsWith(text, mark)) then
    text := text{[3 .. Length(text)]};
    RemoveCharacters(text, "\000");
  fi;
  for pair in [["\357\273\277", ""], ["\302\240", " "], ["\032", ""],
               ["\r\n", "\n"], ["\r", "\n"]] do
    if pair[1][1] in text then
      text := ReplacedString(text, pair[1], pair[2]);
    fi;
  od;
  return SplitString(Concatenation(text, "\n"), "\n");
end;

_Searches@.NameInHeading := function(line)
  local words;
  words := SplitString(line, "", " \t,");
  if Length(words) = 6 and words{[1 .. 5]} = _Searches@.Heading
      and _Searches@.Kinds.name[1](words[6]) then
    return words[6];
  elif StartsWith(words, _Searches@.Heading{[1 .. 3]})
      and Length(words) > 3 and words[4] <> "1" then
    ErrorNoReturn("this release reads only format 1");
  fi;
  ErrorNoReturn("this is not the heading of a search's results");
end;

# Whether a line is the start of a heading.
_Searches@.StartsHeading := function(line)
  local words, last;
  words := SplitString(line, "", " \t,");
  if IsEmpty(words) then
    return false;
  fi;
  last := Remove(words);
  return StartsWith(_Searches@.Heading, words) and (Length(words) = 5
    or StartsWith(_Searches@.Heading[Length(words) + 1], last));
end;

# [seed, value]
_Searches@.Entry := function(line)
  local scanner, entry;
  # Nearly all lines of a long search are like this.
  if Length(line) > 7 and EndsWith(line, ": fail;")
      and IsDigitChar(line[1]) then
    entry := [Int(line{[1 .. Length(line) - 7]}), fail];
    if entry[1] <> fail then
      return entry;
    fi;
  fi;
  scanner := _Searches@.Scanner(line);
  entry := [scanner.natural()];
  scanner.expect(":");
  entry[2] := _Searches@.NextValue(scanner, 0);
  scanner.expect(";");
  if scanner.peek() <> fail then
    scanner.refuse("the end of the line");
  fi;
  return entry;
end;

# What a text holds: the name (fail without a whole heading), the entries sorted
# by seed, and the ending that it needs before another line. at.line is the line
# in hand.
_Searches@.Contents := function(text, at)
  local S, lines, contents, entries, i, line, cut, previous, entry;
  S := _Searches@;
  lines := S.Lines(text);
  contents := rec(name := fail, entries := [], ending := "");
  if Last(lines) <> "" then
    contents.ending := "\n";
  fi;
  entries := [];
  for i in [1 .. Length(lines)] do
    at.line := i;
    line := lines[i];
    if '#' in line then
      line := line{[1 .. Position(line, '#') - 1]};
    fi;
    if ForAll(line, c -> c in " \t") then
      continue;
    fi;
    cut := not ';' in line and (i = Length(lines)
             or EndsWith(NormalizedWhitespace(lines[i]), S.CutMark));
    if contents.name = fail and not (cut and S.StartsHeading(line)) then
      contents.name := S.NameInHeading(line);
    elif not cut then
      entry := S.Entry(line);
      Add(entries, [entry[1], i, entry[2]]);
    elif i = Length(lines) then
      contents.ending := Concatenation(" ", S.CutMark, "\n");
    fi;
  od;
  Sort(entries);
  previous := [-1];  # Last would take time in proportion to the list
  for entry in entries do
    if previous[1] < entry[1] then
      previous := entry{[1, 3]};
      Add(contents.entries, previous);
    elif S.Text(previous[2]) <> S.Text(entry[3]) then
      at.line := entry[2];
      ErrorNoReturn("an earlier line has another value for the seed ",
                    String(entry[1]));
    fi;
  od;
  return contents;
end;

_Searches@.Read := function(caller, path)
  local status, file, text, at, outcome;
  status := IO_stat(path);
  if status <> fail
      and status.mode - status.mode mod 2 ^ 12 <> IO.S_IFREG then
    ErrorNoReturn(caller, ": \"", path, "\" is not an ordinary file");
  fi;
  file := IO_File(path, "r");
  text := fail;
  if file <> fail then
    text := IO_ReadUntilEOF(file);
    IO_Close(file);
  fi;
  if text = fail then
    ErrorNoReturn(caller, ": cannot read \"", path, "\": ",
                  LastSystemError().message);
  fi;
  at := rec(line := 1);
  outcome := _Searches@.Caught({} -> _Searches@.Contents(text, at));
  if IsBound(outcome.error) then
    ErrorNoReturn(caller, ": \"", path, "\", line ", String(at.line), ": ",
                  outcome.error);
  fi;
  return outcome.value;
end;

_Searches@.Append := function(path, text, flags)
  local descriptor, written, count;
  descriptor := IO_open(path, IO.O_WRONLY + IO.O_APPEND + flags, 438);  # 0666
  written := 0;
  count := descriptor;
  while count <> fail and written < Length(text) do
    count := IO_write(descriptor, text, written, Length(text) - written);
    if count <> fail then
      written := written + count;
    fi;
  od;
  if descriptor = fail or IO_close(descriptor) = fail or count = fail then
    ErrorNoReturn("SeededSearch: cannot write to \"", path, "\": ",
                  LastSystemError().message);
  fi;
end;

# The entries that the file of a search already has, and a function that adds a
# seed with the text of its value.
_Searches@.Open := function(path, name)
  local contents;
  if path = fail then
    return rec(entries := [], add := Ignore);
  fi;
  path := CopyToStringRep(UserHomeExpand(path));
  if not IsExistingFile(path) then
    _Searches@.Append(path, "", IO.O_CREAT);
  fi;
  contents := _Searches@.Read("SeededSearch", path);
  if contents.name = fail then
    Append(contents.ending,
           Concatenation("Monster search, format 1, name ", name, "\n"));
  elif contents.name <> name then
    ErrorNoReturn("SeededSearch: \"", path, "\" belongs to the search ",
                  contents.name, ", but <options>.name is ", name);
  fi;
  _Searches@.Append(path, CopyToStringRep(contents.ending), 0);
  return rec(entries := contents.entries, add := function(seed, text)
    _Searches@.Append(path, Concatenation(String(seed), ": ", text, ";\n"), 0);
  end);
end;
