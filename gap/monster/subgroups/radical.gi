# A soluble normal subgroup K of a ledger's group, built from the bottom in
# elementary abelian layers (Sims, Computing the order of a solvable permutation
# group, 1990).
#
# K has a stabiliser chain on vectors. A level has the fingerprints of the
# images of its `point` under the products of powers of its elements `numbers`.
# The sum of the top orbit is fixed by K, and starts the next level when that
# is full. If the orbits grow all the same, classes of elements go before them.

_Subgroups@.Modulus := 31;

_Subgroups@.GenericVector := _Base@.Cached(function()
  local source;
  source := RandomSource(IsMersenneTwister, 1);
  return MonsterVector(_Subgroups@.Modulus, Concatenation(List([1 .. 27],
    i -> CoefficientsQadic(Random(source, 0, 2 ^ 29168 - 1) + 2 ^ 29168, 16){
      [1 .. 7292]})));
end);

# `sequence` lists the pairs of an element and its prime. The first `classes`
# levels have an element as their point.
_Subgroups@.NewRadical := ledger -> rec(ledger := ledger, size := 1,
  sequence := [], levels := [], classes := 0, layers := [],
  watch := ReturnFalse,
  report := _Base@.Reporter("a group of Monster elements"));

_Subgroups@.KeyOfImage := function(point, g)
  if IsMonsterVector(point) then
    return _MonsterKernel.VectorFingerprint(point, g);
  fi;
  return point ^ g;
end;

# A record with g = residue * word. If the residue is not 1, it leaves the orbit
# of the level `depth`, or has passed them all. The word has these `exponents`
# of the sequence, which are right in the highest layer that has any.
_Subgroups@.SiftInLevels := function(K, levels, g)
  local result, level, i, exponents, word;
  result := rec(word := [], depth := 1,
                exponents := ListWithIdenticalEntries(Length(K.sequence), 0));
  for level in levels do
    if IsOne(g) then
      break;
    fi;
    i := PositionSet(level.keys, _Subgroups@.KeyOfImage(level.point, g));
    if i = fail then
      break;
    elif i ^ level.places > 1 then
      exponents := CoefficientsMultiadic(level.orders, i ^ level.places - 1);
      word := _Groups@.PowerWord(K.ledger, level.numbers, exponents);
      g := _Subgroups@.Times(K.ledger, g, _Groups@.InverseWord(word));
      result.word := Concatenation(word, result.word);
      result.exponents := result.exponents
                          + Sum(ListN(exponents, level.rows, \*));
    fi;
    result.depth := result.depth + 1;
  od;
  result.residue := g;
  return result;
end;

_Subgroups@.SiftInRadical := {K, g} -> _Subgroups@.SiftInLevels(K, K.levels, g);

_Subgroups@.InRadical := {K, n} ->
  IsOne(_Subgroups@.SiftInRadical(K, _Subgroups@.Value(K.ledger, n)).residue);

# The exponents in a <layer> of a sifted element.
_Subgroups@.ExponentsOf := {sifted, layer} ->
  sifted.exponents{layer.start + [1 .. Length(layer.numbers)]} mod layer.prime;

_Subgroups@.TrivialLevel := point -> rec(point := point, numbers := [],
  orders := [], rows := [], places := (),
  keys := [_Subgroups@.KeyOfImage(point, _Elements@.Identity)]);

# The level with one more element n, of the order p there, and with these
# exponents in the sequence.
_Subgroups@.GrownLevel := function(K, old, n, p, exponents)
  local level, Visit;
  level := rec(point := old.point, keys := [],
    numbers := Concatenation(old.numbers, [n]),
    orders := Concatenation(old.orders, [p]),
    rows := Concatenation(old.rows, [exponents]));
  if Product(level.orders) > Maximum(1000, _Subgroups@.PointLimit()) then
    _Subgroups@.OutOfReach(K, "a soluble normal subgroup needs a longer orbit");
  elif IsMonsterVector(level.point) then
    level.sum := 0 * level.point;
  fi;
  Visit := function(x, i)
    local e;
    if i > Length(level.numbers) then
      Add(level.keys, _Subgroups@.KeyOfImage(x, _Elements@.Identity));
      if IsBound(level.sum) then
        level.sum := level.sum + x;
      fi;
      return;
    fi;
    for e in [1 .. level.orders[i]] do
      if e > 1 then
        x := x ^ _Subgroups@.Value(K.ledger, level.numbers[i]);
      fi;
      Visit(x, i + 1);
    od;
  end;
  Visit(level.point, 1);
  level.places := Sortex(level.keys) ^ -1;
  _Base@.Ensure(IsSSortedList(level.keys), "fingerprints differ in an orbit");
  return level;
end;

# Builds the chain again, with the element x as one more base point.
_Subgroups@.RebuildRadical := function(K, x)
  local sequence, pair;
  sequence := K.sequence;
  K.levels := List(Concatenation(
    List(K.levels{[1 .. K.classes]}, level -> level.point), [x]),
    _Subgroups@.TrivialLevel);
  K.classes := K.classes + 1;
  K.sequence := [];
  K.size := 1;
  for pair in sequence do
    _Subgroups@.ExtendRadical(K, pair[1], pair[2]);
  od;
end;

# Adds an element that normalises K and has the prime order p modulo K. Lists
# are replaced and never changed, so that a shallow copy of K stays valid.
_Subgroups@.ExtendRadical := function(K, n, p)
  local g, levels, sifted, first, v, residue;
  g := _Subgroups@.Value(K.ledger, n);
  levels := ShallowCopy(K.levels);
  first := K.classes + 1;
  sifted := _Subgroups@.SiftInLevels(K, levels{[1 .. K.classes]}, g);
  if sifted.depth = first and first <= Length(levels)
      and Length(levels[first].keys) * p > 30
      and levels[first].sum * sifted.residue <> levels[first].sum then
    Add(levels, _Subgroups@.TrivialLevel(levels[first].sum), first);
  else
    sifted := _Subgroups@.SiftInLevels(K, levels, g);
  fi;
  g := sifted.residue;
  if sifted.depth > Length(levels) then
    v := _Subgroups@.GenericVector();
    while v * g = v do
      v := RandomMonsterVector(_Subgroups@.Modulus);
    od;
    Add(levels, _Subgroups@.TrivialLevel(v));
  elif sifted.depth >= first and Length(levels[sifted.depth].keys) > 30
      and Length(levels[sifted.depth].keys) * p > 150 then
    # The fixed space of a large group may not show what lies above it.
    v := First(_Subgroups@.Values(K.ledger, List(K.sequence, pair -> pair[1])),
               x -> x ^ g <> x);
    if v <> fail then
      _Subgroups@.RebuildRadical(K, v);
      _Subgroups@.ExtendRadical(K, n, p);
      return;
    fi;
  fi;
  _Base@.Ensure(ForAll(levels{[1 .. sifted.depth - 1]},
    level -> level.point ^ g = level.point), "fingerprints tell the truth");
  residue := _Groups@.AddWord(K.ledger,
    Concatenation([n], _Groups@.InverseWord(sifted.word)));
  K.ledger.values[residue] := g;
  levels[sifted.depth] := _Subgroups@.GrownLevel(K, levels[sifted.depth],
    residue, p, Concatenation(-sifted.exponents, [1]));
  K.levels := levels;
  K.sequence := Concatenation(K.sequence, [[n, p]]);
  K.size := K.size * p;
end;

# For n outside K, a power of prime order modulo K, and that prime. The primes
# are divided out in the given order.
_Subgroups@.PrimePowerModulo := function(K, n, primes)
  local p, power;
  for p in primes do
    power := _Groups@.PowerLine(K.ledger, n, p);
    if _Subgroups@.InRadical(K, power) then
      return [n, p];
    fi;
    n := power;
  od;
  _Base@.Ensure(false, "a power of an element is trivial");
end;

# Adds the normal closure of a power of n, if that is abelian modulo K, and
# returns true. Otherwise it returns a commutator in that closure outside K.
# A layer has its `prime`, its `numbers`, and the `matrices` of the generators.
_Subgroups@.AddLayer := function(K, n)
  local ledger, Commutator, below, c, layer, rows, i, j, sifted, earlier,
        name;
  ledger := K.ledger;
  Commutator := {a, b} -> _Groups@.AddWord(ledger, [-a, -b, a, b]);
  c := Commutator(n, _Subgroups@.RandomConjugate(ledger, n));
  if not _Subgroups@.InRadical(K, c) then
    return c;
  fi;
  n := _Subgroups@.PrimePowerModulo(K, n,
                                    Factors(_Subgroups@.Order(ledger, n)));
  below := ShallowCopy(K);
  layer := rec(prime := n[2], below := K.size, start := Length(K.sequence),
               numbers := [n[1]]);
  _Subgroups@.ExtendRadical(K, n[1], n[2]);
  rows := List([1 .. ledger.inputs], j -> []);
  for i in layer.numbers do
    for j in [1 .. ledger.inputs] do
      n := _Groups@.AddWord(ledger, [-j, i, j]);
      sifted := _Subgroups@.SiftInRadical(K, _Subgroups@.Value(ledger, n));
      if not IsOne(sifted.residue) then
        for earlier in layer.numbers do
          c := Commutator(earlier, n);
          if not _Subgroups@.InRadical(below, c) then
            for name in RecNames(below) do
              K.(name) := below.(name);
            od;
            return c;
          fi;
        od;
        _Subgroups@.ExtendRadical(K, n, layer.prime);
        Add(layer.numbers, n);
        sifted.exponents := Concatenation(0 * sifted.exponents, [1]);
      fi;
      Add(rows[j], sifted.exponents);
    od;
  od;
  layer.matrices := List(rows, list -> ImmutableMatrix(layer.prime,
    List(list, row -> List(layer.start + [1 .. Length(layer.numbers)],
                           i -> GetWithDefault(row, i, 0)))
    * Z(layer.prime) ^ 0));
  Add(K.layers, layer);
  K.watch(layer);
  return true;
end;

# Adds the normal closure of n, if its derived length modulo K is at most
# <depth>. It gives up once K.watch has set K.result.
_Subgroups@.Absorb := function(K, n, depth)
  local c;
  while not _Subgroups@.InRadical(K, n) do
    if depth = 0 or IsBound(K.result) then
      return false;
    fi;
    c := _Subgroups@.AddLayer(K, n);
    if c <> true and not _Subgroups@.Absorb(K, c, depth - 1) then
      return false;
    fi;
  od;
  return true;
end;

# A soluble subgroup with a longer derived series would be refused, not misread.
_Subgroups@.DerivedLength := 12;

_Subgroups@.RadicalNumbers := K ->
  Concatenation(List(K.layers, layer -> layer.numbers));

# The sum of the images of v under K, up to a factor.
_Subgroups@.Average := function(K, v)
  local layer, g, image, e;
  for layer in K.layers do
    for g in _Subgroups@.Values(K.ledger, layer.numbers) do
      image := v * g;
      if image <> v then
        for e in [2 .. layer.prime] do
          v := v + image;
          image := image * g;
        od;
      fi;
    od;
  od;
  return v;
end;

# The sections, as in soluble.gi.
_Subgroups@.RadicalSections := K -> List(Reversed(K.layers), layer -> rec(
  elements := _Subgroups@.Values(K.ledger, layer.numbers),
  orders := List(layer.numbers, n -> layer.prime),
  exponents := g -> _Subgroups@.ExponentsOf(_Subgroups@.SiftInRadical(K, g),
                                            layer)));
