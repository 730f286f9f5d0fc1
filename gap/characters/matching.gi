# Matching a given character table to the classes of a group, with proof.
#
# Take a bijection of classes that respects all power maps. By Brauer's
# characterisation of characters (Isaacs, Character Theory of Finite Groups,
# 8.4), a row chi of the table is then a generalised character of the group if,
# for each prime p and each p'-element x, the function y -> chi(x * y) on a
# Sylow p-subgroup P of the centraliser of x has algebraic integers as its
# scalar products with Irr(P). Orthonormal rows with that property are the
# irreducible characters. So the table's name is never trusted.

# A Sylow subgroup of a group: its class representatives, the class sizes times
# its irreducible characters, and its size.
_Characters@.SylowCharacters := function(group, p)
  local action, sylow, outer, isomorphism, pcgs, images, classes;
  action := _Groups@.SmallAction(group, 4);
  sylow := SylowSubgroup(_Groups@.AsGapGroup(action), p);
  outer := _Groups@.SmallAction(rec(size := Size(sylow) * Length(action.kernel),
    generators := Concatenation(List(GeneratorsOfGroup(sylow), action.lift),
                                action.kernel)), 1);
  isomorphism := IsomorphismPcGroup(
    SylowSubgroup(_Groups@.AsGapGroup(outer), p));
  sylow := Image(isomorphism);
  pcgs := Pcgs(sylow);
  images := List(pcgs,
                 g -> outer.lift(PreImagesRepresentative(isomorphism, g)));
  classes := ConjugacyClasses(sylow);
  return rec(size := Size(sylow),
    representatives := List(classes, class -> MappedVector(
      ExponentsOfPcElement(pcgs, Representative(class)), images)),
    weighted := List(IrrBaumClausen(sylow),
      psi -> ListN(psi, classes, {value, class} -> value * Size(class))));
end;

# Brauer's conditions as records: chi meets one if all entries of
# weights * chi{support} are divisible by modulus. For |P| = p the condition
# follows from the congruences that _Characters@.TableFault tests.
_Characters@.BrauerConditions := function(classes)
  local conditions, sylows, i, x, p, size, sylow, fusion, support, parts;
  conditions := [];
  sylows := [];
  for i in [1 .. Length(classes.orders)] do
    x := classes.representatives[i];
    if ForAll(PrimeResidues(classes.orders[i]),
              k -> classes.powers[i][k + 1] >= i) then
      for p in PrimeDivisors(classes.centralizerOrders[i]) do
        size := p ^ PValuation(classes.centralizerOrders[i], p);
        if classes.orders[i] mod p <> 0 and size > p then
          sylow := First(sylows, known -> known.size = size
                           and ForAll(known.representatives, y -> y ^ x = y));
          if sylow = fail then
            sylow := _Characters@.SylowCharacters(rec(
              generators := classes.centralizer(i),
              size := classes.centralizerOrders[i]), p);
            Add(sylows, sylow);
          fi;
          fusion := List(sylow.representatives, y -> classes.position(x * y));
          support := Set(fusion);
          parts := List(support, class -> Positions(fusion, class));
          Add(conditions, rec(support := support, modulus := size,
            weights := Set(sylow.weighted,
                           row -> List(parts, part -> Sum(row{part})))));
        fi;
      od;
    fi;
  od;
  return conditions;
end;

# The classes of a table in the form of a class record, or fail if its power
# maps are not known or do not fit its element orders.
_Characters@.ClassesOfTable := function(table)
  local orders, conjugate, sound, powers;
  orders := OrdersClassRepresentatives(table);
  conjugate := _Characters@.GaloisLookup(
    TransposedMat(List(Irr(table), ValuesOfClassFunction)));
  sound := ForAll(orders, IsPosInt) and ForAll(PrimeDivisors(Size(table)),
    p -> IsBound(ComputedPowerMaps(table)[p]) or HasUnderlyingGroup(table));
  if not sound then
    return fail;
  fi;
  powers := _Groups@.PowerRows(orders, function(i, k)
    local class;
    if Gcd(k, orders[i]) = 1 then
      class := conjugate(i, k);
    else
      class := PowerMap(table, k)[i];
    fi;
    sound := sound and IsPosInt(class)
             and orders[class] = orders[i] / Gcd(k, orders[i]);
    if sound then
      return class;
    fi;
    return i;
  end);
  if not sound then
    return fail;
  fi;
  return rec(orders := orders, powers := powers,
             centralizerOrders := SizesCentralizers(table));
end;

# Colours for the classes of both records that every bijection respecting the
# power maps preserves, or fail if they show that there is none.
_Characters@.CommonColours := function(first, second)
  local refine, keys, palette, colours, count;
  refine := function(classes, colours)
    local roots, i, k;
    roots := List(colours, colour -> []);
    for i in [1 .. Length(colours)] do
      for k in DivisorsInt(classes.orders[i]) do
        Add(roots[classes.powers[i][k mod classes.orders[i] + 1]], colours[i]);
      od;
    od;
    return List([1 .. Length(colours)], i -> [colours{classes.powers[i]},
      Positions(classes.powers[i], i), SortedList(roots[i])]);
  end;
  keys := List([first, second], classes ->
               TransposedMat([classes.orders, classes.centralizerOrders]));
  palette := [];
  repeat
    if SortedList(keys[1]) <> SortedList(keys[2]) then
      return fail;
    fi;
    count := Length(palette);
    palette := Set(keys[1]);
    colours := List(keys, list -> List(list, key -> PositionSet(palette, key)));
    keys := [refine(first, colours[1]), refine(second, colours[2])];
  until Length(palette) = count;
  return colours;
end;

# A bijection from the classes to those of the table that respects the power
# maps and under which the rows meet the conditions; or fail, also after too
# many trials. Classes are assigned in the order that the conditions need them.
_Characters@.ClassBijection :=
  function(classes, other, colours, conditions, rows)
  local steps, covered, plan, condition, map, taken, trials, assign, meets,
        search;
  steps := [];
  covered := [];
  plan := function(support)
    local i;
    for i in support do
      if not i in covered then
        Add(steps, i);
        UniteSet(covered, classes.powers[i]);
      fi;
    od;
  end;
  for condition in conditions do
    plan(Reversed(condition.support));
    Add(steps, condition);
  od;
  plan(Reversed([1 .. Length(classes.orders)]));
  map := [];
  taken := [];
  trials := 0;
  assign := function(i, j, changed)
    if IsBound(map[i]) or IsBound(taken[j]) then
      return IsBound(map[i]) and map[i] = j;
    fi;
    map[i] := j;
    taken[j] := true;
    Add(changed, i);
    return true;
  end;
  # A random combination of the rows rejects most wrong bijections at once.
  rows := Concatenation([List(rows, row -> Random(0, 999)) * rows], rows);
  meets := function(condition)
    local images;
    images := map{condition.support};
    return ForAll(rows, row -> ForAll(condition.weights, weights ->
      IsIntegralCyclotomic(weights * row{images} / condition.modulus)));
  end;
  search := function(depth)
    local i, j, changed, k;
    while depth <= Length(steps) and IsRecord(steps[depth]) do
      if not meets(steps[depth]) then
        return false;
      fi;
      depth := depth + 1;
    od;
    if depth > Length(steps) then
      return true;
    fi;
    i := steps[depth];
    for j in Positions(colours[2], colours[1][i]) do
      trials := trials + 1;
      changed := [];
      if trials < 10 ^ 6 and ForAll([1 .. classes.orders[i]],
            k -> assign(classes.powers[i][k], other.powers[j][k], changed))
          and search(depth + 1) then
        return true;
      fi;
      for k in changed do
        Unbind(taken[map[k]]);
        Unbind(map[k]);
      od;
    od;
    return false;
  end;
  if not search(1) then
    return fail;
  fi;
  Info(InfoMonster, 2, "matched after ", trials, " trials");
  return map;
end;

# The table's class for each class of the class record, such that its characters
# are proved to be those of the group; or fail.
_Characters@.MatchedClasses := function(classes, table)
  local other, colours, rows;
  if SortedList(SizesCentralizers(table))
      <> SortedList(classes.centralizerOrders) then
    return fail;
  fi;
  other := _Characters@.ClassesOfTable(table);
  if other = fail then
    return fail;
  fi;
  colours := _Characters@.CommonColours(classes, other);
  rows := List(Irr(table), ValuesOfClassFunction);
  if colours = fail or _Characters@.TableFault(_Characters@.TableData(other,
                         rows, PrimeDivisors(Size(table)))) <> fail then
    return fail;
  fi;
  if not IsBound(classes.conditions) then
    classes.conditions := _Characters@.BrauerConditions(classes);
  fi;
  return _Characters@.ClassBijection(classes, other, colours,
                                     classes.conditions, rows);
end;
