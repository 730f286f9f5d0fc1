# The black box search of R. A. Wilson, Standard generators for sporadic simple
# groups, J. Algebra 184 (1996): power random elements into the classes of x and
# y, then conjugate y until the semi-presentation holds. The character table
# says which orders to power from, and how long the search should take.

# The columns of the classes that a label such as "2A" or "13AB" covers.
_Sporadic@.Columns := function(name, label)
  local labels, order;
  labels := _Sporadic@.Labels(name);
  if label in labels then
    return Positions(labels, label);
  fi;
  order := Filtered(label, IsDigitChar);
  return List(Filtered(label, IsAlphaChar),
              letter -> Position(labels, Concatenation(order, [letter])));
end;

# The orders from which to power elements in the hope of the classes <columns>,
# when a pair from the right classes takes <trials> conjugations. The record has
# the chance that an element has one of these orders, and the chance that its
# power is then right.
_Sporadic@.PoweringPlan := function(table, columns, trials)
  local orders, order, Chance, Plan, plans;
  orders := OrdersClassRepresentatives(table);
  order := orders[columns[1]];
  Chance := classes -> Sum(SizesConjugacyClasses(table){classes}) / Size(table);
  Plan := function(chosen)
    local classes;
    classes := PositionsProperty(orders, n -> n in chosen);
    return rec(order := order, orders := chosen, chance := Chance(classes),
      success := Chance(Filtered(classes,
        c -> PowerMap(table, orders[c] / order, c) in columns)) /
        Chance(classes));
  end;
  plans := List(Filtered(Set(orders), n -> n mod order = 0), n -> Plan([n]));
  plans := List(Difference(List(plans, plan -> plan.success), [0]),
    least -> Plan(Union(List(Filtered(plans, plan -> plan.success >= least),
                             plan -> plan.orders))));
  SortBy(plans, plan -> (trials + 1 / plan.chance) / plan.success);
  return plans[1];
end;

_Sporadic@.SearchPlan := _Base@.Cached(function(name)
  local table, columns, trials, plans;
  table := CharacterTable(name);
  columns := List(_Sporadic@.Standard.(name)[1],
                  label -> _Sporadic@.Columns(name, label));
  # There are at least |G| standard pairs.
  trials := Product(columns, c -> Sum(SizesConjugacyClasses(table){c})) /
            Size(table);
  plans := List(columns, c -> _Sporadic@.PoweringPlan(table, c, trials));
  return rec(orders := Set(OrdersClassRepresentatives(table)), plans := plans,
    trials := 1 + Int((trials + Sum(plans, plan -> 1 / plan.chance)) /
                      Product(plans, plan -> plan.success)));
end);

# <refuse> raises the caller's error about the group, given the cause.
_Sporadic@.FindStandardPair := function(name, gens, limit, refuse)
  local search, semi, Estimate, Checked, walks, pair, w, y, order, trial, i;
  search := _Sporadic@.SearchPlan(name);
  semi := _Sporadic@.SemiPresentation(name);
  Estimate := _Groups@.OrderEstimator(gens);
  Checked := function(order)
    if order = fail then
      refuse("it has an element of order above ", _Groups@.OrderLimit);
    elif not order in search.orders then
      refuse("it has an element of order ", order);
    fi;
    return order;
  end;
  for w in gens do
    Checked(_Groups@.BoundedOrder(w, _Groups@.OrderLimit));
  od;
  walks := _Groups@.RandomWalks(gens);
  pair := [];
  for trial in [0 .. limit - 1] do
    if trial mod 240 = 239 then
      walks.Stir();
      Info(InfoMonster, 2, "standard generators of ", name, ": ", trial + 1,
           " trials, of about ", search.trials);
    fi;
    # A first batch of orders is tested even if both classes are certain.
    if trial < 24 or ForAny([1, 2],
        i -> not IsBound(pair[i]) or search.plans[i].success < 1) then
      if trial mod 12 = 0 then
        w := walks.Start();
      fi;
      w := walks.Step(w);
      order := Checked(Estimate([w.value], _Groups@.OrderLimit));
      for i in [1, 2] do
        if order in search.plans[i].orders
            and (not IsBound(pair[i]) or search.plans[i].success < 1)
            and _Groups@.BoundedOrder(w.value, order) = order then
          pair[i] := walks.Power(w, order / search.plans[i].order);
          Unbind(y);
        fi;
      od;
    fi;
    if trial >= 24 and Number(pair) = 2 then
      if trial mod 12 = 0 or not IsBound(y) then
        y := walks.Conjugate(pair[2]);
      fi;
      y := walks.Conjugate(y);
      order := Estimate([pair[1].value, y.value], _Groups@.OrderLimit);
      if Checked(order) = semi!.relations[3][2] and fail =
          _Sporadic@.FailedRelation(semi, [pair[1].value, y.value]) then
        return rec(generators := [pair[1].value, y.value],
          program := _Groups@.ExtractProgram(walks.program,
                                                 [pair[1].number, y.number]));
      fi;
    fi;
  od;
  return fail;
end;

_Sporadic@.StandardGenerators := function(caller, argument, name, G,
                                          limit)
  local refuse, gens, size, found;
  refuse := function(cause...)
    CallFuncList(ErrorNoReturn,
      Concatenation([caller, ": ", argument, " is not ", name, ": "], cause));
  end;
  gens := G;
  if IsGroup(G) then
    gens := GeneratorsOfGroup(G);
  elif not IsList(G) then
    ErrorNoReturn(caller, ": ", argument, " must be a group or its generators");
  fi;
  _Groups@.CheckElements(caller, argument, gens);
  if Length(gens) < 2 then
    refuse("it is cyclic");
  elif IsElementOfFpGroup(gens[1]) or IsAssocWord(gens[1]) then
    ErrorNoReturn(caller, ": ", argument, " is given by words; use ",
                  "permutations or matrices");
  elif not IsGroup(G) and IsPerm(gens[1]) then
    G := Group(gens);
  fi;
  size := Size(CharacterTable(name));
  if IsGroup(G) and (HasSize(G) or (IsPermGroup(G) and NrMovedPoints(G) <= 50))
      and Size(G) <> size then
    refuse("its order is ", Size(G));
  fi;
  if limit = fail then
    limit := 50 * _Sporadic@.SearchPlan(name).trials + 24;
  fi;
  found := _Sporadic@.FindStandardPair(name, gens, limit, refuse);
  if found = fail then
    ErrorNoReturn(caller, ": no standard generators of ", name, " in ", limit,
      " trials, where about ", _Sporadic@.SearchPlan(name).trials,
      " are expected; ", argument, " is another group, or <limit> is too low");
  fi;
  if not _Sporadic@.FitsClassProgram(name, found.generators) then
    refuse("a pair satisfies the semi-presentation but generates another ",
           "group");
  elif IsPermGroup(G) and NrMovedPoints(G) <= 1000 and Size(G) <> size then
    refuse("its order is ", Size(G));
  fi;
  return found;
end;

InstallGlobalFunction(SporadicStandardGenerators, function(name, G, limit...)
  local caller;
  caller := "SporadicStandardGenerators";
  limit := CallFuncList(_Base@.Limit,
                        Concatenation([caller, "limit", fail], limit));
  return _Sporadic@.StandardGenerators(caller, "<G>",
    _Sporadic@.Name(caller, name), G, limit);
end);

_Base@.Install(SporadicIsomorphism, [IsObject, IsGroup, IsGroup],
function(name, G, H)
  local caller, source, range, isomorphism;
  caller := "SporadicIsomorphism";
  name := _Sporadic@.Name(caller, name);
  source := _Sporadic@.StandardGenerators(caller, "<G>", name, G, fail);
  range := _Sporadic@.StandardGenerators(caller, "<H>", name, H, fail);
  isomorphism := GroupHomomorphismByImagesNC(G, H, source.generators,
                                             range.generators);
  SetIsBijective(isomorphism, true);
  return isomorphism;
end);
