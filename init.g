if not LoadKernelExtension("monster") then
  ErrorNoReturn("Monster: the kernel module is not compiled; run ",
                "./configure && make in the package's folder");
fi;

# Private GAP functions live in this record, and the kernel module's in
# _MonsterKernel, so that the package adds only its documented names to GAP.
BindGlobal("_Monster", rec());

# A path in the copy of the package that GAP loads, among those installed.
_Monster.Path := name ->
  Filename(DirectoriesPackageLibrary("Monster", "")[1], name);

# In GAP 4.12, ReadPackage passes over a missing file in silence.
_Monster.Read := function(name)
  if not IsExistingFile(_Monster.Path(name)) then
    ErrorNoReturn("Monster: the file ", _Monster.Path(name), " is missing");
  fi;
  ReadPackage("Monster", name);
end;

# Each folder of gap/ lists its topics, in loading order, in topics.g. A topic
# has a .gd file, a .gi file or both.
_Monster.ReadTopics := function(extension)
  local folder, topic, stem, present;
  for folder in ["system", "matrices", "meataxe", "monster", "constructions",
                 "sporadic", "characters", "threelocal", "searches",
                 "interfaces"] do
    stem := Concatenation("gap/", folder, "/");
    for topic in ReadAsFunction(
        _Monster.Path(Concatenation(stem, "topics.g")))() do
      present := Filtered([".gd", ".gi"],
        e -> IsExistingFile(_Monster.Path(Concatenation(stem, topic, e))));
      if extension in present or IsEmpty(present) then
        _Monster.Read(Concatenation(stem, topic, extension));
      fi;
    od;
  od;
end;

_Monster.ReadTopics(".gd");
