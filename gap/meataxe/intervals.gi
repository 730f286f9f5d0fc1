# The submodules of M in terms of its corners M e_i, one for each type of factor
# (Lux, Mueller and Ringe, 1994). A submodule N is the tuple of the N e_i, and a
# tuple of subspaces is one if each e_i A e_j maps space i into space j. Hence
# the local submodules of type i are spun from single vectors of M e_i.
#
# A type is as in Peaks, and lists the subspaces of its corner that have been
# met. A subspace is then its number; 1 is zero, and 2 is the whole corner. A
# space of linear maps is the matrix that has a basis of them side by side.

# Adds to type <i> the spaces maps[j] = e_i A e_j that are not zero, and the
# <radical> of e_i A e_i with <scalars>, which represent its residue field. The
# words e_i g e_j would not do: they may generate less. So e_i A is spun on all
# of M e_i at once, beside a vector of the simple module.
_MeatAxe@.AddCornerMaps := function(gens, types, i)
  local P, type, r, n, Large, Simple, fresh, sub, rows, SideBySide, j, maps;
  P := _Matrices@;
  type := types[i];
  r := NrRows(type.corner.basis);
  n := NrRows(gens[1]);
  Large := x -> P.Reshape(P.Columns(x, [1 .. r * n]), NrRows(x) * r, n);
  Simple := x -> P.Columns(x, [r * n + 1 .. NrCols(x)]);
  fresh := P.Augment([P.Reshape(type.corner.basis, 1, r * n),
                      P.Rows(type.peak.basis, [1])]);
  sub := P.Echelon(fresh);
  while NrRows(fresh) > 0 do
    rows := [Large(fresh), Simple(fresh)];
    fresh := P.Stack(ListN(gens, type.generators, {g, s} -> P.Augment(
      [P.Reshape(rows[1] * g, NrRows(rows[2]), r * n), rows[2] * s])));
    sub := P.Extend(sub, fresh);
    fresh := P.Rows(fresh, sub.rows);
  od;
  SideBySide := function(flat)
    if NrRows(flat) = 0 then
      return ZeroMatrix(r, 0, flat);
    fi;
    return _MeatAxe@.BlocksAsRows(flat, NrRows(flat), NrCols(flat) / r);
  end;
  rows := Large(sub.basis);
  type.maps := [];
  for j in [1 .. Length(types)] do
    maps := rows * types[j].corner.coordinates;
    maps := P.Reshape(maps, NrRows(sub.basis), r * NrCols(maps));
    if j = i then
      maps := P.Columns(
        BaseMat(P.Augment([Simple(sub.basis) * type.peak.coordinates, maps])),
        type.degree + [1 .. r ^ 2]);
      type.scalars := SideBySide(P.Rows(maps, [1 .. type.degree]));
      type.radical := SideBySide(
        P.Rows(maps, [type.degree + 1 .. NrRows(maps)]));
    elif not IsZero(maps) then
      type.maps[j] := SideBySide(BaseMat(maps));
    fi;
  od;
end;

# The number of the subspace that <rows> span.
_MeatAxe@.SpaceNumber := function(type, rows)
  local space, number;
  space := _Matrices@.Echelon(rows);
  number := GetHashEntry(type.numbers, space.basis);
  if number = fail then
    Add(type.spaces, rec(basis := space.basis, pivots := space.pivots,
                         length := Length(space.pivots) / type.degree));
    number := Length(type.spaces);
    AddHashEntry(type.numbers, space.basis, number);
  fi;
  return number;
end;

_MeatAxe@.LatticeTypes := function(caller, gens)
  local types, i, type, one;
  types := _MeatAxe@.Peaks(caller, gens);
  for i in [1 .. Length(types)] do
    _MeatAxe@.AddCornerMaps(gens, types, i);
    type := types[i];
    type.rank := NrRows(type.corner.basis);
    type.order := Size(BaseDomain(gens[1])) ^ type.degree;
    type.spaces := [];
    type.numbers := SparseHashTable(_MonsterKernel.PackedHash);
    type.listed := DictionaryBySort(true);
    one := IdentityMatrix(type.rank, gens[1]);
    _MeatAxe@.SpaceNumber(type, Zero(one));
    _MeatAxe@.SpaceNumber(type, one);
  od;
  return types;
end;

# The images of <rows> under the <maps> into the corner of <type>.
_MeatAxe@.AllImages := {rows, maps, type} -> _Matrices@.Reshape(rows * maps,
  NrRows(rows) * NrCols(maps) / type.rank, type.rank);

# A basis of the vectors that all <maps> send into the space <x> of <type>.
_MeatAxe@.Preimage := function(maps, type, x)
  local P;
  P := _Matrices@;
  return NullspaceMat(P.Reshape(P.Reduce(
    P.Reshape(maps, NrRows(maps) * NrCols(maps) / type.rank, type.rank),
    type.spaces[x].basis, type.spaces[x].pivots), NrRows(maps), NrCols(maps)));
end;

_MeatAxe@.Join := function(type, x, y)
  if x = y or y = 1 or x = 2 then
    return x;
  elif x = 1 or y = 2 then
    return y;
  fi;
  return _MeatAxe@.SpaceNumber(type,
    _Matrices@.Stack([type.spaces[x].basis, type.spaces[y].basis]));
end;

# A basis of the vectors in the span of the independent <rows> and in space <x>.
_MeatAxe@.RowsInside := function(rows, type, x)
  if x = 2 then
    return rows;
  fi;
  return NullspaceMat(_Matrices@.Reduce(rows, type.spaces[x].basis,
                                        type.spaces[x].pivots)) * rows;
end;

_MeatAxe@.Meet := function(type, x, y)
  if x = y or y = 2 or x = 1 then
    return x;
  elif x = 2 or y = 1 then
    return y;
  fi;
  return _MeatAxe@.SpaceNumber(type,
    _MeatAxe@.RowsInside(type.spaces[x].basis, type, y));
end;

# The least and the largest submodule whose corner <i> is <x>, as the tuples
# <least> and <largest> of their other corners.
_MeatAxe@.Extremes := function(types, i, x)
  local Mtx, space, j;
  Mtx := _MeatAxe@;
  space := types[i].spaces[x];
  if not IsBound(space.largest) then
    space.least := List(types, _ -> 1);
    for j in PositionsBound(types[i].maps) do
      space.least[j] := Mtx.SpaceNumber(types[j],
        Mtx.AllImages(space.basis, types[i].maps[j], types[j]));
    od;
    space.largest := List(types, function(other)
      if not IsBound(other.maps[i]) then
        return 2;
      fi;
      return Mtx.SpaceNumber(other, Mtx.Preimage(other.maps[i], types[i], x));
    end);
  fi;
  return space;
end;

# The number of subspaces of an <a>-space over the field with <q> elements that
# meet a fixed <t>-space in zero.
_MeatAxe@.NrSubspaces := function(q, a, t)
  local total, binomial, j;
  total := 0;
  binomial := 1;
  for j in [0 .. a - t] do
    total := total + binomial * q ^ (t * j);
    binomial := binomial * (q ^ (a - t - j) - 1) / (q ^ (j + 1) - 1);
  od;
  return total;
end;

# A basis of the preimage of the socle of <high> / <x>.
_MeatAxe@.SocleRows := {type, x, high} -> _MeatAxe@.RowsInside(
  _MeatAxe@.Preimage(type.radical, type, x), type, high);

# The spaces in <high> that cover <x>: one for each point of the socle above it.
_MeatAxe@.Covers := function(type, x, high, budget)
  local P, Mtx, F, e, basis, rows, covers, k, later, digits;
  P := _Matrices@;
  Mtx := _MeatAxe@;
  e := type.degree;
  basis := type.spaces[x].basis;
  F := BaseDomain(basis);
  rows := Mtx.AllImages(Mtx.SocleRows(type, x, high), type.scalars, type);
  rows := P.Rows(rows, P.Extend(type.spaces[x], rows).rows);
  budget.Expect(Mtx.NrSubspaces(type.order, NrRows(rows) / e, 0));
  covers := [];
  for k in [1, 1 + e .. NrRows(rows) - e + 1] do
    later := P.Rows(rows, Concatenation([k], [k + e .. NrRows(rows)]));
    digits := [[1]];
    while Length(digits[1]) < NrRows(later) do
      digits := ListX(digits, [0 .. Size(F) - 1],
                      {list, digit} -> Concatenation(list, [digit]));
    od;
    later := Mtx.AllImages(P.FromNumbers(F, Length(digits), NrRows(later),
      Concatenation(digits)) * later, type.scalars, type);
    Append(covers, List([1 .. Length(digits)], j -> Mtx.SpaceNumber(type,
      P.Stack([basis, P.Rows(later, [j * e - e + 1 .. j * e])]))));
  od;
  return covers;
end;

# rec(spaces, covers): the invariant spaces from <low> to <high>, by dimension,
# and for each the spaces among them that cover it.
_MeatAxe@.Between := function(type, low, high, budget)
  local found, layer, covers;
  found := LookupDictionary(type.listed, [low, high]);
  if found = fail then
    found := rec(spaces := [], covers := []);
    layer := [low];
    while not IsEmpty(layer) do
      budget.Spend(Length(layer));
      covers := List(layer, x -> _MeatAxe@.Covers(type, x, high, budget));
      Append(found.spaces, layer);
      Append(found.covers, covers);
      layer := Set(Concatenation(covers));
    od;
    AddDictionary(type.listed, [low, high], found);
  fi;
  return found;
end;

# The number of those spaces. Only their intersections x with the radical R of
# the interval are listed. The spaces for one x are the subspaces of the socle
# above x that meet R in zero.
_MeatAxe@.NrBetween := function(type, low, high, budget)
  local Mtx, radical;
  Mtx := _MeatAxe@;
  if low = high then
    return 1;
  fi;
  radical := Mtx.Join(type, low, Mtx.SpaceNumber(type,
    Mtx.AllImages(type.spaces[high].basis, type.radical, type)));
  return Sum(Mtx.Between(type, low, radical, budget).spaces, function(x)
    local socle;
    socle := Mtx.SocleRows(type, x, high);
    return Mtx.NrSubspaces(type.order,
      NrRows(socle) / type.degree - type.spaces[x].length,
      NrRows(Mtx.RowsInside(socle, type, radical)) / type.degree -
        type.spaces[x].length);
  end);
end;

# An interval of the lattice is a list of triples [type, low, high]. It is the
# product of its components: the sets of types that maps link within it.
_MeatAxe@.IntervalComponents := function(types, interval)
  local labels, open, k, least, l, j, old;
  labels := [1 .. Length(interval)];
  open := PositionsProperty(interval, triple -> triple[2] <> triple[3]);
  for k in open do
    least := _MeatAxe@.Extremes(types, interval[k][1], interval[k][3]).least;
    for l in open do
      j := interval[l][1];
      if labels[k] <> labels[l] and interval[l][2]
          <> _MeatAxe@.Join(types[j], interval[l][2], least[j]) then
        old := Positions(labels, labels[l]);
        labels{old} := 0 * old + labels[k];
      fi;
    od;
  od;
  return List(Set(labels), label -> interval{Positions(labels, label)});
end;

# The nodes of the components of an interval. A node is rec(size, triple). If
# its component has further types, it has <cases>: for each space of the triple,
# the nodes of the interval that this choice leaves for the others.
_MeatAxe@.IntervalNodes := function(types, interval, known, budget)
  local Mtx, Estimate, Node;
  Mtx := _MeatAxe@;
  Estimate := t -> Mtx.NrSubspaces(types[t[1]].order,
    types[t[1]].spaces[t[3]].length - types[t[1]].spaces[t[2]].length, 0);
  Node := function(component)
    local rest, t, spaces, cases;
    rest := ShallowCopy(component);
    t := Remove(rest, PositionMinimum(List(rest, Estimate)));
    if IsEmpty(rest) then
      return rec(triple := t,
                 size := Mtx.NrBetween(types[t[1]], t[2], t[3], budget));
    fi;
    spaces := Mtx.Between(types[t[1]], t[2], t[3], budget).spaces;
    budget.Spend(Length(spaces));
    cases := List(spaces, function(x)
      x := Mtx.Extremes(types, t[1], x);
      return Mtx.IntervalNodes(types, List(rest, u -> [u[1],
        Mtx.Join(types[u[1]], u[2], x.least[u[1]]),
        Mtx.Meet(types[u[1]], u[3], x.largest[u[1]])]), known, budget);
    end);
    return rec(triple := t, cases := cases,
      size := Sum(cases, nodes -> Product(nodes, node -> node.size)));
  end;
  return List(Mtx.IntervalComponents(types, interval), function(component)
    local node;
    node := LookupDictionary(known, component);
    if node = fail then
      node := Node(component);
      AddDictionary(known, component, node);
    fi;
    return node;
  end);
end;

# The submodules that some <nodes> describe, as tuples with 0 for other types.
_MeatAxe@.NodeTuples := function(types, nodes, budget)
  local tuples, node, t, unit, own;
  tuples := [0 * [1 .. Length(types)]];
  for node in nodes do
    t := node.triple;
    unit := 0 * tuples[1];
    unit[t[1]] := 1;
    own := List(_MeatAxe@.Between(types[t[1]], t[2], t[3], budget).spaces,
                x -> x * unit);
    if IsBound(node.cases) then
      own := Concatenation(ListN(own, node.cases, {x, case} ->
        List(_MeatAxe@.NodeTuples(types, case, budget), tuple -> tuple + x)));
    fi;
    tuples := Concatenation(List(own, x -> List(tuples, tuple -> tuple + x)));
  od;
  return tuples;
end;
