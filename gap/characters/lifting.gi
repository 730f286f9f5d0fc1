# The classes of V:H and of p^(1+n):H, lifted from those of H as in section 3
# of Barraclough and Wilson, The character table of a maximal subgroup of the
# Monster, LMS J. Comput. Math. 10 (2007).
#
# A module record has p, dimension, the class record of H (classes), the
# function matrix from H to GL(n, p), and perhaps a symplectic form F. An
# element h * (v, z) of the extension is handled as its parts h, v and z, where
# (v, z) * (w, y) = (v + w, z + y + v * F * w) and (v, z)^h = (v * h, z * m(h)).

# The scalar m by which a matrix multiplies the form.
_Characters@.Multiplier := function(form, mat)
  local j;
  j := PositionNonZero(form[1]);
  return mat[1] * form * mat[j] / form[1][j];
end;

# The classes of V:H above the i-th class of H, with representative h. They are
# the orbits of its centraliser on W = V / V(h - 1), in which the unit vectors
# at the positions `free` form a basis.
_Characters@.CosetClasses := function(module, i)
  local coset, n, echelon, mats;
  coset := rec(matrix := module.matrix(module.classes.representatives[i]));
  n := module.dimension;
  echelon := SemiEchelonMatTransformation(coset.matrix - One(coset.matrix));
  coset.free := Positions(echelon.heads, 0);
  coset.project := v -> IntVecFFE(
    SiftedVectorForGaussianRowSpace(GF(module.p), echelon.vectors,
                                    echelon.heads, v)){coset.free};
  mats := Set(module.classes.centralizer(i), module.matrix);
  coset.action := [module.p, Length(coset.free),
                   Set(mats, mat -> List(mat{coset.free}, coset.project))];
  coset.orbits := _Groups@.VectorOrbits(coset.action, false);
  coset.vectors := List(coset.orbits.representatives, function(w)
    local v;
    v := ListWithIdenticalEntries(n, 0);
    v{coset.free} := w;
    return v * Z(module.p) ^ 0;
  end);
  coset.centralizerOrders := List(coset.orbits.lengths, length ->
    module.classes.centralizerOrders[i] / length
    * module.p ^ Length(coset.free));
  if IsBound(module.form) then
    coset.multiplier := _Characters@.Multiplier(module.form, coset.matrix);
    coset.centralMultipliers := Lcm(List(mats,
      mat -> Order(_Characters@.Multiplier(module.form, mat))));
  fi;
  return coset;
end;

# [i, x, m]: h is conjugate to the i-th representative by an element with the
# matrix x and the multiplier m.
_Characters@.ConjugationToRepresentative := function(module, h)
  local found, mat;
  found := module.classes.locate(h);
  mat := module.matrix(found[2]);
  if IsBound(module.form) then
    return [found[1], mat, _Characters@.Multiplier(module.form, mat)];
  fi;
  return [found[1], mat, 1];
end;

# An extension record has a list of classes, each with the components coset
# (the class of H), orbit (on W), v, z and centralizerOrder, and the functions
# matrix(mat, v, z) and position(conjugation, v, z).
_Characters@.AffineExtension := function(module)
  local n, classes, offsets, i, j;
  n := module.dimension;
  classes := [];
  offsets := [];
  for i in [1 .. Length(module.cosets)] do
    offsets[i] := Length(classes);
    for j in [1 .. Length(module.cosets[i].vectors)] do
      Add(classes, rec(coset := i, orbit := j, z := 0 * Z(module.p),
        v := module.cosets[i].vectors[j],
        centralizerOrder := module.cosets[i].centralizerOrders[j]));
    od;
  od;
  return rec(classes := classes, offsets := offsets, hasForm := false,
    matrix := function(mat, v, _)
      local result;
      result := IdentityMat(n + 1, GF(module.p));
      result[1]{[2 .. n + 1]} := v;
      result{[2 .. n + 1]}{[2 .. n + 1]} := mat;
      return ImmutableMatrix(module.p, result);
    end,
    position := function(conjugation, v, _)
      local coset;
      coset := module.cosets[conjugation[1]];
      return offsets[conjugation[1]]
             + coset.orbits.label(coset.project(v * conjugation[2]));
    end);
end;

# The matrix of h * (v, z), where mat is that of h.
_Characters@.ExtraspecialMatrix := function(form, mat, v, z)
  local n, field, result;
  n := Length(v);
  field := GF(Characteristic(z));
  result := IdentityMat(n + 2, field);
  result[1]{[2 .. n + 2]} := Concatenation(v, [z]);
  result{[2 .. n + 1]}{[2 .. n + 1]} := mat;
  result{[2 .. n + 1]}[n + 2] := mat * (form * v);
  result[n + 2][n + 2] := _Characters@.Multiplier(form, mat);
  return ImmutableMatrix(field, result);
end;

# A class of V:H splits only if m(h) = 1 and v is 0 in W: otherwise z is changed
# at will by the centre, or by a vector that h fixes. It then splits into the
# orbits of the centraliser's multipliers on z.
_Characters@.ExtraspecialExtension := function(module, affine)
  local p, classes, firsts, i, class, count, z;
  p := module.p;
  classes := [];
  firsts := [];
  for i in [1 .. Length(affine.classes)] do
    firsts[i] := Length(classes) + 1;
    class := ShallowCopy(affine.classes[i]);
    class.below := i;
    class.split := class.orbit = 1
                   and IsOne(module.cosets[class.coset].multiplier);
    Add(classes, class);
    if class.split then
      class.centralizerOrder := p * class.centralizerOrder;
      count := module.cosets[class.coset].centralMultipliers;
      for z in List([0 .. (p - 1) / count - 1], k -> Z(p) ^ k) do
        Add(classes, ShallowCopy(class));
        Last(classes).z := z;
        Last(classes).centralizerOrder := class.centralizerOrder / count;
      od;
    fi;
  od;
  _Groups@.CheckClassCount(Length(classes));
  return rec(classes := classes, hasForm := true,
    matrix := {mat, v, z} ->
      _Characters@.ExtraspecialMatrix(module.form, mat, v, z),
    position := function(conjugation, v, z)
      local first, coset, u;
      first := firsts[affine.position(conjugation, v, z)];
      if not classes[first].split then
        return first;
      fi;
      # Conjugation by (u, 0) with u * (h - 1) = v removes v.
      coset := module.cosets[conjugation[1]];
      u := SolutionMat(coset.matrix - One(coset.matrix), v * conjugation[2]);
      z := z * conjugation[3] + u * coset.matrix * module.form * u;
      if IsZero(z) then
        return first;
      fi;
      return first + 1
             + LogFFE(z, Z(p)) mod ((p - 1) / coset.centralMultipliers);
    end);
end;

# The class of the element with this matrix, given the conjugation of its h.
_Characters@.ExtensionPosition := {module, extension, conjugation, matrix} ->
  extension.position(conjugation, matrix[1]{[2 .. module.dimension + 1]},
                     Last(matrix[1]));

# The orders, centralizerOrders and powerMaps of an extension, all read from
# explicit elements. module.powers caches the conjugations of the powers in H.
_Characters@.ExtensionTableData := function(module, extension, primes)
  local data, matrices, q;
  matrices := List(extension.classes, class ->
    extension.matrix(module.cosets[class.coset].matrix, class.v, class.z));
  data := rec(powerMaps := [],
    centralizerOrders := List(extension.classes, x -> x.centralizerOrder),
    orders := ListN(extension.classes, matrices, function(class, matrix)
      local order;
      order := module.classes.orders[class.coset];
      if IsOne(matrix ^ order) then
        return order;
      fi;
      return order * module.p;  # the normal subgroup has exponent p
    end));
  for q in primes do
    if not IsBound(module.powers[q]) then
      module.powers[q] := List(module.classes.representatives,
        h -> _Characters@.ConjugationToRepresentative(module, h ^ q));
    fi;
    data.powerMaps[q] := ListN(extension.classes, matrices, {class, matrix} ->
      _Characters@.ExtensionPosition(module, extension,
        module.powers[q][class.coset], matrix ^ q));
  od;
  return data;
end;
