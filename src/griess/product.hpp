// The Griess product of two vectors in the linear order, from the squares of v + w and v - w.
#pragma once

#include "griess/layout.hpp"

namespace monster::griess {

// In double precision it is exact for integer vectors whose lengths add up to at most
// kLongestExactSquare. The result is neither of the factors.
template <class Real>
void multiply(const Real* v, const Real* w, Real* result, unsigned threads);

// For an odd m below 256. It takes the short way if a factor is known for an axis.
void multiply_modulo(const uint8_t* v, const uint8_t* w, int m, uint8_t* result, unsigned threads);

}  // namespace monster::griess
