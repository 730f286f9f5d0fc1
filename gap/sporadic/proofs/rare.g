# Classes that random products hardly meet; in B one element in four million
# lies in 12A. Such a class is common among the products of two small classes,
# and the structure constants say of which. Where they vanish, they also exclude
# classes that no invariant does.
#
# A problem needs a patience, and Order(g): the order in its first
# representation, which may be of a double cover. It may have
# Alike(column), the columns that Candidates returns with that one.

# A draft with what <tries> products give of the classes that hold at least one
# element in <rarity>, apart from <left>. The search starts from a few short
# words, since most short products of x and y cancel.
_Proofs@.CommonClasses := function(problem, rarity, tries, left)
  local table, start, draft, search, found;
  table := problem.table;
  start := [[1, 2], [3, 2], [3, 4], [3, 5], [6, 5], [3, 7]];
  draft := _Proofs@.NewDraft(problem,
    rec(products := start, columns := [], outputs := []));
  search := ShallowCopy(problem);
  search.representations := List([1 .. Length(draft.values)],
    r ->
    List([1 .. 2 + Length(start)], n -> _Proofs@.WordValue(draft, [n], r)));
  search.tries := tries;
  search.targets := Filtered(Difference(_Sporadic@.MaximalCyclicColumns(table),
    left),
    c -> SizesCentralizers(table)[c] <= rarity * Length(ClassOrbit(table, c)));
  found := _Sporadic@.SearchClassProgram(search, 1, 0);
  found.products := Concatenation(start, found.products);
  Info(InfoMonster, 2, Length(found.columns), " common classes");
  return _Proofs@.NewDraft(problem, found);
end;

# A function of a rational class i and a class c. Its result holds, for each
# rational class j, the chance that a product from i and j lies in c or in an
# algebraic conjugate.
_Proofs@.ProductChances := function(table)
  local sums;
  sums := List(Irr(table), chi -> List([1 .. Length(chi)],
                                       c -> Sum(chi{ClassOrbit(table, c)})));
  return {i, c} -> List(sums, row -> row[i] * row[c] * (Size(table) / row[1]))
    * sums / (Size(table) * SizesCentralizers(table)[c]);
end;

# For each rational class that a power of a member reaches, the cheapest such
# power. <members> holds the numbers of elements by their columns.
_Proofs@.CheapestPowers := function(table, members)
  local powers, cost, power, c, d;
  powers := [];
  for c in PositionsBound(members) do
    for d in DivisorsInt(OrdersClassRepresentatives(table)[c]) do
      cost := LogInt(d, 2) + Sum(CoefficientsQadic(d, 2)) - 1;
      power := PowerMap(table, d, c);
      if power > 1 and Length(ClassOrbit(table, power)) = 1
          and (not IsBound(powers[power]) or cost < powers[power].cost) then
        powers[power] := rec(number := members[c], exponent := d, cost := cost);
      fi;
    od;
  od;
  return powers;
end;

# The two classes to multiply for <c>. One more line of the program is worth
# problem.patience trials, and a call of Resolve 150.
_Proofs@.BestFactors := function(problem, Chances, powers, c)
  local reached, rivals, plans, own, others, score, i, j;
  reached := PositionsBound(powers);
  StableSortBy(reached, i -> SizesConjugacyClasses(problem.table)[i]);
  rivals := [];
  if IsBound(problem.Alike) then
    rivals := Difference(problem.Alike(c), [c]);
  fi;
  plans := [];
  for i in reached{[1 .. 6]} do
    own := Chances(i, c);
    others := Sum(rivals, rival -> Chances(i, rival), 0 * own);
    for j in Filtered(reached, j -> own[j] > 0) do
      score := 1 / own[j] + problem.patience * (powers[i].cost + powers[j].cost)
        + 150 * SignInt(others[j]) * (1 + others[j] / own[j]);
      Add(plans, [score, i, j]);
    od;
  od;
  return Minimum(plans){[2, 3]};
end;

# Adds an output in the class <c>: the product of the element u from
# factors[1] and a conjugate of v from factors[2].
_Proofs@.AddProduct := function(draft, Chances, factors, u, v, c)
  local problem, order, used, word, by, Element, g, columns, trial;
  problem := draft.problem;
  order := OrdersClassRepresentatives(problem.table)[c];
  used := Shuffle(_Proofs@.UsedNumbers(draft));
  Element := {g, word} -> function(r)
    if r = 1 then
      return g;
    fi;
    return _Proofs@.WordValue(draft, word, r);
  end;
  for trial in [0 .. 10 ^ 5] do
    by := used{Intersection([trial], [1 .. Length(used)])};
    if trial > Length(used) then
      by := [Random(used), Random(used)];
    fi;
    word := Concatenation([u], -Reversed(by), [v], by);
    g := _Proofs@.WordValue(draft, word, 1);
    columns := [];
    if Order(g) in [order, 2 * order] and problem.Order(g) = order then
      columns := Filtered(problem.Candidates(Element(g, word), order, [c]),
                          d -> Chances(factors[1], d)[factors[2]] > 0);
    fi;
    if columns = [c] or (c in columns
        and problem.Resolve(Element(g, word), columns) = c) then
      if Length(by) = 2 then
        by := _Proofs@.Multiplied(draft, by);
        word := [u, -by, v, by];
      fi;
      draft.outputs[c] := _Proofs@.Multiplied(draft, word);
      return trial;
    fi;
  od;
  ErrorNoReturn("no product lies in column ", c);
end;

# Adds all classes of maximal cyclic subgroups that are missing, apart from
# those in the optional list.
_Proofs@.WithRareClasses := function(draft, left...)
  local Pr, table, Chances, members, missing, powers, factors, trials, c, i;
  Pr := _Proofs@;
  table := draft.problem.table;
  Chances := Pr.ProductChances(table);
  members := ShallowCopy(draft.outputs);
  missing := Difference(_Sporadic@.MaximalCyclicColumns(table),
                        Union(PositionsBound(members), Flat(left)));
  StableSortBy(missing, c -> SizesCentralizers(table)[c]);
  for c in missing do
    powers := Pr.CheapestPowers(table, members);
    factors := Pr.BestFactors(draft.problem, Chances, powers, c);
    for i in factors do
      members[i] := Pr.Powered(draft, powers[i].number, powers[i].exponent);
    od;
    trials := Pr.AddProduct(draft, Chances, factors, members[factors[1]],
                            members[factors[2]], c);
    members[c] := draft.outputs[c];
    Info(InfoMonster, 2, ClassNames(table, "ATLAS"){[c]}, " from ",
         ClassNames(table, "ATLAS"){factors}, " in ", trials, " trials");
  od;
  return draft;
end;
