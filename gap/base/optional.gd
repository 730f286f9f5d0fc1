# Reads a file of methods for a suggested package, if GAP is loading that too.
_Base@.ReadIfLoaded := function(package, file)
  if IsPackageMarkedForLoading(package, "") then
    _Base@.Read(file);
  fi;
end;
