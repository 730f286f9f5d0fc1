# GAP's operations for tuples and subgroups in the Monster, and for elements too
# in its subgroups.

_Conjugacy@.IsWhole := G -> Size(G) = _Subgroups@.MonsterSize;

_Conjugacy@.LiesIn := {figure, G} -> ForAll(figure.tuple, g -> g in G)
  and ForAll(figure.groups, H -> IsSubset(G, H));

# Whether GAP's methods in a polycyclic or permutation group are the better way.
_Conjugacy@.SuitsModel := {G, figures} -> not _Conjugacy@.IsWhole(G)
  and (_Subgroups@.HasModel(G) or Size(G) <= 10 ^ 12
       or Length(PrimeDivisors(Size(G))) <= 2)
  and ForAll(figures, figure -> _Conjugacy@.LiesIn(figure, G));

# The <figure> with what G must fix anyway.
_Conjugacy@.Within := function(figure, G)
  if Size(G) > _Conjugacy@.LargestFactorised then
    return _Conjugacy@.Joined(figure, _Conjugacy@.Envelope(G));
  fi;
  return _Conjugacy@.Joined(figure, _Conjugacy@.Figure([], [G]));
end;

_Conjugacy@.StabiliserIn := function(G, figure)
  local found;
  if ForAll(GeneratorsOfGroup(G), g -> _Conjugacy@.Maps(figure, g, figure)) then
    return rec(generators := GeneratorsOfGroup(G), size := Size(G));
  elif _Conjugacy@.IsWhole(G) then
    return _Conjugacy@.Stabiliser(figure);
  elif _Conjugacy@.CanMatch(G, figure) then
    return _Conjugacy@.FromModel(G, _Conjugacy@.MatchedInModel(G, figure));
  fi;
  found := _Conjugacy@.Stabiliser(_Conjugacy@.Within(figure, G));
  if found = false then
    return false;
  fi;
  return _Conjugacy@.Intersection(_Conjugacy@.GroupOf(found), G);
end;

_Conjugacy@.TransporterIn := function(G, source, target)
  if Length(source.tuple) <> Length(target.tuple)
      or List(source.groups, Size) <> List(target.groups, Size) then
    return fail;
  elif _Conjugacy@.IsWhole(G) then
    return _Conjugacy@.Transporter(source, target);
  elif _Conjugacy@.CanMatch(G, _Conjugacy@.Joined(source, target)) then
    return First(_Conjugacy@.Matches(G, source, target), ReturnTrue);
  fi;
  return _Conjugacy@.TransporterWithTest(_Conjugacy@.Within(source, G),
    _Conjugacy@.Within(target, G), g -> g in G, g -> g in G);
end;

# The subgroup of G that a search <found>, with its test of membership.
_Conjugacy@.SubgroupOf := function(G, found, contains)
  local H;
  if found.size = Size(G) then
    return G;
  fi;
  H := _Conjugacy@.GroupOf(found);
  H!.contains := contains;
  SetFilterObj(H, _Subgroups@.HasMembershipTest);
  SetParent(H, G);
  return H;
end;

# The result of <InModel>(P, Down) in the model P of G. It refuses if there is
# none.
_Conjugacy@.ThroughModel := function(G, InModel)
  local nice, Down;
  nice := NiceMonomorphism(G);
  Down := function(figure)
    return Concatenation(List(figure.tuple, g -> ImagesRepresentative(nice, g)),
      List(figure.groups, H -> SubgroupNC(NiceObject(G),
        List(GeneratorsOfGroup(H), g -> ImagesRepresentative(nice, g)))));
  end;
  return InModel(NiceObject(G), Down);
end;

# The <figure> is a tuple or one group.
_Conjugacy@.StabiliserGroup := function(caller, G, figure)
  local found;
  found := false;
  if not _Conjugacy@.SuitsModel(G, [figure]) then
    found := _Conjugacy@.StabiliserIn(G, figure);
  fi;
  if found = false and not _Conjugacy@.IsWhole(G)
      and _Conjugacy@.LiesIn(figure, G) then
    found := _Conjugacy@.ThroughModel(G, function(P, Down)
      if IsEmpty(figure.groups) then
        return Centralizer(P, SubgroupNC(P, Down(figure)));
      fi;
      return Normalizer(P, Down(figure)[1]);
    end);
    return GroupByNiceMonomorphism(NiceMonomorphism(G), found);
  fi;
  return _Conjugacy@.SubgroupOf(G, _Conjugacy@.Decided(caller, found),
    g -> _Conjugacy@.Maps(figure, g, figure) and g in G);
end;

# In GAP's groups, one entry after the other is the quick way for tuples.
_Conjugacy@.TransporterInModel := function(P, source, target)
  local c, i, step;
  c := One(P);
  for i in [1 .. Length(source)] do
    step := RepresentativeAction(P, source[i] ^ c, target[i]);
    if step = fail then
      return fail;
    fi;
    c := c * step;
    if i < Length(source) then
      P := Centralizer(P, target[i]);
    fi;
  od;
  return c;
end;

_Conjugacy@.Conjugator := function(caller, G, source, target)
  local c;
  c := false;
  if Length(source.tuple) <> Length(target.tuple) then
    return fail;
  elif not _Conjugacy@.SuitsModel(G, [source, target]) then
    c := _Conjugacy@.TransporterIn(G, source, target);
  fi;
  if c = false and not _Conjugacy@.IsWhole(G)
      and _Conjugacy@.LiesIn(_Conjugacy@.Joined(source, target), G) then
    c := _Conjugacy@.ThroughModel(G, {P, Down} ->
      _Conjugacy@.TransporterInModel(P, Down(source), Down(target)));
    if c <> fail then
      c := PreImagesRepresentative(NiceMonomorphism(G), c);
    fi;
  fi;
  c := _Conjugacy@.Decided(caller, c);
  _Base@.Ensure(c = fail or _Conjugacy@.Maps(source, c, target) and c in G,
                c, " conjugates as it should");
  return c;
end;

# The figure of an element, a group or a list of elements.
_Conjugacy@.FigureOf := function(object)
  if IsGroup(object) then
    return _Conjugacy@.Figure([], [object]);
  elif IsList(object) then
    return _Conjugacy@.Figure(PlainListCopy(object), []);
  fi;
  return _Conjugacy@.Figure([object], []);
end;

# These rank above the methods for a model, and below those for the whole
# Monster and its elements.
_Conjugacy@.Install := function(operation, filters, method)
  InstallOtherMethod(operation, "for Monster elements, by a proved search",
    Concatenation([IsGroupOfMonsterElements], filters), SUM_FLAGS, method);
end;

_Conjugacy@.Install(CentralizerOp, [IsMonsterElement], {G, x} -> _Base@.Guarded(
  _Conjugacy@.StabiliserGroup, "Centralizer", G, _Conjugacy@.FigureOf(x)));

_Conjugacy@.Install(CentralizerOp, [IsGroupOfMonsterElements], {G, H} ->
  _Base@.Guarded(_Conjugacy@.StabiliserGroup, "Centralizer", G,
                 _Conjugacy@.FigureOf(GeneratorsOfGroup(H))));

_Conjugacy@.Install(NormalizerOp, [IsGroupOfMonsterElements], {G, H} ->
  _Base@.Guarded(_Conjugacy@.StabiliserGroup, "Normalizer", G,
                 _Conjugacy@.FigureOf(H)));

Perform([IsMonsterElement, IsGroupOfMonsterElements], function(filter)
  _Conjugacy@.Install(RepresentativeActionOp, [filter, filter, IsFunction],
  function(G, x, y, action)
    if not action in [OnPoints, ConjugateGroup, ConjugateSubgroup] then
      TryNextMethod();
    fi;
    return _Base@.Guarded(_Conjugacy@.Conjugator, "RepresentativeAction", G,
                          _Conjugacy@.FigureOf(x), _Conjugacy@.FigureOf(y));
  end);
  _Conjugacy@.Install(IsConjugate, [filter, filter], {G, x, y} ->
    _Base@.Guarded(_Conjugacy@.Conjugator, "IsConjugate", G,
                   _Conjugacy@.FigureOf(x), _Conjugacy@.FigureOf(y)) <> fail);
end);

_Conjugacy@.Install(RepresentativeActionOp, [IsList, IsList, IsFunction],
function(G, A, B, action)
  if not action in [OnTuples, OnPairs] or not ForAll([A, B],
      list -> IsDenseList(list) and ForAll(list, IsMonsterElement)) then
    TryNextMethod();
  fi;
  return _Base@.Guarded(_Conjugacy@.Conjugator, "RepresentativeAction", G,
                        _Conjugacy@.FigureOf(A), _Conjugacy@.FigureOf(B));
end);

# The nearest parent of U that has a model and holds V, or fail.
_Conjugacy@.CommonModel := {U, V} -> _Subgroups@.Ancestor(U,
  G -> HasNiceMonomorphism(G) and IsSubset(G, V));

_Conjugacy@.Install(Intersection2, [IsGroupOfMonsterElements], function(U, V)
  local G;
  G := _Conjugacy@.CommonModel(U, V);
  if G = fail then
    G := _Conjugacy@.CommonModel(V, U);
  fi;
  if G <> fail then
    return GroupByNiceMonomorphism(NiceMonomorphism(G),
      _Conjugacy@.ThroughModel(G, {_, Down} -> CallFuncList(Intersection2,
        Down(_Conjugacy@.Figure([], [U, V])))));
  fi;
  G := _Base@.Guarded(_Conjugacy@.Intersection, U, V);
  if G = false then
    ErrorNoReturn("Intersection: the groups of orders ", Size(U), " and ",
      Size(V), " are out of reach: they centralise no common involution in ",
      "2B, and neither is small");
  fi;
  return _Conjugacy@.SubgroupOf(U, G, g -> g in U and g in V);
end);
