# rec(group, Image): a permutation group with the generators <perms>, and the
# homomorphism that takes them to the matrices <gens>. A few random products
# test that there is one.
_Condensation@.Representation := function(caller, name, perms, gens)
  local group, Image, random, pair;
  if Length(perms) <> Length(gens) then
    ErrorNoReturn(caller, ": <module> must have a matrix for each generator ",
                  "of <", name, ">");
  fi;
  group := GroupWithGenerators(perms);
  Image := ReturnFail;
  if ForAll(gens, g -> RankMat(g) = NrRows(g)) then
    Image := _Groups@.MapByChain(_Groups@.ChainWithImages(
      rec(generators := perms, size := Size(group)), gens));
  fi;
  random := _Groups@.RandomProducts(perms, gens);
  for pair in Concatenation(ListN(perms, gens, {x, g} -> [x, g]),
                            List([1 .. 10], _ -> random())) do
    if Image(pair[1]) <> pair[2] then
      ErrorNoReturn(caller, ": <module> is no module for <", name, ">");
    fi;
  od;
  return rec(group := group, Image := Image);
end;

# The monomial elements by which <elements> act on the module that is induced
# from the module <gens> of <H> to the group that all of these generate.
_Condensation@.Induced := function(caller, elements, H, gens)
  local own, all, rep, limit, index, Coset;
  own := _MeatAxe@.GroupGenerators(H);
  all := Concatenation(elements, own);
  all := OnTuples(all, IsomorphismPermGroup(Group(all)));
  rep := _Condensation@.Representation(caller, "H",
    all{[Length(elements) + 1 .. Length(all)]}, gens);
  limit := _Base@.Limit(caller, "limit", 10 ^ 6);
  index := Size(Group(all)) / Size(rep.group);
  if index > limit then
    ErrorNoReturn(caller, ": <H> has index above ", limit,
                  "; allow more with the option limit");
  elif NrRows(gens[1]) = 0 then
    ErrorNoReturn(caller, ": <module> must not be zero");
  fi;
  Coset := {x, g} -> CanonicalRightCosetElement(rep.group, x * g);
  return InducedActionOnOrbit(all, Coset((), ()), Coset,
                              rep.Image).generators{[1 .. Length(elements)]};
end;

_Condensation@.CheckSubgroup := function(caller, name, G, H)
  if not IsGroup(G) or not IsGroup(H) or FamilyObj(G) <> FamilyObj(H)
      or not IsSubgroup(G, H) then
    ErrorNoReturn(caller, ": <G> must be a group, and <", name, "> a subgroup");
  fi;
end;

InstallGlobalFunction(ModuleInduced, function(G, H, module)
  local caller, gens, F;
  caller := "ModuleInduced";
  _Condensation@.CheckSubgroup(caller, "H", G, H);
  gens := _MeatAxe@.Module(caller, module);
  F := BaseDomain(gens[1]);
  _Matrices@.CheckDimension(caller, F,
    Minimum(2 ^ 31 - 1, Index(G, H) * NrRows(gens[1])));
  return MonomialMatrices(
    _Condensation@.Induced(caller, _MeatAxe@.GroupGenerators(G), H, gens), F);
end);

InstallGlobalFunction(ModuleRestricted, function(G, H, module)
  local caller, iso, rep;
  caller := "ModuleRestricted";
  _Condensation@.CheckSubgroup(caller, "H", G, H);
  iso := IsomorphismPermGroup(G);
  rep := _Condensation@.Representation(caller, "G",
    OnTuples(_MeatAxe@.GroupGenerators(G), iso),
    _MeatAxe@.Module(caller, module));
  return List(OnTuples(_MeatAxe@.GroupGenerators(H), iso),
              h -> ShallowCopy(rep.Image(h)));
end);
