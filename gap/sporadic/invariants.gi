# Invariants of conjugacy that one representation shows.

# For each divisor d of the part of <order> that is prime to the characteristic,
# the nullities of (g^d - 1)^k for k = 1, 2, ... until they stop growing. The
# last is the dimension of the fixed space of the semisimple part of g^d.
_Sporadic@.NullityProfile := function(g, order)
  local p, regular;
  p := Characteristic(BaseDomain(g));
  regular := order;
  while p > 0 and regular mod p = 0 do
    regular := regular / p;
  od;
  return List(DivisorsInt(regular), function(d)
    local step, power, nullities;
    step := g ^ d - g ^ 0;
    power := step;
    nullities := [NrRows(g) - RankMat(power)];
    while Length(nullities) < order / regular do
      power := power * step;
      Add(nullities, NrRows(g) - RankMat(power));
      if nullities[Length(nullities) - 1] = Last(nullities) then
        Remove(nullities);
        break;
      fi;
    od;
    return nullities;
  end);
end;

# Functions of an element like <example> and its order, the cheapest first.
_Sporadic@.Invariants := function(example)
  if IsPerm(example) then
    return [{g, order} -> CycleStructurePerm(g)];
  elif _Groups@.IsMatrix(example) then
    return [{g, order} -> TraceMat(g),
            {g, order} -> CharacteristicPolynomial(g),
            _Sporadic@.NullityProfile];
  fi;
  return [];
end;

# The first column of each class of maximal cyclic subgroups.
_Sporadic@.MaximalCyclicColumns := function(table)
  local orders, columns, powers;
  orders := OrdersClassRepresentatives(table);
  columns := [1 .. Length(orders)];
  powers := Union(List(columns, c -> List(PrimeDivisors(orders[c]),
                                          p -> PowerMap(table, p, c))));
  return Filtered(Difference(columns, powers),
                  c -> c = Minimum(ClassOrbit(table, c)));
end;

# For each column that is a power of one of <columns>, the position of the first
# of those and the exponent.
_Sporadic@.PowersReaching := function(table, columns)
  local reached, power, i, k;
  reached := [];
  for i in [1 .. Length(columns)] do
    for k in [1 .. OrdersClassRepresentatives(table)[columns[i]]] do
      power := PowerMap(table, k, columns[i]);
      if not IsBound(reached[power]) then
        reached[power] := [i, k];
      fi;
    od;
  od;
  return reached;
end;
