// Linear maps on integer and real vectors, from their versions modulo several odd numbers.
#pragma once

#include <functional>

#include "griess/layout.hpp"
#include "monster/element.hpp"

namespace monster::griess {

// A rational map that lengthens no vector.
struct LinearMap {
  int denominator;  // of all its entries
  // Replaces residues in the linear order by their image. Several threads call it at once.
  std::function<void(uint8_t* residues, int modulus)> modulo;
};

// The axes have entries in Z / 256, and span a lattice that holds 8 times each basis vector. So the
// entries of a Monster element have this denominator.
constexpr int kActionDenominator = 2048;
LinearMap action_of(const Element& g);

// The most that the length of an integer vector may be, times the denominator of the map.
constexpr double kLongestImage = 0x1p46;

// Replaces a vector of integers by its exact image times the denominator.
void apply_exactly(const LinearMap& map, double* v, unsigned threads);

// The image of a real vector, after rounding that to multiples of 2^-27 of its length.
void apply_rounded(const LinearMap& map, const float* v, float* image, unsigned threads);

}  // namespace monster::griess
