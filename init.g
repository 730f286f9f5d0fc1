if not LoadKernelExtension("monster") then
  ErrorNoReturn("Monster: the kernel module is not compiled; run ",
                "./configure && make in the package's folder");
fi;

CallFuncList(function(root)
  local layers, layer;
  layers := ReadAsFunction(Filename(root, "gap/layers.g"))();
  for layer in layers do
    BindGlobal(Concatenation("_", Last(SplitString(layer, "/")), "@Monster"),
               rec());
  od;
  ValueGlobal("_Base@Monster").Folders := List(layers, LowercaseString);
end, DirectoriesPackageLibrary("Monster", ""));

ReadPackage("Monster", "gap/base/loading.g");
_Base@.ReadTopics(".gd");
