# Large groups, through small figures that they stabilise.

# The socle of the centre of the first p-core for which G does not centralise
# it, in a list; or the empty list.
_Conjugacy@.NormalSocle := function(G)
  local p, E;
  for p in PrimeDivisors(Size(SolvableRadical(G))) do
    E := Centre(PCore(G, p));
    E := GroupWithGenerators(List(IndependentGeneratorsOfAbelianGroup(E),
                                  g -> g ^ (Order(g) / p)), One(G));
    if not IsCentral(G, E) then
      return [E];
    fi;
  od;
  return [];
end;

# A figure that G stabilises: generators of its centraliser and, unless G is all
# that fixes those, a normal subgroup. As groups, both are canonical.
_Conjugacy@.Envelope := function(G)
  local Fixing, figure;
  if not IsBound(G!.envelope) then
    Fixing := tuple -> _Conjugacy@.Decided("Centralizer",
      _Conjugacy@.Stabiliser(_Conjugacy@.Figure(tuple, [])));
    figure := _Conjugacy@.Figure(Fixing(GeneratorsOfGroup(G)).generators, []);
    if Fixing(figure.tuple).size > Size(G) then
      figure.groups := _Conjugacy@.NormalSocle(G);
    fi;
    G!.envelope := figure;
  fi;
  return G!.envelope;
end;

_Conjugacy@.Joined := {first, second} -> _Conjugacy@.Figure(
  Concatenation(first.tuple, second.tuple),
  Concatenation(first.groups, second.groups));

_Conjugacy@.MostCosets := 50;

# For the subgroup of the elements that pass the <test> in a <stabiliser>: its
# `generators` and `size`, and the representatives of its right `cosets`. The
# result is false if there are many.
_Conjugacy@.OfSmallIndex := function(stabiliser, test)
  local cosets, generators, t, g, known;
  cosets := [_Elements@.Identity];
  generators := [];
  for t in cosets do
    for g in stabiliser.generators do
      g := t * g;
      known := First(cosets, u -> test(g / u));
      if known <> fail then
        AddSet(generators, g / known);
      elif Length(cosets) = _Conjugacy@.MostCosets then
        return false;
      else
        Add(cosets, g);
      fi;
    od;
  od;
  return rec(generators := generators, cosets := cosets,
             size := stabiliser.size / Length(cosets));
end;

# An element that maps the <source> to the <target> and passes a test, or fail,
# or false. <Passes>(c) is constant on the left cosets of the subgroup that
# <IsInside> tests for.
_Conjugacy@.TransporterWithTest := function(source, target, IsInside, Passes)
  local c, found;
  c := _Conjugacy@.Transporter(source, target);
  if IsBool(c) or Passes(c) then
    return c;
  fi;
  found := _Conjugacy@.Stabiliser(target);
  if found <> false then
    found := _Conjugacy@.OfSmallIndex(found, IsInside);
  fi;
  if found = false then
    return false;
  fi;
  return First(List(found.cosets, t -> c / t), Passes);
end;

_Conjugacy@.IsLarge := H -> Size(H) > _Conjugacy@.LargestFactorised
                            or _Conjugacy@.IsWide(H);

_Conjugacy@.HasLargeGroup := figure ->
  ForAny(figure.groups, _Conjugacy@.IsLarge);

# The <figure> with canonical small groups in the place of each large one; or
# false if one has none.
_Conjugacy@.Reduced := function(figure)
  local groups, H, envelope;
  groups := [];
  for H in figure.groups do
    if _Conjugacy@.IsLarge(H) then
      envelope := _Conjugacy@.Envelope(H);
      if not IsEmpty(envelope.groups) then
        H := envelope.groups[1];
      elif not IsEmpty(envelope.tuple) then
        H := GroupWithGenerators(envelope.tuple);
      fi;
    fi;
    Add(groups, H);
  od;
  figure := _Conjugacy@.Figure(figure.tuple, groups);
  if _Conjugacy@.HasLargeGroup(figure) then
    return false;
  fi;
  return figure;
end;

_Conjugacy@.StabiliserByEnvelope := function(figure)
  local found;
  found := _Conjugacy@.Reduced(figure);
  if found <> false then
    found := _Conjugacy@.Stabiliser(found);
  fi;
  if found = false then
    return false;
  fi;
  return _Conjugacy@.OfSmallIndex(found,
    g -> _Conjugacy@.MapsGroups(figure.groups, g, figure.groups));
end;

_Conjugacy@.TransporterByEnvelope := function(source, target)
  local reduced;
  reduced := List([source, target], _Conjugacy@.Reduced);
  if false in reduced then
    return false;
  fi;
  return _Conjugacy@.TransporterWithTest(reduced[1], reduced[2],
    g -> _Conjugacy@.MapsGroups(target.groups, g, target.groups),
    c -> _Conjugacy@.MapsGroups(source.groups, c, target.groups));
end;
