# The Leech lattice modulo 2, as row vectors over GF(2), and its cover 2^(1+24).
# Coordinate k + 1 is bit k of mmgroup's number.

_Base@.Install(IsInMonsterQx0, [IsMonsterElement],
g -> _MonsterKernel.NumberInQx0(g) <> fail);

_Base@.Install(IsInMonsterGx0, [IsMonsterElement],
g -> _MonsterKernel.IsInGx0(g));

_Base@.Install(IsInMonsterN0, [IsMonsterElement],
g -> _MonsterKernel.IsInN0(g));

_Elements@.IsLeechVector := function(v)
  if IsPackedVectorRep(v) then
    return Length(v) = 24 and Size(BaseDomain(v)) = 2;
  fi;
  return IsRowVector(v) and IsFFECollection(v) and Length(v) = 24
    and Characteristic(v) = 2 and DegreeFFE(v) = 1;
end;

_Elements@.LeechNumber := function(caller, v)
  if not _Elements@.IsLeechVector(v) then
    ErrorNoReturn(caller, ": <v> must be a vector of length 24 over GF(2)");
  fi;
  return Sum([0 .. 23], k -> 2 ^ k * IntFFE(v[k + 1]));
end;

_Base@.Install(MonsterLeechVector, [IsMonsterElement], function(q)
  local n;
  n := _MonsterKernel.NumberInQx0(q);
  if n = fail then
    ErrorNoReturn("MonsterLeechVector: <q> must lie in 2^(1+24)");
  fi;
  return _Elements@.LeechVector(n);
end);

InstallGlobalFunction(MonsterLeechElement,
v -> MonsterElement('q', _Elements@.LeechNumber("MonsterLeechElement", v)));

InstallGlobalFunction(MonsterLeechType, function(v)
  if IsMonsterElement(v) then
    if not IsInMonsterQx0(v) then
      ErrorNoReturn("MonsterLeechType: the element <v> must lie in 2^(1+24)");
    fi;
    v := MonsterLeechVector(v);
  fi;
  return _MonsterKernel.TypeInLeech2(
    _Elements@.LeechNumber("MonsterLeechType", v));
end);

_Base@.Install(MonsterLeechMatrix, [IsMonsterElement], function(g)
  if not _MonsterKernel.IsInGx0(g) then
    ErrorNoReturn("MonsterLeechMatrix: <g> must lie in 2^(1+24).Co1");
  fi;
  return _Elements@.ActionOnLeech2(g);
end);

# Loops act by the same few elements again and again.
_Elements@.LatestMatrices := [];

_Elements@.OnLeechVector := function(v, g)
  local place, pair;
  if not _Elements@.IsLeechVector(v) then
    ErrorNoReturn("Leech lattice modulo 2: <v> must be a vector of length 24 ",
                  "over GF(2)");
  elif not _MonsterKernel.IsInGx0(g) then
    ErrorNoReturn("Leech lattice modulo 2: <g> must lie in 2^(1+24).Co1");
  fi;
  place := _MonsterKernel.ElementHash(g) mod 251 + 1;
  pair := GetWithDefault(_Elements@.LatestMatrices, place, [fail]);
  if pair[1] <> g then
    pair := [g, _Elements@.ActionOnLeech2(g)];
    _Elements@.LatestMatrices[place] := pair;
  fi;
  if IsPackedVectorRep(v) then
    return v * PackedMatrix(GF(2), pair[2]);
  fi;
  return v * pair[2];
end;

# The rank puts these above GAP's product of a list and a scalar.
Perform(Cartesian([\*, \^],
                  [IsPackedVectorRep, IsRowVector and IsFFECollection]),
function(pair)
  InstallOtherMethod(pair[1], "for a vector over GF(2) and a Monster element",
    [pair[2], IsMonsterElement], SUM_FLAGS, _Elements@.OnLeechVector);
end);

# With matrices, GAP hashes the vectors.
InstallOtherMethod(OrbitOp, "for Monster elements, on the Leech lattice mod 2",
[IsGroup, IsRowVector and IsFFECollection, IsList,
 IsList and IsMonsterElementCollection, IsFunction], SUM_FLAGS,
function(G, v, gens, acts, action)
  if not action in [OnPoints, OnRight] or not _Elements@.IsLeechVector(v)
      or not ForAll(acts, _MonsterKernel.IsInGx0) then
    TryNextMethod();
  fi;
  return OrbitOp(G, ImmutableVector(2, v), gens,
                 List(acts, _Elements@.ActionOnLeech2), OnRight);
end);
