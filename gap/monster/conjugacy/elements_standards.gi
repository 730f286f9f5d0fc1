# A standard element in each class of cyclic subgroups, with what is stored
# about it. Such a class is a `family` of one or two columns, and goes by the
# first.

_Conjugacy@.Family := column ->
  Minimum(ClassOrbit(_Classes@.Atlas().table, column));

_Conjugacy@.PowerColumn := {column, k} -> PowerMap(_Classes@.Atlas().table,
  (k - 1) mod _Classes@.Atlas().orders[column] + 1, column);

_Conjugacy@.Families := order -> Set(
  Positions(_Classes@.Atlas().orders, order), _Conjugacy@.Family);

_Conjugacy@.PowerFamily := {column, k} ->
  _Conjugacy@.Family(_Conjugacy@.PowerColumn(column, k));

_Conjugacy@.PowersInto2B := function(column)
  local data;
  data := _Classes@.Atlas();
  return IsEvenInt(data.orders[column]) and
    data.atlas[_Conjugacy@.PowerColumn(column, data.orders[column] / 2)] = "2B";
end;

_Conjugacy@.CentraliserSize := column ->
  SizesCentralizers(_Classes@.Atlas().table)[column];

# The units k for which an element of this column is conjugate to its k-th
# power.
_Conjugacy@.FixingExponents := column -> Filtered(
  PrimeResidues(_Classes@.Atlas().orders[column]),
  k -> _Conjugacy@.PowerColumn(column, k) = column);

# The least positive k with x = base ^ k, or fail.
_Conjugacy@.Log := function(x, base)
  local power, k;
  if x = base then
    return 1;
  elif x ^ base <> x then
    return fail;
  fi;
  power := base;
  k := 1;
  while power <> x and not IsOne(power) do
    power := power * base;
    k := k + 1;
  od;
  if power = x then
    return k;
  fi;
  return fail;
end;

# The job that makes the data changes these records, so they are mutable.
_Conjugacy@.Standards := [];

# The record has the `family`, its standard `element`, and `by`, which
# conjugates the class representative to that. Unless a power lies in 2B, it
# also has generators of the `centraliser`, and of the `normaliser` modulo that.
_Conjugacy@.Standard := function(family)
  local name, stored, standard;
  if not IsBound(_Conjugacy@.Standards[family]) then
    name := _Classes@.Atlas().atlas[family];
    if IsBound(_Base@.Data("monster-standards").(name)) then
      stored := _Base@.Data("monster-standards").(name);
      standard := rec(element := MonsterElement(stored.element),
        by := MonsterElement(stored.by),
        centraliser := List(stored.centraliser, MonsterElement),
        normaliser := List(stored.normaliser, MonsterElement));
    else
      standard := rec(element := MonsterClassRepresentative(name));
      standard.by := _Conjugacy@.IntoGx0(standard.element);
      standard.element := standard.element ^ standard.by;
    fi;
    standard.family := family;
    _Conjugacy@.Standards[family] := standard;
  fi;
  return _Conjugacy@.Standards[family];
end;

# An element that conjugates a power of x to the centre of G_x0, or fail if no
# power lies in 2B.
_Conjugacy@.IntoGx0 := function(x)
  local n, form;
  n := Order(x);
  if IsEvenInt(n) then
    form := _Elements@.Standardise(x ^ (n / 2));
    if form.standard = _Elements@.Involution2B then
      return form.by;
    fi;
  fi;
  return fail;
end;

# For each k that the <normaliser> of <x> reaches, a word in it that conjugates
# x to x ^ k.
_Conjugacy@.RaisingWords := function(x, normaliser)
  local n, exponents, words, reached, k, i, next;
  n := Order(x);
  exponents := List(normaliser, g -> _Conjugacy@.Log(x ^ g, x));
  words := [[]];
  reached := [1];
  for k in reached do
    for i in [1 .. Length(exponents)] do
      next := k * exponents[i] mod n;
      if not IsBound(words[next]) then
        words[next] := Concatenation(words[k], [i]);
        Add(reached, next);
      fi;
    od;
  od;
  return words;
end;

# An element that conjugates the standard element to its k-th power, which must
# lie in the same class.
_Conjugacy@.Raising := function(standard, k)
  return Product(standard.normaliser{_Conjugacy@.RaisingWords(standard.element,
    standard.normaliser)[k]}, _Elements@.Identity);
end;

# Elements that generate the normaliser of <x>, in this <column>, modulo its
# centraliser. Raise(k) must conjugate x to x ^ k.
_Conjugacy@.NormaliserBy := function(x, column, Raise)
  local exponents, normaliser, words, k;
  exponents := _Conjugacy@.FixingExponents(column);
  StableSortBy(exponents,
               k -> -OrderMod(k, _Classes@.Atlas().orders[column]));
  normaliser := [];
  words := [[]];
  for k in exponents do
    if not IsBound(words[k]) then
      Add(normaliser, Raise(k));
      words := _Conjugacy@.RaisingWords(x, normaliser);
    fi;
  od;
  return normaliser;
end;

_Conjugacy@.NormaliserInGx0 := {x, column} -> _Conjugacy@.NormaliserBy(x,
  column, k -> _Conjugacy@.TransporterInGx0([x], [x ^ k]));
