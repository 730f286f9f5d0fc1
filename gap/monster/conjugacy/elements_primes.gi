# Conjugating an element of odd prime order into the group of the standard
# element of its family. See the manual, "How an element is conjugated". The
# functions return the conjugating element, or fail if their attempt did.

# For <x> in G_x0, of any order, by an element of G_x0.
_Conjugacy@.PlaceInGx0 := function(x, family)
  local element, k, by;
  element := _Conjugacy@.Standard(family).element;
  for k in Filtered([1, -1], k -> k = 1
                    or _Conjugacy@.PowerColumn(family, k) <> family) do
    by := _Conjugacy@.TransporterInGx0([x], [element ^ k]);
    if by <> fail then
      return by;
    fi;
  od;
  return fail;
end;

# Next returns random elements of a subgroup of G_x0 that holds its centre z.
# The result conjugates another involution of that subgroup to z, or is fail.
_Conjugacy@.OtherInvolution := function(Next)
  local z, trial, g, n;
  z := _Elements@.Involution2B;
  for trial in [1 .. 200] do
    g := Next()[1];
    n := Order(g);
    if IsEvenInt(n) and g ^ (n / 2) <> z then
      return _Conjugacy@.IntoGx0(g ^ (n / 2) * Random([One(z), z]));
    fi;
  od;
  return fail;
end;

# Through a 2B involution in the group of <g>, which commutes with <x>. The
# classes 3B, 5B and 9B split in G_x0, and may need another involution of the
# common centraliser.
_Conjugacy@.PlaceByInvolution := function(x, family, g)
  local by, Next, step, trial, c;
  by := _Conjugacy@.IntoGx0(g);
  if by = fail then
    return fail;
  fi;
  x := x ^ by;
  step := One(x);
  for trial in [1 .. 30] do
    if step <> fail then
      c := _Conjugacy@.PlaceInGx0(x ^ step, family);
      if c <> fail then
        return by * step * c;
      fi;
    fi;
    if trial = 1 then
      Next := _Groups@.RandomProducts(
        _Conjugacy@.CentraliserInGx0([x]).generators);
    fi;
    step := _Conjugacy@.OtherInvolution(Next);
  od;
  return fail;
end;

_Conjugacy@.PlaceByPair := {x, t, library} ->
  First(_Conjugacy@.PairMatches(x, t, library, 1), ReturnTrue);

# The 2A involutions fall into few orbits under the centralisers of 3B and 3C.
_Conjugacy@.PlaceByRandomPairs := function(x, library)
  local t, g, by, trial;
  g := List([1 .. 3], i -> Random(MonsterGroup()));
  t := _Elements@.Involution2A;
  for trial in [1 .. 500] do
    t := t ^ Random(g);
    by := _Conjugacy@.PlaceByPair(x, t, library);
    if by <> fail then
      return by;
    fi;
  od;
  return fail;
end;

# rec(element, library) for a root of <x>, of order <p>, that has stored pairs;
# or fail. It is made from <g>, which commutes with x.
_Conjugacy@.PairedRoot := function(x, p, g)
  local order, q, root, library;
  order := Order(g);
  for q in Filtered(PrimeDivisors(order), q -> q < p and p * q mod order = 0) do
    if ForAny(_Conjugacy@.Families(p * q),
              family -> _Conjugacy@.LibraryOf(family) <> fail) then
      root := x * g ^ (order / q);
      library := _Conjugacy@.LibraryOf(MonsterClassPositions(root)[1]);
      if library <> fail then
        return rec(element := root, library := library);
      fi;
    fi;
  od;
  return fail;
end;

# An involution that commutes with <x>, from a summit of its fixed space; or
# fail. Most climbs for 5B end at the central charge 25/28. There x permutes
# five commuting axes, and (x t) ^ 5 is the product of their involutions.
_Conjugacy@.CommutingInvolutionAt := function(summit, x, p)
  local t;
  t := _Algebra@.InvolutionAt(summit);
  if p = 5 and AbsoluteValue(summit.charge - 25. / 28) < 0.001 then
    t := _Conjugacy@.InvolutionBeside(summit);
    if t <> fail then
      t := (x * t) ^ 5;
    fi;
  fi;
  if t = fail or x ^ t <> x then
    return fail;
  fi;
  return t;
end;

# One climb of those that the <job> allows.
_Conjugacy@.CountedClimb := function(x, job)
  local summit;
  if job.done = job.climbs then
    ErrorNoReturn(job.caller, ": no conjugating element was found in ",
                  job.climbs, " climbs, the value of the option <climbs>");
  fi;
  summit := _Conjugacy@.Climb(x);
  job.done := job.done + 1;
  job.Report("climb ", job.done, ", for an element of order ", Order(x),
             ", ended at the central charge ", ViewString(summit.charge));
  return summit;
end;

# Climbs until a summit is like one in the <library> and gives a stored pair.
_Conjugacy@.PlaceBySummits := function(x, library, job)
  local by, summit, t;
  by := fail;
  while by = fail do
    summit := _Conjugacy@.CountedClimb(x, job);
    if ForAny(library.partners, partner ->
              AbsInt(partner.charge - _Conjugacy@.Charge(summit)) < 2) then
      t := _Conjugacy@.InvolutionBeside(summit);
      if t <> fail then
        by := _Conjugacy@.PlaceByPair(x, t, library);
      fi;
    fi;
  od;
  return by;
end;

# <commuting> has elements that are known to commute with <x>. Without stored
# pairs, climbs add to them until they yield a 2B involution or a root with
# pairs.
_Conjugacy@.PlacePrime := function(x, family, commuting, job)
  local p, library, elements, g, by, root, Next;
  p := _Classes@.Atlas().orders[family];
  library := _Conjugacy@.LibraryOf(family);
  elements := commuting;
  repeat
    for g in elements do
      by := _Conjugacy@.PlaceByInvolution(x, family, g);
      if by <> fail then
        return by;
      fi;
      root := _Conjugacy@.PairedRoot(x, p, g);
      if root <> fail then
        return _Conjugacy@.PlaceBySummits(root.element, root.library, job);
      fi;
    od;
    if library <> fail and p = 3 then
      return _Conjugacy@.PlaceByRandomPairs(x, library);
    elif library <> fail then
      return _Conjugacy@.PlaceBySummits(x, library, job);
    fi;
    g := _Groups@.RepeatUntil({} -> _Conjugacy@.CommutingInvolutionAt(
      _Conjugacy@.CountedClimb(x, job), x, p), IsMonsterElement);
    commuting := Concatenation(commuting, [g]);
    Next := _Groups@.Replacer(commuting, Length(commuting) + 2, \*,
                              GlobalMersenneTwister).Step;
    elements := DuplicateFreeList(Concatenation([g],
                                                List([1 .. 60], i -> Next())));
  until false;
end;
