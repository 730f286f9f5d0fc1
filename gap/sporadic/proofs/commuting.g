# Lines of a draft for elements that commute with given ones. The values are
# Monster elements.

_Proofs@.RandomLine := {draft, numbers} ->
  _Proofs@.Multiplied(draft, [Random(numbers), Random(numbers)]);

# The first line with the property among products of <numbers>. They are as
# short as the search allows: a product joins the factors every tenth trial.
_Proofs@.FirstProduct := function(draft, numbers, Holds)
  local n, trial;
  numbers := Set(numbers);
  for trial in [1 .. 3000] do
    n := _Proofs@.RandomLine(draft, numbers);
    if Holds(_Proofs@.ValueOf(draft, n)) then
      Info(InfoMonster, 2, "found in ", trial, " trials");
      return n;
    elif Length(numbers) < 12 or trial mod 10 = 0 then
      AddSet(numbers, n);
    fi;
  od;
  ErrorNoReturn("no product has the property");
end;

# An element that commutes with the involution t. The commutator has a small odd
# order, which makes the result uniform and its program short.
_Proofs@.BrayLine := function(draft, t, numbers, Order)
  local lines, g;
  lines := rec(Comm := {t, g} -> _Proofs@.Multiplied(draft, [t, -g, t, g]),
    Times := {g, h} -> _Proofs@.Multiplied(draft, [g, h]),
    Power := {g, n} -> _Proofs@.Powered(draft, g, n),
    Order := g -> Order(_Proofs@.ValueOf(draft, g)));
  g := _Groups@.RepeatUntil({} -> _Proofs@.RandomLine(draft, numbers),
    g -> lines.Order(lines.Comm(t, g)) in [3, 5 .. 35]);
  return _Groups@.BrayElements(t, g, lines)[1];
end;

# Two or three of these nearly always generate the centraliser.
_Proofs@.BrayLines := {draft, t, numbers, Order} ->
  List([1 .. 3], i -> _Proofs@.BrayLine(draft, t, numbers, Order));

_Proofs@.InvolutionOf := function(g)
  local order;
  order := Order(g);
  return g ^ (order / Gcd(order, 2));
end;

_Proofs@.InvolutionLine := {draft, n} ->
  _Proofs@.Powered(draft, n, Order(_Proofs@.ValueOf(draft, n)) / 2);

_Proofs@.IsIn2B := t -> Order(t) = 2
  and _Elements@.Standardise(t).standard = _Elements@.Involution2B;

# Elements of the normal subgroup Q = 2^(1+24) of the centraliser of u in 2B
# that commute with h, which has odd order n and commutes with u. For q in Q,
# (hq)^n is one. <lines> generate the centraliser.
_Proofs@.CommutingInExtraspecial := function(draft, h, u, lines, count)
  local Pr, by, Image, q, n, found, c;
  Pr := _Proofs@;
  by := _Elements@.Standardise(Pr.ValueOf(draft, u)).by;
  Image := g -> _Elements@.ActionOnLeech2(g ^ by);
  q := Pr.FirstProduct(draft, lines, g -> Order(g) = 4 * Order(Image(g)));
  q := Pr.Powered(draft, q, Order(Image(Pr.ValueOf(draft, q))));
  n := Order(Pr.ValueOf(draft, h));
  found := [];
  while Length(found) < count do
    c := Random(lines);
    q := Pr.Multiplied(draft, [-c, q, c]);
    c := Pr.Powered(draft, Pr.Multiplied(draft, [h, q]), n);
    if not Pr.ValueOf(draft, c) in List(Concatenation([u], found),
        k -> Pr.ValueOf(draft, k))
        and not IsOne(Pr.ValueOf(draft, c)) then
      Add(found, c);
    fi;
  od;
  return found;
end;

# Elements of 2-power order that commute with h, from the groups Q of u and of
# further involutions that turn up. The later ones do not commute with the
# first, which keeps them out of a common 2-local subgroup.
_Proofs@.CommutingLines := function(draft, h, u, lines, count, rounds)
  local Pr, used, found, seen, round;
  Pr := _Proofs@;
  used := Pr.UsedNumbers(draft);
  found := Pr.CommutingInExtraspecial(draft, h, u, lines, count);
  seen := [Pr.ValueOf(draft, u)];
  for round in [2 .. rounds] do
    u := Pr.FirstProduct(draft, found{Length(found) + [1 - count .. 0]},
      g -> Pr.IsIn2B(g) and not g in seen
           and (round = 2 or g * seen[1] <> seen[1] * g));
    Add(seen, Pr.ValueOf(draft, u));
    Append(found, Pr.CommutingInExtraspecial(draft, h, u,
                    Pr.BrayLines(draft, u, used, Order), count));
  od;
  return found;
end;
