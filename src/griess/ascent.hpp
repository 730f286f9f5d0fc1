// The ascent of the cubic form (x, x x), on the unit vectors orthogonal to the identity.
#pragma once

#include <vector>

#include "griess/layout.hpp"
#include "monster/element.hpp"

namespace monster::griess {

struct Ascent {
  // Elements of the subgroup in whose fixed space the climb starts, and is to stay.
  std::vector<Element> subgroup;
  // The climb ends when its slope, divided by its value, is below this.
  double tolerance;
  size_t most_squares;
  unsigned threads;
};

struct Climb {
  std::vector<double> values;  // after each square
  bool converged;
};

// Replaces x, which must be no multiple of the identity, by the last point.
Climb climb(const Ascent& ascent, float* x);

}  // namespace monster::griess
