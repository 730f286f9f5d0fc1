// The orbit of any vector, held by fingerprints. See the manual, "How orders are proved".
#pragma once

#include <optional>
#include <vector>

#include "monster/element.hpp"

namespace monster {

// 60 bits. Different fingerprints prove vectors different; equal ones prove nothing.
uint64_t fingerprint(const WorkingVector& vector);

// The points are numbered from 0, which is the given vector, in the order of their fingerprints.
struct VectorOrbit {
  std::vector<uint64_t> fingerprints;
  std::vector<std::vector<uint32_t>> images;  // of each point, for each generator
  std::vector<uint8_t> sum;                   // of all points, in the linear order
};

// Nothing if there are more points than `limit`. It keeps one vector for each thread.
std::optional<VectorOrbit> vector_orbit(const WorkingVector& start,
                                        const std::vector<Element>& generators, size_t limit,
                                        unsigned threads);

}  // namespace monster
