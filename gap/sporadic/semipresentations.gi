_Sporadic@.SemiPresentationType := NewType(NewFamily("SemiPresentationsFamily"),
  IsSemiPresentation and IsAttributeStoringRep);

# <relations> holds pairs of a word in x and y and its order, of which the first
# <standard> print as "std". <definitions> holds pairs of a letter and its word.
_Sporadic@.NewSemiPresentation := function(relations, standard,
                                           definitions)
  local program, letters, Define, Compile;
  program := _Groups@.NewProgram(2);
  letters := rec(x := 1, y := 2);
  Define := function(pair)
    if not IsBound(letters.(pair[1])) then
      letters.(pair[1]) := Compile(pair[2]);
    fi;
  end;
  Compile := function(word)
    Perform(Filtered(definitions, pair -> pair[1][1] in word), Define);
    return _Groups@.CompileWord(program, letters, word);
  end;
  return Objectify(_Sporadic@.SemiPresentationType, rec(
    relations := Immutable(relations), standard := standard,
    definitions := Immutable(definitions), program := program,
    numbers := List(relations, pair -> Compile(pair[1]))));
end;

_Sporadic@.SemiPresentation := _Base@.Cached(function(name)
  local entry, Pairs, orders, standard;
  entry := _Sporadic@.Standard.(name);
  Pairs := list -> List([1, 3 .. Length(list) - 1], i -> list{[i, i + 1]});
  orders := List(entry[1], label -> Int(Filtered(label, IsDigitChar)));
  standard := Pairs(Concatenation(["x", orders[1], "y", orders[2], "xy"],
                                  entry[2]));
  return _Sporadic@.NewSemiPresentation(
    Concatenation(standard, Pairs(entry[3])), Length(standard),
    Pairs(entry[4]));
end);

# The limits keep the parser's recursion and the search for an order short.
_Sporadic@.IsWord := word -> IsString(word) and Length(word) <= 500;

InstallGlobalFunction(SemiPresentation, function(given)
  if IsString(given) or not IsList(given) then
    return _Sporadic@.SemiPresentation(
      _Sporadic@.Name("SemiPresentation", given));
  elif not IsDenseList(given) or not ForAll(given, pair -> IsDenseList(pair)
      and Length(pair) = 2 and _Sporadic@.IsWord(pair[1])
      and pair[2] in [1 .. 10 ^ 5]) then
    ErrorNoReturn("SemiPresentation: <relations> must be pairs of a word, of ",
                  "at most 500 characters, and an order up to 10^5");
  fi;
  return _Sporadic@.NewSemiPresentation(given, 0, []);
end);

# The semi-presentation that a user gave as an object or by the group's name.
_Sporadic@.AsSemiPresentation := function(caller, given)
  if IsSemiPresentation(given) then
    return given;
  fi;
  return _Sporadic@.SemiPresentation(_Sporadic@.Name(caller, given));
end;

InstallGlobalFunction(SemiPresentationRelations,
given -> _Sporadic@.AsSemiPresentation("SemiPresentationRelations",
                                       given)!.relations);

_Sporadic@.SemiPresentationString := function(semi, abbreviated)
  local Join, relations, letters, definitions;
  Join := list -> JoinStringsWithSeparator(list, ", ");
  relations := List(semi!.relations,
    pair -> Concatenation("o(", pair[1], ") = ", String(pair[2])));
  if abbreviated > 0 then
    relations := Concatenation(["std"],
      relations{[abbreviated + 1 .. Length(relations)]});
  fi;
  letters := "";
  definitions := "";
  if not IsEmpty(semi!.definitions) then
    letters := Concatenation(", (",
      Join(List(semi!.definitions, pair -> pair[1])), ")");
    definitions := Concatenation("; ", Join(List(semi!.definitions,
      pair -> JoinStringsWithSeparator(pair, " := "))));
  fi;
  return Concatenation("<<x, y", letters, " | ", Join(relations), definitions,
                       ">>");
end;

# Prints with line breaks only after commas and semicolons.
_Sporadic@.PrintWrapped := function(text)
  local column, piece;
  column := 0;
  text := ReplacedString(ReplacedString(text, ", o", ",\no"), "; ", ";\n");
  for piece in CHARS_LALPHA do
    text := ReplacedString(text, Concatenation(", ", [piece], " :="),
                           Concatenation(",\n", [piece], " :="));
  od;
  for piece in SplitString(text, "\n") do
    if column > 0 and column + Length(piece) > SizeScreen()[1] - 4 then
      Print("\n ");
      column := 1;
    fi;
    if column > 0 then
      Print(" ");
    fi;
    Print(piece);
    column := column + Length(piece) + 1;
  od;
end;

InstallMethod(String, "for a semi-presentation", [IsSemiPresentation],
semi -> _Sporadic@.SemiPresentationString(semi, semi!.standard));

InstallMethod(PrintObj, "for a semi-presentation", [IsSemiPresentation],
function(semi)
  _Sporadic@.PrintWrapped(String(semi));
end);

InstallMethod(ViewObj, "for a semi-presentation", [IsSemiPresentation],
PrintObj);

InstallMethod(Display, "for a semi-presentation", [IsSemiPresentation],
function(semi)
  _Sporadic@.PrintWrapped(_Sporadic@.SemiPresentationString(semi, 0));
  Print("\n");
end);

InstallMethod(\=, "for semi-presentations", IsIdenticalObj,
[IsSemiPresentation, IsSemiPresentation],
{a, b} -> a!.relations = b!.relations and a!.definitions = b!.definitions);

# CTblLib needs AtlasRep, so straight line decisions are always there.
InstallOtherMethod(AsStraightLineDecision, "for a semi-presentation",
[IsSemiPresentation],
function(semi)
  local lines, made, i;
  lines := [];
  made := 2;
  for i in [1 .. Length(semi!.numbers)] do
    Append(lines, semi!.program.lines{[made - 1 .. semi!.numbers[i] - 2]});
    made := Maximum(made, semi!.numbers[i]);
    Add(lines, ["Order", semi!.numbers[i], semi!.relations[i][2]]);
  od;
  return StraightLineDecision(StructuralCopy(lines), 2);
end);

# The first relation that <gens> break, or fail.
_Sporadic@.FailedRelation := function(semi, gens)
  local values, limit, order, i;
  values := ShallowCopy(gens);
  for i in [1 .. Length(semi!.numbers)] do
    limit := Maximum(_Groups@.OrderLimit, semi!.relations[i][2]);
    order := _Groups@.BoundedOrder(
      _Groups@.Evaluate(semi!.program, values, semi!.numbers[i]),
      limit);
    if order <> semi!.relations[i][2] then
      return rec(word := semi!.relations[i][1],
                 expected := semi!.relations[i][2], order := order);
    fi;
  od;
  return fail;
end;

# The pair that a user gave as a list or as the generators of a group.
_Sporadic@.GeneratingPair := function(caller, gens)
  if IsGroup(gens) then
    gens := GeneratorsOfGroup(gens);
  fi;
  _Groups@.CheckElements(caller, "<gens>", gens);
  if Length(gens) <> 2 then
    ErrorNoReturn(caller, ": <gens> must be two elements, not ", Length(gens));
  fi;
  return gens;
end;

# The same, with an error unless the pair satisfies the semi-presentation.
_Sporadic@.StandardPair := function(caller, name, gens)
  local failure;
  gens := _Sporadic@.GeneratingPair(caller, gens);
  failure := _Sporadic@.FailedRelation(_Sporadic@.SemiPresentation(name), gens);
  if failure <> fail then
    ErrorNoReturn(caller, ": <gens> are not standard generators of ", name,
      ": ", failure.word, " does not have order ", failure.expected);
  fi;
  return gens;
end;

InstallGlobalFunction(FailedRelation,
{given, gens} -> _Sporadic@.FailedRelation(
  _Sporadic@.AsSemiPresentation("FailedRelation", given),
  _Sporadic@.GeneratingPair("FailedRelation", gens)));

InstallGlobalFunction(IsSporadicStandardGenerators, function(name, gens)
  local caller;
  caller := "IsSporadicStandardGenerators";
  return fail = _Sporadic@.FailedRelation(
    _Sporadic@.SemiPresentation(_Sporadic@.Name(caller, name)),
    _Sporadic@.GeneratingPair(caller, gens));
end);
