# The named elements, and the comparison with MonsterGroup() that x and y allow.

# The words of 4.26 in S. Nickerson and R. Wilson, Semi-presentations for the
# sporadic simple groups, Experiment. Math. 14 (2005).
_ThreeLocal@.StandardGenerators := function(A, B, C, D, T)
  local AB;
  AB := A * B;
  return [(D * C ^ 3 * (D ^ 2 * C) ^ 4 * (D * C) ^ 3) ^ 2,
          ((AB ^ 3 * B * AB) ^ 7) ^ (T * B * C ^ 3 * B * T)];
end;

_ThreeLocal@.NamedElements := _Base@.Cached(function()
  local L, gens, words, named, name, xy;
  L := _ThreeLocal@;
  gens := L.Shipped().generators;
  words := CallFuncList(_Characters@.ThreeLocalWords, gens);
  named := rec(A := L.ElementA(gens), B := gens[2], C := gens[1], D := gens[2],
    E := gens[3], F := words.F, G := words.G, H := words.H, I := words.I,
    J := words.J, K := words.K);
  for name in RecNames(named) do
    named.(name) := L.Element([named.(name)]);
  od;
  named.T := L.Element([fail, fail]);
  xy := L.StandardGenerators(named.A, named.B, named.C, named.D, named.T);
  named.x := xy[1];
  named.y := xy[2];
  return named;
end);

InstallGlobalFunction(ThreeLocalGenerators,
{} -> ShallowCopy(_ThreeLocal@.NamedElements()));

_Base@.Install(CompareMonsterConstructions, [IsStraightLineProgram],
function(program)
  local named, orders;
  if not NrInputsOfStraightLineProgram(program) in [1, 2] then
    ErrorNoReturn("CompareMonsterConstructions: <program> must be a straight ",
                  "line program with at most two inputs");
  fi;
  named := ThreeLocalGenerators();
  orders := List([[named.x, named.y], GeneratorsOfGroup(MonsterGroup())],
    gens -> List(Flat([ResultOfStraightLineProgram(program,
      gens{[1 .. NrInputsOfStraightLineProgram(program)]})]), Order));
  return rec(threeLocal := orders[1], twoLocal := orders[2],
             agree := orders[1] = orders[2]);
end);
