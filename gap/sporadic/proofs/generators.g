# Standard generators of the Monster and of 2.B, and the 3-local generators.

# They are x in 2A and y in 3B with x y of order 29. Every element of order 9
# powers into 3B.
_Proofs@.MonsterPair := function()
  local source, random, x, g, y;
  source := RandomSource(IsMersenneTwister, 1);
  random := {} -> _Elements@.RandomWithTriality(source, _Elements@.RandomGx0);
  x := _Elements@.Involution2A;
  g := _Groups@.RepeatUntil(random, g -> Order(g) mod 9 = 0);
  y := g ^ (Order(g) / 3);
  repeat
    y := y ^ random();
  until Order(x * y) = 29;
  return [x, y];
end;

# Of the Baby Monster's involutions, only those in 2C lift to elements of order
# 4. The triality element of the Monster lies in 3A and commutes with our 2A
# involution, so it maps to class 3A of the Baby Monster.
_Proofs@.DoubleBabyPair := function()
  local cover, order, x, y;
  cover := MonsterSubgroup("2.B");
  order := _BabyMonster@.OrderOfImage;
  repeat
    x := Random(cover);
    x := x ^ QuoInt(Order(x), 4);
  until x ^ 2 = _Elements@.Involution2A;
  repeat
    y := MonsterElement("t_1") ^ Random(cover);
  until order(x * y) = 55
    and order((x * y) ^ 4 * y * x * y * (x * y ^ 2) ^ 2) = 23;
  if Order(x * y) <> 55 then
    x := x ^ 3;
  fi;
  return [x, y];
end;

_Proofs@.WritePair := function(file, pair)
  _Proofs@.WriteData(file, "return [", _Proofs@.WordLiteral(pair[1]), ",\n",
                     _Proofs@.WordLiteral(pair[2]), "];\n");
  return pair;
end;

_Proofs@.AddJob("generators", rec(
  M := {} -> _Proofs@.WritePair("monster-generators.g", _Proofs@.MonsterPair()),
  ("2.B") := {} -> _Proofs@.WritePair("babymonster-cover.g",
                                      _Proofs@.DoubleBabyPair())));

_Proofs@.AddJob("threelocal", rec(M := function()
  local files, name;
  files := _ThreeLocal@.Files(_ThreeLocal@.Construct());
  for name in RecNames(files) do
    WriteMeatAxeFile(Filename(_Proofs@.Running.folder,
      Concatenation("threelocal/", name, ".mtx")), files.(name), "binary");
  od;
end));
