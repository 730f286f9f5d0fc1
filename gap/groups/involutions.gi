# Centralisers of involutions: J. N. Bray, An improved method for generating the
# centralizer of an involution, Arch. Math. 74 (2000).

# Elements that commute with the involution <t>, made from any <g> by the
# operations Comm, Times, Power and Order of <arithmetic>. A single result comes
# from a commutator of odd order, and is uniformly distributed if <g> is.
_Groups@.BrayElements := function(t, g, arithmetic)
  local c, n;
  c := arithmetic.Comm(t, g);
  n := arithmetic.Order(c);
  if IsOddInt(n) then
    return [arithmetic.Times(g, arithmetic.Power(c, (n - 1) / 2))];
  fi;
  return List([c, arithmetic.Comm(t, arithmetic.Power(g, -1))],
              c -> arithmetic.Power(c, n / 2));
end;

_Base@.Install(BrayCentralizer, [IsGroup, IsObject, IsPosInt],
function(G, t, count...)
  local elements;
  if not IsCollsElms(FamilyObj(G), FamilyObj(t)) or IsOne(t)
      or not IsOne(t * t) then
    ErrorNoReturn("BrayCentralizer: <t> must be an involution in <G>");
  fi;
  elements := Concatenation([t], Concatenation(List(
    [1 .. _Base@.Optional(count, 20)],
    i -> _Groups@.BrayElements(t, PseudoRandom(G),
      rec(Comm := Comm, Times := \*, Power := \^, Order := Order)))));
  return Group(Filtered(DuplicateFreeList(elements), x -> not IsOne(x)));
end);
