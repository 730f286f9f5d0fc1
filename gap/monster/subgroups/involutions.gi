# Groups with a short orbit on the involutions of class 2B. The stabiliser lies
# in a conjugate of G_x0, where the kernel proves a stabiliser chain.

# The chain of some elements of G_x0, with its `size`, a function `sift` that
# gives a word in its `values` or fail, and a uniform `random` word.
_Subgroups@.ChainInGx0 := function(generators)
  local found, chain, word, Path;
  found := _MonsterKernel.Gx0Chain(PlainListCopy(generators));
  chain := rec(words := found[1], pivots := found[3],
               values := PlainListCopy(generators));
  for word in chain.words do
    Add(chain.values, _Elements@.Word(chain.values, word));
  od;
  chain.levels := List(found[2], level -> rec(base := level[1][1],
    points := level[1], parents := level[2], letters := level[3],
    places := Sortex(level[1]) ^ -1));
  chain.size := Product(chain.levels, level -> Length(level.points))
                * 2 ^ Number(chain.pivots, n -> n <> 0);
  Path := function(level, i)
    local back;
    back := [];
    while i > 1 do
      Add(back, -level.letters[i]);
      i := level.parents[i];
    od;
    return back;
  end;
  chain.sift := function(g)
    local back, Divide, level, i;
    back := [];
    Divide := function(word)
      g := g * _Elements@.Word(chain.values, word);
      Append(back, word);
    end;
    if not _MonsterKernel.IsInGx0(g) then
      return fail;
    fi;
    for level in chain.levels do
      i := PositionSet(level.points,
                       _MonsterKernel.LeechImages([level.base], g)[1]);
      if i = fail then
        return fail;
      fi;
      Divide(Path(level, i ^ level.places));
    od;
    while not IsOne(g) do
      i := _MonsterKernel.NumberInQx0(g);
      if i = fail then
        return fail;
      elif i <> 2 ^ 24 then
        i := i mod 2 ^ 24;
      fi;
      i := chain.pivots[LogInt(i, 2) + 1];
      if i = 0 then
        return fail;
      fi;
      Divide([-i]);
    od;
    return _Groups@.InverseWord(back);
  end;
  chain.random := source -> Concatenation(Concatenation(List(chain.levels,
      level -> Path(level, Random(source, 1, Length(level.points))))),
    Filtered(chain.pivots, n -> n <> 0 and Random(source, 0, 1) = 1));
  return chain;
end;

# The structure, as in recognition.gi, of a group under which the involution
# z ^ frame has at most <limit> conjugates, where z is central in G_x0; or fail.
# `schreier`[j][i] is the Schreier generator for point i and generator j.
_Subgroups@.InvolutionStructure := function(generators, frame, limit)
  local ledger, orbit, cosets, words, schreier, i, j, k, numbers, chain;
  ledger := _Subgroups@.NewLedger(OnTuples(generators, frame ^ -1));
  orbit := _Groups@.Orbit(ShallowCopy(ledger.values), _Elements@.Involution2B,
                          OnPoints, limit);
  if orbit = fail then
    return fail;
  fi;
  cosets := [[]];
  words := [];
  schreier := List(orbit.images, j -> []);
  for i in [1 .. Length(orbit.points)] do
    for j in [1 .. ledger.inputs] do
      k := orbit.images[j][i];
      if IsBound(cosets[k]) then
        Add(words, _Groups@.AddWord(ledger,
                                    Concatenation(cosets[i], [j], -cosets[k])));
        schreier[j][i] := _Subgroups@.Value(ledger, Last(words));
      else
        cosets[k] := [_Groups@.AddWord(ledger, Concatenation(cosets[i], [j]))];
        schreier[j][i] := _Elements@.Identity;
      fi;
    od;
  od;
  chain := _Subgroups@.ChainInGx0(_Subgroups@.Values(ledger, words));
  numbers := _Subgroups@.AddWords(ledger, words, chain.words);
  ledger.values{numbers} := chain.values;
  return rec(ledger := ledger, size := Length(cosets) * chain.size,
    frame := frame, chain := chain, orbit := orbit, schreier := schreier,
    makeTop := _Subgroups@.InvolutionTop,
    sift := function(g)
      local i, word;
      i := 1;
      if not _MonsterKernel.IsInGx0(g) then
        i := LookupDictionary(orbit.numbers, _Elements@.Involution2B ^ g);
      fi;
      if i = fail then
        return fail;
      fi;
      word := chain.sift(_Subgroups@.Times(ledger, g, -cosets[i]));
      if word = fail then
        return fail;
      fi;
      return Concatenation(_Subgroups@.Rename(numbers, word), cosets[i]);
    end,
    random := source -> _Subgroups@.Times(ledger,
      _Elements@.Word(chain.values, chain.random(source)),
      Random(source, cosets)));
end;

# Sets K.result to that structure if the involution n lies in 2B.
_Subgroups@.TryInvolution := function(K, n, limit)
  local generators, t, form;
  if IsBound(K.result) then
    return;
  fi;
  generators := K.ledger.values{[1 .. K.ledger.inputs]};
  t := _Subgroups@.Value(K.ledger, n);
  if limit <= 4 and _Groups@.Orbit(generators, t, OnPoints, limit) = fail then
    return;
  fi;
  form := _Elements@.Standardise(t);
  if form.standard = _Elements@.Involution2B then
    form := _Subgroups@.InvolutionStructure(generators, form.by ^ -1, limit);
    if form <> fail then
      K.result := form;
    fi;
  fi;
end;

# The action of the chain's group on some short orbits of its base points, whose
# kernel lies in 2^(1+24). The result has its `degree` and `size`, the
# permutation `image` of an element, and `generators` modulo the kernel.
_Subgroups@.LeechAction := function(chain)
  local action, Images, orbits, level, new, points, orbit;
  action := rec(size := Product(chain.levels, level -> Length(level.points)),
    generators := chain.values{Difference(Union(List(chain.levels,
      level -> level.letters)), [0])});
  Images := {points, g} -> _MonsterKernel.LeechImages(PlainListCopy(points), g);
  orbits := [];
  for level in chain.levels do
    if not ForAny(orbits, orbit -> level.base in orbit) then
      orbit := [];
      new := level.points;
      while not IsEmpty(new) do
        UniteSet(orbit, new);
        new := Difference(Concatenation(List(action.generators,
                                             g -> Images(new, g))), orbit);
      od;
      Add(orbits, orbit);
    fi;
  od;
  SortBy(orbits, Length);
  points := [];
  action.image := g -> Sortex(Images(points, g));
  for orbit in orbits do
    UniteSet(points, orbit);
    if orbit = Last(orbits) or _MonsterKernel.BaseInShortOrbits(
        _Groups@.KernelGroup(rec(size := action.size, generators := List(
          action.generators, action.image))), 30, _Groups@.KernelSeed()) <> fail
        then
      break;
    fi;
  od;
  action.degree := Length(points);
  return action;
end;

# The sections, as in soluble.gi, of the part of a chain's group in 2^(1+24).
_Subgroups@.ExtraspecialSections := function(chain)
  local sections, pivots, Vector, basis;
  sections := [];
  pivots := chain.values{Filtered(chain.pivots{[1 .. 24]}, n -> n <> 0)};
  if not IsEmpty(pivots) then
    Vector := g -> Z(2) * _Groups@.NumberedVector(
      _MonsterKernel.NumberInQx0(g), 2, 24);
    basis := List(pivots, Vector);
    basis := Basis(VectorSpace(GF(2), basis), basis);
    Add(sections, rec(elements := pivots, orders := List(pivots, x -> 2),
      exponents := g -> IntVecFFE(Coefficients(basis, Vector(g)))));
  fi;
  if chain.pivots[25] <> 0 then
    Add(sections, rec(elements := [_Elements@.Involution2B], orders := [2],
                      exponents := g -> [Number([g], x -> not IsOne(x))]));
  fi;
  return sections;
end;

# The sections of a chain's whole group, or fail if it is insoluble.
_Subgroups@.SectionsInGx0 := function(chain)
  local action, U, ledger, lifts;
  action := _Subgroups@.LeechAction(chain);
  U := GroupWithGenerators(List(action.generators, action.image), ());
  SetSize(U, action.size);
  if not IsSolvableGroup(U) then
    return fail;
  fi;
  ledger := _Subgroups@.NewLedger(action.generators);
  lifts := _Subgroups@.LiftingChain(ledger, [1 .. Length(action.generators)],
                                    U);
  return _Subgroups@.SectionsAbove(U, rec(image := action.image,
    lift := x -> _Subgroups@.WordValue(ledger, lifts.lift(x)),
    sections := _Subgroups@.ExtraspecialSections(chain)));
end;

# The chain of the kernel of a <top>, which must lie in G_x0.
_Subgroups@.KernelInGx0 := function(structure, top)
  local elements, kernel, g;
  elements := [];
  repeat
    for g in List([1 .. 10], i -> structure.random(GlobalMersenneTwister)) do
      Add(elements, g / top.lift(top.image(g)));
    od;
    kernel := _Subgroups@.ChainInGx0(elements);
  until kernel.size * Size(top.group) = structure.size;
  return kernel;
end;

# The action on the involutions serves as the top if its kernel is soluble, and
# otherwise the one induced from the Leech lattice.
_Subgroups@.InvolutionTop := function(structure)
  local n, top, action, P, kernel;
  n := Length(structure.orbit.points);
  if n > 1 then
    top := _Subgroups@.NewTop(structure,
      GroupWithGenerators(structure.orbit.permutations));
    top.sections := _Subgroups@.SectionsInGx0(
      _Subgroups@.KernelInGx0(structure, top));
    if top.sections <> fail then
      return top;
    fi;
  fi;
  action := _Subgroups@.LeechAction(structure.chain);
  P := GroupWithGenerators(ListN(structure.orbit.images, structure.schreier,
    {images, row} -> PermList(Concatenation(List([1 .. n],
      i -> ListPerm(action.image(row[i]), action.degree)
           + (images[i] - 1) * action.degree)))));
  if n = 1 then
    SetSize(P, action.size);
    if action.size = _Subgroups@.SizeCo1 then
      SetIsNonabelianSimpleGroup(P, true);
      SetSolvableRadical(P, TrivialSubgroup(P));
      SetCompositionSeries(P, [P, TrivialSubgroup(P)]);
    fi;
    top := _Subgroups@.NewTop(structure, P);
    top.image := action.image;
    kernel := structure.chain;
  else
    top := _Subgroups@.NewTop(structure, P);
    kernel := _Subgroups@.KernelInGx0(structure, top);
  fi;
  top.sections := _Subgroups@.ExtraspecialSections(kernel);
  return top;
end;
