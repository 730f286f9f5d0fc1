# The shipped result of the construction: binary MeatAxe files in
# data/threelocal, which "etc/remake threelocal" writes.

_ThreeLocal@.Path := name ->
  _Base@.Path(Concatenation("data/threelocal/", name, ".mtx"));

# A result as a record with one matrix or permutation for each file.
_ThreeLocal@.Files := function(result)
  local files, i, part;
  files := rec(vectors := _Matrices@.Stack(
    List(result.vectors, _Matrices@.RowMatrix)));
  for i in [1 .. 3] do
    for part in _ThreeLocal@.Parts do
      files.(Concatenation("CDE"{[i]}, "-", part)) :=
        result.generators[i]!.(part);
    od;
  od;
  for i in [1 .. 7] do
    files.(Concatenation("T-sheet", String(i))) := result.T.matrices[i];
  od;
  for part in ["before", "after", "target"] do
    files.(Concatenation("T-", part)) := result.T.(part);
  od;
  return files;
end;

# The result, read on first use. `plan` is the kernel's form of T.
_ThreeLocal@.Shipped := _Base@.Cached(function()
  local L, read, result;
  L := _ThreeLocal@;
  read := {parts...} -> ReadMeatAxeFile(L.Path(Concatenation(parts)));
  result := rec(vectors := RowsOfMatrix(read("vectors")),
    generators := List(["C", "D", "E"], name -> L.Compact(name = "C",
      read(name, "-small"), read(name, "-large"), read(name, "-permutation"),
      read(name, "-residual"))),
    T := rec(matrices := List([1 .. 7], i -> read("T-sheet", String(i))),
             before := read("T-before"), after := read("T-after"),
             target := read("T-target")));
  result.plan := L.ExtraPlan(result.T);
  return result;
end);
