// The rows are halved recursively. See the manual, "The matrix kernels".
#include "linalg/echelon.hpp"

#include <algorithm>
#include <functional>

#include "linalg/kernels.hpp"
#include "linalg/product.hpp"
#include "linalg/small.hpp"
#include "runtime/error.hpp"

namespace monster::linalg {

namespace {

// The most rows for which plain elimination is quicker than another halving.
size_t eliminated_rows(const View& a) {
  const Field& field = *a.field;
  const size_t words = a.row_words();
  if (field.bits <= 2) return words * field.degree <= 4 ? 64 : 32;
  if (field.bits <= 8) return words <= 8 ? 32 : words <= 32 ? 16 : 8;
  return words <= 8 ? 16 : 4;
}

View rows_of(const View& leads, size_t first, size_t count) {
  return leads.rows == 0 ? leads : leads.row_range(first, count);
}

// The columns of a block at the pivots times the relations, plus its other columns.
Matrix reduced(const View& block, const Positions& pivots, const View& relations) {
  Matrix rest = select_columns(block, pivots.complement(block.cols));
  if (!rest.is_empty()) add_product(rest, select_columns(block, pivots), relations);
  return rest;
}

}  // namespace

RowSpace::RowSpace(const View& a, const View& leads) : cols_(a.cols) {
  const size_t limit = eliminated_rows(a);
  if (a.rows <= limit) {
    eliminate(a, leads);
    return;
  }
  if (a.rows > 4 * limit) poll_interrupt();
  // Whole words of pivots are quicker to copy, and fill the strips of the product kernels.
  size_t unit = 1;
  while (unit < 512 && 8 * unit <= a.rows) unit *= 2;
  const size_t half = (a.rows + unit) / (2 * unit) * unit;
  *this = RowSpace(a.row_range(0, half), rows_of(leads, 0, half));
  extend(a.row_range(half, a.rows - half), nullptr, rows_of(leads, half, a.rows - half));
}

RowSpace::RowSpace(const View& basis, std::vector<size_t> pivots)
    : cols_(basis.cols), pivots_(std::move(pivots)) {
  if (pivots_.size() != basis.rows ||
      std::adjacent_find(pivots_.begin(), pivots_.end(), std::greater_equal<>()) != pivots_.end()) {
    fail("<pivots> must ascend, with one for each row of <basis>");
  }
  relations_ = select_columns(basis, free_columns());
  negate(relations_);
}

void RowSpace::eliminate(const View& a, const View& leads) {
  const Matrix work = copy_of(a);
  profile_.resize(a.rows);
  row_kernels(*a.field).eliminate(work, profile_.data(), leads);
  std::vector<size_t> rows;
  rows.reserve(a.rows);
  for (size_t i = 0; i < a.rows; ++i) {
    if (profile_[i] < cols_) rows.push_back(i);
  }
  std::sort(rows.begin(), rows.end(),
            [&](size_t i, size_t j) { return profile_[i] < profile_[j]; });
  pivots_.reserve(rows.size());
  for (size_t i : rows) pivots_.push_back(profile_[i]);
  if (rank() == cols_) {
    relations_ = Matrix(*a.field, cols_, 0);
    return;
  }
  const Positions order(rows);
  relations_ = select_columns(work, free_columns());
  if (order.size() < a.rows || order.runs().size() > 1) relations_ = select_rows(relations_, order);
  negate(relations_);
}

Matrix RowSpace::reduce(const View& block) const {
  return reduced(block, Positions(pivots_), relations_);
}

void RowSpace::extend(const View& block, Matrix* added, const View& leads) {
  const Field& field = *block.field;
  if (added != nullptr) *added = Matrix(field, 0, cols_);
  if (rank() == cols_) {
    profile_.resize(profile_.size() + block.rows, cols_);
    return;
  }
  const RowSpace more(reduce(block), leads);
  const Positions free = free_columns();
  std::vector<size_t> column = free.list();
  column.push_back(cols_);
  for (size_t pivot : more.profile_) profile_.push_back(column[pivot]);
  if (more.rank() == 0) return;
  if (added != nullptr) {
    *added = Matrix(field, more.rank(), cols_);
    scatter_columns(*added, free, more.basis());
  }

  std::vector<size_t> pivots;
  pivots.reserve(rank() + more.rank());
  Positions old_rows;
  Positions new_rows;
  auto old = pivots_.begin();
  const auto keep_until = [&](size_t limit) {
    const auto end = std::lower_bound(old, pivots_.end(), limit);
    old_rows.append(pivots.size(), end - old);
    pivots.insert(pivots.end(), old, end);
    old = end;
  };
  for (size_t pivot : more.pivots_) {
    if (old != pivots_.end()) keep_until(column[pivot]);
    new_rows.append(pivots.size());
    pivots.push_back(column[pivot]);
  }
  keep_until(cols_);

  Matrix relations(field, pivots.size(), more.relations_.cols);
  scatter_rows(relations, old_rows, more.reduce(relations_));
  scatter_rows(relations, new_rows, more.relations_);
  relations_ = std::move(relations);
  pivots_ = std::move(pivots);
}

void RowSpace::write_basis(const View& target) const {
  if (!relations_.is_empty()) {
    scatter_columns(target, free_columns(), relations_);
    negate(target);
  }
  for (size_t i = 0; i < rank(); ++i) set_one(target, i, pivots_[i]);
}

Matrix RowSpace::basis() const {
  Matrix result(*relations_.field, rank(), cols_);
  write_basis(result);
  return result;
}

Matrix determinant(const View& a) {
  const Field& field = *a.field;
  const Matrix leads(field, a.rows, 1);
  const RowSpace space(a, leads);
  if (space.rank() < a.rows) return {field, 1, 1};
  Matrix result = identity(field, 1);
  if (field.is_tabulated()) {
    size_t logarithm = 0;
    for (size_t i = 0; i < a.rows; ++i) logarithm += field.logarithms[number(leads, i, 0)];
    set_number(result, 0, 0, field.powers[logarithm % field.powers.size()]);
  } else {
    for (size_t i = 0; i < a.rows; ++i) result = product(result, leads.row_range(i, 1));
  }
  std::vector<size_t> permutation = space.profile();
  bool is_odd = false;
  for (size_t i = 0; i < a.rows; ++i) {
    for (; permutation[i] != i; is_odd = !is_odd)
      std::swap(permutation[i], permutation[permutation[i]]);
  }
  if (is_odd) negate(result);
  return result;
}

std::optional<Matrix> inverse(const View& a) {
  const size_t n = a.rows;
  if (is_small(a)) return small_inverse(a);
  const Matrix both(*a.field, n, 2 * n);
  copy_columns(both, 0, a, 0, n);
  for (size_t i = 0; i < n; ++i) set_one(both, i, n + i);
  const RowSpace space(both);
  if (n > 0 && space.pivots().back() >= n) return std::nullopt;
  Matrix result = copy_of(space.relations());
  negate(result);
  return result;
}

Matrix nullspace(const View& a) {
  // With the rows reversed, each is written in terms of later ones, as the echelon form demands.
  const auto reversed = [](const View& x) {
    Matrix result(*x.field, x.rows, x.cols);
    for (size_t i = 0; i < x.rows; ++i)
      assign(result.row_range(i, 1), x.row_range(x.rows - 1 - i, 1));
    return result;
  };
  const RowSpace space(transposed(reversed(a)));
  const std::vector<size_t> free = space.free_columns().list();
  const Matrix columns(*a.field, a.rows, free.size());
  if (free.empty()) return {*a.field, 0, a.rows};
  scatter_rows(columns, Positions(space.pivots()), space.relations());
  for (size_t j = 0; j < free.size(); ++j) set_one(columns, free[j], j);
  return reversed(transposed(reversed(columns)));
}

std::optional<Matrix> solve(const View& a, const View& b) {
  const RowSpace space(transposed(stacked(a, b)));
  if (space.rank() > 0 && space.pivots().back() >= a.rows) return std::nullopt;
  const Matrix columns(*a.field, a.rows, b.rows);
  scatter_rows(columns, Positions(space.pivots()),
               select_columns(space.relations(), {a.rows - space.rank(), b.rows}));
  negate(columns);
  return transposed(columns);
}

RowSpace spin(const View& seeds, const std::vector<View>& generators) {
  RowSpace space(seeds);
  Matrix fresh = space.basis();
  while (fresh.rows > 0 && space.rank() < space.cols()) {
    // The generators go in groups whose images can just about fill the space.
    Matrix next(*seeds.field, 0, seeds.cols);
    for (size_t g = 0; g < generators.size() && space.rank() < space.cols();) {
      poll_interrupt();
      const size_t count =
          std::min(generators.size() - g, (space.cols() - space.rank()) / fresh.rows + 1);
      const Matrix images(*seeds.field, count * fresh.rows, seeds.cols);
      for (size_t i = 0; i < count; ++i) {
        add_product(images.row_range(i * fresh.rows, fresh.rows), fresh, generators[g++]);
      }
      Matrix added;
      space.extend(images, &added);
      next = stacked(next, added);
    }
    fresh = std::move(next);
  }
  return space;
}

}  // namespace monster::linalg
