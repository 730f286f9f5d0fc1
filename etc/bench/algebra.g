# The Griess product, and climbs in the algebra.

Bench.Table("Griess algebra", function()
  local M, g, x, Square, peak, peers, v, w, axis, u, Search, pair;
  M := MonsterGroup();
  g := Random(M);
  x := RandomRealMonsterVector();
  Square := {} -> GriessProduct(x, x);
  Square();

  # The three inner loops have so many multiplications, nearly all of them with
  # an addition: for a triangle of rows, an octad and a row, and three octads.
  peak := Bench.Shell(
    "c++ -O2 -march=native -ffp-contract=fast -o \"$1\" \"$2\" && echo \"$1\"",
    Filename(DirectoryTemporary(), "peak"), Bench.Path("multiply_adds.cpp"));
  peers := List(Filtered([peak], IsString), program -> ["peak rate",
    {} -> (222 * 2048 ^ 2 + 116 * 759 * 6144 + 1536 * 35420) /
          Int(Bench.Shell("\"$1\"", program))]);
  Bench.Row("square of a real vector", 3, Bench.BothPaths(Bench.Cpu(Square)),
            peers);
  Bench.Row("real vector times element", 3,
            Bench.BothPaths(Bench.Cpu({} -> x * g)), []);

  v := RandomMonsterVector(15);
  w := RandomMonsterVector(15);
  axis := MonsterAxis(MonsterElement("d_200h") ^ g);
  peers := [];
  if Bench.Shell("python3 -c 'import mmgroup'") <> fail then
    Add(peers, ["mmgroup", {} -> Int(Bench.Shell("python3 \"$1\" \"$2\"",
      Bench.Path("algebra.py"), MmgroupString(g))) / 10 ^ 6]);
  fi;
  Bench.Row("product with an axis, mod 15", 3,
            Bench.BothPaths(Bench.Cpu({} -> GriessProduct(axis, v))), peers);
  Bench.Row("the same, beside vector times element", 3,
    [Bench.Cpu({} -> GriessProduct(axis, v))],
    [["v * g", Bench.Cpu({} -> v * g)]]);
  u := List([v, w], v -> RationalMonsterVector(Unpack(v)));
  axis := MonsterAxis(MonsterElement("d_200h") ^ g, 0);
  Bench.Row("rational product with an axis", 3,
    [Bench.Cpu({} -> GriessProduct(axis, u[1]))],
    [["v * g", Bench.Cpu({} -> u[1] * g)]]);

  SetUserPreference("Monster", "Threads", 0);
  Bench.Row("square of a real vector (elapsed)", 9,
            Bench.BothPaths(Bench.Elapsed(Square)), []);
  Bench.Row("dense product, mod 15 (elapsed)", 5,
            [Bench.Elapsed({} -> GriessProduct(v, w))], []);
  Bench.Row("dense rational product (elapsed)", 5,
            [Bench.Elapsed({} -> GriessProduct(u[1], u[2]))], []);

  Search := function(name, gens, count)
    local times;
    times := List([1 .. count], function(_)
      local by;
      by := Random(M);
      return Bench.Elapsed({} -> MonsterCentralizingInvolution(
        OnTuples(gens, by) : climbs := 1000))();
    end);
    Bench.Row(StringFormatted("centralising {}, median of {} (elapsed)", name,
                              count), 1, [{} -> Median(times)], []);
  end;
  # Most climbs for 5B end at another summit, so its times scatter widely.
  for pair in [["3A", 5], ["5B", 15], ["7A", 5], ["11A", 5], ["47A", 5]] do
    Search(pair[1], [MonsterClassRepresentative(pair[1])], pair[2]);
  od;
  if IsBound(GAPInfo.SystemEnvironment.MONSTER_TEST_DATA) then
    Search("A5", ReadAsFunction(
      Bench.Path("../../tst/extreme/algebra/alternating.g"))(), 5);
  fi;
  SetUserPreference("Monster", "Threads", 1);
end);
