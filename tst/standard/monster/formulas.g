# The formulas of the manual's chapter "How it works", as they stand there and
# without the package. Code words, cocode words and elements of Q are numbers.
local f, Bit, Xor, Parity, Meet, code, theta, k, d, octads, Order8, Grey, Sign,
      Rows, Triality;

f := rec();
Bit := {n, k} -> QuoInt(n, 2 ^ k) mod 2;
Xor := function(terms...)
  local a, b;
  if Length(terms) > 2 then
    return Iterated(terms, Xor);
  fi;
  a := terms[1];
  b := terms[2];
  if a = 0 or b = 0 then
    return a + b;
  fi;
  return (a + b) mod 2 + 2 * Xor(QuoInt(a, 2), QuoInt(b, 2));
end;
f.Xor := Xor;
Parity := {d, c} -> Sum([0 .. 11], k -> Bit(d, k) * Bit(c, k)) mod 2;
Meet := {S, T} -> Size(Intersection(S, T));

f.basis := List(["fff0f0", "ff0ff0", "f0fff0", "0ffff0", "cccc00", "aaaa00",
  "6ac0c0", "c6a0a0", "a6c00c", "6ca00a", "11111e", "ffffff"],
  mask -> Filtered([0 .. 23], i -> Bit(IntHexString(mask), i) = 1));
f.points := List([0 .. 23],
  i -> Sum(PositionsProperty(f.basis, b -> i in b), k -> 2 ^ (k - 1)));
f.Cocode := S -> CallFuncList(Xor, Concatenation([0, 0], f.points{S + 1}));
code := [[]];
theta := [0];
for k in [1 .. 12] do
  for d in [1 .. 2 ^ (k - 1)] do
    Add(theta, Xor(theta[d], f.Cocode(Intersection(code[d], f.basis[k])),
                   [14, 13, 11, 7, 15, 15, 14, 14, 1025, 1025, 0, 0][k]));
    Add(code, Difference(Union(code[d], f.basis[k]),
                         Intersection(code[d], f.basis[k])));
  od;
od;
f.Set := d -> code[d mod 4096 + 1];
f.Theta := d -> theta[d mod 4096 + 1];
f.P := d -> Size(f.Set(d)) / 4 mod 2;
f.A := {d, e} -> f.Cocode(Intersection(f.Set(d), f.Set(e)));
f.Loop := {d, e} -> Xor(d, e, 4096 * Parity(e, f.Theta(d)));
f.Q := {d, delta} -> 4096 * d + Xor(delta, f.Theta(d));
f.Product := {p, q} -> Xor(p, q, 2 ^ 24 * Parity(QuoInt(q, 4096), p));

# The standard automorphism over the list of images pi. A word is, up to a sign,
# the product of its basis words.
f.Automorphism := function(d, pi)
  local before, after, k;
  before := 0;
  after := 0;
  for k in Filtered([1 .. 12], k -> Bit(d, k - 1) = 1) do
    before := f.Loop(before, 2 ^ (k - 1));
    after := f.Loop(after, Position(code, Set(pi{f.basis[k] + 1})) - 1);
  od;
  return Xor(after, before, d);
end;

f.ConjugateByY := function(q, e)
  local d, odd;
  d := QuoInt(q, 4096);
  odd := Bit(q, 11);
  return Xor(q, f.A(d, e), odd * f.Q(e, 0),
    2 ^ 23 * ((Parity(d, f.Theta(e)) + Parity(e, q) + odd * f.P(e)) mod 2),
    2 ^ 24 * ((Parity(e, f.Theta(d)) + (1 - odd) * Parity(e, q)) mod 2));
end;

# The image under xi of the element with the number 2^k.
Grey := k -> [14, 13, 11, 7,,,,,,, 2048, 1024][k + 1];
f.XiOfGenerator := function(k)
  if k mod 12 in [4 .. 9] then
    return 2 ^ k;
  elif k >= 12 then
    return Grey(k - 12);
  fi;
  return 4096 * Grey(k) + 2 ^ k + 2 ^ 24 * SignInt(11 - k);
end;

Order8 := function(octad)
  local column, triple;
  column := First(List([0, 4 .. 20], i -> [i .. i + 3]),
                  c -> Meet(c, octad) = 3);
  if column = fail then
    return octad;
  fi;
  triple := List([3, 2, 1], k -> Xor(Difference(column, octad)[1], k));
  return Concatenation(triple, Difference(octad, triple));
end;
octads := List(Filtered([0 .. 2047], d -> Size(f.Set(d)) in [8, 16]),
               d -> First([d, d + 2048], e -> Size(f.Set(e)) = 8));
f.Suboctad := function(o, s)
  local p, S;
  p := Order8(f.Set(octads[o + 1]));
  S := p{Filtered([2 .. 7], k -> Bit(s, k - 2) = 1)};
  return Union(S, p{[1 .. Size(S) mod 2]});
end;

# Coordinates count from 0 here. The blocks B, T, X and Z start at 300, 852,
# 49428 and 98580.
f.pairs := Concatenation(List([0 .. 23], i -> List([0 .. i - 1], j -> [i, j])));
f.ShortElement := function(n)
  local d, i, S;
  if n < 852 then
    return f.Q(2048 * QuoInt(n - 300, 276),
               f.Cocode(f.pairs[(n - 300) mod 276 + 1]));
  elif n < 49428 then
    i := QuoInt(n - 852, 64);
    S := f.Suboctad(i, (n - 852) mod 64);
    return f.Q(Xor(octads[i + 1], 2048 * (Size(S) / 2 mod 2)), f.Cocode(S));
  fi;
  d := QuoInt(n - 49428, 24);
  i := (n - 49428) mod 24;
  return f.Q(d + 2048 * ((Meet(f.Set(d), [i]) + f.P(d)) mod 2), f.Cocode([i]));
end;

f.MatrixA := function(v)
  local A, k;
  A := DiagonalMat(v{[1 .. 24]});
  for k in [1 .. 276] do
    A[f.pairs[k][1] + 1, f.pairs[k][2] + 1] := v[24 + k];
    A[f.pairs[k][2] + 1, f.pairs[k][1] + 1] := v[24 + k];
  od;
  return A;
end;

# The matrix of a generator [tag, n] on the 24 coordinates; n is the list of
# images for the tag p.
f.Matrix24 := function(tag, n)
  if tag = 'p' then
    return IdentityMat(24){n + 1};
  elif tag = 'y' then
    return DiagonalMat(List([0 .. 23], i -> (-1) ^ Meet(f.Set(n), [i])));
  elif tag = 'l' then
    return KroneckerProduct(IdentityMat(6),
      [[1, 1, 1, 1], [-1, -1, 1, 1], [-1, 1, -1, 1], [-1, 1, 1, -1]] / 2);
  fi;
  return IdentityMat(24);
end;

# The image of row r of Z and Y, as pairs of a row and a coefficient.
Sign := g -> (-1) ^ Binomial(Sum([0 .. 3], k -> Bit(g, k)), 2);
Rows := {y, d, sign} -> [[2048 * y + d mod 2048,
                          (-1) ^ (sign + Bit(d, 12) + y * Bit(d, 11))]];
f.RowImage := function(r, tag, n)
  local y, d;
  y := Bit(r, 11);
  d := r mod 2048;
  if tag = 'p' then
    return Rows(y, f.Automorphism(d, n), 0);
  elif tag = 'd' then
    return Rows(Xor(y, Bit(n, 11)), d, Parity(d, n));
  elif tag = 'x' then
    return Rows(y, f.Loop(n, d), f.P(n));
  elif tag = 'y' and y = 0 then
    return Rows(0, f.Loop(d, n), 0);
  elif tag = 'y' then
    return Rows(1, d, Meet(f.Set(d), f.Set(n)) / 2);
  fi;
  return List([0 .. 15], h -> [
    1024 * [2, 0, 1, 3][QuoInt(r, 1024) + 1] + r mod 1024 - r mod 16 + h,
    Sign(r mod 16) * Sign(Xor(r mod 16, h)) / 4]);
end;

# Coordinate n of the image of v under tau.
Triality := [[0, 1, 1], [2, 1, -1], [-2, 1, -1]] / 2;
f.TauEntry := function(v, n)
  local o, S, block, d;
  if n < 24 then
    return v[n + 1];
  elif n < 852 then
    return Triality[QuoInt(n - 24, 276) + 1]
           * v{25 + (n - 24) mod 276 + [0, 276, 552]};
  elif n < 49428 then
    o := QuoInt(n - 852, 64);
    S := f.Suboctad(o, (n - 852) mod 64);
    return (-1) ^ (Size(S) / 2) / 8 * Sum([0 .. 63],
      t -> (-1) ^ Meet(S, f.Suboctad(o, t)) * v[853 + 64 * o + t]);
  fi;
  block := QuoInt(n - 49428, 49152);
  d := QuoInt(n - 49428, 24) mod 2048;
  return v[49429 + (n - 49428 + 49152) mod 147456] * (-1) ^ ([[0, 1], [1, 1],
    [1, 0]][block + 1] * [Meet(f.Set(d), [(n - 49428) mod 24]), f.P(d)]);
end;

return f;
