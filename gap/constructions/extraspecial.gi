# The representation has a basis e_x for x in GF(p)^n, in lexicographic order.
# For a and b in GF(p)^n, the shift P(a) maps e_x to e_(x + a), and D(b)
# multiplies it by w^(x.b), where w is a root of unity of order p. A vector v of
# the form's space has coordinates (a, b) in a symplectic basis, and is
# represented by a multiple of P(a) D(b).

# The rows p_1, ..., p_n, d_1, ..., d_n, with B(d_i, p_i) = 1. They are singular
# as far as <isSingular> allows. If the first n unit vectors span a totally
# singular subspace, then the d_i span it too, and d_1 is the first of them.
_Constructions@.SymplecticBasis := function(gram, isSingular)
  local rest, shifts, diagonals, d, p;
  rest := MutableCopyMat(One(gram));
  shifts := [];
  diagonals := [];
  while not IsEmpty(rest) do
    # A quadratic form has a zero in every space of dimension 3.
    d := First(rest, isSingular);
    if d = fail then
      d := First(List(Combinations(rest{[1 .. Minimum(3, Length(rest))]}), Sum),
                 v -> v <> 0 and isSingular(v));
    fi;
    if d = fail then
      d := rest[1];
    fi;
    p := First(rest, v -> not IsZero(d * gram * v));
    p := p / (d * gram * p);
    if isSingular(d) and not isSingular(p) then
      p := p + d;
    fi;
    Add(shifts, p);
    Add(diagonals, d);
    rest := SemiEchelonMat(List(rest,
      v -> v - (v * gram * p) * d + (v * gram * d) * p)).vectors;
  od;
  return Concatenation(shifts, diagonals);
end;

# An element of order <r> in <F>, the power of GAP's generator if that is cheap.
_Constructions@.RootOfUnity := function(F, r)
  local factors;
  if Size(F) <= 65536 then
    return Z(Size(F)) ^ ((Size(F) - 1) / r);
  fi;
  factors := _Matrices@.Factors(F, CyclotomicPol(r) * One(F));
  return _Matrices@.Element(F,
    Minimum(List(factors, pair -> _Matrices@.Number(F, -pair[1][1]))));
end;

_Constructions@.StandardForm := function(p, n)
  local form;
  form := NullMat(2 * n, 2 * n, GF(p));
  form{[1 .. n]}{[n + 1 .. 2 * n]} := IdentityMat(n, GF(p));
  if p = 2 then
    return form;
  fi;
  return form - TransposedMat(form);
end;

_Constructions@.MaxDimension := 2 ^ 16;

_Constructions@.FormArgument := function(arguments)
  local caller, form, p, n;
  caller := "ExtraspecialRepresentation";
  if Length(arguments) = 3 then
    p := arguments[1];
    n := arguments[2];
    if not IsPosInt(p) or not IsPrimeInt(p) or not IsPosInt(n) then
      ErrorNoReturn(caller, ": <p> must be a prime and <n> a positive integer");
    fi;
  elif Length(arguments) = 2 and _MeatAxe@.IsMatrix(arguments[1]) then
    form := arguments[1];
    p := Characteristic(form);
    n := NrRows(form) / 2;
    if not IsPosInt(n) or NrCols(form) <> 2 * n then
      ErrorNoReturn(caller, ": <form> must be square, of even size");
    fi;
    form := Unpack(_MeatAxe@.Packed(caller, "form", GF(p), form));
  else
    ErrorNoReturn("usage: ", caller, "(<p>, <n>, <F>) or (<form>, <F>)");
  fi;
  if n > 16 or p ^ n > _Constructions@.MaxDimension then
    ErrorNoReturn(caller, ": the dimension ", p, "^", n, " must be at most ",
                  _Constructions@.MaxDimension);
  elif Length(arguments) = 3 then
    form := _Constructions@.StandardForm(p, n);
  fi;
  return ImmutableMatrix(p, form);
end;

InstallGlobalFunction(ExtraspecialRepresentation, function(arguments...)
  local Con, caller, form, F, p, n, gram, type, isSingular, basis, order;
  Con := _Constructions@;
  caller := "ExtraspecialRepresentation";
  form := Con.FormArgument(arguments);
  F := Last(arguments);
  _Matrices@.FieldArgument(caller, F);
  p := Characteristic(form);
  n := Length(form) / 2;
  gram := form;
  type := "symplectic";
  isSingular := ReturnTrue;
  if form <> -TransposedMat(form) or not IsZero(DiagonalOfMat(form)) then
    if p <> 2 then
      ErrorNoReturn(caller, ": <form> must be alternating");
    fi;
    gram := form + TransposedMat(form);
    type := "+";
    isSingular := v -> IsZero(v * form * v);
  fi;
  if RankMat(gram) < 2 * n then
    ErrorNoReturn(caller, ": <form> must be non-degenerate");
  fi;
  basis := ImmutableMatrix(p, Con.SymplecticBasis(gram, isSingular));
  if not ForAll(basis, isSingular) then
    type := "-";
  fi;
  order := p;
  if p = 2 and type <> "+" then
    order := 4;
  fi;
  if Size(F) mod order <> 1 then
    ErrorNoReturn(caller, ": <F> must have a root of unity of order ", order);
  fi;
  return MakeImmutable(rec(p := p, n := n, dimension := p ^ n, field := F,
    form := form, type := type, basis := basis, coordinates := basis ^ -1,
    root := Con.RootOfUnity(F, order), rootOrder := order));
end);

# The monomial element c P(a) D(b) for <ab> = (a, b), with c chosen so that its
# order divides p. For odd p, conjugation by x -> -x then inverts it.
_Constructions@.Weyl := function(E, ab)
  local p, n, a, b, images, exponents, i, powers;
  p := E.p;
  n := E.n;
  a := List(ab{[1 .. n]}, IntFFE);
  b := List(ab{[n + 1 .. 2 * n]}, IntFFE);
  images := [0];
  exponents := [0];
  for i in [n, n - 1 .. 1] do
    images := Concatenation(List([0 .. p - 1],
      x -> images + ((x + a[i]) mod p) * p ^ (n - i)));
    exponents := Concatenation(List([0 .. p - 1],
      x -> exponents + (x + a[i]) * b[i]));
  od;
  if p > 2 then
    exponents := exponents - (a * b / 2) mod p;
  elif E.rootOrder = 4 then
    exponents := 2 * exponents + (a * b) mod 2;
  fi;
  powers := List([0 .. E.rootOrder - 1], k -> E.root ^ k);
  return rec(permutation := PermList(images + 1),
             entries := powers{exponents mod E.rootOrder + 1});
end;

# The monomial element for the vector <v> of the form's space.
_Constructions@.ExtraspecialElement := function(E, v)
  local g;
  g := _Constructions@.Weyl(E, v * E.coordinates);
  if E.type = "-" and IsOne(v * E.form * v) then
    g.entries := E.root * g.entries;
  fi;
  return g;
end;

_Constructions@.CheckExtraspecial := function(caller, E)
  if not IsRecord(E) or not IsBound(E.rootOrder) then
    ErrorNoReturn(caller, ": <E> must come from ExtraspecialRepresentation");
  fi;
end;

InstallGlobalFunction(ExtraspecialMatrices, function(E, vectors...)
  local Con;
  Con := _Constructions@;
  Con.CheckExtraspecial("ExtraspecialMatrices", E);
  vectors := Unpack(_MeatAxe@.Vectors("ExtraspecialMatrices", "vectors",
    [PackedMatrix(GF(E.p), E.form)], _Base@.Optional(vectors, One(E.form))));
  return List(vectors,
    v -> Con.MonomialMatrix(Con.ExtraspecialElement(E, v), E.field));
end);

_Constructions@.PreservesForm := function(E, g)
  local change;
  change := g * E.form * TransposedMat(g) - E.form;
  return IsZero(change) or (E.type <> "symplectic"
    and change = TransposedMat(change) and IsZero(DiagonalOfMat(change)));
end;

# A row fixed by all <diagonals>, with first nonzero entry 1. If the projection
# to the fixed space of one of them vanishes, its partner in <shifts> moves the
# row to another eigenspace.
_Constructions@.FixedRow := function(E, shifts, diagonals)
  local act, v, i, sum, image, k;
  act := {v, g} -> Permuted(ListN(v, g.entries, \*), g.permutation);
  v := ListWithIdenticalEntries(E.dimension, Zero(E.field));
  v[1] := One(E.field);
  for i in [1 .. E.n] do
    repeat
      sum := v;
      image := v;
      for k in [2 .. E.p] do
        image := act(image, diagonals[i]);
        sum := sum + image;
      od;
      v := act(v, shifts[i]);
    until not IsZero(sum);
    v := sum;
  od;
  return v / v[PositionNonZero(v)];
end;

# For p = 2 the rows of a lift have 2^k roots of unity as nonzero entries.
# Division by a square root of 2^k, up to a root of unity, makes it unitary.
_Constructions@.EvenScale := function(E, row)
  local F, k, two, factors;
  F := E.field;
  k := LogInt(Number(row, x -> not IsZero(x)), 2);
  if IsEvenInt(k) then
    return (2 * One(F)) ^ (k / 2);
  fi;
  for two in [2, -2] do
    factors := _Matrices@.Factors(F, [-two, 0, 1] * One(F));
    if Length(factors) = 2 then
      return factors[1][1][1] ^ k;
    fi;
  od;
  return (One(F) + _Constructions@.RootOfUnity(F, 4)) ^ k;
end;

# For odd p a lift preserves the even and the odd functions of x. The ratio of
# the two determinants is multiplicative, and scales as the lift does because
# the dimensions differ by 1. Dividing by it makes the lift a homomorphism.
_Constructions@.OddScale := function(E, mat)
  local minus, i, half, odd, columns, even;
  minus := [0];
  for i in [0 .. E.n - 1] do
    minus := Concatenation(List([E.p, E.p - 1 .. 1],
                                x -> minus + (x mod E.p) * E.p ^ i));
  od;
  minus := minus + 1;
  half := Filtered([1 .. E.dimension], x -> x < minus[x]);
  odd := ExtractSubMatrix(mat, half, half) -
         ExtractSubMatrix(mat, minus{half}, half);
  columns := Concatenation([1], half);
  even := _Matrices@.Stack([ExtractSubMatrix(mat, [1], columns),
    ExtractSubMatrix(mat, half, columns)
    + ExtractSubMatrix(mat, minus{half}, columns)]);
  return DeterminantMat(even) / DeterminantMat(odd);
end;

# Row x of the lift is the fixed row of the images of the D(b), moved by the
# image of P(x). The rows are made as columns, which monomial elements permute
# faster.
_Constructions@.Lift := function(E, g)
  local Con, images, row, mat, i, shift, blocks, k;
  Con := _Constructions@;
  images := List(E.basis * g * E.coordinates, ab -> Con.Weyl(E, ab));
  row := Con.FixedRow(E, images, images{[E.n + 1 .. 2 * E.n]});
  if E.p = 2 then
    row := row / Con.EvenScale(E, row);
  fi;
  mat := TransposedMat(PackedMatrix(E.field, [row]));
  for i in [E.n, E.n - 1 .. 1] do
    shift := rec(permutation := images[i].permutation ^ -1,
                 entries := Permuted(images[i].entries, images[i].permutation));
    blocks := [mat];
    for k in [2 .. E.p] do
      Add(blocks, Con.MonomialTimes(shift, Last(blocks)));
    od;
    mat := _Matrices@.Augment(blocks);
  od;
  mat := TransposedMatMutable(mat);
  if E.p = 2 then
    return mat;
  fi;
  return Con.OddScale(E, mat) ^ -1 * mat;
end;

InstallGlobalFunction(ExtraspecialLift, function(E, mats)
  local Mtx, i;
  Mtx := _MeatAxe@;
  _Constructions@.CheckExtraspecial("ExtraspecialLift", E);
  if Mtx.IsMatrix(mats) then
    return ExtraspecialLift(E, [mats])[1];
  fi;
  mats := List(Mtx.Unwrap("ExtraspecialLift", "mats", mats).generators,
    g -> CompressedMatrix(Mtx.Packed("ExtraspecialLift", "mats", GF(E.p), g)));
  if Length(mats[1]) <> 2 * E.n then
    ErrorNoReturn("ExtraspecialLift: <mats> must have size ", 2 * E.n, ", not ",
                  Length(mats[1]));
  fi;
  for i in [1 .. Length(mats)] do
    if not _Constructions@.PreservesForm(E, mats[i]) then
      ErrorNoReturn("ExtraspecialLift: matrix ", i, " of <mats> does not ",
                    "preserve the form");
    fi;
  od;
  return List(mats, g -> _Constructions@.Lift(E, g));
end);
