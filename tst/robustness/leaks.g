# The threaded operations, each at a size at which it starts a worker.

threaded := [];
_Base@Monster.Threads := {} -> 2;

# A product for each kernel, with the rows, depth and columns given.
Perform([[2, 1300], [3, 930], [7, 600], [251, 320], [65521, 240],
         [2 ^ 61 - 1, 120], [2 ^ 127 - 1, 64], [2 ^ 521 - 1, 48],
         [251 ^ 2, 320]], function(pair)
  local mat;
  mat := RandomPackedMatrix(GF(pair[1]), pair[2], pair[2]);
  Add(threaded, [pair[1], {} -> mat * mat]);
end);

# Elimination reaches the threads only through products.
CallFuncList(function(mat, g, h)
  Add(threaded, ["inverse", {} -> mat ^ -1]);
  Add(threaded, ["trace", {} -> _MonsterKernel.Trace(g, 2)]);
  Add(threaded, ["trace in 2.B",
                 {} -> _MonsterKernel.BabyMonsterTrace(h, 3, 2)]);
end, [RandomPackedMatrix(GF(2 ^ 127 - 1), 80, 80), MonsterElement("t_1"),
      MonsterElement("t_1")]);

# The Griess algebra. An exact product is made of the same squares.
CallFuncList(function(x, g)
  Add(threaded, ["real square", {} -> GriessProduct(x, x)]);
  Add(threaded, ["real image", {} -> x * g]);
end, [RandomRealMonsterVector(), MonsterElement("t_1*l_1")]);

# Orbits
CallFuncList(function(name, g, h)
  Add(threaded, ["axes",
    {} -> _MonsterKernel.AxisImages([name, name], [[1], [1]], [g], 2)]);
  Add(threaded, ["orbit of a vector", {} -> _MonsterKernel.VectorOrbit(
    _MonsterKernel.StandardAxis(15), [g, h], 30, 2)]);
  Add(threaded, ["conjugates",
    {} -> _MonsterKernel.ElementConjugates([h, h], [[1], [1]], [g], 2)]);
end, [_MonsterKernel.AxisName(_MonsterKernel.StandardAxis(15)),
      MonsterElement("t_1*l_1"), MonsterElement("l_1")]);

Add(threaded, ["class positions", {} -> _MonsterKernel.PermClassPositions(
  [3, [(1, 2, 3)], [3]], ListWithIdenticalEntries(4, [(1, 2, 3), [1, 2]]),
  [[(1, 3, 2), []], [(1, 2, 3), []]], 99, 1, 2)]);

# The operations that gain more than <allowed> kB of private memory in <count>
# runs. GAP has mapped its workspace before, so that does not count.
Leaks := function(count, allowed)
  local used, growth;
  used := {} -> Int(Filtered(First(SplitString(ReadAll(
    InputTextFile("/proc/self/status")), "\n"),
    line -> StartsWith(line, "VmData")), IsDigitChar));
  growth := function(operation)
    local before;
    Perform([1 .. 5], i -> operation());
    before := used();
    Perform([1 .. count], i -> operation());
    return used() - before;
  end;
  # The allocator's pools may grow once, but a leak shows in every batch.
  return List(Filtered(threaded, pair -> growth(pair[2]) > allowed
                                         and growth(pair[2]) > allowed), First);
end;
