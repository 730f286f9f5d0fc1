// How the generators move the rows of the blocks X, Y and Z of the representation. A row is the 24
// basis vectors with the same code word d. Y and Z together are 4096 x 24 as a module for G_x0.
#pragma once

#include "leech/extraspecial.hpp"

namespace monster {

// tau maps each block to the next.
enum Block { kBlockX, kBlockY, kBlockZ };

// Row d goes to row d xor shift of `block`, where bit 12 of that sum is a sign, and in block Y so
// is bit 11. The further sign is <quadratic, theta(d)> + <d, linear>, and column i has the sign of
// i in `columns`. If `twisted`, entry (d, i) also has the sign <d, i> + P(d).
struct RowMap {
  Block block;
  LoopElement shift;
  CodeWord quadratic;
  CocodeWord linear;
  CodeWord columns;
  bool twisted;
};

// The action of the inverse of y_f q, from mmgroup's guide for developers, "Implementing
// generators of the Monster group".
inline RowMap inverse_row_map(Block block, LoopElement f, Extraspecial q) {
  const LoopElement e = loop_part(q);
  const CocodeWord epsilon = cocode_part(q);
  const bool odd = bit(epsilon, 11) != 0;
  if (block == kBlockX) {
    return {kBlockX, f ^ power_map(f) << 12, e ^ f, epsilon ^ theta(e), e & 0xfffU, odd};
  }
  const LoopElement shift = e ^ pairing(f, theta(e)) << 12;
  const CocodeWord linear = epsilon ^ theta(e ^ f);
  if ((block == kBlockY) != odd) {
    return {kBlockY, shift ^ pairing(e, theta(f)) << 12, f, linear, f & 0xfffU, false};
  }
  return {kBlockZ, shift ^ f ^ power_map(f) << 12, f, linear ^ theta(f), f & 0xfffU, false};
}

// The 4096 rows of Z and Y are numbered d and 2048 + d. Bit 12 is a sign.
using SignedRow = uint32_t;

inline int with_sign(int value, uint32_t sign) { return value * (1 - 2 * static_cast<int>(sign)); }

inline SignedRow signed_row(Block block, LoopElement d) {
  return block == kBlockZ ? d & 0x17ff : (d | 0x800) ^ bit(d, 11) << 12;
}
inline Block block_of(uint32_t row) { return bit(row, 11) != 0 ? kBlockY : kBlockZ; }

inline SignedRow image_under_inverse(uint32_t row, LoopElement f, Extraspecial q) {
  const RowMap map = inverse_row_map(block_of(row), f, q);
  const CodeWord d = row & 0x7ff;
  const uint32_t sign = pairing(map.quadratic, theta(d)) ^ pairing(d, map.linear);
  return signed_row(map.block, d ^ map.shift ^ sign << 12);
}

// The action of xi on the rows, and on the columns of the MOG. See the manual, "Coordinates".
constexpr uint32_t xi_target_row(uint32_t row) {
  constexpr uint32_t kQuarter[4] = {2, 0, 1, 3};
  return kQuarter[row >> 10] << 10 | (row & 0x3ff);
}
constexpr uint32_t xi_sign(uint32_t g) { return 0x7ee8 >> g & 1; }  // whether g has 2 or 3 bits
constexpr PointSet kTopRow = 0x111111;

}  // namespace monster
