# The whole construction, stage by stage. Its result is a record with the
# compact `generators` [C, D, E], the record T, and the two `vectors` of 7.

# No element of the Monster has a larger order.
_ThreeLocal@.LargestOrder := 119;

# The paper's A has the exponent 14 (3.3), which inverts the standard generator.
_ThreeLocal@.ElementA := gens ->
  _Lattices@.InnerSuzukiGenerators(gens[1], gens[2])[1] ^ -1;

# The same vector in every run, so that the result is too.
_ThreeLocal@.GenericVector := function()
  local source;
  source := RandomSource(IsMersenneTwister, 1);
  return PackedVector(GF(2), List([1 .. 196882], i -> Random(source, 0, 1)));
end;

# Whether T is an involution that conjugates F, ..., K as it should, on v.
_ThreeLocal@.RealisesAutomorphism := function(plan, subgroup, v)
  local image;
  image := factors -> _MonsterKernel.ThreeLocalImage(v, factors, plan);
  return image([fail, fail, fail]) = v
    and ForAll(["FG", "HH", "II", "JK"], pair ->
      image([fail, _ThreeLocal@.Plan(subgroup.(pair{[1]})), fail])
      = image([_ThreeLocal@.Plan(subgroup.(pair{[2]}))]));
end;

# A non-zero vector fixed by A D E G T, of order 71, and one that is fixed by
# the square of A D E T, of order 94, but not by that element itself (7).
_ThreeLocal@.OrderVectors := function(gens, G, plan, v)
  local ADE;
  ADE := _ThreeLocal@.ElementA(gens) * gens[2] * gens[3];
  return ListN([ADE * G, ADE], [71, 47], [1, 2], function(g, prime, step)
    local word, period, sum, term, i;
    word := [_ThreeLocal@.Plan(g), fail];
    period := w -> _MonsterKernel.ThreeLocalPeriod(w, word, plan, prime * step);
    sum := Zero(v);
    term := v;
    for i in [1 .. prime * step] do
      term := _MonsterKernel.ThreeLocalImage(term, word, plan);
      if i mod step = 0 then
        sum := sum + term;
      fi;
    od;
    _Base@.Ensure(period(v) = prime * step and not IsZero(sum)
      and period(sum) = step, "the words of 6.5 have orders 71 and 94");
    return sum;
  end);
end;

# Stages 1 to 3: the generators of 3^(1+12).2.Suz:2.
_ThreeLocal@.ConstructNormalizer := function(report)
  local L, matrices, lattice, large, small, permutations, residual;
  L := _ThreeLocal@;
  report("6.Suz:2 and the 38-dimensional representation");
  matrices := _Characters@.ThreeBRepresentation();
  lattice := _Lattices@.SixSuzukiGenerators();
  lattice := List([lattice.C, lattice.D], _Lattices@.ComplexLeechMatrix);
  report("the modules of dimensions 729, 90, 32760 and 142");
  large := L.WeilMatrices(matrices);
  small := List(Concatenation(lattice, [One(lattice[1])]), L.UniserialMatrix);
  permutations := L.MonomialPermutations(matrices);
  residual := L.ResidualMatrices(lattice);
  Add(residual, One(residual[1]));
  report("the semitensor product");
  return L.NormalizerGenerators(small, large, permutations, residual);
end;

# The result also has `periods`, of a vector under A T for each candidate T.
_ThreeLocal@.Construct := function()
  local L, report, gens, basis, subgroup, candidates, plans, v, word, periods,
        survivors;
  L := _ThreeLocal@;
  report := _Base@.Reporter("RunThreeLocalConstruction");
  gens := L.ConstructNormalizer(report);
  report("standard bases for F, G, H, I, J, K");
  basis := L.MonomialBasis(L.Subgroup(gens));
  gens := List(gens, g -> L.Compact(g!.outer, g!.small, g!.large,
                                    g!.permutation ^ basis, g!.residual));
  subgroup := L.Subgroup(gens);
  candidates := L.Candidates(subgroup, report);
  report("testing ", Length(candidates), " candidates for T");
  plans := List(candidates, L.ExtraPlan);
  v := L.GenericVector();
  _Base@.Ensure(ForAll(plans, plan -> L.RealisesAutomorphism(plan, subgroup,
                v)), "each candidate realises the automorphism");
  word := [L.Plan(L.ElementA(gens)), fail];
  periods := List(plans,
    plan -> _MonsterKernel.ThreeLocalPeriod(v, word, plan, L.LargestOrder));
  # The two are conjugate under the centraliser of 3^(1+12).2.Suz:2 (6.5).
  survivors := PositionsProperty(periods, IsInt);
  _Base@.Ensure(Length(survivors) = 2, "two candidates survive");
  report("the vectors fixed by elements of orders 71 and 47");
  return rec(generators := gens, T := candidates[survivors[1]],
    vectors := L.OrderVectors(gens, subgroup.G, plans[survivors[1]], v),
    periods := periods);
end;

InstallGlobalFunction(RunThreeLocalConstruction, function()
  local L, result;
  L := _ThreeLocal@;
  result := L.Construct();
  return rec(periods := result.periods,
             isShippedResult := L.Files(result) = L.Files(L.Shipped()));
end);
