# An element is a word S_0 T S_1 ... T S_k. Its component `factors` lists the
# compact S_i, with fail for the identity, which occurs only at the two ends.

_ThreeLocal@.LengthLimit := 10 ^ 4;

_ThreeLocal@.ElementType := NewType(
  NewFamily("ThreeLocalElementsFamily", IsThreeLocalElement,
            CanEasilySortElements, CanEasilySortElements),
  IsThreeLocalElement and IsAttributeStoringRep);

_ThreeLocal@.Element := factors ->
  Objectify(_ThreeLocal@.ElementType, rec(factors := factors));

Add(_Base@.Nouns,
    [IsThreeLocalElement, "an element of the 3-local construction"]);

_Base@.Install(ThreeLocalLength, [IsThreeLocalElement],
g -> Length(StripMemory(g)!.factors) - 1);

InstallMethod(ViewString, "for a 3-local element", [IsThreeLocalElement],
g -> Concatenation("<3-local element of length ", String(ThreeLocalLength(g)),
                   ">"));

InstallMethod(String, "for a 3-local element", [IsThreeLocalElement],
              ViewString);

_ThreeLocal@.FactorProduct := function(left, right)
  local product;
  if left = fail then
    return right;
  elif right = fail then
    return left;
  elif IsBound(left!.inverse) and IsIdenticalObj(left!.inverse, right) then
    return fail;
  fi;
  product := left * right;
  if IsOne(product) then
    return fail;
  fi;
  return product;
end;

InstallMethod(\*, "for 3-local elements", IsIdenticalObj,
[IsThreeLocalElement, IsThreeLocalElement],
function(g, h)
  local left, right, i, j, middle, length;
  left := g!.factors;
  right := h!.factors;
  i := Length(left);
  j := 1;
  middle := _ThreeLocal@.FactorProduct(left[i], right[j]);
  while middle = fail and i > 1 and j < Length(right) do  # T^2 = 1
    i := i - 1;
    j := j + 1;
    middle := _ThreeLocal@.FactorProduct(left[i], right[j]);
  od;
  length := i - 1 + Length(right) - j;
  if length > _ThreeLocal@.LengthLimit then
    ErrorNoReturn("3-local elements: the product has ", String(length),
      " factors T, but the limit is ", String(_ThreeLocal@.LengthLimit));
  fi;
  return _ThreeLocal@.Element(Concatenation(left{[1 .. i - 1]}, [middle],
                                            right{[j + 1 .. Length(right)]}));
end);

# The list of func(S_i), still with fail for the identity.
_ThreeLocal@.MapFactors := {g, func} -> List(g!.factors, function(factor)
  if factor = fail then
    return fail;
  fi;
  return func(factor);
end);

InstallMethod(InverseOp, "for a 3-local element", [IsThreeLocalElement],
g -> _ThreeLocal@.Element(Reversed(_ThreeLocal@.MapFactors(g, InverseOp))));

InstallMethod(OneOp, "for a 3-local element", [IsThreeLocalElement],
              g -> _ThreeLocal@.Element([fail]));

# No order exceeds 119, so a large exponent need not make a long word.
InstallMethod(\^, "for a 3-local element and an integer",
[IsThreeLocalElement, IsInt], RankFilter(IsPosInt),
function(g, n)
  local order;
  if AbsInt(n) > _ThreeLocal@.LargestOrder
      or AbsInt(n) * ThreeLocalLength(g) > _ThreeLocal@.LengthLimit then
    order := Order(g);
    n := (n + QuoInt(order, 2)) mod order - QuoInt(order, 2);
  fi;
  return POW_OBJ_INT(g, n);
end);

_ThreeLocal@.Image := function(v, g)
  local L;
  L := _ThreeLocal@;
  return _MonsterKernel.ThreeLocalImage(v, L.MapFactors(g, L.Plan),
                                        L.Shipped().plan);
end;

# Only the identity fixes both vectors (7), so their images name an element.
_ThreeLocal@.Images := function(g)
  if not IsBound(g!.images) then
    g!.images := List(_ThreeLocal@.Shipped().vectors,
                      v -> _ThreeLocal@.Image(v, g));
  fi;
  return g!.images;
end;

Perform([\=, \<], function(operation)
  InstallMethod(operation, "for 3-local elements", IsIdenticalObj,
    [IsThreeLocalElement, IsThreeLocalElement],
    {g, h} -> operation(_ThreeLocal@.Images(g), _ThreeLocal@.Images(h)));
end);

InstallMethod(SparseIntKey, "for a 3-local element",
[IsObject, IsThreeLocalElement],
{domain, x} -> g -> _MonsterKernel.PackedHash(_ThreeLocal@.Images(g)[2]));

# The stabiliser of the second vector lies in 47:23. So the order is that
# vector's period times 1, 23 or 47, and the first is needed only if that fits.
InstallMethod(Order, "for a 3-local element", [IsThreeLocalElement],
function(g)
  local L, plans, period, order;
  L := _ThreeLocal@;
  plans := L.MapFactors(g, L.Plan);
  period := function(i)
    local length;
    length := _MonsterKernel.ThreeLocalPeriod(L.Shipped().vectors[i], plans,
                                              L.Shipped().plan, L.LargestOrder);
    _Base@.Ensure(length <> fail, "no element has an order above 119");
    return length;
  end;
  order := period(2);
  if 23 * order > L.LargestOrder then
    return order;
  fi;
  return LcmInt(order, period(1));
end);

# A packed vector gives a packed vector, and a list a compressed list.
_ThreeLocal@.OnVector := function(v, g)
  local isOverTwo, image;
  if IsPackedVectorRep(v) then
    isOverTwo := Size(BaseDomain(v)) = 2;
  elif CategoryCollections(IsThreeLocalElement)(v) then
    TryNextMethod();
  else
    isOverTwo := IsGF2VectorRep(v) or (IsFFECollection(v)
      and Characteristic(v) = 2 and DegreeFFE(v) = 1);
  fi;
  if not isOverTwo then
    ErrorNoReturn("3-local elements: <v> must be a vector over GF(2)");
  elif Length(v) <> 196882 then
    ErrorNoReturn("3-local elements: <v> must have length 196882, not ",
                  String(Length(v)));
  elif IsPackedVectorRep(v) then
    image := _ThreeLocal@.Image(v, g);
  else
    image := _ThreeLocal@.Image(PackedVector(GF(2), v), g);
    image := CompressedMatrix(_Matrices@.RowMatrix(image))[1];
  fi;
  if IsMutable(v) then
    return ShallowCopy(image);
  fi;
  return MakeImmutable(image);
end;

# The rank puts these above GAP's product of a list and a scalar.
Perform(Cartesian([\*, \^], [IsPackedVectorRep, IsRowVector and IsList]),
function(pair)
  InstallOtherMethod(pair[1], "for a vector and a 3-local element",
    [pair[2], IsThreeLocalElement], SUM_FLAGS, _ThreeLocal@.OnVector);
end);
