# The standard elements of the Monster, with their centralisers and normalisers.
# Each class needs the stored pairs, and the classes of smaller order.

# Whether <gens>, which start with the standard element of <family> and commute
# with it, are proved to generate its centraliser. For 4B that is 4.F4(2).2, in
# which Size finds no short orbit. But no maximal subgroup of F4(2) has an order
# divisible by 13 and 17, and an element of order 104 lies outside 4.F4(2).
_Proofs@.Generates := function(gens, family)
  local G, orders;
  G := Group(gens);
  if _Classes@.Atlas().atlas[family] <> "4B" then
    return Size(G) = _Conjugacy@.CentraliserSize(family);
  fi;
  orders := List([1 .. 300], i -> Order(PseudoRandom(G)));
  return 104 in orders and Lcm(orders) mod 17 = 0;
end;

# <x> with as many results of Next as its centraliser needs, or fail after
# <most>.
_Proofs@.CentraliserFrom := function(x, family, Next, most)
  local gens;
  if _Conjugacy@.CentraliserSize(family) = Order(x) then
    return [x];
  fi;
  gens := [x, Next()];
  while not _Proofs@.Generates(gens, family) do
    if Length(gens) > most then
      return fail;
    fi;
    Add(gens, Next());
  od;
  return gens;
end;

# More elements that commute with <x>: a fixed axis, or the centraliser
# of x and a second involution of 2B.
_Proofs@.MoreCommuting := function(x)
  local Next, by;
  if not _MonsterKernel.IsInGx0(x) then
    return [MonsterCentralizingInvolution(x)];
  fi;
  Next := _Groups@.RandomProducts(_Conjugacy@.CentraliserInGx0([x]).generators);
  by := _Groups@.RepeatUntil({} -> _Conjugacy@.OtherInvolution(Next),
                             IsMonsterElement);
  return OnTuples(_Conjugacy@.CentraliserInGx0([x ^ by]).generators, by ^ -1);
end;

# The element <g> of the normaliser, corrected to commute.
_Proofs@.Centralising := {standard, g} -> g / _Conjugacy@.Raising(standard,
  _Conjugacy@.Log(standard.element ^ g, standard.element));

# For an odd prime order or the order 9, where the standard element is not found
# in the centraliser of a power.
_Proofs@.FillDirectly := function(standard, representative)
  local name, x, known, library, words, round, g, Next, form;
  name := _Classes@.Atlas().atlas[standard.family];
  x := _Proofs@.PowerOfRoot(name);
  standard.element := x;
  known := [_Proofs@.Root(name)];
  library := First([name, _Proofs@.RootName(name)],
                   name -> name in _Conjugacy@.PairedClasses);
  if library <> fail then
    Append(known, List(_Base@.Data("monster-pairs").(library).normaliser,
                       MonsterElement));
  fi;
  if _MonsterKernel.IsInGx0(x) then
    Append(known, _Conjugacy@.CentraliserInGx0([x]).generators);
    Append(known, _Conjugacy@.NormaliserInGx0(x, standard.family));
  fi;
  words := _Conjugacy@.RaisingWords(x, known);
  standard.normaliser := _Conjugacy@.NormaliserBy(x, standard.family,
    k -> Product(known{words[k]}));
  round := 0;
  repeat
    round := round + 1;
    if round > 3 then
      # A uniformly random element of the normaliser, at the price of a search.
      g := Random(MonsterGroup());
      Add(known, g * _Conjugacy@.Form("remake", x ^ g).by);
    elif library <> name or round > 1 then
      Append(known, _Proofs@.MoreCommuting(x));
    fi;
    Next := _Groups@.RandomProducts(known);
    standard.centraliser := _Proofs@.CentraliserFrom(x, standard.family,
      {} -> _Proofs@.Centralising(standard, Next()[1]), 4);
  until standard.centraliser <> fail;
  form := _Conjugacy@.Form("remake", representative);
  standard.by := form.by;
  standard.element := representative ^ form.by;
end;

_Proofs@.FillComposite := function(standard, representative, job)
  local family, route, power, base, x, Descend, Next;
  family := standard.family;
  route := _Conjugacy@.Route(family);
  power := _Conjugacy@.FormOfPower(representative, family, route.q,
                                   representative, job);
  base := power.standard;
  standard.by := power.by;
  if IsBound(route.detour) then
    standard.by := power.by * _Groups@.RepeatUntil(
      {} -> _Conjugacy@.ToCommuting(base.centraliser, representative ^ power.by,
        _Conjugacy@.InvolutionOf(_Conjugacy@.Standard(route.detour)), 150),
      IsMonsterElement);
  fi;
  x := representative ^ standard.by;
  standard.element := x;

  # An element of the coset g C(base) that conjugates x to x ^ k.
  Descend := {g, k} -> g * _Groups@.RepeatUntil(
    {} -> _Conjugacy@.Descend(x ^ g, [x ^ k], family, base, job),
    IsMonsterElement);
  Next := _Groups@.RandomProducts(base.centraliser);
  standard.centraliser := _Proofs@.CentraliserFrom(x, family,
    {} -> Descend(Next()[1], 1), infinity);
  standard.normaliser := _Conjugacy@.NormaliserBy(x, family,
    k -> Descend(_Conjugacy@.Raising(base, k mod Order(base.element)), k));
end;

# The searches for these classes are the longest. So their representatives, and
# those of their roots, are chosen anew where no search is needed.
_Proofs@.Rechosen := ["13A", "17A", "19A", "29A"];

# The representative <g> of <family>, or a new one.
_Proofs@.ConvenientRepresentative := function(g, family)
  local data, n, prime, q, base, Next;
  data := _Classes@.Atlas();
  n := data.orders[family];
  prime := data.atlas[_Conjugacy@.PowerColumn(family, n / Last(Factors(n)))];
  if not prime in _Proofs@.Rechosen
      or data.atlas[family] = _Proofs@.RootName(prime) then
    return g;
  elif IsPrimeInt(n) then
    return _Proofs@.PowerOfRoot(prime);
  fi;
  q := _Conjugacy@.Route(family).q;
  base := _Conjugacy@.Standard(_Conjugacy@.PowerFamily(family, q));
  Next := _Groups@.RandomProducts(base.centraliser);
  return _Groups@.RepeatUntil({} -> Next()[1], x -> Order(x) = n
    and _Conjugacy@.Log(base.element, x) <> fail
    and family in MonsterClassPositions(x));
end;

# <g> or its inverse, whichever has its powers where the table says.
_Proofs@.FittingRepresentative := function(g, family, job)
  local data, q;
  data := _Classes@.Atlas();
  q := First(PrimeDivisors(data.orders[family]), q -> Length(
    ClassOrbit(data.table, _Conjugacy@.PowerColumn(family, q))) > 1);
  if q = fail or _Conjugacy@.FormOfPower(g, family, q, g, job).column
      = _Conjugacy@.PowerColumn(family, q) then
    return g;
  fi;
  return g ^ -1;
end;

_Proofs@.ReplaceRepresentative := function(name, g)
  local old, file, text;
  old := MonsterClassRepresentative(name);
  if g <> old then
    file := Filename(_Proofs@.Running.folder, "monster-classes.g");
    text := StringFile(First([file, _Base@.Path("data/monster-classes.g")],
                             IsExistingFile));
    FileString(file, ReplacedString(text, _Proofs@.WordLiteral(old),
                                    _Proofs@.WordLiteral(g)));
  fi;
end;

_Proofs@.RemakeStandard := function(name)
  local family, n, job, g, standard;
  family := _Proofs@.ColumnOfName(name);
  n := _Classes@.Atlas().orders[family];
  job := _Conjugacy@.ElementJob("remake");
  g := _Proofs@.FittingRepresentative(_Proofs@.ConvenientRepresentative(
    MonsterClassRepresentative(name), family), family, job);
  _Proofs@.ReplaceRepresentative(name, g);
  standard := rec(family := family, element := g, by := One(g));
  if _Conjugacy@.PowersInto2B(family) then
    standard.by := _Conjugacy@.IntoGx0(g);
    standard.element := g ^ standard.by;
    _Conjugacy@.Standards[family] := standard;
    return;
  fi;

  _Conjugacy@.Standards[family] := standard;
  if n <= 2 then
    if n = 2 then
      standard.by := _MonsterKernel.StandardisingElement(g);
    fi;
    standard.element := g ^ standard.by;
    standard.centraliser := GeneratorsOfGroup(
      _Conjugacy@.ElementCentraliser("remake", standard.element));
    standard.normaliser := [];
  elif IsPrimeInt(n) or n = 9 then
    _Proofs@.FillDirectly(standard, g);
  else
    _Proofs@.FillComposite(standard, g, job);
  fi;
  _Proofs@.StoreWords("monster-standards.g", name, rec(
    element := standard.element, by := standard.by,
    centraliser := standard.centraliser, normaliser := standard.normaliser));
end;

_Proofs@.Jobs.standards := rec(Make := _Proofs@.RemakeStandard,
  names := _Classes@.Atlas().atlas{Concatenation(
    List([1 .. 119], _Conjugacy@.Families))});

# The maximal subgroup 59:29 is the normaliser of a cyclic group.
_Proofs@.AddJob("normaliser", rec(("59:29") := function()
  local N;
  N := Normalizer(MonsterGroup(), Group(MonsterClassRepresentative("59A")));
  _Proofs@.WriteData("monster-59-29.g", "return ",
                     _Proofs@.NestedLiteral(GeneratorsOfGroup(N)), ";\n");
end));
