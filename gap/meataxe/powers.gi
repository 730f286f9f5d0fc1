# A monomial is an ascending list of indices, whose neighbours differ by at
# least <gap>: 0 for symmetric powers, and 1 for exterior ones.

# The matrices on the <monomials>, from the matrices <previous> on the <shorter>
# ones. The image of e_i m is the product of the images of e_i and m. The result
# is built in transposed strips, one for each i, because picking rows is much
# faster than picking columns.
_MeatAxe@.NextPower := function(gens, previous, shorter, monomials, gap)
  local P, n, terms, picks, firsts;
  P := _Matrices@;
  n := NrRows(gens[1]);
  # The positions in the tensor product of the e_j m that equal each monomial.
  terms := List(monomials, m -> List(Set(m), function(j)
    local rest;
    rest := ShallowCopy(m);
    Remove(rest, Position(m, j));
    return (j - 1) * Length(shorter) + PositionSorted(shorter, rest);
  end));
  picks := List([1 .. Maximum(List(terms, Length))], t -> List(terms,
    list -> GetWithDefault(list, t, n * Length(shorter) + 1)));  # a zero row
  firsts := List([1 .. n], i -> PositionSorted(shorter, [i + gap]));
  return ListN(gens, previous, {g, before} -> P.Stack(List([1 .. n], function(i)
    local tensor;
    tensor := KroneckerProduct(
      TransposedMat(P.Augment([P.Rows(g, [i]), ZeroMatrix(1, 1, g)])),
      TransposedMat(P.Rows(before, [firsts[i] .. Length(shorter)])));
    return TransposedMat(Sum([1 .. Length(picks)],
      t -> (-1) ^ (gap * (t - 1)) * P.Rows(tensor, picks[t])));
  end)));
end;

# By Jacobi's theorem, a minor of an invertible matrix is the determinant times
# the complementary minor of the transposed inverse, up to sign.
_MeatAxe@.ComplementaryPower := function(caller, gens, k)
  local signs, i;
  signs := OneMutable(gens[1]);
  for i in [2, 4 .. 2 * QuoInt(NrRows(signs), 2)] do
    signs[i, i] := -signs[i, i];
  od;
  return ListN(gens, _MeatAxe@.Power(caller, List(_MeatAxe@.Dual(caller, gens),
    g -> signs * g * signs), NrRows(signs) - k, 1), function(g, power)
    local reversed;
    reversed := Reversed([1 .. NrRows(power)]);
    return DeterminantMat(g) * ExtractSubMatrix(power, reversed, reversed);
  end);
end;

_MeatAxe@.Power := function(caller, module, k, gap)
  local gens, n, Dimension, power, shorter, monomials, degree;
  gens := _MeatAxe@.Module(caller, module);
  n := NrRows(gens[1]);
  Dimension := k -> Binomial(n + (k - 1) * (1 - gap), k);
  if not IsInt(k) or not k in [0 .. 1000] then
    ErrorNoReturn(caller, ": <k> must be an integer from 0 to 1000");
  elif k = 0 or Dimension(k) = 0 then
    return List(gens, g -> IdentityMatrix(Dimension(k), g));
  elif gap = 1 and 2 * k > n + 1 and ForAll(gens, g -> RankMat(g) = n) then
    return _MeatAxe@.ComplementaryPower(caller, gens, k);
  fi;
  _Matrices@.CheckDimension(caller, BaseDomain(gens[1]),
    Minimum(2 ^ 31 - 1, Maximum(List([1 .. k], Dimension))));
  power := List(gens, ShallowCopy);
  monomials := List([1 .. n], i -> [i]);
  for degree in [2 .. k] do
    shorter := monomials;
    monomials := Concatenation(List(shorter,
      m -> List([Last(m) + gap .. n], j -> Concatenation(m, [j]))));
    power := _MeatAxe@.NextPower(gens, power, shorter, monomials, gap);
  od;
  return power;
end;

InstallGlobalFunction(ModuleSymmetricSquare,
  module -> _MeatAxe@.Power("ModuleSymmetricSquare", module, 2, 0));

InstallGlobalFunction(ModuleExteriorSquare,
  module -> _MeatAxe@.Power("ModuleExteriorSquare", module, 2, 1));

InstallGlobalFunction(ModuleSymmetricPower,
  {module, k} -> _MeatAxe@.Power("ModuleSymmetricPower", module, k, 0));

InstallGlobalFunction(ModuleExteriorPower,
  {module, k} -> _MeatAxe@.Power("ModuleExteriorPower", module, k, 1));
