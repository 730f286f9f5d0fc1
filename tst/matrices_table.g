# Tables of calls, each compared with GAP's own result on lists. The names of a
# call's arguments choose its inputs from the samples, and it is made with every
# choice of which inputs are packed.

_MonsterTests.Table := rec();

# Lower case is for matrices and vectors, and upper case for domains.
_MonsterTests.Table.Samples := function(F, convert)
  local p, one, x, S, matrices, group;
  p := Characteristic(F);
  one := One(F);
  x := rec(F := F, E := GF(p, 2 * DegreeOverPrimeField(F)));
  x.z := PrimitiveRoot(x.E);
  x.f := Indeterminate(F, 1) ^ 3 + PrimitiveRoot(F) * Indeterminate(F, 1) + 1;
  matrices := rec(a := [[1, 1], [0, 1]], b := [[0, 1], [-1, 0]],
    c := [[PrimitiveRoot(F), 0], [1, 1]], e := [[x.z, 0], [1, x.z ^ -1]],
    r := [[1, 1, 0], [0, 1, 1]], s := [[1, 1, 0], [1, 0, 0]],
    j := [[1, 1, 0, 1], [0, 1, 1, 0], [0, 0, 0, 1], [0, 0, -1, 1]],
    u := [1, 1], v := [0, PrimitiveRoot(F)], w := [x.z, 1], t := [1, 0, 1]);
  for S in RecNames(matrices) do
    if S in ["e", "w"] then
      x.(S) := convert(x.E, matrices.(S) * one);
    else
      x.(S) := convert(F, matrices.(S) * one);
    fi;
  od;
  x.a2 := convert(x.E, matrices.a * one);
  x.mats := [x.a, x.b];
  x.vecs := [x.u, x.v];
  group := gens -> {} -> Group(gens);
  x.G := group([x.a, x.b]);
  x.H := group([x.a]);
  x.K := group([x.b]);
  x.Z := group([x.b * x.b]);
  x.L := group([x.a, x.c]);
  x.H2 := group([x.a2]);
  x.C := {} -> RightCoset(x.H(), x.b);
  x.D := {} -> DoubleCoset(x.H(), x.b, x.H());
  x.Cl := {} -> ConjugacyClass(x.G(), x.a);
  x.Cs := {} -> ConjugacyClassSubgroups(x.G(), x.H());
  x.S := {} -> AsSSortedList(x.G());
  x.V := {} -> VectorSpace(F, [x.u]);
  x.W := {} -> VectorSpace(F, x.vecs);
  x.A := {} -> Algebra(F, [x.a]);
  x.hom := {} -> ConjugatorIsomorphism(x.G(), x.b);
  x.toPerms := {} -> GroupHomomorphismByImages(x.H(), Group(CycleFromList(
    [1 .. p])), [x.a], [CycleFromList([1 .. p])]);
  return x;
end;

# A form of a result that does not depend on the methods under test.
_MonsterTests.Table.Plain := function(x)
  local plain;
  plain := _MonsterTests.Table.Plain;
  if IsVecOrMatObj(x) and not IsList(x) then
    return Unpack(x);
  elif IsList(x) then
    return List(x, plain);
  elif IsDomain(x) then
    return Set(AsList(x), plain);
  elif IsRecord(x) then
    return List(SortedList(RecNames(x)), name -> [name, plain(x.(name))]);
  fi;
  return x;
end;

# The calls with a wrong result, each with the kinds of its arguments.
# <converters> make the other kinds of matrix and vector than lists.
_MonsterTests.Table.Failures := function(F, converters, calls)
  local T, samples, failures, call, names, result, expected, kinds;
  T := _MonsterTests.Table;
  samples := List(Concatenation([{_, x} -> x], converters),
                  convert -> T.Samples(F, convert));
  result := kinds -> T.Plain(CallFuncList(call, List([1 .. Length(names)],
  function(i)
    local x;
    x := samples[kinds[i]].(names[i]);
    if IsFunction(x) then
      return x();
    fi;
    return StructuralCopy(x);
  end)));
  failures := [];
  for call in calls do
    names := NamesLocalVariablesFunction(call){
      [1 .. NumberArgumentsFunction(call)]};
    expected := result(List(names, _ -> 1));
    for kinds in Tuples([1 .. Length(samples)], Length(names)) do
      if 2 in kinds and result(kinds) <> expected then
        Add(failures, [call, kinds]);
      fi;
    od;
  od;
  return failures;
end;

_MonsterTests.Table.Packed := function(F, x)
  if IsMatrix(x) then
    return PackedMatrix(F, x);
  fi;
  return PackedVector(F, x);
end;

# GAP's matrix objects and its compressed lists.
_MonsterTests.Table.Objects := function(F, x)
  if IsMatrix(x) then
    return Matrix(IsPlistMatrixRep, F, x);
  fi;
  return Vector(IsPlistVectorRep, F, x);
end;

_MonsterTests.Table.Default := function(F, x)
  if IsMatrix(x) then
    return Matrix(F, x);
  fi;
  return Vector(F, x);
end;
