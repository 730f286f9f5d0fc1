# Modules of the condensation subgroup, which are semisimple by Maschke.

_Condensation@.RefuseOrder := function(caller, F)
  ErrorNoReturn(caller, ": the order of <subgroup> must be prime to ",
                Characteristic(F));
end;

# The fixed space, as a corner whose idempotent is the mean of the group.
_Condensation@.FixedCorner := function(caller, gens)
  local Fixed, basis, dual, inverse;
  Fixed := function(mats)
    local basis, g;
    basis := One(mats[1]);
    for g in mats do
      basis := NullspaceMat(basis * g - basis) * basis;
    od;
    return basis;
  end;
  basis := Fixed(gens);
  dual := TransposedMat(Fixed(List(gens, TransposedMat)));
  inverse := fail;
  if NrRows(basis) = NrCols(dual) then
    inverse := (basis * dual) ^ -1;
  fi;
  if inverse = fail then
    _Condensation@.RefuseOrder(caller, BaseDomain(basis));
  fi;
  return rec(basis := basis, coordinates := dual * inverse);
end;

# Writes <type> in a standard basis, and returns independent copies of that in
# the module, side by side. Each vector of the corner starts such a copy.
_Condensation@.Copies := function(caller, gens, type)
  local P, Mtx, spun, d, seeds, rows, copies;
  P := _Matrices@;
  Mtx := _MeatAxe@;
  spun := Mtx.SpinStandard(type.generators, P.Rows(type.peak.basis, [1]),
                           Mtx.ZeroSubspace(type.generators));
  type.generators := Mtx.InBasis(type.generators, spun.vectors);
  d := NrRows(spun.vectors);
  repeat
    seeds := type.corner.basis;
    if type.degree > 1 then
      seeds := RandomPackedMatrix(BaseDomain(seeds), type.multiplicity,
                                  NrRows(seeds)) * seeds;
    fi;
    rows := Mtx.FollowScript(gens, seeds, spun.script);
    copies := P.Reshape(rows, d, type.multiplicity * NrCols(rows));
    if false in ListN(gens, type.generators,
        {g, s} -> P.Reshape(rows * g, d, NrCols(copies)) = s * copies) then
      _Condensation@.RefuseOrder(caller, BaseDomain(rows));
    fi;
  until type.degree = 1 or RankMat(rows) = NrRows(rows);
  return copies;
end;

# The types of Peaks, each with its <copies>. That they exist proves the module
# semisimple.
_Condensation@.SimpleSummands := function(caller, gens)
  local types, type;
  types := _MeatAxe@.Peaks(caller, gens);
  for type in types do
    type.copies := _Condensation@.Copies(caller, gens, type);
  od;
  return types;
end;

# Adds to each type the <duals>: the basis dual to all copies, laid out alike.
_Condensation@.AddDualBases := function(types, n)
  local P, rows, inverse, done, i;
  P := _Matrices@;
  if IsEmpty(types) then
    return;
  fi;
  rows := List(types, type ->
    P.Reshape(type.copies, NrRows(type.copies) * type.multiplicity, n));
  inverse := TransposedMat(P.Stack(rows) ^ -1);
  done := 0;
  for i in [1 .. Length(types)] do
    types[i].duals := P.Reshape(P.Rows(inverse, done + [1 .. NrRows(rows[i])]),
      NrRows(types[i].copies), NrCols(types[i].copies));
    done := done + NrRows(rows[i]);
  od;
end;
