// The terms of a square that join a row of each of X, Z and Y.
//
// For code words f + d + e = 0, twist the rows f, d and e by the signs of d, e and f. With S the
// sum of a row and u = row - S / 4, the cubic form has the term -4 sum u u' u'' - S S' S''. The
// first basis words are unions of columns of the MOG. So within a tile of their cosets the twists
// differ only by the signs of whole columns, and S needs six sums instead of 24 entries.
#pragma once

#include "griess/lanes.hpp"

namespace monster::griess {
inline namespace MONSTER_ISA {

template <class Real>
class RowTriangles {
  using L = Lanes<Real>;
  using Vector = typename L::Vector;
  using Block = typename L::Block;
  using Rows = typename L::Rows;

 public:
  static constexpr uint32_t kTile = 8;

  explicit RowTriangles(const L& lanes) : lanes_(lanes) {
    for (uint32_t g = 0; g < kTile; ++g) {
      for (int k = 0; k < kColumns; ++k) column_signs_[g][k] = lanes.sign(bit(points_of(g), 4 * k));
    }
  }

  // Treats the rows `first`, ..., `first` + kTile - 1 of x, whose results it sets in `x_out`, and
  // adds to the other results. The lanes of y and y_out are shifted by the lane of those rows.
  void run(CodeWord first, const Rows& x, const Rows& z, const Rows& y, Real* x_out, Rows& z_out,
           Rows& y_out) {
    const uint32_t f_block = first % L::kBlocks;
    Block x_in[kTile], x_sums[kTile] = {}, y_twist;
    for (int i = 0; i < kPoints; ++i) {
      y_twist[i] = lanes_.sign(bit(points_of(first), i));
      for (uint32_t f = 0; f < kTile; ++f) {
        x_in[f][i] = Vector{} + x[f_block + f][i][first / L::kBlocks];
      }
    }
    const Vector one = lanes_.sign(0);
    for (CodeWord start = 0; start < L::kBlocks; start += kTile) {
      const Block x_twist = lanes_.signs(start);
      const Block z_twist = lanes_.signs(start ^ first);
      for (uint32_t g = 0; g < kTile; ++g) {
        z_[g].load(z[start + g], z_twist, lanes_.dodecads(start + g));
        y_[g].load(y[(start ^ f_block) + g], y_twist, one);
      }
      for (uint32_t f = 0; f < kTile; ++f) {
        // The sign P(f) + theta(f, d), but for the share of d within the tile
        const CocodeWord cocycle = theta(first + f);
        const Vector sign = lanes_.sign(power_map(first + f)) * lanes_.character(start, cocycle);
        x_.load(x_in[f], x_twist, sign);
        for (uint32_t d = 0; d < kTile; ++d) {
          const Sides sides = {&x_, &z_[d], &y_[d ^ f]};
          const Signs signs = {column_signs_[d], column_signs_[d ^ f], column_signs_[f]};
          pairing(d, cocycle) != 0 ? meet<-1>(sides, signs) : meet<1>(sides, signs);
        }
        x_.unload(x_sums[f], x_twist, sign);
      }
      for (uint32_t g = 0; g < kTile; ++g) {
        z_[g].unload(z_out[start + g], z_twist, lanes_.dodecads(start + g));
        y_[g].unload(y_out[(start ^ f_block) + g], y_twist, one);
      }
    }
    for (const Block& sums : x_sums) {
      for (const Vector& sum : sums) *x_out++ = L::total(sum);
    }
  }

 private:
  static constexpr int kColumns = 6;

  // A twisted row, and its gradient: -4 times `gain`, plus `common` throughout a column.
  struct Side {
    MONSTER_INLINE void load(const Block& row, const Block& twist, Vector sign) {
      MONSTER_UNROLL
      for (int k = 0; k < kColumns; ++k) {
        Vector sum = common[k] = Vector{};
        MONSTER_UNROLL
        for (int i = 4 * k; i < 4 * k + 4; ++i) {
          sum += entry[i] = row[i] * twist[i] * sign;
          gain[i] = Vector{};
        }
        quarter_sum[k] = sum / 4;
      }
    }
    MONSTER_INLINE void unload(Block& row, const Block& twist, Vector sign) const {
      sign /= 64;
      MONSTER_UNROLL
      for (int k = 0; k < kColumns; ++k) {
        MONSTER_UNROLL
        for (int i = 4 * k; i < 4 * k + 4; ++i) {
          row[i] += (common[k] - 4 * gain[i]) * sign * twist[i];
        }
      }
    }
    Vector entry[kPoints], gain[kPoints], quarter_sum[kColumns], common[kColumns];
  };

  template <int sign>
  static MONSTER_INLINE void add_product(Vector& sum, Vector x, Vector y) {
    sum = sign > 0 ? sum + x * y : sum - x * y;
  }

  using Sides = std::array<Side*, 3>;
  using Signs = std::array<const Vector*, 3>;

  // The three signs of a column have the product 1.
  template <int sign>
  static MONSTER_INLINE void meet(const Sides& side, const Signs& signs) {
    Vector quarter[3] = {}, dot[3];
    MONSTER_UNROLL
    for (int n = 0; n < 3 * kColumns; ++n) {
      quarter[n % 3] += signs[n % 3][n / 3] * side[n % 3]->quarter_sum[n / 3];
    }
    MONSTER_UNROLL
    for (int a = 0; a < 3; ++a) dot[a] = -16 * quarter[(a + 1) % 3] * quarter[(a + 2) % 3];
    for (int k = 0; k < kColumns; ++k) {
      Vector offset[3], column[3];
      MONSTER_UNROLL
      for (int a = 0; a < 3; ++a) offset[a] = linalg::pinned(signs[a][k] * quarter[a]);
      MONSTER_UNROLL
      for (int i = 0; i < 4; ++i) {
        Vector u[3];
        MONSTER_UNROLL
        for (int a = 0; a < 3; ++a) u[a] = side[a]->entry[4 * k + i] - offset[a];
        MONSTER_UNROLL
        for (int a = 0; a < 3; ++a) {
          add_product<sign>(side[a]->gain[4 * k + i], u[(a + 1) % 3], u[(a + 2) % 3]);
          // Hiding that the product is the same makes both sums fused multiply-adds.
          u[(a + 1) % 3] = linalg::pinned(u[(a + 1) % 3]);
          const Vector product = u[(a + 1) % 3] * u[(a + 2) % 3];
          column[a] = linalg::pinned(i == 0 ? product : column[a] + product);
        }
      }
      MONSTER_UNROLL
      for (int a = 0; a < 3; ++a) dot[a] += signs[a][k] * column[a];
    }
    MONSTER_UNROLL
    for (int a = 0; a < 3; ++a) {
      MONSTER_UNROLL
      for (int k = 0; k < kColumns; ++k) add_product<sign>(side[a]->common[k], signs[a][k], dot[a]);
    }
  }

  const L& lanes_;
  Vector column_signs_[kTile][kColumns];
  Side x_, z_[kTile], y_[kTile];
};

}  // namespace MONSTER_ISA
}  // namespace monster::griess
