// The Golay code, its cocode and the cocycle of the Parker loop. A set of points is a 24-bit mask,
// and a word has 12 coordinates. See the manual, "The Golay code and the Parker loop".
#pragma once

#include <array>
#include <cstdint>

namespace monster {

using PointSet = uint32_t;
using CodeWord = uint32_t;
using CocodeWord = uint32_t;

constexpr int kPoints = 24;
constexpr int kOctads = 759;
constexpr PointSet kAllPoints = 0xffffff;
constexpr CodeWord kOmega = 0x800;

constexpr PointSet kCodeBasis[12] = {0xfff0f0, 0xff0ff0, 0xf0fff0, 0x0ffff0, 0xcccc00, 0xaaaa00,
                                     0x6ac0c0, 0xc6a0a0, 0xa6c00c, 0x6ca00a, 0x11111e, 0xffffff};
constexpr PointSet kCocodeBasis[12] = {0x000110, 0x001010, 0x010010, 0x100010, 0x000a00, 0x000c00,
                                       0x0000a0, 0x0000c0, 0x00000a, 0x00000c, 0x111111, 0x000001};

inline uint32_t parity(uint32_t bits) { return __builtin_parity(bits); }
inline uint32_t bit(uint32_t bits, int k) { return (bits >> k) & 1; }
inline int lowest_point(PointSet set) { return __builtin_ctz(set); }
inline int set_size(PointSet set) { return __builtin_popcount(set); }

// The `count` smallest points of the set.
PointSet lowest_points(PointSet set, int count);

namespace detail {
struct GolayTables {
  GolayTables() noexcept;
  std::array<PointSet, 2048> points{};        // of a code word without b_11
  std::array<uint16_t, 2048> theta{};         // with a quarter of the word's weight in bits 12-14
  std::array<PointSet, 2048> syndrome{};      // of an odd cocode word
  std::array<uint16_t, 2048> octad_number{};  // of an octad or its complement
  std::array<uint16_t, kOctads> octad{};
  // For each byte of a set: its cocode word, and 16 bits higher its share of a code word.
  std::array<std::array<uint32_t, 256>, 3> coordinates{};
};
extern const GolayTables golay;

inline uint32_t coordinates(PointSet set) {
  return golay.coordinates[0][set & 255] ^ golay.coordinates[1][(set >> 8) & 255] ^
         golay.coordinates[2][(set >> 16) & 255];
}
}  // namespace detail

// The functions of a code word ignore bits above the 12th, so they also take loop elements.
inline PointSet points_of(CodeWord d) {
  return detail::golay.points[d & 0x7ff] ^ (bit(d, 11) * kAllPoints);
}
inline int weight(CodeWord d) {
  const int w = 4 * (detail::golay.theta[d & 0x7ff] >> 12);
  return (d & kOmega) != 0 ? kPoints - w : w;
}
// P(d) = |d|/4 mod 2, the sign of the square of d in the Parker loop.
inline uint32_t power_map(CodeWord d) { return bit(detail::golay.theta[d & 0x7ff], 12); }
// The cocycle, as the cocode word with theta(d, e) = <e, theta(d)>.
inline CocodeWord theta(CodeWord d) { return detail::golay.theta[d & 0x7ff] & 0xfff; }
inline uint32_t pairing(CodeWord d, CocodeWord delta) { return parity(d & delta & 0xfff); }

inline CocodeWord cocode_word(PointSet set) { return detail::coordinates(set) & 0xfff; }
// The set must be in the code.
inline CodeWord code_word(PointSet set) { return detail::coordinates(set) >> 16; }
// A(d, e), the intersection as a cocode word.
inline CocodeWord associator(CodeWord d, CodeWord e) {
  return cocode_word(points_of(d) & points_of(e));
}

// The smallest set in the class delta; of a sextet, the tetrad that contains `point`.
inline PointSet syndrome(CocodeWord delta, int point = 0) {
  const PointSet odd_one = bit(delta, 11) != 0 ? 0 : 1U << point;
  return detail::golay.syndrome[(delta ^ cocode_word(odd_one)) & 0x7ff] ^ odd_one;
}

inline PointSet octad_through(PointSet five_points) {
  return five_points | syndrome(cocode_word(five_points));
}

// Octads are numbered in the order of their code words modulo Omega.
inline CodeWord octad(int number) { return detail::golay.octad[number]; }
inline int octad_number(CodeWord d) { return detail::golay.octad_number[d & 0x7ff]; }

}  // namespace monster
