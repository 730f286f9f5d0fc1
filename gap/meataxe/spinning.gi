# A subspace is rec(basis, pivots), with a reduced basis. The unit vectors at
# the other positions are the basis of the quotient.

_MeatAxe@.ZeroSubspace := gens ->
  rec(basis := ZeroMatrix(0, NrCols(gens[1]), gens[1]), pivots := []);

_MeatAxe@.NonPivots := sub -> Difference([1 .. NrCols(sub.basis)], sub.pivots);

_MeatAxe@.UnitVectors := {positions, example} ->
  _Matrices@.FromImages(BaseDomain(example), positions, NrCols(example));

_MeatAxe@.SubAction := function(gens, sub)
  local P, rest, tail;
  P := _Matrices@;
  rest := _MeatAxe@.NonPivots(sub);
  tail := P.Columns(sub.basis, rest);
  return List(gens, function(g)
    g := P.Columns(g, sub.pivots);
    return P.Rows(g, sub.pivots) + tail * P.Rows(g, rest);
  end);
end;

_MeatAxe@.QuotientAction := function(gens, sub)
  local P, rest, tail;
  P := _Matrices@;
  if IsEmpty(sub.pivots) then
    return gens;
  fi;
  rest := _MeatAxe@.NonPivots(sub);
  tail := P.Columns(sub.basis, rest);
  return List(gens, function(g)
    g := P.Rows(g, rest);
    return P.Columns(g, rest) - P.Columns(g, sub.pivots) * tail;
  end);
end;

# The action with respect to the rows of an invertible matrix.
_MeatAxe@.InBasis := function(gens, basis)
  local inverse;
  inverse := basis ^ -1;
  return List(gens, g -> basis * g * inverse);
end;

# The action on a submodule, with respect to the rows of <basis>.
_MeatAxe@.Restricted := function(gens, basis)
  local pivots, inverse;
  pivots := _Matrices@.Echelon(basis).pivots;
  inverse := _Matrices@.Columns(basis, pivots) ^ -1;
  return List(gens, g -> basis * _Matrices@.Columns(g, pivots) * inverse);
end;

_MeatAxe@.Submodule := function(caller, gens, vectors)
  local P, sub, i;
  P := _Matrices@;
  sub := P.Echelon(vectors);
  for i in [1 .. Length(gens)] do
    if not IsZero(P.Reduce(sub.basis * gens[i], sub.basis, sub.pivots)) then
      ErrorNoReturn(caller, ": the span of <basis> is not invariant under ",
                    "generator ", i);
    fi;
  od;
  return sub;
end;

InstallGlobalFunction(SpinSubmodule, function(module, seeds)
  local gens, sub;
  gens := _MeatAxe@.Module("SpinSubmodule", module);
  sub := _Matrices@.Spin(
    _MeatAxe@.Vectors("SpinSubmodule", "seeds", gens, seeds), gens);
  return _Matrices@.Echelon(sub.basis).basis;
end);

InstallGlobalFunction(SubmoduleAction, function(module, basis)
  local gens, sub;
  gens := _MeatAxe@.Module("SubmoduleAction", module);
  basis := _MeatAxe@.Vectors("SubmoduleAction", "basis", gens, basis);
  sub := _MeatAxe@.Submodule("SubmoduleAction", gens, basis);
  if Length(sub.pivots) < NrRows(basis) then
    ErrorNoReturn("SubmoduleAction: <basis> must be linearly independent");
  elif basis = sub.basis then
    return _MeatAxe@.SubAction(gens, sub);
  fi;
  return _MeatAxe@.Restricted(gens, basis);
end);

InstallGlobalFunction(QuotientModuleAction, function(module, basis)
  local gens;
  gens := _MeatAxe@.Module("QuotientModuleAction", module);
  basis := _MeatAxe@.Vectors("QuotientModuleAction", "basis", gens, basis);
  return _MeatAxe@.QuotientAction(gens,
    _MeatAxe@.Submodule("QuotientModuleAction", gens, basis));
end);

# Spins the row <seed> modulo the submodule <sub>, keeping each vector of
# v1, v1 g1, ..., v1 gk, v2 g1, ... that is independent of those before it.
# Returns these vectors, the enlarged submodule, and a script: for each
# generation of vectors, the positions of those kept among the candidates.
_MeatAxe@.SpinStandard := function(gens, seed, sub)
  local k, block, blocks, script, count;
  k := Length(gens);
  block := seed;
  blocks := [_Matrices@.Rows(seed, [])];
  script := [];
  while true do
    sub := _Matrices@.Extend(sub, block);
    if IsEmpty(sub.rows) then
      break;
    fi;
    block := _Matrices@.Rows(block, sub.rows);
    Add(blocks, block);
    Add(script, sub.rows);
    if Length(sub.pivots) = NrCols(seed) then
      break;
    fi;
    count := NrRows(block);
    block := _Matrices@.Rows(_Matrices@.Stack(List(gens, g -> block * g)),
                             _MeatAxe@.Shuffle(k, count));
  od;
  return rec(vectors := _Matrices@.Stack(blocks), sub := sub,
             script := script{[2 .. Length(script)]});
end;

# The order that regroups <a> groups of <b> rows into <b> groups of <a>.
_MeatAxe@.Shuffle := {a, b} ->
  List([0 .. a * b - 1], i -> (i mod a) * b + QuoInt(i, a) + 1);

# Follows a script from each of the d rows of <seeds> at once. Row (j - 1) d + i
# of the result is vector j for seed i.
_MeatAxe@.FollowScript := function(gens, seeds, script)
  local k, d, expand, blocks, kept, byGenerator, order, products;
  k := Length(gens);
  d := NrRows(seeds);
  expand := list -> Concatenation(List(list, j -> [j * d + 1 .. j * d + d]));
  blocks := [seeds];
  for kept in script do
    byGenerator := List([0 .. k - 1],
                        i -> Filtered(kept - 1, x -> x mod k = i));
    products := ListN(gens, byGenerator, {g, list} ->
      _Matrices@.Rows(Last(blocks), expand(List(list, x -> QuoInt(x, k)))) * g);
    order := [0 .. Length(kept) - 1];
    SortParallel(Concatenation(byGenerator), order);
    Add(blocks, _Matrices@.Rows(_Matrices@.Stack(products), expand(order)));
  od;
  return _Matrices@.Stack(blocks);
end;

_MeatAxe@.StandardBasis := function(gens, seeds)
  local spun, blocks, i;
  spun := rec(sub := _MeatAxe@.ZeroSubspace(gens));
  blocks := [spun.sub.basis];
  for i in [1 .. NrRows(seeds)] do
    spun := _MeatAxe@.SpinStandard(gens, _Matrices@.Rows(seeds, [i]), spun.sub);
    Add(blocks, spun.vectors);
  od;
  return _Matrices@.Stack(blocks);
end;

InstallGlobalFunction(ModuleStandardBasis, function(module, seeds)
  local gens;
  gens := _MeatAxe@.Module("ModuleStandardBasis", module);
  return _MeatAxe@.StandardBasis(gens,
    _MeatAxe@.Vectors("ModuleStandardBasis", "seeds", gens, seeds));
end);
