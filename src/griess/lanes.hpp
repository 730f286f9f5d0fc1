// The rows of X, Y and Z in vector registers. Only *.simd.cpp files include this.
#pragma once

#include <array>

#include "griess/layout.hpp"
#include "linalg/vectors.hpp"

namespace monster::griess {
inline namespace MONSTER_ISA {

// The highest bits of a code word choose the lane, and the others the block.
template <class Real>
class Lanes {
 public:
  using Vector = linalg::Vector<Real>;
  static constexpr uint32_t kCount = sizeof(Vector) / sizeof(Real);
  static constexpr uint32_t kBlocks = kRows / kCount;
  using Block = std::array<Vector, kPoints>;
  using Rows = std::array<Block, kBlocks>;

  Lanes() {
    for (uint32_t lane = 0; lane < kCount; ++lane) {
      for (uint32_t c = 0; c < 2 * kCount; ++c) {
        characters_[c / kCount][c % kCount][lane] = parity(c & (lane | kCount)) != 0 ? -1 : 1;
      }
      for (uint32_t d = 0; d < kBlocks; ++d) {
        dodecads_[d][lane] = power_map(lane * kBlocks + d) != 0 ? -1 : 1;
      }
    }
    for (int i = 0; i < kPoints; ++i) points_[i] = cocode_word(1U << i);
  }

  MONSTER_INLINE Vector sign(uint32_t exponent) const { return characters_[exponent][0]; }
  // (-1)^<e, c> for the code words e that differ from d as the lanes do.
  MONSTER_INLINE Vector character(CodeWord d, CocodeWord c) const {
    return characters_[parity(d & c)][c % kRows / kBlocks];
  }
  // The same for each point.
  MONSTER_INLINE Block signs(CodeWord d) const {
    Block block;
    for (int i = 0; i < kPoints; ++i) block[i] = character(d, points_[i]);
    return block;
  }
  // (-1)^P(d)
  MONSTER_INLINE Vector dodecads(uint32_t block) const { return dodecads_[block]; }

  static MONSTER_INLINE Real total(Vector x) {
    Real sum = 0;
    for (uint32_t lane = 0; lane < kCount; ++lane) sum += x[lane];
    return sum;
  }

  // Adds `shift` to the numbers of the lanes. The two may be the same.
  static void shift_lanes(const Rows& from, uint32_t shift, Rows& to) {
    if (&to != &from) to = from;
    exchange_lanes<1>(shift, to, std::make_index_sequence<kCount>());
  }

 private:
  template <uint32_t distance, size_t... lane>
  static void exchange_lanes(uint32_t shift, Rows& rows, std::index_sequence<lane...> lanes) {
    if ((shift & distance) != 0) {
      for (Block& block : rows) {
        for (Vector& x : block) x = Vector{x[lane ^ distance]...};
      }
    }
    if constexpr (2 * distance < kCount) exchange_lanes<2 * distance>(shift, rows, lanes);
  }

  Vector characters_[2][kCount]{};
  Vector dodecads_[kBlocks]{};
  std::array<CocodeWord, kPoints> points_;
};

}  // namespace MONSTER_ISA
}  // namespace monster::griess
