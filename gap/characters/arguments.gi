# The arguments of AffineCharacterTable and ExtraspecialCharacterTable.

_Characters@.OptionKinds := rec(
  library := [x -> x in [true, false], "true or false"],
  tables := [x -> IsDenseList(x) and ForAll(x, IsOrdinaryTable),
             "a list of ordinary character tables"],
  name := [x -> IsString(x) and not IsEmpty(x)
                and not ForAny(x, c -> c in "\"\\\n"),
           "a non-empty string without quotes, backslashes or line ends"],
  form := [ReturnTrue]);

# A job holds the options of one call, of which those in <names> have no
# default; the names of the tables that it has matched; and its reporter.
_Characters@.TableJob := function(caller, rest, names)
  local job, name;
  job := rec(library := true, tables := []);
  for name in names do
    job.(name) := fail;
  od;
  job := _Base@.Options(caller, rest, job, _Characters@.OptionKinds);
  job.caller := caller;
  job.matched := [];
  job.report := _Base@.Reporter(caller);
  return job;
end;

# A square matrix over a finite field as a list of rows, or fail.
_Characters@.FiniteFieldRows := function(mat)
  if IsMatrixObj(mat) and not IsList(mat) then
    mat := Unpack(mat);
  fi;
  if IsMatrix(mat) and IsFFECollColl(mat)
      and ForAll(mat, row -> Length(row) = Length(mat)) then
    return mat;
  fi;
  return fail;
end;

# The module record with p, dimension and mats, after the quick checks.
_Characters@.ModuleArguments := function(caller, H, mats)
  local p, n, i;
  if not IsDenseList(mats) or IsEmpty(mats)
      or ForAny(mats, mat -> _Characters@.FiniteFieldRows(mat) = fail) then
    ErrorNoReturn(caller, ": <mats> must be a non-empty list of square ",
                  "matrices over a finite field");
  elif Length(mats) <> Length(GeneratorsOfGroup(H)) then
    ErrorNoReturn(caller, ": <mats> has length ", Length(mats), ", but <H> ",
                  "has ", Length(GeneratorsOfGroup(H)), " generators");
  fi;
  mats := List(mats, _Characters@.FiniteFieldRows);
  p := Characteristic(mats[1]);
  n := Length(mats[1]);
  if p > 2 ^ 16 or p ^ n > _Groups@.VectorLimit then
    ErrorNoReturn(caller, ": <mats> act on ", p, "^", n, " vectors, but the ",
                  "limits are 2^26 vectors and p < 2^16");
  fi;
  for i in [1 .. Length(mats)] do
    if Length(mats[i]) <> n or Characteristic(mats[i]) <> p then
      ErrorNoReturn(caller, ": <mats>[", i, "] differs from <mats>[1] in its ",
                    "dimension or characteristic");
    elif DegreeFFE(mats[i]) <> 1 then
      ErrorNoReturn(caller, ": <mats>[", i, "] is not over the prime field; ",
                    "BlownUpMat rewrites it");
    elif RankMat(mats[i]) < n then
      ErrorNoReturn(caller, ": <mats>[", i, "] is not invertible");
    fi;
  od;
  if not IsFinite(H) then
    ErrorNoReturn(caller, ": <H> must be finite");
  fi;
  return rec(p := p, dimension := n, mats := List(mats,
    mat -> ImmutableMatrix(p, List(mat, row -> List(row, IntFFE) * Z(p) ^ 0))));
end;

_Characters@.FormArgument := function(module, job)
  local caller, form, i;
  caller := job.caller;
  if module.p = 2 or IsOddInt(module.dimension) then
    ErrorNoReturn(caller, ": <mats> must have odd characteristic and even ",
                  "dimension, not ", module.p, " and ", module.dimension);
  elif IsIdenticalObj(job.form, fail) then
    form := _Characters@.InvariantSymplecticForm(module.mats, module.p);
    if form = fail then
      ErrorNoReturn(caller, ": found no symplectic form that <mats> preserve ",
                    "up to scalars");
    elif not form.unique then
      Info(InfoMonster, 1, caller, ": <mats> preserve several forms, which ",
           "may give different groups; <options>.form chooses one");
    fi;
    return form.form;
  fi;
  form := _Characters@.FiniteFieldRows(job.form);
  if form = fail or Length(form) <> module.dimension
      or Characteristic(form) <> module.p or DegreeFFE(form) <> 1
      or TransposedMat(form) <> -form or RankMat(form) < Length(form) then
    ErrorNoReturn(caller, ": <options>.form must be an invertible ",
                  "alternating matrix of the dimension and field of <mats>");
  fi;
  form := ImmutableMatrix(module.p, List(form, ShallowCopy));
  i := PositionProperty(module.mats,
                        x -> not _Characters@.IsSimilitude(form, x));
  if i <> fail then
    ErrorNoReturn(caller, ": <mats>[", i, "] does not preserve ",
                  "<options>.form up to a scalar");
  fi;
  return form;
end;

# H as a permutation group record, with the functions toPerm, which returns fail
# for anything outside H, and fromPerm.
_Characters@.ComplementOfGroup := function(H)
  local isomorphism, action;
  isomorphism := IsomorphismPermGroup(H);
  # There are at least as many classes as linear characters.
  _Groups@.CheckClassCount(Size(H) / Size(DerivedSubgroup(Image(isomorphism))));
  action := _Groups@.SmallAction(rec(size := Size(H),
    generators := List(GeneratorsOfGroup(H),
                       h -> ImagesRepresentative(isomorphism, h))), 1);
  return rec(generators := action.generators, size := action.size,
    fromPerm := g -> PreImagesRepresentative(isomorphism, action.lift(g)),
    toPerm := function(h)
      if not IsIdenticalObj(FamilyObj(h), FamilyObj(One(H))) or not h in H then
        return fail;
      fi;
      return action.restrict(ImagesRepresentative(isomorphism, h));
    end);
end;
