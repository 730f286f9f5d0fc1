# Conjugacy classes of a pc group, in the form of classes.gi.

# The class record of a pc group, without locate, from GAP's classes and their
# canonical representatives; or fail past the limit.
_Groups@.PcClassRecord := function(G)
  local all, canonical, keys, numbers, classes;
  if Size(G) / Size(DerivedSubgroup(G)) > _Groups@.ClassLimit
      or Size(Centre(G)) > _Groups@.ClassLimit
      or Length(ConjugacyClasses(G)) > _Groups@.ClassLimit then
    return fail;
  fi;
  all := ShallowCopy(ConjugacyClasses(G));
  StableSortBy(all, class -> Order(Representative(class)));
  # The conjugating element proves the class. GAP 4.12 gives wrong ones if there
  # are several candidates.
  canonical := function(g)
    if IsOne(g) then
      return g;
    fi;
    return g ^ ClassesSolvableGroup(G, 0, rec(candidates := [g]))[1].operator;
  end;
  classes := rec(representatives := List(all, Representative),
    group := rec(generators := Concatenation(GeneratorsOfGroup(G), [One(G)]),
                 size := Size(G)),
    centralizerOrders := List(all, class -> Size(G) / Size(class)),
    centralizer := i -> GeneratorsOfGroup(Centralizer(all[i])));
  classes.orders := List(classes.representatives, Order);
  keys := List(classes.representatives, canonical);
  numbers := [1 .. Length(keys)];
  SortParallel(keys, numbers);
  _Base@.Ensure(IsSSortedList(keys) and Sum(all, Size) = Size(G),
                "GAP's classes of a pc group are distinct and complete");
  classes.position := function(g)
    local i;
    i := PositionSet(keys, canonical(g));
    _Base@.Ensure(i <> fail, "GAP's class representatives are canonical");
    return numbers[i];
  end;
  classes.positions := list -> List(list, classes.position);
  classes.powers := _Groups@.PowerRows(classes.orders,
    {i, k} -> classes.position(classes.representatives[i] ^ k));
  return classes;
end;
