# The program for the letters in which gap/monster/elements/programs.gi writes
# any element of the Monster. Elements go by the numbers of a draft's lines.

# More generators of the same group, at one product each.
_Proofs@.SpreadLines := function(draft, numbers, count)
  numbers := ShallowCopy(numbers);
  while Length(numbers) < count do
    Add(numbers, _Proofs@.Multiplied(draft,
      [Last(numbers), Random(numbers{[1 .. Length(numbers) - 1]})]));
  od;
  return numbers;
end;

# Conjugates of <seed> under the <monomial> lines, over a basis of layer <i>.
_Proofs@.LayerBasis := function(draft, monomial, seed, i)
  local Vector, basis, span, n, m, conjugate;
  Vector := n -> _Elements@.LayerVectors[i](_Proofs@.ValueOf(draft, n));
  basis := [seed];
  span := MutableBasis(GF(2), [Vector(seed)]);
  for n in basis do
    for m in monomial do
      conjugate := _Proofs@.Multiplied(draft, [-m, n, m]);
      if not IsContainedInSpan(span, Vector(conjugate)) then
        CloseMutableBasis(span, Vector(conjugate));
        Add(basis, conjugate);
        if Length(basis) = Length(Vector(seed)) then
          return basis;
        fi;
      fi;
    od;
  od;
  ErrorNoReturn("the seed does not span its layer");
end;

_Proofs@.AlphabetLayers := function(draft, monomial, z)
  local Exponent, Seed;
  Exponent := g -> Order(_Elements@.ActionOnPoints(g));
  Seed := function(Holds)
    local n;
    n := _Proofs@.FirstProduct(draft, monomial, g -> Holds(g ^ Exponent(g)));
    return _Proofs@.Powered(draft, n, Exponent(_Proofs@.ValueOf(draft, n)));
  end;
  # Only a vector with an odd cocode word spans the lattice.
  return Concatenation(ListN([1, 2], [g -> not IsInMonsterQx0(g),
      g -> IsInMonsterQx0(g) and IsOne(MonsterLeechVector(g)[12])],
    {i, Holds} -> _Proofs@.LayerBasis(draft, monomial, Seed(Holds), i)), [[z]]);
end;

# An element that conjugates the involution s to t. It goes by way of a
# conjugate of s whose product with t has odd order.
_Proofs@.ConjugatingLine := function(draft, s, t, numbers)
  local Pr, g, product;
  Pr := _Proofs@;
  g := Pr.FirstProduct(draft, numbers, g ->
    Order(Pr.ValueOf(draft, t) * Pr.ValueOf(draft, s) ^ g) in [3, 5 .. 35]);
  product := Pr.Multiplied(draft, [t, -g, s, g]);
  return Pr.Multiplied(draft, [g,
    Pr.Powered(draft, product, (Order(Pr.ValueOf(draft, product)) - 1) / 2)]);
end;

_Proofs@.RandomProduct := {draft, numbers, length} ->
  _Proofs@.Multiplied(draft, List([1 .. length], i -> Random(numbers)));

# An element that takes the centre of the ball, whose generators stand for the
# <numbers>, to the point.
_Proofs@.TransportingLine := {draft, ball, numbers, point} ->
  _Proofs@.Multiplied(draft, _Elements@.LettersTo(ball, numbers, point));

# A random element that fixes the centre. <Image> maps that by an element.
_Proofs@.StabilisingLine := function(draft, ball, numbers, Image)
  local n;
  n := _Proofs@.RandomProduct(draft, numbers, 10);
  return _Proofs@.Multiplied(draft, [n, -_Proofs@.TransportingLine(draft, ball,
    numbers, Image(_Proofs@.ValueOf(draft, n)))]);
end;

_Proofs@.Alphabet := function()
  local Pr, Until, gens, draft, Value, walk, z, result, centraliser, frame,
        frames, Monomial, tuples, omega, sigma;
  Pr := _Proofs@;
  Until := _Groups@.RepeatUntil;
  gens := GeneratorsOfGroup(MonsterGroup());
  draft := rec(program := _Groups@.NewProgram(2),
               values := [ShallowCopy(gens)]);
  Value := n -> Pr.ValueOf(draft, n);
  # With shorter words, Bray's elements often lie in a proper subgroup.
  walk := Pr.SpreadLines(draft, [1, 2], 12);
  walk := List([1 .. 30], i -> Pr.RandomProduct(draft, walk, 4));
  z := Pr.InvolutionLine(draft,
    Pr.FirstProduct(draft, walk, g -> Pr.IsIn2B(Pr.InvolutionOf(g))));
  result := rec(program := draft.program,
                conjugator := _Elements@.Standardise(Value(z)).by);
  draft.values := [List(gens, g -> g ^ result.conjugator)];

  centraliser := Pr.SpreadLines(draft, Pr.BrayLines(draft, z, walk, Order), 12);
  frame := MonsterLeechVector(_Elements@.FrameElement);
  frames := _Elements@.BallOfVectors(List(centraliser, Value), frame, 5000);
  result.xi := Pr.TransportingLine(draft, frames, centraliser,
                                   frame ^ MonsterElement('l', 1));
  Monomial := {} -> Pr.StabilisingLine(draft, frames, centraliser,
                                       _Elements@.FrameImage);
  # The centraliser of the element over the frame has index 2 in N_x0.
  result.monomial := Pr.SpreadLines(draft, [Monomial(), Until(Monomial,
    n -> not IsOne(Comm(_Elements@.FrameElement, Value(n))))], 20);
  tuples := _Elements@.BallOfTuples(List(result.monomial, Value));
  result.fixing := Until({} -> List([1, 2], i -> Pr.StabilisingLine(draft,
      tuples, result.monomial, _Elements@.TupleImage)),
    pair -> 960 = Size(Group(List(pair,
                                  n -> _Elements@.ActionOnPoints(Value(n))))));
  result.layers := Pr.AlphabetLayers(draft, result.monomial, z);

  # The element tau takes z to omega, and omega into <z, omega>.
  omega := Pr.Multiplied(draft, result.layers[2]{Positions(SolutionMat(
    List(result.layers[2], n -> MonsterLeechVector(Value(n))), frame), Z(2))});
  sigma := Pr.ConjugatingLine(draft, z, omega, walk);
  result.tau := Pr.Multiplied(draft, [Pr.TransportingLine(draft, frames,
    centraliser, MonsterLeechVector(Value(z) ^ Value(-sigma))), sigma]);
  return result;
end;

_Proofs@.AddJob("programs", rec(M := function()
  local found, kept, Renumbered;
  found := _Proofs@.Alphabet();
  kept := _Groups@.Dependencies(found.program,
    Flat([1, 2, found.monomial, found.fixing, found.layers, found.xi,
          found.tau]));
  Renumbered := list -> List(list, n -> SignInt(n) * Position(kept, AbsInt(n)));
  _Proofs@.WriteData("monster-programs.g",
    "# gaplint", ": disable=whitespace-op-negative\n",
    "return rec(conjugator := ", _Proofs@.WordLiteral(found.conjugator), ",\n",
    "xi := ", String(Position(kept, found.xi)), ",\n",
    "tau := ", String(Position(kept, found.tau)), ",\n",
    "monomial :=\n", _Proofs@.Wrapped(Renumbered(found.monomial)), ",\n",
    "fixing :=\n", _Proofs@.Wrapped(Renumbered(found.fixing)), ",\n",
    "layers :=\n", _Proofs@.Wrapped(List(found.layers, Renumbered)), ",\n",
    "products :=\n", _Proofs@.Wrapped(List(
      found.program.lines{kept{[3 .. Length(kept)]} - 2},
      line -> Renumbered([line[1] * line[2], line[3] * line[4]]))), ");\n");
end));
