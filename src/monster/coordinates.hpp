// Where the coordinates of the 196884-dimensional representation lie in a working vector, and which
// short elements of Q_x0 they belong to. See the manual, "Coordinates" and "The passes over a
// vector".
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "leech/extraspecial.hpp"

namespace monster {

constexpr size_t kDimension = 196884;

constexpr uint32_t kRow = 32;
constexpr uint32_t kMatrixSize = kPoints * kRow;
constexpr uint32_t kBlockSize = 2048 * kRow;
constexpr uint32_t kOffsetA = 0;
constexpr uint32_t kOffsetB = kOffsetA + kMatrixSize;
constexpr uint32_t kOffsetC = kOffsetB + kMatrixSize;
constexpr uint32_t kOffsetT = kOffsetC + kMatrixSize;
constexpr uint32_t kOffsetX = kOffsetT + kOctads * 64;
constexpr uint32_t kOffsetZ = kOffsetX + kBlockSize;
constexpr uint32_t kOffsetY = kOffsetZ + kBlockSize;
constexpr uint32_t kVectorSize = kOffsetY + kBlockSize;

// The first octads meet the columns of the MOG as 4^2, the next as 2^4, and the last as 3 1^5.
constexpr int kGreyOctads = 15;
constexpr int kEvenOctads = 375;

// An octad's points p_0, ..., p_7 are in mmgroup's order. A suboctad is numbered by a basis of
// duads, given here as sets of positions. For the odd octads it is mmgroup's basis {p_0, p_k}. The
// even ones have another, in which xi also moves four coordinates at a time.
using SuboctadBasis = std::array<uint8_t, 6>;
constexpr SuboctadBasis kOddBasis = {0x03, 0x05, 0x09, 0x11, 0x21, 0x41};
constexpr SuboctadBasis kEvenBasis = {0x03, 0x0c, 0x05, 0x11, 0x21, 0x41};

// The positions in a suboctad, at most four.
uint32_t suboctad_positions(const SuboctadBasis& basis, uint32_t number);

// Each entry has 16 bytes, for the byte shuffles.
struct OctadTables {
  using Entry = std::array<uint8_t, 16>;
  std::array<Entry, kOctads> points;
  // Entry 2 o + s has k for p_k, plus 8 in an odd octad: in the low half of byte p, or for p >= 16
  // in the high half of byte p - 16. Bit 6 of the last byte is s.
  std::array<Entry, size_t{2} * kOctads> places;
  // For such a place, the number of the suboctad {p_0, p_k}.
  Entry duad_numbers;
};
const OctadTables& octad_tables();

// The element of Q_x0 for a position in B, C, T or X. Zero for padding and, in B and C, for the
// diagonal and above.
Extraspecial short_element_at(uint32_t position);

// A set of positions in B, C, T and X.
struct ShortPositions {
  template <class Function>
  void for_each(const Function& use) const {
    for (uint32_t i = 0; i < words.size(); ++i) {
      for (uint64_t rest = words[i]; rest != 0; rest &= rest - 1) {
        use(kOffsetB + 64 * i + __builtin_ctzll(rest));
      }
    }
  }

  std::array<uint64_t, (kOffsetZ - kOffsetB) / 64> words;
};

struct SignedPosition {
  uint32_t position;
  bool negative;
};
SignedPosition position_of(Extraspecial short_element);

// The other place of the same coordinate in A, B or C; elsewhere the position itself.
uint32_t mirror_position(uint32_t position);

// The position of the i-th coordinate in mmgroup's linear order.
uint32_t position_of_index(uint32_t i);

// Between working vectors and residues 0, ..., modulus - 1 in the linear order.
void from_linear_order(const uint8_t* residues, int modulus, int8_t* vector);
void to_linear_order(const int8_t* vector, int modulus, uint8_t* residues);

// The residue of least absolute value.
inline int balanced(int value, int modulus) {
  const int residue = (value % modulus + modulus) % modulus;
  return residue > modulus / 2 ? residue - modulus : residue;
}

}  // namespace monster
