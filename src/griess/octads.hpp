// The tables of octads that the product needs.
#pragma once

#include <array>
#include <vector>

#include "griess/layout.hpp"

namespace monster::griess {

// How an octad o joins the rows d and d + o.
struct OctadOnRows {
  int number;
  CodeWord shift;  // o modulo Omega
  bool negative;
  std::array<uint8_t, kPoints> points;  // p_0, ..., p_7, and then the points outside
  // For d = b_k, the suboctad of d, with the sign theta(o, d) in bit 6. Both are linear in d.
  std::array<uint8_t, 11> suboctads;
};
// In the order of their numbers, which is that of their shifts.
const std::vector<OctadOnRows>& octads_on_rows();

// Three octads a + b, b + c, c + a, for tetrads a, b, c of a sextet. Coordinate n of a side is
// the suboctad low[n % 8] xor high[n / 8]. Bits 0-1 and 2-3 of n are even subsets of its two
// tetrads modulo complements, bit 4 adds a tetrad, and bit 5 adds a point to each tetrad.
struct OctadTriangle {
  struct Side {
    uint16_t start;  // within T
    std::array<uint8_t, 8> low, high;
  };
  std::array<Side, 3> sides;
  bool negative;
};
constexpr size_t kOctadTriangles = 35420;
const std::vector<OctadTriangle>& octad_triangles();

}  // namespace monster::griess
