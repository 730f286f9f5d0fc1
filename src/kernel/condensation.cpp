// The inner loops of condensation: rearrangements, sums of entries, and orbits.
#include "kernel/packed.hpp"
#include "linalg/tensors.hpp"
#include "meataxe/orbit.hpp"

namespace monster::kernel {
namespace {

Obj blocks_as_rows(Obj mat, Obj block_rows, Obj block_cols) {
  const PackedHeader head = packed_argument(mat, "mat");
  const size_t height = dimension_argument(block_rows, "height");
  const size_t width = dimension_argument(block_cols, "width");
  if (height == 0 || width == 0 || head.rows % height != 0 || head.cols % width != 0) {
    fail("<height> and <width> must divide the dimensions of <mat>");
  }
  const size_t rows = head.rows / height * (head.cols / width);
  if (std::max(rows, height * width) >> 31 != 0) fail("the result has too many rows or columns");
  Obj result = new_packed(head.field, rows, height * width);
  linalg::set_blocks_as_rows(view(result), view(mat), height, width);
  return result;
}

// The n x n matrix that is the sum of the values[k] at the places (rows[k], cols[k]).
Obj sum_of_entries(Obj size, Obj rows, Obj cols, Obj values) {
  const size_t n = dimension_argument(size, "n");
  const PackedHeader head = packed_argument(values, "values");
  rows = plain_list(rows, "rows");
  cols = plain_list(cols, "cols");
  Obj result = new_packed(head.field, n, n);
  const std::vector<size_t> i = positions_argument(rows, "rows", n).list();
  const std::vector<size_t> j = positions_argument(cols, "cols", n).list();
  if (head.rows != 1 || head.cols != i.size() || head.cols != j.size()) {
    fail("<rows>, <cols> and <values> must be lists of one length");
  }
  const View target = view(result);
  const View source = view(values);
  const linalg::Matrix sum(*source.field, 1, 1);
  const linalg::Matrix term(*source.field, 1, 1);
  for (size_t k = 0; k < i.size(); ++k) {
    linalg::copy_entry(sum, 0, 0, target, i[k], j[k]);
    linalg::copy_entry(term, 0, 0, source, 0, k);
    linalg::set_sum(sum, sum, term);
    linalg::copy_entry(target, i[k], j[k], sum, 0, 0);
  }
  return result;
}

// For each generator, the list of the images of the points in the orbit of the matrix; or fail.
Obj orbit_images(Obj seeds, Obj gens, Obj budget) {
  packed_argument(seeds, "seeds");
  const size_t most = dimension_argument(budget, "budget");
  const std::vector<View> generators = generators_argument(gens, seeds);
  const auto images = meataxe::orbit_images(view(seeds), generators, most);
  if (!images) return Fail;
  Obj result = NEW_PLIST(T_PLIST, images->size());
  for (const std::vector<size_t>& numbers : *images) {
    Obj list = NEW_PLIST(T_PLIST, numbers.size());
    for (size_t number : numbers) PushPlist(list, INTOBJ_INT(number + 1));
    PushPlist(result, list);
  }
  return result;
}

const Part part([] {
  export_function<orbit_images>("PackedOrbitImages", "seeds, gens, budget", "CondensedModule");
  export_function<blocks_as_rows>("PackedBlocksAsRows", "mat, height, width", "PackedMatrix");
  export_function<sum_of_entries>("PackedSumOfEntries", "n, rows, cols, values", "CondensedModule");
});

}  // namespace
}  // namespace monster::kernel
