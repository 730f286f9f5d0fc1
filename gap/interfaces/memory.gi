# gaplint: disable=whitespace-op-plus, whitespace-op-negative
# Objects with memory. GAP puts them into the family of what they wrap, so our
# methods would take them for our own objects. These methods rank higher.

CallFuncList(function(rank, binary)
  local sample, library, forget, kind, wrapped, operation;
  # GAP's own methods keep the program, whatever the elements are.
  sample := GeneratorsWithMemory([(1, 2)])[1];
  library := {operation, arguments} -> ApplicableMethod(operation, arguments);

  # Beside an object without memory, the result has none. GAP takes a list or a
  # group of objects with memory apart, and then they keep it.
  forget := operation -> function(x, y)
    if ForAny([x, y], z -> IsDomain(z) or IsPlistRep(z)
                           and ForAny(z, IsObjWithMemory)) then
      TryNextMethod();
    elif IsObjWithMemory(x) then
      return operation(x!.el, y);
    fi;
    return operation(x, y!.el);
  end;

  for kind in [IsMonsterElement, IsThreeLocalElement, _Matrices@.IsElement] do
    wrapped := kind and IsObjWithMemory;
    for operation in binary do
      InstallOtherMethod(operation, [wrapped, IsObject], rank,
                         forget(operation));
      InstallOtherMethod(operation, [IsObject, wrapped], rank,
                         forget(operation));
    od;
    for operation in [
        [\*, library(\*, [sample, sample])], [\/, {g, h} -> g * h ^ -1],
        [LeftQuotient, {g, h} -> g ^ -1 * h], [\^, {g, h} -> h ^ -1 * g * h],
        [Comm, {g, h} -> (h * g) ^ -1 * g * h]] do
      InstallOtherMethod(operation[1], IsIdenticalObj, [wrapped, wrapped],
                         2 * rank, operation[2]);
    od;
    InstallMethod(\^, [wrapped, IsInt], 2 * rank, library(\^, [sample, 2]));
    for operation in [InverseMutable, InverseImmutable,
                      InverseSameMutability] do
      InstallMethod(operation, [wrapped], rank, library(InverseOp, [sample]));
    od;
    for operation in [OneMutable, OneImmutable, OneSameMutability] do
      InstallMethod(operation, [wrapped], rank, library(OneOp, [sample]));
    od;
    for operation in [ViewObj, PrintObj] do
      InstallMethod(operation, [wrapped], rank, library(operation, [sample]));
    od;
    InstallMethod(SparseIntKey, [IsObject, wrapped], rank,
      {domain, g} -> x -> SparseIntKey(domain, g!.el)(StripMemory(x)));
    Perform([Order, IsOne, String, ViewString], function(operation)
      InstallOtherMethod(operation, [wrapped], rank, g -> operation(g!.el));
    end);
  od;

  Perform([Unpack, Trace, TraceMat, DeterminantMat, Rank, RankMat,
           TransposedMatImmutable, TransposedMatMutable,
           NullspaceMat, RowsOfMatrix, ProjectiveOrder,
           CharacteristicPolynomial, MinimalPolynomial, IsZero, ZeroMutable,
           ZeroSameMutability, AdditiveInverseMutable,
           AdditiveInverseSameMutability], function(operation)
    InstallOtherMethod(operation,
      [_Matrices@.IsElement and IsObjWithMemory], rank,
      mat -> operation(mat!.el));
  end);
  InstallOtherMethod(\[\], [_Matrices@.IsElement and IsObjWithMemory,
                            IsPosInt], rank, {mat, i} -> mat!.el[i]);
end, [3 * SUM_FLAGS, [\*, \/, \^, LeftQuotient, Comm, \+, \-, \=, \<]]);

InstallMethod(NiceMonomorphism, "for packed matrices with memory",
[_Matrices@.IsGroup and IsFinite], SUM_FLAGS, function(G)
  local nice, map;
  if not IsObjWithMemory(One(G)) then
    TryNextMethod();
  fi;
  nice := NiceMonomorphism(
    GroupWithGenerators(StripMemory(GeneratorsOfGroup(G)), One(G)!.el));
  map := GroupHomomorphismByFunction(G, Range(nice),
    mat -> ImagesRepresentative(nice, StripMemory(mat)),
    perm -> PreImagesRepresentative(nice, perm));
  SetImagesSource(map, Range(nice));
  SetFilterObj(map, IsNiceMonomorphism);
  return map;
end);
