# Figures with a group H, through the automorphisms of H. Once the images of its
# generators are chosen, they join the tuple, and the figure has one group less.

_Conjugacy@.MostPoints := 10 ^ 5;

# The <figure> with the <elements> in the place of its first group.
_Conjugacy@.Pinned := {figure, elements} -> _Conjugacy@.Figure(
  Concatenation(figure.tuple, elements),
  figure.groups{[2 .. Length(figure.groups)]});

_Conjugacy@.HasInnerAutomorphisms := figure ->
  ForAll(GeneratorsOfGroup(figure.groups[1]),
         h -> _Conjugacy@.Maps(figure, h, figure));

# An invariant of the class in the Monster that takes milliseconds.
_Conjugacy@.Colour := function(g)
  local n, form;
  n := Order(g);
  if IsOddInt(n) then
    return [n];
  fi;
  form := _Elements@.Standardise(g ^ (n / 2));
  if form.standard = _Elements@.Involution2A then
    return [n];
  fi;
  return [n, _MonsterKernel.TraceInGx0(g ^ form.by)];
end;

# Such a group, as 2^(1+24), tends to have far more automorphisms than the
# Monster induces.
_Conjugacy@.IsWide := H -> Size(H) > _Conjugacy@.MostPoints
  and IsSolvableGroup(H) and Length(MinimalGeneratingSet(NiceObject(H))) > 6;

# rec(P, Up, Down, base, group, inner): a model of H with the maps between the
# two, generators that start with a 2B involution if there is one, and the
# automorphisms. The result is false if GAP would not find those.
_Conjugacy@.Automorphisms := function(H)
  local nice, P, Down, anchor, candidates, base, x, group;
  if not IsBound(H!.automorphisms) then
    if Size(H) > 10 ^ 13 or _Conjugacy@.IsWide(H) then
      return false;
    fi;
    nice := NiceMonomorphism(H);
    P := NiceObject(H);
    Down := g -> ImagesRepresentative(nice, g);
    candidates := SmallGeneratingSet(P);
    anchor := _Conjugacy@.Anchor([GeneratorsOfGroup(H)]);
    if anchor <> false then
      candidates := Concatenation([Down(anchor.involutions[1])], candidates);
    fi;
    base := [];
    for x in candidates do
      if not x in SubgroupNC(P, base) then
        Add(base, x);
      fi;
    od;
    group := AutomorphismGroup(P);
    H!.automorphisms := rec(P := P, Down := Down, base := base, group := group,
      Up := x -> PreImagesRepresentative(nice, x),
      inner := InnerAutomorphismsAutomorphismGroup(group));
  fi;
  return H!.automorphisms;
end;

# A function of some elements of the model of the target's group. It maps the
# source to the target, and the first of the <elements> to those.
_Conjugacy@.Tester := function(source, elements, target, data)
  local count, Report;
  count := 0;
  Report := _Base@.Reporter("trying automorphisms");
  return function(images)
    count := count + 1;
    if 4 * count > _Conjugacy@.Samples() then
      return false;
    elif count mod 20 = 0 then
      Report(count, " tuples tested");
    fi;
    return _Conjugacy@.Transporter(
      _Conjugacy@.Pinned(source, elements{[1 .. Length(images)]}),
      _Conjugacy@.Pinned(target, List(images, data.Up)));
  end;
end;

_Conjugacy@.HasFewCosets := {figure, data} ->
  Size(data.group) <= 24 * Size(data.inner)
  and _Conjugacy@.HasInnerAutomorphisms(figure);

# rec(generators, size): elements that induce the possible automorphisms, and
# the number of those. This tries each coset of the inner ones.
_Conjugacy@.InducedByCosets := function(figure, data, Test)
  local known, failed, generators, alpha, c;
  known := data.inner;
  failed := [];
  generators := ShallowCopy(GeneratorsOfGroup(figure.groups[1]));
  for alpha in RightTransversal(data.group, data.inner) do
    if not alpha in known and not ForAny(failed, f -> alpha / f in known) then
      c := Test(OnTuples(data.base, alpha));
      if c = false then
        return false;
      elif c = fail then
        Add(failed, alpha);
      else
        Add(generators, c);
        known := ClosureGroup(known, alpha);
      fi;
    fi;
  od;
  return rec(generators := generators, size := Size(known));
end;

# The automorphisms as a permutation `group` on some `points` of the model, with
# a `chain` along the `base`; or false. Entry k of `spans` has the points that
# need the first k entries of the base, and no more.
_Conjugacy@.AutomorphismAction := function(data)
  local points, orbit, Induced, group, base, classes, label, i, colours;
  if not IsBound(data.action) then
    points := data.base;
    if Size(data.P) <= 5000 then
      points := AsList(data.P);
    fi;
    orbit := _Groups@.NewOrbit(OnPoints, _Conjugacy@.MostPoints);
    if not _Groups@.ExtendOrbit(orbit, points, GeneratorsOfGroup(data.group))
        then
      return false;
    fi;
    points := Set(orbit.points);
    Induced := x -> PermList(List(points, y -> PositionSet(points, y ^ x)));
    group := GroupWithGenerators(List(orbit.generators, Induced), ());
    SetSize(group, Size(data.group));
    base := List(data.base, x -> PositionSet(points, x));
    classes := OrbitsPerms(List(data.base, Induced), [1 .. Length(points)]);
    label := [];
    for i in classes do
      label{i} := ListWithIdenticalEntries(Length(i), i[1]);
    od;
    colours := _Base@.Cached(i -> _Conjugacy@.Colour(data.Up(points[i])));
    data.action := rec(points := points, group := group, base := base,
      Induced := Induced, label := label, Colour := i -> colours(label[i]),
      chain := StabChainOp(group, rec(base := base, reduced := false)),
      spans := List([1 .. Length(base)], function(k)
        local U, V;
        U := SubgroupNC(data.P, data.base{[1 .. k]});
        V := SubgroupNC(data.P, data.base{[1 .. k - 1]});
        return PositionsProperty(points, x -> x in U and not x in V);
      end));
  fi;
  return data.action;
end;

# The permutation of the action's points by an element that normalises H.
_Conjugacy@.PermutationOf := {data, g} -> data.action.Induced(
  GroupHomomorphismByImagesNC(data.P, data.P, data.base,
    List(data.base, x -> data.Down(data.Up(x) ^ g))));

# A search is a record with the target's `action`, a `Test`, and the `Colour` of
# the source's element for each point. This goes on from an automorphism <g>
# whose images of the base up to the <level> are chosen. The <known>
# automorphisms fix those images and belong to symmetries of the target.
_Conjugacy@.FromImages := function(search, level, chain, g, known)
  local action, c, open, point, h;
  action := search.action;
  if level > 0 then
    if ForAny(action.spans[level],
              i -> search.Colour(i) <> action.Colour(i ^ g)) then
      return fail;
    fi;
    c := search.Test(action.points{OnTuples(action.base{[1 .. level]}, g)});
    if IsBool(c) or level = Length(action.base) then
      return c;
    fi;
    known := Stabilizer(known, action.base[level] ^ g);
  fi;
  open := OnSets(Set(chain.orbit), g);
  while not IsEmpty(open) do
    point := Random(open);
    h := LeftQuotient(InverseRepresentative(chain, point / g), g);
    c := _Conjugacy@.FromImages(search, level + 1, chain.stabilizer, h, known);
    if c <> fail then
      return c;
    fi;
    open := Difference(open, Orbit(known, point));
  od;
  return fail;
end;

# Tests one random automorphism that keeps the colours, which is often enough.
# The result is fail if there is none, and false if it fails the test.
_Conjugacy@.Guess := function(search)
  local hopeful;
  hopeful := ShallowCopy(search);
  hopeful.Test := function(images)
    if Length(images) < Length(search.action.base) then
      return _Elements@.Identity;
    fi;
    return First([search.Test(images), false], c -> c <> fail);
  end;
  return _Conjugacy@.FromImages(hopeful, 0, search.action.chain, (), Group(()));
end;

# As InducedByCosets, by a backtrack from the last entry of the base to the
# first.
_Conjugacy@.InducedByBacktrack := function(figure, data, Test)
  local action, search, generators, known, chains, level, fixing, failed, open,
        guess, point, c;
  action := _Conjugacy@.AutomorphismAction(data);
  if action = false then
    return false;
  fi;
  search := rec(action := action, Test := Test, Colour := action.Colour);
  generators := Filtered(GeneratorsOfGroup(figure.groups[1]),
                         h -> _Conjugacy@.Maps(figure, h, figure));
  known := GroupWithGenerators(
    List(generators, h -> action.Induced(data.Down(h))), ());
  for guess in [1 .. 3] do
    c := _Conjugacy@.Guess(search);
    if not IsBool(c) then
      Add(generators, c);
      known := ClosureGroup(known, _Conjugacy@.PermutationOf(data, c));
    fi;
  od;
  chains := ListStabChain(action.chain);
  for level in Reversed([1 .. Length(action.base)]) do
    failed := [action.base[level]];
    repeat
      fixing := Stabilizer(known, action.base{[1 .. level - 1]}, OnTuples);
      open := Difference(chains[level].orbit, Union(Orbits(fixing, failed)));
      c := fail;
      while c = fail and not IsEmpty(open) do
        point := Random(open);
        c := _Conjugacy@.FromImages(search, level, chains[level + 1],
          InverseRepresentative(chains[level], point) ^ -1, fixing);
        if c = fail then
          Add(failed, point);
          open := Difference(open, Orbit(fixing, point));
        fi;
      od;
      if c = false then
        return false;
      elif c <> fail then
        Add(generators, c);
        known := ClosureGroup(known, _Conjugacy@.PermutationOf(data, c));
      fi;
    until c = fail;
  od;
  return rec(generators := generators, size := Size(known), group := known);
end;

_Conjugacy@.StabiliserByAutomorphisms := function(figure)
  local data, elements, kernel, Test, induced;
  data := _Conjugacy@.Automorphisms(figure.groups[1]);
  if data = false then
    return false;
  fi;
  elements := List(data.base, data.Up);
  kernel := _Conjugacy@.Stabiliser(_Conjugacy@.Pinned(figure, elements));
  if kernel = false then
    return false;
  fi;
  Test := _Conjugacy@.Tester(figure, elements, figure, data);
  if _Conjugacy@.HasFewCosets(figure, data) then
    induced := _Conjugacy@.InducedByCosets(figure, data, Test);
  else
    induced := _Conjugacy@.InducedByBacktrack(figure, data, Test);
  fi;
  if induced = false then
    return false;
  fi;
  return rec(size := kernel.size * induced.size,
    generators := Concatenation(kernel.generators, induced.generators));
end;

# The backtrack for a conjugating element. <Preimage> takes the model of the
# target's group to the source's group.
_Conjugacy@.BacktrackToTarget := function(source, target, data, Preimage)
  local action, colours, search, c, induced;
  action := _Conjugacy@.AutomorphismAction(data);
  if action = false then
    return false;
  fi;
  colours := _Base@.Cached(i -> _Conjugacy@.Colour(Preimage(action.points[i])));
  search := rec(action := action, Colour := i -> colours(action.label[i]),
    Test := _Conjugacy@.Tester(source, List(data.base, Preimage), target,
                               data));
  c := _Conjugacy@.Guess(search);
  if c <> false then
    return c;
  fi;
  induced := _Conjugacy@.InducedByBacktrack(target, data,
    _Conjugacy@.Tester(target, List(data.base, data.Up), target, data));
  if induced = false then
    return false;
  fi;
  return _Conjugacy@.FromImages(search, 0, action.chain, (), induced.group);
end;

_Conjugacy@.TransporterByAutomorphisms := function(source, target)
  local data, nice, map, Preimage, Test, alpha, c;
  data := _Conjugacy@.Automorphisms(target.groups[1]);
  if data = false then
    return false;
  elif IsIdenticalObj(source.groups[1], target.groups[1]) then
    Preimage := data.Up;
  else
    nice := NiceMonomorphism(source.groups[1]);
    map := IsomorphismGroups(data.P, NiceObject(source.groups[1]));
    if map = fail then
      return fail;
    fi;
    Preimage := x ->
      PreImagesRepresentative(nice, ImagesRepresentative(map, x));
  fi;
  if not _Conjugacy@.HasFewCosets(target, data) then
    return _Conjugacy@.BacktrackToTarget(source, target, data, Preimage);
  fi;
  Test := _Conjugacy@.Tester(source, List(data.base, Preimage), target, data);
  for alpha in RightTransversal(data.group, data.inner) do
    c := Test(OnTuples(data.base, alpha));
    if c <> fail then
      return c;
    fi;
  od;
  return fail;
end;
