# The isomorphism from MonsterGroup() to the 3-local construction. See the
# manual, "From one construction to the other".
#
# Up to the stored `conjugator`, the stored elements C, D and T of
# MonsterGroup() correspond to those of that name. K = <C, D> = 6.Suz:2 is the
# normaliser of <omega> in G_x0. A word is a list [k_0, ..., k_n] of elements of
# K, for the product k_0 T k_1 ... T k_n.

_ThreeLocal@.Joined := words -> Iterated(words, {a, b} -> Concatenation(
  a{[1 .. Length(a) - 1]}, [Last(a) * b[1]], b{[2 .. Length(b)]}));

_ThreeLocal@.Inverted := word -> Reversed(List(word, Inverse));

_ThreeLocal@.ValueOfWord := {word, T} -> _Elements@.Word(
  Concatenation(word, [T]), Concatenation(List([1 .. Length(word)],
    i -> [i, Length(word) + 1])){[1 .. 2 * Length(word) - 1]});

# The orbits under K that a search meets have millions of points.
_ThreeLocal@.BallInK := {bridge, point, key} ->
  _Groups@.Ball(bridge.pool, point, OnPoints, key, 6000);

# An element of K that takes the centre of the ball to the point, or fail.
_ThreeLocal@.TransporterInK := function(ball, point)
  local word;
  word := _Groups@.Transporter(ball, point, 5000);
  if word = fail then
    return fail;
  fi;
  return _Elements@.Word(ball.generators, word);
end;

# For h in G_x0: an element q of 2^(1+24), and a word for q^-1 h. Modulo
# 2^(1+24), most of G_x0 is the double coset K u K.
_ThreeLocal@.WordModuloQ := function(bridge, h)
  local L, word, k, q;
  L := _ThreeLocal@;
  word := [One(h)];
  k := L.TransporterInK(bridge.cosets, bridge.omega ^ h);
  while k = fail do
    k := bridge.Random();
    h := h / (bridge.u.value * k);
    word := L.Joined([bridge.u.word, [k], word]);
    k := L.TransporterInK(bridge.cosets, bridge.omega ^ h);
  od;
  h := h / (bridge.u.value * k);
  # On the lattice, 1 + omega + omega^2 = 0. So q h commutes with omega.
  q := Comm(bridge.omega, h ^ -1) ^ bridge.omega;
  return rec(q := q ^ -1,
             word := L.Joined([[q * h], bridge.u.word, [k], word]));
end;

# K is transitive on the vectors of type 3, and bridge.q lies over one.
_ThreeLocal@.WordInGx0 := function(bridge, h)
  local L, Conjugate, form, q, k;
  L := _ThreeLocal@;
  Conjugate := k -> L.Joined([[k ^ -1], bridge.q.word, [k]]);
  form := L.WordModuloQ(bridge, h);
  q := form.q;
  while MonsterLeechType(q) <> 0 do
    k := fail;
    if MonsterLeechType(q) = 3 then
      k := L.TransporterInK(bridge.vectors, q);
    fi;
    if k = fail then
      k := _Groups@.RepeatUntil(bridge.Random,
        k -> MonsterLeechType(q / bridge.q.value ^ k) = 3);
    fi;
    q := q / bridge.q.value ^ k;
    form.word := L.Joined([Conjugate(k), form.word]);
  od;
  return L.Joined([[q], form.word]);
end;

# What WordModuloQ needs. The stored word for u must be in G_x0.
_ThreeLocal@.BridgeToCo1 := function(C, D, T, omega, u)
  local bridge;
  bridge := rec(T := T, omega := omega,
                Random := _Groups@.FixedRandomWalk([C, D]),
                u := rec(word := u, value := _ThreeLocal@.ValueOfWord(u, T)));
  bridge.pool := List([1 .. 60], i -> bridge.Random()){[45 .. 60]};
  bridge.cosets := _ThreeLocal@.BallInK(bridge, omega ^ bridge.u.value,
                                        _MonsterKernel.ActionOnLeech2);
  return bridge;
end;

# The function from K to the compact form. Modulo its centre, K acts faithfully
# on the short vectors.
_ThreeLocal@.MapFromK := function(C, D)
  local vectors, chain, images, centre;
  vectors := Set(Orbit(Group(C, D),
                       MonsterLeechVector(_Elements@.Involution2A)));
  chain := _Groups@.Chain(rec(size := _Lattices@.SixSuzukiOrder / 2,
    generators := List([MonsterLeechMatrix(C), MonsterLeechMatrix(D)],
                       mat -> Sortex(List(vectors, v -> v * mat)))));
  images := List([[C, D], _ThreeLocal@.Shipped().generators{[1, 2]}],
                 gens -> _Groups@.StrongImages(chain, gens));
  centre := images[2][1] ^ 2;
  return function(k)
    local word, start;
    word := _Groups@.ChainWord(chain,
      List(vectors{chain.base}, v -> PositionSorted(vectors, v ^ k)));
    start := Position([k, k * C ^ 2], _Elements@.Word(images[1], word));
    _Base@.Ensure(start <> fail, "the factors of a word lie in 6.Suz:2");
    return _Groups@.WordValue(images[2], word, [One(centre), centre][start]);
  end;
end;

# The stored `tau` has elements h of G_x0 with tau = h[1] T h[2] T h[3].
_ThreeLocal@.Bridge := _Base@.Cached(function()
  local L, data, Element, bridge, k, form;
  L := _ThreeLocal@;
  data := _Base@.Data("monster-transfer");
  Element := name -> MonsterElement(data.(name));
  bridge := L.BridgeToCo1(Element("C"), Element("D"), Element("T"),
                          Element("omega"), List(data.u, MonsterElement));
  repeat
    k := bridge.Random();
    form := L.WordModuloQ(bridge, bridge.u.value * k * bridge.u.value);
  until MonsterLeechType(form.q) = 3
    and Length(form.word) = Length(bridge.u.word);
  bridge.q := rec(value := form.q, word := L.Joined(
    [bridge.u.word, [k], bridge.u.word, L.Inverted(form.word)]));
  bridge.vectors := L.BallInK(bridge, form.q,
                              q -> _MonsterKernel.NumberInQx0(q) mod 2 ^ 24);
  k := List(data.tau, MonsterElement);
  bridge.tau := [k[1], Concatenation([One(k[1])], L.WordInGx0(bridge, k[2]),
                                     [One(k[1])]), k[3]];
  bridge.conjugator := Element("conjugator");
  bridge.Compact := L.MapFromK(Element("C"), Element("D"));
  return bridge;
end);

_ThreeLocal@.WordOfElement := function(bridge, g)
  local L, words, h, letter, tau;
  L := _ThreeLocal@;
  words := [];
  h := One(g);
  for letter in _Elements@.Letters(g) do
    if IsInMonsterGx0(letter) then
      h := h * letter;
    else
      tau := bridge.tau;
      if letter <> MonsterElement('t', 1) then
        tau := [tau[3] ^ -1, L.Inverted(tau[2]), tau[1] ^ -1];
      fi;
      Append(words, [L.WordInGx0(bridge, h * tau[1]), tau[2]]);
      h := tau[3];
    fi;
  od;
  Add(words, L.WordInGx0(bridge, h));
  return L.Joined(words);
end;

_Base@.Install(ThreeLocalElement, [IsMonsterElement], function(g)
  local L, bridge, word, distinct, factors;
  L := _ThreeLocal@;
  if IsOne(g) then
    return L.Element([fail]);
  fi;
  bridge := L.Bridge();
  g := g ^ bridge.conjugator;
  word := L.WordOfElement(bridge, g);
  _Base@.Ensure(L.ValueOfWord(word, bridge.T) = g, "a word has its value");
  distinct := Set(word);
  factors := List(distinct,
    k -> L.Element([L.FactorProduct(One(L.Shipped().generators[1]),
                                    bridge.Compact(k))]));
  return Iterated(List(word, k -> factors[PositionSorted(distinct, k)]),
                  {a, b} -> a * L.NamedElements().T * b);
end);
