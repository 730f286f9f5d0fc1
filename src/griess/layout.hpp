// The blocks of a vector in the linear order, and the suboctads in mmgroup's numbering. The section
// "The Griess product" of the manual has the formulas that this folder implements.
#pragma once

#include "monster/coordinates.hpp"

namespace monster::griess {

constexpr size_t kDuads = 276;
constexpr size_t kSuboctads = 64;
constexpr size_t kRows = 2048;

constexpr size_t kStartA = kPoints;  // off the diagonal
constexpr size_t kStartB = kStartA + kDuads;
constexpr size_t kStartC = kStartB + kDuads;
constexpr size_t kStartT = kStartC + kDuads;
constexpr size_t kStartX = kStartT + kOctads * kSuboctads;

// The number of the suboctad {p_0, p_k}.
constexpr uint32_t kDuadNumber[8] = {0, 1, 2, 4, 8, 16, 32, 63};

// The number of the part of `set` in the octad, which must have even size.
inline uint32_t suboctad_of(int o, PointSet set) {
  const OctadTables::Entry& points = octad_tables().points[o];
  uint32_t number = 0;
  for (int k = 1; k < 8; ++k) number ^= bit(set, points[k]) * kDuadNumber[k];
  return number;
}

// Two suboctads s and t meet in parity(s & dual_suboctad(t)) points modulo 2.
inline uint32_t dual_suboctad(uint32_t t) { return t ^ parity(t) * 63; }

}  // namespace monster::griess
