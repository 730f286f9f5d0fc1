# Calls every kernel function with values of many types and sizes.
#
# Most tuples fail the first check, so the search is guided. A tuple is kept if
# its outcome is new: an error with other words, or success with other kinds of
# values. Each argument of a kept tuple is then replaced by each value in turn.
#
# This file replaces GAP's handling of errors, and the calls write files. Read
# it only in a process of its own, in a temporary folder.

ReadPackage("Monster", "tst/robustness/errors.g");
probe := rec();

probe.Numbers := {} -> [1, 0, -1, 2, 3, 7, 24, 257, 2 ^ 31, 2 ^ 60 - 1, -2 ^ 60,
  2 ^ 64, -2 ^ 64, 1 / 2, E(3), 1.5, infinity, Z(2), Z(9), Z(65537), Z(3, 16)];

probe.Lists := function()
  local circular;
  circular := [];
  Add(circular, circular);
  return [[], [1], [1, 2], [2, 2], [0], [-1, 5], [2 ^ 64], [1,, 2], [1 .. 3],
    [3, 1 .. -1], [2 ^ 59 .. 2 ^ 59 + 1], Concatenation([0 .. 22], [23]),
    ListWithIdenticalEntries(24, 0), [1, 2, 3, 4], [fail], [[]], [[1, 0], [1]],
    [[1, 0], [0, 1]], circular, BlistList([1, 2], [1]), Enumerator(Integers),
    Enumerator(SymmetricGroup(2)), ImmutableVector(2, [1, 0] * Z(2)),
    ImmutableMatrix(9, [[1, 0], [1, 1]] * Z(9)), "", "\000\001", ['x', '_'],
    "portable", "M<t_1>", "1 2 1 1\n1\n", Immutable("\377\3761\000")];
end;

probe.Others := {} -> [true, fail, 't', rec(), rec(p := 2), IdFunc, (), (1, 3),
  (1, 70000), Transformation([2, 2]), GF(3), TypeObj(1), FreeGroup(1).1];

probe.Packed := function()
  local mats;
  mats := List([[3, 2, 2], [3, 1, 2], [3, 2, 3], [3, 1, 1], [3, 0, 0],
                [3, 0, 2], [3, 2, 0], [3, 1, 0], [2, 2, 2], [2, 1, 65],
                [9, 2, 2], [3 ^ 16, 1, 1], [2 ^ 64 + 13, 2, 2]],
               x -> RandomPackedMatrix(GF(x[1]), x[2], x[3]));
  return Concatenation(mats, [Immutable(mats[1]), mats[2][1], Zero(mats[2]),
    mats{[1, 1]}, mats{[1, 3]}, mats{[1, 9]}, [mats[1],, mats[1]]]);
end;

probe.Monster := function()
  local elements;
  elements := List(["1", "d_200h", "t_1"], MonsterElement);
  return Concatenation(elements, [elements, RandomMonsterVector(3),
                                  RandomMonsterVector(15)]);
end;

# Descriptions of groups and actions, most of them inconsistent.
probe.Structures := {} -> [[3, [(1, 2), (1, 3)], [6]], [3, [(1, 2)], [5]],
  [3, [(1, 3)], [0]], [3, [(1, 2), (1, 3)], [2]], [0, [], []],
  [2, [(1, 3)], [2]], [[(1, 2), [(1, 2, 3)]]], [2, 2, [[[0, 1], [1, 0]]]],
  [4, 1, [[[2]]]], [2, 2, [[[0, 0], [0, 0]]]], [2, 0, [[]]], [65521, 32, []],
  [fail, fail]];

probe.values := Concatenation(List(
  ["Numbers", "Lists", "Others", "Packed", "Monster", "Structures"],
  name -> probe.(name)()));

# Valid arguments for the functions whose checks the search cannot pass.
probe.Starts := function()
  local fixed, L, g, T, relations, v, axis, real, t, name;
  L := _ThreeLocal@Monster;
  g := L.Shipped().generators[1];
  T := L.Shipped().T;
  v := L.Shipped().vectors[1];
  axis := Unpack(256 * MonsterAxis(MonsterElement("d_200h"), 0));
  real := RandomRealMonsterVector();
  t := MonsterElement("t_1");
  fixed := List(["p_10644480*l_1", "p_123456789*y_1"], MonsterElement);
  name := _MonsterKernel.AxisName(_MonsterKernel.StandardAxis(15));
  relations := [[[0, 0], [0, 1]], [[], [0, 0]]];
  return rec(
    Ascend := [real, [t], 1000.5, 1, 1],
    AxisImages := [[name], [[1]], [t], 1],
    AxisName := [_MonsterKernel.StandardAxis(15)],
    AxisTransversal := [name],
    AxisType := [name],
    ElementConjugates := [[t], [[1]], [MonsterElement("l_1")], 1],
    Gx0Chain := [[MonsterElement("l_1")]],
    LeechImages := [[1], MonsterElement("l_1")],
    VectorOrbit := [_MonsterKernel.StandardAxis(15), [t], 3, 1],
    InvariantInGx0 := [[t ^ 3], [[[t]]]],
    StabiliserInGx0 := [fixed, [], 1],
    TransporterInGx0 := [fixed, [], fixed, [], 1],
    CancelIntegers := [List(axis, SignInt), 3],
    MonsterVectorImages :=
      [List([1 .. 20], _ -> _MonsterKernel.StandardAxis(3)), t],
    Trace := [MonsterElement("l_1"), 1],
    IntegerAxisProduct := [axis, axis, 1],
    IntegerGriessProduct := [axis, axis, 1],
    IntegerVectorImage := [axis, t, 1],
    NearestIntegers := [real],
    RealGriessProduct := [real, real, 1],
    RealInnerProduct := [real, real],
    RealVector := [axis, 1],
    RealVectorComparison := [real, real],
    RealVectorEntry := [real, 1],
    RealVectorImage := [real, t, 1],
    ExtendCharacterLattice := [
      [[4, [1]], [4, [1, 2]], [4, [1, 3]], [4, [1, 4]]], [],
      [[1, 1, 1, [1, 0]]], [[1, 2, relations, List([[0, 0], [0, 1], [1, 0],
      [1, 1]], x -> [x, 0]), [1, 2, 3, 4]]], 3, 1],
    PGroupClasses := [2, relations, 9],
    PGroupPresentation := [[4, [(1, 2), (1, 3)(2, 4)], [8]], 2],
    PermClassPositions := [[3, [(1, 2, 3)], [3]], [[(1, 2, 3), [1, 2]]],
                           [[(1, 3, 2), []], [(1, 2, 3), []]], 99, 1, 1],
    CallThenFinish := [ReturnTrue, ReturnTrue],
    MonsterVector := [3, [1 .. 196884]],
    InvolutionOfAxis := [_MonsterKernel.StandardAxis(15)],
    LiftFromCo1 := [List([0 .. 23], i -> 2 ^ i)],
    PackedCopySubMatrix := Concatenation(
      List([1, 2], i -> RandomPackedMatrix(GF(9), 2, 2)),
      [[1], [2], [1, 2], [2, 1]]),
    PackedBlocksAsRows := [RandomPackedMatrix(GF(9), 2, 2), 2, 1],
    PackedOrbitImages := [RandomPackedMatrix(GF(3), 1, 2),
                          [RandomPackedMatrix(GF(3), 2, 2)], 9],
    PackedSumOfEntries := [2, [1, 2], [2, 2], RandomPackedMatrix(GF(3), 1, 2)],
    PackedFromBytes := [1, 1, 2, "\000\001", 0],
    FormatRows := [[1, 2 ^ 70], 2, 30, 2],
    PackRows := ["\000\001", 2, 3],
    ThreeLocalPlan := [g!.outer, g!.small, g!.large, g!.permutation,
                       g!.residual],
    ThreeLocalExtraPlan := [T.matrices, T.before, T.after, T.target],
    ThreeLocalImage := [v, [L.Plan(g), fail], L.Shipped().plan],
    ThreeLocalPeriod := [v, [fail, fail], L.Shipped().plan, 3]);
end;
probe.starts := probe.Starts();

probe.Kind := function(value)
  if IsPackedMatrixRep(value) then
    return [Size(BaseDomain(value)), DimensionsMat(value)];
  fi;
  return TNUM_OBJ(value);
end;

# Some functions change a mutable matrix.
probe.Disposable := function(value)
  if (IsPackedMatrixRep(value) or IsPackedVectorRep(value))
      and IsMutable(value) then
    return ShallowCopy(value);
  fi;
  return value;
end;

# A search with a limit of 2^31 steps is right to run for ever.
probe.IsEndless := {argument, value} ->
  argument in ["patience", "budget"] and IsInt(value) and value > 1000;

# Returns rec(calls, accepted): the number of calls, and the kept arguments that
# gave no error, at most <limit> of them.
probe.Explore := function(name, limit)
  local kernelFunction, arguments, result, kept, outcomes, try, tuple, i, value;
  kernelFunction := _MonsterKernel.(name);
  arguments := NamesLocalVariablesFunction(kernelFunction);
  result := rec(calls := 0, accepted := []);
  kept := [];
  outcomes := [];
  try := function(tuple)
    local outcome;
    if true in ListN(arguments, tuple, probe.IsEndless) then
      return;
    fi;
    result.calls := result.calls + 1;
    outcome := CALL_WITH_CATCH(kernelFunction, List(tuple, probe.Disposable));
    if outcome[1] then
      outcome := [true, List(Concatenation(tuple, outcome), probe.Kind)];
    else
      outcome := [false, Filtered(caught.message, IsAlphaChar)];
    fi;
    if not outcome in outcomes
        and (not outcome[1] or Length(result.accepted) < limit) then
      Add(outcomes, outcome);
      Add(kept, tuple);
      if outcome[1] then
        Add(result.accepted, tuple);
      fi;
    fi;
  end;
  if IsBound(probe.starts.(name)) then
    try(probe.starts.(name));
  fi;
  for value in probe.values do
    try(ListWithIdenticalEntries(Length(arguments), value));
  od;
  for tuple in kept do
    for i in [1 .. Length(tuple)] do
      for value in probe.values do
        try(Concatenation(tuple{[1 .. i - 1]}, [value],
                          tuple{[i + 1 .. Length(tuple)]}));
      od;
    od;
  od;
  return result;
end;

# Explores all functions, and lists those that accepted nothing. The file
# "progress" names the function at work, in case it crashes.
probe.ExploreAll := function(limit)
  local isa, name, result;
  isa := MonsterInstructionSet();
  probe.calls := 0;
  probe.accepted := [];
  for name in Set(RecNames(_MonsterKernel)) do
    FileString("progress", name);
    result := probe.Explore(name, limit);
    probe.calls := probe.calls + result.calls;
    Append(probe.accepted, List(result.accepted,
      tuple -> rec(name := name, arguments := tuple)));
    SetMonsterInstructionSet(isa);
  od;
  return Difference(RecNames(_MonsterKernel),
                    List(probe.accepted, call -> call.name));
end;
