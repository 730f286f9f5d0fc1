# Stabilisers and conjugating elements in G_x0 = 2^(1+24).Co1. See the manual,
# "The backtrack".
#
# A figure is a record with a `tuple` of Monster elements, which conjugation
# must map entry by entry, and a list of `groups`, each of which it maps as a
# set. A stabiliser is a record with `generators` and `size`. In this folder the
# result false means that a search reached its limit, and fail that there is
# provably no conjugating element.

_Conjugacy@.Figure := {tuple, groups} -> rec(tuple := tuple, groups := groups);

_Conjugacy@.Branches := {} -> _Base@.Limit("a search in the Monster",
                                           "branches", 3000);

_Conjugacy@.Conjugates := {A, c, B} ->
  ForAll([1 .. Length(A)], i -> A[i] ^ c = B[i]);

# Corresponding groups must have equal orders.
_Conjugacy@.MapsGroups := {sources, c, targets} ->
  ForAll([1 .. Length(sources)],
    i -> ForAll(GeneratorsOfGroup(sources[i]), g -> g ^ c in targets[i]));

_Conjugacy@.Maps := {source, c, target} ->
  _Conjugacy@.Conjugates(source.tuple, c, target.tuple)
  and _Conjugacy@.MapsGroups(source.groups, c, target.groups);

_Conjugacy@.LargestFactorised := 10 ^ 9;

# Lists of elements such that each element of H is in one way a product of one
# from each list; or false if they would be long.
_Conjugacy@.Factorisation := function(H)
  local nice, map, P, lists, U, pcgs;
  if Size(H) > _Conjugacy@.LargestFactorised then
    return false;
  elif not IsBound(H!.factorisation) then
    nice := NiceMonomorphism(H);
    map := IdentityMapping(NiceObject(H));
    if not IsSolvableGroup(H) then
      map := SmallerDegreePermutationRepresentation(NiceObject(H) : cheap);
    fi;
    P := Image(map);
    lists := [];
    while not IsSolvableGroup(P) do
      U := Stabilizer(P, SmallestMovedPoint(P));
      Add(lists, AsList(RightTransversal(P, U)), 1);
      P := U;
    od;
    pcgs := Pcgs(P);
    lists := Concatenation(ListN(pcgs, RelativeOrders(pcgs),
      {x, p} -> List([0 .. p - 1], k -> x ^ k)), lists);
    H!.factorisation := false;
    if Sum(lists, Length) <= 200 then
      H!.factorisation := List(lists, list -> List(list, x ->
        PreImagesRepresentative(nice, PreImagesRepresentative(map, x))));
    fi;
  fi;
  return H!.factorisation;
end;

# The figure's conjugate by <by>, as the kernel takes it. An element outside
# G_x0 is an operator, and so is the sum over a group, which must have a
# factorisation.
_Conjugacy@.Placed := function(figure, by)
  local tuple, pattern, others;
  tuple := OnTuples(figure.tuple, by);
  pattern := List(tuple, _MonsterKernel.IsInGx0);
  others := tuple{Positions(pattern, false)};
  return rec(figure := figure, by := by, pattern := pattern, others := others,
    inside := tuple{Positions(pattern, true)},
    outside := Concatenation(List(others, g -> [[g]]), List(figure.groups, H ->
      List(_Conjugacy@.Factorisation(H), list -> OnTuples(list, by)))));
end;

# The stabiliser of a placed figure in G_x0. The kernel compares operators by a
# hash value, and one sum may belong to two groups, so all is checked here.
_Conjugacy@.PlacedStabiliser := function(placed, branches)
  local found, groups;
  found := _MonsterKernel.StabiliserInGx0(placed.inside, placed.outside,
                                          branches);
  groups := placed.figure.groups;
  if found = false or not ForAll(
      Concatenation(found.generators, found.negating),
      c -> _Conjugacy@.Conjugates(placed.others, c, placed.others)
        and (IsEmpty(groups) or _Conjugacy@.MapsGroups(groups,
               _Elements@.Word([placed.by, c], [1, 2, -1]), groups))) then
    return false;
  fi;
  return rec(generators := found.generators, size := Product(found.indices));
end;

# An element that maps the one figure to the other, and the conjugate of G_x0 in
# which the one is placed to that of the other.
_Conjugacy@.PlacedTransporter := function(source, target, branches)
  local c;
  if source.pattern <> target.pattern then
    return fail;
  fi;
  c := _MonsterKernel.TransporterInGx0(source.inside, source.outside,
                                       target.inside, target.outside, branches);
  if IsBool(c) then
    return c;
  fi;
  c := _Elements@.Word([source.by, c, target.by], [1, 2, -3]);
  if not _Conjugacy@.Maps(source.figure, c, target.figure) then
    return false;
  fi;
  return c;
end;

_Conjugacy@.Decided := function(caller, result)
  if IsIdenticalObj(result, false) then
    ErrorNoReturn(caller, ": no proof was found within the limits; see the ",
                  "options branches and samples");
  fi;
  return result;
end;

_Conjugacy@.InGx0 := tuple ->
  _Conjugacy@.Placed(_Conjugacy@.Figure(tuple, []), _Elements@.Identity);

_Conjugacy@.TransporterInGx0 := {A, B} -> _Conjugacy@.Decided(
  "RepresentativeAction", _Conjugacy@.PlacedTransporter(_Conjugacy@.InGx0(A),
    _Conjugacy@.InGx0(B), _Conjugacy@.Branches()));

_Conjugacy@.CentraliserInGx0 := A -> _Conjugacy@.Decided("Centralizer",
  _Conjugacy@.PlacedStabiliser(_Conjugacy@.InGx0(A), _Conjugacy@.Branches()));
