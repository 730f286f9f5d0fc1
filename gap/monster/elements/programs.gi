# Any element as a straight line program in the standard generators.
#
# The stored program runs on the standard generators, conjugated by the stored
# `conjugator`. Its values with these numbers serve as letters:
#   monomial  generators of N_x0 = 2^(1+24).2^11.M24, enough for short words;
#   fixing    elements over generators of the stabiliser of four points in M24;
#   xi, tau   elements of the double cosets of N_x0 that hold xi and tau;
#   layers    elements over bases of the factors 2^11, 2^24 and 2 of N_x0.

# The factors of the stored word: powers of xi or tau, and elements of N_x0.
_Elements@.Letters := g ->
  List(SplitString(MmgroupString(g), "", "M<*>"), MonsterElement);

_Elements@.FrameElement := MonsterElement('x', 2048);

# The coordinates in each layer, for an element that has none in those above.
_Elements@.LayerVectors := [
  g -> (_Elements@.LeechVector(2 ^ 11) * MonsterLeechMatrix(g)){[13 .. 23]},
  MonsterLeechVector,
  g -> [Z(2) * Number([g], x -> not IsOne(x))]];

_Elements@.FrameImage := g -> MonsterLeechVector(_Elements@.FrameElement ^ g);

_Elements@.BallOfVectors := {gens, v, size} -> _Groups@.Ball(
  List(gens, MonsterLeechMatrix), v, OnRight, v -> NumberFFVector(v, 2), size);

_Elements@.TupleImage := g -> OnTuples([1 .. 4], _Elements@.ActionOnPoints(g));

_Elements@.BallOfTuples := gens -> _Groups@.Ball(
  List(gens, _Elements@.ActionOnPoints), [1 .. 4], OnTuples, IdFunc, 2000);

# A word from the centre of a ball to the point, if its generators stand for the
# <letters>.
_Elements@.LettersTo := {ball, letters, point} -> List(
  _Groups@.Transporter(ball, point, infinity),
  k -> SignInt(k) * letters[AbsInt(k)]);

_Elements@.Alphabet := _Base@.Cached(function()
  local data, program, values, monomial, conjugator;
  data := _Base@.Data("monster-programs");
  program := _Groups@.ProgramOfProducts(2, data.products);
  conjugator := MonsterElement(data.conjugator);
  values := OnTuples(List(_Base@.Data("monster-generators"), MonsterElement),
                     conjugator);
  Perform([1 .. 2 + Length(data.products)],
          n -> _Groups@.Evaluate(program, values, n));
  monomial := values{data.monomial};
  return rec(data := data, values := values, conjugator := conjugator,
    frames := _Elements@.BallOfVectors(monomial,
      _Elements@.FrameImage(values[data.xi]), 1000),
    tuples := _Elements@.BallOfTuples(monomial),
    permutations := _Groups@.Ball(List(values{data.fixing},
      _Elements@.ActionOnPoints), (), OnRight, IdFunc, infinity),
    odd := First(data.monomial, n -> _Elements@.FrameElement ^ values[n]
                                     <> _Elements@.FrameElement),
    coordinates := ListN(data.layers, _Elements@.LayerVectors,
                         {layer, vector} -> List(values{layer}, vector) ^ -1));
end);

# Divides the element from the right by letters, until nothing is left. The part
# `rest` that has been read but not yet written always lies in N_x0.
_Elements@.WordInAlphabet := function(g)
  local alphabet, data, word, rest, Peel, x, i;
  alphabet := _Elements@.Alphabet();
  data := alphabet.data;
  word := [];
  rest := _Elements@.Identity;
  Peel := function(letters)
    word := Concatenation(letters, word);
    rest := rest / _Elements@.Word(alphabet.values, letters);
  end;
  for x in Reversed(_Elements@.Letters(g)) do
    rest := x * rest;
    if not IsInMonsterN0(x) then
      Peel(Concatenation([data.xi], _Elements@.LettersTo(alphabet.frames,
        data.monomial, _Elements@.FrameImage(rest))));
    elif not IsInMonsterGx0(x) then
      Peel(First([[data.tau], [data.tau, alphabet.odd]], letters ->
        IsInMonsterGx0(rest / _Elements@.Word(alphabet.values, letters))));
    fi;
  od;
  Peel(_Elements@.LettersTo(alphabet.tuples, data.monomial,
                            _Elements@.TupleImage(rest)));
  Peel(_Elements@.LettersTo(alphabet.permutations, data.fixing,
                            _Elements@.ActionOnPoints(rest)));
  for i in [1 .. 3] do
    Peel(data.layers[i]{Positions(
      _Elements@.LayerVectors[i](rest) * alphabet.coordinates[i], Z(2))});
  od;
  _Base@.Ensure(IsOne(rest), "the stored letters generate the Monster");
  return word;
end;

_Base@.Install(MonsterStraightLineProgram, [IsMonsterElement], function(g)
  local alphabet, word, program, lines;
  if IsOne(g) then
    return StraightLineProgram([[1, 0]], 2);
  fi;
  alphabet := _Elements@.Alphabet();
  word := _Elements@.WordInAlphabet(g ^ alphabet.conjugator);
  program := _Groups@.ProgramOfProducts(2,
    Concatenation(alphabet.data.products, [word]));
  lines := LinesOfStraightLineProgram(
    _Groups@.ExtractProgram(program, [2 + Length(program.lines)]));
  return StraightLineProgram(lines{[1 .. Length(lines) - 1]}, 2);
end);
