InstallGlobalFunction(ModuleCompositionSeries, function(module)
  local gens, factors;
  gens := _MeatAxe@.Module("ModuleCompositionSeries", module);
  factors := _MeatAxe@.Factors("ModuleCompositionSeries", gens, One(gens[1]),
                               rec(Counts := ReturnFalse, Add := Ignore));
  return rec(factors := List(factors, factor -> factor.generators),
    basis := _Matrices@.Stack(Concatenation(
      [_Matrices@.Rows(gens[1], [])], List(factors, f -> f.rows))));
end);

_MeatAxe@.SocleSeries := function(caller, gens)
  local types, rows, layers, layer, socle, type, maps, count;
  types := _MeatAxe@.Chop(caller, gens);
  rows := One(gens[1]);
  layers := [];
  while NrRows(rows) > 0 do
    layer := rec(factors := []);
    socle := _MeatAxe@.ZeroSubspace(gens);
    for type in Filtered(types, type -> type.multiplicity > 0) do
      if NrRows(type.generators[1]) = NrRows(rows) then
        maps := [One(gens[1])];  # the last factor
      else
        maps := _MeatAxe@.Homomorphisms(type.generators, gens);
      fi;
      if not IsEmpty(maps) then
        socle := _Matrices@.Extend(socle, _Matrices@.Stack(maps));
        count := Length(socle.rows) / NrRows(type.generators[1]);
        Add(layer.factors, rec(generators := type.generators,
                               multiplicity := count));
        type.multiplicity := type.multiplicity - count;
      fi;
    od;
    layer.basis := socle.basis * rows;
    if not IsEmpty(layers) then
      layer.basis := _Matrices@.Stack([Last(layers).basis, layer.basis]);
    fi;
    Add(layers, layer);
    rows := _Matrices@.Rows(rows, _MeatAxe@.NonPivots(socle));
    gens := _MeatAxe@.QuotientAction(gens, socle);
  od;
  return layers;
end;

InstallGlobalFunction(ModuleSocleSeries, module -> _MeatAxe@.SocleSeries(
  "ModuleSocleSeries", _MeatAxe@.Module("ModuleSocleSeries", module)));

# The radicals are the annihilators of the socles of the transposed module.
InstallGlobalFunction(ModuleRadicalSeries, function(module)
  local gens, basis, layers, layer, factor, below;
  gens := _MeatAxe@.Module("ModuleRadicalSeries", module);
  basis := OneMutable(gens[1]);
  layers := _MeatAxe@.SocleSeries("ModuleRadicalSeries",
                                  List(gens, TransposedMatMutable));
  for layer in layers do
    for factor in layer.factors do
      factor.generators := List(factor.generators, TransposedMatMutable);
    od;
    below := NullspaceMat(TransposedMat(layer.basis));
    layer.basis := basis;
    basis := below;
  od;
  return layers;
end);
