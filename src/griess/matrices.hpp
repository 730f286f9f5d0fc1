// The subalgebra spanned by the blocks A, B and C.
#pragma once

#include <array>

#include "griess/layout.hpp"

namespace monster::griess {

// Three symmetric matrices that tau cycles: A, (B + C) / 2 and (B - C) / 2 off the diagonal. They
// share the diagonal of A, which is kept apart.
struct Matrices {
  using Matrix = std::array<std::array<double, kPoints>, kPoints>;

  template <class Number>
  static Matrices read(const Number* v) {
    Matrices result;
    for (size_t i = 0, n = 0; i < kPoints; ++i) {
      result.diagonal[i] = v[i];
      for (size_t j = 0; j < i; ++j, ++n) {
        const double b = v[kStartB + n];
        const double c = v[kStartC + n];
        result.add(0, i, j, v[kStartA + n]);
        result.add(1, i, j, (b + c) / 2);
        result.add(2, i, j, (b - c) / 2);
      }
    }
    return result;
  }

  template <class Real>
  void write(Real* v) const {
    for (size_t i = 0, n = 0; i < kPoints; ++i) {
      v[i] = diagonal[i];
      for (size_t j = 0; j < i; ++j, ++n) {
        v[kStartA + n] = off[0][i][j];
        v[kStartB + n] = off[1][i][j] + off[2][i][j];
        v[kStartC + n] = off[1][i][j] - off[2][i][j];
      }
    }
  }

  void add(size_t k, size_t i, size_t j, double value) { off[k][j][i] = off[k][i][j] += value; }
  Matrices& operator+=(const Matrices& other);

  std::array<double, kPoints> diagonal{};
  std::array<Matrix, 3> off{};
};

Matrices operator*(const Matrices& u, const Matrices& w);

}  // namespace monster::griess
