# Conjugacy classes of a permutation group of known order.
#
# A class record has the lists representatives and centralizerOrders, and
#   locate(g)       [i, x] such that g^x is the i-th representative,
#   position(g)     only i, which is often cheaper,
#   positions(list) the positions of many elements, on all cores,
#   centralizer(i)  generators of the centraliser of the i-th representative.

# The most classes that any group in these routines may have.
_Groups@.ClassLimit := 2000;

# The nodes that a kernel search may visit before GAP's partition backtrack,
# which is better with long bases, takes over.
_Groups@.SearchBudget := degree -> 10 ^ 5 + 2000 * degree;

# A function whose value depends only on an element's cycle type on each orbit.
_Groups@.CycleTypeFunction := function(group)
  local colours, orbit;
  colours := [];
  for orbit in OrbitsPerms(group.generators,
                           [1 .. LargestMovedPoint(group.generators)]) do
    colours{orbit} := ListWithIdenticalEntries(Length(orbit), orbit[1]);
  od;
  return g -> _MonsterKernel.CycleTypeHash(g, colours);
end;

_Groups@.CheckClassCount := function(count)
  if count > _Groups@.ClassLimit then
    ErrorNoReturn("Monster: the group or one of its inertia groups has more ",
                  "than ", _Groups@.ClassLimit, " classes, which is the limit");
  fi;
end;

# The functions centralizer(g), which returns a group, and conjugator(g,
# targets) and positions(queries, targets), which do what the kernel's
# PermConjugator and PermClassPositions do but never give up.
_Groups@.ConjugacySearches := function(group)
  local packed, budget, whole, gapGroup, searches;
  packed := _Groups@.KernelGroup(group);
  budget := _Groups@.SearchBudget(packed[1]);
  whole := fail;
  gapGroup := function()
    if whole = fail then
      whole := _Groups@.AsGapGroup(group);
    fi;
    return whole;
  end;
  searches := rec(
    centralizer := function(g)
      local found;
      if ForAll(group.generators, x -> g ^ x = g) then
        return rec(generators := packed[2], size := group.size);
      fi;
      found := _MonsterKernel.PermCentralizer(packed, g, budget,
                                              _Groups@.KernelSeed());
      if found = fail then
        found := Centralizer(gapGroup(), g);
        found := [PlainListCopy(GeneratorsOfGroup(found)), [Size(found)]];
      fi;
      return rec(generators := found[1], size := Product(found[2]));
    end,
    conjugator := function(g, targets)
      local found, i;
      i := PositionProperty(targets, target -> target[1] = g);
      if i <> fail then
        return [i, ()];
      elif IsEmpty(targets) then
        return false;
      fi;
      found := _MonsterKernel.PermConjugator(packed, g, targets, budget,
                                             _Groups@.KernelSeed());
      if found <> fail then
        return found;
      fi;
      for i in [1 .. Length(targets)] do
        found := RepresentativeAction(gapGroup(), g, targets[i][1]);
        if found <> fail then
          return [i, found];
        fi;
      od;
      return false;
    end);
  searches.positions := function(queries, targets)
    local found, open, used, i;
    found := List(queries, query -> query[2][1]);
    open := PositionsProperty(queries, query -> Length(query[2]) > 1);
    used := Union(List(queries{open}, Last));
    found{open} := Concatenation([0], used){1 +
      _MonsterKernel.PermClassPositions(packed, List(queries{open},
        query -> [query[1], List(query[2], i -> PositionSet(used, i))]),
        targets{used}, budget, _Groups@.KernelSeed(), _Base@.Threads())};
    for i in Positions(found, 0) do
      found[i] := queries[i][2][
        searches.conjugator(queries[i][1], targets{queries[i][2]})[1]];
    od;
    return found;
  end;
  return searches;
end;

# Random elements of centralisers meet small classes as often as large ones.
# The class equation says when all have been found. Past the limit, the result
# is fail.
_Groups@.ClassesByRandomSearch := function(group)
  local searches, cycleType, targets, types, sizes, sources, missing, locate,
        consider, i;
  searches := _Groups@.ConjugacySearches(group);
  cycleType := _Groups@.CycleTypeFunction(group);
  targets := [];
  types := [];
  sizes := [];
  sources := [];
  missing := group.size;
  locate := function(g)
    local candidates, found;
    candidates := Positions(types, cycleType(g));
    found := searches.conjugator(g, targets{candidates});
    if found = false then
      return fail;
    fi;
    return [candidates[found[1]], found[2]];
  end;
  consider := function(g)
    local centralizer, order, power;
    if missing = 0 or locate(g) <> fail then
      return;
    fi;
    centralizer := searches.centralizer(g);
    Add(targets, [g, centralizer.generators]);
    Add(types, cycleType(g));
    Add(sizes, centralizer.size);
    missing := missing - group.size / centralizer.size;
    order := Order(g);
    for power in Concatenation(PrimeDivisors(order), [-1]) do
      consider(g ^ power);
    od;
  end;
  consider(());
  while missing > 0 do
    if Length(sizes) > _Groups@.ClassLimit then
      return fail;
    fi;
    i := Random(1, Length(targets));
    if not IsBound(sources[i]) then
      sources[i] := _Groups@.RandomProducts(targets[i][2]);
    fi;
    consider(sources[i]()[1]);
  od;
  return rec(representatives := List(targets, target -> target[1]),
    centralizerOrders := sizes, locate := locate,
    positions := list -> searches.positions(
      List(list, g -> [g, Positions(types, cycleType(g))]), targets),
    centralizer := i -> targets[i][2]);
end;

# The classes above a class of the image of an action are the orbits of the
# centraliser's preimage on a coset of the kernel.
_Groups@.ClassesAboveAction := function(action, below)
  local classes, cosets, origins, acting, i, coset, generators, g, start, entry,
        x;
  classes := rec(representatives := [], centralizerOrders := []);
  cosets := [];  # triples [g, its class, x with g^x the representative]
  origins := [];
  acting := i -> Concatenation(List(below.centralizer(i), action.lift),
                               Difference(action.kernel, [()]));
  for i in [1 .. Length(below.representatives)] do
    coset := [];
    generators := acting(i);
    for g in action.lift(below.representatives[i]) * action.kernel do
      if ForAll(coset, entry -> entry[1] <> g) then
        Add(classes.representatives, g);
        Add(origins, i);
        start := Length(coset);
        Add(coset, [g, Length(origins), ()]);
        for entry in coset do
          for x in generators do
            if ForAll(coset, other -> other[1] <> entry[1] ^ x) then
              Add(coset, [entry[1] ^ x, entry[2], LeftQuotient(x, entry[3])]);
            fi;
          od;
        od;
        Add(classes.centralizerOrders, below.centralizerOrders[i]
            * Length(action.kernel) / (Length(coset) - start));
      fi;
    od;
    cosets[i] := coset;
  od;
  entry := {i, g} -> First(cosets[i], triple -> triple[1] = g);
  classes.locate := function(g)
    local found, x, triple;
    found := below.locate(action.restrict(g));
    x := action.lift(found[2]);
    triple := entry(found[1], g ^ x);
    return [triple[2], x * triple[3]];
  end;
  classes.positions := function(list)
    if Length(action.kernel) = 1 then
      return below.positions(List(list, action.restrict));
    fi;
    return List(list, g -> classes.locate(g)[1]);
  end;
  classes.centralizer := function(i)
    local schreier, x, triple;
    schreier := [];
    for x in acting(origins[i]) do
      for triple in Filtered(cosets[origins[i]], each -> each[2] = i) do
        AddSet(schreier, LeftQuotient(triple[3], x)
                         * entry(origins[i], triple[1] ^ x)[3]);
      od;
    od;
    return schreier;
  end;
  return classes;
end;

# The exponents whose powers generate all powers of an element of this order.
_Groups@.BasicExponents := order -> Concatenation(
  Flat(GeneratorsPrimeResidues(order).generators), PrimeDivisors(order));

# rows[i][k + 1] is the class of the k-th powers of class i, for k below its
# order. power(i, k) is asked only for the basic exponents k, once each.
_Groups@.PowerRows := function(orders, power)
  local rows, known, sequence, i, exponents, reached, k, j, e, class;
  rows := [];
  known := List(orders, order -> []);
  sequence := [1 .. Length(orders)];
  StableSortBy(sequence, i -> orders[i]);
  for i in sequence do
    exponents := _Groups@.BasicExponents(orders[i]);
    reached := [1 mod orders[i]];
    rows[i] := [];
    rows[i][reached[1] + 1] := i;
    for k in reached do
      j := rows[i][k + 1];
      for e in exponents do
        if not IsBound(rows[i][k * e mod orders[i] + 1]) then
          if orders[j] < orders[i] then
            class := rows[j][e mod orders[j] + 1];
          else
            if not IsBound(known[j][e]) then
              known[j][e] := power(j, e);
            fi;
            class := known[j][e];
          fi;
          rows[i][k * e mod orders[i] + 1] := class;
          Add(reached, k * e mod orders[i]);
        fi;
      od;
    od;
  od;
  return rows;
end;

# The class record, sorted by element order and then class size. It also has the
# components group, orders and powers (as _Groups@.PowerRows returns them).
_Groups@.ClassRecordOrFail := function(group)
  local action, found, keys, old, new, classes, cycleType, types;
  action := _Groups@.SmallAction(group, 4);
  found := _Groups@.ClassesByRandomSearch(action);
  if found = fail then
    return fail;
  elif not IsIdenticalObj(action.lift, IdFunc) then
    found := _Groups@.ClassesAboveAction(action, found);
  fi;
  keys := List([1 .. Length(found.representatives)], i ->
    [Order(found.representatives[i]), group.size / found.centralizerOrders[i],
     1 - NrMovedPoints(found.representatives[i]), i]);
  Sort(keys);
  old := List(keys, Last);
  new := InverseMap(old);
  classes := rec(group := group, orders := List(keys, key -> key[1]),
    representatives := found.representatives{old},
    centralizerOrders := found.centralizerOrders{old},
    centralizer := i -> found.centralizer(old[i]));
  classes.locate := function(g)
    local pair;
    pair := found.locate(g);
    return [new[pair[1]], pair[2]];
  end;
  classes.positions := list -> new{found.positions(list)};
  cycleType := _Groups@.CycleTypeFunction(group);
  types := List(classes.representatives, cycleType);
  classes.position := function(g)
    local candidates;
    candidates := Positions(types, cycleType(g));
    if Length(candidates) = 1 then
      return candidates[1];
    elif g in classes.representatives{candidates} then
      return Position(classes.representatives, g);
    fi;
    return classes.positions([g])[1];
  end;
  classes.powers := _Groups@.PowerRows(classes.orders,
    {i, k} -> classes.position(classes.representatives[i] ^ k));
  return classes;
end;

_Groups@.ClassRecord := function(group)
  group := _Groups@.ClassRecordOrFail(group);
  if group = fail then
    _Groups@.CheckClassCount(infinity);
  fi;
  return group;
end;

# Gives the permutation group G the classes of its class record.
_Groups@.StoreClasses := function(G, classes)
  SetConjugacyClasses(G, List([1 .. Length(classes.orders)], function(i)
    local centralizer;
    centralizer := SubgroupNC(G, classes.centralizer(i));
    SetSize(centralizer, classes.centralizerOrders[i]);
    return ConjugacyClass(G, classes.representatives[i], centralizer);
  end));
end;

# The class record of a GAP permutation or pc group, or fail past the limit. The
# group keeps it, and takes its classes unless it has some.
_Groups@.ClassRecordOfGroup := function(G)
  if IsBound(G!.classRecord) then
    return G!.classRecord;
  elif IsPcGroup(G) then
    G!.classRecord := _Groups@.PcClassRecord(G);
  else
    G!.classRecord := _Groups@.ClassRecordOrFail(
      rec(generators := GeneratorsOfGroup(G), size := Size(G)));
  fi;
  if G!.classRecord <> fail and not HasConjugacyClasses(G) then
    _Groups@.StoreClasses(G, G!.classRecord);
  fi;
  return G!.classRecord;
end;

# The method for the package's groups with a nice monomorphism. In an insoluble
# permutation group, such as (A7 x (A5 x A5):2^2):2, GAP 4.12 can miss classes
# and not notice. So we find them ourselves, or else check GAP's.
_Groups@.InstallClasses := function(filter)
  InstallMethod(ConjugacyClasses, "in the nice object, with proof", [filter],
  SUM_FLAGS, function(G)
    local Q;
    Q := NiceObject(G);
    if not HasConjugacyClasses(Q) and not IsSolvableGroup(Q) then
      _Groups@.ClassRecordOfGroup(Q);
    fi;
    if Sum(ConjugacyClasses(Q), Size) <> Size(Q) then
      ErrorNoReturn("ConjugacyClasses: GAP missed classes of the permutation ",
                    "image of <G>; try again with a new copy of <G>");
    fi;
    # GAP's own method would also map each centraliser back.
    return List(ConjugacyClasses(Q), function(image)
      local class;
      class := ConjugacyClass(G, PreImagesRepresentative(NiceMonomorphism(G),
                                                       Representative(image)));
      SetSize(class, Size(image));
      class!.niceClass := image;
      return class;
    end);
  end);
end;
