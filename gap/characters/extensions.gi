# The tables of p^n:H and p^(1+n):H, stage by stage.

_Characters@.UsedTableNames := [];

# The identifiers for H, p^n:H and p^(1+n):H. GAP finds stored fusions by
# identifier, and our classes are in their own order, so a name that the library
# or an earlier result has gets a number.
_Characters@.TableNames := function(module, job)
  local count, name, names;
  count := 0;
  repeat
    count := count + 1;
    if job.name = fail then
      name := Concatenation("H", String(count));
    elif count = 1 then
      name := job.name;
    else
      name := Concatenation(job.name, "#", String(count));
    fi;
    names := [name, Concatenation(String(module.p), "^",
                                  String(module.dimension), ":", name),
      Concatenation(String(module.p), "^(1+", String(module.dimension), "):",
                    name)];
  until not name in _Characters@.UsedTableNames
    and ForAll(names, each -> LibInfoCharacterTable(each) = fail);
  AddSet(_Characters@.UsedTableNames, Immutable(name));
  return names;
end;

# Completes the module record, as lifting.gi describes it.
_Characters@.PrepareModule := function(module, complement, job)
  local chain, count, i;
  # There are at least as many classes as orbits on the vectors.
  _Groups@.CheckClassCount(module.p ^ module.dimension / complement.size);
  chain := _Groups@.ChainWithImages(complement, module.mats);
  if not _Groups@.IsHomomorphicChain(chain) then
    ErrorNoReturn(job.caller, ": <mats> do not define a homomorphism on the ",
                  "generators of <H>");
  fi;
  module.matrix := _Groups@.MapByChain(chain);
  job.report("classes of the complement, of order ", complement.size);
  module.classes := _Groups@.ClassRecord(complement);
  job.report("lifting its ", Length(module.classes.orders), " classes");
  module.powers := [];
  module.cosets := [];
  count := 0;
  for i in [1 .. Length(module.classes.orders)] do
    module.cosets[i] := _Characters@.CosetClasses(module, i);
    count := count + Length(module.cosets[i].vectors);
    _Groups@.CheckClassCount(count);
  od;
end;

_Characters@.ComplementTable := function(module, job, primes)
  local classes, table;
  classes := module.classes;
  job.report("characters of the complement");
  _Characters@.AddIrreducibles(classes, job);
  table := _Characters@.CheckedTable(job.names[1],
    _Characters@.TableData(classes, classes.irreducibles, primes));
  if IsBound(classes.match) then
    _Characters@.StoreFusionByName(table, classes.match.map,
                                   classes.match.name);
  fi;
  SetExtensionInfo(table, rec(elements := rec(
    representative := i -> classes.group.fromPerm(classes.representatives[i]),
    position := function(h)
      h := classes.group.toPerm(h);
      if h = fail then
        return fail;
      fi;
      return classes.position(h);
    end)));
  return table;
end;

# The checked table of an extension, with its fusions to and from the
# complement. blocks are lists of characters, and info.complement is that table.
_Characters@.ExtensionTable :=
  function(name, module, extension, blocks, info, job)
  local data, table;
  job.report("power maps and checks for ", name);
  data := _Characters@.ExtensionTableData(module, extension,
    PrimeDivisors(module.p * module.classes.group.size));
  data.irreducibles := Concatenation(blocks);
  table := _Characters@.CheckedTable(name, data);
  data := List(extension.classes, class -> class.coset);
  StoreFusion(table, data, info.complement);
  StoreFusion(info.complement, List(Set(data), i -> Position(data, i)), table);
  if IsBound(module.classes.match) then
    _Characters@.StoreFusionByName(table, module.classes.match.map{data},
                                   module.classes.match.name);
  fi;
  info.counts := List(blocks, Length);
  info.matched := Immutable(job.matched);
  info.elements := _Characters@.ElementFunctions(module, extension);
  SetExtensionInfo(table, info);
  return table;
end;

# The table of p^(1+n):H if the module has a form, and otherwise that of p^n:H.
_Characters@.TableOfModule := function(module, complement, job)
  local affine, extension, quotient, blocks, table, fusion;
  job.names := _Characters@.TableNames(module, job);
  _Characters@.PrepareModule(module, complement, job);
  affine := _Characters@.AffineExtension(module);
  if IsBound(module.form) then
    extension := _Characters@.ExtraspecialExtension(module, affine);
  fi;
  complement := _Characters@.ComplementTable(module, job,
    PrimeDivisors(module.p * complement.size));
  blocks := _Characters@.AffineCharacters(module, affine, job);
  quotient := _Characters@.ExtensionTable(job.names[2], module, affine, blocks,
    rec(complement := complement), job);
  if not IsBound(module.form) then
    return quotient;
  fi;
  fusion := List(extension.classes, class -> class.below);
  blocks := List(blocks, block -> List(block, chi -> chi{fusion}));
  blocks := Concatenation([Remove(blocks, 1)],
    _Characters@.FaithfulCharacters(module, extension, job), blocks);
  table := _Characters@.ExtensionTable(job.names[3], module, extension, blocks,
    rec(complement := complement, affine := quotient, form := module.form),
    job);
  StoreFusion(table, fusion, quotient);
  return table;
end;

_Base@.Install(AffineCharacterTable, [IsGroup, IsObject, IsObject],
function(H, mats, options...)
  local job, module;
  job := _Characters@.TableJob("AffineCharacterTable", options, ["name"]);
  module := _Characters@.ModuleArguments(job.caller, H, mats);
  return _Characters@.TableOfModule(module,
                                    _Characters@.ComplementOfGroup(H), job);
end);

_Base@.Install(ExtraspecialCharacterTable, [IsGroup, IsObject, IsObject],
function(H, mats, options...)
  local job, module;
  job := _Characters@.TableJob("ExtraspecialCharacterTable", options,
                               ["name", "form"]);
  module := _Characters@.ModuleArguments(job.caller, H, mats);
  module.form := _Characters@.FormArgument(module, job);
  return _Characters@.TableOfModule(module,
                                    _Characters@.ComplementOfGroup(H), job);
end);
