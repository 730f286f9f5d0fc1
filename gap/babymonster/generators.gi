# The pair that rec(involution, first, second) describes, by three elements of
# C: the conjugates of <involution> by <first>, and of t by <second> and then t.
_BabyMonster@.Involution := {pair, F} -> _BabyMonster@.Conjugate(
  [_BabyMonster@.Monomial(pair.involution)],
  _BabyMonster@.Element(pair.first, F), F);

_BabyMonster@.TrialityConjugate := function(pair, t, F)
  local c, mat, blocks;
  c := _BabyMonster@.Element(pair.second, F);
  mat := _BabyMonster@.Matrix(t, F);
  for blocks in [c, t, _BabyMonster@.Inverse(c), _BabyMonster@.Inverse(t)] do
    mat := _BabyMonster@.Times(blocks, mat);
  od;
  return mat;
end;

_BabyMonster@.StandardPair := function(name, q)
  local pair, t, gens;
  pair := _BabyMonster@.Data().(name);
  t := _BabyMonster@.Triality(GF(q));
  gens := [];
  Info(InfoMonster, 1, "Baby Monster: generator 1 of ", name, " over ", GF(q));
  gens[1] := _BabyMonster@.Involution(pair, GF(q));
  Info(InfoMonster, 1, "Baby Monster: generator 2 of ", name, " over ", GF(q));
  gens[2] := _BabyMonster@.TrialityConjugate(pair, t, GF(q));
  return gens;
end;

# The pairs over the small fields are kept, since class identification needs
# them again and again.
_BabyMonster@.Kept := _Base@.Cached(q -> _BabyMonster@.StandardPair("B", q));

_BabyMonster@.Generators := function(q)
  if q > 7 then
    return _BabyMonster@.StandardPair("B", q);
  fi;
  return _BabyMonster@.Kept(q);
end;

# The diagonal of the invariant form.
_BabyMonster@.Form := rec(permutation := (), entries := Concatenation(
  ListWithIdenticalEntries(4348, 1), ListWithIdenticalEntries(22, 2), [4]));

# The only proper submodules for Th have dimensions 248 and 4123, and each is
# the orthogonal space of the other. Their reduced bases are unique, so the
# result does not depend on the random search. Over GF(3) one lies in the other.
_BabyMonster@.SplitThompson := function(q)
  local gens, basis, subs, actions;
  gens := _BabyMonster@.StandardPair("Th", q);
  Info(InfoMonster, 1, "Baby Monster: splitting the module for Th");
  basis := ProperSubmodule(gens);
  subs := List([basis, NullspaceMat(_Constructions@.MonomialTimes(
    _BabyMonster@.Form, TransposedMat(basis)))], _Matrices@.Echelon);
  SortBy(subs, sub -> Length(sub.pivots));
  actions := List(subs, sub -> _MeatAxe@.SubAction(gens, sub));
  if q = 3 then
    actions[2] := _MeatAxe@.QuotientAction(actions[2],
      _Matrices@.Echelon(_Matrices@.Columns(subs[1].basis, subs[2].pivots)));
  fi;
  return actions;
end;

_BabyMonster@.ThompsonFactors := _Base@.Cached(_BabyMonster@.SplitThompson);

InstallGlobalFunction(BabyMonsterTriality, function(q)
  if not IsPosInt(q) or q = 2 or not IsProbablyPrimeInt(q) then
    ErrorNoReturn("BabyMonsterTriality: <q> must be an odd prime");
  fi;
  return _BabyMonster@.Matrix(_BabyMonster@.Triality(GF(q)), GF(q));
end);
