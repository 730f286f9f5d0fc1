# The elements of MonsterGroup() that correspond to C, D and T of the 3-local
# construction, and the words that gap/threelocal/transfer.gi starts from.

_Proofs@.RandomGx0 := {} -> _Elements@.RandomGx0(GlobalMersenneTwister);

# A basis of the vectors of the Leech lattice modulo 2 that <gens> fix.
_Proofs@.FixedVectors := gens -> BaseFixedSpace(List(gens, MonsterLeechMatrix));

# An element of that order with the property, as a power of a result of <Make>.
_Proofs@.PowerWith := {Make, order, Holds} -> _Groups@.RepeatUntil(function()
  local g;
  g := _Groups@.RepeatUntil(Make, g -> Order(g) mod order = 0);
  return g ^ (Order(g) / order);
end, Holds);

# An element of G_x0 that conjugates omega to <target>. Two conjugates of omega
# generate a small group, and often are conjugate in it.
_Proofs@.SuzukiNormalising := function(omega, target)
  local g, gens, word;
  repeat
    g := _Proofs@.RandomGx0();
    gens := [omega, omega ^ g];
    word := _Groups@.Transporter(_Groups@.NewBall(gens, gens[2], OnPoints,
                                                  IdFunc), target, 1000);
  until word <> fail;
  return g * _Elements@.Word(gens, word);
end;

# Standard generators of 6.Suz:2, as in gap/lattices. The traces 6 and -3 there
# are fixed spaces of dimensions 12 and 6 here.
_Proofs@.SuzukiInGx0 := function()
  local Pr, Fixed, omega, walk, C, D;
  Pr := _Proofs@;
  Fixed := g -> Length(Pr.FixedVectors([g]));
  omega := Pr.PowerWith(Pr.RandomGx0, 3, g -> Fixed(g) = 0);
  walk := _Groups@.FixedRandomWalk(List([1, -1, -1],
    e -> Pr.SuzukiNormalising(omega, omega ^ e)));
  C := Pr.PowerWith(walk, 4,
    g -> omega ^ g <> omega and g ^ 2 = _Elements@.Involution2B);
  D := Pr.PowerWith(walk, 3, g -> [Fixed(g), Fixed(g * omega)] = [12, 6]);
  return rec(omega := omega, C := C, D := _Groups@.RepeatUntil({} -> D ^ walk(),
                                            D -> Order(C * D) = 56));
end;

# All involutions that exchange F with G and centralise H and I. They lie in the
# centraliser Q.Co1 of FG. In Co1 the centraliser of HI is 11 x S3, in which F
# is an involution, so they lie in Q or in FQ.
_Proofs@.ExchangingInvolutions := function(C, D)
  local words, form, vectors;
  words := _Characters@.ThreeLocalWords(C, D, One(C));
  form := _Elements@.Standardise(words.F * words.G);
  _Base@.Ensure(form.standard = _Elements@.Involution2B
    and not IsInMonsterQx0(words.F ^ form.by), "FG is in 2B, and F outside Q");
  vectors := VectorSpace(GF(2),
    _Proofs@.FixedVectors(OnTuples([words.H, words.I], form.by)));
  return Filtered(ListX([One(C), words.F], vectors, [One(C), form.standard],
      {f, v, sign} -> f * (MonsterLeechElement(v) * sign) ^ (form.by ^ -1)),
    T -> IsOne(T ^ 2) and OnTuples([words.F, words.H, words.I], T)
                          = [words.G, words.H, words.I]);
end;

_Proofs@.TransferOrders := {C, D, T} ->
  List([1 .. 8], i -> Order((C * D) ^ i * D * T));

# Elements h of G_x0 with tau = h[1] T h[2] T h[3]. The middle one makes the
# product take the central involution to an element q of type 4.
_Proofs@.TauByT := function(T)
  local z, G, vectors, q, g, product, middle, last, tau;
  z := _Elements@.Involution2B;
  G := z ^ T;
  vectors := VectorSpace(GF(2), _Proofs@.FixedVectors([G]));
  repeat
    q := _Groups@.RepeatUntil({} -> MonsterLeechElement(Random(vectors)),
                              q -> MonsterLeechType(q) = 4 and q ^ G = q);
    g := _Proofs@.RandomGx0();
    product := q ^ T * G ^ g;
  until IsOddInt(Order(product));
  middle := g * product ^ ((Order(product) - 1) / 2);
  tau := MonsterElement('t', 1);
  last := MonsterElement('c', _MonsterKernel.NumberInQx0(q)) ^ -1;
  last := First([last, last * MonsterElement('d', 2048)],
                h -> q ^ h = z ^ tau);
  return [tau / (T * middle * T * last), middle, last];
end;

# A word for an element u of G_x0 whose double coset is most of Co1. If k in K
# commutes with G, then k^T commutes with F.
_Proofs@.GenericWord := function(found)
  local L, walk, one, G, k, word, bridge;
  L := _ThreeLocal@;
  walk := _Groups@.FixedRandomWalk([found.C, found.D]);
  one := One(found.C);
  G := _Elements@.Involution2B ^ found.T;
  repeat
    k := _Groups@.BrayElements(G, walk(),
      rec(Comm := Comm, Times := \*, Power := \^, Order := Order))[1];
    word := [one, k, walk(), k, one];
    bridge := L.BridgeToCo1(found.C, found.D, found.T, found.omega, word);
  until Number([1 .. 10], i -> fail <> L.TransporterInK(bridge.cosets,
                                  found.omega ^ _Proofs@.RandomGx0())) > 6;
  return word;
end;

_Proofs@.Transfer := function()
  local L, found, named, orders, pairs;
  L := _ThreeLocal@;
  found := _Proofs@.SuzukiInGx0();
  named := ThreeLocalGenerators();
  orders := _Proofs@.TransferOrders(named.C, named.D, named.T);
  pairs := Filtered(Concatenation(List([found.C, found.C ^ 3],
      C -> List(_Proofs@.ExchangingInvolutions(C, found.D), T -> [C, T]))),
    pair -> _Proofs@.TransferOrders(pair[1], found.D, pair[2]) = orders);
  _Base@.Ensure(Length(pairs) = 2
    and OnTuples(pairs[1], _Elements@.Involution2B) = pairs[2],
    "the orders leave one choice of C and T, up to conjugacy");
  found.C := pairs[1][1];
  found.T := pairs[1][2];
  found.conjugator := _Conjugacy@.GeneratingTuples(
    GeneratorsOfGroup(MonsterGroup()), L.StandardGenerators(
      L.ElementA([found.C, found.D]), found.D, found.C, found.D, found.T));
  found.u := _Proofs@.GenericWord(found);
  found.tau := _Proofs@.TauByT(found.T);
  return found;
end;

_Proofs@.AddJob("transfer", rec(M := function()
  local found, Literal;
  found := _Proofs@.Transfer();
  Literal := function(value)
    if IsList(value) then
      return Concatenation("[",
        JoinStringsWithSeparator(List(value, Literal), ",\n"), "]");
    fi;
    return _Proofs@.WordLiteral(value);
  end;
  _Proofs@.WriteData("monster-transfer.g", "return rec(\n",
    JoinStringsWithSeparator(List(Set(RecNames(found)),
      name -> Concatenation(name, " :=\n", Literal(found.(name)))), ",\n"),
    ");\n");
end));
