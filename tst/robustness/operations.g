# The long operations, to be interrupted or starved of memory, and a check that
# the package still works afterwards. This file replaces GAP's handling of
# errors. Read it only in a process of its own.

ReadPackage("Monster", "tst/robustness/errors.g");
long := rec(tasks := []);

# <prepare> returns the arguments for <run>.
long.Add := function(name, run, prepare)
  Add(long.tasks, rec(name := name, run := run, prepare := prepare));
end;

long.Square := {q, n} -> RandomPackedMatrix(GF(q), n, n);

long.ForMatrices := function(name, run, sizes)
  Perform(sizes, function(size)
    long.Add(Concatenation(name, " over GF(", String(size[1]), ")"), run,
             {} -> [long.Square(size[1], size[2])]);
  end);
end;

long.ForMatrices("product", a -> a * a, [[2, 30000], [3, 12000], [5, 8000],
  [251, 4000], [2 ^ 31 - 1, 2500], [2 ^ 61 - 1, 2000], [2 ^ 127 - 1, 1000],
  [256, 6000], [3 ^ 16, 2500]]);
long.ForMatrices("power", a -> a ^ (3 ^ 10000), [[3, 300]]);
long.ForMatrices("inverse", Inverse, [[2, 30000], [2 ^ 127 - 1, 1000]]);
long.ForMatrices("rank", RankMat, [[65521, 5000]]);
long.ForMatrices("determinant", DeterminantMat, [[65521, 5000]]);
long.ForMatrices("nullspace", NullspaceMat, [[65521, 5000]]);
long.ForMatrices("solution", a -> SolutionMat(a, a[1]), [[65521, 5000]]);
long.ForMatrices("characteristic polynomial", CharacteristicPolynomial,
                 [[251, 3000]]);
long.ForMatrices("minimal polynomial", MinimalPolynomial, [[251, 3000]]);
long.ForMatrices("Kronecker product", a -> KroneckerProduct(a, a),
                 [[3 ^ 16, 90]]);
long.ForMatrices("unpacking", Unpack, [[65537, 2000]]);
long.ForMatrices("compressing", CompressedMatrix, [[9, 12000]]);
long.Add("random matrix", long.Square, {} -> [3, 30000]);
long.Add("packing", PackedMatrix, {} -> [GF(3),
  ListWithIdenticalEntries(10000, ListWithIdenticalEntries(10000, 1))]);
long.Add("factors of a polynomial", _MonsterKernel.PackedFactors,
         {} -> [RandomPackedMatrix(GF(65521), 1, 6000), 6000]);
long.Add("factors of an order", _MonsterKernel.FindDivisor,
         {} -> [NextPrimeInt(3 ^ 75) * NextPrimeInt(5 ^ 50), 100]);

long.Module := {} -> [List([1, 2], i -> long.Square(251, 3000))];
long.Add("spinning", m -> SpinSubmodule(m, m[1][1]), long.Module);
long.Add("chopping", ChopModule, long.Module);
long.Add("endomorphisms", ModuleEndomorphisms, long.Module);
long.Add("writing a file", WriteMeatAxeFile,
         {} -> ["written", long.Square(3, 15000)]);
long.Add("reading a file", ReadMeatAxeFile, function()
  FileString("read", Concatenation("1 3 10000 10000\n",
                                   ListWithIdenticalEntries(10 ^ 8, '1')));
  return ["read"];
end);

long.Add("Monster word", MonsterElement, {} -> [JoinStringsWithSeparator(
  ListWithIdenticalEntries(20000, "t_1*l_1*p_77"), "*")]);
long.Add("Monster product", function(g, h)
  repeat
    g := g * h;
  until Order(g ^ h) > 119;
end, {} -> List([1, 2], i -> Random(MonsterGroup())));
long.Add("Monster trace", function(g)
  repeat
  until _MonsterKernel.Trace(g, 2) > 196884;
end, {} -> [MonsterClassRepresentative("5B") ^ Random(MonsterGroup())]);
long.Add("Monster orbit", _MonsterKernel.ElementConjugates,
  {} -> [ListWithIdenticalEntries(20000, Random(MonsterGroup())),
         ListWithIdenticalEntries(20000, [1]), [Random(MonsterGroup())], 2]);
long.Add("search in G_x0", function()
  repeat
  until _MonsterKernel.StabiliserInGx0([], [], 1000) = fail;
end, {} -> []);
long.Add("Baby Monster", SporadicRepresentation, {} -> ["B", 4371, 65521]);
long.Add("3-local order", Order, {} -> [Product([1 .. 3000], i ->
  ThreeLocalGenerators().(Random(["A", "C"])) * ThreeLocalGenerators().T)]);
long.Add("3-local construction", RunThreeLocalConstruction, {} -> []);
long.Add("character table", ExtraspecialCharacterTable,
         {} -> [Sp(8, 3), GeneratorsOfGroup(Sp(8, 3))]);
long.Add("table by induction", CharacterTableByInduction,
         {} -> [SymmetricGroup(22)]);
long.Add("orbits on vectors", _MonsterKernel.VectorOrbits,
  {} -> [[2, 26, [PermutationMat(PermList([1 .. 26] mod 26 + 1), 26),
                  PermutationMat((1, 2), 26)]], false, 65535]);
long.Add("coset enumeration", _MonsterKernel.EnumerateCosets,
  {} -> [[1, 3, 2], [[2, 2, 2], Flat(List([1 .. 7], i -> [1, 2]))], [], 1,
         10 ^ 8]);

# What GAP's own matrices and the ATLAS say, on the code that was disturbed.
long.StillWorks := function()
  local g, h;
  g := MonsterElement("M<t_1*l_1*p_77*t_2*l_2*p_5*t_1>");
  h := MonsterElement("t_1");
  return Order(h ^ g) = 3 and h ^ g = g ^ -1 * h * g
    and ForAll([2, 3, 251, 256, 65537], function(q)
      local a;
      a := long.Square(q, 20);
      return Unpack(a * a) = Unpack(a) ^ 2 and RankMat(a) = RankMat(Unpack(a));
    end);
end;

# The error that the task ends with, or "finished".
long.Outcome := function(run, arguments)
  if CALL_WITH_CATCH(run, arguments)[1] then
    return "finished";
  fi;
  return caught.message;
end;
