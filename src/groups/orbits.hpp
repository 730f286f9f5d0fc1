// Orbits of a matrix group on all row vectors over a prime field.
// The vector (v_0, v_1, ...) has the number v_0 + v_1 p + ....
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

namespace monster::groups {

using Vector = std::vector<uint32_t>;  // entries from 0 to p - 1
using Matrix = std::vector<Vector>;

constexpr uint32_t kMaxVectors = uint32_t{1} << 26;

class VectorAction {
 public:
  VectorAction(uint32_t p, size_t dimension, const std::vector<Matrix>& generators);

  uint32_t prime() const { return p_; }
  uint32_t size() const { return size_; }
  size_t generator_count() const { return tables_.size(); }
  uint32_t image(uint32_t number, size_t generator) const;

 private:
  uint32_t p_;
  size_t dimension_;
  uint32_t size_ = 1;
  uint32_t low_size_ = 1;  // the number of vectors that vanish in the second half
  // For each generator the images of those vectors, then of those that vanish in the first half:
  // as numbers if p is 2, and otherwise entry by entry.
  std::vector<Vector> tables_;
};

struct VectorOrbits {
  std::vector<uint32_t> representatives;  // the least number in each orbit
  std::vector<uint32_t> lengths;
  std::vector<uint16_t> labels;  // one for each vector
};

enum class Label {
  orbit,     // the position of the vector's orbit, from 1
  generator  // the generator that first reached it, from 1; arbitrary for a representative
};

// There is no result if there are more than `limit` orbits.
std::optional<VectorOrbits> vector_orbits(const VectorAction& action, Label label, uint16_t limit);

// Entry [i][a] counts the vectors in the orbit of `seed` whose dot product with forms[i] is a.
Matrix dot_product_counts(const VectorAction& action, uint32_t seed, const Matrix& forms);

}  // namespace monster::groups
