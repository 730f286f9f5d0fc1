# The stored permutations, and the programs for the Fischer groups, from
# published presentations.

_Proofs@.Cosets := name ->
  _Groups@.EnumerateCosets(_Sporadic@.Presentations().(name), 10 ^ 7);

# As SporadicStandardGenerators, but without the class programs, which are made
# from these generators.
_Proofs@.FindPair := {name, gens} ->
  _Sporadic@.FindStandardPair(name, gens, 10 ^ 7, ErrorNoReturn);

# The action on the cosets of the only maximal subgroup of small index that
# holds a given element of prime order. With a random conjugate of x that
# element often generates it, and it preserves the union of the shortest orbits.
_Proofs@.OfDegree := function(name, degree, order)
  local gens, G, points, g, orbits, least, action;
  gens := _Proofs@.FindPair(name, _Proofs@.Cosets(name)).generators;
  G := Group(gens);
  points := MovedPoints(G);
  g := _Groups@.RandomOfOrder(G, order);
  repeat
    orbits := OrbitsPerms([g, gens[1] ^ PseudoRandom(G)], points);
    least := Minimum(List(orbits, Length));
    action := fail;
    if Length(orbits) in [2 .. 20] then
      action := _Proofs@.ActionOnImages(gens,
        Union(Filtered(orbits, o -> Length(o) = least)), degree);
    fi;
  until action <> fail and LargestMovedPoint(action) = degree;
  return action;
end;

# The action on the conjugates of the subgroup that the generators with the
# given positions generate, if their fixed points tell them apart.
_Proofs@.OnFixedSets := {gens, positions} -> _Proofs@.ActionOnImages(gens,
  Difference(MovedPoints(gens), MovedPoints(gens{positions})), infinity);

_Proofs@.OnMovedPoints := gens ->
  List(gens, g -> Permutation(g, MovedPoints(gens)));

_Proofs@.Store := function(name, gens)
  gens := _Proofs@.OnMovedPoints(_Proofs@.FindPair(name, gens).generators);
  _Proofs@.WritePermutations(name, gens);
  return gens;
end;

# Stores G.2, and G, which the squares generate.
_Proofs@.StoreBoth := function(name, gens)
  local G;
  G := Group(_Proofs@.Store(Concatenation(name, ".2"), gens));
  return _Proofs@.Store(name, List([1 .. 6], i -> PseudoRandom(G) ^ 2));
end;

_Proofs@.Fixing := {gens, set} ->
  GeneratorsOfGroup(Stabilizer(Group(gens), set, OnSets));

_Proofs@.StoreMathieuGroups := function()
  local Pr, m24, octads, other, dodecad, m12;
  Pr := _Proofs@;
  m24 := Group(Pr.Store("M24", Pr.Cosets("M24")));
  Pr.Store("M23", GeneratorsOfGroup(Stabilizer(m24, 1)));
  Pr.StoreBoth("M22", List(Pr.Fixing(GeneratorsOfGroup(m24),
                           [1, 2]), g -> RestrictedPerm(g, [3 .. 24])));
  # An involution with fixed points fixes an octad.
  octads := Orbit(m24, Difference([1 .. 24], MovedPoints(First(
    List([1 .. 100], i -> Random(m24) ^ 4), g -> NrMovedPoints(g) = 16
    and Order(g) = 2))), OnSets);
  other := First(octads, o -> Length(Intersection(o, octads[1])) = 2);
  dodecad := Difference(Union(octads[1], other),
    Intersection(octads[1], other));
  m12 := Stabilizer(m24, dodecad, OnSets);
  Pr.Store("M12.2", Concatenation(GeneratorsOfGroup(m12), [RepresentativeAction(
    m24, dodecad, Difference([1 .. 24], dodecad), OnSets)]));
  Pr.Store("M11",
              Pr.Fixing(Pr.Store("M12", List(GeneratorsOfGroup(m12),
      g -> RestrictedPerm(g, dodecad))), [1]));
end;

# The subgroup is L2(16), the first that such words were found to generate.
_Proofs@.J3Cosets := function()
  local presentation;
  presentation := _Sporadic@.Presentations().("J3.2");
  presentation.subgroup := ["(cd)^12", "d^(cd^2cd^2c)"];
  return _Groups@.EnumerateCosets(presentation, 10 ^ 7);
end;

# The cosets of L2(16):4 are the sets of points with the same stabiliser.
_Proofs@.J3Blocks := function(gens)
  local subgroup;
  subgroup := _Groups@.WordValues("cd", gens, ["(cd)^12", "d^(cd^2cd^2c)"]);
  return _Proofs@.ActionOnImages(gens,
    Difference(MovedPoints(gens), MovedPoints(subgroup)), 6156);
end;

_Proofs@.StoreFischerProgram := name -> _Proofs@.StoreEntry("fischer", name,
  LinesOfStraightLineProgram(
    _Proofs@.FindPair(name, _Sporadic@.FischerGenerators(name)).program));

_Proofs@.AddJob("permutations", rec(
  Fi23 := {} -> _Proofs@.StoreFischerProgram("Fi23"),
  ("Fi24'") := {} -> _Proofs@.StoreFischerProgram("Fi24'"),
  Fi24 := {} -> _Proofs@.StoreFischerProgram("Fi24"),
  M24 := _Proofs@.StoreMathieuGroups,
  J1 := {} -> _Proofs@.Store("J1", _Proofs@.Cosets("J1")),
  J2 := {} -> _Proofs@.StoreBoth("J2", _Proofs@.Cosets("J2.2")),
  J3 := {} -> _Proofs@.StoreBoth("J3", _Proofs@.J3Blocks(_Proofs@.J3Cosets())),
  HS := {} -> _Proofs@.StoreBoth("HS", _Proofs@.Cosets("HS.2")),
  Suz := {} -> _Proofs@.StoreBoth("Suz", _Proofs@.Cosets("Suz.2")),
  Co3 := {} -> _Proofs@.StoreBoth("McL",
    _Proofs@.Fixing(_Proofs@.Store("Co3",
      _Proofs@.OnFixedSets(_Proofs@.Cosets("Co3"), [1 .. 6])), [1])),
  Co2 := {} -> _Proofs@.Store("Co2", _Proofs@.OfDegree("Co2", 2300, 11)),
  He := {} -> _Proofs@.StoreBoth("He", _Proofs@.OfDegree("He.2", 2058, 17)),
  Ru := {} -> _Proofs@.Store("Ru", _Proofs@.Cosets("Ru")),
  Fi22 := {} -> _Proofs@.StoreBoth("Fi22",
    _Proofs@.OnFixedSets(_Proofs@.Cosets("Fi22.2"), [1]))));
