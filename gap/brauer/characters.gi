# A setting is rec(ordinary, p, Elements, Warn) for a group and a prime. Given
# the matrices of the generators, Elements(gens) is a function from a column of
# the ordinary table to a matrix in that class.

# The semi-presentation is for faithful modules. Any other is one of a quotient
# of order 1 or 2.
_Brauer@.CheckSporadic := function(caller, name, gens)
  local classes, outer, signs;
  if Length(gens) <> 2 then
    ErrorNoReturn(caller, ": <module> must have a matrix for each of the two ",
                  "standard generators");
  fi;
  classes := _Sporadic@.Classes(name);
  outer := First(gens, g -> not IsOne(g));
  if outer = fail then
    return;
  elif IsOne(outer ^ 2) and ForAll(gens, g -> IsOne(g) or g = outer) then
    signs := _Groups@.Results(classes.program,
      List(gens, g -> (-1) ^ Number([g], x -> x = outer)), classes.outputs);
    if ForAny(LinearCharacters(classes.table),
              chi -> ValuesOfClassFunction(chi){classes.columns} = signs) then
      return;
    fi;
  fi;
  if _Sporadic@.FailedRelation(_Sporadic@.SemiPresentation(name), gens) <> fail
      or not _Sporadic@.FitsClassProgram(name, gens) then
    ErrorNoReturn(caller, ": <module> is not given by standard generators of ",
                  name);
  fi;
end;

# Warns if the <values> of the module of <g> differ on columns whose labels
# might be exchanged.
_Brauer@.WarnIfOpen := function(name, g, values)
  local classes, p, regular, open;
  classes := _Sporadic@.Classes(name);
  p := Characteristic(g);
  regular := PositionsProperty(classes.orders, n -> n mod p <> 0);
  open := Union(classes.open, Concatenation(List(Filtered(classes.openModulo,
    x -> x.prime = p and x.degree <= NrRows(g)), x -> x.columns)));
  open := PositionsProperty(regular, column -> column in open);
  if Length(Set(open, i -> [classes.orders[regular[i]], values[i]])) >
      Length(Set(classes.orders{regular{open}})) then
    _Sporadic@.WarnOfOpenLabels(name, g);
  fi;
end;

_Brauer@.Setting := function(caller, name, gens)
  local p, G, iso, perms, representatives;
  p := Characteristic(gens[1]);
  if not IsGroup(name) then
    name := _Sporadic@.Name(caller, name);
    _Brauer@.CheckSporadic(caller, name, gens);
    return rec(ordinary := _Sporadic@.Classes(name).table, p := p,
      Elements := gens -> _Sporadic@.Representative(name, gens),
      Warn := function(g, values)
        _Brauer@.WarnIfOpen(name, g, values);
      end);
  fi;
  G := name;
  iso := IsomorphismPermGroup(G);
  perms := OnTuples(_MeatAxe@.GroupGenerators(G), iso);
  _Condensation@.Representation(caller, "G", perms, gens);
  representatives := List(ConjugacyClasses(CharacterTable(G)),
                          class -> Representative(class) ^ iso);
  return rec(ordinary := CharacterTable(G), p := p, Warn := Ignore,
    Elements := function(gens)
      local Image;
      Image := _Condensation@.Representation(caller, "G", perms, gens).Image;
      return column -> Image(representatives[column]);
    end);
end;

# The library's Brauer table or GAP's for a soluble group, or else the p-regular
# table, which is kept so that its class functions can be combined.
_Brauer@.RegularTables := NewAttribute("MonsterRegularTables", IsOrdinaryTable,
                                       "mutable");
InstallMethod(_Brauer@.RegularTables, [IsOrdinaryTable], _ -> []);

_Brauer@.Table := function(setting)
  local table, known;
  known := _Brauer@.RegularTables(setting.ordinary);
  table := First(known, table -> UnderlyingCharacteristic(table) = setting.p);
  if table = fail then
    table := BrauerTable(setting.ordinary, setting.p);
  fi;
  if table = fail then
    table := CharacterTableRegular(setting.ordinary, setting.p);
    Add(known, table);
  fi;
  return table;
end;

# The values of the character on the p-regular columns. One matrix serves all
# classes that generate the same cyclic subgroups.
_Brauer@.Values := function(setting, gens)
  local orders, Element, values, column, value, k;
  orders := OrdersClassRepresentatives(setting.ordinary);
  Element := setting.Elements(gens);
  values := [];
  for column in PositionsProperty(orders, n -> n mod setting.p <> 0) do
    if not IsBound(values[column]) then
      value := _MeatAxe@.BrauerValue(Element(column), orders[column]);
      for k in PrimeResidues(orders[column]) do
        values[PowerMap(setting.ordinary, Maximum(k, 1), column)] :=
          GaloisCyc(value, Maximum(k, 1));
      od;
    fi;
  od;
  return Compacted(values);
end;

_Brauer@.Character := function(setting, gens)
  local values;
  values := _Brauer@.Values(setting, gens);
  setting.Warn(gens[1], values);
  return Character(_Brauer@.Table(setting), values);
end;

InstallGlobalFunction(ModuleBrauerCharacter, function(name, module)
  local gens;
  gens := _MeatAxe@.Module("ModuleBrauerCharacter", module);
  return _Brauer@.Character(
    _Brauer@.Setting("ModuleBrauerCharacter", name, gens), gens);
end);

# The irreducible Brauer characters, which must be at hand.
_Brauer@.Irreducibles := function(caller, setting)
  local table;
  table := _Brauer@.Table(setting);
  if ForAny(_Brauer@.RegularTables(setting.ordinary),
            regular -> IsIdenticalObj(regular, table)) then
    ErrorNoReturn(caller, ": the irreducible Brauer characters modulo ",
      setting.p, " are not known; see BrauerTableFromModule");
  fi;
  return Irr(table);
end;

_Brauer@.Multiplicities := function(caller, irr, phi)
  local counts;
  counts := Decomposition(irr, [phi], "nonnegative")[1];
  if counts = fail then
    ErrorNoReturn(caller, ": the character of <module> is no sum of ",
                  "irreducible Brauer characters of the table");
  fi;
  return counts;
end;

InstallGlobalFunction(ModuleBrauerDecomposition, function(name, module)
  local caller, gens, setting, irr;
  caller := "ModuleBrauerDecomposition";
  gens := _MeatAxe@.Module(caller, module);
  setting := _Brauer@.Setting(caller, name, gens);
  irr := _Brauer@.Irreducibles(caller, setting);
  return _Brauer@.Multiplicities(caller, irr,
                                 _Brauer@.Character(setting, gens));
end);

InstallGlobalFunction(ModuleBrauerConstituents, function(name, module)
  local caller, gens, setting, irr, labels, factors, factor;
  caller := "ModuleBrauerConstituents";
  gens := _MeatAxe@.Module(caller, module);
  setting := _Brauer@.Setting(caller, name, gens);
  irr := _Brauer@.Irreducibles(caller, setting);
  labels := _MeatAxe@.Labels(List(irr, phi -> phi[1]));
  factors := _MeatAxe@.Chop(caller, gens);
  for factor in factors do
    factor.character := _Brauer@.Character(setting, factor.generators);
    factor.positions := PositionsProperty(
      _Brauer@.Multiplicities(caller, irr, factor.character), IsPosInt);
    factor.label := JoinStringsWithSeparator(labels{factor.positions}, "+");
  od;
  SortBy(factors, factor -> factor.positions);
  return factors;
end);
