# Checks of packed matrices against GAP's arithmetic on plain lists. Each
# returns the names of the checks that failed.

_MonsterTests.Matrices := rec();

# One field for each way of storing and multiplying digits.
_MonsterTests.Matrices.Fields := {} -> Concatenation(
  List([2, 3, 4, 5, 7, 9, 11, 25, 89, 97, 243, 251, 256, 257, 17 ^ 2, 8191,
        65521, 2 ^ 16, 65537, 2 ^ 31 - 1, 2 ^ 32 + 15, 2 ^ 61 - 1, 2 ^ 64 - 59,
        2 ^ 64 + 13, 2 ^ 255 - 19], GF),
  [GF(2, 70), GF(3, 16), GF(31, 6), GF(257, 2), GF(65537, 2)]);

_MonsterTests.Matrices.Failures := checks ->
  Filtered(SortedList(RecNames(checks)), name -> checks.(name) <> true);

_MonsterTests.Matrices.Arithmetic := function(F, m, n)
  local a, b, c, v, A, B, C, V, x, rows, cols, copy;
  a := RandomPackedMatrix(F, m, n);
  b := RandomPackedMatrix(F, m, n);
  c := RandomPackedMatrix(F, n, m + 1);
  v := RandomPackedMatrix(F, 1, m)[1];
  A := Unpack(a);
  B := Unpack(b);
  C := Unpack(c);
  V := Unpack(v);
  x := RandomPackedMatrix(F, 1, 1)[1, 1];
  rows := List([1 .. 3], _ -> Random(1, m));
  cols := List([1 .. 2 * n], _ -> Random(1, n));
  copy := ShallowCopy(a);
  CopySubMatrix(b, copy, [m, m - 1 .. 1], [1 .. m], [1 .. n - 1], [2 .. n]);
  return _MonsterTests.Matrices.Failures(rec(
    conversion := PackedMatrix(F, A) = a and A[m, n] = a[m, n],
    compressed := CompressedMatrix(a) = A
      and PackedMatrix(F, CompressedMatrix(a)) = a,
    sum := Unpack(a + b) = A + B,
    difference := Unpack(a - b) = A - B and Unpack(-a) = -A,
    scalar := Unpack(x * a) = x * A and Unpack(a * -7) = -7 * A,
    product := Unpack(a * c) = A * C,
    vector := Unpack(v * a) = V * A and V * a = V * A and v * v = V * V
      and Unpack(c * c[1]) = C * C[1],
    transpose := Unpack(TransposedMat(a)) = TransposedMat(A),
    kronecker := Unpack(KroneckerProduct(a{rows}, c{[1]}))
      = KroneckerProduct(A{rows}, C{[1]}),
    extract := Unpack(ExtractSubMatrix(a, rows, cols)) = A{rows}{cols},
    copy := Unpack(copy) = List([1 .. m],
      i -> Concatenation([A[i, 1]], B[m + 1 - i]{[1 .. n - 1]})),
    less := (a < b) = (A < B) and (copy < a) = (Unpack(copy) < A),
    frobenius := Unpack(_Matrices@Monster.Frobenius(a, 1))[1]
      = List(A[1], y -> y ^ Characteristic(F))));
end;

_MonsterTests.Matrices.Echelon := function(F, m, rank, n)
  local a, A, null, v, x, w;
  a := RandomPackedMatrix(F, m, rank) * RandomPackedMatrix(F, rank, n);
  MultMatrixColumn(a, 1, Zero(F));
  A := Unpack(a);
  null := NullspaceMat(a);
  v := RandomPackedMatrix(F, 1, m)[1] * a;
  x := SolutionMat(a, v);
  w := RandomPackedMatrix(F, 1, n)[1];
  return _MonsterTests.Matrices.Failures(rec(
    rank := RankMat(a) = RankMat(A),
    echelon := Unpack(TriangulizedMat(a)) = TriangulizedMat(A),
    nullspace := IsZero(null * a) and NrRows(null) = m - RankMat(A)
      and BaseMat(null) = null,
    solution := x * a = v,
    unsolvable := (SolutionMat(a, w) = fail)
      = (SolutionMat(A, Unpack(w)) = fail)));
end;

_MonsterTests.Matrices.Square := function(a)
  local F, A, pol;
  F := BaseDomain(a);
  A := Unpack(a);
  pol := CharacteristicPolynomial(a);
  return _MonsterTests.Matrices.Failures(rec(
    trace := TraceMat(a) = TraceMat(A),
    determinant := DeterminantMat(a) = DeterminantMat(A),
    power := Unpack(a ^ 5) = A ^ 5 and IsOne(a ^ 0),
    inverse := (IsZero(DeterminantMat(A)) and a ^ -1 = fail)
      or (IsOne(Unpack(a ^ -2) * A ^ 2) and IsOne(Inverse(a) * a)),
    characteristic := pol = CharacteristicPolynomial(A),
    minimal := MinimalPolynomial(a) = MinimalPolynomial(F, A, 1),
    value := IsZero(Value(pol, a)) and IsOne(Value(pol + 1, a))));
end;

# A conjugate of a block matrix with repeated factors and Jordan blocks.
_MonsterTests.Matrices.Derogatory := function(F, n)
  local a, t;
  a := KroneckerProduct(PackedMatrix(F, [[1, 1, 0], [0, 1, 0], [0, 0, 1]]),
                        RandomPackedMatrix(F, n, n));
  repeat
    t := RandomPackedMatrix(F, 3 * n, 3 * n);
  until RankMat(t) = 3 * n;
  return a ^ t;
end;

# Runs <check> on each field, and returns those that failed, with the reason.
_MonsterTests.Matrices.OnFields := check -> Filtered(
  List(_MonsterTests.Matrices.Fields(), F -> [F, check(F)]),
  pair -> not IsEmpty(pair[2]));

# Whether <a> has the order <n>, by powers alone.
_MonsterTests.Matrices.IsOrder := function(a, n)
  local p, d, k, primes, pending, parts;
  p := Characteristic(a);
  d := DegreeOverPrimeField(BaseDomain(a));
  pending := [Gcd(p, n)];
  for k in Union(List([1 .. NrRows(a)], k -> DivisorsInt(k * d))) do
    Add(pending, Gcd(n, ValuePol(CyclotomicPol(k), p)));
  od;
  pending := Filtered(pending, x -> x > 1);
  primes := [];
  while not IsEmpty(pending) do
    parts := _Matrices@Monster.Split(Remove(pending));
    if Length(parts) = 1 then
      AddSet(primes, parts[1]);
    else
      Append(pending, parts);
    fi;
  od;
  return IsOne(a ^ n) and ForAll(primes, IsProbablyPrimeInt)
    and Product(primes, r -> r ^ PValuation(n, r)) = n
    and not ForAny(primes, r -> IsOne(a ^ (n / r)));
end;
