# O'N in dimension 154 over GF(3), and O'N.2 over GF(9), from L3(7):2 and
# 7^(1+2):(3 x D16). They meet in the Borel subgroup B = 7^(1+2):(3 x D8) of the
# first. An involution t of the second exchanges the two classes of L3(7):2 in
# O'N, and is a square root of -1 times a matrix over GF(3). For L3(7):2 the
# module is 1 + 57 + 96, as the Brauer characters in CTblLib show.

# The action of a 3 x 3 matrix on the monomials of degree 9.
_Proofs@.NinthPower := function(g)
  local x, exponents, monomial, codes;
  x := List([1 .. 3], i -> Indeterminate(GF(7), i));
  exponents := Filtered(Tuples([0 .. 9], 3), e -> Sum(e) = 9);
  monomial := {variables, e} -> ExtRepPolynomialRatFun(
    Product(ListN(variables, e, \^)));
  codes := List(exponents, e -> monomial(x, e)[1]);
  return List(exponents, function(e)
    local terms, row, i;
    terms := monomial(List(g, row -> Sum(ListN(row, x, \*))), e);
    row := ListWithIdenticalEntries(55, 0 * Z(7));
    for i in [1, 3 .. Length(terms) - 1] do
      row[Position(codes, terms[i])] := terms[i + 1];
    od;
    return row;
  end);
end;

# Elements `perms` of L3(7):2, on the vectors and covectors modulo squares. At
# the positions `first` they generate B, at `second` are their images under t,
# and at `whole` they generate everything. The other components are their
# actions on the two kinds of vectors, on the cosets of B, and on forms of
# degree 9 in both.
_Proofs@.LinearGroup := function()
  local squares, vectors, act, onBoth, gens, H, B, alpha, borel, k, perms,
        flags, forms;
  squares := [1, 2, 4] * Z(7) ^ 0;
  act := {v, g} -> Minimum(List(squares, c -> c * v * g));
  vectors := Set(Orbit(SL(3, 7), act(One(SL(3, 7))[1], 1), act));
  onBoth := g -> PermList(Concatenation(
    ListPerm(Permutation(g, vectors, act), 114),
    ListPerm(Permutation(TransposedMat(g) ^ -1, vectors, act), 114) + 114));
  gens := List(GeneratorsOfGroup(SL(3, 7)), onBoth);
  Add(gens, PermList(Concatenation([115 .. 228], [1 .. 114])));
  H := Group(gens);
  B := Normalizer(H, SylowSubgroup(H, 7));
  repeat
    alpha := Random(AutomorphismGroup(B));
  until Order(alpha) = 2 and not IsInnerAutomorphism(alpha);
  borel := SmallGeneratingSet(B);
  k := Length(borel);
  perms := Concatenation(borel, List(borel, g -> g ^ alpha), gens);
  flags := FactorCosetAction(H, B);
  forms := List(GeneratorsOfGroup(SL(3, 7)), g -> DirectSumMat(
    List([g, TransposedMat(g) ^ -1], _Proofs@.NinthPower)));
  Add(forms, PermutationMat(CycleFromList([1 .. 110]) ^ 55, 110, GF(7)));
  forms := List(forms, g -> ImmutableMatrix(GF(7), g));
  forms := GroupHomomorphismByImagesNC(H, Group(forms), gens, forms);
  return rec(perms := perms, first := [1 .. k], second := [k + 1 .. 2 * k],
             whole := [2 * k + 1 .. Length(perms)],
             signs := List(perms, g -> (-1) ^ QuoInt(1 ^ g, 115)),
             flags := List(perms, g -> g ^ flags),
             forms := List(perms, g -> ImagesRepresentative(forms, g)));
end;

# rec(gens, t): generators of two subgroups L3(7):2 over GF(3), and a multiple
# of the t that exchanges them.
_Proofs@.ONanAmalgam := function(linear)
  local F, test, known, cuspidal, pair, module, amalgam;
  F := GF(3);
  known := fail;
  test := function(t)
    local gens;
    if not IsOne(-t * t) then
      return fail;
    fi;
    gens := Concatenation(known, List(known, g -> t * g / t));
    if not _Proofs@.LooksLike("ON", gens) then
      return fail;
    fi;
    return rec(gens := gens, t := t);
  end;
  cuspidal := _Proofs@.Factors(ModuleOfPermutations(linear.flags, F), 96);
  Append(cuspidal, List(cuspidal, gens -> ListN(linear.signs, gens, \*)));
  for pair in Cartesian(_Proofs@.Factors(ModuleOfPermutations(linear.perms, F),
                        57), cuspidal) do
    module := ModuleDirectSum(List(linear.signs, x -> PackedMatrix(F, [[x]])),
                              pair[1], pair[2]);
    known := module{linear.whole};
    amalgam := _Proofs@.FirstIsomorphism(module{linear.first},
                                         module{linear.second}, test);
    if amalgam <> fail then
      return amalgam;
    fi;
  od;
  ErrorNoReturn("no amalgam is O'N");
end;

# The modules for L3(7):2 over GF(7) that extend an 8 by a 37. They are sections
# of the forms of degree 9, which have 8 + 8 + 20 below and 37 + 37 above.
_Proofs@.Extensions := function(forms)
  local factors, pairs;
  factors := n -> _Proofs@.Factors(forms, n);
  pairs := Cartesian(factors(8), factors(37));
  return List(pairs, function(pair)
    local quotient;
    quotient := QuotientModuleAction(forms, _Matrices@.Stack(List(
      [pair[1], factors(20)[1]], sub -> ModuleHomomorphisms(sub, forms)[1])));
    return SubmoduleAction(quotient,
      NullspaceMat(ModuleHomomorphisms(quotient, pair[2])[1]));
  end);
end;

# Lifts of the same generators to 3.O'N in dimension 45 over GF(7). Here t
# inverts the centre, so it maps the module to its dual, on B up to a cube root
# of 1.
_Proofs@.TripleCover := function(linear)
  local B, test, module, dual, lambda, gens;
  B := Group(linear.perms{linear.first});
  module := fail;
  dual := fail;
  test := function(t)
    local gens;
    gens := Concatenation(module{linear.whole},
                          List(dual{linear.whole}, g -> t * g / t));
    if not _Proofs@.LooksLike("3.ON", gens) then
      return fail;
    fi;
    return gens;
  end;
  for module in _Proofs@.Extensions(linear.forms) do
    dual := ModuleDual(module);
    for lambda in Filtered(LinearCharacters(B), x -> IsOddInt(Order(x))) do
      gens := _Proofs@.FirstIsomorphism(List(linear.first, i -> module[i]
        * 2 ^ Position(E(3) * [1, E(3), E(3) ^ 2], linear.perms[i] ^ lambda)),
        dual{linear.second}, test);
      if gens <> fail then
        return gens;
      fi;
    od;
  od;
  ErrorNoReturn("no amalgam is 3.O'N");
end;

# Standard generators of O'N, O'N.2 and 3.O'N. The last are the lifts of the
# first that have orders 2 and 4.
_Proofs@.ONan := function()
  local linear, amalgam, standard, outer;
  linear := _Proofs@.LinearGroup();
  amalgam := _Proofs@.ONanAmalgam(linear);
  standard := _Proofs@.FindPair("ON", amalgam.gens);
  outer := List(amalgam.gens, g -> PackedMatrix(GF(9), g));
  Add(outer, Z(9) ^ 2 * PackedMatrix(GF(9), amalgam.t));
  return rec(ON := standard.generators,
    ("ON.2") := _Proofs@.FindPair("ON.2", outer).generators,
    ("3.ON") := List(ResultOfStraightLineProgram(standard.program,
                                                 _Proofs@.TripleCover(linear)),
                     g -> g ^ 9));
end;
