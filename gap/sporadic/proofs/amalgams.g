# J4, Ly and O'N from amalgams. Each construction writes down the module for a
# subgroup, lists the few ways to extend it to a second subgroup, and keeps one
# in which random elements have the orders that they have in the whole group.
# The facts on subgroups and element orders are those of the ATLAS of Finite
# Groups (Conway, Curtis, Norton, Parker and Wilson).

# Whether 300 random words have orders from the table of <name>, among them all
# the primes above 11.
_Proofs@.LooksLike := function(name, gens)
  local allowed, random, seen, order;
  allowed := Set(OrdersClassRepresentatives(CharacterTable(name)));
  random := _Groups@.RandomProducts(gens);
  seen := [];
  while Length(seen) < 300 do
    order := _MonsterKernel.PackedSmallOrder(random()[1]);
    if not order in allowed then
      return false;
    fi;
    Add(seen, order);
  od;
  return IsSubset(seen, Filtered(allowed, n -> n > 11 and IsPrimeInt(n)));
end;

# Calls <test> on the invertible maps from the module <first> to <second>, in a
# random order, and returns the first answer that is not fail.
_Proofs@.FirstIsomorphism := function(first, second, test)
  local basis, coefficients, map, answer;
  basis := ModuleHomomorphisms(first, second);
  Info(InfoMonster, 2, "the maps form a space of dimension ", Length(basis));
  if IsEmpty(basis) or ModuleIsomorphism(first, second) = fail then
    return fail;
  fi;
  for coefficients in Shuffle(Tuples(AsList(BaseDomain(basis[1])),
                                     Length(basis))) do
    map := Sum(ListN(coefficients, basis, \*));
    if RankMat(map) = NrRows(map) then
      answer := test(map);
      if answer <> fail then
        return answer;
      fi;
    fi;
  od;
  return fail;
end;

# The composition factors of a given dimension.
_Proofs@.Factors := {module, dimension} -> Filtered(
  List(ChopModule(module), factor -> factor.generators),
  gens -> NrRows(gens[1]) = dimension);

_Proofs@.AddJob("pariahs", rec(
  J4 := {} -> _Proofs@.WriteMatrices("J4",
    _Proofs@.FindPair("J4", _Proofs@.J4()).generators),
  Ly := {} -> _Proofs@.WriteMatrices("Ly",
  _Proofs@.FindPair("Ly", _Proofs@.Ly()).generators), ON := function()
    local made;
    made := _Proofs@.ONan();
    return List(RecNames(made),
                name -> _Proofs@.WriteMatrices(name, made.(name)));
  end));
