# Climbs to axes and to other summits. Floating point only proposes an axis,
# which is then rounded and proved.

# Near an axis, this slope leaves errors far below the 1/512 that rounding needs.
_Algebra@.IsAtAxis := point -> _Algebra@.Charge(point.value) < 0.51 and
  _Algebra@.Length(point.slope) < 1.e-3;

# A test for the end of a climb. Near a random start the slope is small as well,
# but so is the value.
_Algebra@.IsTopWithin := tolerance -> point -> _Algebra@.IsAtAxis(point) or
  _Algebra@.Length(point.slope) < tolerance * point.value;

_Algebra@.InvolutionAt := function(point)
  if not _Algebra@.IsAtAxis(point) then
    return fail;
  fi;
  return MonsterAxisInvolution(
    RoundedMonsterVector(_Algebra@.Idempotent(point), 256));
end;

_Algebra@.RandomDirection := others -> _Algebra@.Normalised(
  _Algebra@.Tangent(RandomRealMonsterVector(), others));

# A random fixed vector orthogonal to the identity, or fail if there seems to be
# none. One fixed dimension would leave a length of about 1/444, so that three
# tries miss it with a chance below 10^-5.
_Algebra@.RandomFixedDirection := function(H)
  local v, attempt;
  for attempt in [1 .. 3] do
    v := _Algebra@.RealProjection(H, _Algebra@.RandomDirection([]));
    if _Algebra@.Length(v) > 3.e-5 then
      return _Algebra@.Settle(H, _Algebra@.Normalised(v), 3.e-5, H.gens);
    fi;
  od;
  return fail;
end;

# Nearly an eigenvector for the largest eigenvalue of a symmetric float matrix
# whose eigenvalues are above -1.
_Algebra@.TopEigenvector := function(matrix)
  local round;
  matrix := matrix + 1. * IdentityMat(Length(matrix));
  for round in [1 .. 12] do
    matrix := matrix * matrix;
    matrix := (1 / TraceMat(matrix)) * matrix;
  od;
  return matrix[PositionMaximum(DiagonalOfMat(matrix))];
end;

# The direction in which the form falls least from a summit x: the top
# eigenvector of the product with x, by Lanczos's method from a random start. A
# difference of squares gives that product, but for 0.005 times a square.
_Algebra@.SoftestDirection := function(point, count)
  local basis, matrix, image, i;
  basis := [_Algebra@.RandomDirection([point.x])];
  matrix := 0. * NullMat(count, count);
  for i in [1 .. count] do
    image := point.x + 0.01 * basis[i];
    image := 50 * (GriessProduct(image, image) - point.square);
    matrix[i][i] := basis[i] * image;
    if i < count then
      Add(basis, _Algebra@.Normalised(
        _Algebra@.Tangent(image, Concatenation([point.x], basis))));
      matrix[i][i + 1] := basis[i + 1] * image;
      matrix[i + 1][i] := matrix[i][i + 1];
    fi;
  od;
  return _Algebra@.Normalised(
    _MonsterKernel.RealCombination(_Algebra@.TopEigenvector(matrix), basis));
end;

# Steps off the summit and climbs in the whole space, until that ends at an axis.
_Algebra@.InvolutionAbove := function(caller, summit)
  local steps, t, direction, attempt;
  steps := _Base@.Limit(caller, "steps", 300);
  t := _Algebra@.InvolutionAt(summit);
  for attempt in [1 .. 5] do
    if t = fail then
      direction := _Algebra@.SoftestDirection(summit, 30);
      t := _Algebra@.InvolutionAt(_Algebra@.Ascend(summit.x + 1.5 * direction,
        rec(gens := []), _Algebra@.IsTopWithin(1.e-3), steps));
    fi;
  od;
  return t;
end;

InstallGlobalFunction(MonsterAxisAbove, function(v)
  local t;
  if not IsRealMonsterVector(v) then
    ErrorNoReturn("MonsterAxisAbove: <v> must be a real Monster vector");
  elif _Algebra@.Length(_Algebra@.Tangent(v, [])) <=
       1.e-5 * _Algebra@.Length(v) then
    ErrorNoReturn("MonsterAxisAbove: <v> must not be a multiple of the ",
                  "identity");
  fi;
  t := _Algebra@.InvolutionAbove("MonsterAxisAbove", _Algebra@.Point(v));
  if t = fail then
    return fail;
  fi;
  return MonsterAxis(t, 0);
end);

InstallGlobalFunction(MonsterSummit, function(H)
  local steps, start, IsTop, point, summit;
  H := _Algebra@.Subgroup("MonsterSummit", H);
  steps := _Base@.Limit("MonsterSummit", "steps", 300);
  start := _Algebra@.RandomFixedDirection(H);
  if start = fail then
    return fail;
  fi;
  IsTop := point -> _Algebra@.Length(point.slope) < 1.e-4 * point.value;
  point := _Algebra@.Ascend(start, H, IsTop, steps);
  summit := rec(value := point.value, charge := Last(point.charges),
    charges := point.charges, vector := _Algebra@.Idempotent(point),
    converged := IsTop(point), axis := fail, commutes := false,
    involution := _Algebra@.InvolutionAbove("MonsterSummit", point));
  if summit.involution <> fail then
    summit.axis := MonsterAxis(summit.involution, 0);
    summit.commutes := ForAll(H.gens, g -> IsOne(Comm(summit.involution, g)));
  fi;
  return summit;
end);

InstallGlobalFunction(MonsterCentralizingInvolution, function(H)
  local caller, steps, Report, start, point, t, climb;
  caller := "MonsterCentralizingInvolution";
  H := _Algebra@.Subgroup(caller, H);
  steps := _Base@.Limit(caller, "steps", 300);
  Report := _Base@.Reporter(caller);
  for climb in [1 .. _Base@.Limit(caller, "climbs", 40)] do
    start := _Algebra@.RandomFixedDirection(H);
    if start = fail then
      return fail;
    fi;
    point := _Algebra@.Ascend(start, H, _Algebra@.IsTopWithin(3.e-3), steps);
    t := _Algebra@.InvolutionAt(point);
    if t <> fail and ForAll(H.gens, g -> IsOne(Comm(t, g))) then
      return t;
    fi;
    Report("climb ", climb, " ended at the central charge ",
           ViewString(Last(point.charges)));
  od;
  return fail;
end);
