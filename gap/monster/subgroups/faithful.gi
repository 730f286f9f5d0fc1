# A faithful permutation action of a group H of known order.
#
# H acts on some of its classes. While the kernel has an element that is not
# central, we add a class on which that acts. A central kernel is recovered from
# a presentation, without the Monster.

# The permutations of the generators on a class that the element k moves.
_Subgroups@.ActionOnClass := function(K, k)
  local inputs, race, seed, action;
  inputs := [1 .. K.ledger.inputs];
  race := _Subgroups@.NewRace(K.ledger);
  repeat
    for seed in _Subgroups@.CandidateClasses(K.ledger, [k], ReturnTrue) do
      _Subgroups@.EnterRace(race, seed);
    od;
  until not IsEmpty(race.seeds);
  action := _Subgroups@.ActionOnSeed(K, inputs,
    _Subgroups@.Race(race, _Subgroups@.LongestRace()));
  if action = fail then
    _Subgroups@.OutOfReach(K, Concatenation("a faithful permutation action ",
                                            "needs a class that is too long"));
  fi;
  return List(inputs, action.permutation);
end;

# The permutations that act as the first list on its points, and then as the
# second.
_Subgroups@.JoinActions := function(first, second)
  local shift;
  shift := MappingPermListList([1 .. LargestMovedPoint(second)],
    [1 .. LargestMovedPoint(second)] + LargestMovedPoint(first));
  return ListN(first, second, {x, y} -> x * y ^ shift);
end;

# Images of the generators of the finitely presented group E in a faithful
# permutation group, given those in a proper quotient. Each round induces linear
# characters from the largest subgroup that we find to have new ones.
_Subgroups@.FaithfulImages := function(K, E, images, size)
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
      if larger = fail and IndexNC(Q, U) <= _Subgroups@.PointLimit() then
        larger := LargerQuotientBySubgroupAbelianization(map, U);
      fi;
    od;
    if larger = fail then
      _Subgroups@.OutOfReach(K, "its centre needs too many points");
    fi;
    more := List(GeneratorsOfGroup(E), e -> ImagesRepresentative(
      DefiningQuotientHomomorphism(larger), e));
    Q := GroupWithGenerators(_Subgroups@.JoinActions(images, more));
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

# The faithful images of the ledger's generators, if K is central and the kernel
# of the <chain>.
_Subgroups@.ImagesOfCentralExtension := function(K, chain)
  local ledger, presentation, numbers, F, letters, Free, Remainder, relators,
        layer, n, images;
  ledger := K.ledger;
  presentation := _Groups@.Presentation(chain.group, ledger,
    x -> _Groups@.AddWord(ledger, chain.lift(x)));
  numbers := Concatenation(presentation.numbers, _Subgroups@.RadicalNumbers(K));
  F := FreeGroup(Length(numbers));
  letters := [];
  letters{numbers} := GeneratorsOfGroup(F);
  Free := _Subgroups@.Evaluator(ledger, letters);
  Remainder := word -> _Subgroups@.SiftInRadical(K,
    _Subgroups@.WordValue(ledger, word)).word;
  relators := List(presentation.relators, w -> Free(w) / Free(Remainder(w)));
  for layer in K.layers do
    for n in layer.numbers do
      Add(relators, letters[n] ^ layer.prime / Free(Remainder(
        [_Groups@.PowerLine(ledger, n, layer.prime)])));
      Append(relators, List(numbers, m -> Comm(letters[m], letters[n])));
    od;
  od;
  images := [];
  images{numbers} := _Subgroups@.FaithfulImages(K, F / relators,
    List(numbers, n -> GetWithDefault(presentation.permutations, n, ())),
    Size(chain.group) * K.size);
  images := _Subgroups@.Evaluator(ledger, images);
  return List([1 .. ledger.inputs], function(i)
    local word;
    word := presentation.word(chain.permutations[i]);
    return images(Remainder(Concatenation([i], _Groups@.InverseWord(word))))
           * images(word);
  end);
end;

_Subgroups@.SmallerDegree := function(permutations)
  local map;
  map := SmallerDegreePermutationRepresentation(
    GroupWithGenerators(permutations) : cheap);
  return List(permutations, x -> ImagesRepresentative(map, x));
end;

# Faithful images of the generators of a structure, given their images in a
# quotient.
_Subgroups@.FaithfulPermutations := function(structure, images)
  local ledger, inputs, K, chain, g, k;
  ledger := structure.ledger;
  inputs := [1 .. ledger.inputs];
  K := _Subgroups@.NewRadical(ledger);
  repeat
    chain := _Subgroups@.LiftingChain(ledger, inputs,
                                      GroupWithGenerators(images));
    k := fail;
    while k = fail and K.size * Size(chain.group) < structure.size do
      g := _Subgroups@.Draw(ledger);
      k := _Groups@.AddWord(ledger, Concatenation([g],
        chain.lift(_Subgroups@.Evaluator(ledger, images)([-g]))));
      if ForAll(inputs,
                j -> IsOne(_Subgroups@.WordValue(ledger, [-k, -j, k, j]))) then
        _Subgroups@.Absorb(K, k, 1);
        k := fail;
      fi;
    od;
    if k <> fail then
      images := _Subgroups@.SmallerDegree(_Subgroups@.JoinActions(images,
        _Subgroups@.ActionOnClass(K, k)));
      K := _Subgroups@.NewRadical(ledger);
    fi;
  until k = fail;
  if K.size > 1 then
    return _Subgroups@.ImagesOfCentralExtension(K, chain);
  fi;
  return images;
end;

# A larger soluble kernel would need too many points.
_Subgroups@.LargestKernel := 10 ^ 8;

_Subgroups@.IsomorphismPermGroup := function(H)
  local structure, top, images, Q;
  structure := _Subgroups@.Structure(H);
  if _Subgroups@.IsGiant(H) or structure.size > 10 ^ 19 or structure.size >
      _Subgroups@.LargestKernel * Size(_Subgroups@.Top(H).group) then
    ErrorNoReturn("this operation needs a permutation action, but the group ",
                  "of Monster elements has order ", Size(H));
  fi;
  top := _Subgroups@.Top(H);
  images := _Subgroups@.SmallerDegree(List(_Subgroups@.Framed(top,
    _Subgroups@.NewLedger(GeneratorsOfGroup(H)).values), top.image));
  Q := GroupWithGenerators(_Subgroups@.FaithfulPermutations(structure, images));
  SetSize(Q, structure.size);
  top := _Subgroups@.NewTop(structure, Q);
  return _Subgroups@.RememberingIsomorphism(H, Q, function(g)
    g := structure.sift(g ^ structure.back);
    if g = fail then
      return fail;
    fi;
    return top.evaluate(g);
  end, x -> top.lift(x) ^ structure.frame);
end;
