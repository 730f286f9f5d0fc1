# Whether conjugation, the centraliser, the normaliser and the exact name are
# right for the conjugate by <g> of the representative of the class with this
# <name>.
_MonsterTests.IsConjugacyRight := function(name, g)
  local M, table, column, y, x, C, N, powers;
  M := MonsterGroup();
  table := CharacterTable("M");
  column := Position(ClassNames(table, "ATLAS"), name);
  y := MonsterClassRepresentative(name);
  x := y ^ g;
  if x ^ RepresentativeAction(M, x, y) <> y then
    return false;
  fi;
  C := Centralizer(M, x);
  N := Normalizer(M, Group(x));
  powers := Filtered([1 .. Order(x)], k -> PowerMap(table, k, column) = column);
  return Size(C) = SizesCentralizers(table)[column]
    and ForAll(GeneratorsOfGroup(C), h -> x * h = h * x)
    and Size(N) = Size(C) * Length(powers)
    and Set(Orbit(N, x)) = Set(powers, k -> x ^ k)
    and (Length(ClassOrbit(table, column)) = 1 and Order(x) <> 27
         or MonsterExactClassName(x) = name);
end;
