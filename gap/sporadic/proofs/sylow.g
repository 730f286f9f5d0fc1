# Sylow subgroups of the Monster, and of the normalisers of the small subgroups
# X of gap/monster/subgroups/giants.gi. Each is found in a p-local subgroup.

_Proofs@.LocalSubgroups := rec(
  2 := ["N_0"],
  3 := ["3^(3+2+6+6):(L3(3) x SD16)", "3^8.O8-(3).2",
        "3^(2+5+10):(M11 x 2.S4)"],
  5 := ["5^(1+6):2.J2:4", "5^(2+2+4):(S3 x GL2(5))", "5^(3+3).(2 x L3(5))",
        "(5^2:4.2^2 x U3(5)):S3", "5^4:(3 x 2.L2(25)):2"],
  7 := ["7^(1+4):(3 x 2.S7)", "7^(2+1+2):GL2(7)",
        "(7^2:(3 x 2.A4) x L2(7)):2"],
  11 := ["11^2:(5 x 2.A5)"],
  13 := ["13^(1+2):(3 x 4.S4)"]);

# A random element of L of the prime order r, or fail.
_Proofs@.PowerOfRandom := function(L, r)
  local g;
  g := Random(L);
  if Order(g) mod r <> 0 then
    return fail;
  fi;
  return g ^ (Order(g) / r);
end;

# Generators of a random subgroup of L: of the prime order r, or for r = 4 a
# four-group. Or fail.
_Proofs@.RandomSmallSubgroup := function(L, r)
  local x, y;
  x := _Proofs@.PowerOfRandom(L, SmallestRootInt(r));
  if x = fail or r = 2 * SmallestRootInt(r) and MonsterClassName(x) <> "2A" then
    return fail;
  elif r <> 4 then
    return [x];
  fi;
  y := PseudoRandom(BrayCentralizer(L, x, 6));
  if IsOddInt(Order(y)) or y ^ (Order(y) / 2) = x then
    return fail;
  fi;
  return [x, y ^ (Order(y) / 2)];
end;

# A subgroup of order <size> in L that normalises the group of <generators>, or
# fail. The fixed spaces on the sections rule out most without a presentation.
_Proofs@.NormalisingSubgroup := function(L, generators, class, size)
  local p, top, framed, images, T, bound, section, rows, S, nice;
  if ForAny(Union(generators, [Product(generators)]),
            x -> MonsterClassName(x) <> class) then
    return fail;
  fi;
  p := SmallestRootInt(size);
  top := _Subgroups@.Top(L);
  framed := _Subgroups@.Framed(top, generators);
  images := Subgroup(top.group, List(framed, top.image));
  bound := 1;
  for section in Filtered(top.sections, s -> s.orders[1] = p) do
    rows := List(section.elements, e -> Concatenation(List(framed,
      x -> section.exponents(Comm(e, x)))));
    bound := bound * p ^ Length(NullspaceMat(rows * Z(p) ^ 0));
  od;
  T := Normalizer(top.group, images);
  if bound * _Subgroups@.PrimePart(Size(T), p) < size then
    return fail;
  fi;
  S := _Subgroups@.Preimage(L, ClosureGroup(SylowSubgroup(T, p), images));
  nice := NiceMonomorphism(S);
  S := _Subgroups@.InModel(S, Q -> SylowSubgroup(Normalizer(Q,
    Subgroup(Q, List(generators, x -> Image(nice, x)))), p));
  return First([S], S -> Size(S) = size);
end;

# An element x of the <class> in the Monster's Sylow subgroup, whose centraliser
# there has the order <size>; and that centraliser.
_Proofs@.CentraliserInSylow := function(class, size)
  local p, S, nice, series, x;
  p := SmallestRootInt(size);
  S := SylowSubgroup(MonsterGroup(), p);
  nice := NiceMonomorphism(S);
  series := LowerCentralSeries(NiceObject(S));
  repeat
    x := Random(Random(series));
  until Order(x) = p and Size(Centralizer(NiceObject(S), x)) = size
    and MonsterClassName(PreImagesRepresentative(nice, x)) = class;
  return [PreImagesRepresentative(nice, x),
          _Subgroups@.InModel(S, Q -> Centralizer(Q, x))];
end;

# Few generators of a p-group with a model.
_Proofs@.SylowEntry := function(S, centraliser)
  local Words;
  Words := list -> Concatenation("[", JoinStringsWithSeparator(
    List(list, _Proofs@.WordLiteral), ",\n"), "]");
  return Concatenation(String(SmallestRootInt(Size(S))),
    " := rec(centraliser := ", Words(centraliser), ",\ngenerators := ",
    Words(List(MinimalGeneratingSet(NiceObject(S)),
               x -> PreImagesRepresentative(NiceMonomorphism(S), x))), ")");
end;

_Proofs@.WriteSylow := function(factor, entries)
  _Proofs@.WriteData(Concatenation(_Subgroups@.SylowFile(factor), ".g"),
    "return rec(\n", JoinStringsWithSeparator(entries, ",\n"), ");\n");
end;

# X, or its largest cyclic subgroup, has the order r and lies in the <class>.
# Its normaliser has the order <size>.
_Proofs@.SylowOfNormaliser := function(factor, r, class, size)
  local entries, p, S, L, generators;
  entries := [];
  for p in Filtered([3, 5, 7], p -> size mod p ^ 2 = 0) do
    S := fail;
    if p = r then
      S := _Proofs@.CentraliserInSylow(class, _Subgroups@.PrimePart(size, p));
      generators := S{[1]};
      S := S[2];
    fi;
    while S = fail do
      L := MonsterSubgroup(Random(_Proofs@.LocalSubgroups.(p)));
      generators := _Proofs@.RandomSmallSubgroup(L, r);
      if generators <> fail then
        S := _Proofs@.NormalisingSubgroup(L, generators, class,
                                          _Subgroups@.PrimePart(size, p));
      fi;
    od;
    Info(InfoMonster, 1, "found the order ", Size(S));
    Add(entries, _Proofs@.SylowEntry(S, generators));
  od;
  _Proofs@.WriteSylow(factor, entries);
end;

_Proofs@.SylowJob := {factor, r, class, name} -> function()
  _Proofs@.SylowOfNormaliser(factor, r, class, Size(MonsterSubgroup(name)));
end;

_Proofs@.AddJob("sylow", rec(
  M := function()
    _Proofs@.WriteSylow("M", List([2, 3, 5, 7, 11, 13], p ->
      _Proofs@.SylowEntry(SylowSubgroup(
        MonsterSubgroup(_Proofs@.LocalSubgroups.(p)[1]), p), [])));
  end,
  B := _Proofs@.SylowJob("B", 2, "2A", "2.B"),
  Fi24 := _Proofs@.SylowJob("Fi24'", 3, "3A", "3.Fi24"),
  2E62 := _Proofs@.SylowJob("2E6(2)", 4, "2A", "2^2.2E6(2):S3"),
  Th := _Proofs@.SylowJob("Th", 3, "3C", "S3 x Th"),
  HN := _Proofs@.SylowJob("HN", 5, "5A", "(D10 x HN).2")));
