# New actions and modules from a transitive permutation group.

# The action on the images of a set, or fail if there are more than <limit>.
_Proofs@.ActionOnImages := function(gens, set, limit)
  set := _Groups@.Orbit(gens, set, OnSets, limit);
  if set = fail then
    return fail;
  fi;
  return set.permutations;
end;

# The record has the suborbits, the number of each point's suborbit, and
# Home(tuple), the image of a tuple under an element that takes its first point
# to 1. <rank> is the number of suborbits, as the permutation character gives
# it.
_Proofs@.Orbitals := function(gens, rank)
  local G, tree, Path, stabiliser, i, g, result;
  G := Group(gens);
  tree := _Groups@.SchreierTree(1, List([1 .. 4], i -> PseudoRandom(G)),
                                [1 .. 4]);
  Path := function(start, Act, point)
    while point <> 1 do
      start := Act(start, tree.edges[point].up);
      point := point ^ tree.edges[point].up;
    od;
    return start;
  end;
  result := rec(generators := gens, suborbit := [],
    Home := tuple -> Path(tuple, OnTuples, tuple[1]),
    Towards := {tuple, point} -> Path(tuple, OnTuples, point));
  stabiliser := [];
  repeat
    for i in [1, 2] do
      g := PseudoRandom(G);
      Add(stabiliser, Path(g, OnRight, 1 ^ g));
    od;
    result.suborbits :=
      ShallowCopy(OrbitsPerms(stabiliser, [1 .. Length(tree.edges)]));
  until Length(result.suborbits) <= rank;
  StableSortBy(result.suborbits, Length);
  for i in [1 .. rank] do
    result.suborbit{result.suborbits[i]} := ListWithIdenticalEntries(
      Length(result.suborbits[i]), i);
  od;
  return result;
end;

# An invariant of conjugacy: for each cycle, the orbitals that hold the pairs
# (p, p^(g^k)).
_Proofs@.OrbitalProfile := {orbitals, g} -> Collected(List(
  Cycles(g, [1 .. Length(orbitals.suborbit)]),
  cycle -> orbitals.suborbit{orbitals.Home(cycle)}));

# The collapsed adjacency matrix of a suborbit. All orbitals that are used here
# are self-paired.
_Proofs@.CollapsedMatrix := {orbitals, k} ->
  List(orbitals.suborbits, function(suborbit)
  local met;
  met := orbitals.suborbit{orbitals.Towards(orbitals.suborbits[k],
    suborbit[1])};
  return List([1 .. Length(orbitals.suborbits)], j -> Number(met, i -> i = j));
end);

# The values on the suborbits of the vector that the point stabiliser fixes in a
# constituent of the given dimension: algebraic integers.
_Proofs@.SphericalFunction := function(orbitals, dim)
  local matrix, lengths, factor, c, root, space, f;
  lengths := List(orbitals.suborbits, Length);
  matrix := Sum([2 .. Maximum(3, QuoInt(Length(lengths), 2))],
                k -> 7 ^ (k - 2) * _Proofs@.CollapsedMatrix(orbitals, k));
  for factor in Factors(CharacteristicPolynomial(matrix)) do
    c := CoefficientsOfUnivariatePolynomial(factor);
    root := -c[1];
    if Length(c) = 3 then
      root := (Sqrt(c[2] ^ 2 - 4 * c[1]) - c[2]) / 2;
    fi;
    space := NullspaceMat(TransposedMat(matrix) - root * matrix ^ 0);
    if Length(space) = 1 then
      f := space[1] / space[1][1];
      if dim * (lengths * List(f, x -> x ^ 2)) = Sum(lengths) then
        return f * Lcm(List(f, DenominatorCyc));
      fi;
    fi;
  od;
  ErrorNoReturn("no constituent of dimension ", dim);
end;

# The values of the images of a vector at a sample of the points: a function
# from an element g to a matrix of suborbit numbers, given row by row, whose row
# i belongs to the image under g of the i-th of <size> random points.
_Proofs@.SampledOrbitals := function(orbitals, size)
  local Sample, points, sample;
  Sample := {} -> Shuffle([1 .. Length(orbitals.suborbit)]){[1 .. size]};
  points := Sample();
  sample := Sample();
  return g -> Concatenation(List(OnTuples(points, g),
    p -> orbitals.suborbit{orbitals.Towards(sample, p)}));
end;

# The action on the span of the rows of blocks[1], of which the other blocks are
# the images under the generators.
_Proofs@.ActionOnRows := function(blocks)
  local rows;
  rows := _Matrices@.Echelon(blocks[1]).rows;
  blocks := List(blocks, block -> _Matrices@.Rows(block, rows));
  return List(blocks{[2 .. Length(blocks)]},
              block -> SolutionMat(blocks[1], block));
end;

# The combinations <null> of the rows of an integer matrix with the entries
# f{numbers}, which vanish modulo p, divided by p. They are summed modulo a
# prime far above their standard deviation; an overflow would leave no module at
# all.
_Proofs@.DividedRows := function(null, f, numbers)
  local p, size, Least, large, Packed;
  p := Characteristic(BaseDomain(null));
  size := NrCols(null);
  Least := {x, m} -> (x + QuoInt(m, 2)) mod m - QuoInt(m, 2);
  f := List(f, x -> Least(x, p ^ 2));
  large := NextPrimeInt(10 * RootInt(size) * p * Maximum(List(f, AbsInt)));
  Packed := {q, values, positions} -> _Matrices@.FromNumbers(GF(q),
    Length(positions) / size, size, List(values, x -> x mod q){positions});
  return Packed(p, List([0 .. large - 1], x -> QuoInt(Least(x, large), p)),
    1 + _Matrices@.Numbers(
      Packed(large, List([0 .. p - 1], x -> Least(x, p)),
             1 + _Matrices@.Numbers(null)) * Packed(large, f, numbers)));
end;

# A module over GF(q) with composition factors from the constituent of the given
# dimension, and perhaps a trivial one. The images of the spherical function may
# span too little modulo p; if it is rational, DividedRows adds another layer.
_Proofs@.Constituent := function(gens, rank, dim, q)
  local orbitals, f, p, size, numbers, values, blocks, null;
  orbitals := _Proofs@.Orbitals(gens, rank);
  f := _Proofs@.SphericalFunction(orbitals, dim);
  f := f - Last(f);
  f := f / Gcd(Concatenation(List(f, COEFFS_CYC)));
  p := SmallestRootInt(q);
  size := dim + 40;
  numbers := List(Concatenation([()], gens),
                  _Proofs@.SampledOrbitals(orbitals, size));
  values := List(f,
    x -> _Matrices@.Number(GF(q), FrobeniusCharacterValue(x, p)));
  blocks := List(numbers,
    list -> _Matrices@.FromNumbers(GF(q), size, size, values{list}));
  null := NullspaceMat(blocks[1]);
  Info(InfoMonster, 2, "the images span ", size - NrRows(null), " dimensions");
  if size - NrRows(null) < dim and q = p and ForAll(f, IsInt) then
    blocks := ListN(blocks, numbers, {block, list} -> _Matrices@.Stack(
      [block, _Proofs@.DividedRows(null, f, list)]));
  fi;
  return _Proofs@.ActionOnRows(blocks);
end;
