// Multiplication by an axis, as the conjugate of the sparse multiplication by the standard axis.
#pragma once

#include <optional>

#include "griess/lifting.hpp"

namespace monster::griess {

// Each gives the multiplication by v if v is an axis, which it proves, and otherwise nothing.

// It finds the axis if 15 divides m, or if the entries of 256 times the rational axis are below m /
// 2 in size. The map is right modulo m only.
std::optional<LinearMap> multiplication_by_axis(const uint8_t* v, int m);
// v is 256 times the axis.
std::optional<LinearMap> multiplication_by_axis(const double* v, unsigned threads);

}  // namespace monster::griess
