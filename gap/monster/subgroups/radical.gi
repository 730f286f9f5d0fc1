# A soluble normal subgroup K of a ledger's group, built from the bottom in
# elementary abelian layers (Sims, Computing the order of a solvable permutation
# group, 1990).
#
# K has a stabiliser chain on vectors. A level lists, by fingerprints, the images
# of its `vector` under the products of powers of its elements `numbers`. The sum
# of the top orbit is fixed by K, and starts the next level when that one is
# full. So the orbits stay short.

_Subgroups@.Modulus := 31;

_Subgroups@.GenericVector := _Base@.Cached(function()
  local source;
  source := RandomSource(IsMersenneTwister, 1);
  return MonsterVector(_Subgroups@.Modulus, Concatenation(List([1 .. 27],
    i -> CoefficientsQadic(Random(source, 0, 2 ^ 29168 - 1) + 2 ^ 29168, 16){
      [1 .. 7292]})));
end);

_Subgroups@.Fingerprint := v ->
  _MonsterKernel.VectorFingerprint(v, _Elements@.Identity);

_Subgroups@.NewRadical := ledger -> rec(ledger := ledger, size := 1,
  levels := [], layers := [], watch := ReturnFalse,
  report := _Base@.Reporter("a group of Monster elements"));

# A record with g = residue * word. If the residue is not 1, it leaves the orbit
# of the level `depth`. The word has these `exponents` of the elements of K.
_Subgroups@.SiftInRadical := function(K, g)
  local result, level, i, exponents, word;
  result := rec(word := [], depth := 1, exponents := []);
  for level in K.levels do
    if IsOne(g) then
      break;
    fi;
    i := PositionSet(level.keys,
                     _MonsterKernel.VectorFingerprint(level.vector, g));
    if i = fail then
      break;
    fi;
    exponents := CoefficientsMultiadic(level.orders, i ^ level.places - 1);
    word := _Groups@.PowerWord(K.ledger, level.numbers, exponents);
    g := _Subgroups@.Times(K.ledger, g, _Groups@.InverseWord(word));
    result.word := Concatenation(word, result.word);
    result.exponents{level.numbers} := exponents;
    result.depth := result.depth + 1;
  od;
  result.residue := g;
  return result;
end;

_Subgroups@.InRadical := {K, n} ->
  IsOne(_Subgroups@.SiftInRadical(K, _Subgroups@.Value(K.ledger, n)).residue);

_Subgroups@.NewLevel := function(K, vector, numbers, orders)
  local level, Visit;
  level := rec(vector := vector, numbers := numbers, orders := orders,
               keys := [], sum := 0 * vector);
  if Product(orders) > Maximum(1000, _Subgroups@.PointLimit()) then
    _Subgroups@.OutOfReach(K, "a soluble normal subgroup needs a longer orbit");
  fi;
  Visit := function(v, i)
    local e;
    if i > Length(numbers) then
      Add(level.keys, _Subgroups@.Fingerprint(v));
      level.sum := level.sum + v;
      return;
    fi;
    for e in [1 .. orders[i]] do
      if e > 1 then
        v := v * _Subgroups@.Value(K.ledger, numbers[i]);
      fi;
      Visit(v, i + 1);
    od;
  end;
  Visit(vector, 1);
  level.places := Sortex(level.keys) ^ -1;
  _Base@.Ensure(IsSSortedList(level.keys), "fingerprints differ in an orbit");
  return level;
end;

# Adds an element that normalises K and has the prime order p modulo K. The
# result is the number of the one from its coset that the chain uses.
_Subgroups@.ExtendRadical := function(K, n, p)
  local g, sifted, level, v;
  g := _Subgroups@.Value(K.ledger, n);
  K.size := K.size * p;
  if not IsEmpty(K.levels) and Length(K.levels[1].keys) * p > 30
      and K.levels[1].sum * g <> K.levels[1].sum then
    K.levels := Concatenation(
      [_Subgroups@.NewLevel(K, K.levels[1].sum, [n], [p])], K.levels);
    return n;
  fi;
  sifted := _Subgroups@.SiftInRadical(K, g);
  g := sifted.residue;
  n := _Groups@.AddWord(K.ledger,
                        Concatenation([n], _Groups@.InverseWord(sifted.word)));
  K.ledger.values[n] := g;
  _Base@.Ensure(ForAll(K.levels{[1 .. sifted.depth - 1]},
    level -> level.vector * g = level.vector), "fingerprints tell the truth");
  K.levels := ShallowCopy(K.levels);
  if sifted.depth > Length(K.levels) then
    v := _Subgroups@.GenericVector();
    while v * g = v do
      v := RandomMonsterVector(_Subgroups@.Modulus);
    od;
    Add(K.levels, rec(vector := v, numbers := [], orders := []));
  fi;
  level := K.levels[sifted.depth];
  K.levels[sifted.depth] := _Subgroups@.NewLevel(K, level.vector,
    Concatenation(level.numbers, [n]), Concatenation(level.orders, [p]));
  return n;
end;

# The exponents of the <numbers> in a sifted element.
_Subgroups@.ExponentsOf := {sifted, numbers} -> List(numbers, function(n)
  if IsBound(sifted.exponents[n]) then
    return sifted.exponents[n];
  fi;
  return 0;
end);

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
  local ledger, Commutator, below, c, layer, rows, i, j, sifted, earlier;
  ledger := K.ledger;
  Commutator := {a, b} -> _Groups@.AddWord(ledger, [-a, -b, a, b]);
  c := Commutator(n, _Subgroups@.RandomConjugate(ledger, n));
  if not _Subgroups@.InRadical(K, c) then
    return c;
  fi;
  n := _Subgroups@.PrimePowerModulo(K, n,
                                    Factors(_Subgroups@.Order(ledger, n)));
  below := ShallowCopy(K);
  layer := rec(prime := n[2], below := K.size,
               numbers := [_Subgroups@.ExtendRadical(K, n[1], n[2])]);
  rows := List([1 .. ledger.inputs], j -> []);
  for i in layer.numbers do
    for j in [1 .. ledger.inputs] do
      n := _Groups@.AddWord(ledger, [-j, i, j]);
      sifted := _Subgroups@.SiftInRadical(K, _Subgroups@.Value(ledger, n));
      if not IsOne(sifted.residue) then
        for earlier in layer.numbers do
          c := Commutator(earlier, n);
          if not _Subgroups@.InRadical(below, c) then
            K.levels := below.levels;
            K.size := below.size;
            return c;
          fi;
        od;
        Add(layer.numbers, _Subgroups@.ExtendRadical(K, n, layer.prime));
        sifted.exponents[Last(layer.numbers)] := 1;
        if Last(layer.numbers) = n then
          sifted.exponents := [];
          sifted.exponents[n] := 1;
        fi;
      fi;
      Add(rows[j], sifted);
    od;
  od;
  layer.matrices := List(rows, list -> ImmutableMatrix(layer.prime,
    List(list, sifted -> _Subgroups@.ExponentsOf(sifted, layer.numbers))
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
                                            layer.numbers)));
