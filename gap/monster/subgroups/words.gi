# An element of a group of Monster elements as a word in its generators.

# For an involution t of a ledger that lies in 2B, a function from an element of
# its centraliser to a word, or to fail if Bray's method does not reach it.
_Subgroups@.WordsInCentraliser := function(ledger, t)
  local by, arithmetic, found, chain, numbers;
  by := _Elements@.Standardise(_Subgroups@.Value(ledger, t)).by;
  arithmetic := rec(
    Comm := {a, b} -> _Groups@.AddWord(ledger, [-a, -b, a, b]),
    Times := {a, b} -> _Groups@.AddWord(ledger, [a, b]),
    Power := {a, n} -> _Groups@.AddLine(ledger, [a, n]),
    Order := a -> _Subgroups@.Order(ledger, a));
  found := [t];
  chain := rec(sift := ReturnFail, framed := []);
  return function(g)
    local word, framed, i;
    g := g ^ by;
    word := chain.sift(g);
    while word = fail and Length(found) < 100 do
      for i in [1 .. 4] do
        Append(found, _Groups@.BrayElements(t, _Subgroups@.Draw(ledger),
                                            arithmetic));
      od;
      framed := Concatenation(chain.framed, OnTuples(_Subgroups@.Values(ledger,
        found{[Length(chain.framed) + 1 .. Length(found)]}), by));
      chain := _Subgroups@.ChainInGx0(framed);
      chain.framed := framed;
      numbers := _Subgroups@.AddWords(ledger, found, chain.words);
      word := chain.sift(g);
    od;
    if word = fail then
      return fail;
    fi;
    return _Subgroups@.Rename(numbers, word);
  end;
end;

# The power of order 2 if that lies in 2B, and otherwise fail.
_Subgroups@.PowerIn2B := function(g)
  local order;
  order := Order(g);
  if IsOddInt(order) then
    return fail;
  fi;
  return First([g ^ (order / 2)],
    t -> _Elements@.Standardise(t).standard = _Elements@.Involution2B);
end;

# Ryba's method (Holmes, Linton, O'Brien, Ryba and Wilson, J. Group Theory 11,
# 2008): g h has a power z in 2B, and y is central in the group of z and a known
# involution x. Then y, z and g h each lie in the centraliser of the one before.
_Subgroups@.WordInGiant := function(structure, g)
  local ledger, Search, h, r, y, word;
  ledger := structure.ledger;
  Search := function(make)
    local n, t;
    repeat
      n := _Subgroups@.Draw(ledger);
      t := _Subgroups@.PowerIn2B(make(_Subgroups@.Value(ledger, n)));
    until t <> fail;
    return [n, t];
  end;
  if not IsBound(structure.involution) then
    structure.involution := _Subgroups@.PowerOfOrder(ledger, Search(IdFunc)[1],
                                                     2);
    structure.words := _Subgroups@.WordsInCentraliser(ledger,
                                                      structure.involution);
  fi;
  repeat
    h := Search(x -> g * x);
    y := Search(x -> h[2]
                     * _Subgroups@.Value(ledger, structure.involution) ^ x);
    r := y[1];
    word := structure.words(y[2] ^ _Subgroups@.WordValue(ledger, [-r]));
    if word <> fail then
      word := _Subgroups@.WordsInCentraliser(ledger,
        _Groups@.AddWord(ledger, Concatenation([-r], word, [r])))(h[2]);
    fi;
    if word <> fail then
      word := _Subgroups@.WordsInCentraliser(ledger,
        _Groups@.AddWord(ledger, word))(g * _Subgroups@.Value(ledger, h[1]));
    fi;
  until word <> fail;
  return Concatenation(word, [-h[1]]);
end;

# A word in the ledger of the structure of H, or fail if g lies outside H.
_Subgroups@.WordOf := function(H, g)
  local structure;
  structure := _Subgroups@.Structure(H);
  if g in GeneratorsOfGroup(H) then
    return [Position(GeneratorsOfGroup(H), g)];
  fi;
  g := g ^ structure.back;
  if not IsBound(structure.giant) then
    return structure.sift(g);
  elif not structure.contains(g) then
    return fail;
  fi;
  return _Subgroups@.WordInGiant(structure, g);
end;

InstallOtherMethod(MonsterStraightLineProgram, "in the generators of a group",
[IsObject, IsObject], function(H, g)
  local word, ledger, lines;
  if not IsGroupOfMonsterElements(H) or IsEmpty(GeneratorsOfGroup(H)) then
    ErrorNoReturn("MonsterStraightLineProgram: <H> must be a group of Monster ",
                  "elements with at least one generator");
  elif not IsMonsterElement(g) then
    ErrorNoReturn("MonsterStraightLineProgram: <g> must be a Monster element");
  elif GeneratorsOfGroup(H) = GeneratorsOfGroup(MonsterGroup()) then
    return MonsterStraightLineProgram(g);
  fi;
  word := _Subgroups@.WordOf(H, g);
  if word = fail then
    return fail;
  fi;
  ledger := _Subgroups@.Structure(H).ledger;
  lines := LinesOfStraightLineProgram(
    _Groups@.ExtractProgram(ledger, [_Groups@.AddWord(ledger, word)]));
  return StraightLineProgram(Concatenation(lines{[1 .. Length(lines) - 1]},
                                           Last(lines)), ledger.inputs);
end);
