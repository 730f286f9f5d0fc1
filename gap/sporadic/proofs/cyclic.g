# Proves in which class of cyclic subgroups an element lies; such a class goes
# by its first column. An element is a function from the number of a witness to
# its value there. An element whose class is proved becomes the anchor of that
# class, as do its powers, and an invariant that differs from the anchor's
# excludes the class.

_Proofs@.FirstColumn := {table, c} -> Minimum(ClassOrbit(table, c));

_Proofs@.PowerOf := {element, k} -> (r -> element(r) ^ k);

# Exponents that take the class <c> to each of its algebraic conjugates.
_Proofs@.GaloisExponents := {table, c} -> List(ClassOrbit(table, c),
  other -> First([1 .. OrdersClassRepresentatives(table)[c]], k ->
    PowerMap(table, k, c) = other));

# In Fi24' the outer automorphism exchanges 36A with 36B, and 12I with 12J. Only
# characters of degree above 10^10 relate the two pairs, so one stays open.
_Proofs@.UndecidedSwap := function(name)
  if name = "Fi24'" then
    return CycleFromList(_Sporadic@.Columns(name, "36AB"));
  fi;
  return ();
end;

# What is known about one group.
_Proofs@.NewKnowledge := function(name)
  local known, gens;
  known := rec(name := name, table := CharacterTable(name), anchors := [],
               witnesses := _Proofs@.Witnesses(name));
  known.orders := OrdersClassRepresentatives(known.table);
  known.families := Set([1 .. Length(known.orders)],
                        c -> _Proofs@.FirstColumn(known.table, c));
  known.invariants := List(known.witnesses, w -> []);
  known.Power := {c, k} ->
    _Proofs@.FirstColumn(known.table, PowerMap(known.table, k, c));
  gens := known.witnesses[1].generators;
  known.small := IsPerm(gens[1]) and LargestMovedPoint(gens) < 10000;
  known.group := SporadicGroup(name);
  return known;
end;

_Proofs@.AnchorInvariant := function(known, r, c)
  if not IsBound(known.invariants[r][c]) then
    known.invariants[r][c] := known.witnesses[r].Invariant(known.anchors[c](r),
                                                           known.orders[c]);
  fi;
  return known.invariants[r][c];
end;

# Anchors the powers of an element on which its possible columns agree.
_Proofs@.Learn := function(known, element, columns)
  local order, new, c, w, d, r;
  order := known.orders[columns[1]];
  new := Filtered(DivisorsInt(order),
    d -> not IsBound(known.anchors[known.Power(columns[1], d)])
         and Length(Set(columns, c -> known.Power(c, d))) = 1);
  if IsEmpty(new)
      or order <> _Groups@.BoundedOrder(element(1), _Groups@.OrderLimit) then
    return;
  fi;
  for d in new do
    c := known.Power(columns[1], d);
    known.anchors[c] := _Proofs@.PowerOf(element, d);
    for r in [1 .. Length(known.witnesses)] do
      w := known.witnesses[r];
      if Length(w.keys) > 1 then
        w.keys := Filtered(w.keys, keys -> keys[c]
          = w.Key(_Proofs@.AnchorInvariant(known, r, c), known.orders[c]));
        Assert(0, w.keys <> []);
      fi;
    od;
  od;
end;

_Proofs@.Candidates := function(known, element, order, wanted)
  local columns, w, invariant, key, powers, r, p;
  columns := Filtered(known.families, c -> known.orders[c] = order);
  for r in [1 .. Length(known.witnesses)] do
    w := known.witnesses[r];
    if Length(columns) > 1
        and not (IsBound(w.blind) and columns in w.blind) then
      invariant := w.Invariant(element(r), order);
      if w.keys <> [] then
        key := w.Key(invariant, order);
        columns := Filtered(columns, c -> ForAny(w.keys, k -> k[c] = key));
      fi;
      if Length(columns) > 1 and Intersection(columns, wanted) <> [] then
        columns := Filtered(columns, c -> not IsBound(known.anchors[c])
          or _Proofs@.AnchorInvariant(known, r, c) = invariant);
      fi;
    fi;
    if Intersection(columns, wanted) = [] then
      return [];
    fi;
  od;
  for p in PrimeDivisors(order) do
    if Length(Set(columns, c -> known.Power(c, p))) > 1 then
      powers := _Proofs@.Candidates(known, _Proofs@.PowerOf(element, p),
        order / p, known.families);
      columns := Filtered(columns, c -> known.Power(c, p) in powers);
    fi;
  od;
  if not IsEmpty(columns) then
    _Proofs@.Learn(known, element, columns);
  fi;
  return columns;
end;

# Anchors the classes that are powers of common ones.
_Proofs@.Calibrate := function(known)
  local walks, values, wanted, Estimate, w, Element, order, step;
  walks := _Groups@.RandomWalks(known.witnesses[1].generators);
  values := List(known.witnesses, w -> ShallowCopy(w.generators));
  Estimate := _Groups@.OrderEstimator(values[1]);
  Element := w -> function(r)
    if r = 1 then
      return w.value;
    fi;
    return _Groups@.Evaluate(walks.program, values[r], w.number);
  end;
  for step in [0 .. 299] do
    if step mod 6 = 0 then
      w := walks.Start();
    fi;
    w := walks.Step(w);
    order := Estimate([w.value], _Groups@.OrderLimit);
    wanted := Filtered(known.families,
      c -> known.orders[c] = order and not IsBound(known.anchors[c]));
    if wanted <> [] then
      _Proofs@.Candidates(known, Element(w), order, wanted);
    fi;
  od;
end;

# Which of <targets> is conjugate to <u>: the record
# that Conjugation returns, or fail. Only for small degrees does fail prove that
# none is.
_Proofs@.Match := function(known, u, targets)
  local position, sizes, small, t;
  if known.small then
    position := PositionProperty(targets, v -> IsConjugate(known.group, u, v));
    if position = fail then
      return fail;
    fi;
    return rec(position := position, outer := false);
  elif known.name = "Fi24'" then
    t := _Sporadic@.FischerTranspositions("Fi24")[1];
  else
    sizes := SizesConjugacyClasses(known.table);
    small := Difference(PositionsBound(known.anchors), [1]);
    t := known.anchors[small[PositionMinimum(sizes{small})]](1);
  fi;
  return _Proofs@.Conjugation(known.name, known.witnesses[1].generators, t, u,
                              targets, 10 ^ 5);
end;

# Whether a table automorphism permutes <columns> transitively while it fixes
# all that is known, so that any of them is as good a label as another.
_Proofs@.AreInterchangeable := function(known, columns)
  local Family, fixing;
  Family := {c, a} -> _Proofs@.FirstColumn(known.table, c ^ a);
  fixing := Filtered(AsList(ClosureGroup(AutomorphismsOfTable(known.table),
                                         _Proofs@.UndecidedSwap(known.name))),
    a -> ForAll(PositionsBound(known.anchors), c -> Family(c, a) = c)
    and ForAll(known.witnesses, w -> ForAll(w.keys, k -> Permuted(k, a) = k)));
  return IsSubset(Set(fixing, a -> Family(columns[1], a)), columns);
end;

# Narrows <columns> by conjugating a power of <g> to an anchor.
_Proofs@.ByConjugacy := function(known, g, columns)
  local Pr, images, anchored, owners, targets, match, image, c, d;
  Pr := _Proofs@;
  for d in Reversed(DivisorsInt(known.orders[columns[1]])) do
    images := Set(columns, c -> known.Power(c, d));
    anchored := Filtered(images, c -> IsBound(known.anchors[c]));
    if Length(images) > 1 and anchored <> [] and (known.small or IsSubset(
        Union(anchored,
          List(OnTuples(anchored, Pr.OuterPermutation(known.name)),
                             c -> known.Power(c, 1))), images)) then
      owners := [];
      targets := [];
      for c in anchored do
        Append(targets, List(Pr.GaloisExponents(known.table, c),
                             k -> known.anchors[c](1) ^ k));
        Append(owners, List(ClassOrbit(known.table, c), k -> c));
      od;
      match := Pr.Match(known, g ^ d, targets);
      if match = fail then
        Assert(0, known.small);
        columns := Filtered(columns, c -> not known.Power(c, d) in anchored);
      else
        image := owners[match.position];
        if match.outer then
          image := known.Power(image ^ Pr.OuterPermutation(known.name), 1);
        fi;
        columns := Filtered(columns, c -> known.Power(c, d) = image);
      fi;
    fi;
  od;
  return columns;
end;

# Narrows <columns> by whether <g> is conjugate to its inverse; for Th 27A and
# 27BC, and 36A and 36BC. Let h = g^d be real. The conjugates of g with the same
# d-th power are |C(h)| / |C(g)| in number, so it is known when all are found.
# Then g is real if and only if an element that inverts h takes g^-1 among them.
_Proofs@.ByReality := function(known, g, columns, d)
  local sizes, count, centralising, roots, real;
  sizes := SizesCentralizers(known.table);
  count := Set(columns, c -> sizes[known.Power(c, d)] / sizes[c]);
  Assert(0, Length(count) = 1 and _Proofs@.OuterPermutation(known.name) = ());
  centralising := [];
  repeat
    Add(centralising, _Proofs@.Match(known, g ^ d, [g ^ d]).element);
    roots := Orbit(Group(centralising), g, OnPoints);
  until Length(roots) = count[1];
  real := (g ^ -1) ^ _Proofs@.Match(known, g ^ d, [g ^ -d]).element in roots;
  return Filtered(columns, c -> real = (InverseClasses(known.table)[c] = c));
end;

# The class of an element that the invariants do not decide.
_Proofs@.Resolve := function(known, element, columns)
  local g, order, size;
  g := element(1);
  order := known.orders[columns[1]];
  if _Groups@.BoundedOrder(g, _Groups@.OrderLimit) <> order then
    return fail;
  fi;
  columns := _Proofs@.Candidates(known, element, order, known.families);
  Info(InfoMonster, 2, "resolving ", _Sporadic@.Labels(known.name){columns});
  if known.small
      and Length(Set(SizesCentralizers(known.table){columns})) > 1 then
    size := Size(Centralizer(known.group, g));
    columns := Filtered(columns, c -> SizesCentralizers(known.table)[c] = size);
  fi;
  columns := _Proofs@.ByConjugacy(known, g, columns);
  if Length(columns) > 1 and _Proofs@.AreInterchangeable(known, columns) then
    columns := columns{[1]};
  elif Length(columns) > 1 and known.name = "Th" and order in [27, 36] then
    columns := _Proofs@.ByReality(known, g, columns, order / 9);
  fi;
  if Length(columns) <> 1 then
    ErrorNoReturn("cannot tell ", _Sporadic@.Labels(known.name){columns},
                  " apart");
  fi;
  _Proofs@.Learn(known, element, columns);
  return columns[1];
end;
