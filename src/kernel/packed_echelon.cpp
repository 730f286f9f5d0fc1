// Echelon forms of packed matrices, and what follows from them.
#include "kernel/packed.hpp"
#include "linalg/echelon.hpp"

namespace monster::kernel {
namespace {

using linalg::RowSpace;

// rec(basis, pivots, rows), where `rows` are those that enlarged the space.
Obj describe(size_t field, const RowSpace& space) {
  Obj basis = new_packed(field, space.rank(), space.cols());
  space.write_basis(view(basis));
  Obj pivots = NEW_PLIST(T_PLIST, space.rank());
  for (size_t pivot : space.pivots()) PushPlist(pivots, INTOBJ_INT(pivot + 1));
  Obj rows = NEW_PLIST(T_PLIST, 0);
  for (size_t i = 0; i < space.profile().size(); ++i) {
    if (space.profile()[i] < space.cols()) PushPlist(rows, INTOBJ_INT(i + 1));
  }
  Obj record = NEW_PREC(3);
  AssPRec(record, RNamName("basis"), basis);
  AssPRec(record, RNamName("pivots"), pivots);
  AssPRec(record, RNamName("rows"), rows);
  return record;
}

Obj echelon(Obj mat) {
  const size_t field = packed_argument(mat, "mat").field;
  allow_threads(mat);
  return describe(field, RowSpace(view(mat)));
}

Obj extend(Obj basis, Obj pivots, Obj block) {
  check_same_columns(basis, "basis", block, "block");
  pivots = plain_list(pivots, "pivots");
  allow_threads(block);
  const View known = view(basis);
  RowSpace space(known, positions_argument(pivots, "pivots", known.cols).list());
  space.extend(view(block));
  return describe(header(basis).field, space);
}

Obj rank(Obj mat) {
  packed_argument(mat, "mat");
  allow_threads(mat);
  return INTOBJ_INT(RowSpace(view(mat)).rank());
}

Obj determinant(Obj mat) {
  const size_t field = square_argument(mat, "mat").field;
  allow_threads(mat);
  Obj scalar = packed_copy(field, linalg::determinant(view(mat)));
  return get_entry(scalar, 0, 0);
}

Obj nullspace(Obj mat) {
  const size_t field = packed_argument(mat, "mat").field;
  allow_threads(mat);
  return packed_copy(field, linalg::nullspace(view(mat)));
}

Obj solve(Obj mat, Obj rhs) {
  check_same_columns(mat, "mat", rhs, "vec");
  allow_threads(mat);
  const std::optional<linalg::Matrix> solution = linalg::solve(view(mat), view(rhs));
  if (!solution) return Fail;
  Obj result = new_packed(header(mat).field, solution->rows, solution->cols, kind_of(rhs));
  linalg::assign(view(result), *solution);
  return result;
}

Obj spin(Obj seeds, Obj gens) {
  const size_t field = packed_argument(seeds, "seeds").field;
  const std::vector<View> generators = generators_argument(gens, seeds);
  return describe(field, linalg::spin(view(seeds), generators));
}

const Part part([] {
  export_function<echelon>("PackedEchelon", "mat", "TriangulizedMat");
  export_function<extend>("PackedExtend", "basis, pivots, block", "TriangulizedMat");
  export_function<rank>("PackedRank", "mat", "RankMat");
  export_function<determinant>("PackedDeterminant", "mat", "DeterminantMat");
  export_function<nullspace>("PackedNullspace", "mat", "NullspaceMat");
  export_function<solve>("PackedSolve", "mat, vec", "SolutionMat");
  export_function<spin>("PackedSpin", "seeds, gens", "SpinSubmodule");
});

}  // namespace

std::vector<View> generators_argument(Obj gens, Obj seeds) {
  gens = plain_list(gens, "gens");
  const Int count = LEN_LIST(gens);
  for (Int i = 1; i <= count; ++i) {
    square_argument(ELM_LIST(gens, i), "gens[i]");
    check_same_columns(seeds, "seeds", ELM_LIST(gens, i), "gens[i]");
  }
  allow_threads(count > 0 ? ELM_LIST(gens, 1) : seeds);
  std::vector<View> generators;
  for (Int i = 1; i <= count; ++i) generators.push_back(view(ELM_LIST(gens, i)));
  return generators;
}

}  // namespace monster::kernel
