// Finds the double coset of an axis from its orbit under G_x0. See the manual, "Axes without
// coordinates".
#pragma once

#include "monster/double_cosets.hpp"

namespace monster {

// The representative of a double coset, times an element of N_x0.
struct SiftedAxis {
  const DoubleCoset* coset;
  Tableau monomial;
};

// The tables for an orbit are built when it is first met. Threads may share them.
SiftedAxis sift(const AxisCoset& axis);

}  // namespace monster
