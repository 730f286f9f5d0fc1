# The least degrees of the groups whose permutations are stored.
_Sporadic@.Degrees := rec(
  M11 := 11, M12 := 12, M22 := 22, M23 := 23, M24 := 24, J1 := 266, J2 := 100,
  J3 := 6156, Co3 := 276, Co2 := 2300, Fi22 := 3510, HS := 100, Suz := 1782,
  McL := 275, He := 2058, Ru := 4060, ("M12.2") := 24, ("M22.2") := 22,
  ("J2.2") := 100, ("J3.2") := 6156, ("Fi22.2") := 3510, ("HS.2") := 100,
  ("Suz.2") := 1782, ("McL.2") := 275, ("He.2") := 2058);

# The dimensions and fields of the groups that come as matrices.
_Sporadic@.Modules := rec(Co1 := [24, 2], HN := [133, 5],
  ("HN.2") := [133, 5], Th := [248, 3], B := [4371, 3], J4 := [112, 2],
  Ly := [111, 5], ON := [154, 3], ("ON.2") := [154, 9]);

# <kind> is "p" and a degree for permutations, or "f", a field size, "r" and a
# dimension for matrices, as in the ATLAS.
_Sporadic@.DataFile := {name, kind...} -> Concatenation("sporadic/", name, "-",
  Concatenation(List(kind, String)), ".txt");

_Sporadic@.ReadGenerators := {file...} -> ReadMeatAxeFile(_Base@.Path(
  Concatenation("data/", CallFuncList(_Sporadic@.DataFile, file))));

_Sporadic@.StoredPermutations := {name, degree} ->
  _Sporadic@.ReadGenerators(name, "p", degree);

# The file holds x on top of y.
_Sporadic@.StoredMatrices := function(name, dim, q)
  local rows;
  rows := _Sporadic@.ReadGenerators(name, "f", q, "r", dim);
  return List([0, dim], i ->
    ExtractSubMatrix(rows, i + [1 .. dim], [1 .. dim]));
end;

_Sporadic@.StoredRecord := file ->
  _Base@.Data(Concatenation("sporadic/", file));

# The generators of the presentation of Fi23 or Fi24, on the transpositions.
_Sporadic@.FischerTranspositions := _Base@.Cached(
  name -> _Groups@.EnumerateCosets(_Sporadic@.Presentations().(name), 10 ^ 7));

# The generators to which the stored program for standard ones applies.
_Sporadic@.FischerGenerators := function(name)
  local gens;
  if name <> "Fi24'" then
    return _Sporadic@.FischerTranspositions(name);
  fi;
  gens := _Sporadic@.FischerTranspositions("Fi24");
  return List(gens{[2 .. Length(gens)]}, t -> gens[1] * t);
end;

# Standard generators in the representation of SporadicGroup.
_Sporadic@.Generators := _Base@.Cached(function(name)
  local gens;
  if IsBound(_Sporadic@.Degrees.(name)) then
    return _Sporadic@.StoredPermutations(name, _Sporadic@.Degrees.(name));
  elif name in ["Fi23", "Fi24'", "Fi24"] then
    gens := _Sporadic@.FischerGenerators(name);
    return ResultOfStraightLineProgram(StraightLineProgram(
      _Sporadic@.StoredRecord("fischer").(name), Length(gens)), gens);
  elif name = "M" then
    return GeneratorsOfGroup(MonsterGroup());
  fi;
  return MakeImmutable(CallFuncList(SporadicRepresentation,
    Concatenation([name], _Sporadic@.Modules.(name))));
end);

InstallGlobalFunction(SporadicGroup, function(name)
  local G;
  name := _Sporadic@.Name("SporadicGroup", name);
  if name = "M" then
    return MonsterGroup();
  fi;
  G := GroupWithGenerators(_Sporadic@.Generators(name));
  SetSize(G, Size(CharacterTable(name)));
  SetIsSimpleGroup(G, name <> "Fi24" and not '.' in name);
  SetName(G, name);
  G!.sporadicName := name;
  return G;
end);
