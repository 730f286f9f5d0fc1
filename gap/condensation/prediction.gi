# The order of the condensation subgroup, and the dimension that its characters
# predict. Each prediction is rec(order, dimension).

# rec(images, left, Word) for the regular action of the group that the
# matrices <gens> generate: the images of the elements under multiplication by
# the generators from the right and the <left>, and a function for their words.
# An orbit that spans the module is faithful. It is regular if the map that
# moves the first point as a generator does commutes with the action.
_Condensation@.RegularAction := function(caller, gens, seeds)
  local limit, images, parents, letters, x, k, left, Word;
  limit := _Base@.Limit(caller, "limit", 10 ^ 6);
  images := _MonsterKernel.PackedOrbitImages(seeds, gens,
                                             Minimum(limit, 2 ^ 30));
  if images = fail then
    ErrorNoReturn(caller, ": <subgroup> has more than ", limit, " elements; ",
      "allow more with the option limit, or give check := false");
  fi;
  parents := [0];
  letters := [0];
  for x in [1 .. Length(images[1])] do
    for k in [1 .. Length(gens)] do
      if images[k][x] > Length(parents) then
        Add(parents, x);
        Add(letters, k);
      fi;
    od;
  od;
  left := List(images, function(right)
    local list, x;
    list := [right[1]];
    for x in [2 .. Length(right)] do
      list[x] := images[letters[x]][list[parents[x]]];
    od;
    return list;
  end);
  if ForAny(left, l -> ForAny(images, r -> l{r} <> r{l}))
      or Length(_Matrices@.Spin(seeds, gens).pivots) < NrCols(seeds) then
    return _Condensation@.RegularAction(caller, gens, _Matrices@.Stack([seeds,
      RandomPackedMatrix(BaseDomain(seeds), NrRows(seeds), NrCols(seeds))]));
  fi;
  Word := function(x)
    local word;
    word := [];
    while x > 1 do
      Add(word, letters[x]);
      x := parents[x];
    od;
    return Reversed(word);
  end;
  return rec(images := images, left := left, Word := Word);
end;

# The classes of cyclic subgroups, as rec(word, size, powers): a generator, the
# number of elements that generate such a subgroup, and for each power of the
# generator, up to the identity, the position of its class in this list.
_Condensation@.RationalClasses := function(regular)
  local classes, classOf, i, rational, positions, class, x, k, j;
  classes := OrbitsPerms(ListN(regular.left, regular.images,
    {l, r} -> LeftQuotient(PermList(l), PermList(r))),
    [1 .. Length(regular.images[1])]);
  classOf := [];
  for i in [1 .. Length(classes)] do
    classOf{classes[i]} := 0 * classes[i] + i;
  od;
  rational := [];
  positions := [];
  for i in [1 .. Length(classes)] do
    if not IsBound(positions[i]) then
      class := rec(word := regular.Word(Minimum(classes[i])), powers := [],
                   size := 0);
      Add(rational, class);
      x := 1;
      repeat
        for k in class.word do
          x := regular.images[k][x];
        od;
        Add(class.powers, classOf[x]);
      until x = 1;
      for j in Set(class.powers{Union([1], Difference(
          PrimeResidues(Length(class.powers)), [0]))}) do
        positions[j] := Length(rational);
        class.size := class.size + Length(classes[j]);
      od;
    fi;
  od;
  for class in rational do
    class.powers := positions{class.powers};
  od;
  return rational;
end;

# Refuses at once most groups whose order the characteristic divides: they have
# many elements whose minimal polynomial has a repeated factor.
_Condensation@.RefuseSingularElements := function(caller, gens)
  local g, attempt;
  g := Product(gens);
  for attempt in [1 .. 4] do
    if ForAny(_Matrices@.Factors(BaseDomain(g), _Matrices@.MinPoly(g), 8),
              pair -> pair[2] > 1) then
      _Condensation@.RefuseOrder(caller, BaseDomain(g));
    fi;
    g := g * Random(gens) * g * Random(gens) * Random(gens);
  od;
end;

# The scalar product of the Brauer characters of two modules. Each of <simples>
# is rec(generators, counts), with its multiplicities in both. No eigenvalue is
# lifted: a cyclic subgroup has its scalar product from the characteristic
# polynomials, and Moebius inversion gives the sum over its generators.
_Condensation@.ScalarProduct := function(caller, simples)
  local P, gens, F, regular, order, classes, products, Mean;
  P := _Matrices@;
  gens := _MeatAxe@.DirectSum(List(simples, simple -> simple.generators));
  F := BaseDomain(gens[1]);
  _Condensation@.RefuseSingularElements(caller, gens);
  regular := _Condensation@.RegularAction(caller, gens,
    P.Augment(List(simples, simple -> _Groups@.RepeatUntil(
      {} -> _MeatAxe@.RandomRow(simple.generators[1]), v -> not IsZero(v)))));
  order := Length(regular.images[1]);
  if order mod Characteristic(F) = 0 then
    _Condensation@.RefuseOrder(caller, F);
  fi;
  classes := _Condensation@.RationalClasses(regular);
  products := List(classes, function(class)
    local polynomials, counts, simple, pair, i;
    polynomials := [];
    counts := [];
    for simple in simples do
      for pair in P.CharPolyFactors(Product(simple.generators{class.word},
                                            One(simple.generators[1]))) do
        i := Position(polynomials, pair[1]);
        if i = fail then
          Add(polynomials, pair[1]);
          Add(counts, pair[2] * simple.counts);
        else
          counts[i] := counts[i] + pair[2] * simple.counts;
        fi;
      od;
    od;
    return Sum(ListN(polynomials, counts,
                     {f, count} -> (Length(f) - 1) * Product(count)));
  end);
  Mean := function(powers)
    local n;
    n := Length(powers);
    return Sum(DivisorsInt(n),
      d -> MoebiusMu(n / d) * d * products[powers[n / d]]) / Phi(n);
  end;
  return rec(order := order, dimension :=
    Sum(classes, class -> class.size * Mean(class.powers)) / order);
end;

# The multiplicity of a linear character, given as a module, in a module.
_Condensation@.Multiplicity := {caller, gens, linear} ->
  _Condensation@.ScalarProduct(caller, Concatenation(
    [rec(generators := linear, counts := [0, 1])],
    List(_Condensation@.SimpleSummands(caller, gens), type ->
      rec(generators := type.generators, counts := [type.multiplicity, 0]))));

# The multiplicity of the trivial character in a monomial module. <kinds> has a
# pair [[images, entries], count] for each kind of orbit, with a list of images
# and one of entries for each generator. The entries are r-th roots of unity,
# so the group permutes the pairs of a point and such a root.
_Condensation@.MonomialMultiplicity := function(caller, F, kinds)
  local roots, r, degree, perms, starts, counts, kind, k, x, j, K, classes,
        logs;
  roots := Union(List(kinds, kind -> Union(kind[1][2])));
  r := Lcm(List(roots, Order));
  degree := r * Sum(kinds, kind -> Length(kind[1][1][1]));
  if r > 1 and degree > _Base@.Limit(caller, "limit", 10 ^ 7) then
    ErrorNoReturn(caller, ": to check <subgroup> needs ", degree, " points; ",
      "allow them with the option limit, or give check := false");
  fi;
  roots := [One(F)];
  x := _Constructions@.RootOfUnity(F, r);
  for j in [2 .. r] do
    roots[j] := roots[j - 1] * x;
  od;
  logs := [0 .. r - 1];
  SortParallel(roots, logs);
  perms := List(kinds[1][1][1], _ -> []);
  counts := [];
  for kind in kinds do
    for k in [1 .. Length(perms)] do
      for x in [1 .. Length(kind[1][1][k])] do
        Append(perms[k], (Length(counts) + kind[1][1][k][x] - 1) * r + 1 +
          ([0 .. r - 1] + logs[PositionSorted(roots, kind[1][2][k][x])]) mod r);
      od;
    od;
    Append(counts, 0 * kind[1][1][1] + kind[2]);
  od;
  K := Group(List(perms, PermList));
  if Size(K) mod Characteristic(F) = 0 then
    _Condensation@.RefuseOrder(caller, F);
  fi;
  classes := fail;
  if not IsNilpotentGroup(K) then
    classes := _Groups@.ClassRecordOrFail(
      rec(generators := GeneratorsOfGroup(K), size := Size(K)));
  fi;
  if classes = fail then
    classes := rec(representatives := List(ConjugacyClasses(K), Representative),
      centralizerOrders := List(ConjugacyClasses(K), c -> Size(K) / Size(c)));
  fi;
  starts := [1, 1 + r .. degree - r + 1];
  # The sum is rational, so a root of unity may be replaced by its Galois mean.
  return rec(order := Size(K), dimension := Sum(ListN(classes.representatives,
    classes.centralizerOrders, function(g, size)
      local shifts;
      shifts := OnTuples(starts, g) - starts;
      return Sum(Intersection(shifts, [0 .. r - 1]), j ->
        Sum(counts{Positions(shifts, j)}) * MoebiusMu(r / Gcd(r, j)) /
        Phi(r / Gcd(r, j))) / size;
    end)));
end;
