# Products and reduced echelon forms of random square matrices.

CallFuncList(function()
  local Peers, Row, cases, Mtx;
  Mtx := {name, list} -> CallFuncList(
    ValueGlobal(Concatenation("MTX64_", name)), list);

  # A library is left out where it has no method, or a word for each small
  # entry.
  Peers := function(operation, q, n)
    local peers, Use, a, b;
    peers := [];
    Use := function(name, condition)
      if condition then
        Append(peers, Bench.Library(name, [operation, q, n]));
      fi;
    end;
    Use("M4RI", q = 2);
    Use("M4RIE", q > 2 and IsEvenInt(q));
    Use("FFLAS-FFPACK", q > 2 and q < 2 ^ 26 and IsPrime(q));
    Use("FLINT", q > 256 and IsPrime(q));
    if Bench.HasPackage("meataxe64") then
      a := Mtx("RandomMat", [Mtx("FiniteField", [q]), n, n]);
      b := Mtx("RandomMat", [Mtx("FiniteField", [q]), n, n]);
      # Its second echelon form leaves out the transformation.
      Append(peers, List(rec(product := [{} -> a * b],
        echelon := [{} -> Mtx("Echelize", [a]), {} -> Mtx("GAPEchelize",
          [a, rec(multiplierNeeded := false, cleanerNeeded := false)])]).
        (operation), task -> ["meataxe64", Bench.Cpu(task)]));
    fi;
    return peers;
  end;

  Row := function(operation, q, n)
    local a, b, Timer, peers;
    a := RandomPackedMatrix(GF(q), n, n);
    b := RandomPackedMatrix(GF(q), n, n);
    Timer := {a, b} -> Bench.Cpu(rec(product := {} -> a * b,
      echelon := {} -> TriangulizedMat(a)).(operation));
    peers := Peers(operation, q, n);
    if n <= 250 or (q = 2 and n < 5000) then
      Add(peers, ["GAP", Timer(CompressedMatrix(a), CompressedMatrix(b))]);
    fi;
    Bench.Row(StringFormatted("{} over {}", n, String(GF(q))), 3,
              Bench.BothPaths(Timer(a, b)), peers);
  end;

  cases := [[2, 4370], [3, 4371], [4, 4371], [5, 4371], [7, 3000], [11, 2000],
            [13, 2000], [25, 1892], [251, 2000], [65521, 1000],
            [2 ^ 31 - 1, 1000], [2 ^ 16, 1000]];
  Bench.Table("Matrix products", function()
    Perform(Concatenation([[3, 8], [3, 64], [2, 16384]], cases), function(case)
      Row("product", case[1], case[2]);
    end);
  end);
  Bench.Table("Echelon forms", function()
    Perform(cases, function(case)
      Row("echelon", case[1], case[2]);
    end);
  end);
end, []);
