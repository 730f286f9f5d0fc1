# Stabilisers and conjugating elements from a census: the choice of the element
# whose centraliser acts, and its images where only a group is given.

_Conjugacy@.WithElement := {figure, x} -> _Conjugacy@.Figure(
  Concatenation([x], figure.tuple), figure.groups);

_Conjugacy@.ConjugateFigure := {figure, c} -> _Conjugacy@.Figure(
  OnTuples(figure.tuple, c), List(figure.groups, function(H)
    local K;
    K := H ^ c;
    K!.factorisation := List(_Conjugacy@.Factorisation(H),
                             list -> OnTuples(list, c));
    return K;
  end));

_Conjugacy@.AreFactorised := figures -> ForAll(figures, figure ->
  ForAll(figure.groups, H -> _Conjugacy@.Factorisation(H) <> false));

# The first result of <Use>(census, word) that is not false. The <words> have
# their first values in the figure's tuple or group.
_Conjugacy@.WithSomeCensus := function(figure, words, Use)
  local word, x, result;
  for word in words do
    x := word[1];
    result := Use(_Conjugacy@.NewCensus(_Conjugacy@.Figure(
      _Conjugacy@.Condensed([_Conjugacy@.WithElement(figure, x).tuple])[1],
      figure.groups), x), word);
    if result <> false then
      return result;
    fi;
  od;
  return false;
end;

# An element that maps the census's figure to the <target> with <y> for x.
_Conjugacy@.ToElement := function(census, source, target, y)
  local tuples, by, c;
  tuples := _Conjugacy@.Condensed([
    _Conjugacy@.WithElement(source, census.x).tuple,
    _Conjugacy@.WithElement(target, y).tuple]);
  if tuples = fail then
    return fail;
  fi;
  by := RepresentativeAction(MonsterGroup(), y, census.x);
  if by = fail then
    return fail;
  fi;
  c := _Conjugacy@.CensusTransporter(census, _Conjugacy@.ConjugateFigure(
    _Conjugacy@.Figure(tuples[2], target.groups), by));
  if IsBool(c) then
    return c;
  fi;
  return c / by;
end;

# The permutation that <g> induces on the <elements> of the model of H.
_Conjugacy@.InducedOn := function(H, elements, g)
  local nice, P, map;
  nice := NiceMonomorphism(H);
  P := NiceObject(H);
  map := GroupHomomorphismByImagesNC(P, P,
    List(GeneratorsOfGroup(H), h -> ImagesRepresentative(nice, h)),
    List(GeneratorsOfGroup(H), h -> ImagesRepresentative(nice, h ^ g)));
  return PermList(List(elements,
    x -> PositionSet(elements, ImagesRepresentative(map, x))));
end;

# For the elements of order <n> in H: their number `count`, and the functions
# Element, Place, Induced (the permutation of a normalising element) and Choose.
# That prefers the powers of an earlier element, which need no new search.
_Conjugacy@.ElementsOfOrder := function(H, n)
  local nice, elements;
  nice := NiceMonomorphism(H);
  elements := Set(Filtered(AsList(NiceObject(H)), x -> Order(x) = n));
  return rec(count := Length(elements),
    Element := i -> PreImagesRepresentative(nice, elements[i]),
    Place := x -> PositionSet(elements, ImagesRepresentative(nice, x)),
    Choose := function(open, earlier)
      local powers;
      powers := Intersection(open, ListX(earlier, PrimeResidues(n),
        {i, k} -> PositionSet(elements, elements[i] ^ k)));
      return Random(First([powers, open], list -> not IsEmpty(list)));
    end,
    Induced := g -> _Conjugacy@.InducedOn(H, elements, g));
end;

_Conjugacy@.LargestListed := 10 ^ 6;

# The stabiliser of a <figure> with no tuple, from that of x in its first group
# and the orbit of x.
_Conjugacy@.AroundElement := function(figure, census)
  local H, found, points, generators, perms, place, tried, open, c;
  H := figure.groups[1];
  found := _Conjugacy@.CensusStabiliser(census);
  if found = false then
    return false;
  fi;
  points := _Conjugacy@.ElementsOfOrder(H, Order(census.x));
  generators := Concatenation(found.generators, Filtered(GeneratorsOfGroup(H),
    h -> _Conjugacy@.Maps(figure, h, figure)));
  perms := List(generators, points.Induced);
  place := points.Place(census.x);
  tried := [place];
  open := Difference([1 .. points.count], OrbitPerms(perms, place));
  while not IsEmpty(open) do
    Add(tried, points.Choose(open, tried));
    c := _Conjugacy@.ToElement(census, figure, figure,
                               points.Element(Last(tried)));
    if c = false then
      return false;
    elif c <> fail then
      Add(generators, c);
      Add(perms, points.Induced(c));
    fi;
    open := Difference(open, Union(OrbitsPerms(perms, Set(tried))));
  od;
  return rec(generators := generators,
             size := found.size * Length(OrbitPerms(perms, place)));
end;

_Conjugacy@.CountedStabiliser := function(figure)
  local H;
  if not _Conjugacy@.AreFactorised([figure]) then
    return false;
  elif not IsEmpty(figure.tuple) then
    return _Conjugacy@.WithSomeCensus(figure,
      _Conjugacy@.LongWords([figure.tuple]),
      {census, _} -> _Conjugacy@.CensusStabiliser(census));
  fi;
  H := figure.groups[1];
  if Size(H) > _Conjugacy@.LargestListed then
    return false;
  fi;
  return _Conjugacy@.WithSomeCensus(figure,
    _Conjugacy@.LongWords([GeneratorsOfGroup(H)]),
    {census, _} -> _Conjugacy@.AroundElement(figure, census));
end;

# Tries the images of x in the first group of the <target>. After two failures,
# the target's stabiliser leaves one from each of its orbits.
_Conjugacy@.ToSomeElement := function(census, source, target)
  local points, open, failed, perms, c, found;
  points := _Conjugacy@.ElementsOfOrder(target.groups[1], Order(census.x));
  open := [1 .. points.count];
  failed := [];
  perms := [];
  while not IsEmpty(open) do
    Add(failed, points.Choose(open, failed));
    c := _Conjugacy@.ToElement(census, source, target,
                               points.Element(Last(failed)));
    if c <> fail then
      return c;
    elif Length(failed) = 2 then
      found := _Conjugacy@.Stabiliser(target);
      if found = false then
        return false;
      fi;
      perms := List(found.generators, points.Induced);
    fi;
    open := Difference(open, Union(OrbitsPerms(perms, Set(failed))));
  od;
  return fail;
end;

_Conjugacy@.CountedTransporter := function(source, target)
  local H;
  if not _Conjugacy@.AreFactorised([source, target]) then
    return false;
  elif not IsEmpty(source.tuple) then
    return _Conjugacy@.WithSomeCensus(source,
      _Conjugacy@.LongWords([source.tuple, target.tuple]),
      {census, word} -> _Conjugacy@.ToElement(census, source, target, word[2]));
  fi;
  H := source.groups[1];
  if Size(H) > _Conjugacy@.LargestListed then
    return false;
  fi;
  return _Conjugacy@.WithSomeCensus(source,
    _Conjugacy@.LongWords([GeneratorsOfGroup(H)]),
    {census, _} -> _Conjugacy@.ToSomeElement(census, source, target));
end;
