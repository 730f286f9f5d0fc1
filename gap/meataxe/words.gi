# Random elements of the algebra that generators span, and their kernels.

_MeatAxe@.RandomScalar := F -> _Matrices@.Element(F, Random(0, Size(F) - 1));

_MeatAxe@.Combination := function(scalars, mats)
  local sum, i;
  sum := scalars[1] * mats[1];
  for i in [2 .. Length(mats)] do
    if IsOne(scalars[i]) then
      sum := sum + mats[i];
    elif not IsZero(scalars[i]) then
      sum := sum + scalars[i] * mats[i];
    fi;
  od;
  return sum;
end;

_MeatAxe@.RandomCombination := mats -> _MeatAxe@.Combination(
  List(mats, m -> _MeatAxe@.RandomScalar(BaseDomain(m))), mats);

_MeatAxe@.RandomRow := basis ->
  RandomPackedMatrix(BaseDomain(basis), 1, NrRows(basis)) * basis;

# Returns a function. Each call gives a new word with coefficients in <F>, as
# the list of its matrices on the <modules>. A word is a b + c, for combinations
# a, b, c of the generators and the latest words, so the degree soon grows.
_MeatAxe@.WordSource := function(modules, F)
  local Mtx, pools, fixed, count;
  Mtx := _MeatAxe@;
  pools := List(modules, gens -> Concatenation([One(gens[1])], gens));
  fixed := Length(pools[1]);
  count := 0;
  return function()
    local scalars, pool, parts;
    scalars := List([1 .. 3], i -> List(pools[1], x -> Mtx.RandomScalar(F)));
    count := count + 1;
    for pool in pools do
      parts := List(scalars, list -> Mtx.Combination(list, pool));
      pool[fixed + (count - 1) mod 4 + 1] := parts[1] * parts[2] + parts[3];
    od;
    return List(pools, pool -> pool[fixed + (count - 1) mod 4 + 1]);
  end;
end;

# Irreducible polynomials that are worth evaluating at <word>, by degree, in
# attempt number <attempt> of a search. For a large matrix over a tiny field,
# trying each eigenvalue is cheaper than the characteristic polynomial.
_MeatAxe@.Candidates := function(word, attempt)
  local F, factors;
  F := BaseDomain(word);
  if NrRows(word) > 200 and Size(F) <= 5 and attempt <= 6 then
    return List([0 .. Size(F) - 1], k -> [_Matrices@.Element(F, k), One(F)]);
  fi;
  factors := _Matrices@.Factors(F, _Matrices@.CharPoly(word),
    Minimum(NrRows(word), 2 ^ Minimum(QuoInt(attempt, 2) + 2, 30)));
  return List(factors, pair -> pair[1]);
end;

# The limit on the attempts of a random search.
_MeatAxe@.Tries := caller -> _Base@.Limit(caller, "tries", 1000);

_MeatAxe@.GiveUp := function(caller)
  ErrorNoReturn(caller, ": no answer after ", _MeatAxe@.Tries(caller),
                " random attempts; allow more with the option tries");
end;

# Fitting's decomposition: bases of the kernel and the image of high powers.
_MeatAxe@.Fitting := function(mat)
  local image, rank;
  image := _Matrices@.Echelon(mat).basis;
  repeat
    rank := NrRows(image);
    mat := mat * mat;
    image := _Matrices@.Echelon(mat).basis;
  until NrRows(image) = rank;
  return rec(kernel := NullspaceMat(mat), image := image);
end;
