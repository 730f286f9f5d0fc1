# Runs a job that remakes data into a temporary folder, and returns the names of
# the files that it wrote, each with whether it means the same as the stored
# one: it is equal, or holds standard generators of the same degree or of an
# isomorphic module. A search may also reach the dual or a twist by the sign.
_MonsterTests.Remade := function(job, names)
  local folder, sub, result, file, paths, made, stored, half, same;
  folder := DirectoryTemporary();
  result := [];
  for sub in ["sporadic", "sylow", "threelocal"] do
    CreateDir(Filename(folder, sub));
  od;
  _Proofs@.Remake(job, names, folder);
  for file in Concatenation(List(["", "sporadic/", "sylow/", "threelocal/"],
      sub ->
      List(Filtered(DirectoryContents(Filename(folder, sub)),
                    name -> '.' in name and name[1] <> '.'),
           name -> Concatenation(sub, name)))) do
    paths := [Filename(folder, file),
              _Base@.Path(Concatenation("data/", file))];
    if StringFile(paths[1]) = StringFile(paths[2]) then
      same := true;
    elif EndsWith(file, ".g") then
      made := ReadAsFunction(paths[1])();
      stored := ReadAsFunction(paths[2])();
      same := made = stored or IsRecord(made)
        and ForAll(RecNames(made), name -> made.(name) = stored.(name));
    else
      made := ReadMeatAxeFile(paths[1]);
      stored := ReadMeatAxeFile(paths[2]);
      if IsList(made) then
        same := GroupHomomorphismByImages(Group(made), Group(stored)) <> fail;
      else
        half := [1 .. NrCols(made)];
        made := [made{half}, made{half + Length(half)}];
        stored := [stored{half}, stored{half + Length(half)}];
        same := ForAny([made, ModuleDual(made), [-made[1], made[2]],
                        List(made, g -> _Matrices@.Frobenius(g, 1))],
                       module -> ModuleIsomorphism(module, stored) <> fail);
      fi;
    fi;
    AddSet(result, [Last(SplitString(file, "/")), same]);
  od;
  return result;
end;
