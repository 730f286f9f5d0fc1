# Permutation, monomial and induced modules. Here an element is rec(images,
# entries), with scalars or packed matrices as entries. A fixed vector lives on
# one orbit of the subgroup. Its part at a point x is v t_x, where t_x is the
# entry of an element that takes the first point to x, and the stabiliser of
# that point fixes v.

# rec(orbits, carriers, position): the orbits of <gens>, the t_x, and the
# position of each point in its orbit.
_Condensation@.OrbitsWithCarriers := function(gens, one)
  local orbits, carriers, position, first, orbit, x, k, y;
  orbits := [];
  carriers := [];
  position := 0 * gens[1].images;
  for first in [1 .. Length(position)] do
    if position[first] = 0 then
      orbit := [first];
      position[first] := 1;
      carriers[first] := one;
      for x in orbit do
        for k in gens do
          y := k.images[x];
          if position[y] = 0 then
            Add(orbit, y);
            position[y] := Length(orbit);
            carriers[y] := carriers[x] * k.entries[x];
          fi;
        od;
      od;
      Add(orbits, orbit);
    fi;
  od;
  return rec(orbits := orbits, carriers := carriers, position := position);
end;

# The inverse of the length of an orbit, in the field.
_Condensation@.Reciprocal := function(caller, F, length)
  if length mod Characteristic(F) = 0 then
    _Condensation@.RefuseOrder(caller, F);
  fi;
  return (length * One(F)) ^ -1;
end;

# Counts one more orbit of the <kind> [images, entries] in a sorted list of
# pairs. All regular orbits have the same images, so the kinds are few.
_Condensation@.CountKind := function(kinds, kind)
  local i;
  i := PositionSorted(kinds, [kind]);
  if IsBound(kinds[i]) and kinds[i][1] = kind then
    kinds[i][2] := kinds[i][2] + 1;
  else
    Add(kinds, [kind, 1], i);
  fi;
end;

_Condensation@.OfScalarMonomials := function(caller, elements, gens, options)
  local Con, F, found, t, kinds, number, scale, count, orbit, inverse, result;
  Con := _Condensation@;
  F := options.field;
  found := Con.OrbitsWithCarriers(gens, One(F));
  t := found.carriers;
  kinds := [];
  number := 0 * found.position;
  scale := [];
  count := 0;
  for orbit in found.orbits do
    inverse := Con.Reciprocal(caller, F, Length(orbit));
    if ForAll(gens, k ->
        ListN(t{orbit}, k.entries{orbit}, \*) = t{k.images{orbit}}) then
      count := count + 1;
      number{orbit} := 0 * orbit + count;
      scale{orbit} := List(t{orbit}, x -> inverse / x);
    fi;
    if options.check then
      Con.CountKind(kinds, [List(gens, k -> found.position{k.images{orbit}}),
                            List(gens, k -> k.entries{orbit})]);
    fi;
  od;
  _Matrices@.CheckDimension(caller, F, count);
  result := rec(Uncondensed := function(v)
    v := Concatenation([Zero(F)], Unpack(v)[1]);
    return PackedVector(F, ListN(v{number + 1}, t, \*));
  end);
  if options.check then
    result.predicted := Con.MonomialMultiplicity(caller, F, kinds);
  fi;
  result.generators := List(elements, function(g)
    local points;
    points := Filtered([1 .. Length(t)],
                       x -> number[x] > 0 and number[g.images[x]] > 0);
    return _MonsterKernel.PackedSumOfEntries(count, number{points},
      number{g.images{points}}, PackedVector(F,
        List(points, x -> t[x] * g.entries[x] * scale[g.images[x]])));
  end);
  return result;
end;

# By Mackey's formula, the dimension is the sum over the orbits of the
# multiplicity of the trivial character in the module of the stabiliser. These
# modules, in <stabilisers>, and the permutations also show every prime that
# divides the order.
_Condensation@.MackeyMultiplicity := function(caller, F, gens, stabilisers)
  local one;
  if Size(Group(List(gens, k -> PermList(k.images))))
      mod Characteristic(F) = 0 then
    _Condensation@.RefuseOrder(caller, F);
  fi;
  one := PackedMatrix(F, [[1]]);
  return rec(dimension := Sum(Collected(stabilisers), pair -> pair[2] *
    _Condensation@.Multiplicity(caller, pair[1],
                                List(pair[1], _ -> one)).dimension));
end;

_Condensation@.OfBlockMonomials := function(caller, elements, gens, options)
  local P, Con, found, t, inverses, stabilisers, left, right, number, ranges,
        count, i, orbit, corner, result;
  P := _Matrices@;
  Con := _Condensation@;
  found := Con.OrbitsWithCarriers(gens, One(gens[1].entries[1]));
  t := found.carriers;
  inverses := List(t, Inverse);
  stabilisers := List(found.orbits, orbit -> SetX(gens, orbit,
    {k, x} -> t[x] * k.entries[x] * inverses[k.images[x]]));
  left := [];
  right := [];
  number := [];
  ranges := [];
  count := 0;
  for i in [1 .. Length(found.orbits)] do
    orbit := found.orbits[i];
    corner := Con.FixedCorner(caller, stabilisers[i]);
    corner.coordinates := corner.coordinates
      * Con.Reciprocal(caller, options.field, Length(orbit));
    left{orbit} := List(t{orbit}, x -> corner.basis * x);
    right{orbit} := List(inverses{orbit}, x -> x * corner.coordinates);
    number{orbit} := 0 * orbit + i;
    ranges[i] := [count + 1 .. count + NrRows(corner.basis)];
    count := count + NrRows(corner.basis);
  od;
  P.CheckDimension(caller, options.field, count);
  result := rec(Uncondensed := v -> P.Augment(List([1 .. Length(t)],
    x -> P.Columns(v, ranges[number[x]]) * left[x]))[1]);
  if options.check then
    result.predicted := Con.MackeyMultiplicity(caller, options.field, gens,
                                               stabilisers);
  fi;
  result.generators := List(elements, g -> P.Stack(List(found.orbits,
  function(orbit)
    local strip, rows, x, range;
    strip := ZeroMatrix(NrRows(left[orbit[1]]), count, t[1]);
    rows := [1 .. NrRows(strip)];
    for x in orbit do
      range := ranges[number[g.images[x]]];
      CopySubMatrix(
        P.Columns(strip, range) + left[x] * g.entries[x] * right[g.images[x]],
        strip, rows, rows, [1 .. Length(range)], range);
    od;
    return strip;
  end)));
  return result;
end;

# <elements> and <gens> are lists of monomial elements over the field.
_Condensation@.OfMonomials := function(caller, elements, gens, options)
  local Listed;
  Listed := {g, value} -> rec(entries := List(g.entries, x -> x * value),
    images := OnTuples([1 .. Length(g.entries)], g.permutation));
  elements := List(elements, g -> Listed(g, One(options.field)));
  gens := ListN(gens, List(options.character, Inverse), Listed);
  if IsFFE(gens[1].entries[1]) then
    return _Condensation@.OfScalarMonomials(caller, elements, gens, options);
  fi;
  return _Condensation@.OfBlockMonomials(caller, elements, gens, options);
end;
