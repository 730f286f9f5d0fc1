// Selecting, joining and transposing the rows and columns of packed matrices.
#include "kernel/packed.hpp"

namespace monster::kernel {
namespace {

using linalg::Matrix;
using linalg::Positions;

Obj rows_of(Obj mat, Obj list) {
  const PackedHeader head = packed_argument(mat, "mat");
  const Positions rows = positions_argument(plain_list(list, "rows"), "rows", head.rows);
  Obj result = new_packed(head.field, rows.size(), head.cols);
  linalg::gather_rows(view(result), view(mat), rows);
  return result;
}

Obj columns_of(Obj mat, Obj list) {
  const PackedHeader head = packed_argument(mat, "mat");
  const Positions columns = positions_argument(plain_list(list, "cols"), "cols", head.cols);
  Obj result = new_packed(head.field, head.rows, columns.size(), kind_of(mat));
  linalg::gather_columns(view(result), view(mat), columns);
  return result;
}

Obj submatrix(Obj mat, Obj rows, Obj cols) { return columns_of(rows_of(mat, rows), cols); }

Obj row_vector(Obj mat, Obj row, Obj is_mutable) {
  const PackedHeader head = packed_argument(mat, "mat");
  const size_t i = position_argument(row, "row", head.rows);
  Obj result = new_packed(head.field, 1, head.cols, Kind::vector, is_mutable == True);
  linalg::assign(view(result), view(mat).row_range(i, 1));
  return result;
}

Obj assign_row(Obj mat, Obj row, Obj vec) {
  const size_t i = position_argument(row, "row", mutable_argument(mat, "mat").rows);
  check_same_columns(mat, "mat", vec, "vec");
  if (header(vec).rows != 1) fail("<vec> must be a vector");
  linalg::assign(view(mat).row_range(i, 1), view(vec));
  return nullptr;
}

Obj copy_submatrix(Obj src, Obj dst, Obj src_rows, Obj dst_rows, Obj src_cols, Obj dst_cols) {
  check_same_field(src, "src", dst, "dst");
  const PackedHeader to = mutable_argument(dst, "dst");
  const PackedHeader from = header(src);
  src_rows = plain_list(src_rows, "srows");
  dst_rows = plain_list(dst_rows, "drows");
  src_cols = plain_list(src_cols, "scols");
  dst_cols = plain_list(dst_cols, "dcols");
  const Matrix strip = select_rows(view(src), positions_argument(src_rows, "srows", from.rows));
  const Matrix block = select_columns(strip, positions_argument(src_cols, "scols", from.cols));
  const Positions rows = positions_argument(dst_rows, "drows", to.rows);
  const Positions columns = positions_argument(dst_cols, "dcols", to.cols);
  if (rows.size() != block.rows || columns.size() != block.cols) {
    fail("the positions in <src> are ", block.rows, " x ", block.cols, ", but those in <dst> are ",
         rows.size(), " x ", columns.size());
  }
  const Matrix changed = select_rows(view(dst), rows);
  scatter_columns(changed, columns, block);
  scatter_rows(view(dst), rows, changed);
  return nullptr;
}

Obj copy_subvector(Obj src, Obj dst, Obj src_cols, Obj dst_cols) {
  Obj row = NEW_PLIST(T_PLIST, 1);
  PushPlist(row, INTOBJ_INT(1));
  return copy_submatrix(src, dst, row, row, src_cols, dst_cols);
}

// Puts the matrices below or beside each other.
template <bool is_vertical>
Obj join(Obj mats) {
  mats = plain_list(mats, "mats");
  const Int count = LEN_LIST(mats);
  if (count == 0) fail("<mats> must not be empty");
  Obj first = ELM_LIST(mats, 1);
  const PackedHeader head = packed_argument(first, "mats[1]");
  size_t total = 0;
  for (Int i = 1; i <= count; ++i) {
    check_same_field(first, "mats[1]", ELM_LIST(mats, i), "mats[i]");
    const PackedHeader next = header(ELM_LIST(mats, i));
    if (is_vertical ? next.cols != head.cols : next.rows != head.rows) {
      fail("<mats>[", i, "] is ", next.rows, " x ", next.cols, ", but <mats>[1] is ", head.rows,
           " x ", head.cols);
    }
    total += is_vertical ? next.rows : next.cols;
  }
  Obj result = is_vertical ? new_packed(head.field, total, head.cols)
                           : new_packed(head.field, head.rows, total);
  const View target = view(result);
  size_t done = 0;
  for (Int i = 1; i <= count; ++i) {
    const View block = view(ELM_LIST(mats, i));
    if (is_vertical) {
      linalg::assign(target.row_range(done, block.rows), block);
    } else {
      linalg::copy_columns(target, done, block, 0, block.cols);
    }
    done += is_vertical ? block.rows : block.cols;
  }
  return result;
}

Obj reshape(Obj mat, Obj height, Obj width) {
  const PackedHeader head = packed_argument(mat, "mat");
  const size_t rows = dimension_argument(height, "m");
  const size_t cols = dimension_argument(width, "n");
  if (rows * cols != head.rows * head.cols) fail("<mat> must have ", rows * cols, " entries");
  Obj result = new_packed(head.field, rows, cols);
  linalg::set_reshaped(view(result), view(mat));
  return result;
}

Obj transpose(Obj mat) {
  const PackedHeader head = packed_argument(mat, "mat");
  Obj result = new_packed(head.field, head.cols, head.rows);
  linalg::set_transpose(view(result), view(mat));
  return result;
}

Obj unit_rows(Obj field, Obj images, Obj width) {
  const size_t cols = dimension_argument(width, "ncols");
  const Positions columns = positions_argument(plain_list(images, "images"), "images", cols);
  Obj result = new_packed(field_argument(field), columns.size(), cols);
  const View a = view(result);
  size_t i = 0;
  for (size_t j : columns.list()) linalg::set_one(a, i++, j);
  return result;
}

const Part part([] {
  export_function<rows_of>("PackedRows", "mat, rows", "Matrix rows");
  export_function<columns_of>("PackedColumns", "mat, cols", "Vector entries");
  export_function<submatrix>("PackedSubMatrix", "mat, rows, cols", "ExtractSubMatrix");
  export_function<copy_subvector>("PackedCopySubVector", "src, dst, scols, dcols", "CopySubVector");
  export_function<row_vector>("PackedRowVector", "mat, row, mutable", "Matrix row");
  export_function<assign_row>("PackedSetRow", "mat, row, vec", "Matrix row");
  export_function<copy_submatrix>("PackedCopySubMatrix", "src, dst, srows, drows, scols, dcols",
                                  "CopySubMatrix");
  export_function<join<true>>("PackedStack", "mats", "PackedMatrix");
  export_function<join<false>>("PackedAugment", "mats", "PackedMatrix");
  export_function<reshape>("PackedReshape", "mat, m, n", "PackedMatrix");
  export_function<transpose>("PackedTranspose", "mat", "TransposedMat");
  export_function<unit_rows>("PackedUnitRows", "F, images, ncols", "PackedMatrix");
});

}  // namespace
}  // namespace monster::kernel
