# Reading the package's files.

# A path in the copy of the package that GAP loads, among those installed.
_Base@.Path := name ->
  Filename(DirectoriesPackageLibrary("Monster", "")[1], name);

# In GAP 4.12, ReadPackage passes over a missing file in silence.
_Base@.Read := function(name)
  if not IsExistingFile(_Base@.Path(name)) then
    ErrorNoReturn("Monster: the file ", _Base@.Path(name), " is missing");
  fi;
  ReadPackage("Monster", name);
end;

# Each folder of gap/ lists its topics, in loading order, in topics.g. A topic
# has a .gd file, a .gi file or both.
_Base@.ReadTopics := function(extension)
  local folder, topic, stem, present;
  for folder in _Base@.Folders do
    stem := Concatenation("gap/", folder, "/");
    for topic in ReadAsFunction(
        _Base@.Path(Concatenation(stem, "topics.g")))() do
      present := Filtered([".gd", ".gi"],
        e -> IsExistingFile(_Base@.Path(Concatenation(stem, topic, e))));
      if extension in present or IsEmpty(present) then
        _Base@.Read(Concatenation(stem, topic, extension));
      fi;
    od;
  od;
end;
