# Stabiliser chains of a permutation group of known order, which carry elements
# over to any other copy of the group.
#
# GAP's chains are too slow at degrees near 10^5, so here a group is a record
# with the components generators and size. The strong generators of its chain
# are the given ones, and then `words`, each in the earlier strong generators.

_Groups@.KernelSeed := {} -> Random(0, 2 ^ 27);

_Groups@.KernelGroup := group -> [LargestMovedPoint(group.generators),
  PlainListCopy(group.generators), PlainListCopy(Factors(group.size))];

# Pairs [base point, length of its basic orbit].
_Groups@.BasicOrbits := function(group)
  local levels;
  levels := _MonsterKernel.BaseInShortOrbits(_Groups@.KernelGroup(group),
                                             10 ^ 5, _Groups@.KernelSeed());
  if levels = fail then
    ErrorNoReturn("Monster: a group is smaller than the size stored in it");
  fi;
  return levels;
end;

# The orbit of <root> under the <perms> with the numbers <letters>. The edge of
# a point has the permutation `up`, and its letter, that lead one step towards
# the root. Breadth-first search keeps the paths short.
_Groups@.SchreierTree := function(root, perms, letters)
  local moves, i, inverse, tree, depths, point, move, image;
  moves := [];
  for i in letters do
    inverse := perms[i] ^ -1;
    Add(moves, rec(down := perms[i], up := inverse, letter := -i));
    Add(moves, rec(down := inverse, up := perms[i], letter := i));
  od;
  tree := rec(root := root, letters := letters, orbit := [root], edges := []);
  tree.edges[root] := fail;
  depths := [];
  depths[root] := 0;
  for point in tree.orbit do
    for move in moves do
      image := point ^ move.down;
      if not IsBound(depths[image]) then
        depths[image] := depths[point] + 1;
        tree.edges[image] := move;
        Add(tree.orbit, image);
      fi;
    od;
  od;
  tree.depth := depths[Last(tree.orbit)];
  return tree;
end;

# A word that takes the first <points> to the roots of the <trees>, and the
# images of all points under it; or fail if there is none.
_Groups@.Sift := function(trees, points)
  local word, i, edge;
  word := [];
  for i in [1 .. Length(trees)] do
    if not IsBound(trees[i].edges[points[i]]) then
      return fail;
    fi;
    while points[i] <> trees[i].root do
      edge := trees[i].edges[points[i]];
      Add(word, edge.letter);
      points := OnTuples(points, edge.up);
    od;
  od;
  return rec(word := word, points := points);
end;

# Random words, sifted through the earlier levels, fill each basic orbit and
# then flatten its tree.
_Groups@.Chain := function(group)
  local chain, perms, orbit, tree, word, g, sifted;
  perms := ShallowCopy(group.generators);
  chain := rec(permutations := perms, words := [], base := [], trees := []);
  for orbit in _Groups@.BasicOrbits(group) do
    tree := _Groups@.SchreierTree(orbit[1], perms, Filtered(
      [1 .. Minimum(4, Length(perms))], i -> IsEmpty(chain.base)));
    Add(chain.base, orbit[1]);
    while Length(tree.orbit) < orbit[2]
        or tree.depth > 4 + LogInt(orbit[2], 5) do
      word := _Groups@.RandomWord(Length(perms));
      g := _Groups@.WordValue(perms, word, ());
      sifted := _Groups@.Sift(chain.trees, OnTuples(chain.base, g));
      if Length(tree.orbit) = orbit[2]
          or not IsBound(tree.edges[Last(sifted.points)]) then
        Add(chain.words, Concatenation(word, sifted.word));
        Add(perms, _Groups@.WordValue(perms, sifted.word, g));
        tree := _Groups@.SchreierTree(orbit[1], perms,
                  Concatenation(tree.letters, [Length(perms)]));
      fi;
    od;
    Add(chain.trees, tree);
  od;
  return chain;
end;

# The word in the strong generators of the element with these base images, or
# fail if there is none.
_Groups@.ChainWord := function(chain, points)
  points := _Groups@.Sift(chain.trees, points);
  if points = fail then
    return fail;
  fi;
  return _Groups@.InverseWord(points.word);
end;

# The images of all strong generators, from those of the given ones.
_Groups@.StrongImages := {chain, images} -> _Groups@.Results(
  _Groups@.ProgramOfProducts(Length(images), chain.words), images,
  [1 .. Length(chain.permutations)]);

# A chain with a function `image` from base images to an element of the group
# that <images> generate, or to fail.
_Groups@.ChainWithImages := function(group, images)
  local chain, letters;
  chain := _Groups@.Chain(group);
  chain.images := _Groups@.StrongImages(chain, images);
  letters := Concatenation(chain.images, Reversed(List(chain.images, Inverse)));
  chain.image := function(points)
    points := _Groups@.ChainWord(chain, points);
    if points = fail then
      return fail;
    fi;
    return _Groups@.WordValue(letters, points mod (Length(letters) + 1),
                              One(images[1]));
  end;
  return chain;
end;

_Groups@.MapByChain := chain -> g -> chain.image(OnTuples(chain.base, g));

# Whether that map is a homomorphism which takes the given generators to their
# images. By Schreier's lemma, level by level, it is enough that it respects the
# product of each coset representative with each generator.
_Groups@.IsHomomorphicChain := function(chain)
  local given, letters, tree, points, point, edge, image, i;
  given := [1 .. Length(chain.permutations) - Length(chain.words)];
  letters := [];
  for tree in Reversed(chain.trees) do
    Append(letters, tree.letters);
    if tree.root = chain.base[1] then
      letters := given;
    fi;
    points := [];
    points[tree.root] := chain.base;
    for point in tree.orbit do
      if point <> tree.root then
        edge := tree.edges[point];
        points[point] := OnTuples(points[point ^ edge.up], edge.down);
      fi;
      image := chain.image(points[point]);
      for i in letters do
        if chain.image(OnTuples(points[point], chain.permutations[i]))
            <> image * chain.images[i] then
          return false;
        fi;
      od;
    od;
  od;
  return not IsEmpty(chain.trees) or ForAll(chain.images, IsOne);
end;
