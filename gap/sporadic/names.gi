_Sporadic@.Names := Immutable([
  "M11", "M12", "M22", "M23", "M24", "J1", "J2", "J3", "J4", "Co3", "Co2",
  "Co1", "Fi22", "Fi23", "Fi24'", "HS", "Suz", "McL", "He", "Ru", "ON", "HN",
  "Th", "Ly", "B", "M", "M12.2", "M22.2", "J2.2", "J3.2", "Fi22.2", "Fi24",
  "HS.2", "Suz.2", "McL.2", "He.2", "ON.2", "HN.2"]);

# Other names in the literature, in the form that Spelling gives them.
_Sporadic@.Aliases := rec(
  hj := "J2", ("hj.2") := "J2.2", hjm := "J3", ("hjm.2") := "J3.2",
  f22 := "Fi22", ("f22.2") := "Fi22.2", f23 := "Fi23", f24 := "Fi24",
  ("f24'") := "Fi24'", ("f3+") := "Fi24'", ("f3+.2") := "Fi24",
  ("fi24'.2") := "Fi24", ("f24'.2") := "Fi24", ("o'n") := "ON",
  ("o'n.2") := "ON.2", ("o'nan") := "ON", onan := "ON", mc := "McL",
  ("mc.2") := "McL.2", f7 := "He", f5 := "HN", ("f5+") := "HN", f3 := "Th",
  f2 := "B", ("f2+") := "B", bm := "B", babymonster := "B", f1 := "M",
  monster := "M");

# Drops case, blanks and TeX subscripts, and reads ":" and the typographic
# apostrophe and prime (in UTF-8) as "." and "'".
_Sporadic@.Spelling := function(name)
  local mark;
  name := LowercaseString(Filtered(name, c -> not c in " \t\r\n_{}"));
  for mark in ["\342\200\231", "\342\200\262"] do
    name := ReplacedString(name, mark, "'");
  od;
  return ReplacedString(name, ":", ".");
end;

# The AtlasRep name for a spelling, or fail.
_Sporadic@.NameOrFail := function(name)
  local spelling;
  spelling := _Sporadic@.Spelling(name);
  if spelling in RecNames(_Sporadic@.Aliases) then
    return Immutable(_Sporadic@.Aliases.(spelling));
  fi;
  return First(_Sporadic@.Names, n -> LowercaseString(n) = spelling);
end;

_Sporadic@.Name := function(caller, name)
  local known;
  if not IsString(name) then
    ErrorNoReturn(caller, ": <name> must be a string");
  fi;
  known := _Sporadic@.NameOrFail(name);
  if known = fail then
    ErrorNoReturn(caller, ": <name> is \"", name, "\", which is none of ",
                  JoinStringsWithSeparator(_Sporadic@.Names, ", "));
  fi;
  return known;
end;

_Sporadic@.Labels := _Base@.Cached(
  name -> Immutable(AtlasClassNames(CharacterTable(name))));

InstallGlobalFunction(SporadicNames,
{} -> ShallowCopy(_Sporadic@.Names));

InstallGlobalFunction(SporadicName,
name -> _Sporadic@.Name("SporadicName", name));

InstallGlobalFunction(SporadicClassLabels,
name -> _Sporadic@.Labels(_Sporadic@.Name("SporadicClassLabels", name)));
