# The form of an element x: a record such that x ^ by is the power `exponent` of
# the element of `standard`. So x lies in the class with the number `column`.

_Conjugacy@.ElementJob := caller -> rec(caller := caller, done := 0,
  climbs := _Base@.Limit(caller, "climbs", 100),
  Report := _Base@.Reporter(caller));

# The latest results of searches, since users go on with the same elements.
_Conjugacy@.RecentForms := [];

# The form with this <family> and <by>, or fail if they do not fit <x>.
_Conjugacy@.CheckedForm := function(x, family, by)
  local standard, k;
  standard := _Conjugacy@.Standard(family);
  k := _Conjugacy@.Log(x ^ by, standard.element);
  if k = fail then
    return fail;
  fi;
  return rec(standard := standard, by := by, exponent := k,
             column := _Conjugacy@.PowerColumn(family, k));
end;

# The form of <x> by a stored or recent conjugating element, or fail.
_Conjugacy@.KnownForm := function(x, families)
  local family, by, form;
  for family in families do
    for by in Concatenation([_Conjugacy@.Standard(family).by, One(x)],
        List(Filtered(_Conjugacy@.RecentForms,
        form -> form.standard.family = family), form -> form.by)) do
      form := _Conjugacy@.CheckedForm(x, family, by);
      if form <> fail then
        return form;
      fi;
    od;
  od;
  return fail;
end;

_Conjugacy@.FormOfPower := {x, family, q, root, job} -> _Conjugacy@.FormAmong(
  x ^ q, [_Conjugacy@.PowerFamily(family, q)], root, job);

# rec(family, by), or fail. Only 27A and 27B are two <families>; they take
# turns.
_Conjugacy@.PlaceComposite := function(x, families, root, job)
  local q, power, round, family, by;
  q := _Conjugacy@.Route(families[1]).q;
  power := _Conjugacy@.FormOfPower(x, families[1], q, root, job);
  x := x ^ power.by;
  for round in [1 .. 200] do
    for family in families do
      by := _Conjugacy@.Descend(x,
        _Conjugacy@.Targets(_Conjugacy@.Standard(family), q, x ^ q), family,
        power.standard, job);
      if by <> fail then
        return rec(family := family, by := power.by * by);
      fi;
    od;
    job.Report("attempt ", round, " for an element of order ", Order(x),
               " failed");
  od;
  return fail;
end;

# The classes of order 9 are too long even after a detour through 6D. But in
# that centraliser, a 2B involution that commutes with <x> is soon found.
_Conjugacy@.PlaceOrder9 := function(x, family, root, job)
  local cube, detour, by, Next, round, z, c, last;
  cube := _Conjugacy@.FormOfPower(x, family, 3, root, job);
  detour := _Conjugacy@.Standard(Position(_Classes@.Atlas().atlas, "6D"));
  by := cube.by * _Groups@.RepeatUntil({} -> _Conjugacy@.ToCommuting(
      cube.standard.centraliser, x ^ cube.by, _Conjugacy@.InvolutionOf(detour),
      500), IsMonsterElement);
  Next := _Groups@.RandomProducts(detour.centraliser);
  for round in [1 .. 1000] do
    z := _Elements@.Involution2B ^ (_Groups@.RepeatUntil(
      {} -> _Conjugacy@.IntoGx0(Next()[1]), IsMonsterElement) ^ -1);
    c := _Conjugacy@.ToCommuting(detour.centraliser, x ^ by, z, 30);
    if c <> fail then
      last := _Conjugacy@.PlaceByInvolution(x ^ (by * c), family, z);
      if last <> fail then
        return by * c * last;
      fi;
    fi;
    job.Report("attempt ", round, " for an element of order 9 failed");
  od;
  return fail;
end;

# rec(family, by), or fail. <x> is a power of <root>, which may save climbs.
_Conjugacy@.Place := function(x, families, root, job)
  local family, n, by;
  family := families[1];
  n := _Classes@.Atlas().orders[family];
  if _Conjugacy@.PowersInto2B(family) then
    by := _Conjugacy@.PlaceByInvolution(x, family, x);
  elif n = 2 then
    by := _MonsterKernel.StandardisingElement(x);
  elif n = 9 then
    by := _Conjugacy@.PlaceOrder9(x, family, root, job);
  elif IsPrimeInt(n) then
    by := _Conjugacy@.PlacePrime(x, family, Filtered(
      [_Elements@.Involution2B, root], g -> g <> x and x ^ g = x), job);
  else
    return _Conjugacy@.PlaceComposite(x, families, root, job);
  fi;
  if by = fail then
    return fail;
  fi;
  return rec(family := family, by := by);
end;

_Conjugacy@.FormAmong := function(x, families, root, job)
  local form, place;
  form := _Conjugacy@.KnownForm(x, families);
  if form = fail then
    place := _Conjugacy@.Place(x, families, root, job);
    if place <> fail then
      form := _Conjugacy@.CheckedForm(x, place.family, place.by);
    fi;
    _Base@.Ensure(form <> fail, x, " is conjugated to a standard element");
    Add(_Conjugacy@.RecentForms, form, 1);
    Unbind(_Conjugacy@.RecentForms[33]);
  fi;
  return form;
end;

_Conjugacy@.Form := {caller, x} -> _Conjugacy@.FormAmong(x,
  Set(MonsterClassPositions(x), _Conjugacy@.Family), x,
  _Conjugacy@.ElementJob(caller));
