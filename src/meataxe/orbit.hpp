// The orbit of a few rows under matrices, by products of many points at once.
#pragma once

#include <optional>
#include <vector>

#include "linalg/matrix.hpp"

namespace monster::meataxe {

using Images = std::vector<std::vector<size_t>>;

// For each generator, the numbers of the images of the points; or nothing, if there are more than
// `limit`. The seed is point 0, and the others are numbered by their distance from it.
std::optional<Images> orbit_images(const linalg::View& seed,
                                   const std::vector<linalg::View>& generators, size_t limit);

}  // namespace monster::meataxe
