# Centralisers and conjugating elements in G_x0 = 2^(1+24).Co1, for tuples of
# any Monster elements. See the manual, "The search in 2^(1+24).Co1".
#
# Here and in the files that follow, the result false means that a search
# reached its limit, and fail that there is provably no conjugating element.

_Conjugacy@.Branches := {} -> _Base@.Limit("a search in the Monster",
                                           "branches", 3000);

_Conjugacy@.Inside := tuple -> Filtered(tuple, _MonsterKernel.IsInGx0);

# The kernel takes an element outside G_x0 as a product of one sum of one term.
_Conjugacy@.Outside := tuple -> List(
  Filtered(tuple, g -> not _MonsterKernel.IsInGx0(g)), g -> [[g]]);

_Conjugacy@.Conjugates := {A, c, B} ->
  ForAll([1 .. Length(A)], i -> A[i] ^ c = B[i]);

_Conjugacy@.TryTransporterInGx0 := function(A, B)
  local c;
  if List(A, _MonsterKernel.IsInGx0) <> List(B, _MonsterKernel.IsInGx0) then
    return fail;
  fi;
  c := _MonsterKernel.TransporterInGx0(_Conjugacy@.Inside(A),
    _Conjugacy@.Outside(A), _Conjugacy@.Inside(B), _Conjugacy@.Outside(B),
    _Conjugacy@.Branches());
  _Base@.Ensure(IsBool(c) or _Conjugacy@.Conjugates(A, c, B),
                "a hash value tells conjugates of ", A, " apart");
  return c;
end;

# rec(generators, size)
_Conjugacy@.TryCentraliserInGx0 := function(A)
  local outside, found;
  outside := Filtered(A, g -> not _MonsterKernel.IsInGx0(g));
  found := _MonsterKernel.StabiliserInGx0(_Conjugacy@.Inside(A),
    _Conjugacy@.Outside(A), _Conjugacy@.Branches());
  if found = false then
    return false;
  fi;
  _Base@.Ensure(ForAll(Concatenation(found.generators, found.negating),
                       c -> _Conjugacy@.Conjugates(outside, c, outside)),
                "a hash value tells conjugates of ", A, " apart");
  return rec(generators := found.generators, size := Product(found.indices));
end;

_Conjugacy@.Decided := function(caller, result)
  if IsIdenticalObj(result, false) then
    ErrorNoReturn(caller, ": no proof was found within the limits; the ",
      "options branches and samples raise them");
  fi;
  return result;
end;

_Conjugacy@.TransporterInGx0 := {A, B} -> _Conjugacy@.Decided(
  "RepresentativeAction", _Conjugacy@.TryTransporterInGx0(A, B));

_Conjugacy@.CentraliserInGx0 := A -> _Conjugacy@.Decided(
  "Centralizer", _Conjugacy@.TryCentraliserInGx0(A));
