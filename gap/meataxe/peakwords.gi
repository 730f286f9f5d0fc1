# Idempotents from words (Lux, Mueller and Ringe, "Peakword condensation and
# submodule lattices", 1994). The projection onto the stable kernel of a word
# is a polynomial in that word, so it is one idempotent e on all modules.
#
# The corner M e of a module is rec(basis, coordinates), where
# e = coordinates * basis. For e = 1 it is the empty record.

_MeatAxe@.Compressed := function(corner, mat)
  if IsBound(corner.basis) then
    return corner.basis * mat * corner.coordinates;
  fi;
  return mat;
end;

# The corner <inner> of the corner <outer>, as one of the module.
_MeatAxe@.InnerCorner := function(outer, inner)
  if IsBound(outer.basis) then
    return rec(basis := inner.basis * outer.basis,
               coordinates := outer.coordinates * inner.coordinates);
  fi;
  return inner;
end;

# The corner on which <mat> is nilpotent. Its kernel is stable as soon as that
# meets its image in zero.
_MeatAxe@.NilpotentCorner := function(mat)
  local basis, dual, inverse;
  while true do
    basis := NullspaceMat(mat);
    if NrRows(basis) in [0, NrRows(mat)] then
      return rec(basis := basis, coordinates := TransposedMat(basis));
    fi;
    dual := TransposedMat(NullspaceMat(TransposedMat(mat)));
    inverse := (basis * dual) ^ -1;
    if inverse <> fail then
      return rec(basis := basis, coordinates := dual * inverse);
    fi;
    mat := mat * mat;
  od;
end;

# A task asks for peakwords of the simple modules with the numbers <wanted>. Its
# idempotent is zero on all simple modules but those with the numbers <alive>,
# and <corners> ends with the corner of the large module. This splits the task
# by the irreducible factors of a word, whose matrices are listed likewise.
_MeatAxe@.SplitTask := function(task, word)
  local Mtx, mats, factors, ranks, i, pair, polynomials, choices;
  Mtx := _MeatAxe@;
  mats := ListN(task.corners, word{Concatenation(task.alive, [Length(word)])},
                Mtx.Compressed);
  factors := List(mats{[1 .. Length(task.alive)]}, _Matrices@.CharPolyFactors);
  polynomials := Set(Concatenation(factors), pair -> pair[1]);
  ranks := 0 * [1 .. Length(polynomials)];
  for pair in Concatenation(factors) do
    i := PositionSorted(polynomials, pair[1]);
    ranks[i] := ranks[i] + pair[2] * (Length(pair[1]) - 1);
  od;
  choices := List(task.wanted, function(number)
    local own;
    own := List(factors[Position(task.alive, number)],
                pair -> PositionSorted(polynomials, pair[1]));
    # A low degree is cheap, and on the whole module it is shared by many.
    if not IsBound(task.corners[1].basis) then
      return own[1];
    fi;
    return own[PositionMinimum(ranks{own})];
  end);
  if Length(polynomials) = 1 then
    return [task];
  fi;
  return List(Set(choices), function(choice)
    local f, kept;
    f := polynomials[choice];
    kept := PositionsProperty(factors, list -> ForAny(list, x -> x[1] = f));
    return rec(wanted := task.wanted{Positions(choices, choice)},
      alive := task.alive{kept},
      corners := List(Concatenation(kept, [Length(mats)]), i ->
        Mtx.InnerCorner(task.corners[i],
          Mtx.NilpotentCorner(_Matrices@.Evaluate(f, mats[i])))));
  end);
end;

# The result of Chop, where each type also has the <degree> of its field of
# endomorphisms, and the corners <peak> in itself and <corner> in the module of
# a primitive idempotent that is zero on the other types. Among many types a
# single word that does this is rare, so each word cuts the last corner down.
_MeatAxe@.Peaks := function(caller, gens)
  local Mtx, types, type, nextWord, all, tasks, attempt, word, isDone, task;
  Mtx := _MeatAxe@;
  types := Mtx.Chop(caller, gens);
  for type in types do
    type.degree := Mtx.SplittingDegree(caller, type.generators);
  od;
  all := Concatenation(List(types, type -> type.generators), [gens]);
  nextWord := Mtx.WordSource(all, BaseDomain(gens[1]));
  tasks := [rec(wanted := [1 .. Length(types)], alive := [1 .. Length(types)],
                corners := List(all, _ -> rec()))];
  if Length(types) = 1 then
    tasks[1].corners := List(all, m -> rec(basis := One(m[1]),
                                           coordinates := One(m[1])));
  elif IsEmpty(types) then
    return types;
  fi;
  isDone := task -> Length(task.alive) = 1
    and NrRows(task.corners[1].basis) = types[task.alive[1]].degree;
  nextWord();
  for attempt in [1 .. Mtx.Tries(caller)] do
    for task in Filtered(tasks, isDone) do
      types[task.alive[1]].peak := task.corners[1];
      types[task.alive[1]].corner := task.corners[2];
    od;
    tasks := Filtered(tasks, task -> not isDone(task));
    if IsEmpty(tasks) then
      return types;
    fi;
    word := nextWord();
    tasks := Concatenation(List(tasks, task -> Mtx.SplitTask(task, word)));
  od;
  Mtx.GiveUp(caller);
end;
