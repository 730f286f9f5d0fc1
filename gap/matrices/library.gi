# Operations that GAP's library performs on a copy as lists.

CallFuncList(function(P)
  local install, same, packed, operation, arity;
  # finish(result, example) makes the result from that for the lists.
  install := function(finish, arities, operations)
    Perform(Cartesian(operations, arities), function(pair)
      InstallOtherMethod(pair[1], P.AnyPacked,
      ListWithIdenticalEntries(pair[2], IsObject), SUM_FLAGS, {args...} ->
        finish(CallFuncList(pair[1], List(args, P.AsLists)),
               P.Sample(First(args, x -> P.AnyPacked(FamilyObj(x))))));
    end);
  end;
  same := ReturnFirst;
  packed := {result, example} -> P.Beside("Conversion", "obj", result, example);

  install(same, [1], [WeightVecFFE, IntVecFFE, IsMonomialMatrix, Permanent,
    DepthOfUpperTriangularMatrix, SemiEchelonMats, SemiEchelonMatsDestructive]);
  install(same, [2], [NumberFFVector, DistanceVecFFE, ValuePol,
    DistancesDistributionVecFFEsVecFFE, CosetLeadersMatFFE, UpperSubdiagonal]);
  install(same, [3], [DistancesDistributionMatFFEVecFFE]);
  install(same, [5], [AClosestVectorCombinationsMatFFEVecFFECoords]);
  install(packed, [5], [AClosestVectorCombinationsMatFFEVecFFE]);
  install(packed, [2], [ShiftedCoeffs]);
  install(packed, [2, 4], [ProductCoeffs]);
  install(packed, [3, 5], [PowerModCoeffs]);
  install(same, [1, 2], [ElementaryDivisorsMat,
                         ElementaryDivisorsTransformationsMat]);
  install({vectors, example} -> List(vectors, v -> packed(v, example)), [1],
          [NormedRowVectors]);
  # The library expects lists from these, as GModuleByMats does.
  install(same, [2, 3], [ImmutableMatrix]);

  # A list of packed vectors is a matrix, too.
  Perform([RankMat, DeterminantMat, TraceMat, NullspaceMat, BaseMat,
           TriangulizedMat, TriangulizedNullspaceMat, SemiEchelonMat,
           SemiEchelonMatTransformation, TransposedMatImmutable,
           TransposedMatMutable, NumberRows, NumberColumns, DimensionsMat],
  function(operation)
    InstallOtherMethod(operation, [IsList and P.IsVectors], SUM_FLAGS, rows ->
      operation(P.Beside(NameFunction(operation), "mat", rows, rows[1])));
  end);
  for operation in [SolutionMat, SolutionMatDestructive] do
    InstallOtherMethod(operation, P.AnyPacked, [IsObject, IsObject], SUM_FLAGS,
      {mat, vec} -> SolutionMat(P.AsLists(P.Entries(mat)), P.Entries(vec)));
  od;
  for arity in [2, 3, 5] do
    InstallOtherMethod(AddVector, P.AreMixed,
    Concatenation([IsList], List([2 .. arity], _ -> IsObject)), SUM_FLAGS,
    function(args...)
      CallFuncList(AddVector, List(args, P.AsLists));
    end);
  od;

  # These may change their argument, and need not.
  for operation in [[DeterminantMatDestructive, DeterminantMat],
      [DeterminantMatDivFree, DeterminantMat], [BaseMatDestructive, BaseMat],
      [TransposedMatDestructive, TransposedMatMutable],
      [NullspaceMatDestructive, NullspaceMat], [RankMatDestructive, RankMat],
      [TriangulizedNullspaceMatDestructive, NullspaceMat],
      [SemiEchelonMatDestructive, SemiEchelonMat],
      [SemiEchelonMatTransformationDestructive, SemiEchelonMatTransformation],
      [DefaultFieldOfMatrix, BaseDomain]] do
    InstallOtherMethod(operation[1], [IsPackedMatrixRep], SUM_FLAGS,
                       operation[2]);
  od;
  InstallOtherMethod(SolutionMatDestructive, [IsPackedMatrixRep, IsObject],
                     SUM_FLAGS, SolutionMat);
  InstallOtherMethod(LinearCombination, [IsList, IsPackedVectorRep],
    {vectors, vec} -> LinearCombination(vectors, Unpack(vec)));
  Perform([IsPackedMatrixRep, IsPackedVectorRep], function(filter)
    InstallOtherMethod(DegreeFFE, [filter],
                       x -> _MonsterKernel.PackedField(P.Narrowed(x)).degree);
  end);
end, [_Matrices@]);

# A product of packed groups is a packed copy of the library's product. This
# attribute holds rec(group, factors, copies): that product, and the factors as
# given and as it has them.
_Matrices@.Model := NewAttribute("PackedProductModel", IsGroup);

CallFuncList(function(P)
  local product, transported, hasModel;
  product := function(factors, construct)
    local copies, model, D;
    copies := List(factors, P.AsLists);
    model := CallFuncList(construct, copies);
    D := P.Like(model, First(factors, P.IsGroup));
    Setter(P.Model)(D,
                    rec(group := model, factors := factors, copies := copies));
    return D;
  end;
  InstallMethod(DirectProductOp,
  {list, G} -> IsIdenticalObj(list, ListsFamily) or P.AnyPacked(list),
  [IsList, IsMatrixGroup], SUM_FLAGS, function(groups, first)
    local D;
    if not (ForAny(groups, P.IsGroup) and ForAll(groups, G ->
        (P.IsGroup(G) or IsFFEMatrixGroup(G))
        and Characteristic(One(G)) = Characteristic(One(first)))) then
      TryNextMethod();
    fi;
    D := product(groups, DirectProduct);
    SetDirectProductInfo(D, rec(groups := ShallowCopy(groups)));
    return D;
  end);
  InstallOtherMethod(SemidirectProduct, [P.IsGroup, IsVectorSpace], SUM_FLAGS,
                     {G, V} -> product([G, V], SemidirectProduct));
  InstallOtherMethod(SemidirectProduct,
  {G, map, V} -> P.AnyPacked(FamilyRange(map)),
  [IsGroup, IsGroupHomomorphism, IsVectorSpace], SUM_FLAGS, function(G, map, V)
    local images;
    images := List(GeneratorsOfGroup(G), g -> P.AsLists(g ^ map));
    return SemidirectProduct(G, GroupHomomorphismByImagesNC(G,
      P.AsLists(Range(map)), GeneratorsOfGroup(G), images), V);
  end);
  InstallMethod(WreathProduct, [P.IsGroup, IsPermGroup], SUM_FLAGS,
                {G, H} -> product([G, H], WreathProduct));

  transported := function(D, map)
    local model, ends, image;
    model := P.Model(D);
    ends := List([Source(map), Range(map)], function(G)
      local i;
      i := PositionProperty(model.copies, H -> IsIdenticalObj(G, H));
      if IsIdenticalObj(G, model.group) then
        return D;
      elif i = fail then
        return P.Like(G, D);
      fi;
      return model.factors[i];
    end);
    image := x -> P.Like(ImageElm(map, P.AsLists(x)), ends[2]);
    if IsGroup(ends[1]) then
      return GroupHomomorphismByFunction(ends[1], ends[2], image);
    fi;
    return MappingByFunction(ends[1], ends[2], image);
  end;
  hasModel := P.IsGroup and Tester(P.Model);
  InstallMethod(Embedding, [hasModel, IsPosInt], SUM_FLAGS,
                {D, i} -> transported(D, Embedding(P.Model(D).group, i)));
  InstallMethod(Projection, [hasModel, IsPosInt], SUM_FLAGS,
                {D, i} -> transported(D, Projection(P.Model(D).group, i)));
  InstallOtherMethod(Projection, [hasModel], SUM_FLAGS,
                     D -> transported(D, Projection(P.Model(D).group)));
end, [_Matrices@]);
