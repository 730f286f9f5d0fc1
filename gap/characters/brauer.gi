# The irreducible characters of a permutation group, by Brauer's induction
# theorem and lattice reduction (Unger, Computing the character table of a
# finite group, J. Symbolic Comput. 41, 2006). The manual has the method.

_Characters@.OrderLimit := 10 ^ 24;

# The most classes of a Sylow subgroup that are fused, up to algebraic conjugacy.
_Characters@.SylowClassLimit := 10 ^ 6;

# A Sylow p-subgroup of the centraliser of the class x of p'-elements. It is
# sought in the smallest centraliser of some x * y that has one.
_Characters@.SylowOfCentralizer := function(classes, x, p)
  local size, best, i, q, power;
  size := p ^ PValuation(classes.centralizerOrders[x], p);
  best := [x, x];
  for i in [1 .. Length(classes.orders)] do
    q := classes.orders[i] / classes.orders[x];
    if IsInt(q) and q > 1 and q = p ^ PValuation(q, p)
        and classes.centralizerOrders[i] mod size = 0
        and classes.centralizerOrders[i] < classes.centralizerOrders[best[1]]
        then
      power := ChineseRem([q, classes.orders[x]], [0, 1]);
      if classes.powers[i][power + 1] = x then
        best := [i, power];
      fi;
    fi;
  od;
  if best[1] = x then
    best[2] := 1;
  fi;
  return rec(x := classes.representatives[best[1]] ^ best[2],
    group := _Groups@.Sylow(rec(generators := classes.centralizer(best[1]),
                                size := classes.centralizerOrders[best[1]]), p));
end;

# The subgroup <x> * P for the kernel: its classes, and their fusion.
_Characters@.ElementarySubgroup := function(classes, x, p, report)
  local sylow, found, fusion, t;
  t := Runtime();
  sylow := _Characters@.SylowOfCentralizer(classes, x, p);
  report("sylow ", Runtime() - t); t := Runtime();
  found := _MonsterKernel.PGroupClasses(_Groups@.KernelGroup(sylow.group), p,
                                        _Characters@.SylowClassLimit);
  if found = fail then
    ErrorNoReturn("Monster: a Sylow ", p, "-subgroup has more than ",
                  _Characters@.SylowClassLimit, " classes, which is the limit");
  fi;
  _Base@.Ensure(p ^ Length(found[1]) = sylow.group.size,
                "a Sylow subgroup has its order");
  report("fusing ", Length(found[3]), " classes of a subgroup ",
         classes.orders[x], " x ", p, "^", Length(found[1]), " ", Runtime() - t);t := Runtime();
  fusion := List(found[3], class -> classes.position(
    sylow.x * MappedVector(class[1], found[1])));
  report("fused ", Runtime() - t);
  return [x, p, found[2], found[3], fusion];
end;

# The trivial character, and the permutation characters on the orbits.
_Characters@.OrbitCharacters := function(classes)
  local generators;
  generators := classes.group.generators;
  return Set(Concatenation([List(classes.orders, order -> 1)],
    List(OrbitsPerms(generators, MovedPoints(generators)), orbit ->
      List(classes.representatives,
           g -> Length(orbit) - NrMovedPoints(RestrictedPermNC(g, orbit))))));
end;

# The irreducible characters as lists of values, or fail if the reduction does
# not find them.
_Characters@.InducedIrreducibles := function(classes, report)
  local ring, state, extend, subgroups, cost, patience, section, t;
  ring := ListN(classes.centralizerOrders, classes.powers, {x, y} -> [x, y]);
  state := [[], []];
  extend := function(functions, subgroups, patience)
    t := Runtime();
    state := _MonsterKernel.ExtendCharacterLattice(ring,
      Concatenation(state[1], state[2]), functions, subgroups, patience,
      _Groups@.KernelSeed());
    report(Length(state[1]), " of ", Length(ring), " irreducible characters ", Runtime() - t, " ", state[3]);
  end;
  extend(_Characters@.OrbitCharacters(classes), [], 0);
  cost := pair -> pair[1] ^ PValuation(ring[pair[2]][1], pair[1]);
  subgroups := [];
  patience := 10;
  while Length(state[1]) < Length(ring) do
    SortBy(state[3], cost);
    section := First(state[3], pair -> ForAll(subgroups,
                                       known -> known{[2, 1]} <> pair));
    if section <> fail then
      Add(subgroups, _Characters@.ElementarySubgroup(classes, section[2],
                                                     section[1], report));
      extend([], [Last(subgroups)], patience);
    elif patience < 10 ^ 4 then
      patience := 3 * patience;
      extend([], Filtered(subgroups, known -> known{[2, 1]} in state[3]),
             patience);
    else
      return fail;
    fi;
  od;
  return List(state[1], row -> List(row, function(value)
    if IsInt(value) then
      return value;
    fi;
    return CycList(value);
  end));
end;
