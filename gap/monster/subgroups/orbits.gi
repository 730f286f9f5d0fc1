# Finding and listing short conjugacy classes in a group of Monster elements.
#
# An action is an orbit, as in gap/groups, of elements of its `group` under
# conjugation. Its `samples` are random elements, with their `orders`.

_Subgroups@.OutOfReach := function(action, reason)
  ErrorNoReturn("the group of Monster elements is out of reach: ", reason,
    " ", action.limit, ", the value of the option <limit>");
end;

_Subgroups@.Extend := function(action, points, generators)
  if not _Groups@.ExtendOrbit(action, points, generators) then
    _Subgroups@.OutOfReach(action, "its action needs more points than");
  fi;
end;

# Elements whose classes may be short, each with a conjugate that k moves: at
# most three of each order. Elements of a normal subgroup, such as k, come
# first, and prime orders have the shortest classes.
_Subgroups@.CandidateClasses := function(action, k)
  local sources, orders, candidates, wanted, i, d, x;
  sources := Concatenation([k], action.samples);
  orders := Concatenation([Order(k)], action.orders);
  candidates := [];
  for wanted in [IsPrimeInt, d -> d > 1] do
    for i in [1 .. Length(sources)] do
      for d in Filtered(DivisorsInt(orders[i]), wanted) do
        if Number(candidates, c -> c.order = d) < 3 then
          x := sources[i] ^ (orders[i] / d);
          if x ^ k = x then
            x := x ^ Random(action.samples);
          fi;
          if x ^ k <> x then
            Add(candidates, rec(element := x, order := d, repeats := 0));
          fi;
        fi;
      od;
    od;
    if not IsEmpty(candidates) then
      return candidates;
    fi;
  od;
  return [rec(element := First(GeneratorsOfGroup(action.group),
                               g -> g ^ k <> g), repeats := 0)];
end;

# Adds a class on which k acts; k must not be central. The candidates race: n
# random conjugates from a class of size s repeat about n^2 / 2s times.
_Subgroups@.AddClass := function(action, k)
  local candidates, owner, round, c, candidate, x, other;
  candidates := _Subgroups@.CandidateClasses(action, k);
  owner := NewDictionary(k, true);
  for round in [1 .. 3 * RootInt(action.limit) + 10] do
    c := PseudoRandom(action.group);
    for candidate in Filtered(candidates, entry -> entry.repeats >= 0) do
      x := candidate.element ^ c;
      other := LookupDictionary(owner, x);
      if other = fail or other.repeats < 0 then
        AddDictionary(owner, x, candidate);
      elif not IsIdenticalObj(other, candidate) then
        # The two are in the same class, so one leaves the race.
        candidate.repeats := -1;
      elif candidate.repeats < 3 then
        candidate.repeats := candidate.repeats + 1;
      else
        Info(InfoMonster, 2, "listing a class of about ",
             QuoInt(round ^ 2, 8), " elements");
        _Subgroups@.Extend(action, [candidate.element], []);
        return true;
      fi;
    od;
  od;
  return false;
end;
