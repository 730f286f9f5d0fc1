# Sylow subgroups of a group of Monster elements that has no model.

_Subgroups@.PrimePart := {n, p} -> p ^ PValuation(n, p);

# An element that conjugates the involution s to t, by the dihedral trick with
# random elements of G. They must be conjugate there.
_Subgroups@.DihedralConjugator := function(G, s, t)
  local g, order;
  repeat
    g := Random(G);
    order := Order(t * s ^ g);
  until IsOddInt(order);
  return g * (t * s ^ g) ^ ((order - 1) / 2);
end;

# An element that takes the <stored> generators of a giant's X, or of its
# largest cyclic subgroup, into the <elements> of another copy.
_Subgroups@.CentraliserConjugator := function(stored, elements)
  local first, second;
  elements := Filtered(elements, x -> Order(x) = Order(stored[1]));
  if Length(stored) = 1 then
    return RepresentativeAction(MonsterGroup(), stored[1], elements[1]);
  fi;
  first := _Elements@.Standardise(stored[1]).by;
  second := _Elements@.Standardise(elements[1]).by;
  return first * _Subgroups@.DihedralConjugator(_Subgroups@.DoubleBaby(),
    stored[2] ^ first, elements[2] ^ second) / second;
end;

# A Sylow 2-subgroup lies in the centraliser of an involution in 2B.
_Subgroups@.Sylow2OfGiant := function(H)
  local t, C;
  repeat
    t := _Groups@.RepeatUntil({} -> _Subgroups@.PowerIn2B(Random(H)),
                              IsMonsterElement);
    C := SubgroupNC(H, GeneratorsOfGroup(BrayCentralizer(H, t, 30)));
    C!.frame := _Elements@.Standardise(t).by ^ -1;
  until IsOddInt(Size(H) / Size(C));
  return SylowSubgroup(C, 2);
end;

_Subgroups@.SylowFile := factor ->
  Concatenation("sylow/", Filtered(factor, c -> not c in "()'"));

# For odd p, the stored Sylow subgroup of the normaliser of X meets H in one of
# H, since the Sylow subgroup of the quotient by the core is normal, of order p.
_Subgroups@.SylowOfGiant := function(H, p)
  local structure, entry, generators, x, cosets;
  structure := _Subgroups@.Structure(H);
  if p = 2 and structure.giant.factor <> "M" then
    return _Subgroups@.Sylow2OfGiant(H);
  fi;
  entry := _Base@.Data(_Subgroups@.SylowFile(structure.giant.factor)).(p);
  generators := List(entry.generators, MonsterElement);
  if not IsEmpty(entry.centraliser) then
    generators := OnTuples(generators, _Subgroups@.CentraliserConjugator(
      List(entry.centraliser, MonsterElement), structure.centraliser)
      * structure.frame);
  fi;
  x := First(generators, g -> not g in H);
  if x <> fail then
    # Schreier's generators for the subgroup of index p
    cosets := List([0 .. p - 1], i -> x ^ i);
    generators := ListX(cosets, generators, {c, g} ->
      c * g / First(cosets, d -> c * g / d in H));
  fi;
  return SubgroupNC(H, Difference(generators, [One(H)]));
end;

_Subgroups@.Sylow := function(H, p)
  local size, g, S;
  size := _Subgroups@.PrimePart(Size(H), p);
  if size = 1 then
    return TrivialSubgroup(H);
  elif size = Size(H) then
    return H;
  elif size = p then
    g := _Groups@.RepeatUntil({} -> Random(H), g -> Order(g) mod p = 0);
    return SubgroupNC(H, [g ^ (Order(g) / p)]);
  elif _Subgroups@.IsGiant(H) then
    return _Subgroups@.SylowOfGiant(H, p);
  fi;
  S := _Subgroups@.Preimage(H, SylowSubgroup(_Subgroups@.Top(H).group, p));
  if Size(S) = size then
    return S;
  fi;
  return _Subgroups@.InModel(S, Q -> SylowSubgroup(Q, p));
end;

_Subgroups@.Install(SylowSubgroupOp, [IsPosInt], function(H, p)
  local S;
  S := _Subgroups@.Sylow(H, p);
  SetSize(S, _Subgroups@.PrimePart(Size(H), p));
  SetIsPGroup(S, true);
  return S;
end);
