_Base@Monster.ReadTopics(".gi");

# From 4.13 on, GAP reads the Extensions of PackageInfo.g itself.
if not IsBound(GAPInfo.PackageExtensionsPending) then
  Perform(GAPInfo.PackageCurrent.Extensions, function(extension)
    _Base@Monster.ReadIfLoaded(extension.needed[1][1], extension.filename);
  end);
fi;
