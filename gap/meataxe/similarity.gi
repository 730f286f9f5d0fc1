# Conjugacy of single matrices. With a short minimal polynomial the space of
# homomorphisms is huge, but the canonical form costs only a few eliminations.

# The cyclic summands of a matrix <g> on which <nilpotent>, the value of an
# irreducible polynomial of degree <e>, is nilpotent. The result lists a Krylov
# basis for the summands of each length. Those of length j have their seeds in
# the j-th kernel, independent modulo the kernel before and the longer summands.
_MeatAxe@.CyclicSummands := function(g, nilpotent, e)
  local P, kernels, power, bases, j, lower, count, seeds;
  P := _Matrices@;
  power := One(g);
  kernels := [P.Rows(g, [])];
  repeat
    power := power * nilpotent;
    Add(kernels, NullspaceMat(power));
  until IsZero(power);
  Add(kernels, Last(kernels));
  bases := [];
  for j in [1 .. Length(kernels) - 2] do
    lower := P.Echelon(P.Stack([kernels[j], kernels[j + 2] * nilpotent]));
    count := (NrRows(kernels[j + 1]) - Length(lower.pivots)) / e;
    repeat
      seeds := RandomPackedMatrix(BaseDomain(g), count, NrRows(kernels[j + 1]))
               * kernels[j + 1];
    until Length(P.Extend(lower, P.Krylov(seeds, g, e)).rows) = count * e;
    bases[j] := P.Krylov(seeds, g, e * j);
  od;
  return bases;
end;

# A matrix that conjugates <a> to <b>, or fail. Both have the same <minimal>
# polynomial.
_MeatAxe@.Similarity := function(a, b, minimal)
  local P, Mtx, factors, bases;
  P := _Matrices@;
  Mtx := _MeatAxe@;
  factors := P.Factors(BaseDomain(a), minimal);
  bases := List([a, b], g -> Concatenation(List(factors, function(pair)
    local corner, part;
    corner := Mtx.NilpotentCorner(P.Evaluate(pair[1], g) ^ pair[2]);
    part := Mtx.Compressed(corner, g);
    return List(
      Mtx.CyclicSummands(part, P.Evaluate(pair[1], part), Length(pair[1]) - 1),
      basis -> basis * corner.basis);
  end)));
  if List(bases[1], NrRows) <> List(bases[2], NrRows) then
    return fail;
  fi;
  return P.Stack(bases[1]) ^ -1 * P.Stack(bases[2]);
end;
