# 6.Suz:2 as a permutation group, which the character table routines need.

_Characters@.OnFormsUpToSign := function(form, mat)
  form := TransposedMat(mat) * form * mat;
  return ImmutableMatrix(3, Minimum(form, -form));
end;

# An orbit of length 3 * 1782 on alternating forms on the lattice modulo 3. The
# subgroup 2.G2(4) fixes three forms, those of its quaternionic structure, and
# about one pair in thirty of elements of orders 13 and 2 lies in such a group.
_Characters@.QuaternionicForms := function(leech, omega)
  local walk, x, t, plausible, spaces, form, orbit;
  walk := _Groups@.FixedRandomWalk(leech);
  repeat
    x := walk();
  until Order(x) = 78;
  x := x ^ 6;
  repeat
    t := walk();
    t := t ^ QuoInt(Order(t), 2);
  until Order(t) = 2 and t <> -One(t) and t * omega = omega * t;
  # Unlike Suz, G2(4) has no elements of order 9, 11, 14, 18, 20 or 24.
  plausible := {} -> ForAll([1 .. 12], i -> ForAll([1 .. 3], j ->
    ProjectiveOrder(x ^ i * t * x ^ j * t * x * t)[1]
    in [1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 13, 15, 21]));
  orbit := fail;
  while orbit = fail do
    repeat
      t := t ^ walk();
    until plausible();
    spaces := _Characters@.AlternatingEigenspaces(List([x, t], TransposedMat),
                                                  GF(3));
    if Length(spaces[1]) = 3 then
      form := First(spaces[1], f -> TransposedMat(omega) * f * omega <> f);
      orbit := _Groups@.Orbit(leech, _Characters@.OnFormsUpToSign(form, One(x)),
                              _Characters@.OnFormsUpToSign, 5346);
    fi;
  od;
  return Set(orbit.points);
end;

# 6.Suz:2 as a complement for TableOfModule, with 24 x 24 matrices as
# its elements. It permutes 5346 forms, on which -1 acts trivially, and 65520
# vectors modulo theta. Elements of an extension are block diagonal matrices.
_Characters@.SixSuzukiComplement := function(representation)
  local forms, vectors, image, group, matrices, perms;
  forms := _Characters@.QuaternionicForms(representation.leech,
                                          representation.omega);
  vectors := Set(_Groups@.Orbit(representation.symplectic,
    ImmutableVector(3, representation.vector), OnRight, 65520,
    v -> NumberFFVector(v, 3)).points);
  # For a matrix outside the group, the result is some other number.
  image := function(point, large, small)
    if point <= Length(forms) then
      return PositionSorted(forms,
                            _Characters@.OnFormsUpToSign(forms[point], large));
    fi;
    return Length(forms)
           + PositionSorted(vectors, vectors[point - Length(forms)] * small);
  end;
  group := rec(size := _Lattices@.SixSuzukiOrder,
    generators := ListN(representation.leech, representation.symplectic,
      {large, small} -> PermList(List([1 .. Length(forms) + Length(vectors)],
                                      point -> image(point, large, small)))));
  matrices := _Groups@.ChainWithImages(group, representation.leech);
  perms := _Groups@.ChainWithImages(group, group.generators);
  group.fromPerm := _Groups@.MapByChain(matrices);
  group.toPerm := function(h)
    local g;
    h := _Characters@.FiniteFieldRows(h);
    if h = fail or Length(h) <> 24 or Characteristic(h) <> 3
        or DegreeFFE(h) <> 1 then
      return fail;
    fi;
    g := perms.image(
      List(perms.base, point -> image(point, h, h{[1 .. 12]}{[1 .. 12]})));
    if g = fail or group.fromPerm(g) <> h then
      return fail;
    fi;
    return g;
  end;
  group.pack := {h, matrix} -> ImmutableMatrix(3, DirectSumMat(h, matrix));
  group.unpack := function(x)
    local rest;
    x := _Characters@.FiniteFieldRows(x);
    if x = fail or Length(x) <= 24 then
      return fail;
    fi;
    rest := [25 .. Length(x)];
    if not IsZero(x{[1 .. 24]}{rest}) or not IsZero(x{rest}{[1 .. 24]}) then
      return fail;
    fi;
    return [x{[1 .. 24]}{[1 .. 24]}, x{rest}{rest}];
  end;
  return group;
end;
