// One pass over a working vector: an element of N_0, and after it xi or nothing. This is the
// interface between the group theory and the loops that are compiled per instruction set. See the
// manual, "The passes over a vector".
#pragma once

#include <array>
#include <vector>

#include "monster/coordinates.hpp"
#include "monster/n0.hpp"

namespace monster {

// Constants for dividing by 8 modulo an odd m below 256, in 16 bits.
//
// If factor * m = c modulo 2^16 and 0 <= c x < 2^15, then the high half of (x * factor) * m is the
// residue of least absolute value of -c x / 2^16 (Montgomery). A multiple of m as bias gives x the
// right sign. For m up to 31 and for 195, one such round does it; other moduli need two, with c
// = 1.
struct Modulus {
  explicit Modulus(int m);
  int m;
  bool two_rounds;
  uint16_t bias, factor, second_bias, scale;
};

// Where a block of rows comes from. Values of `rows` are the source row with its sign.
struct RowSource {
  uint32_t offset;
  QuadraticMap rows;
  CodeWord negated_columns;
  bool negate_code_word;  // entry (d, i) if i is in d
  bool negate_dodecads;   // row d if P(d) = 1
};

// An element y_f x_e x_epsilon of N_0 between an automorphism and a power of tau, in the form that
// says where each coordinate of the result comes from.
struct Pass {
  Pass(const N0& n, bool then_xi);
  Permutation source_column;
  std::array<RowSource, 3> blocks;  // X, Z, Y
  QuadraticMap octads;
  PointSet f, ef;
  bool odd;
  int tau;
  bool xi;
  // Without it, the blocks Z and Y of the result are undefined.
  bool tensor_part = true;
};

// Collects factors in N_0 until a pass is due.
struct PassMaker {
  Pass with_xi(int exponent);
  Pass without_xi();
  N0 monomial;
};

// Flags in the index of a byte shuffle
constexpr uint8_t kNegate = 0x40;
constexpr uint8_t kZero = 0x80;

// How to form the 64 source numbers of an octad's suboctads from those of its 8 points. Bytes 0-7
// of the xor of the four selections are for the low three bits, and bytes 8-15 for the high three.
struct SuboctadPattern {
  std::array<std::array<uint8_t, 16>, 4> selections;
  alignas(64) std::array<uint8_t, 64> duads;  // kNegate where the suboctad has size 2
};
// With `dual`, for the dual basis under the form |delta meet epsilon|, with its first four vectors
// rotated by one place.
const SuboctadPattern& suboctad_pattern(bool odd_octads, bool dual);

struct ActionKernels {
  // The vectors are aligned to 64 bytes and do not overlap.
  void (*run)(const Pass& pass, const Modulus& modulus, const int8_t* in, int8_t* out);
  // The same for the blocks A, B and C alone, and without xi.
  void (*run_on_matrices)(const Pass& pass, const Modulus& modulus, const int8_t* in, int8_t* out);
  // The positions whose value is +-low, ..., +-high modulo p. The values must be below 8 p in size.
  void (*find)(const int8_t* vector, int p, int low, int high, ShortPositions& positions);
};

}  // namespace monster
