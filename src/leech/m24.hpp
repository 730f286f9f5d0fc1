// The Mathieu group M24, numbered in the lexicographic order of the lists of images.
#pragma once

#include <array>
#include <cstdint>

#include "leech/golay.hpp"

namespace monster {

using Permutation = std::array<uint8_t, kPoints>;

constexpr uint32_t kOrderOfM24 = 244823040;

Permutation m24_element(uint32_t number);
// This reads only the images of the points 0 to 5 and 8.
uint32_t m24_number(const Permutation& permutation);
bool is_in_m24(const Permutation& images);

// The first element that maps the points 0, 1, 2, 3 into these sets.
Permutation m24_element_into(const std::array<PointSet, 4>& sets);

inline PointSet image_of_set(PointSet set, const Permutation& permutation) {
  PointSet image = 0;
#pragma GCC unroll 24
  for (int i = 0; i < kPoints; ++i) image |= bit(set, i) << permutation[i];
  return image;
}

}  // namespace monster
