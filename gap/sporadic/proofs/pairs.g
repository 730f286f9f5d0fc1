# The stored pairs of a Monster element and a 2A involution. Two samples that
# are conjugate give an element of the normaliser.

# The standard element of each of these classes of prime order is a power of
# that of a root. For 3B and 5B this picks the class in G_x0 that the detours
# need.
_Proofs@.Roots := rec(("3B") := "6B", ("5B") := "10D", ("13A") := "39B",
  ("17A") := "119A", ("19A") := "95A", ("29A") := "87A", ("31A") := "93A",
  ("47A") := "94A");

_Proofs@.ColumnOfName := name -> Position(_Classes@.Atlas().atlas, name);

_Proofs@.RootName := function(name)
  if IsBound(_Proofs@.Roots.(name)) then
    return _Proofs@.Roots.(name);
  fi;
  return name;
end;

_Proofs@.Root := function(name)
  name := _Proofs@.RootName(name);
  if _Conjugacy@.PowersInto2B(_Proofs@.ColumnOfName(name)) then
    return _Conjugacy@.Standard(_Proofs@.ColumnOfName(name)).element;
  fi;
  return MonsterClassRepresentative(name);
end;

_Proofs@.PowerOfRoot := function(name)
  local root;
  root := _Proofs@.Root(name);
  return root ^ (Order(root) /
                 _Classes@.Atlas().orders[_Proofs@.ColumnOfName(name)]);
end;

# rec(charge, involution), or fail. The summit of charge 4/5 belongs to an
# element of 3A, and has too many axes around it.
_Proofs@.SamplePartner := function(x)
  local summit, t;
  if Order(x) = 3 then
    return rec(charge := 0,
               involution := _Elements@.Involution2A ^ Random(MonsterGroup()));
  fi;
  summit := _Conjugacy@.Climb(x);
  if not summit.converged or summit.charge < 0.81 then
    return fail;
  fi;
  t := _Conjugacy@.InvolutionBeside(summit);
  if t = fail then
    return fail;
  fi;
  return rec(charge := _Conjugacy@.Charge(summit), involution := t);
end;

# Samples are taken until several have been repeats, and the normaliser reaches
# every conjugate power of the element of largest prime order.
_Proofs@.RemakePairs := function(name)
  local library, x, n, p, column, repeats, normaliser, partner, pair, matches;
  x := _Proofs@.PowerOfRoot(name);
  n := Order(x);
  p := Last(Factors(n));
  column := _Conjugacy@.PowerColumn(_Proofs@.ColumnOfName(name), n / p);
  library := rec(element := x, partners := []);
  normaliser := [];
  repeats := 0;
  while repeats < 3 or n = 3 and Length(library.partners) < 24
      or Number(_Conjugacy@.RaisingWords(x ^ (n / p), normaliser))
         < Length(_Conjugacy@.FixingExponents(column)) do
    partner := _Proofs@.SamplePartner(x);
    if partner = fail then
      continue;
    fi;
    pair := [x, partner.involution];
    partner.orders := List([1 .. 3], i -> _Conjugacy@.PairOrder(pair, i));
    matches := _Conjugacy@.PairMatches(x, pair[2], library, 2);
    Append(normaliser, matches);
    if not IsEmpty(matches) then
      repeats := repeats + 1;
    elif IsMonsterElement(_Conjugacy@.GeneratingTuples(pair,
        OnTuples(pair, Random(MonsterGroup())))) then
      Add(library.partners, partner);
    fi;
    Info(InfoMonster, 1, name, ": ", Length(library.partners), " pairs and ",
         repeats, " repeats");
  od;
  _Conjugacy@.Libraries.(name) := library;
  _Proofs@.StoreWords("monster-pairs.g", name, rec(element := x,
    partners := library.partners, normaliser := normaliser));
end;

_Proofs@.Jobs.pairs := rec(names := _Conjugacy@.PairedClasses,
                           Make := _Proofs@.RemakePairs);
