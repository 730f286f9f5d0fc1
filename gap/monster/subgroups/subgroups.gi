# Groups of Monster elements get a nice monomorphism, and with it all that GAP
# can do in permutation groups, unless they turn out to be the Monster.

InstallTrueMethod(IsHandledByNiceMonomorphism, IsGroupOfMonsterElements);

_Base@.GuardLibrary(IsGroupOfMonsterElements);
_Groups@.InstallClasses(IsGroupOfMonsterElements);

_Subgroups@.DefaultLimit := 30000;

# No maximal subgroup has an order divisible by two of these primes (Dietrich,
# Lee and Popiel, The maximal subgroups of the Monster, arXiv:2304.14646).
_Subgroups@.LargePrimes := [41, 47, 59, 71];

# Of the elements of the Monster, 2.4%, 4.3%, 3.4% and 2.8% have an order
# divisible by those, so the Monster fails this test once in 10^11 times.
_Subgroups@.IsProvedWhole := function(H, multiple)
  local i;
  for i in [1 .. 300] do
    if Number(_Subgroups@.LargePrimes, p -> multiple mod p = 0) >= 2 then
      return true;
    fi;
    multiple := LcmInt(multiple, Order(PseudoRandom(H)));
  od;
  return false;
end;

# Afterwards H is a large group or has a nice monomorphism.
_Subgroups@.Recognise := function(H)
  local action, multiple, map;
  if _Subgroups@.IsLargeGroup(H) or HasNiceMonomorphism(H) then
    return;
  fi;
  action := _Groups@.NewOrbit(OnPoints, _Base@.Limit(
    "a group of Monster elements", "limit", _Subgroups@.DefaultLimit));
  action.noun := "conjugates";
  action.group := H;
  action.samples := List([1 .. 12], i -> PseudoRandom(H));
  action.orders := List(action.samples, Order);
  multiple := Lcm(action.orders);
  # So many primes are a sign of the Monster, and spare us a search for classes.
  if Length(PrimeDivisors(multiple)) <= 6
      or not _Subgroups@.IsProvedWhole(H, multiple) then
    map := _Base@.Guarded(_Subgroups@.FaithfulAction, action);
    if map <> fail then
      SetNiceMonomorphism(H, map);
      SetNiceObject(H, Range(map));
      return;
    elif not _Subgroups@.IsProvedWhole(H, multiple) then
      _Subgroups@.OutOfReach(action,
                             "no class was found with fewer elements than");
    fi;
  fi;
  _Subgroups@.MakeWhole(H);
end;

InstallMethod(NiceMonomorphism, "for a group of Monster elements",
[IsGroupOfMonsterElements], SUM_FLAGS,
function(H)
  if HasParent(H) and HasNiceMonomorphism(Parent(H)) then
    return NiceMonomorphism(Parent(H));
  fi;
  _Subgroups@.Recognise(H);
  if _Subgroups@.IsLargeGroup(H) then
    ErrorNoReturn("this operation needs a permutation action, but the group ",
                  "of Monster elements has order ", Size(H));
  fi;
  return NiceMonomorphism(H);
end);

InstallMethod(Size, "for a group of Monster elements",
[IsGroupOfMonsterElements], SUM_FLAGS,
function(H)
  if Length(GeneratorsOfGroup(H)) <= 1 then
    return Product(GeneratorsOfGroup(H), Order);
  elif not HasParent(H) or not HasNiceMonomorphism(Parent(H)) then
    _Subgroups@.Recognise(H);
  fi;
  if HasSize(H) then
    return Size(H);
  fi;
  return Size(NiceObject(H));
end);

InstallMethod(\in, "for a group of Monster elements", IsElmsColls,
[IsMonsterElement, IsGroupOfMonsterElements], SUM_FLAGS,
function(g, H)
  local image;
  if IsOne(g) or g in GeneratorsOfGroup(H) then
    return true;
  elif not HasParent(H) or not HasNiceMonomorphism(Parent(H)) then
    _Subgroups@.Recognise(H);
  fi;
  if _Subgroups@.IsLargeGroup(H) then
    return H!.contains(g);
  fi;
  image := ImagesRepresentative(NiceMonomorphism(H), g);
  return image <> fail and image in NiceObject(H);
end);

InstallMethod(IsSubset, "for groups of Monster elements", IsIdenticalObj,
[IsGroupOfMonsterElements, IsGroupOfMonsterElements], SUM_FLAGS,
{G, H} -> ForAll(GeneratorsOfGroup(H), g -> g in G));

InstallMethod(\=, "for groups of Monster elements", IsIdenticalObj,
[IsGroupOfMonsterElements, IsGroupOfMonsterElements], SUM_FLAGS,
{G, H} -> IsSubset(G, H) and IsSubset(H, G));

InstallMethod(IsomorphismPermGroup, "for a group of Monster elements",
[IsGroupOfMonsterElements], SUM_FLAGS,
function(H)
  local nice;
  nice := NiceMonomorphism(H);
  return GroupHomomorphismByFunction(H, NiceObject(H),
    g -> ImagesRepresentative(nice, g), p -> PreImagesRepresentative(nice, p));
end);
