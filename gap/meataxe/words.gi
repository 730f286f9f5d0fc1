# Random elements of the algebra that generators span, and their kernels.

_MeatAxe@.Combination := function(scalars, mats)
  local sum, i;
  sum := ZeroMutable(mats[1]);
  for i in [1 .. Length(mats)] do
    if not IsZero(scalars[i]) then
      _MonsterKernel.PackedAddMultiple(sum, mats[i], scalars[i]);
    fi;
  od;
  return sum;
end;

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
    scalars := Unpack(RandomPackedMatrix(F, 3, Length(pools[1])));
    count := count + 1;
    for pool in pools do
      parts := List(scalars, list -> Mtx.Combination(list, pool));
      pool[fixed + (count - 1) mod 4 + 1] := parts[1] * parts[2] + parts[3];
    od;
    return List(pools, pool -> pool[fixed + (count - 1) mod 4 + 1]);
  end;
end;

# Irreducible polynomials that are worth evaluating at <word>, by degree, in
# attempt number <attempt> of a search. Over a tiny field, trying each
# eigenvalue is cheaper than the characteristic polynomial.
_MeatAxe@.Candidates := function(word, attempt)
  local F, degree, factors;
  F := BaseDomain(word);
  if Size(F) <= 5 and attempt <= Minimum(6, 2 + LogInt(NrRows(word), 4)) then
    return List([0 .. Size(F) - 1], k -> [_Matrices@.Element(F, k), One(F)]);
  fi;
  degree := 1;  # Most words have an eigenvalue, and that is cheap to find.
  if attempt > 2 then
    degree := 2 ^ Minimum(QuoInt(attempt, 2) + 1, 30);
  fi;
  factors := _Matrices@.Factors(F, _Matrices@.CharPoly(word), degree);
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
