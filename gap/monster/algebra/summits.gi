# Climbs to axes and to other summits. Floating point only proposes an axis,
# which is then rounded and proved.

_Algebra@.RealIdentity := _Base@.Cached(
  {} -> RealMonsterVector(GriessIdentity(0)));

# The part of <v> orthogonal to the identity, whose norm is 384, and to the unit
# vectors in <others>. These must be orthogonal to it and to each other.
_Algebra@.Tangent := function(v, others)
  local one;
  one := _Algebra@.RealIdentity();
  return _MonsterKernel.RealCombination(
    Concatenation([1, -(v * one) / 384], List(others, x -> -(v * x))),
    Concatenation([v, one], others));
end;

# Climbs the cubic form from <v> in the fixed space of <H>, until the slope is
# below <tolerance> times the value. If the last point x is critical, then the
# resulting vector a x + (c / 24) 1 is an idempotent of central charge c.
_Algebra@.Climb := function(v, H, tolerance, steps)
  local elements, climb, Scale;
  elements := [];
  if not IsEmpty(H.gens) then
    elements := Concatenation(List([1 .. 12], i -> H.Random()), H.gens);
  fi;
  climb := _MonsterKernel.Ascend(v, Filtered(elements, h -> not IsOne(h)),
                                 tolerance, steps, _Base@.Threads());
  Scale := value -> 1 / Sqrt(value ^ 2 + 1 / 96);
  climb.charges := List(climb.values, f -> 12 * (1 - f * Scale(f)));
  climb.value := Last(climb.values);
  climb.charge := Last(climb.charges);
  climb.vector := _MonsterKernel.RealCombination(
    [Scale(climb.value), climb.charge / 24],
    [climb.x, _Algebra@.RealIdentity()]);
  return climb;
end;

# At an axis, this tolerance leaves errors far below the 1/512 that rounding
# allows. Elsewhere it ends a climb that has all but stopped.
_Algebra@.AxisTolerance := 0.001;

_Algebra@.InvolutionAt := function(climb)
  if climb.charge > 0.51 then
    return fail;
  fi;
  return MonsterAxisInvolution(RoundedMonsterVector(climb.vector, 256));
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
    if _Algebra@.Length(v) > 0.00003 then
      return _Algebra@.Settle(H, _Algebra@.Normalised(v), 0.00003, H.gens);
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
_Algebra@.SoftestDirection := function(x, count)
  local square, basis, matrix, image, i;
  square := GriessProduct(x, x);
  basis := [_Algebra@.RandomDirection([x])];
  matrix := 0. * NullMat(count, count);
  for i in [1 .. count] do
    image := _MonsterKernel.RealCombination([1, 0.01], [x, basis[i]]);
    image := _MonsterKernel.RealCombination([50, -50],
      [GriessProduct(image, image), square]);
    matrix[i][i] := basis[i] * image;
    if i < count then
      Add(basis, _Algebra@.Normalised(
        _Algebra@.Tangent(image, Concatenation([x], basis))));
      matrix[i][i + 1] := basis[i + 1] * image;
      matrix[i + 1][i] := matrix[i][i + 1];
    fi;
  od;
  return _Algebra@.Normalised(
    _MonsterKernel.RealCombination(_Algebra@.TopEigenvector(matrix), basis));
end;

# Steps off the summit and climbs in the whole space, until that gives an axis.
_Algebra@.InvolutionAbove := function(summit, steps)
  local t, attempt;
  t := _Algebra@.InvolutionAt(summit);
  for attempt in [1 .. 5] do
    if t = fail then
      t := _Algebra@.InvolutionAt(_Algebra@.Climb(
        summit.x + 1.5 * _Algebra@.SoftestDirection(summit.x, 30),
        rec(gens := []), _Algebra@.AxisTolerance, steps));
    fi;
  od;
  return t;
end;

_Algebra@.Steps := function(caller)
  local steps;
  steps := _Base@.Limit(caller, "steps", 300);
  if steps > 10 ^ 5 then
    ErrorNoReturn(caller, ": the option steps must be at most 100000");
  fi;
  return steps;
end;

_Base@.Install(MonsterAxisAbove, [IsRealMonsterVector], function(v)
  local t;
  if _Algebra@.Length(_Algebra@.Tangent(v, [])) <=
      0.00001 * _Algebra@.Length(v) then
    ErrorNoReturn("MonsterAxisAbove: <v> must not be a multiple of the ",
                  "identity");
  fi;
  t := _Algebra@.InvolutionAbove(
    _Algebra@.Climb(_Algebra@.Normalised(v), rec(gens := []), 0., 1),
    _Algebra@.Steps("MonsterAxisAbove"));
  if t = fail then
    return fail;
  fi;
  return MonsterAxis(t, 0);
end);

_Base@.Install(MonsterSummit, [IsObject], function(H)
  local steps, start, summit;
  H := _Algebra@.Subgroup("MonsterSummit", H);
  steps := _Algebra@.Steps("MonsterSummit");
  start := _Algebra@.RandomFixedDirection(H);
  if start = fail then
    return fail;
  fi;
  summit := _Algebra@.Climb(start, H, 0.0001, steps);
  summit.converged := summit.converged and
    ForAll(H.gens, g -> _Algebra@.Length(summit.x * g - summit.x) < 0.001);
  summit.involution := _Algebra@.InvolutionAbove(summit, steps);
  summit.axis := fail;
  summit.commutes := false;
  if summit.involution <> fail then
    summit.axis := MonsterAxis(summit.involution, 0);
    summit.commutes := ForAll(H.gens, g -> IsOne(Comm(summit.involution, g)));
  fi;
  Unbind(summit.x);
  Unbind(summit.values);
  return summit;
end);

_Base@.Install(MonsterCentralizingInvolution, [IsObject], function(H)
  local caller, steps, Report, start, summit, t, climb;
  caller := "MonsterCentralizingInvolution";
  H := _Algebra@.Subgroup(caller, H);
  steps := _Algebra@.Steps(caller);
  Report := _Base@.Reporter(caller);
  for climb in [1 .. _Base@.Limit(caller, "climbs", 40)] do
    start := _Algebra@.RandomFixedDirection(H);
    if start = fail then
      return fail;
    fi;
    summit := _Algebra@.Climb(start, H, _Algebra@.AxisTolerance, steps);
    t := _Algebra@.InvolutionAt(summit);
    if t <> fail and ForAll(H.gens, g -> IsOne(Comm(t, g))) then
      return t;
    fi;
    Report("climb ", climb, " ended at the central charge ",
           ViewString(summit.charge));
  od;
  return fail;
end);
