# Conjugating an element inside the centraliser of a power, which is already
# standard and so has stored generators.

# A breadth-first search of the conjugates of <x> under the <gens>.
_Conjugacy@.NewTree := function(x, gens)
  local tree;
  tree := rec(gens := gens, points := [x], edges := [[]], done := 0,
              places := NewDictionary(x, true));
  AddDictionary(tree.places, x, 1);
  return tree;
end;

# Conjugates up to <count> more points, on all cores, and returns the places of
# the new ones.
_Conjugacy@.Grow := function(tree, count)
  local k, old, parents, images, i;
  k := Length(tree.gens);
  old := Length(tree.points);
  parents := [tree.done + 1 .. Minimum(tree.done + count, old)];
  images := _MonsterKernel.ElementConjugates(tree.points{parents},
    List(parents, i -> PlainListCopy([1 .. k])), tree.gens, _Base@.Threads());
  for i in [0 .. Length(images) - 1] do
    if not KnowsDictionary(tree.places, images[i + 1]) then
      Add(tree.points, images[i + 1]);
      Add(tree.edges, Concatenation(tree.edges[parents[QuoInt(i, k) + 1]],
                                    [i mod k + 1]));
      AddDictionary(tree.places, images[i + 1], Length(tree.points));
    fi;
  od;
  tree.done := tree.done + Length(parents);
  return [old + 1 .. Length(tree.points)];
end;

_Conjugacy@.Path := {tree, place} ->
  Product(tree.gens{tree.edges[place]}, _Elements@.Identity);

# Generators with random elements among them, which keep the trees shallow.
_Conjugacy@.Mixed := function(gens)
  local Next;
  Next := _Groups@.RandomProducts(gens);
  return DuplicateFreeList(Concatenation(List([1 .. 4], i -> Next()[1]), gens));
end;

# If x and y have the same square, then x inverts c = x ^ -1 * y. If c has odd
# order, a power of it conjugates x to y, as in a dihedral group.
_Conjugacy@.DihedralConjugator := function(x, y)
  local c, n;
  c := LeftQuotient(x, y);
  n := Order(c);
  if IsEvenInt(n) then
    return fail;
  fi;
  return c ^ ((n + 1) / 2);
end;

# An element of the group of <gens> that conjugates <x> to one of the <targets>,
# or fail. Their classes there have at most <length> elements. Trees from both
# ends meet after about the square root of that; they are given up at four times
# as many.
_Conjugacy@.Meet := function(gens, x, targets, length, job)
  local own, trees, dihedral, new, round, tree, count, place, other, c;
  if x in targets then
    return _Elements@.Identity;
  fi;
  gens := _Conjugacy@.Mixed(gens);
  own := _Conjugacy@.NewTree(x, gens);
  trees := List(targets, y -> _Conjugacy@.NewTree(y, gens));
  dihedral := x ^ 2 = targets[1] ^ 2;
  round := 0;
  while own.done < Length(own.points)
      and Length(own.points) < 4 * RootInt(length) + 100 do
    round := round + 1;
    count := 1 + QuoInt(own.done, 8);
    new := _Conjugacy@.Grow(own, count);
    for tree in trees do
      _Conjugacy@.Grow(tree, count);
      for place in [1 .. Length(own.points)] do
        other := LookupDictionary(tree.places, own.points[place]);
        if other <> fail then
          return _Conjugacy@.Path(own, place) / _Conjugacy@.Path(tree, other);
        fi;
      od;
      for place in Filtered(new, i -> dihedral and i < new[1] + 4) do
        c := _Conjugacy@.DihedralConjugator(own.points[place], tree.points[1]);
        if c <> fail then
          return _Conjugacy@.Path(own, place) * c;
        fi;
      od;
    od;
    if round mod 10 = 0 then
      job.Report(Length(own.points), " conjugates of an element of order ",
                 Order(x), " are listed");
    fi;
  od;
  return fail;
end;

# An element c of the group of <gens> such that x ^ c commutes with the
# involution <u>, or fail. It pairs up to about <most> conjugates of each. A
# pair can commute only if v x - v x ^ -1 is orthogonal to v u, for any vector
# v.
_Conjugacy@.ToCommuting := function(gens, x, u, most)
  local v, xs, us, differences, images, old, i, j;
  v := RandomMonsterVector(_Classes@.TraceModulus);
  xs := _Conjugacy@.NewTree(x, _Conjugacy@.Mixed(gens));
  us := _Conjugacy@.NewTree(u, _Conjugacy@.Mixed(gens));
  differences := [];
  images := [];
  repeat
    old := List([differences, images], Length);
    Perform([xs, us], tree -> _Conjugacy@.Grow(tree, 2));
    Append(differences, List(xs.points{[old[1] + 1 .. Length(xs.points)]},
                             g -> v * g - v * g ^ -1));
    Append(images, List(us.points{[old[2] + 1 .. Length(us.points)]},
                        g -> v * g));
    for i in [1 .. Length(differences)] do
      for j in [1 + old[2] * Number([i], i -> i <= old[1]) .. Length(images)] do
        if IsZero(differences[i] * images[j])
            and xs.points[i] ^ us.points[j] = xs.points[i] then
          return _Conjugacy@.Path(xs, i) / _Conjugacy@.Path(us, j);
        fi;
      od;
    od;
  until Length(differences) >= most or xs.done = Length(xs.points);
  return fail;
end;

# These classes are too long in the centraliser of any power. Each is first made
# to commute with the involution of the class given here, whose square is a
# power.
_Conjugacy@.Detours := rec(("15A") := "10A", ("15B") := "6B",
  ("15C") := "10C", ("15D") := "10D", ("21A") := "14A", ("21C") := "14B",
  ("25A") := "10C", ("35A") := "14A", ("35B") := "14C");

# How to conjugate an element of composite order. First its `q`-th power becomes
# standard. If there is a `detour`, that is its family.
_Conjugacy@.Route := function(family)
  local data, n, detour;
  data := _Classes@.Atlas();
  n := data.orders[family];
  if IsBound(_Conjugacy@.Detours.(data.atlas[family])) then
    detour := Position(data.atlas, _Conjugacy@.Detours.(data.atlas[family]));
    return rec(q := 2 * n / data.orders[detour], detour := detour);
  fi;
  return rec(q := Factors(n)[1]);
end;

# The involution in the group of a standard element of even order.
_Conjugacy@.InvolutionOf := standard ->
  standard.element ^ (_Classes@.Atlas().orders[standard.family] / 2);

# One attempt to conjugate <x> to one of the <targets>, which are powers of the
# standard element of <family>. All have the same power in the group of the
# standard element of <base>. The result commutes with that, or is fail.
_Conjugacy@.Descend := function(x, targets, family, base, job)
  local route, by, u, c;
  route := _Conjugacy@.Route(family);
  by := _Elements@.Identity;
  if IsBound(route.detour) then
    u := _Conjugacy@.InvolutionOf(_Conjugacy@.Standard(route.detour));
    by := _Conjugacy@.ToCommuting(base.centraliser, x, u, 150);
    if by = fail then
      return fail;
    fi;
    base := _Conjugacy@.Standard(route.detour);
    family := First(_Conjugacy@.Families(2 * Order(x)), root ->
      _Conjugacy@.PowerColumn(root, 2) = family and
      _Conjugacy@.PowerColumn(root, route.q) = route.detour);
  fi;
  if IsBound(base.centraliser) then
    c := _Conjugacy@.Meet(base.centraliser, x ^ by, targets,
      _Conjugacy@.CentraliserSize(base.family) /
      _Conjugacy@.CentraliserSize(family), job);
  else
    c := _Conjugacy@.TransporterInGx0([x ^ by], targets);
  fi;
  if c = fail then
    return fail;
  fi;
  return by * c;
end;

# The generators of the group of the <standard> element whose q-th power is <y>,
# one from each class.
_Conjugacy@.Targets := function(standard, q, y)
  local n, power, exponents;
  n := _Classes@.Atlas().orders[standard.family];
  power := _Conjugacy@.Log(y, standard.element ^ q);
  exponents := Filtered(PrimeResidues(n), k -> (k - power) * q mod n = 0);
  return List(Set(exponents, k -> _Conjugacy@.PowerColumn(standard.family, k)),
    column -> standard.element ^ First(exponents,
      k -> _Conjugacy@.PowerColumn(standard.family, k) = column));
end;
