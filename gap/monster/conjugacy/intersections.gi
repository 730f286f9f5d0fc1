# Intersections, and the elements of a small group that map one figure to
# another.

# The products of one element from each of the <lists>.
_Conjugacy@.Products := function(lists)
  local products, list;
  products := [_Elements@.Identity];
  for list in lists do
    products := ListX(products, list, \*);
  od;
  return products;
end;

# Elements of H that map the <source> to the <target>: so many that they
# generate the stabiliser if the two are the same. Each is a product a * b from
# two lists of about the square root of the order, where source ^ a = target ^
# (b ^ -1).
_Conjugacy@.Matches := function(H, source, target)
  local lists, half, view, Key, known, matches, a, key, b;
  lists := _Conjugacy@.Factorisation(H);
  half := First([0 .. Length(lists)],
    k -> Product(lists{[1 .. k]}, Length) ^ 2 * 3 >= Size(H));
  view := _Conjugacy@.PlainView();
  Key := {figure, g} -> view.Key(view.Place(figure, g));
  known := DictionaryBySort(true);
  matches := [];
  for a in _Conjugacy@.Products(lists{[1 .. half]}) do
    key := Key(source, a);
    if not KnowsDictionary(known, key) then
      AddDictionary(known, key, []);
    fi;
    b := First(LookupDictionary(known, key),
               b -> _Conjugacy@.Maps(source, a / b, source));
    if b = fail then
      Add(LookupDictionary(known, key), a);
    elif IsIdenticalObj(source, target) then
      Add(matches, a / b);
    fi;
  od;
  for b in _Conjugacy@.Products(lists{[half + 1 .. Length(lists)]}) do
    key := Key(target, b ^ -1);
    if KnowsDictionary(known, key) then
      Append(matches, Filtered(LookupDictionary(known, key) * b,
                               c -> _Conjugacy@.Maps(source, c, target)));
    fi;
  od;
  return matches;
end;

_Conjugacy@.CanMatch := {H, figure} -> Size(H) <= 10 ^ 8
  and _Conjugacy@.Factorisation(H) <> false
  and _Conjugacy@.AreFactorised([figure]);

_Conjugacy@.FromModel := {H, U} -> rec(size := Size(U), generators := List(
  GeneratorsOfGroup(U), x -> PreImagesRepresentative(NiceMonomorphism(H), x)));

# The stabiliser of a figure in the model of H.
_Conjugacy@.MatchedInModel := function(H, figure)
  local U, g;
  U := TrivialSubgroup(NiceObject(H));
  for g in Shuffle(_Conjugacy@.Matches(H, figure, figure)) do
    U := ClosureGroup(U, ImagesRepresentative(NiceMonomorphism(H), g));
  od;
  return U;
end;

# The elements of the smaller group H that stabilise G or its envelope are
# tested one by one, but for those that the others account for.
_Conjugacy@.SmallIntersection := function(H, G)
  local figure, U, map, Up;
  if Size(H) > 10 ^ 8 then
    return false;
  fi;
  U := NiceObject(H);
  if Size(H) > 1000 then
    figure := _Conjugacy@.Figure([], [G]);
    if Size(G) > _Conjugacy@.LargestFactorised then
      figure := _Conjugacy@.Envelope(G);
    fi;
    if _Conjugacy@.CanMatch(H, figure) then
      U := _Conjugacy@.MatchedInModel(H, figure);
    fi;
  fi;
  Up := x -> PreImagesRepresentative(NiceMonomorphism(H), x);
  if not ForAll(GeneratorsOfGroup(U), x -> Up(x) in G) then
    if Size(U) > 25 * _Conjugacy@.Samples() then
      return false;
    fi;
    map := IsomorphismPermGroup(U);
    U := PreImage(map, SubgroupProperty(Image(map),
      x -> Up(PreImagesRepresentative(map, x)) in G));
  fi;
  return _Conjugacy@.FromModel(H, U);
end;

# For two subgroups of G_x0, from their action on the 196560 short elements of
# 2^(1+24). Its kernel is the centre.
_Conjugacy@.IntersectionInGx0 := function(U, V)
  local z, Action, central, D, generators, found;
  z := _Elements@.Involution2B;
  Action := function(G)
    local P;
    P := GroupWithGenerators(
      List(GeneratorsOfGroup(G), _MonsterKernel.ActionOnShortElements));
    SetSize(P, Size(G) / (1 + Number([G], G -> z in G)));
    return P;
  end;
  D := Intersection(Action(U), Action(V));
  generators := List(GeneratorsOfGroup(D),
                     _MonsterKernel.LiftFromShortElements);
  central := List([U, V], G -> z in G);
  if central[1] and central[2] then
    return rec(generators := Concatenation(generators, [z]),
               size := 2 * Size(D));
  fi;
  if central[1] then
    found := [V, U];
  else
    found := [U, V];
  fi;
  return _Conjugacy@.OfSmallIndex(rec(size := Size(D), generators :=
    List(generators, g -> First([g, g * z], g -> g in found[1]))),
    g -> g in found[2]);
end;

# For groups that centralise one 2B involution; otherwise false.
_Conjugacy@.IntersectionAtInvolution := function(U, V)
  local generators, by, C, anchor, found;
  generators := Concatenation(GeneratorsOfGroup(U), GeneratorsOfGroup(V));
  by := _Elements@.Identity;
  if not ForAll(generators, _MonsterKernel.IsInGx0) then
    C := _Conjugacy@.Stabiliser(_Conjugacy@.Figure(generators, []));
    if C = false then
      return false;
    fi;
    anchor := _Conjugacy@.Anchor([C.generators]);
    if anchor = false then
      return false;
    fi;
    by := anchor.by[1];
  fi;
  found := _Conjugacy@.IntersectionInGx0(U ^ by, V ^ by);
  found.generators := OnTuples(found.generators, by ^ -1);
  return found;
end;

_Conjugacy@.GroupOf := function(found)
  local G;
  G := GroupWithGenerators(
    Filtered(DuplicateFreeList(found.generators), g -> not IsOne(g)),
    _Elements@.Identity);
  SetSize(G, found.size);
  return G;
end;

# The intersection of two large groups lies in the stabiliser of both envelopes.
_Conjugacy@.IntersectionByEnvelopes := function(U, V)
  local found;
  if Size(U) <= _Conjugacy@.LargestFactorised then
    return false;
  fi;
  found := _Conjugacy@.Stabiliser(
    _Conjugacy@.Joined(_Conjugacy@.Envelope(U), _Conjugacy@.Envelope(V)));
  if found = false then
    return false;
  fi;
  return _Conjugacy@.OfSmallIndex(found, g -> g in U and g in V);
end;

_Conjugacy@.Intersection := function(U, V)
  local whole;
  if Size(U) > Size(V) then
    return _Conjugacy@.Intersection(V, U);
  fi;
  whole := rec(generators := GeneratorsOfGroup(U), size := Size(U));
  if IsSubset(V, U) then
    return whole;
  fi;
  return _Conjugacy@.FirstDecision([
    {} -> _Conjugacy@.SmallIntersection(U, V),
    {} -> _Conjugacy@.IntersectionByEnvelopes(U, V),
    {} -> _Conjugacy@.OfSmallIndex(whole, g -> g in V),
    {} -> _Conjugacy@.IntersectionAtInvolution(U, V)]);
end;
