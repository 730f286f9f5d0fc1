// Stabilisers and conjugating elements in G_x0, by backtracking on the images of short vectors. See
// the manual, "The backtrack".
//
// No solution is lost. The operators outside G_x0 are compared by a hash value, so the caller must
// check them on each element that is returned; if all pass, the result is exact.
#pragma once

#include "conway/lifting.hpp"

namespace monster::conway {

struct Stabiliser {
  std::vector<Element> generators;
  // These multiply some elements inside G_x0 by the central involution, and fix all else.
  std::vector<Element> negating;
  std::vector<uint32_t> indices;  // their product is the order
};

// Both throw SearchTooLong after `limit` branches have failed.
Stabiliser stabiliser(const Configuration& configuration, uint64_t limit);
// The two must have equally many elements, and equally many operators.
std::optional<Element> transporter(const Configuration& source, const Configuration& target,
                                   uint64_t limit);

}  // namespace monster::conway
