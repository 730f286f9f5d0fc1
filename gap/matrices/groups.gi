# Groups of packed matrices, and hashing.

Perform([IsPackedMatrixRep, IsPackedVectorRep], function(filter)
  InstallMethod(SparseIntKey, [IsObject, filter], SUM_FLAGS,
                {_, x} -> _MonsterKernel.PackedHash);
end);

# An orbit uses a hash table only if it is given some domain. Its first point
# may be of another kind than the images.
InstallMethod(DomainForAction, _Matrices@.AnyPacked,
[IsObject, IsList, IsFunction], SUM_FLAGS, function(point, gens, action)
  local P, example;
  P := _Matrices@;
  example := First(Concatenation([point], gens), P.IsPacked);
  if example = fail or not action in [OnPoints, OnRight, OnLines]
      or not P.Rank(point) in [1, 2] then
    TryNextMethod();
  elif P.IsPacked(point) then
    return rec(hashfun := _MonsterKernel.PackedHash);
  fi;
  return rec(hashfun :=
    x -> _MonsterKernel.PackedHash(P.Beside("Orbit", "pnt", x, example)));
end);

_Matrices@.IsGroup := IsMatrixGroup and _Matrices@.IsCollection;

InstallTrueMethod(IsSubsetLocallyFiniteGroup, _Matrices@.IsGroup);
_Base@.GuardLibrary(_Matrices@.IsGroup);
_Groups@.InstallClasses(_Matrices@.IsGroup and IsHandledByNiceMonomorphism);

# The matrices, of which one is packed, packed over one field; or else fail.
_Matrices@.OverOneField := function(mats)
  local example, mat;
  example := First(mats, IsPackedMatrixRep);
  if example = fail or not ForAll(mats, mat -> _Matrices@.Rank(mat) = 2
      and Characteristic(mat) = Characteristic(example)) then
    return fail;
  fi;
  mats := List(mats, mat -> _Matrices@.Beside("Group", "gens", mat, example));
  for mat in mats do
    example := _Matrices@.Widened(example, mat);
  od;
  return List(mats, mat -> _Matrices@.Widened(mat, example));
end;

# Generators may have several fields, and some may be GAP's matrices.
CallFuncList(function(P)
  local mayMix;
  mayMix := {family, rest...} -> IsIdenticalObj(family, ListsFamily)
    or CallFuncList(P.AnyPacked, Concatenation([family], rest));
  InstallOtherMethod(IsGeneratorsOfMagmaWithInverses, mayMix, [IsDenseList],
  SUM_FLAGS, function(mats)
    if not ForAny(mats, IsPackedMatrixRep) then
      TryNextMethod();
    fi;
    mats := P.OverOneField(mats);
    return mats <> fail and ForAll(mats, mat ->
      BaseDomain(mat) = BaseDomain(mats[1]) and RankMat(mat) = NrRows(mat)
      and DimensionsMat(mat) = [1, 1] * NrRows(mats[1]));
  end);
  Perform(Cartesian([GroupWithGenerators, GroupByGenerators],
                    [[IsDenseList], [IsDenseList, IsObject]]), function(pair)
    InstallOtherMethod(pair[1], mayMix, pair[2], SUM_FLAGS,
    function(gens, one...)
      local given, mats;
      given := Concatenation(gens, one);
      mats := P.OverOneField(given);
      if mats = fail or ForAll([1 .. Length(mats)],
                               i -> IsIdenticalObj(mats[i], given[i])) then
        TryNextMethod();
      fi;
      return GroupWithGenerators(mats{[1 .. Length(gens)]}, One(mats[1]));
    end);
  end);
end, [_Matrices@]);

InstallMethod(DefaultFieldOfMatrixGroup, [_Matrices@.IsGroup],
              G -> BaseDomain(One(G)));

InstallMethod(FieldOfMatrixGroup, [_Matrices@.IsGroup], G ->
  GF(Characteristic(One(G)), Lcm(Concatenation([1], List(GeneratorsOfGroup(G),
    g -> _MonsterKernel.PackedField(_Matrices@.Narrowed(g)).degree)))));

InstallMethod(IsNaturalSL, [_Matrices@.IsGroup], G -> IsSubgroupSL(G) and
  Size(G) = Size(SL(DimensionOfMatrixGroup(G), Size(FieldOfMatrixGroup(G)))));

InstallMethod(IsNaturalGL, [_Matrices@.IsGroup], function(G)
  local F;
  F := FieldOfMatrixGroup(G);
  return Size(Group(Concatenation([PackedMatrix(F, [[1]])],
      List(GeneratorsOfGroup(G), g -> PackedMatrix(F, [[DeterminantMat(g)]])))))
    = Size(F) - 1 and Size(G) = Size(GL(DimensionOfMatrixGroup(G), Size(F)));
end);

# The exponent of <G> if its generators commute, and otherwise fail. The library
# would decide that in a permutation group.
_Matrices@.AbelianExponent := function(G)
  local gens;
  gens := GeneratorsOfGroup(G);
  if ForAll([2 .. Length(gens)], i -> ForAll([1 .. i - 1],
      j -> gens[i] * gens[j] = gens[j] * gens[i])) then
    return Lcm(Concatenation([1], List(gens, Order)));
  fi;
  return fail;
end;

# A group with one generator, or of dimension 1, is cyclic and needs no orbit.
Perform([Size, Exponent], function(attribute)
  InstallMethod(attribute, [_Matrices@.IsGroup and HasGeneratorsOfGroup],
  SUM_FLAGS, function(G)
    if NrRows(One(G)) > 1
        and Number(Set(GeneratorsOfGroup(G)), g -> not IsOne(g)) > 1 then
      TryNextMethod();
    fi;
    return _Matrices@.AbelianExponent(G);
  end);
end);

InstallMethod(\in, IsElmsColls, [IsPackedMatrixRep, _Matrices@.IsGroup],
SUM_FLAGS, function(x, G)
  if DimensionsMat(x) <> DimensionsMat(One(G)) then
    return false;
  elif NrRows(x) > 1 then
    TryNextMethod();
  fi;
  return IsOne(x ^ Size(G));
end);
