# Words in the notation of the papers, compiled to straight line programs.
#
# A word is a sequence of factors. A factor is a letter, "(word)" or the
# commutator "[word, word]", followed by any number of exponents; an exponent
# is "^" and then an integer, or a letter or bracket to conjugate by.

# The number of the value of a word. <letters> is a record with the number of
# each letter's value. Equal subwords share a line. Of the public functions only
# SemiPresentation takes words from users.
_Groups@.CompileWord := function(program, letters, word)
  local text, at, Peek, Refuse, Expect, Line, Atom, Factor, Word, value;
  text := Concatenation(Filtered(word, c -> not c in " \t\r\n"), "\n");
  at := 1;
  Peek := {} -> text[at];
  Refuse := function(position)
    ErrorNoReturn("SemiPresentation: <relations> has the word \"", word,
                  "\", which cannot be read past \"",
                  text{[1 .. position - 1]}, "\"");
  end;
  Expect := function(c)
    if Peek() <> c then
      Refuse(at);
    fi;
    at := at + 1;
  end;
  Line := function(line)
    if line in program.lines then
      return program.inputs + Position(program.lines, line);
    fi;
    return _Groups@.AddLine(program, line);
  end;
  Atom := function()
    local a, b;
    at := at + 1;
    if text[at - 1] = '(' then
      a := Word();
      Expect(')');
      return a;
    elif text[at - 1] = '[' then
      a := Word();
      Expect(',');
      b := Word();
      Expect(']');
      return Line([a, -1, b, -1, a, 1, b, 1]);
    elif not IsBound(letters.([text[at - 1]])) then
      Refuse(at - 1);
    fi;
    return letters.([text[at - 1]]);
  end;
  Factor := function()
    local a, b, start;
    a := Atom();
    while Peek() = '^' do
      at := at + 1;
      start := at;
      if Peek() = '-' and IsDigitChar(text[at + 1]) then
        at := at + 1;
      fi;
      while IsDigitChar(Peek()) do
        at := at + 1;
      od;
      if at > start then
        a := Line([a, Int(text{[start .. at - 1]})]);
      else
        b := Atom();
        a := Line([b, -1, a, 1, b, 1]);
      fi;
    od;
    return a;
  end;
  Word := function()
    local a;
    a := Factor();
    while not Peek() in ")],\n" do
      if Peek() = '*' then
        at := at + 1;
      fi;
      a := Line([a, 1, Factor(), 1]);
    od;
    return a;
  end;
  value := Word();
  Expect('\n');
  return value;
end;

# The values of words at <gens>, which the characters of <alphabet> name.
_Groups@.WordValues := function(alphabet, gens, words)
  local program, letters, values, i;
  program := _Groups@.NewProgram(Length(gens));
  letters := rec();
  for i in [1 .. Length(gens)] do
    letters.(alphabet{[i]}) := i;
  od;
  values := ShallowCopy(gens);
  return List(words, word -> _Groups@.Evaluate(program, values,
    _Groups@.CompileWord(program, letters, word)));
end;
