# An isomorphism from a group H of Monster elements onto a permutation group.
#
# H acts on some of its classes, as a permutation group P. We evaluate a
# presentation of P in H. The values of its relators generate the kernel as a
# normal subgroup, so if they are trivial, the action is proved faithful. If one
# is not central, we add a class on which it acts. Otherwise H is a central
# extension of P whose presentation we know, and GAP needs the Monster no more.

_Subgroups@.IsCentral := {H, k} ->
  IsOne(k) or ForAll(GeneratorsOfGroup(H), g -> k ^ g = k);

# The chain of the `group` of <permutations> of the action's points. The Monster
# <elements> induce them, and `elements` induce all strong generators.
_Subgroups@.LiftingChain := function(action, elements, permutations)
  local group, chain, word;
  group := GroupWithGenerators(permutations, ());
  chain := _Groups@.Chain(rec(generators := permutations, size := Size(group)));
  chain.group := group;
  chain.action := action;
  chain.elements := ShallowCopy(elements);
  for word in chain.words do
    Add(chain.elements, _Elements@.Word(chain.elements, word));
  od;
  return chain;
end;

_Subgroups@.WordForPermutation := {chain, permutation} ->
  _Groups@.ChainWord(chain, OnTuples(chain.base, permutation));

# A record with g = residue * word, where the residue fixes the base points; or
# fail if no element of the permutation group moves them as g does.
_Subgroups@.SiftElement := function(chain, g)
  local images, word;
  images := List(chain.action.points{chain.base},
                 x -> LookupDictionary(chain.action.numbers, x ^ g));
  if fail in images then
    return fail;
  fi;
  word := _Groups@.ChainWord(chain, images);
  if word = fail then
    return fail;
  fi;
  return rec(word := word,
    residue := _Elements@.Word(Concatenation(chain.elements, [g]),
      Concatenation([Length(chain.elements) + 1], _Groups@.InverseWord(word))));
end;

# A presentation of the chain's group, with the Monster elements `values` of its
# relators. Its own `chain` starts from its generators, since GAP takes minutes
# to write a permutation as a word in them. With that chain, the generators of H
# leave the `residues`.
_Subgroups@.EvaluatePresentation := function(action, chain)
  local result, smaller, iso, permutations, lifts;
  result := rec(smaller := [], relators := []);
  permutations := [];
  if not IsTrivial(chain.group) then
    smaller := SmallerDegreePermutationRepresentation(chain.group : cheap);
    SetSize(Image(smaller), Size(chain.group));
    iso := IsomorphismFpGroupByCompositionSeries(Image(smaller));
    result.smaller := List(GeneratorsOfGroup(Range(iso)),
                           f -> PreImagesRepresentative(iso, f));
    permutations := List(result.smaller,
                         p -> PreImagesRepresentative(smaller, p));
    result.relators := List(RelatorsOfFpGroup(Range(iso)), LetterRepAssocWord);
  fi;
  Info(InfoMonster, 2, "evaluating ", Length(result.relators), " relators of ",
       "total length ", Sum(result.relators, Length));
  lifts := List(permutations, p ->
    _Elements@.Word(chain.elements, _Subgroups@.WordForPermutation(chain, p)));
  result.values := List(result.relators, word -> _Elements@.Word(lifts, word));
  result.chain := _Subgroups@.LiftingChain(action, lifts, permutations);
  result.residues := List(GeneratorsOfGroup(action.group),
    g -> _Subgroups@.SiftElement(result.chain, g).residue);
  return result;
end;

# The abelian group that `central` generates, with a word for each element in
# `generators` new letters, which follow the first `offset`, and relators.
_Subgroups@.ListCentre := function(action, central, offset)
  local K, k, letter, size, power, i;
  K := rec(elements := [One(action.group)], words := [[]], relators := [],
           generators := 0, number := NewDictionary(One(action.group), true));
  AddDictionary(K.number, K.elements[1], 1);
  K.word := k -> K.words[LookupDictionary(K.number, k)];
  for k in central do
    if not KnowsDictionary(K.number, k) then
      K.generators := K.generators + 1;
      letter := offset + K.generators;
      size := Length(K.elements);
      i := 1;
      power := k;
      while (i - 1) mod size <> 0 or not KnowsDictionary(K.number, power) do
        if Length(K.elements) >= action.limit then
          _Subgroups@.OutOfReach(action, "its centre has more elements than");
        fi;
        Add(K.elements, power);
        Add(K.words, Concatenation(K.words[i], [letter]));
        AddDictionary(K.number, power, Length(K.elements));
        i := i + 1;
        power := K.elements[i] * k;
      od;
      Add(K.relators, Concatenation(K.words[i], [letter],
                                    _Groups@.InverseWord(K.word(power))));
      Append(K.relators,
             List([1 .. letter - 1], j -> [-j, -letter, j, letter]));
    fi;
  od;
  return K;
end;

# Images of the generators of the finitely presented group E in a faithful
# permutation group, given those in a proper quotient. Each round induces linear
# characters from the largest subgroup that we find to have new ones.
_Subgroups@.FaithfulImages := function(action, E, images, size)
  local Q, map, subgroups, p, larger, U, more;
  Q := GroupWithGenerators(images);
  while Size(Q) < size do
    map := GroupHomomorphismByImagesNC(E, Q, GeneratorsOfGroup(E), images);
    subgroups := [Q];
    for p in BaseOfGroup(Q) do
      Add(subgroups, Stabilizer(Last(subgroups), p));
    od;
    for p in PrimeDivisors(Size(Q)) do
      Add(subgroups, SylowSubgroup(Q, p));
      Add(subgroups, Normalizer(Q, Last(subgroups)));
    od;
    StableSortBy(subgroups, U -> -Size(U));
    larger := fail;
    for U in subgroups do
      if larger = fail and IndexNC(Q, U) <= action.limit then
        larger := LargerQuotientBySubgroupAbelianization(map, U);
      fi;
    od;
    if larger = fail then
      _Subgroups@.OutOfReach(action, "its centre needs more points than");
    fi;
    more := List(GeneratorsOfGroup(E), e -> ImagesRepresentative(
      DefiningQuotientHomomorphism(larger), e));
    p := MappingPermListList([1 .. LargestMovedPoint(more)],
      [1 .. LargestMovedPoint(more)] + LargestMovedPoint(images));
    Q := GroupWithGenerators(ListN(images, more, {x, y} -> x * y ^ p));
    map := SmallerDegreePermutationRepresentation(Q : cheap);
    images := List(GeneratorsOfGroup(Q), x -> Image(map, x));
    Q := GroupWithGenerators(images);
  od;
  return images;
end;

# GAP maps class representatives to and fro many times, and each image costs
# dozens of products. So the first few thousand are kept.
_Subgroups@.RememberingIsomorphism := function(H, Q, map, back)
  local images, count, remember;
  images := NewDictionary(One(H), true);
  count := 0;
  remember := function(g, q)
    if count < 5000 and not KnowsDictionary(images, g) then
      count := count + 1;
      AddDictionary(images, g, q);
    fi;
  end;
  return GroupHomomorphismByFunction(H, Q, function(g)
    local q;
    q := LookupDictionary(images, g);
    if q = fail then
      q := map(g);
    fi;
    if q <> fail then
      remember(g, q);
    fi;
    return q;
  end, function(q)
    local g;
    g := back(q);
    remember(g, q);
    return g;
  end);
end;

# The isomorphism, once all of the kernel is central.
_Subgroups@.AssembleIsomorphism := function(action, presentation)
  local chain, images, n, K, F, relators, strong, centre, Q, down, map, back;
  chain := presentation.chain;
  images := presentation.smaller;
  n := Length(images);
  K := _Subgroups@.ListCentre(action,
    Concatenation(presentation.values, presentation.residues), n);
  if K.generators > 0 then
    F := FreeGroup(n + K.generators);
    relators := Concatenation(K.relators,
      ListN(presentation.relators, presentation.values,
        {word, k} -> Concatenation(word, _Groups@.InverseWord(K.word(k)))));
    images := _Subgroups@.FaithfulImages(action,
      F / List(relators,
               word -> _Groups@.WordValue(GeneratorsOfGroup(F), word, One(F))),
      Concatenation(images, List([1 .. K.generators], i -> ())),
      Size(chain.group) * Length(K.elements));
  fi;

  strong := _Groups@.StrongImages(chain, images{[1 .. n]});
  centre := List(K.words, word -> _Groups@.WordValue(images, word, ()));
  map := function(g)
    local sifted;
    sifted := _Subgroups@.SiftElement(chain, g);
    if sifted = fail or not KnowsDictionary(K.number, sifted.residue) then
      return fail;
    fi;
    return _Groups@.WordValue(strong, sifted.word,
      centre[LookupDictionary(K.number, sifted.residue)]);
  end;

  Q := GroupWithGenerators(List(GeneratorsOfGroup(action.group), map), ());
  SetSize(Q, Size(chain.group) * Length(K.elements));
  down := GroupHomomorphismByImagesNC(Q, chain.group, images, Concatenation(
    chain.permutations{[1 .. n]}, List([1 .. K.generators], i -> ())));
  back := function(q)
    local word;
    word := _Subgroups@.WordForPermutation(chain,
                                           ImagesRepresentative(down, q));
    q := q / _Groups@.WordValue(strong, word, ());
    return K.elements[Position(centre, q)]
           * _Elements@.Word(chain.elements, word);
  end;
  SetSize(action.group, Size(Q));
  return _Subgroups@.RememberingIsomorphism(action.group, Q, map, back);
end;

# The result is fail if some class that we need seems longer than the limit.
_Subgroups@.FaithfulAction := function(action)
  local H, moving, k, chain, sifted, outside, presentation;
  H := action.group;
  moving := elements -> First(elements, k -> not _Subgroups@.IsCentral(H, k));
  # Two random elements mostly generate, and each generator costs a
  # conjugation for each point.
  if Length(GeneratorsOfGroup(H)) > 2 then
    _Subgroups@.Extend(action, [], action.samples{[1, 2]});
  fi;
  while true do
    chain := _Subgroups@.LiftingChain(action, action.generators,
                                      List(action.images, PermList));
    sifted := List(GeneratorsOfGroup(H),
                   g -> _Subgroups@.SiftElement(chain, g));
    outside := First([1 .. Length(sifted)],
      i -> not GeneratorsOfGroup(H)[i] in action.generators and
        (sifted[i] = fail or not _Subgroups@.IsCentral(H, sifted[i].residue)));
    # Random elements show most kernels sooner than a presentation does.
    k := moving(List([1 .. 4], i -> _Subgroups@.SiftElement(chain,
      _Elements@.Word(chain.elements,
                      _Groups@.RandomWord(Length(chain.elements)))).residue));
    if k = fail and outside = fail then
      presentation := _Subgroups@.EvaluatePresentation(action, chain);
      k := moving(Concatenation(presentation.values, presentation.residues));
      if k = fail then
        return _Subgroups@.AssembleIsomorphism(action, presentation);
      fi;
    fi;
    if k = fail then
      _Subgroups@.Extend(action, [], GeneratorsOfGroup(H){[outside]});
    elif not _Subgroups@.AddClass(action, k) then
      return fail;
    fi;
  od;
end;
