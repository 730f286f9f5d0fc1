# Symplectic forms that matrices over a prime field preserve up to scalars.

_Characters@.IsSimilitude := function(form, mat)
  return mat * form * TransposedMat(mat)
         = _Characters@.Multiplier(form, mat) * form;
end;

# Bases of the spaces of alternating forms on which every matrix acts as a
# scalar. The space on which they all act trivially, if there is one, is first.
_Characters@.AlternatingEigenspaces := function(mats, field)
  local n, spaces, mat, refined, basis, images, scalar, kernel;
  n := NrRows(mats[1]);
  spaces := [List(Combinations([1 .. n], 2), function(pair)
    local form;
    form := NullMat(n, n, field);
    form[pair[1]][pair[2]] := One(field);
    return ImmutableMatrix(field, form - TransposedMat(form));
  end)];
  for mat in mats do
    refined := [];
    for basis in spaces do
      images := List(basis, form -> Flat(mat * form * TransposedMat(mat)));
      for scalar in [1 .. Size(field) - 1] do
        kernel := NullspaceMat(images - scalar * List(basis, Flat));
        if not IsEmpty(kernel) then
          Add(refined, List(kernel, row -> Sum(ListN(row, basis, \*))));
        fi;
      od;
    od;
    spaces := refined;
  od;
  return spaces;
end;

# A non-degenerate form in the span of the basis, or fail. A large space is only
# sampled, the same way in every run.
_Characters@.NondegenerateForm := function(basis, p)
  local source, trial, coefficients, form;
  source := RandomSource(IsMersenneTwister, 1);
  for trial in [1 .. Minimum(p ^ Length(basis) - 1, 5000)] do
    if p ^ Length(basis) <= 5000 then
      coefficients := _Groups@.NumberedVector(trial, p, Length(basis));
    else
      coefficients := List(basis, form -> Random(source, 0, p - 1));
    fi;
    form := Sum(ListN(coefficients, basis, \*));
    if RankMat(form) = NrRows(form) then
      return ImmutableMatrix(p, form / First(form[1], x -> not IsZero(x)));
    fi;
  od;
  return fail;
end;

# A symplectic form that the matrices preserve up to scalars, or fail, and
# whether it is the only one up to a scalar.
_Characters@.InvariantSymplecticForm := function(mats, p)
  local spaces, forms, found;
  spaces := _Characters@.AlternatingEigenspaces(mats, GF(p));
  forms := List(spaces, basis -> _Characters@.NondegenerateForm(basis, p));
  found := PositionsProperty(forms, form -> form <> fail);
  if IsEmpty(found) then
    return fail;
  fi;
  return rec(form := forms[found[1]],
             unique := Length(found) = 1 and Length(spaces[found[1]]) = 1);
end;
