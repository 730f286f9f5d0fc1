# The class of an element. See the manual, "Traces and classes".

# The table, with `names`: algebraically conjugate classes share one, and so do
# 27A and 27B, which have the same powers and values in degree 196883.
_Monster.Atlas := function()
  local table, atlas, orders, name;
  if not IsBound(_Monster.AtlasData) then
    table := CharacterTable("M");
    atlas := ClassNames(table, "ATLAS");
    orders := OrdersClassRepresentatives(table);
    name := function(i)
      local family;
      family := Set(ClassOrbit(table, i));
      if orders[i] = 27 then
        family := Positions(orders, 27);
      fi;
      return Concatenation(String(orders[i]), List(atlas{family}, Last));
    end;
    _Monster.AtlasData := rec(table := table, atlas := atlas, orders := orders,
      names := Immutable(List([1 .. Length(orders)], name)),
      products := List(orders, n -> []),
      character := ValuesOfClassFunction(Irr(table)[2]));
  fi;
  return _Monster.AtlasData;
end;

_Monster.IsNamed := columns -> Size(Set(_Monster.Atlas().names{columns})) = 1;

# Odd moduli up to 31, and this one, have the fastest passes.
_Monster.TraceModulus := 195;

# The value of the character of degree 196883, modulo TraceModulus.
_Monster.FullTrace := function(g)
  local parts, ends, sum, i;
  Info(InfoMonster, 1, "a trace on all 196884 coordinates");
  g := _MonsterKernel.ShortConjugate(g);
  if _MonsterKernel.IsInGx0(g) then
    return (_MonsterKernel.TraceInGx0(g) - 1) mod _Monster.TraceModulus;
  fi;
  parts := 4;
  ends := [0 .. parts] * _Monster.Dimension / parts;
  sum := -1;
  for i in [1 .. parts] do
    sum := sum + _MonsterKernel.PartialTrace(g, _Monster.TraceModulus, ends[i],
                                             ends[i + 1], _Monster.Threads());
    Info(InfoMonster, 1, ends[i + 1], " coordinates done");
  od;
  return sum mod _Monster.TraceModulus;
end;

# For g in 2.B, the value of the character of degree 4371. It lies between -493
# and 4371, so two moduli determine it.
_Monster.BabyTrace := g -> (ChineseRem([195, 31], List([195, 31],
  m -> _MonsterKernel.BabyMonsterTrace(g, m, _Monster.Threads()))) + 1000)
  mod (195 * 31) - 1000;

# Those of `classes` in `table` where `values` agrees with `measure` on powers
# of g. Each power measured is one that leaves the fewest names in the worst
# case. The map `fusion` leads to the columns of the Monster's table.
_Monster.Sieve := function(g, table, classes, fusion, values, measure)
  local names, on_powers, worst, divisors, d;
  names := _Monster.Atlas().names;
  on_powers := d -> values{PowerMap(table, d){classes}};
  worst := d -> Maximum(List(Collected(List(Set(TransposedMat(
    [on_powers(d), names{fusion{classes}}])), pair -> pair[1])), Last));
  divisors := ShallowCopy(DivisorsInt(
    OrdersClassRepresentatives(table)[classes[1]]));
  while not _Monster.IsNamed(fusion{classes}) do
    if IsEmpty(classes) or IsEmpty(divisors) then
      ErrorNoReturn("MonsterClassName: internal error, please report it: the ",
                    "traces of ", g, " fit no single name");
    fi;
    d := Remove(divisors, PositionMinimum(divisors, worst));
    classes := classes{Positions(on_powers(d), measure(g ^ d))};
  od;
  return Set(fusion{classes});
end;

# g has the order of `columns` and powers to the standard involution of 2A.
_Monster.SieveIn2B := function(g, columns)
  local table, fusion, orders, half, centre;
  table := CharacterTable("2.B");
  fusion := GetFusionMap(table, _Monster.Atlas().table);
  orders := OrdersClassRepresentatives(table);
  half := _Monster.Atlas().orders[columns[1]] / 2;
  centre := Last(ClassPositionsOfCentre(table));
  return _Monster.Sieve(g, table, Filtered([1 .. Length(orders)],
      i -> fusion[i] in columns and PowerMap(table, half, i) = centre),
    fusion, List(First(Irr(table), chi -> chi[1] = 4371),
                 x -> x mod _Monster.TraceModulus),
    x -> _MonsterKernel.BabyMonsterTrace(x, _Monster.TraceModulus,
                                         _Monster.Threads()));
end;

# Whether an involution in 2A times an element of column i can lie in column k.
_Monster.IsProductWith2A := function(i, k)
  local data;
  data := _Monster.Atlas();
  if not IsBound(data.products[i][k]) then
    data.products[i][k] := ClassMultiplicationCoefficient(data.table,
                             Position(data.atlas, "2A"), i, k) <> 0;
  fi;
  return data.products[i][k];
end;

# Only for powers of order 3: for larger primes, nearly all products with 2A are
# possible.
_Monster.SieveByProducts := function(g, columns)
  local data, third, classes, x, source, t, trial, product, possible;
  data := _Monster.Atlas();
  third := PowerMap(data.table, data.orders[columns[1]] / 3);
  classes := Set(third{columns});
  x := g ^ (data.orders[columns[1]] / 3);
  source := RandomSource(IsMersenneTwister, 1);
  t := _Monster.Involution2A;
  for trial in [1 .. 1000] do
    if Length(classes) = 1 then
      break;
    fi;
    t := t ^ (_Monster.RandomGx0(source) * MonsterElement('t', 1));
    product := t * x;
    possible := Positions(data.orders, Order(product));
    if Size(Set(classes,
        i -> List(possible, k -> _Monster.IsProductWith2A(i, k)))) > 1 then
      possible := _Monster.NarrowClass(product, possible, 0);
      classes := Filtered(classes,
        i -> ForAny(possible, k -> _Monster.IsProductWith2A(i, k)));
    fi;
  od;
  return Filtered(columns, i -> third[i] in classes);
end;

# The columns that g can lie in, among `columns`, which have its order. With
# `effort` 0 this takes milliseconds; 1 allows products with involutions and
# traces in 2.B, and 2 all traces.
_Monster.NarrowClass := function(g, columns, effort)
  local data, sieve, half, form;
  data := _Monster.Atlas();
  sieve := {values, measure} -> _Monster.Sieve(g, data.table, columns,
    [1 .. Length(data.names)], values, measure);
  half := data.orders[columns[1]] / 2;
  if _Monster.IsNamed(columns) then
    return columns;
  elif IsInt(half) and not _MonsterKernel.IsInGx0(g) then
    form := _Monster.Standardise(g ^ half);
    g := g ^ form.by;
    columns := Filtered(columns, i -> (form.standard = _Monster.Involution2A)
      = (data.names[PowerMap(data.table, half, i)] = "2A"));
  fi;
  if _Monster.IsNamed(columns) then
    return columns;
  elif _MonsterKernel.IsInGx0(g) then
    return sieve(data.character + 1, _MonsterKernel.TraceInGx0);
  elif effort >= 1 and data.orders[columns[1]] mod 3 = 0 then
    columns := _Monster.SieveByProducts(g, columns);
  fi;
  if _Monster.IsNamed(columns) then
    return columns;
  elif IsInt(half) and effort >= 1 then
    return _Monster.SieveIn2B(g, columns);
  elif effort >= 2 then
    return sieve(data.character mod _Monster.TraceModulus, _Monster.FullTrace);
  fi;
  return columns;
end;

_Monster.ClassPositions := function(caller, g)
  _Monster.CheckElement(caller, "g", g);
  return _Monster.NarrowClass(g,
    Positions(_Monster.Atlas().orders, Order(g)), 2);
end;

InstallGlobalFunction(MonsterClassPositions,
g -> _Monster.ClassPositions("MonsterClassPositions", g));

InstallGlobalFunction(MonsterClassName,
g -> _Monster.Atlas().names[
  _Monster.ClassPositions("MonsterClassName", g)[1]]);

InstallGlobalFunction(MonsterCharacterValue,
g -> _Monster.Atlas().character[
  _Monster.ClassPositions("MonsterCharacterValue", g)[1]]);

InstallMethod(IsConjugate, "for the Monster and two elements", IsCollsElmsElms,
[IsGroupOfMonsterElements and IsWholeFamily, IsMonsterElement,
 IsMonsterElement], 2 * SUM_FLAGS,
function(_, g, h)
  local columns;
  if g = h then
    return true;
  elif Order(g) <> Order(h) then
    return false;
  fi;
  columns := MonsterClassPositions(g);
  if columns <> MonsterClassPositions(h) then
    return false;
  elif Length(columns) > 1 then
    ErrorNoReturn("IsConjugate: <g> and <h> both lie in ",
      _Monster.Atlas().names[columns[1]],
      ", whose two classes the package cannot tell apart");
  fi;
  return true;
end);

InstallGlobalFunction(MonsterClassRepresentative, function(name)
  local data, column, first;
  data := _Monster.Atlas();
  column := fail;
  if IsString(name) then
    column := First([1 .. Length(data.names)],
      i -> UppercaseString(name) in [data.atlas[i], data.names[i]]);
  fi;
  if column = fail then
    ErrorNoReturn("MonsterClassRepresentative: <name> must be the ATLAS name ",
                  "of a class of the Monster, such as \"2A\" or \"119B\"");
  elif not IsBound(data.words) then
    data.words := ReadAsFunction(_Monster.Path("data/monster-classes.g"))();
  fi;
  first := Minimum(ClassOrbit(data.table, column));
  return MonsterElement(data.words.(data.atlas[first]))
    ^ First([1 .. 119], k -> PowerMap(data.table, k, first) = column);
end);
