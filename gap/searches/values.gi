# The values of trials as text, for result files and for servers.
#
# The notation is a small part of GAP's, on one line of printable ASCII in which
# ";" and "#" never occur. It is parsed here, not evaluated. IO's pickles would
# not do: reading them evaluates parts of their text.

_Searches@.DepthLimit := 100;

# Each has a test for its values, the arguments that give a value, the tests for
# those arguments, and the function that takes them.
# The folder of the Monster elements adds theirs.
_Searches@.Constructors := rec(
  PermList := [IsPerm, g -> [ListPerm(g)], [IsList], PermList],
  CycList := [IsCyc, x -> [CoeffsCyc(x, Conductor(x))],
              [x -> IsList(x) and not IsEmpty(x) and ForAll(x, IsRat)],
              CycList],
  StraightLineProgram := [IsStraightLineProgram, program ->
    [LinesOfStraightLineProgram(program),
     NrInputsOfStraightLineProgram(program)],
    [IsList, IsInt], StraightLineProgram]);

_Searches@.IsNameCharacter := c -> IsAlphaChar(c) or c in "0123456789_";

_Searches@.Quoted := string -> Concatenation("\"", Concatenation(
  List(string, function(c)
    if ' ' <= c and c <= '~' and not c in "\"\\;#" then
      return [c];
    fi;
    return Concatenation("\\", "01234567"{List([64, 8, 1],
                                  unit -> QuoInt(IntChar(c), unit) mod 8 + 1)});
  end)), "\"");

_Searches@.Text := function(value)
  local S, text, joined, component;
  S := _Searches@;
  joined := {list, depth} ->
    JoinStringsWithSeparator(List(list, x -> text(x, depth + 1)), ", ");
  component := function(name)
    if name <> "" and IsAlphaChar(name[1])
        and ForAll(name, S.IsNameCharacter) then
      return name;
    fi;
    return Concatenation("(", S.Quoted(name), ")");
  end;
  text := function(x, depth)
    local name;
    if depth > S.DepthLimit then
      ErrorNoReturn("its value is nested more than 100 deep");
    elif IsRat(x) or (IsBool(x) and x in [true, false, fail]) then
      return String(x);
    elif IsString(x) and (IsStringRep(x) or not IsEmpty(x)) then
      return S.Quoted(x);
    elif IsDenseList(x) and IsSmallList(x) then
      return Concatenation("[", joined(x, depth), "]");
    elif IsRecord(x) then
      return Concatenation("rec(", JoinStringsWithSeparator(
        List(Set(RecNames(x)), name -> Concatenation(component(name), " := ",
          text(x.(name), depth + 1))), ", "), ")");
    fi;
    for name in RecNames(S.Constructors) do
      if S.Constructors.(name)[1](x) then
        return Concatenation(name, "(",
                             joined(S.Constructors.(name)[2](x), depth), ")");
      fi;
    od;
    ErrorNoReturn("its value must be made of cyclotomic numbers, booleans, ",
      "strings, permutations, Monster elements, straight line programs, ",
      "records and lists without holes");
  end;
  return CopyToStringRep(text(value, 0));
end;

# Functions that take the next part of a text, or raise an error.
_Searches@.Scanner := function(text)
  local at, scanner, span, escaped;
  at := 1;
  span := function(test)
    local start;
    start := at;
    while at <= Length(text) and test(text[at]) do
      at := at + 1;
    od;
    return text{[start .. at - 1]};
  end;
  escaped := function()
    local digits;
    digits := List(text{[at + 1 .. Minimum(at + 3, Length(text))]},
                   c -> Position("01234567", c));
    if Length(digits) < 3 or fail in digits or digits[1] > 4 then
      scanner.refuse("three octal digits");
    fi;
    at := at + 4;
    return CharInt((digits - 1) * [64, 8, 1]);
  end;
  scanner := rec();
  scanner.refuse := function(wanted)
    ErrorNoReturn("expected ", wanted, " at character ", String(at));
  end;
  # The next character that is not blank, or fail at the end.
  scanner.peek := function()
    while at <= Length(text) and text[at] in " \t" do
      at := at + 1;
    od;
    if at > Length(text) then
      return fail;
    fi;
    return text[at];
  end;
  scanner.accept := function(c)
    if scanner.peek() <> c then
      return false;
    fi;
    at := at + 1;
    return true;
  end;
  scanner.expect := function(symbols)
    if not ForAll(symbols, scanner.accept) then
      scanner.refuse(Concatenation("\"", symbols, "\""));
    fi;
  end;
  scanner.name := function()
    scanner.peek();
    return CopyToStringRep(span(_Searches@.IsNameCharacter));
  end;
  scanner.natural := function()
    if scanner.peek() = fail or not IsDigitChar(text[at]) then
      scanner.refuse("a number");
    fi;
    return Int(span(IsDigitChar));
  end;
  scanner.string := function()
    local string;
    scanner.expect("\"");
    string := "";
    while true do
      Append(string, span(c -> ' ' <= c and c <= '~' and not c in "\"\\"));
      if at > Length(text) or text[at] <> '\\' then
        scanner.expect("\"");
        return CopyToStringRep(string);
      fi;
      Add(string, escaped());
    od;
  end;
  return scanner;
end;

# The next value of a scanner, which is nested depth deep.
_Searches@.NextValue := function(scanner, depth)
  local sequence, inner, c, value, name, constructor;
  sequence := function(item, closing)
    local items;
    items := [];
    if not scanner.accept(closing[1]) then
      repeat
        Add(items, item());
      until not scanner.accept(',');
      scanner.expect(closing);
    fi;
    return items;
  end;
  inner := {} -> _Searches@.NextValue(scanner, depth + 1);
  c := scanner.peek();
  if depth > _Searches@.DepthLimit then
    scanner.refuse("at most 100 levels of nesting");
  elif c = '"' then
    return scanner.string();
  elif scanner.accept('[') then
    return sequence(inner, "]");
  elif c in "-0123456789" then
    value := (-1) ^ Number("-", scanner.accept) * scanner.natural();
    if scanner.accept('/') then
      return value / scanner.natural();
    fi;
    return value;
  fi;
  name := scanner.name();
  if name in ["fail", "true", "false"] then
    return First([true, false, fail], x -> String(x) = name);
  elif name = "rec" then
    scanner.expect("(");
    value := rec();
    sequence(function()
      if scanner.accept('(') then
        name := scanner.string();
        scanner.expect(")");
      else
        name := scanner.name();
      fi;
      scanner.expect(":=");
      value.(name) := inner();
      return name;
    end, ")");
    return value;
  elif not name in RecNames(_Searches@.Constructors) then
    scanner.refuse("a value");
  fi;
  constructor := _Searches@.Constructors.(name);
  scanner.expect("(");
  value := sequence(inner, ")");
  if Length(value) = Length(constructor[3]) and ForAll([1 .. Length(value)],
      i -> constructor[3][i](value[i])) then
    value := CallFuncList(constructor[4], value);
    if value <> fail then
      return value;
    fi;
  fi;
  scanner.refuse(Concatenation("other arguments for ", name));
end;

_Searches@.Value := function(text)
  local scanner, value;
  scanner := _Searches@.Scanner(text);
  value := _Searches@.NextValue(scanner, 0);
  if scanner.peek() <> fail then
    scanner.refuse("the end");
  fi;
  return value;
end;
