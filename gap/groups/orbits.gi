# Orbits of any objects. Unlike GAP's, they stop at a limit, can be extended by
# points and generators, and keep the action.
#
# An orbit is a record. Its `points` have their numbers in the dictionary
# `numbers`, and `images`[j][i] is the number of act(`points`[i],
# `generators`[j]). Points are compared by < unless a hash function is given.

_Groups@.NewOrbit := function(act, limit, hash...)
  local orbit;
  orbit := rec(act := act, limit := limit, points := [], generators := [],
               images := [], numbers := DictionaryBySort(true));
  if not IsEmpty(hash) then
    orbit.numbers := SparseHashTable(hash[1]);
  fi;
  return orbit;
end;

# Adds the new <points> and <generators>, and closes the orbit: point by point,
# and for each point generator by generator. The result is false if that needs
# more points than the limit. With a component `noun`, it reports its progress.
_Groups@.ExtendOrbit := function(orbit, points, generators)
  local Place, i, j;
  Place := function(x)
    local n;
    n := LookupDictionary(orbit.numbers, x);
    if n = fail and Length(orbit.points) < orbit.limit then
      n := Length(orbit.points) + 1;
      orbit.points[n] := Immutable(x);
      AddDictionary(orbit.numbers, orbit.points[n], n);
      if n mod 1000 = 0 and IsBound(orbit.noun) then
        Info(InfoMonster, 1, n, " ", orbit.noun, " listed");
      fi;
    fi;
    return n;
  end;
  Append(orbit.generators, generators);
  Append(orbit.images, List(generators, g -> []));
  if fail in List(points, Place) then
    return false;
  fi;
  i := 0;
  while i < Length(orbit.points) do
    i := i + 1;
    for j in [1 .. Length(orbit.generators)] do
      if not IsBound(orbit.images[j][i]) then
        orbit.images[j][i] := Place(
          orbit.act(orbit.points[i], orbit.generators[j]));
        if orbit.images[j][i] = fail then
          return false;
        fi;
      fi;
    od;
  od;
  return true;
end;

# The orbit of one point, with the `permutations` of the generators; or fail if
# it has more than <limit> points.
_Groups@.Orbit := function(gens, point, act, limit, hash...)
  local orbit;
  orbit := CallFuncList(_Groups@.NewOrbit, Concatenation([act, limit], hash));
  if not _Groups@.ExtendOrbit(orbit, [point], gens) then
    return fail;
  fi;
  orbit.permutations := List(orbit.images, PermList);
  return orbit;
end;
