# gaplint: disable=whitespace-op-plus
# Groups, cosets, classes, spaces and mappings of packed objects beside GAP's.
# They lie in different families, which the library takes for proof that they
# are disjoint. So an operation first converts its arguments to one kind.

# The list or domain <D> on the images of its elements under <convert>.
_Matrices@.Rebuilt := function(D, convert)
  local E;
  if IsList(D) then
    return List(D, convert);
  elif IsGroup(D) then
    E := GroupWithGenerators(List(GeneratorsOfGroup(D), convert),
                             convert(One(D)));
  elif IsRightCoset(D) then
    E := RightCoset(convert(ActingDomain(D)), convert(Representative(D)));
  elif IsDoubleCoset(D) then
    E := DoubleCoset(convert(LeftActingGroup(D)), convert(Representative(D)),
                     convert(RightActingGroup(D)));
  elif IsConjugacyClassGroupRep(D) then
    E := ConjugacyClass(convert(ActingDomain(D)), convert(Representative(D)));
  elif IsConjugacyClassSubgroupsRep(D) then
    E := ConjugacyClassSubgroups(convert(ActingDomain(D)),
                                 convert(Representative(D)));
  elif IsAlgebra(D) then
    E := Algebra(LeftActingDomain(D), List(GeneratorsOfAlgebra(D), convert),
                 convert(Zero(D)));
  elif IsVectorSpace(D) then
    E := VectorSpace(LeftActingDomain(D),
      List(GeneratorsOfVectorSpace(D), convert), convert(Zero(D)));
  else
    return List(AsList(D), convert);
  fi;
  if HasSize(D) then
    SetSize(E, Size(D));
  fi;
  return E;
end;

# A vector or matrix at the bottom of <x>.
_Matrices@.Sample := function(x)
  while not (_Matrices@.IsPacked(x) or IsFFECollection(x)
             or IsFFECollColl(x) and IsMatrixOrMatrixObj(x)) do
    x := Representative(x);
  od;
  return x;
end;

# <x> with its vectors or matrices of the kind that <example> holds.
_Matrices@.Like := function(x, example)
  local P, sample, convert;
  P := _Matrices@;
  if not P.AreMixed(FamilyObj(x), FamilyObj(example)) then
    return x;
  fi;
  sample := P.Sample(example);
  convert := function(y)
    if P.IsPacked(y) and IsList(sample) then
      return P.AsLists(y);
    elif IsPackedMatrixRep(y) and IsMatrixObj(sample) then
      return Matrix(ConstructingFilter(sample),
                    BaseDomain(P.Widened(y, PrimitiveRoot(BaseDomain(sample)))),
                    Unpack(y));
    elif IsPackedVectorRep(y) and IsVectorObj(sample) then
      return Vector(ConstructingFilter(sample),
                    BaseDomain(P.Widened(y, PrimitiveRoot(BaseDomain(sample)))),
                    Unpack(y));
    elif P.IsPacked(y) or IsFFE(y)
        or IsDomain(y) and P.Rank(P.Sample(y)) <> P.Rank(sample) then
      return y;
    elif P.IsPacked(sample) and P.Rank(y) in [1 .. P.Rank(sample)] then
      return P.Beside("Conversion", "obj", y, sample);
    fi;
    return P.Rebuilt(y, convert);
  end;
  return convert(x);
end;

CallFuncList(function(P)
  local install, operation;
  # The other arguments take the kind of that in position <lead>, or of the
  # domain that <part> finds in it.
  install := function(operation, filters, lead, part...)
    local relation;
    relation := P.AreMixed;
    if not IsEmpty(part) then
      relation := {map, x} -> HasFamilySource(map)
        and P.AreMixed(part[2](map), x);
    fi;
    InstallOtherMethod(operation, relation, filters, 3 * SUM_FLAGS,
    function(args...)
      local example, converted;
      example := args[lead];
      if not IsEmpty(part) then
        example := part[1](example);
      fi;
      converted := List(args, x -> P.Like(x, example));
      if ForAll([1 .. Length(args)], i ->
          IsIdenticalObj(FamilyObj(args[i]), FamilyObj(converted[i]))) then
        TryNextMethod();
      fi;
      return CallFuncList(operation, converted);
    end);
  end;

  install(\in, [IsObject, IsListOrCollection], 2);
  for operation in [\=, \<] do
    install(operation, [IsDomain, IsListOrCollection], 1);
    install(operation, [IsList, IsDomain], 2);
  od;
  for operation in [IsSubset, Intersection2, Union2, Difference] do
    install(operation, [IsDomain, IsListOrCollection], 1);
    install(operation, [IsList, IsDomain], 2);
    install(operation, [IsList, IsList], 1);
  od;
  install(Position, [IsList, IsObject, IsInt], 1);
  install(PositionCanonical, [IsList, IsObject], 1);
  for operation in [\*, \^, \/, \+, Centralizer,
      CentralizerOp, Normalizer, NormalizerOp, IsNormal, IsNormalOp, Core,
      CoreOp, NormalClosure, NormalClosureOp, IsSubnormal, SubnormalSeriesOp,
      IsCentral, ClosureGroup, CommutatorSubgroup, NormalIntersection,
      ConjugateGroup, ConjugateSubgroup, ConjugateSubgroups, ConjugacyClass,
      RationalClass, CanComputeIsSubset, CanComputeIndex,
      ConjugacyClassSubgroups, RightCoset, RightCosetsNC, RightTransversal,
      RightTransversalOp, CanonicalRightCosetElement, Factorization,
      IntermediateSubgroups, AscendingChainOp, AsSubgroup,
      IsCharacteristicSubgroup, ComplementClassesRepresentatives,
      NaturalHomomorphismByNormalSubgroupOp, FactorGroupNC,
      NaturalHomomorphismByNormalSubgroupNCOrig, ClosureLeftModule,
      ClosureAlgebra, Basis, FactorCosetAction, ConjugatorIsomorphism,
      ConjugatorAutomorphismNC, InnerAutomorphismNC] do
    install(operation, [IsDomain, IsObject], 1);
  od;
  install(\*, [IsMultiplicativeElement, IsDomain], 2);
  install(\^, [IsMultiplicativeElement, IsGroup], 2);
  for operation in [IsConjugate, DoubleCoset, DoubleCosetsNC, FactorCosetAction,
      DoubleCosetRepsAndSizes, ContainedConjugates, ContainingConjugates] do
    install(operation, [IsGroup, IsObject, IsObject], 1);
  od;
  for operation in [Coefficients, SiftedVector] do
    install(operation, [IsBasis, IsObject], 1);
  od;
  for operation in [ImageElm, ImagesElm, ImagesRepresentative, ImagesSet,
                    RestrictedMapping] do
    install(operation, [IsGeneralMapping, IsObject], 1, Source, FamilySource);
  od;
  for operation in [PreImageElm, PreImagesElm, PreImagesRepresentative,
                    PreImagesSet] do
    install(operation, [IsGeneralMapping, IsObject], 1, Range, FamilyRange);
  od;

  InstallOtherMethod(\^, [IsVectorSpace and P.IsVectors, IsMatrixOrMatrixObj],
    4 * SUM_FLAGS, {V, mat} -> VectorSpace(LeftActingDomain(V),
      List(GeneratorsOfVectorSpace(V), v -> v * mat), Zero(V) * mat));
  InstallOtherMethod(\^,
    {x, map} -> HasFamilySource(map) and P.AreMixed(x, FamilySource(map)),
    [IsMultiplicativeElement, IsMapping], 3 * SUM_FLAGS,
    {x, map} -> ImageElm(map, x));

  # These leave each group as it is, so that GL(n, q) keeps its quick test for
  # membership.
  InstallOtherMethod(IsSubset, P.AreMixed, [IsGroup, IsGroup], 4 * SUM_FLAGS,
    {G, H} -> not (HasSize(G) and HasSize(H) and Size(G) mod Size(H) <> 0)
      and One(H) in G and ForAll(GeneratorsOfGroup(H), h -> h in G));
  InstallOtherMethod(\=, P.AreMixed, [IsGroup, IsGroup], 4 * SUM_FLAGS,
    {G, H} -> not (HasSize(G) and HasSize(H) and Size(G) <> Size(H))
      and IsSubset(G, H) and IsSubset(H, G));
  Perform([Index, IndexOp, IndexNC], function(operation)
    InstallOtherMethod(operation, P.AreMixed, [IsGroup, IsGroup], 4 * SUM_FLAGS,
    function(G, H)
      if not IsSubset(G, H) then
        ErrorNoReturn("Index: <H> must be a subgroup of <G>");
      fi;
      return Size(G) / Size(H);
    end);
  end);
  InstallOtherMethod(Intersection2, P.AreMixed, [IsGroup, IsGroup],
  4 * SUM_FLAGS, function(G, H)
    if One(G) <> One(H) then
      return [];
    elif IsSubset(H, G) then
      return G;
    elif IsSubset(G, H) then
      return P.Like(H, G);
    fi;
    TryNextMethod();
  end);

  # A list that holds both kinds is not a collection.
  Perform([IsSubset, Intersection2, Union2, Difference, ClosureGroup,
           FLMLORByGenerators, FLMLORWithOneByGenerators], function(operation)
    InstallOtherMethod(operation,
    {x, y} -> IsIdenticalObj(x, ListsFamily) or IsIdenticalObj(y, ListsFamily),
    [IsListOrCollection, IsListOrCollection], function(args...)
      local i, example;
      for i in PositionsProperty(args, x -> IsDenseList(x) and IsPlistRep(x)
          and not IsHomogeneousList(x) and ForAny(x, P.IsPacked)) do
        example := First(args[i], P.IsPacked);
        args[i] := List(args[i], x -> P.Like(x, example));
        if IsHomogeneousList(args[i]) then
          return CallFuncList(operation, args);
        fi;
      od;
      TryNextMethod();
    end);
  end);

  InstallOtherMethod(CompositionMapping2,
    {g, f} -> P.AreMixed(FamilySource(g), FamilyRange(f)),
    [IsGroupHomomorphism, IsGroupHomomorphism], 3 * SUM_FLAGS, {g, f} ->
      GroupHomomorphismByFunction(Source(f), Range(g), x -> (x ^ f) ^ g));
  InstallOtherMethod(\*, {f, g} -> P.AreMixed(FamilySource(g), FamilyRange(f)),
    [IsGroupHomomorphism, IsGroupHomomorphism], 3 * SUM_FLAGS,
    {f, g} -> CompositionMapping2(g, f));
  InstallOtherMethod(\=, {f, g} -> P.AreMixed(FamilySource(f), FamilySource(g))
      or P.AreMixed(FamilyRange(f), FamilyRange(g)),
    [IsGroupHomomorphism, IsGroupHomomorphism], 3 * SUM_FLAGS,
    {f, g} -> Source(f) = Source(g) and Range(f) = Range(g)
      and ForAll(GeneratorsOfGroup(Source(f)), x -> x ^ f = x ^ g));
  Perform([GroupGeneralMappingByImages, GroupGeneralMappingByImagesNC],
  function(operation)
    InstallOtherMethod(operation,
      {G, H, gens, images} -> P.AreMixed(G, gens) or P.AreMixed(H, images),
      [IsGroup, IsGroup, IsList, IsList], 3 * SUM_FLAGS, {G, H, gens, images} ->
        operation(G, H, P.Like(gens, G), P.Like(images, H)));
  end);
end, [_Matrices@]);

# A space of packed objects computes in the space of the same lists.
Perform([_Matrices@.IsCollection, _Matrices@.IsVectors],
function(filter)
  filter := IsFreeLeftModule and filter;
  InstallTrueMethod(IsHandledByNiceBasis, filter);
  InstallMethod(NiceFreeLeftModuleInfo, [filter], SUM_FLAGS, ReturnFalse);
  InstallOtherMethod(NiceVector, [filter, IsObject], SUM_FLAGS,
                     {_, x} -> _Matrices@.AsLists(x));
  InstallOtherMethod(UglyVector, [filter, IsObject], SUM_FLAGS,
    {V, x} -> _Matrices@.Beside("UglyVector", "r", x, Zero(V)));
end);
