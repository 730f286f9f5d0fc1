InstallGlobalFunction(PackedModule, function(module, field...)
  if IsEmpty(field) then
    return _MeatAxe@.Module("PackedModule", module);
  fi;
  return List(_MeatAxe@.Unwrap("PackedModule", "module", module).generators,
              g -> _MeatAxe@.Packed("PackedModule", "module", field[1], g));
end);

InstallGlobalFunction(GModuleRecord, function(module)
  local gens;
  gens := _MeatAxe@.Module("GModuleRecord", module);
  if NrRows(gens[1]) = 0 then
    return GModuleByMats([], 0, BaseDomain(gens[1]));
  fi;
  return GModuleByMats(List(gens, CompressedMatrix), BaseDomain(gens[1]));
end);

# New modules from old.

InstallGlobalFunction(ModuleOfPermutations, function(perms, F, degree...)
  if IsPermGroup(perms) then
    perms := _MeatAxe@.GroupGenerators(perms);
  fi;
  if not IsDenseList(perms) or IsEmpty(perms) or not ForAll(perms, IsPerm) then
    ErrorNoReturn("ModuleOfPermutations: <perms> must be a nonempty list of ",
                  "permutations or a permutation group");
  fi;
  _Matrices@.FieldArgument("ModuleOfPermutations", F);
  if IsEmpty(degree) then
    degree := [Maximum(1, LargestMovedPoint(perms))];
  elif not IsInt(degree[1]) or degree[1] < LargestMovedPoint(perms) then
    ErrorNoReturn("ModuleOfPermutations: <degree> must be an integer, at ",
                  "least the largest moved point");
  fi;
  _Matrices@.CheckDimension("ModuleOfPermutations", F, degree[1]);
  return List(perms, g -> _Matrices@.FromPermutation(F, g, degree[1]));
end);

_MeatAxe@.Dual := function(caller, gens)
  local inverses;
  inverses := List(gens, InverseMutable);
  if ForAny(inverses, IsBool) then
    ErrorNoReturn(caller, ": generator ", PositionProperty(inverses, IsBool),
                  " of <module> is singular");
  fi;
  return List(inverses, TransposedMatMutable);
end;

InstallGlobalFunction(ModuleDual, module -> _MeatAxe@.Dual(
  "ModuleDual", _MeatAxe@.Module("ModuleDual", module)));

_MeatAxe@.BlockDiagonal := function(blocks)
  local n, result, block, range;
  n := Sum(blocks, NrRows);
  result := ZeroMatrix(n, n, blocks[1]);
  n := 0;
  for block in blocks do
    range := [1 .. NrRows(block)];
    CopySubMatrix(block, result, range, range + n, range, range + n);
    n := n + NrRows(block);
  od;
  return result;
end;

_MeatAxe@.DirectSum := modules -> List([1 .. Length(modules[1])],
  i -> _MeatAxe@.BlockDiagonal(List(modules, gens -> gens[i])));

InstallGlobalFunction(ModuleDirectSum, function(first, others...)
  local modules;
  modules := Concatenation([first], others);
  return _MeatAxe@.DirectSum(_MeatAxe@.Modules(
    "ModuleDirectSum", List(modules, m -> "module"), modules));
end);

InstallGlobalFunction(ModuleTensorProduct, function(first, second)
  local pair;
  pair := _MeatAxe@.Pair("ModuleTensorProduct", first, second);
  _Matrices@.CheckDimension("ModuleTensorProduct", BaseDomain(pair[1][1]),
                            NrRows(pair[1][1]) * NrRows(pair[2][1]));
  return ListN(pair[1], pair[2], KroneckerProduct);
end);

InstallGlobalFunction(ModuleFrobeniusTwist, function(module, k...)
  if Length(k) > 1 or not ForAll(k, IsInt) then
    ErrorNoReturn("ModuleFrobeniusTwist: <k> must be an integer");
  fi;
  return List(_MeatAxe@.Module("ModuleFrobeniusTwist", module),
              g -> _Matrices@.Frobenius(g, _Base@.Optional(k, 1)));
end);
