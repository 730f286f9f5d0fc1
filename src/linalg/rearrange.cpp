#include "linalg/rearrange.hpp"

#include <algorithm>

#include "linalg/kernels.hpp"
#include "runtime/error.hpp"

namespace monster::linalg {

namespace {

// Whether it is quicker to transpose, move rows and transpose back than to move each run.
bool is_scattered(const View& a, const Positions& columns) {
  return a.rows * a.field->bits >= 32 && columns.runs().size() > 4 + a.plane_words();
}

}  // namespace

Positions::Positions(const std::vector<size_t>& list) {
  for (size_t position : list) append(position);
}

void Positions::append(size_t first, size_t count) {
  if (count == 0) return;
  size_ += count;
  if (!runs_.empty() && runs_.back().first + runs_.back().count == first) {
    runs_.back().count += count;
  } else {
    runs_.push_back({first, count});
  }
}

Positions Positions::complement(size_t n) const {
  Positions others;
  size_t next = 0;
  for (const Run& run : runs_) {
    others.append(next, run.first - next);
    next = run.first + run.count;
  }
  others.append(next, n - next);
  return others;
}

std::vector<size_t> Positions::list() const {
  std::vector<size_t> positions(size_);
  size_t* next = positions.data();
  for (const Run& run : runs_) {
    for (size_t i = 0; i < run.count; ++i) *next++ = run.first + i;
  }
  return positions;
}

void copy_columns(const View& target, size_t to, const View& source, size_t from, size_t count) {
  if (count == 0) return;
  const size_t bits = source.field->bits;
  const auto copy_bits = kernels<BitKernels>().copy_bits;
  for (size_t i = 0; i < source.field->degree; ++i) {
    copy_bits(target.plane(i).data, target.stride, to * bits, source.plane(i).data, source.stride,
              from * bits, count * bits, source.rows);
  }
}

void gather_rows(const View& target, const View& source, const Positions& rows) {
  size_t next = 0;
  for (const Positions::Run& run : rows.runs()) {
    assign(target.row_range(next, run.count), source.row_range(run.first, run.count));
    next += run.count;
  }
}

void scatter_rows(const View& target, const Positions& rows, const View& source) {
  size_t next = 0;
  for (const Positions::Run& run : rows.runs()) {
    assign(target.row_range(run.first, run.count), source.row_range(next, run.count));
    next += run.count;
  }
}

void gather_columns(const View& target, const View& source, const Positions& columns) {
  if (is_scattered(source, columns)) {
    return set_transpose(target, select_rows(transposed(source), columns));
  }
  for (size_t first = 0; first < source.rows; first += 32) {
    const size_t count = std::min<size_t>(32, source.rows - first);
    size_t next = 0;
    for (const Positions::Run& run : columns.runs()) {
      copy_columns(target.row_range(first, count), next, source.row_range(first, count), run.first,
                   run.count);
      next += run.count;
    }
  }
}

void scatter_columns(const View& target, const Positions& columns, const View& source) {
  if (is_scattered(target, columns)) {
    const Matrix flipped = transposed(target);
    scatter_rows(flipped, columns, transposed(source));
    return set_transpose(target, flipped);
  }
  for (size_t first = 0; first < source.rows; first += 32) {
    const size_t count = std::min<size_t>(32, source.rows - first);
    size_t next = 0;
    for (const Positions::Run& run : columns.runs()) {
      copy_columns(target.row_range(first, count), run.first, source.row_range(first, count), next,
                   run.count);
      next += run.count;
    }
  }
}

Matrix select_rows(const View& a, const Positions& rows) {
  Matrix result(*a.field, rows.size(), a.cols);
  gather_rows(result, a, rows);
  return result;
}

Matrix select_columns(const View& a, const Positions& columns) {
  Matrix result(*a.field, a.rows, columns.size());
  gather_columns(result, a, columns);
  return result;
}

Matrix stacked(const View& top, const View& bottom) {
  Matrix result(*top.field, top.rows + bottom.rows, top.cols);
  assign(result.row_range(0, top.rows), top);
  assign(result.row_range(top.rows, bottom.rows), bottom);
  return result;
}

Matrix side_by_side(const View& left, const View& right) {
  Matrix result(*left.field, left.rows, left.cols + right.cols);
  copy_columns(result, 0, left, 0, left.cols);
  copy_columns(result, left.cols, right, 0, right.cols);
  return result;
}

void set_transpose(const View& target, const View& source) {
  const auto transpose = kernels<BitKernels>().transpose;
  for (size_t i = 0; i < source.field->degree; ++i) transpose(target.plane(i), source.plane(i));
}

Matrix transposed(const View& a) {
  Matrix result(*a.field, a.cols, a.rows);
  set_transpose(result, a);
  return result;
}

void set_reshaped(const View& target, const View& source) {
  for (size_t done = 0; done < source.rows * source.cols;) {
    const size_t from = done % source.cols;
    const size_t to = done % target.cols;
    const size_t count = std::min(source.cols - from, target.cols - to);
    copy_columns(target.row_range(done / target.cols, 1), to,
                 source.row_range(done / source.cols, 1), from, count);
    done += count;
  }
}

void set_kronecker_product(const View& target, const View& a, const View& b) {
  if (target.is_empty()) return;
  const Field& field = *a.field;
  const Matrix scalar(field, 1, 1);
  // The multiples of b: all of them in a small field, or else the latest.
  const bool keeps = field.is_tabulated() && field.powers.size() < a.rows * a.cols / 2;
  std::vector<Matrix> multiples(keeps ? field.logarithms.size() : 1);
  for (size_t i = 0; i < a.rows; ++i) {
    if (target.rows > 100) poll_interrupt();
    for (size_t j = 0; j < a.cols; ++j) {
      copy_entry(scalar, 0, 0, a, i, j);
      if (is_zero(scalar)) continue;
      Matrix& multiple = multiples[keeps ? number(scalar, 0, 0) : 0];
      if (!keeps || multiple.is_empty()) {
        multiple = Matrix(field, b.rows, b.cols);
        add_multiple(multiple, b, scalar);
      }
      copy_columns(target.row_range(i * b.rows, b.rows), j * b.cols, multiple, 0, b.cols);
    }
  }
}

}  // namespace monster::linalg
