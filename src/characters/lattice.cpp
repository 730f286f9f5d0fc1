#include "characters/lattice.hpp"

#include <algorithm>
#include <cmath>

#include "runtime/error.hpp"

namespace monster::characters {
namespace {

constexpr double kLovasz = 0.99;
constexpr double kMaxNorm = 100 * kMaxOrder;
constexpr double kMaxDrift = 1e3;  // how much rounding errors may grow before data are recomputed
constexpr size_t kMaxPasses = 100;

double dot(const double* x, const double* y, size_t count) {
  double sums[8] = {};
  size_t i = 0;
  for (; i + 8 <= count; i += 8) {
#pragma GCC unroll 8
    for (size_t j = 0; j < 8; ++j) sums[j] += x[i + j] * y[i + j];
  }
  double sum = 0;
  for (; i < count; ++i) sum += x[i] * y[i];
  for (double part : sums) sum += part;
  return sum;
}

double dot(const std::vector<double>& x, const std::vector<double>& y) {
  return dot(x.data(), y.data(), x.size());
}

void check_precision(bool holds) {
  if (!holds) fail("the lattice reduction ran out of floating-point precision");
}

// Subtracts the nearest integer multiple, which it returns.
double subtract_rounded(Function& f, double factor, const Function& g, double norm_of_g) {
  check_precision(std::abs(factor) * std::sqrt(norm_of_g) < 1e18);
  const int64_t rounded = std::llround(factor);
  add_multiple(f, -rounded, g);
  return static_cast<double>(rounded);
}

}  // namespace

void Lattice::measure(Row& row) const {
  ring_.embed(row.exact, row.real);
  row.norm = dot(row.real, row.real);
  check_precision(row.norm < 1e36);
}

// Subtracts the constituents among the irreducibles from `first` on, and says if there were any.
bool Lattice::remove_irreducibles(Row& row, size_t first) const {
  bool changed = false;
  for (size_t i = first; i < irreducibles_.size(); ++i) {
    const double factor = dot(row.real, irreducibles_[i].real);
    if (std::abs(factor) < 0.5) continue;
    subtract_rounded(row.exact, factor, irreducibles_[i].exact, 1);
    changed = true;
  }
  if (changed) {
    measure(row);
    row.valid = 0;
  }
  return changed;
}

std::optional<Lattice::Row> Lattice::new_row(Function f) const {
  Row row;
  row.exact = std::move(f);
  ring_.embed(row.exact, row.real);
  row.norm = dot(row.real, row.real);
  if (row.norm > kMaxNorm) return std::nullopt;
  const bool is_long = row.norm > 1e18;
  if (remove_irreducibles(row, 0) && is_long) remove_irreducibles(row, 0);
  return row;
}

void Lattice::orthogonalise(Row& row, size_t count) const {
  if (row.valid == 0) row.error = std::sqrt(row.norm);
  row.r.resize(count);
  row.mu.resize(count);
  for (size_t j = row.valid; j < count; ++j) {
    row.r[j] = dot(row.real, rows_[j].real) - dot(rows_[j].mu.data(), row.r.data(), j);
    row.mu[j] = row.r[j] / rows_[j].height;
  }
  row.valid = count;
}

// Babai's nearest plane against the first `count` rows, repeated while digits are gained.
void Lattice::size_reduce(Row& row, size_t count) const {
  for (size_t pass = 0; row.norm != 0; ++pass) {
    check_precision(pass < kMaxPasses);
    orthogonalise(row, count);
    bool changed = false;
    for (size_t j = count; j-- > 0;) {
      const Row& other = rows_[j];
      const double excess = std::abs(row.mu[j]) - 0.51;
      if (excess < 0 || excess * excess * other.height < 1e-22 * row.norm) continue;
      const double factor = subtract_rounded(row.exact, row.mu[j], other.exact, other.norm);
      for (size_t l = 0; l < j; ++l) row.mu[l] -= factor * other.mu[l];
      row.mu[j] -= factor;
      row.error += std::abs(factor) * other.error;
      changed = true;
    }
    if (!changed) return;
    measure(row);
    if (row.error * row.error < kMaxDrift * kMaxDrift * row.norm) {
      for (size_t j = 0; j < count; ++j) row.r[j] = row.mu[j] * rows_[j].height;
      return;
    }
    row.valid = 0;
  }
}

void Lattice::invalidate(size_t position) {
  for (size_t i = position; i < rows_.size(); ++i) {
    rows_[i].valid = std::min(rows_[i].valid, position);
  }
}

// The rows before `start` are reduced. A dependent row never passes Lovasz's test, so it sinks
// until it becomes zero.
void Lattice::run_lll(size_t start, size_t deep_insertions) {
  const auto at = [&](size_t i) { return rows_.begin() + static_cast<ptrdiff_t>(i); };
  const size_t limit = 1000000 + 2000 * rows_.size() * rows_.size() + deep_insertions * rank();
  for (size_t i = start, steps = 1; i < rows_.size(); ++steps) {
    if (steps % 256 == 0) poll_interrupt();
    check_precision(steps < limit);
    Row& row = rows_[i];
    size_reduce(row, i);
    if (row.norm == 0) {
      rows_.erase(at(i));
      invalidate(i);
      continue;
    }
    size_t target = deep_insertions > 0 || i == 0 ? 0 : i - 1;
    double height = row.norm - dot(row.mu.data(), row.r.data(), target);
    for (; target < i && height >= kLovasz * rows_[target].height; ++target) {
      height -= row.mu[target] * row.r[target];
    }
    if (target == i) {
      row.height = height;
      ++i;
      continue;
    }
    if (deep_insertions > 0) --deep_insertions;
    std::rotate(at(target), at(i), at(i + 1));
    invalidate(target);
    i = target;
  }
}

void Lattice::reduce(size_t start, size_t deep_insertions) {
  for (;;) {
    run_lll(start, deep_insertions);
    const size_t known = irreducibles_.size();
    start = rows_.size();
    for (size_t i = 0; i < rows_.size(); ++i) {
      Row& row = rows_[i];
      if (row.norm > 1.5) continue;
      if (std::abs(row.norm - 1) > 1e-6) fail("a function is no generalised character");
      start = std::min(start, i);
      if (remove_irreducibles(row, 0)) continue;
      irreducibles_.push_back({ring_.zero(), {}, 0, {}, {}});
      add_multiple(irreducibles_.back().exact, row.exact[0] > 0 ? 1 : -1, row.exact);
      measure(irreducibles_.back());
    }
    if (start == rows_.size()) return;
    for (size_t i = 0; i < rows_.size(); ++i) {
      if (remove_irreducibles(rows_[i], known)) start = std::min(start, i);
    }
    invalidate(start);
  }
}

bool Lattice::insert(Function f) {
  poll_interrupt();
  std::optional<Row> row = new_row(std::move(f));
  if (!row) return false;
  // Size reduction could lengthen an irreducible character, so that goes first.
  if (row->norm > 1.5) size_reduce(*row, rank());
  if (row->norm == 0) return false;
  const size_t position = row->norm > 1.5 ? rank() : 0;
  rows_.insert(rows_.begin() + static_cast<ptrdiff_t>(position), std::move(*row));
  invalidate(position);
  reduce(position, 0);
  return true;
}

double Lattice::reduced_norm(Function f) const {
  const std::optional<Row> row = new_row(std::move(f));
  return row ? row->norm : kMaxNorm;
}

bool Lattice::contains(Function f) const {
  std::optional<Row> row = new_row(std::move(f));
  if (row) size_reduce(*row, rank());
  return row && row->norm == 0;
}

void Lattice::polish(const std::vector<Function>& offered) {
  double longest = 0;
  for (const Row& row : rows_) longest = std::max(longest, row.norm);
  for (const Function& f : offered) {
    std::optional<Row> row = new_row(f);
    if (row && row->norm != 0 && row->norm < longest) rows_.push_back(std::move(*row));
  }
  std::stable_sort(rows_.begin(), rows_.end(),
                   [](const Row& a, const Row& b) { return a.norm < b.norm; });
  invalidate(0);
  reduce(0, 0);
  reduce(0, 20 * rank());
}

bool Lattice::is_unimodular() const {
  double logarithm = 0;
  for (const Row& row : rows_) logarithm += std::log(row.height);
  return has_full_rank() && logarithm < 0.5;
}

std::optional<int64_t> Lattice::scalar_product(size_t i, size_t j) const {
  if (rows_[i].norm * rows_[j].norm > 1e26) return std::nullopt;
  return std::llround(dot(rows_[i].real, rows_[j].real));
}

}  // namespace monster::characters
