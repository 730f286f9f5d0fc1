# The stabiliser of a figure in the Monster, and an element that maps one figure
# to another. Each way gives a proved result or false, and then the next is
# tried.

_Conjugacy@.FirstDecision := function(ways)
  local way, result;
  for way in ways do
    result := way();
    if not IsIdenticalObj(result, false) then
      return result;
    fi;
  od;
  return false;
end;

# The <ways> by automorphisms and by counting, the more promising one first.
_Conjugacy@.WaysInOrder := function(figure, anchor, ways)
  if IsEmpty(figure.groups) then
    return ways{[2]};
  elif anchor <> false or ForAny(figure.groups,
      H -> _Conjugacy@.Anchor([GeneratorsOfGroup(H)]) <> false) then
    return ways;
  fi;
  return Reversed(ways);
end;

_Conjugacy@.Stabiliser := function(figure)
  local C, anchor, found;
  figure := _Conjugacy@.Figure(_Conjugacy@.Condensed([figure.tuple])[1],
                               Filtered(figure.groups, H -> Size(H) > 1));
  if IsEmpty(figure.groups) and Length(figure.tuple) <= 1 then
    C := Centralizer(MonsterGroup(),
                     Product(figure.tuple, _Elements@.Identity));
    return rec(generators := GeneratorsOfGroup(C), size := Size(C));
  elif _Conjugacy@.HasLargeGroup(figure) then
    found := _Conjugacy@.StabiliserByEnvelope(figure);
    if found <> false then
      return found;
    fi;
  fi;
  anchor := _Conjugacy@.Anchor([figure.tuple]);
  if anchor <> false then
    found := _Conjugacy@.AnchoredStabiliser(figure, anchor);
    if found <> false then
      return found;
    fi;
  fi;
  return _Conjugacy@.FirstDecision(_Conjugacy@.WaysInOrder(figure, anchor,
    [{} -> _Conjugacy@.StabiliserByAutomorphisms(figure),
     {} -> _Conjugacy@.CountedStabiliser(figure)]));
end;

_Conjugacy@.Transporter := function(source, target)
  local tuples, sizes, figures, anchor, c;
  tuples := _Conjugacy@.Condensed([source.tuple, target.tuple]);
  sizes := List(source.groups, Size);
  if tuples = fail or sizes <> List(target.groups, Size) then
    return fail;
  elif _Conjugacy@.Maps(source, _Elements@.Identity, target) then
    return _Elements@.Identity;
  fi;
  figures := ListN(tuples, [source, target], {tuple, figure} ->
    _Conjugacy@.Figure(tuple,
                       figure.groups{PositionsProperty(sizes, n -> n > 1)}));
  if IsEmpty(figures[1].groups) and Length(tuples[1]) = 1 then
    return RepresentativeAction(MonsterGroup(), tuples[1][1], tuples[2][1]);
  elif _Conjugacy@.HasLargeGroup(figures[1]) then
    c := CallFuncList(_Conjugacy@.TransporterByEnvelope, figures);
    if c <> false then
      return c;
    fi;
  fi;
  anchor := _Conjugacy@.Anchor(tuples);
  c := anchor;
  if IsRecord(anchor) then
    c := _Conjugacy@.AnchoredTransporter(figures[1], figures[2], anchor);
  fi;
  if c = false then
    c := _Conjugacy@.FirstDecision(_Conjugacy@.WaysInOrder(figures[1], anchor,
      [{} -> CallFuncList(_Conjugacy@.TransporterByAutomorphisms, figures),
       {} -> CallFuncList(_Conjugacy@.CountedTransporter, figures)]));
  fi;
  _Base@.Ensure(IsBool(c) or _Conjugacy@.Maps(source, c, target),
                c, " conjugates as it should");
  return c;
end;
