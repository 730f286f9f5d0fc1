#include "griess/matrices.hpp"

namespace monster::griess {

Matrices& Matrices::operator+=(const Matrices& other) {
  for (size_t i = 0; i < kPoints; ++i) {
    diagonal[i] += other.diagonal[i];
    for (size_t k = 0; k < 3; ++k) {
      for (size_t j = 0; j < kPoints; ++j) off[k][i][j] += other.off[k][i][j];
    }
  }
  return *this;
}

// Each of the three has the product (U W + W U) / 8, and two of them meet in the third entrywise.
Matrices operator*(const Matrices& u, const Matrices& w) {
  Matrices result;
  for (size_t i = 0; i < kPoints; ++i) {
    result.diagonal[i] = u.diagonal[i] * w.diagonal[i] / 4;
    for (size_t k = 0; k < 3; ++k) {
      for (size_t j = 0; j <= i; ++j) {
        double sum = (u.diagonal[i] + u.diagonal[j]) * w.off[k][i][j] +
                     (w.diagonal[i] + w.diagonal[j]) * u.off[k][i][j];
        for (size_t n = 0; n < kPoints; ++n) {
          sum += u.off[k][i][n] * w.off[k][j][n] + w.off[k][i][n] * u.off[k][j][n];
        }
        const double others = u.off[(k + 1) % 3][i][j] * w.off[(k + 2) % 3][i][j] +
                              w.off[(k + 1) % 3][i][j] * u.off[(k + 2) % 3][i][j];
        if (i == j) {
          result.diagonal[i] += sum / 8;
        } else {
          result.add(k, i, j, sum / 8 - others / 4);
        }
      }
    }
  }
  return result;
}

}  // namespace monster::griess
