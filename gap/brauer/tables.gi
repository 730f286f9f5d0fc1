# By the theorem of Burnside and Brauer, every simple module is a factor of a
# tensor power of a faithful one. Characters show beforehand which products have
# a new factor: those outside the span of the known ones. The cheapest of these
# is chopped, until there are as many simple modules as p-regular classes.
#
# A simple module is rec(generators, values, degree). It is absolutely
# irreducible, and written over the least field, which has that degree.

# Adds the factors of a module to <simples>, with their duals and twists.
_Brauer@.AddFactors := function(caller, setting, simples, gens)
  local P, Mtx, p, IsNew, factor, values, degree, sign;
  P := _Matrices@;
  Mtx := _MeatAxe@;
  p := setting.p;
  IsNew := values -> ForAll(simples, simple -> simple.values <> values);
  for factor in Mtx.Chop(caller, gens) do
    gens := ModuleOverSplittingField(factor);
    if ForAll(simples, simple -> NrRows(simple.generators[1]) <> NrRows(gens[1])
        or Mtx.Isomorphism(List(simple.generators, g -> P.Widened(g, gens[1])),
             List(gens, g -> P.Widened(g, simple.generators[1]))) = fail) then
      values := _Brauer@.Values(setting, gens);
      degree := First([1 .. DegreeOverPrimeField(BaseDomain(gens[1]))],
                      k -> GaloisCyc(values, p ^ k) = values);
      gens := ModuleOverField(gens, Mtx.Field(caller, p, degree));
      for sign in [1, -1] do
        if IsNew(GaloisCyc(values, sign)) then
          if sign = -1 then
            gens := Mtx.Dual(caller, gens);
          fi;
          Append(simples, List([0 .. degree - 1], k -> rec(degree := degree,
            generators := ModuleFrobeniusTwist(gens, k),
            values := GaloisCyc(values, sign * p ^ k))));
        fi;
      od;
    fi;
  od;
end;

# The products and squares of <simples>, as rec(values, factors, sign), with the
# cheapest first. A <sign> of 1 or -1 stands for a symmetric or exterior square.
_Brauer@.Products := function(table, simples)
  local products, i, a, squares, sign;
  products := [];
  for i in [1 .. Length(simples)] do
    a := simples[i];
    Append(products, List(simples{[1 .. i - 1]}, b -> rec(factors := [a, b],
      values := ListN(a.values, b.values, \*), sign := 0)));
    squares := a.values{PowerMap(table, 2)};
    for sign in [1, -1] do
      Add(products, rec(factors := [a], sign := sign,
        values := (List(a.values, x -> x ^ 2) + sign * squares) / 2));
    od;
  od;
  StableSortBy(products, product -> product.values[1] ^ 2
    * Lcm(List(product.factors, simple -> simple.degree)));
  return products;
end;

_Brauer@.ProductModule := function(caller, product)
  local F, limit;
  limit := _Base@.Limit(caller, "limit", 20000);
  if product.values[1] > limit then
    ErrorNoReturn(caller, ": the next module to chop has dimension ",
      product.values[1], "; allow it with the option limit");
  elif product.sign = 1 then
    return ModuleSymmetricSquare(product.factors[1]);
  elif product.sign = -1 then
    return ModuleExteriorSquare(product.factors[1]);
  fi;
  F := _MeatAxe@.Field(caller, Characteristic(product.factors[1].generators[1]),
                       Lcm(List(product.factors, simple -> simple.degree)));
  return CallFuncList(ModuleTensorProduct,
                      List(product.factors, simple -> PackedModule(simple, F)));
end;

InstallGlobalFunction(BrauerTableFromModule, function(name, module)
  local caller, gens, setting, table, simples, equations, product, simple;
  caller := "BrauerTableFromModule";
  gens := _MeatAxe@.Module(caller, module);
  setting := _Brauer@.Setting(caller, name, gens);
  table := CharacterTableRegular(setting.ordinary, setting.p);
  simples := [];
  _Brauer@.AddFactors(caller, setting, simples,
                      List(gens, g -> IdentityMatrix(1, g)));
  _Brauer@.AddFactors(caller, setting, simples, gens);
  while Length(simples) < NrConjugacyClasses(table) do
    equations := NullspaceMat(TransposedMat(List(simples, s -> s.values)));
    product := First(_Brauer@.Products(table, simples),
                     product -> not IsZero(equations * product.values));
    if product = fail then
      ErrorNoReturn(caller, ": <module> must be faithful");
    fi;
    Info(InfoMonster, 1, caller, ": ", Length(simples), " of ",
      NrConjugacyClasses(table), " found; chopping dimension ",
      product.values[1]);
    _Brauer@.AddFactors(caller, setting, simples,
                        _Brauer@.ProductModule(caller, product));
  od;
  StableSortBy(simples, simple -> simple.values[1]);
  for simple in simples do
    setting.Warn(simple.generators[1], simple.values);
  od;
  SetIrr(table, List(simples, simple -> Character(table, simple.values)));
  return rec(table := table,
             modules := List(simples, simple -> simple.generators));
end);
