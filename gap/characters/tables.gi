# Making a character table from its data, and the checks that it must pass.

# A function that finds the class whose column of values is the image of
# column i under the Galois automorphism *k, or fail.
_Characters@.GaloisLookup := function(columns)
  local sorted, positions;
  sorted := ShallowCopy(columns);
  positions := [1 .. Length(columns)];
  SortParallel(sorted, positions);
  return function(i, k)
    local position;
    position := PositionSet(sorted, List(columns[i], x -> GaloisCyc(x, k)));
    if position = fail then
      return fail;
    fi;
    return positions[position];
  end;
end;

# The second orthogonality relation, which for a square matrix implies the
# first. Algebraically conjugate columns span the same space as the integer
# coefficients of any one of them, so nearly all products are of integers.
_Characters@.AreOrthogonalColumns := function(columns, centralizerOrders)
  local conjugate, seen, integers, i, n, exponents, family, j, k, bar, span;
  conjugate := _Characters@.GaloisLookup(columns);
  seen := BlistList([1 .. Length(columns)], []);
  integers := [];
  for i in [1 .. Length(columns)] do
    if not seen[i] then
      n := Conductor(columns[i]);
      exponents := Flat(GeneratorsPrimeResidues(n).generators);
      family := [i];
      seen[i] := true;
      for j in family do
        for k in List(exponents, e -> conjugate(j, e)) do
          if k = fail or centralizerOrders[k] <> centralizerOrders[i] then
            return false;
          elif not seen[k] then
            seen[k] := true;
            Add(family, k);
          fi;
        od;
      od;
      bar := ComplexConjugate(columns[i]);
      span := Set(TransposedMat(List(columns[i], x -> CoeffsCyc(x, n))));
      span := Filtered(span, row -> not IsZero(row));
      if ForAny(family, j -> columns[j] * bar
                             <> centralizerOrders[i] * Number([j], x -> x = i))
          or ForAny(span, row -> ForAny(integers, x -> x * row <> 0)) then
        return false;
      fi;
      Append(integers, span);
    fi;
  od;
  return true;
end;

# Whether x^p = y modulo p, for algebraic integers x and y.
_Characters@.IsFrobeniusImage := function(x, y, p)
  local n, coefficients, image, i;
  if not IsInt(x) then
    n := Conductor(x);
    coefficients := COEFFS_CYC(x);
    image := 0 * coefficients;
    for i in [0 .. n - 1] do
      image[i * p mod n + 1] := image[i * p mod n + 1] + coefficients[i + 1];
    od;
    x := CycList(image);
  fi;
  return IsIntegralCyclotomic((x - y) / p);
end;

# Why map is not the p-th power map of the table data, or fail if it passes.
_Characters@.PowerMapFault := function(data, columns, p, map)
  local i, j, order, sum;
  for i in [1 .. Length(columns)] do
    j := map[i];
    order := data.orders[i];
    if data.orders[j] <> order / Gcd(order, p)
        or data.centralizerOrders[j] mod data.centralizerOrders[i] <> 0 then
      return "element or centraliser orders";
    elif order mod p <> 0 then
      if columns[j] <> List(columns[i], x -> GaloisCyc(x, p)) then
        return "algebraic conjugacy";
      fi;
    elif ForAny([1 .. Length(columns)], k ->
        not _Characters@.IsFrobeniusImage(columns[i][k], columns[j][k], p)) then
      return "the congruences of the characters";
    fi;
  od;
  sum := List(data.irreducibles, chi -> Random(1, 99)) * data.irreducibles;
  sum := ListN(ComplexConjugate(sum{map}), data.centralizerOrders,
               {x, order} -> x * (data.centralizerOrders[1] / order));
  if ForAny(data.irreducibles,
            chi -> not IsInt(chi * sum / data.centralizerOrders[1])) then
    return "the Adams operation on characters";
  fi;
  return fail;
end;

# Why the data are no character table, or fail if they pass. They are the lists
# orders, centralizerOrders, powerMaps (bound at primes) and irreducibles.
_Characters@.TableFault := function(data)
  local columns, p, fault;
  if Length(data.irreducibles) <> Length(data.orders) then
    return "the numbers of characters and classes differ";
  elif Sum(data.centralizerOrders, Inverse) <> 1 then
    return "the class equation fails";
  fi;
  columns := TransposedMat(data.irreducibles);
  if not ForAll(columns[1], IsPosInt)
      or not ForAll(columns, column -> ForAll(column, IsIntegralCyclotomic))
      or ForAny([1 .. Length(columns)],
                i -> data.orders[i] mod Conductor(columns[i]) <> 0) then
    return "a value is impossible for its class";
  elif not _Characters@.AreOrthogonalColumns(columns,
                                             data.centralizerOrders) then
    return "the orthogonality relations fail";
  fi;
  for p in PositionsBound(data.powerMaps) do
    fault := _Characters@.PowerMapFault(data, columns, p, data.powerMaps[p]);
    if fault <> fail then
      return Concatenation("the ", Ordinal(p), " power map contradicts ",
                           fault);
    fi;
  od;
  return fail;
end;

# The data of a table with the classes of a class record.
_Characters@.TableData := function(classes, irreducibles, primes)
  local maps, p;
  maps := [];
  for p in primes do
    maps[p] := List(classes.powers, row -> row[p mod Length(row) + 1]);
  od;
  return rec(orders := classes.orders, powerMaps := maps,
    centralizerOrders := classes.centralizerOrders,
    irreducibles := irreducibles);
end;

_Characters@.TableFromData := function(name, data)
  local size;
  size := data.centralizerOrders[1];
  return ConvertToLibraryCharacterTableNC(rec(
    Identifier := Immutable(name),
    InfoText := "computed by the GAP package Monster",
    UnderlyingCharacteristic := 0,
    Size := size,
    SizesCentralizers := data.centralizerOrders,
    SizesConjugacyClasses := List(data.centralizerOrders, x -> size / x),
    OrdersClassRepresentatives := data.orders,
    ComputedPowerMaps := List(data.powerMaps, Immutable),
    Irr := data.irreducibles));
end;

_Characters@.CheckTable := function(name, data)
  local fault;
  fault := _Characters@.TableFault(data);
  _Base@.Ensure(fault = fail, "the table of ", name, " is right, but ", fault);
end;

_Characters@.CheckedTable := function(name, data)
  _Characters@.CheckTable(name, data);
  return _Characters@.TableFromData(name, data);
end;

# Unlike StoreFusion, this leaves the target alone. A library table must not
# list among its fusion sources a name that the library cannot find.
_Characters@.StoreFusionByName := function(table, map, name)
  Add(ComputedClassFusions(table), rec(name := name, map := Immutable(map)));
end;
