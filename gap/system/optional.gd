# Reads a file of methods for a suggested package, if GAP is loading that too.
_Monster.ReadIfLoaded := function(package, file)
  if IsPackageMarkedForLoading(package, "") then
    _Monster.Read(file);
  fi;
end;
