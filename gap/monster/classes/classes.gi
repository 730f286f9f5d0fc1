# The class of an element. See the manual, "Traces and classes".

# The table, with `names`: algebraically conjugate classes share one, and so do
# 27A and 27B, which have the same powers and values in degree 196883.
_Classes@.Atlas := _Base@.Cached(function()
  local table, atlas, orders;
  table := CharacterTable("M");
  atlas := ClassNames(table, "ATLAS");
  orders := OrdersClassRepresentatives(table);
  return rec(table := table, atlas := atlas, orders := orders,
    character := ValuesOfClassFunction(Irr(table)[2]),
    names := List([1 .. Length(orders)], function(i)
      local family;
      family := Set(ClassOrbit(table, i));
      if orders[i] = 27 then
        family := Positions(orders, 27);
      fi;
      return Concatenation(String(orders[i]), List(atlas{family}, Last));
    end));
end);

_Classes@.IsNamed := columns -> Size(Set(_Classes@.Atlas().names{columns})) = 1;

# Odd moduli up to 31, and this one, have the fastest passes.
_Classes@.TraceModulus := 195;

# For g in 2.B, the value of the character of degree 4371. It lies between -493
# and 4371, so two moduli determine it.
_Classes@.BabyTrace := function(g)
  local moduli;
  moduli := [_Classes@.TraceModulus, 31];
  return (ChineseRem(moduli, List(moduli,
    m -> _MonsterKernel.BabyMonsterTrace(g, m, _Base@.Threads()))) + 1000)
    mod Product(moduli) - 1000;
end;

# Those of `columns` that have the traces of powers of g. Each power measured is
# one that leaves the fewest names in the worst case.
_Classes@.SieveByTraces := function(g, columns)
  local data, on_powers, worst, divisors, d;
  data := _Classes@.Atlas();
  on_powers := d -> data.character{PowerMap(data.table, d){columns}};
  worst := d -> Maximum(List(Collected(List(Set(TransposedMat(
    [on_powers(d), data.names{columns}])), pair -> pair[1])), Last));
  divisors := ShallowCopy(DivisorsInt(data.orders[columns[1]]));
  while not _Classes@.IsNamed(columns) do
    _Base@.Ensure(not IsEmpty(columns) and not IsEmpty(divisors),
                  "the traces of ", g, " fit one name");
    d := Remove(divisors, PositionMinimum(divisors, worst));
    columns := columns{Positions(on_powers(d),
      _MonsterKernel.Trace(g ^ d, _Base@.Threads()) - 1)};
  od;
  return Set(columns);
end;

# Whether an involution in 2A times an element of column i can lie in column k.
_Classes@.IsProductWith2A := _Base@.Cached({i, k} ->
  ClassMultiplicationCoefficient(_Classes@.Atlas().table,
    Position(_Classes@.Atlas().atlas, "2A"), i, k) <> 0);

# Only for powers of order 3: for larger primes, nearly all products with 2A are
# possible. A few trials cost far less than a trace.
_Classes@.SieveByProducts := function(g, columns)
  local data, third, classes, x, source, t, trial, product, possible;
  data := _Classes@.Atlas();
  third := PowerMap(data.table, data.orders[columns[1]] / 3);
  classes := Set(third{columns});
  x := g ^ (data.orders[columns[1]] / 3);
  source := RandomSource(IsMersenneTwister, 1);
  t := _Elements@.Involution2A;
  for trial in [1 .. 16] do
    if Length(classes) = 1 then
      break;
    fi;
    t := t ^ (_Elements@.RandomGx0(source) * MonsterElement('t', 1));
    product := t * x;
    possible := Positions(data.orders, Order(product));
    if Size(Set(classes,
        i -> List(possible, k -> _Classes@.IsProductWith2A(i, k)))) > 1 then
      possible := _Classes@.NarrowClass(product, possible, 0);
      classes := Filtered(classes,
        i -> ForAny(possible, k -> _Classes@.IsProductWith2A(i, k)));
    fi;
  od;
  return Filtered(columns, i -> third[i] in classes);
end;

# The columns that g can lie in, among `columns`, which have its order. With
# `effort` 0 this takes milliseconds; 1 allows products with involutions and all
# traces for even orders, and 2 all traces.
_Classes@.NarrowClass := function(g, columns, effort)
  local data, half, form;
  data := _Classes@.Atlas();
  half := data.orders[columns[1]] / 2;
  if _Classes@.IsNamed(columns) then
    return columns;
  elif IsInt(half) and not _MonsterKernel.IsInGx0(g) then
    form := _Elements@.Standardise(g ^ half);
    g := g ^ form.by;
    columns := Filtered(columns, i -> (form.standard = _Elements@.Involution2A)
      = (data.names[PowerMap(data.table, half, i)] = "2A"));
  fi;
  if _Classes@.IsNamed(columns) then
    return columns;
  elif _MonsterKernel.IsInGx0(g) then
    return _Classes@.SieveByTraces(g, columns);
  elif effort >= 1 and data.orders[columns[1]] mod 3 = 0 then
    columns := _Classes@.SieveByProducts(g, columns);
  fi;
  if effort >= 2 or (effort = 1 and IsInt(half)) then
    return _Classes@.SieveByTraces(g, columns);
  fi;
  return columns;
end;

_Base@.Install(MonsterClassPositions, [IsMonsterElement],
g -> _Classes@.NarrowClass(g,
  Positions(_Classes@.Atlas().orders, Order(g)), 2));

_Base@.Install(MonsterClassName, [IsMonsterElement],
g -> _Classes@.Atlas().names[MonsterClassPositions(g)[1]]);

_Base@.Install(MonsterCharacterValue, [IsMonsterElement],
g -> _Classes@.Atlas().character[MonsterClassPositions(g)[1]]);

InstallGlobalFunction(MonsterClassRepresentative, function(name)
  local data, column, first;
  data := _Classes@.Atlas();
  column := fail;
  if IsString(name) then
    column := First([1 .. Length(data.names)],
      i -> UppercaseString(name) in [data.atlas[i], data.names[i]]);
  fi;
  if column = fail then
    ErrorNoReturn("MonsterClassRepresentative: <name> must be the ATLAS name ",
                  "of a class of the Monster, such as \"2A\" or \"119B\"");
  fi;
  first := Minimum(ClassOrbit(data.table, column));
  return MonsterElement(_Base@.Data("monster-classes").(data.atlas[first]))
    ^ First([1 .. 119], k -> PowerMap(data.table, k, first) = column);
end);
