# A map from M to N is known by the images of seeds that generate M. A seed is
# taken from a corner M e, so its image lies in N e, which should be small. Each
# possible image is spun along with the seed, and the relations of M are linear
# equations for the coefficients.
#
# A block is rec(rows, script, images): the positions of the vectors that one
# seed adds to the spun basis, how they arise, and a basis of its possible
# images. Blocks that no relation links span direct summands, the parts, whose
# equations are solved separately.

_MeatAxe@.BlocksAsRows := _MonsterKernel.PackedBlocksAsRows;

# rec(seeds, images): a space that is not inside <sub>, and a space in N into
# which all homomorphisms map it. <words>(i) is word number i on both modules.
_MeatAxe@.SeedSpace := function(source, target, sub, words)
  local P, Mtx, corners, ranks, attempt, failures, mats, quotient, f, kernel;
  P := _Matrices@;
  Mtx := _MeatAxe@;
  corners := [rec(), rec()];
  ranks := [NrRows(source[1]), NrRows(target[1])];
  attempt := 0;
  failures := 0;
  while ranks[2] > 1 and failures < 12 do
    attempt := attempt + 1;
    mats := ListN(corners, words(attempt), Mtx.Compressed);
    quotient := Mtx.QuotientAction([mats[1]], sub)[1];
    f := First(Mtx.Candidates(quotient, attempt),
               f -> RankMat(P.Evaluate(f, quotient)) < NrRows(quotient));
    if f = fail then
      failures := failures + 1;
      continue;
    fi;
    mats := List(mats, mat -> P.Evaluate(f, mat));
    if IsEmpty(sub.pivots) and not IsBound(corners[1].basis) then
      # For an irreducible module, one seed in a plain kernel is enough.
      kernel := NullspaceMat(mats[2]);
      if NrRows(kernel) <= Length(f) then
        return rec(seeds := P.Rows(NullspaceMat(mats[1]), [1]),
                   images := kernel);
      fi;
    fi;
    mats := List(mats, Mtx.NilpotentCorner);
    if List(mats, corner -> NrRows(corner.basis)) = ranks then
      failures := failures + 3;
    else
      ranks := List(mats, corner -> NrRows(corner.basis));
      sub := P.Echelon(sub.basis * mats[1].coordinates);
      corners := ListN(corners, mats, Mtx.InnerCorner);
    fi;
  od;
  if IsBound(corners[1].basis) then
    return rec(seeds := corners[1].basis, images := corners[2].basis);
  fi;
  return rec(seeds := One(source[1]), images := One(target[1]));
end;

# rec(blocks, basis)
_MeatAxe@.SpunBlocks := function(source, target)
  local P, Mtx, known, nextWord, words, sub, blocks, vectors, space, seed, spun;
  P := _Matrices@;
  Mtx := _MeatAxe@;
  known := [];
  nextWord := Mtx.WordSource([source, target], BaseDomain(source[1]));
  words := function(i)
    if not IsBound(known[i]) then
      if i = 1 then
        nextWord();
      fi;
      known[i] := nextWord();
    fi;
    return known[i];
  end;
  sub := Mtx.ZeroSubspace(source);
  blocks := [];
  vectors := [];
  while Length(sub.pivots) < NrRows(source[1]) do
    space := Mtx.SeedSpace(source, target, sub, words);
    while not IsZero(P.Reduce(space.seeds, sub.basis, sub.pivots)) do
      # A random seed tends to generate more than a basis vector does.
      seed := Mtx.RandomRow(space.seeds);
      spun := Mtx.SpinStandard(source, seed, sub);
      if NrRows(spun.vectors) > 0 then
        Add(blocks, rec(script := spun.script, images := space.images,
          rows := [Length(sub.pivots) + 1 .. Length(spun.sub.pivots)]));
        Add(vectors, spun.vectors);
        sub := spun.sub;
      fi;
    od;
  od;
  return rec(blocks := blocks, basis := P.Stack(vectors));
end;

# The parts, as rec(rows, blocks), given the <action> in the spun basis.
_MeatAxe@.LinkedBlocks := function(blocks, action)
  local P, parts, block, strip, isLinked, linked;
  P := _Matrices@;
  parts := [rec(rows := blocks[1].rows, blocks := [blocks[1]])];
  for block in blocks{[2 .. Length(blocks)]} do
    strip := TransposedMat(P.Stack(List(action, g -> P.Rows(g, block.rows))));
    isLinked := List(parts, part -> not IsZero(P.Rows(strip, part.rows)));
    linked := Concatenation(ListBlist(parts, isLinked),
                            [rec(rows := block.rows, blocks := [block])]);
    parts := parts{Positions(isLinked, false)};
    Add(parts, rec(rows := Concatenation(List(linked, part -> part.rows)),
      blocks := Concatenation(List(linked, part -> part.blocks))));
  od;
  return parts;
end;

# <maps> has the matrices of some maps X side by side. Row i of the result has
# the entries of <moved> X - sum(<vectors>[k] X <target>[k]) for map number i.
_MeatAxe@.Defects := function(maps, moved, vectors, target)
  local P, n, count, defects, k;
  P := _Matrices@;
  n := NrRows(target[1]);
  count := NrRows(moved) * NrCols(maps) / n;
  defects := P.Reshape(moved * maps, count, n);
  for k in [1 .. Length(target)] do
    defects := defects - P.Reshape(vectors[k] * maps, count, n) * target[k];
  od;
  return _MeatAxe@.BlocksAsRows(P.Reshape(defects, NrRows(moved), NrCols(maps)),
                                NrRows(moved), n);
end;

# Imposes <count> random relations on the solutions of a part, and says whether
# they removed any.
_MeatAxe@.Impose := function(part, target, count)
  local P, vectors, moved, system;
  P := _Matrices@;
  vectors := List(target, g ->
    RandomPackedMatrix(BaseDomain(g), count, Length(part.rows)));
  moved := Sum(ListN(vectors, part.action, \*));
  system := P.Stack(List(part.blocks, block -> _MeatAxe@.Defects(block.maps,
    P.Columns(moved, block.rows), List(vectors, v -> P.Columns(v, block.rows)),
    target)));
  if not IsBound(part.solutions) then
    part.solutions := NullspaceMat(system);
    return NrRows(part.solutions) < NrRows(system);
  fi;
  system := part.solutions * system;
  if IsZero(system) then
    return false;
  fi;
  part.solutions := NullspaceMat(system) * part.solutions;
  return true;
end;

# A space that contains Hom(M, N), and is very likely equal to it. The rows of
# <solutions> of each part are its coefficients for the images of the seeds.
_MeatAxe@.HomSpace := function(source, target)
  local P, Mtx, n, space, spun, inverse, action, part, done, block, count;
  P := _Matrices@;
  Mtx := _MeatAxe@;
  n := NrRows(target[1]);
  space := rec(source := source, target := target, parts := []);
  if n = 0 or NrRows(source[1]) = 0 then
    return space;
  fi;
  spun := Mtx.SpunBlocks(source, target);
  if ForAll(spun.blocks, block -> NrRows(block.images) = 0) then
    return space;
  fi;
  inverse := spun.basis ^ -1;
  action := List(source, g -> spun.basis * g * inverse);
  for part in Mtx.LinkedBlocks(spun.blocks, action) do
    part.action := List(action, g -> ExtractSubMatrix(g, part.rows, part.rows));
    part.coordinates := P.Columns(inverse, part.rows);
    done := 0;
    for block in part.blocks do
      block.rows := done + [1 .. Length(block.rows)];
      done := done + Length(block.rows);
    od;
    part.blocks := Filtered(part.blocks, block -> NrRows(block.images) > 0);
    for block in part.blocks do
      block.maps := P.Reshape(
        Mtx.FollowScript(target, block.images, block.script),
        Length(block.rows), NrRows(block.images) * n);
    od;
    if not IsEmpty(part.blocks) then
      count := QuoInt(Sum(part.blocks, block -> NrRows(block.images)), n) + 2;
      while Mtx.Impose(part, target, count) and NrRows(part.solutions) > 0 do
        count := Maximum(4, QuoInt(NrRows(part.solutions), n));
      od;
      if NrRows(part.solutions) > 0 then
        Add(space.parts, part);
      fi;
    fi;
  od;
  return space;
end;

# Row i of the result has the entries of the map from the part to an <n>-space
# that row i of <coefficients> describes.
_MeatAxe@.PartMaps := function(part, coefficients, n)
  local P, strips, filled, used, Pad, block;
  P := _Matrices@;
  strips := [];
  filled := 0;
  used := 0;
  Pad := function(rows)
    Add(strips, ZeroMatrix(NrRows(coefficients), rows * n, coefficients));
  end;
  for block in part.blocks do
    Pad(block.rows[1] - 1 - filled);
    Add(strips, P.Columns(coefficients, used + [1 .. NrRows(block.images)])
                * _MeatAxe@.BlocksAsRows(block.maps, Length(block.rows), n));
    used := used + NrRows(block.images);
    filled := Last(block.rows);
  od;
  Pad(Length(part.rows) - filled);
  return P.Augment(strips);
end;

# A uniformly distributed homomorphism.
_MeatAxe@.RandomHomomorphism := function(space)
  local Mtx, n, map, part;
  Mtx := _MeatAxe@;
  n := NrRows(space.target[1]);
  while true do
    map := ZeroMatrix(NrRows(space.source[1]), n, space.source[1]);
    for part in space.parts do
      map := map + part.coordinates * _Matrices@.Reshape(
        Mtx.PartMaps(part, Mtx.RandomRow(part.solutions), n),
        Length(part.rows), n);
    od;
    if ForAll([1 .. Length(space.source)],
              k -> space.source[k] * map = map * space.target[k]) then
      return map;
    fi;
    for part in space.parts do
      Mtx.Impose(part, space.target, 8);
    od;
  od;
end;

# A basis of Hom(M, N). Here every relation is checked.
_MeatAxe@.HomBasis := function(space)
  local P, Mtx, n, basis, part, m, maps, k, d, defects;
  P := _Matrices@;
  Mtx := _MeatAxe@;
  n := NrRows(space.target[1]);
  basis := [];
  for part in space.parts do
    m := Length(part.rows);
    maps := Mtx.PartMaps(part, part.solutions, n);
    for k in [1 .. Length(space.target)] do
      d := NrRows(maps);
      if d > 0 then
        defects := Mtx.BlocksAsRows(
          part.action[k] * Mtx.BlocksAsRows(maps, d, n), m, n) -
          P.Reshape(P.Reshape(maps, d * m, n) * space.target[k], d, m * n);
        if not IsZero(defects) then
          maps := NullspaceMat(defects) * maps;
        fi;
      fi;
    od;
    Append(basis, List([1 .. NrRows(maps)],
      i -> part.coordinates * P.Reshape(P.Rows(maps, [i]), m, n)));
  od;
  return basis;
end;

_MeatAxe@.Homomorphisms := {source, target} ->
  _MeatAxe@.HomBasis(_MeatAxe@.HomSpace(source, target));

InstallGlobalFunction(ModuleHomomorphisms, {first, second} -> CallFuncList(
  _MeatAxe@.Homomorphisms,
  _MeatAxe@.Pair("ModuleHomomorphisms", first, second)));

InstallGlobalFunction(ModuleEndomorphisms, function(module)
  local gens;
  gens := _MeatAxe@.Module("ModuleEndomorphisms", module);
  return _MeatAxe@.Homomorphisms(gens, gens);
end);
