# Checks of arguments and options. <caller> is the name that the user typed.

# What an argument with each filter must be, in the words of an error message.
_Base@.Nouns := [[IsGroup, "a group"], [IsPosInt, "a positive integer"],
  [IsOrdinaryTable, "an ordinary character table"],
  [IsStraightLineProgram, "a straight line program"]];

# Installs <func> as the guarded method of <operation>, and a last resort that
# names the wrong argument. If <func> ends in "rest...", it takes any number of
# the remaining <filters>.
_Base@.Install := function(operation, filters, func)
  local counts, names, refuse, n;
  n := NumberArgumentsFunction(func);
  counts := [Maximum(n, -1 - n) .. Length(filters)];
  names := NamesLocalVariablesFunction(func);
  refuse := function(arguments...)
    local i;
    if not Length(arguments) in counts then
      ErrorNoReturn(NameFunction(operation), ": the number of arguments must ",
                    "be ", JoinStringsWithSeparator(counts, " or "));
    fi;
    i := First([1 .. Length(arguments)], i -> not filters[i](arguments[i]));
    ErrorNoReturn(NameFunction(operation), ": <", names[i], "> must be ",
      First(_Base@.Nouns, pair -> IsIdenticalObj(pair[1], filters[i]))[2]);
  end;
  for n in counts do
    InstallMethod(operation, filters{[1 .. n]}, {arguments...} ->
      CallFuncList(_Base@.Guarded, Concatenation([func], arguments)));
  od;
  for n in [0 .. Length(filters) + 1] do
    InstallOtherMethod(operation, ListWithIdenticalEntries(n, IsObject),
                       0 - SUM_FLAGS, refuse);
  od;
end;

# The value of an optional argument, which is the only entry of <rest>.
_Base@.Optional := {rest, default} -> Concatenation(rest, [default])[1];

# The value of an option that bounds a search. Some functions also take it as
# an optional argument, in <rest>.
_Base@.Limit := function(caller, name, default, rest...)
  local value;
  value := _Base@.Optional(rest, ValueOption(name));
  if IsIdenticalObj(value, fail) and IsEmpty(rest) then
    return default;
  elif Length(rest) > 1 or not IsPosInt(value) or not IsSmallIntRep(value) then
    ErrorNoReturn(caller, ": the option ", name, " must be a positive small ",
                  "integer");
  fi;
  return value;
end;

# The <defaults>, overridden by the record in <rest> or, without one, by GAP's
# options. <kinds> has, for each name, a test and what it asks for.
_Base@.Options := function(caller, rest, defaults, kinds)
  local given, prefix, options, name;
  if Length(rest) > 1 or not ForAll(rest, IsRecord) then
    ErrorNoReturn(caller, ": <options> must be one record");
  elif IsEmpty(rest) then
    given := rec();
    prefix := "the option ";
    for name in Filtered(RecNames(defaults),
                         name -> not IsIdenticalObj(ValueOption(name), fail)) do
      given.(name) := ValueOption(name);
    od;
  else
    given := rest[1];
    prefix := "<options>.";
  fi;
  options := ShallowCopy(defaults);
  for name in RecNames(given) do
    if not IsBound(defaults.(name)) then
      ErrorNoReturn(caller, ": <options> has the component ", name, ", but ",
        "the options are ",
        JoinStringsWithSeparator(Set(RecNames(defaults)), ", "));
    elif not kinds.(name)[1](given.(name)) then
      ErrorNoReturn(caller, ": ", prefix, name, " must be ", kinds.(name)[2]);
    fi;
    options.(name) := given.(name);
  od;
  return options;
end;
