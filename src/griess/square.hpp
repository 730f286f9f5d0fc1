// The square of a vector in the Griess algebra, scaled so that the axes are idempotents.
#pragma once

#include "griess/layout.hpp"
#include "runtime/isa.hpp"

namespace monster::griess {

// The structure constants are multiples of 1 / kProductDenominator.
constexpr int kProductDenominator = 512;

// In double precision, the square of a vector of integers is exact up to this length N: every
// partial sum is a multiple of 2^-11, and by Cauchy's inequality below 16 N^2.
constexpr double kLongestExactSquare = 1 << 19;

struct SquareKernels {
  void (*of_floats)(const float* v, float* square, unsigned threads);
  void (*of_doubles)(const double* v, double* square, unsigned threads);
};

// Both vectors are in the linear order, and may be the same. The rounding does not depend on the
// number of threads.
inline void square(const float* v, float* result, unsigned threads) {
  kernels<SquareKernels>().of_floats(v, result, threads);
}
inline void square(const double* v, double* result, unsigned threads) {
  kernels<SquareKernels>().of_doubles(v, result, threads);
}

}  // namespace monster::griess
