# Presentations of permutation groups with few relators, for groups in which
# products are dear. Words here are in the values of a program.
#
# The function lift(permutation) adds a line for a new generator and returns its
# number. A presentation has the `relators`, the `numbers` of its generators,
# the function `word` for any element, and the `permutations` of its letters.

# The polycyclic presentation of a soluble group.
_Groups@.PcPresentation := function(G, program, lift)
  local pcgs, result, orders, i, j, a, b;
  pcgs := Pcgs(G);
  orders := RelativeOrders(pcgs);
  result := rec(numbers := List(pcgs, lift), relators := [],
                permutations := []);
  result.word := g -> _Groups@.PowerWord(program, result.numbers,
                                         ExponentsOfPcElement(pcgs, g));
  for i in [1 .. Length(pcgs)] do
    a := result.numbers[i];
    result.permutations[a] := pcgs[i];
    Add(result.relators, Concatenation([-_Groups@.PowerLine(program, a,
      orders[i])], result.word(pcgs[i] ^ orders[i])));
    for j in [i + 1 .. Length(pcgs)] do
      b := result.numbers[j];
      Add(result.relators,
          Concatenation([-a, -b, a], result.word(pcgs[j] ^ pcgs[i])));
    od;
  od;
  return result;
end;

# The presentation of G from that of U, the stabiliser of the first of the
# <blocks>, which G permutes primitively. The relators say that the cosets of U
# are closed under U and one more generator g. Since g conjugates the stabiliser
# Z of the block before it into U, one coset in each orbit of Z suffices (Sims;
# see Seress, Permutation group algorithms, 8.2).
_Groups@.ExtendPresentation := function(G, U, blocks, below, program, lift)
  local result, perms, label, OnBlocks, moves, trees, Plant, Coset, Value,
        Relate, Fixers, nearest, g, letter, fixers, heads, queue, i, word, s;
  perms := below.permutations;
  result := rec(relators := below.relators, permutations := perms);
  label := [];
  for i in [1 .. Length(blocks)] do
    label{blocks[i]} := ListWithIdenticalEntries(Length(blocks[i]), i);
  od;
  OnBlocks := x -> PermList(label{OnTuples(List(blocks, b -> b[1]), x)});
  moves := [];
  moves{below.numbers} := List(perms{below.numbers}, OnBlocks);
  Value := word -> Product(word, n -> perms[AbsInt(n)] ^ SignInt(n), ());
  trees := [];
  Plant := function(root, word)
    local tree;
    tree := _Groups@.SchreierTree(root, moves, below.numbers);
    tree.word := word;
    trees{tree.orbit} := ListWithIdenticalEntries(Length(tree.orbit), tree);
    return tree;
  end;
  Coset := i -> Concatenation(trees[i].word,
    _Groups@.InverseWord(_Groups@.Sift([trees[i]], [i]).word));
  Relate := function(word, x)
    Add(result.relators, Concatenation(_Groups@.InverseWord(word),
                                       below.word(x)));
  end;
  Fixers := function(i)
    local S;
    S := StabilizerOfBlockNC(U, blocks[i]);
    if IsTrivial(S) then
      return [];
    fi;
    return _Groups@.SubgroupFromElements(Size(S), {} -> Random(S)).generators;
  end;

  nearest := OrbitsPerms(moves{below.numbers}, [2 .. Length(blocks)]);
  nearest := nearest[PositionMinimum(nearest, Length)][1];
  g := RepresentativeAction(G, blocks[nearest][1], blocks[1][1]);
  letter := lift(g);
  perms[letter] := g;
  result.numbers := Concatenation(below.numbers, [letter]);
  fixers := Fixers(nearest);
  heads := BlistList([1 .. Length(blocks)], List(
    OrbitsPerms(List(fixers, OnBlocks), [1 .. Length(blocks)]), o -> o[1]));
  queue := [Plant(1, []), Plant(nearest, [-letter])];
  g := OnBlocks(g);
  for s in queue do
    for i in Filtered(s.orbit, i -> heads[i] and i <> nearest) do
      word := Concatenation(Coset(i), [letter]);
      if IsBound(trees[i ^ g]) then
        Append(word, _Groups@.InverseWord(Coset(i ^ g)));
        Relate(word, Value(word));
      else
        Add(queue, Plant(i ^ g, [_Groups@.AddWord(program, word)]));
        perms[Last(queue).word[1]] := Value(word);
      fi;
    od;
  od;
  for i in [2 .. Length(queue)] do
    word := queue[i].word;
    if i > 2 then
      fixers := Fixers(queue[i].root);
    fi;
    for s in fixers do
      Relate(Concatenation(word, below.word(s), -word), s ^ Value(-word));
    od;
  od;
  result.word := function(x)
    local word;
    word := Coset(label[blocks[1][1] ^ x]);
    return Concatenation(below.word(x / Value(word)), word);
  end;
  return result;
end;

# A faithful action of degree below <degree> on the cosets of the normaliser of
# a Sylow subgroup, or fail. L2(q) acts so on q + 1 points.
_Groups@.ActionOnSylowSubgroups := function(G, degree)
  local N, map;
  N := Normalizer(G, SylowSubgroup(G, Last(PrimeDivisors(Size(G)))));
  if IndexNC(G, N) >= degree then
    return fail;
  fi;
  map := FactorCosetAction(G, N);
  return First([map], map -> Size(Image(map)) = Size(G));
end;

_Groups@.Presentation := function(G, program, lift)
  local orbit, blocks, U, map, result;
  if IsSolvableGroup(G) then
    return _Groups@.PcPresentation(G, program, lift);
  fi;
  orbit := OrbitsPerms(GeneratorsOfGroup(G), MovedPoints(G));
  orbit := Set(orbit[PositionMinimum(orbit, Length)]);
  blocks := List(MaximalBlocks(G, orbit), Set);
  if Length(blocks) = 1 then
    blocks := List(orbit, point -> [point]);
  fi;
  # Small stabilisers would need many relators.
  if Length(blocks) ^ 2 > 2 * Size(G) then
    map := _Groups@.ActionOnSylowSubgroups(G, Length(blocks));
    if map <> fail then
      result := _Groups@.Presentation(Image(map), program,
        x -> lift(PreImagesRepresentative(map, x)));
      return rec(relators := result.relators, numbers := result.numbers,
        word := x -> result.word(Image(map, x)), permutations :=
        List(result.permutations, x -> PreImagesRepresentative(map, x)));
    fi;
  fi;
  U := StabilizerOfBlockNC(G, blocks[1]);
  return _Groups@.ExtendPresentation(G, U, blocks,
    _Groups@.Presentation(U, program, lift), program, lift);
end;
