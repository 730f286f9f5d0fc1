# Figures without a 2B involution. See the manual, "Counting suborbits".
#
# Let the figure's tuple hold x, and let K be the centraliser of x and L that of
# x and a 2B involution. The orbit of the figure under K splits into orbits of
# L, which the search in G_x0 tells apart and measures. A census lists them from
# random samples. Their total length bounds the stabiliser from above, and two
# samples in one of them give an element of it.

_Conjugacy@.Samples := {} -> _Base@.Limit("a search in the Monster", "samples",
                                          4000);

# rec(by, size) for the largest L that turns up, or fail. <Next> gives random
# elements of K.
_Conjugacy@.LargestInvolutionCentraliser := function(x, Next)
  local best, seen, attempt, g, n, form, invariant, size;
  best := fail;
  seen := [];
  for attempt in [1 .. 40] do
    g := Next()[1];
    n := Order(g);
    if IsEvenInt(n) and Length(seen) < 10 then
      form := _Elements@.Standardise(g ^ (n / 2));
      if form.standard = _Elements@.Involution2B then
        invariant := _MonsterKernel.InvariantInGx0([x ^ form.by], []);
        if not invariant in seen then
          size := _Conjugacy@.CentraliserInGx0([x ^ form.by]).size;
          if best = fail or size > best.size then
            best := rec(by := form.by, size := size);
          fi;
        fi;
        Add(seen, invariant);
      fi;
    fi;
  od;
  return best;
end;

# How a census looks at a figure conjugated by k in K: the functions Place, Key,
# Length (of the suborbit, or false) and Transporter.
_Conjugacy@.ViewInGx0 := function(L)
  local branches;
  branches := QuoInt(_Conjugacy@.Branches(), 20) + 1;
  return rec(size := L.size,
    Place := {figure, k} -> _Conjugacy@.Placed(figure, k * L.by),
    Key := placed -> [placed.pattern,
      _MonsterKernel.InvariantInGx0(placed.inside, placed.outside)],
    Length := function(placed)
      local found;
      found := _Conjugacy@.PlacedStabiliser(placed, branches);
      if found = false then
        return false;
      fi;
      return L.size / found.size;
    end,
    Transporter := {source, target} ->
      _Conjugacy@.PlacedTransporter(source, target, branches));
end;

# If K has no 2B involution then it is small, and L is trivial.
_Conjugacy@.PlainView := function()
  local vector, Summed;
  vector := RandomMonsterVector(31);
  Summed := function(H, k)
    local v, list;
    v := vector * k ^ -1;
    for list in _Conjugacy@.Factorisation(H) do
      v := Sum(list, g -> v * g);
    od;
    return _MonsterKernel.MonsterVectorHash(v * k);
  end;
  return rec(size := 1, Place := {figure, k} -> rec(figure := figure, by := k),
    Key := placed -> [OnTuples(placed.figure.tuple, placed.by),
                      List(placed.figure.groups, H -> Summed(H, placed.by))],
    Length := placed -> 1,
    Transporter := {source, target} -> First([source.by / target.by],
      c -> _Conjugacy@.Maps(source.figure, c, target.figure)));
end;

_Conjugacy@.NewList := figure -> rec(figure := figure, length := 0,
  samples := 0, repeats := [], suborbits := DictionaryBySort(true));

# The census of a <figure> whose tuple holds <x>. Its `list` has the suborbits.
_Conjugacy@.NewCensus := function(figure, x)
  local K, Next, L, view;
  K := Centralizer(MonsterGroup(), x);
  Next := _Groups@.RandomProducts(GeneratorsOfGroup(K));
  L := _Conjugacy@.LargestInvolutionCentraliser(x, Next);
  if L = fail then
    view := _Conjugacy@.PlainView();
  else
    view := _Conjugacy@.ViewInGx0(L);
  fi;
  return rec(x := x, K := K, Next := Next, view := view,
    list := _Conjugacy@.NewList(figure), checked := 0,
    Report := _Base@.Reporter("counting suborbits"));
end;

# An element of K that maps the placed figure to that of the <list>; fail if its
# suborbit is provably not in the list.
_Conjugacy@.LookUp := function(view, list, key, placed)
  local result, other, c;
  result := fail;
  if KnowsDictionary(list.suborbits, key) then
    for other in LookupDictionary(list.suborbits, key) do
      c := view.Transporter(placed, other);
      if not IsBool(c) then
        return c;
      elif c = false then
        result := false;
      fi;
    od;
  fi;
  return result;
end;

# Takes a sample for the <list>. If it lies in a suborbit of the <other> list,
# the result maps the one figure to the other; otherwise it is fail.
_Conjugacy@.Sample := function(census, list, other)
  local view, placed, key, c, length;
  view := census.view;
  list.samples := list.samples + 1;
  if list.samples mod 100 = 0 then
    census.Report(list.samples, " samples, of which ", Length(list.repeats),
                  " repeat a suborbit");
  fi;
  placed := view.Place(list.figure, census.Next()[1]);
  key := view.Key(placed);
  c := _Conjugacy@.LookUp(view, other, key, placed);
  if not IsBool(c) then
    return c;
  elif c = fail then
    c := _Conjugacy@.LookUp(view, list, key, placed);
  fi;
  if not IsBool(c) then
    Add(list.repeats, c);
  elif c = fail then
    length := view.Length(placed);
    if length <> false then
      list.length := list.length + length;
      if not KnowsDictionary(list.suborbits, key) then
        AddDictionary(list.suborbits, key, []);
      fi;
      Add(LookupDictionary(list.suborbits, key), placed);
    fi;
  fi;
  return fail;
end;

# The order of a subgroup of the stabiliser. The repeats are random elements of
# the stabiliser, so a few generate it; later ones are tested now and then.
_Conjugacy@.LowerBound := function(census)
  local repeats, n;
  repeats := census.list.repeats;
  n := Length(repeats);
  if n < 5 then
    return 1;
  elif n > census.checked + QuoInt(census.checked, 10) then
    census.checked := n;
    if not IsBound(census.subgroup) or not Last(repeats) in census.subgroup then
      census.subgroup := GroupWithGenerators(
        Set(repeats{[Maximum(1, n - 30) .. n]}));
    fi;
  fi;
  return Size(census.subgroup);
end;

# With n suborbits, about s ^ 2 / 2 n of s samples are repeats, and a proof
# takes about n samples. This is false if that is likely to pass the limit.
_Conjugacy@.IsPromising := list -> list.samples < _Conjugacy@.Samples()
  and list.samples ^ 2 < 4 * _Conjugacy@.Samples() * (Length(list.repeats) + 3);

# A proper overgroup of the subgroup would have too short an orbit.
_Conjugacy@.CensusStabiliser := function(census)
  local list, none, generators;
  list := census.list;
  generators := GeneratorsOfGroup(census.K);
  if ForAll(generators, k -> _Conjugacy@.Maps(list.figure, k, list.figure)) then
    return rec(generators := generators, size := Size(census.K));
  fi;
  none := _Conjugacy@.NewList(fail);
  while not IsBound(census.subgroup)
      or 2 * Size(census.subgroup) * list.length <= Size(census.K) do
    if not _Conjugacy@.IsPromising(list) then
      return false;
    fi;
    _Conjugacy@.Sample(census, list, none);
    _Conjugacy@.LowerBound(census);
  od;
  _Base@.Ensure(Size(census.subgroup) * list.length <= Size(census.K),
                "suborbits fit into their orbit");
  return rec(generators := GeneratorsOfGroup(census.subgroup),
             size := Size(census.subgroup));
end;

# An element of K that maps the census's figure to the <target>. There is none
# if the suborbits of the two, which are all different, do not fit into one
# orbit.
_Conjugacy@.CensusTransporter := function(census, target)
  local list, other, c;
  list := census.list;
  other := _Conjugacy@.NewList(target);
  while other.samples < _Conjugacy@.Samples() do
    c := _Conjugacy@.Sample(census, other, list);
    if c <> fail then
      return c ^ -1;
    fi;
    c := _Conjugacy@.Sample(census, list, other);
    if c <> fail then
      return c;
    elif Length(other.repeats) >= 5 and (list.length + other.length)
        * _Conjugacy@.LowerBound(census) > Size(census.K) then
      return fail;
    elif not _Conjugacy@.IsPromising(other) and other.samples > 500 then
      break;
    fi;
  od;
  return false;
end;

# The values in each of the <tuples> of a few words with large orders, which
# tend to have small centralisers.
_Conjugacy@.LongWords := function(tuples)
  local Next, words;
  Next := CallFuncList(_Groups@.RandomProducts, tuples);
  words := DuplicateFreeList(Concatenation(TransposedMat(tuples),
                                           List([1 .. 12], i -> Next())));
  words := Filtered(words, word -> not IsOne(word[1]));
  SortParallel(List([1 .. Length(words)], i -> [-Order(words[i][1]), i]),
               words);
  return words{[1 .. Minimum(Length(words), 4)]};
end;
