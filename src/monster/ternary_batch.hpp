// 64 vectors modulo 3 at once, one in each bit of a word. See the manual, "The passes over a
// vector".
#pragma once

#include <vector>

#include "monster/element.hpp"

namespace monster {

// One coordinate of all vectors: those where it is 1, and those where it is -1.
template <class Word>
struct TritsOf {
  Word plus, minus;
  TritsOf operator-() const { return {minus, plus}; }
  // The formula is that of Kawahara, Aoki and Takagi, "Faster implementation of eta_T pairing over
  // GF(3^m) using minimum number of logical instructions for GF(3)-addition".
  TritsOf operator+(const TritsOf& y) const {
    const Word t = (plus | y.minus) ^ (minus | y.plus);
    return {(minus | y.minus) ^ t, (plus | y.plus) ^ t};
  }
  // This and y become their sum and difference.
  void butterfly(TritsOf& y) {
    const TritsOf across = {plus | y.minus, minus | y.plus};
    const TritsOf along = {plus | y.plus, minus | y.minus};
    const TritsOf common = {across.minus ^ along.minus, across.plus ^ along.plus};
    *this = {common.plus ^ across.plus, common.minus ^ across.minus};
    y = {common.plus ^ along.plus, common.minus ^ along.minus};
  }
};
using Trits = TritsOf<uint64_t>;

// 32 rows of Z or Y. The transforms of xi run between its runs of 12 words.
struct alignas(64) TernaryRows {
  static constexpr size_t kWords = size_t{32} * kPoints;
  static size_t place_of_row(uint32_t row) { return row % 16 * 48 + row / 16 % 2 * 6; }
  static size_t place_of_column(uint32_t i) { return i % 4 * 12 + i / 4; }
  // The planes `plus` and `minus`
  uint64_t words[2 * kWords];
};

constexpr size_t kTernaryBatch = 64;

// Each vector is the residues 0, 1, 2 in the linear order. There are at most kTernaryBatch.
void ternary_images(const std::vector<const uint8_t*>& vectors, const Element& g,
                    const std::vector<uint8_t*>& images);

struct TernaryKernels {
  // Between the coordinates from `first` on and their trits. `count` is a multiple of 64, and at
  // most kTernaryStretch.
  void (*pack)(const uint8_t* const* vectors, size_t first, size_t count, Trits* trits);
  void (*unpack)(const Trits* trits, size_t first, size_t count, uint8_t* const* vectors);
  // `rows` is overwritten.
  void (*xi)(TernaryRows& rows, TernaryRows& result);
};
constexpr size_t kTernaryStretch = 1536;

}  // namespace monster
