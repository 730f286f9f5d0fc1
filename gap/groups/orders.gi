# Element orders up to a limit, so that a wrong matrix costs no more than a
# right one.

# No element of the 38 groups has a larger order than 119.
_Groups@.OrderLimit := 120;

_Groups@.IsMatrix := g -> IsMatrix(g) or IsMatrixObj(g);

# A vector for the matrix <g> to act on, with the given integer entries.
_Groups@.RowVector := function(g, integers)
  local v;
  v := integers * OneOfBaseDomain(g);
  if not IsMatrix(g) then
    return Vector(v, CompatibleVector(g));
  elif IsGF2MatrixRep(g) or Is8BitMatrixRep(g) then
    ConvertToVectorRep(v, Size(BaseDomain(g)));
  fi;
  return v;
end;

# A fixed vector without pattern; few elements but the identity fix it.
_Groups@.GenericVector := g -> _Groups@.RowVector(g,
  List([1 .. NrRows(g)], i -> PowerModInt(16807, i, 2 ^ 31 - 1) mod 1009));

# The length of the orbit of <v> under the product of the matrices <factors>,
# or fail if that exceeds <limit>.
_Groups@.VectorPeriod := function(v, factors, limit)
  local w, n, g;
  w := v;
  for n in [1 .. limit] do
    for g in factors do
      w := w * g;
    od;
    if w = v then
      return n;
    fi;
  od;
  return fail;
end;

_Groups@.MatrixOrder := function(g, limit)
  local order, v, period, rows, i;
  order := 1;
  v := _Groups@.GenericVector(g);
  rows := [1 .. NrRows(g)];
  while true do
    period := _Groups@.VectorPeriod(v, [g], QuoInt(limit, order));
    if period = fail then
      return fail;
    fi;
    order := order * period;
    g := g ^ period;
    if IsOne(g) then
      return order;
    fi;
    for i in rows do
      v := ListWithIdenticalEntries(Length(rows), 0);
      v[i] := 1;
      v := _Groups@.RowVector(g, v);
      if v * g <> v then
        break;
      fi;
    od;
  od;
end;

# The order of <g>, or fail if it exceeds <limit> or <g> has no inverse.
_Groups@.BoundedOrder := function(g, limit)
  local order, power;
  if _Groups@.IsMatrix(g) then
    return _Groups@.MatrixOrder(g, limit);
  elif IsPerm(g) or IsFiniteOrderElement(g) then
    order := Order(g);
  else
    order := 1;
    power := g;
    while order <= limit and not IsOne(power) do
      order := order + 1;
      power := power * g;
    od;
  fi;
  if order > limit then
    return fail;
  fi;
  return order;
end;

# Whether two group elements can be multiplied.
_Groups@.AreAlike := function(g, h)
  if not ForAny([g, h], _Groups@.IsMatrix) then
    return IsIdenticalObj(FamilyObj(g), FamilyObj(h));
  fi;
  return ForAll([g, h], _Groups@.IsMatrix)
    and (not IsMatrix(g) or IsRectangularTable(g))
    and NrRows(g) = NrCols(g) and NrRows(g) = NrRows(h)
    and IsMatrix(g) = IsMatrix(h)
    and Characteristic(BaseDomain(g)) = Characteristic(BaseDomain(h))
    and (IsMatrix(g) or BaseDomain(g) = BaseDomain(h));
end;

# Refuses a list whose entries cannot be multiplied as group elements.
_Groups@.CheckElements := function(caller, argument, list)
  local IsElement;
  IsElement := g -> _Groups@.IsMatrix(g)
    or (IsMultiplicativeElementWithInverse(g) and not IsAdditiveElement(g));
  if not IsDenseList(list) or not ForAll(list, IsElement) then
    ErrorNoReturn(caller, ": ", argument, " must consist of group elements");
  fi;
  if not ForAll(list, g -> _Groups@.AreAlike(g, list[1])) then
    ErrorNoReturn(caller, ": ", argument, " must be of one kind, such as ",
      "permutations, or square matrices of one size over one field");
  fi;
end;

# A function that takes a list of elements of the group that <gens> generate,
# and returns a divisor of the order of their product which is nearly always
# that order; or fail if the order exceeds <limit>. It follows a vector or a few
# points, and so multiplies no large elements.
_Groups@.OrderEstimator := function(gens)
  local v, points;
  if _Groups@.IsMatrix(gens[1]) then
    v := _Groups@.GenericVector(gens[1]);
    return {factors, limit} -> _Groups@.VectorPeriod(v, factors, limit);
  elif not IsPerm(gens[1]) or NrMovedPoints(gens) < 1000 then
    return {factors, limit} -> _Groups@.BoundedOrder(Product(factors), limit);
  fi;
  points := MovedPoints(gens);
  points := List([1 .. 8],
    i -> points[1 + PowerModInt(16807, i, 2 ^ 31 - 1) mod Length(points)]);
  return function(factors, limit)
    local images, n, g;
    images := points;
    for n in [1 .. limit] do
      for g in factors do
        images := OnTuples(images, g);
      od;
      if images = points then
        return n;
      fi;
    od;
    return fail;
  end;
end;
