# The groups and the peer for the benchmarks of character tables.

# A timer for the table of a new copy of G, which knows only its order.
Bench.TableTimer := {G, compute} -> Bench.Cpu(function()
  local copy;
  copy := Group(GeneratorsOfGroup(G));
  SetSize(copy, Size(G));
  compute(copy);
end);

Bench.InduceReduce := G -> List(Filtered(["InduceReduce"], Bench.HasPackage),
  name -> [name, Bench.TableTimer(G, ValueGlobal("CharacterTableUnger"))]);

Bench.Induce := function(name, G)
  Bench.Row(StringFormatted("{} on {} points", name, NrMovedPoints(G)), 5,
            [Bench.TableTimer(G, CharacterTableByInduction)],
            Bench.InduceReduce(G));
end;

# 3^6:2.M12 in its least degree, on 36 affine hyperplanes.
Bench.TernaryGolay := function()
  local G, H, mats, space, v;
  G := OnePrimitiveGroup(NrMovedPoints, 729, Size, 729 * 190080);
  H := Group(SmallGeneratingSet(Stabilizer(G, 1)));
  mats := LinearActionLayer(H, Pcgs(Socle(G)));
  space := AsSet(GF(3) ^ 6);
  v := First(Orbits(Group(List(mats, TransposedMat)), space),
             orbit -> Length(orbit) = 24)[1];
  G := Group(Concatenation(List(mats, g -> Permutation(g, space, OnRight)),
                           [Permutation(v, space, {w, u} -> w + u)]));
  return rec(complement := H, mats := mats, group := Action(G,
    Orbit(G, PositionsProperty(space, w -> IsZero(w * v)), OnSets), OnSets));
end;

# 2^11:M24 < Co1, on the 552 lines of Leech vectors of shape (4, 4, 0^22).
Bench.BinaryGolay := function()
  local M24, octad, G;
  M24 := MathieuGroup(24);
  octad := Union(Filtered(
    Orbits(Stabilizer(M24, [1 .. 5], OnTuples), [1 .. 24]),
    orbit -> Length(orbit) < 16));
  G := Group(Concatenation([Product(octad, i -> (i, i + 24))],
    List(GeneratorsOfGroup(M24), g -> PermList(
      Concatenation(ListPerm(g, 24), 24 + ListPerm(g, 24))))));
  return Action(G, Orbit(G, [[1, 2], [25, 26]], OnSetsSets), OnSetsSets);
end;

# 5^(1+4):4S6 < Ly on the cosets of 4S6, the normaliser of 2.A6 in GSp(4, 5).
Bench.LyonsLocal := function()
  local form, G, map, S, H, space;
  form := InvariantBilinearForm(Sp(4, 5)).matrix;
  G := ClosureGroup(Sp(4, 5), DiagonalMat([1, 1, 2, 2] * Z(5) ^ 0));
  map := IsomorphismPermGroup(G);
  S := DerivedSubgroup(Image(map));
  repeat
    H := Group(Random(S) ^ 3, Random(S));
  until List(GeneratorsOfGroup(H), Order) = [4, 5] and Size(H) = 720
        and IsPerfectGroup(H);
  H := List(SmallGeneratingSet(Normalizer(Image(map), H)),
            g -> PreImagesRepresentative(map, g));
  space := AsSet(GF(5) ^ 5);
  G := Group(Concatenation(
    List(H, h -> Permutation(DirectSumMat(h,
      [[(h * form * TransposedMat(h) / form)[1][1]]]), space, OnRight)),
    [Permutation(form[1], space, {x, w} ->
      x + Concatenation(w, [x{[1 .. 4]} * form * w]))]));
  Assert(0, Size(G) = 9 * 10 ^ 6);
  return G;
end;
