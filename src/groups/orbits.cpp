#include "groups/orbits.hpp"

#include "runtime/error.hpp"

namespace monster::groups {
namespace {

// All linear combinations of rows[begin], ..., rows[end - 1] in the order of their numbers, one
// after another.
Vector combinations(const Matrix& rows, size_t begin, size_t end, size_t width, uint32_t p) {
  Vector table(width, 0);
  for (size_t row = begin; row < end; ++row) {
    const size_t block = table.size();
    for (size_t i = 0; i < (p - 1) * block; ++i) {
      table.push_back((table[i] + rows[row][i % width]) % p);
    }
  }
  return table;
}

// Calls visit(image, generator) for each vector of the orbit but the seed; returns the orbit.
template <class Visit>
Vector enumerate(const VectorAction& action, uint32_t seed, std::vector<bool>& seen,
                 const Visit& visit) {
  Vector orbit{seed};
  seen[seed] = true;
  for (size_t i = 0; i < orbit.size(); ++i) {
    if (i % 65536 == 0) poll_interrupt();
    for (size_t generator = 0; generator < action.generator_count(); ++generator) {
      const uint32_t image = action.image(orbit[i], generator);
      if (seen[image]) continue;
      seen[image] = true;
      orbit.push_back(image);
      visit(image, generator);
    }
  }
  return orbit;
}

}  // namespace

VectorAction::VectorAction(uint32_t p, size_t dimension, const std::vector<Matrix>& generators)
    : p_(p), dimension_(dimension) {
  for (size_t i = 0; i < dimension; ++i) {
    if (size_ > kMaxVectors / p) fail("the space has more than ", kMaxVectors, " vectors");
    size_ *= p;
    if (i < dimension / 2) low_size_ *= p;
  }
  if (generators.size() >= 0xffff) fail("there are more than 65534 generators");
  for (const Matrix& matrix : generators) {
    Vector table = combinations(matrix, 0, dimension / 2, dimension, p);
    const Vector high = combinations(matrix, dimension / 2, dimension, dimension, p);
    table.insert(table.end(), high.begin(), high.end());
    if (p == 2) {
      Vector numbers(low_size_ + size_ / low_size_, 0);
      for (size_t i = 0; i < table.size(); ++i) numbers[i / dimension] |= table[i] << i % dimension;
      table = std::move(numbers);
    }
    tables_.push_back(std::move(table));
  }
}

uint32_t VectorAction::image(uint32_t number, size_t generator) const {
  const uint32_t* table = tables_[generator].data();
  const uint32_t low = number % low_size_;
  const uint32_t high = low_size_ + number / low_size_;
  if (p_ == 2) return table[low] ^ table[high];
  uint32_t result = 0;
  for (size_t i = dimension_; i-- > 0;) {
    const uint32_t sum = table[low * dimension_ + i] + table[high * dimension_ + i];
    result = result * p_ + (sum >= p_ ? sum - p_ : sum);
  }
  return result;
}

std::optional<VectorOrbits> vector_orbits(const VectorAction& action, Label label, uint16_t limit) {
  VectorOrbits result;
  result.labels.resize(action.size());
  std::vector<bool> seen(action.size(), false);
  for (uint32_t seed = 0; seed < action.size(); ++seed) {
    if (seen[seed]) continue;
    if (result.lengths.size() == limit) return std::nullopt;
    result.representatives.push_back(seed);
    const size_t position = result.representatives.size();
    result.labels[seed] = position;
    const Vector orbit = enumerate(action, seed, seen, [&](uint32_t image, size_t generator) {
      result.labels[image] = label == Label::orbit ? position : generator + 1;
    });
    result.lengths.push_back(orbit.size());
  }
  return result;
}

Matrix dot_product_counts(const VectorAction& action, uint32_t seed, const Matrix& forms) {
  const uint32_t p = action.prime();
  std::vector<bool> seen(action.size(), false);
  const Vector orbit = enumerate(action, seed, seen, [](uint32_t, size_t) {});
  Matrix counts;
  for (const Vector& form : forms) {
    poll_interrupt();
    Matrix column;
    for (uint32_t entry : form) column.push_back({entry});
    const Vector low = combinations(column, 0, form.size() / 2, 1, p);
    const Vector high = combinations(column, form.size() / 2, form.size(), 1, p);
    const uint32_t low_size = low.size();
    Vector& count = counts.emplace_back(p, 0);
    for (uint32_t number : orbit) {
      const uint32_t sum = low[number % low_size] + high[number / low_size];
      ++count[sum >= p ? sum - p : sum];
    }
  }
  return counts;
}

}  // namespace monster::groups
