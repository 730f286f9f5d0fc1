# The package recog needs matrices that are lists. The first step of its tree
# for packed matrices is the isomorphism to those.

AddMethod(FindHomDbMatrix, RecogMethod("PackedMatrices",
"convert packed matrices to lists",
function(node, rest...)  # gaplint: disable=unused-func-args
  local G;
  G := Grp(node);
  if not _Matrices@.IsCollection(G) then
    return NeverApplicable;
  fi;
  SetHomom(node, GroupHomomorphismByFunction(G, Group(List(
    StripMemory(GeneratorsOfGroup(G)), CompressedMatrix)),
    mat -> CompressedMatrix(StripMemory(mat))));
  Setmethodsforimage(node, FindHomDbMatrix);
  findgensNmeth(node).method := FindKernelDoNothing;
  return Success;
end), SUM_FLAGS);
