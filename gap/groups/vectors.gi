# Orbits of matrices over a prime field on all vectors, which the kernel
# numbers. A vector is a list of integers here.

_Groups@.VectorLimit := 2 ^ 26;

_Groups@.IntegerRows := rows ->
  List(rows, row -> PlainListCopy(IntVecFFE(row)));

_Groups@.VectorNumber := function(vector, p)
  local number, entry;
  number := 0;
  for entry in Reversed(vector) do
    number := number * p + entry;
  od;
  return number;
end;

_Groups@.NumberedVector := {number, p, dimension} ->
  List([0 .. dimension - 1], i -> QuoInt(number, p ^ i) mod p);

# The orbits of an action [p, dimension, matrices of integers]. The label of a
# vector is the position of its orbit, or with byGenerator the position of the
# generator that leads to it on a path from the representative.
_Groups@.VectorOrbits := function(action, byGenerator)
  local found;
  found := _MonsterKernel.VectorOrbits(action, byGenerator,
                                       _Groups@.ClassLimit);
  if found = fail then
    _Groups@.CheckClassCount(infinity);
  fi;
  return rec(lengths := found[2],
    representatives := List(found[1],
      number -> _Groups@.NumberedVector(number, action[1], action[2])),
    label := vector -> _MonsterKernel.VectorLabel(found[3],
      _Groups@.VectorNumber(vector, action[1])));
end;

# The orbits of a group on the vectors, as records with a vector and a function
# that computes its stabiliser. mats are the images of the generators.
_Groups@.OrbitsWithStabilizers := function(group, mats, p)
  local orbits, inverses, random;
  orbits := _Groups@.VectorOrbits(
    [p, NrRows(mats[1]), List(mats, _Groups@.IntegerRows)], true);
  inverses := List(mats, Inverse);
  random := _Groups@.RandomProducts(group.generators, mats);
  return List([1 .. Length(orbits.lengths)], function(i)
    local vector, element;
    vector := orbits.representatives[i] * Z(p) ^ 0;
    element := function()
      local pair, g, image, label;
      pair := random();
      g := pair[1];
      image := vector * pair[2];
      while image <> vector do
        label := orbits.label(IntVecFFE(image));
        image := image * inverses[label];
        g := g / group.generators[label];
      od;
      return g;
    end;
    return rec(vector := vector, length := orbits.lengths[i],
      stabilizer := {} -> _Groups@.SubgroupFromElements(
        group.size / orbits.lengths[i], element));
  end);
end;
