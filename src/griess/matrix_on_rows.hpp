// The terms of a square that join A, B or C with one row of X twice.
#pragma once

#include "griess/lanes.hpp"
#include "griess/matrices.hpp"

namespace monster::griess {
inline namespace MONSTER_ISA {

// The rows are twisted, and belong to the image under tau^k. Matrix k scales entry i by its value
// on the Leech vector signs * (1 - 4 e_i). The next matrix acts on the twisted row, and the last on
// the plain one. This sets `out`.
template <class Real>
void matrices_on_rows(const Lanes<Real>& lanes, const Matrices& m, size_t k,
                      const typename Lanes<Real>::Rows& rows, Matrices& m_out,
                      typename Lanes<Real>::Rows& out) {
  using L = Lanes<Real>;
  using Vector = typename L::Vector;
  using Block = typename L::Block;
  Real matrix[kPoints][kPoints][3];
  Vector gain[kDuads][3] = {}, diagonal_gain[kPoints] = {};
  for (size_t i = 0; i < kPoints; ++i) {
    for (size_t n = 0; n < 3 * kPoints; ++n) matrix[i][n / 3][n % 3] = m.off[(k + n) % 3][i][n / 3];
    matrix[i][i][0] = m.diagonal[i];
  }
  for (uint32_t d = 0; d < L::kBlocks; ++d) {
    const Block& x = rows[d];
    const Block signs = lanes.signs(d);
    Block plain, share;
    Vector norm{}, value{};
    for (size_t i = 0; i < kPoints; ++i) {
      plain[i] = signs[i] * x[i];
      norm += x[i] * x[i];
    }
    for (size_t i = 0, n = 0; i < kPoints; ++i) {
      Vector images[3] = {};
      for (size_t j = 0; j < kPoints; ++j) {
        images[0] += matrix[i][j][0] * signs[j];
        images[1] += matrix[i][j][1] * x[j];
        images[2] += matrix[i][j][2] * plain[j];
      }
      value += signs[i] * images[0];
      out[d][i] =
          ((2 * matrix[i][i][0] - signs[i] * images[0]) * x[i] + images[1] + signs[i] * images[2]) /
          8;
      share[i] = norm / 2 - 4 * x[i] * x[i];
      diagonal_gain[i] += norm + 8 * x[i] * x[i];
      for (size_t j = 0; j < i; ++j, ++n) {
        gain[n][0] += signs[i] * signs[j] * (share[i] + share[j]);
        gain[n][1] += x[i] * x[j];
        gain[n][2] += plain[i] * plain[j];
      }
    }
    for (size_t i = 0; i < kPoints; ++i) out[d][i] += value / 64 * x[i];
  }
  for (size_t i = 0, n = 0; i < kPoints; ++i) {
    m_out.diagonal[i] += L::total(diagonal_gain[i]) / 128;
    for (size_t j = 0; j < i; ++j, ++n) {
      for (size_t a = 0; a < 3; ++a) {
        m_out.add((k + a) % 3, i, j, L::total(gain[n][a]) / (a == 0 ? 128 : 16));
      }
    }
  }
}

}  // namespace MONSTER_ISA
}  // namespace monster::griess
