# Monster arithmetic beside mmgroup, on the same random elements.

Bench.Table("Monster elements", function()
  local M, python, Row, x, m, v, t;
  M := MonsterGroup();
  python := fail;
  if Bench.Has("mmgroup", Bench.Shell(Concatenation("python3 -c 'import ",
      "importlib.metadata as m; print(m.version(\"mmgroup\"))'"))) then
    python := InputOutputLocalProcess(DirectoryCurrent(),
      Filename(DirectoriesSystemPrograms(), "python3"),
      [Bench.Path("monster.py")]);
  fi;

  # The operation gets each element with the next. `name` is its name in Python.
  # An operation on a list is followed by the list's length.
  Row := function(title, name, count, random, operation, length...)
    local elements, next, timer, peers;
    elements := List([1 .. count], _ -> random());
    next := Concatenation(elements{[2 .. count]}, [elements[1]]);
    timer := Bench.Cpu({} -> ListN(elements, next, operation));
    peers := [];
    if python <> fail then
      Add(peers, ["mmgroup", function()
        WriteLine(python, name);
        Perform(elements, g -> WriteLine(python, MmgroupString(g)));
        WriteLine(python, "");
        return Int(NormalizedWhitespace(ReadAllLine(python, true))) / 10 ^ 6;
      end]);
    fi;
    Bench.Row(title, 3,
              Bench.BothPaths({} -> timer() / count / Product(length)), peers);
  end;

  Row("product", "product", 30, {} -> Random(M), \*);
  x := Random(M);
  Row("product in x := x * g", "chain", 30, {} -> Random(M), function(pair...)
    x := x * pair[1];
    return true;
  end);
  Row("conjugate", "conjugate", 30, {} -> Random(M), \^);
  Row("commutator", "commutator", 30, {} -> Random(M), Comm);
  Row("order", "order", 15, {} -> Random(M), {g, h} -> Order(g));
  Row("whether the order is at most 10", "bounded", 15, {} -> Random(M),
      {g, h} -> MonsterOrderAmong(g, 10));
  for m in [3, 15] do
    v := RandomMonsterVector(m);
    Row(StringFormatted("vector times element, mod {}", m),
        StringFormatted("mod{}", m), 30, {} -> Random(M), {g, h} -> v * g);
  od;
  v := List([1 .. 64], _ -> RandomMonsterVector(3));
  Row("the same mod 3, for each of a list of 64", "mod3", 10, {} -> Random(M),
      {g, h} -> Length(v * g), 64);
  Row("product in 2^(1+24).Co1", "local", 100,
      {} -> Random(MonsterSubgroup("G_x0")), \*);
  # Like mmgroup, this conjugates to a standard involution.
  for t in List(["d_200h", "x_1000h"], MonsterElement) do
    Row(Concatenation("conjugating an involution, ", MonsterClassName(t)),
        "involution", 10, {} -> t ^ Random(M),
        {g, h} -> RepresentativeAction(M, g, t));
  od;
  if python <> fail then
    WriteLine(python, "");
    ReadLine(python);  # Waits for its exit: closing first would break its read.
    CloseStream(python);
  fi;

  x := OnTuples(List(["p_10644480", "p_123456789", "d_200h"], MonsterElement),
                Random(M));
  Bench.Row("orbit of 276 axes, two generators", 3,
            [Bench.Cpu({} -> MonsterOrbit(x{[1, 2]}, x[3]))], []);
  Bench.Row("program in the standard generators", 5,
            [Bench.Cpu({} -> MonsterStraightLineProgram(x[1]))], []);
  Bench.Row("conjugating a generating pair", 5, [function()
    x := OnTuples([M.1, M.2], Random(M));
    return Bench.Cpu({} -> RepresentativeAction(M, [M.1, M.2], x, OnTuples))();
  end], []);
  Bench.Row("normaliser of L2(13)", 3, [function()
    x := OnTuples(GeneratorsOfGroup(
      DerivedSubgroup(MonsterSubgroup("PGL2(13)"))), Random(M));
    return Bench.Cpu({} -> Normalizer(M, Group(x)))();
  end], []);

  SetUserPreference("Monster", "Threads", 0);
  Bench.Row("class name, median of 21 (elapsed)", 21, [function()
    x := Random(M);
    return Bench.Elapsed({} -> MonsterClassName(x))();
  end], []);
  for t in ["3A", "10C", "5B"] do
    x := MonsterClassRepresentative(t) ^ Random(M);
    Bench.Row(StringFormatted("class name of {} (elapsed)", t), 1,
              [Bench.Elapsed({} -> MonsterClassName(x))], []);
  od;
  for t in ["12J", "3C", "7A", "47A"] do
    Bench.Row(StringFormatted("centraliser of {} (elapsed)", t), 3, [function()
      x := MonsterRandomElement(t);
      return Bench.Elapsed({} -> Centralizer(M, x))();
    end], []);
  od;
  SetUserPreference("Monster", "Threads", 1);
end);
