# The ascent of the cubic form (x, x x), on the unit vectors that are orthogonal
# to the identity. All of this is in floating point.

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

# The point in the direction of <v>, with its value and a third of its gradient.
_Algebra@.Point := function(v)
  local x, square;
  x := _Algebra@.Normalised(_Algebra@.Tangent(v, []));
  square := GriessProduct(x, x);
  return rec(x := x, value := x * square, square := square,
             slope := _Algebra@.Tangent(square, [x]));
end;

# At a critical point, a x + (c / 24) 1 is an idempotent of central charge c.
_Algebra@.Charge := value -> 12 * (1 - value / Sqrt(value ^ 2 + 1 / 96));
_Algebra@.Idempotent := point -> _MonsterKernel.RealCombination(
  [1 / Sqrt(point.value ^ 2 + 1 / 96), _Algebra@.Charge(point.value) / 24],
  [point.x, _Algebra@.RealIdentity()]);

# The step of the limited-memory BFGS method (Nocedal 1980). Each of the <pairs>
# has an earlier step s, the fall y of the slope along it, and their product.
_Algebra@.QuasiNewtonStep := function(slope, pairs, scale)
  local Plus, step, weights, i;
  Plus := {v, c, w} -> _MonsterKernel.RealCombination([1, c], [v, w]);
  step := slope;
  weights := [];
  for i in Reversed([1 .. Length(pairs)]) do
    weights[i] := (pairs[i].s * step) / pairs[i].sy;
    step := Plus(step, -weights[i], pairs[i].y);
  od;
  step := scale * step;
  for i in [1 .. Length(pairs)] do
    step := Plus(step, weights[i] - (pairs[i].y * step) / pairs[i].sy,
                 pairs[i].s);
  od;
  return step;
end;

_Algebra@.Tune := rec(memory := 8, radius := 1.0, floor := 0.05, mode := 1);

# Climbs from <v> in the fixed space of <H>, until <IsTop> accepts the point or
# <limit> squares are taken. The result has the charges after each square.
_Algebra@.Ascend := function(v, H, IsTop, limit)
  local T, point, charges, pairs, radius, scale, step, length, next, pair, low;
  T := _Algebra@.Tune;
  point := _Algebra@.Point(v);
  charges := [_Algebra@.Charge(point.value)];
  pairs := [];
  radius := T.radius;
  scale := 1000.;
  while not IsTop(point) and Length(charges) < limit do
    step := _Algebra@.Tangent(
      _Algebra@.QuasiNewtonStep(point.slope, pairs, scale), [point.x]);
    length := _Algebra@.Length(step);
    v := point.x + Minimum(1., radius / length) * step;
    length := Minimum(length, radius);
    if Length(charges) mod 4 = 0 then
      v := _Algebra@.Settle(H, v, 3.e-5, []);
    fi;
    next := _Algebra@.Point(v);
    pair := rec(s := next.x - point.x, y := point.slope - next.slope);
    pair.sy := pair.s * pair.y;
    low := T.floor * AbsoluteValue(next.value) * (pair.s * pair.s);
    if pair.sy < low and T.mode = 1 then
      pair.y := pair.y + (low - pair.sy) / (pair.s * pair.s) * pair.s;
      pair.sy := low;
    fi;
    if pair.sy >= low then
      Add(pairs, pair);
      scale := pair.sy / (pair.y * pair.y);
      if IsBound(T.scale) then scale := T.scale / Maximum(next.value, 0.05); fi;
    elif T.mode = 2 then
      pairs := []; scale := 1000.;
    fi;
    if Length(pairs) > T.memory then
      Remove(pairs, 1);
    fi;
    if next.value > point.value - 1.e-6 then
      point := next;
      radius := Minimum(T.radius, 2 * radius);
    else
      radius := length / 2;
    fi;
    Add(charges, _Algebra@.Charge(point.value));
  od;
  point.charges := charges;
  return point;
end;
