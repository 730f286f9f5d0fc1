# The entry points. All else needs the suggested packages IO and SCSCP.

Perform(["processes", "files", "seeds", "workers"], function(name)
  _Base@.ReadIfLoaded("IO", Concatenation("gap/searches/", name, ".g"));
end);
_Base@.ReadIfLoaded("SCSCP", "gap/searches/servers.g");

_Searches@.Require := function(caller, package)
  if not IsBound(_Searches@.(rec(IO := "Run", SCSCP := "Serve").(package))) then
    ErrorNoReturn(caller, ": this needs the package ", package, ", which must ",
                  "be loaded before Monster or together with it");
  fi;
end;

InstallGlobalFunction(SeededSearch, function(trial, rest...)
  local options;
  options := _Searches@.SearchOptions(trial, rest);
  _Searches@.Require("SeededSearch", "IO");
  if not IsEmpty(options.servers) then
    _Searches@.Require("SeededSearch", "SCSCP");
  fi;
  return _Searches@.Run(trial, options);
end);

InstallGlobalFunction(ReadSeededSearch, function(file)
  local contents, found;
  if not _Searches@.Kinds.file[1](file) then
    ErrorNoReturn("ReadSeededSearch: <file> must be a file name");
  fi;
  _Searches@.Require("ReadSeededSearch", "IO");
  contents := _Searches@.Read("ReadSeededSearch",
                              CopyToStringRep(UserHomeExpand(file)));
  found := Filtered(contents.entries, entry -> entry[2] <> fail);
  return rec(name := contents.name, trials := Length(contents.entries),
             seeds := List(found, entry -> entry[1]),
             values := List(found, entry -> entry[2]));
end);

InstallGlobalFunction(ServeSeededSearch, function(trial, rest...)
  local options;
  options := _Searches@.Options("ServeSeededSearch", rest,
    rec(name := "search", host := _Searches@.Loopback, ports := [26133]));
  if not _Searches@.IsTrial(trial) then
    ErrorNoReturn("ServeSeededSearch: <trial> must be a function of one ",
                  "argument");
  fi;
  _Searches@.Require("ServeSeededSearch", "SCSCP");
  _Searches@.Serve(trial, options);
end);
