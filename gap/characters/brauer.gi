# The irreducible characters for a class record, by Brauer's induction
# theorem and lattice reduction (Unger, Computing the character table of a
# finite group, J. Symbolic Comput. 41, 2006). The manual has the method.

_Characters@.OrderLimit := 10 ^ 24;

# The most classes of a Sylow subgroup that are fused.
_Characters@.SylowClassLimit := 10 ^ 6;

# A Sylow p-subgroup of the centraliser of an element x of the given class. It
# is sought in the smallest centraliser of some x * y that has one.
_Characters@.SylowOfCentralizer := function(classes, class, p)
  local size, best, exponent, i, q, k, sylow;
  size := p ^ PValuation(classes.centralizerOrders[class], p);
  best := class;
  exponent := 1;
  for i in [1 .. Length(classes.orders)] do
    q := classes.orders[i] / classes.orders[class];
    if IsInt(q) and q = p ^ PValuation(q, p)
        and classes.centralizerOrders[i] mod size = 0
        and classes.centralizerOrders[i] < classes.centralizerOrders[best] then
      k := ChineseRem([q, classes.orders[class]], [0, 1]);
      if classes.powers[i][k + 1] = class then
        best := i;
        exponent := k;
      fi;
    fi;
  od;
  sylow := _Groups@.SylowPresentation(rec(
    generators := classes.centralizer(best),
    size := classes.centralizerOrders[best]), p);
  sylow.x := classes.representatives[best] ^ exponent;
  return sylow;
end;

# The subgroup <x> * P as the kernel takes it, with its classes and fusion.
_Characters@.ElementarySubgroup := function(classes, class, p, report)
  local sylow, found, fusion, batch;
  sylow := _Characters@.SylowOfCentralizer(classes, class, p);
  found := _MonsterKernel.PGroupClasses(p, sylow.relations,
                                        _Characters@.SylowClassLimit);
  if found = fail then
    ErrorNoReturn("Monster: a Sylow ", p, "-subgroup has more than ",
                  _Characters@.SylowClassLimit, " classes, which is the limit");
  fi;
  report("fusing ", Length(found), " classes of a subgroup ",
         classes.orders[class], " x [", p, "^", Length(sylow.generators), "]");
  fusion := [];
  while Length(fusion) < Length(found) do
    batch := found{Length(fusion)
                   + [1 .. Minimum(256, Length(found) - Length(fusion))]};
    Append(fusion, classes.positions(List(batch,
      pair -> sylow.x * MappedVector(pair[1], sylow.generators))));
  od;
  return [class, p, sylow.relations, found, fusion];
end;

# The trivial character and, for a permutation group, the permutation character
# and the sign on each orbit.
_Characters@.EvidentCharacters := function(classes)
  local generators, rows, orbit, perms;
  generators := classes.group.generators;
  rows := [List(classes.orders, order -> 1)];
  if IsPermCollection(generators) then
    for orbit in OrbitsPerms(generators, MovedPoints(generators)) do
      perms := List(classes.representatives, g -> RestrictedPermNC(g, orbit));
      AddSet(rows, List(perms, SignPerm));
      AddSet(rows, Length(orbit) - List(perms, NrMovedPoints));
    od;
  fi;
  return rows;
end;

# The irreducible characters as lists of values, or fail if the reduction does
# not find them.
_Characters@.InducedIrreducibles := function(classes, report)
  local ring, irreducibles, basis, sections, patience, extend, subgroups,
        sectionOf, section;
  ring := ListN(classes.centralizerOrders, classes.powers, {x, y} -> [x, y]);
  irreducibles := [];
  basis := [];
  patience := 10;
  extend := function(functions, subgroups)
    local found;
    found := _MonsterKernel.ExtendCharacterLattice(ring,
      Concatenation(irreducibles, basis), functions, subgroups, patience,
      _Groups@.KernelSeed());
    irreducibles := found[1];
    basis := found[2];
    # A Sylow subgroup of order 1 or p gives only a cyclic subgroup.
    sections := Filtered(found[3],
                         pair -> ring[pair[1]][1] mod pair[2] ^ 2 = 0);
    SortBy(sections, pair -> pair[2] ^ PValuation(ring[pair[1]][1], pair[2]));
    report(Length(irreducibles), " of ", Length(ring), " characters, with ",
           Length(sections), " sections open");
  end;
  report("reducing a lattice of rank ", Length(ring));
  extend(_Characters@.EvidentCharacters(classes), []);
  subgroups := [];
  sectionOf := subgroup -> subgroup{[1, 2]};
  while Length(irreducibles) < Length(ring) do
    section := First(sections, pair -> not pair in List(subgroups, sectionOf));
    if section <> fail then
      Add(subgroups, _Characters@.ElementarySubgroup(classes, section[1],
                                                     section[2], report));
      extend([], [Last(subgroups)]);
    elif patience < 10 ^ 4 then
      patience := 3 * patience;
      extend([], Filtered(subgroups, each -> sectionOf(each) in sections));
    else
      return fail;
    fi;
  od;
  return List(irreducibles, row -> List(row, function(value)
    if IsInt(value) then
      return value;
    fi;
    return CycList(value);
  end));
end;
