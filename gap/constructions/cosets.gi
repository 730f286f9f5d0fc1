_Constructions@.Permutations := function(caller, perms)
  if IsPermGroup(perms) then
    return GeneratorsOfGroup(perms);
  elif not IsDenseList(perms) or not ForAll(perms, IsPerm) then
    ErrorNoReturn(caller, ": <perms> must be a list of permutations or a ",
                  "permutation group");
  fi;
  return perms;
end;

# The walk goes on from each new point for as long as it can, and then returns
# to the earliest point that has a generator left.
_Constructions@.Tree := function(caller, perms, root)
  local tree, used, seen, earliest, current, image;
  perms := _Constructions@.Permutations(caller, perms);
  root := _Base@.Optional(root, 1);
  if not IsPosInt(root) or root >= 2 ^ 28 then
    ErrorNoReturn(caller, ": <point> must be a positive integer below 2^28");
  fi;
  tree := rec(points := [root], parents := [0], generators := [0]);
  seen := BlistList([1 .. Maximum(root, LargestMovedPoint(perms))], [root]);
  used := [0];
  earliest := 1;
  current := 1;
  while earliest <= Length(used) do
    if used[current] < Length(perms) then
      used[current] := used[current] + 1;
      image := tree.points[current] ^ perms[used[current]];
      if not seen[image] then
        seen[image] := true;
        Add(tree.points, image);
        Add(tree.parents, current);
        Add(tree.generators, used[current]);
        Add(used, 0);
        current := Length(used);
      fi;
    else
      if current = earliest then
        earliest := earliest + 1;
      fi;
      current := earliest;
    fi;
  od;
  return tree;
end;

InstallGlobalFunction(ThinSpanningTree, {perms, point...} ->
  _Constructions@.Tree("ThinSpanningTree", perms, point));

# A node stays stored until its last child is begun. Taking the child that needs
# most memory last gives the least memory for the tree (Sethi and Ullman).
InstallGlobalFunction(CosetProgram, function(perms, point...)
  local tree, children, need, node, list, program, stack, slot;
  tree := _Constructions@.Tree("CosetProgram", perms, point);
  children := List(tree.points, x -> []);
  need := 0 * tree.points;
  for node in Reversed([1 .. Length(need)]) do
    list := children[node];
    StableSortBy(list, child -> -need[child]);
    if Length(list) = 1 then
      need[node] := need[list[1]];
    elif Length(list) > 1 then
      need[node] := Maximum(need[list[1]], need[list[2]] + 1);
    fi;
    if node > 1 then
      Add(children[tree.parents[node]], node);
    fi;
  od;

  program := rec(instructions := [], points := [], stored := need[1]);
  stack := [];  # for each memory location, the children still to be visited
  node := 1;
  while true do
    Add(program.instructions, ["process"]);
    Add(program.points, tree.points[node]);
    list := children[node];
    slot := Length(stack);
    if Length(list) > 1 then
      Add(stack, list);
      Add(program.instructions, ["store", slot + 1]);
    elif IsEmpty(list) and slot = 0 then
      return program;
    elif IsEmpty(list) then
      list := stack[slot];
      Add(program.instructions, ["load", slot]);
      if Length(list) = 1 then
        Remove(stack);
      fi;
    fi;
    node := Remove(list);
    Add(program.instructions, ["apply", tree.generators[node]]);
  od;
end);

InstallGlobalFunction(RunCosetProgram,
function(program, current, gens, act, process...)
  local memory, results, step;
  process := _Base@.Optional(process, IdFunc);
  if not IsRecord(program) or not IsBound(program.instructions) then
    ErrorNoReturn("RunCosetProgram: <program> must come from CosetProgram");
  elif not IsFunction(act) or not IsFunction(process) then
    ErrorNoReturn("RunCosetProgram: <act> and <process> must be functions");
  elif not IsDenseList(gens) or ForAny(program.instructions,
      step -> step[1] = "apply" and step[2] > Length(gens)) then
    ErrorNoReturn("RunCosetProgram: <gens> must list every generator that ",
                  "<program> applies");
  fi;
  memory := [];
  results := [];
  for step in program.instructions do
    if step[1] = "apply" then
      current := act(current, gens[step[2]]);
    elif step[1] = "store" then
      memory[step[2]] := current;
    elif step[1] = "load" then
      current := memory[step[2]];
    elif step[1] = "process" then
      Append(results, CallFuncListWrap(process, [current]));
    else
      ErrorNoReturn("RunCosetProgram: <program> has the unknown instruction ",
                    step[1]);
    fi;
  od;
  return results;
end);
