# The orthogonal projection to the fixed space of a subgroup. Replacing v by the
# mean of v and v h keeps that projection. For a uniformly random h it halves
# the expected norm of the rest, however large the group is.

# rec(gens, Random) for a group, an element, or a list of elements.
_Algebra@.Subgroup := function(caller, H)
  local gens;
  if IsMonsterElement(H) then
    gens := [H];
  elif IsGroupOfMonsterElements(H) then
    gens := GeneratorsOfGroup(H);
  elif IsDenseList(H) and ForAll(H, IsMonsterElement) then
    gens := H;
  else
    ErrorNoReturn(caller, ": <H> must be a Monster element, a list of them, ",
                  "or a group of them");
  fi;
  gens := Filtered(DuplicateFreeList(gens), g -> not IsOne(g));
  if IsEmpty(gens) then
    return rec(gens := gens);
  fi;
  return rec(gens := gens, Random := _Groups@.Replacer(gens, Length(gens) + 3,
                                       \*, GlobalMersenneTwister).Step);
end;

# Each mean gains about half a bit, and no precision here is above 1300 bits.
_Algebra@.MostMeans := 10000;

# Takes means of the real vector <v> until the last one moved it by less than
# <tolerance>, and the <witnesses> do likewise.
_Algebra@.Settle := function(H, v, tolerance, witnesses)
  local IsNear, image, count;
  IsNear := w -> _Algebra@.Length(v - w) <= tolerance;
  if IsEmpty(H.gens) then
    return v;
  fi;
  for count in [1 .. _Algebra@.MostMeans] do
    image := v * H.Random();
    v := _MonsterKernel.RealCombination([0.5, 0.5], [v, image]);
    if IsNear(image) and ForAll(witnesses, g -> IsNear(v * g)) then
      return v;
    fi;
  od;
  _Base@.Ensure(false, "random means converge");
end;

_Algebra@.RealProjection := {H, v} ->
  _Algebra@.Settle(H, v, 0.000003 * _Algebra@.Length(v), H.gens);

# The mean of the images under the powers of <g>, by doubling.
_Algebra@.CyclicMean := function(v, g)
  local SumOfImages, n;
  SumOfImages := function(count)
    local half;
    if count = 1 then
      return v;
    elif IsOddInt(count) then
      return v + SumOfImages(count - 1) * g;
    fi;
    half := SumOfImages(count / 2);
    return half + half * g ^ (count / 2);
  end;
  n := Order(g);
  return 1 / n * SumOfImages(n);
end;

# The projection P of an integer vector x lies in Z / d, where d is 2048 times
# any multiple of |H|. The means are taken of 2^24 d x, and each rounding adds
# less than 445 to the error in P, so all of them less than 2^23. Let the result
# be within 2^23 of 2^24 c, where c is an integer vector that H fixes. Then c
# differs from d P x by less than 1, and so equals it.
_Algebra@.RationalProjection := function(H, v, multiple)
  local Report, d, x, rest, candidate, count;
  Report := _Base@.Reporter("MonsterFixedProjection");
  d := _Algebra@.ActionDenominator * multiple;
  x := 2 ^ 24 * d * v![1];
  for count in [1 .. _Algebra@.MostMeans] do
    x := _Algebra@.ActionDenominator * x +
         _MonsterKernel.IntegerVectorImage(x, H.Random(), _Base@.Threads());
    x := List(x, entry -> QuoInt(entry, 2 * _Algebra@.ActionDenominator));
    if count mod 8 = 0 then
      rest := (x + 2 ^ 23) mod 2 ^ 24 - 2 ^ 23;
      if _Algebra@.InnerProduct(rest, rest) < 2 ^ 46 then
        candidate := _Algebra@.Fraction(x - rest, 2 ^ 24 * d * v![2]);
        if ForAll(H.gens, g -> candidate * g = candidate) then
          return candidate;
        fi;
      fi;
    fi;
    if count mod 50 = 0 then
      Report(count, " means are taken");
    fi;
  od;
  _Base@.Ensure(false, "random means converge");
end;

# A mean that all generators fix is the projection.
_Algebra@.ExactProjection := function(H, v, multiple)
  local mean, g;
  mean := v;
  for g in H.gens do
    mean := _Algebra@.CyclicMean(mean, g);
  od;
  if ForAll(H.gens, g -> mean * g = mean) then
    return mean;
  elif Characteristic(v) > 0 then
    return _Algebra@.RationalProjection(H, _Algebra@.Fraction(Unpack(v), 1),
                                        multiple) mod Characteristic(v);
  elif Log2Int(_Algebra@.InnerProduct(v![1], v![1])) > 2000 then
    ErrorNoReturn("MonsterFixedProjection: the numerators of <v> have a ",
                  "length above 2^1000");
  fi;
  return _Algebra@.RationalProjection(H, v, multiple);
end;

_Base@.Install(MonsterFixedProjection, [IsObject, IsObject], function(v, H)
  local subgroup, multiple;
  _Algebra@.CheckVector("MonsterFixedProjection", "v", v);
  subgroup := _Algebra@.Subgroup("MonsterFixedProjection", H);
  if IsRealMonsterVector(v) then
    return _Algebra@.RealProjection(subgroup, v);
  elif Length(subgroup.gens) <= 1 then
    multiple := Product(subgroup.gens, Order);
  elif IsGroup(H) and HasSize(H) then
    multiple := Size(H);
  else
    multiple := Size(_Classes@.Atlas().table);
  fi;
  if Characteristic(v) > 0 and GcdInt(Characteristic(v), multiple) > 1 then
    ErrorNoReturn("MonsterFixedProjection: the order of <H> must be known to ",
                  "be prime to the modulus ", Characteristic(v), " of <v>");
  fi;
  return _Algebra@.ExactProjection(subgroup, v, multiple);
end);
