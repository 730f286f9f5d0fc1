// Products over GF(2) by GFNI, whose affine map multiplies blocks of 8 x 8 bits, one in each word.
#include "linalg/instructions.hpp"
#include "runtime/error.hpp"

namespace monster::linalg {
namespace {

#ifdef __AVX512BW__

constexpr size_t kDepthWords = 8;  // a panel of the right factor fills 32 KiB
constexpr size_t kSteps = 8 * kDepthWords;
constexpr size_t kBands = 2;  // of eight rows, in a tile

// In word w of blocks[t], byte i is byte t of word at + w of the row first + i.
MONSTER_INLINE void load_blocks(Words* blocks, const View& a, size_t first, size_t at) {
  const size_t words = a.plane_words();
  for (size_t i = 0; i < 8; ++i) {
    blocks[i] = first + i < a.rows ? load_within(a.row(first + i), at, words) : Words{};
  }
  transpose_square<8>(blocks, 8);
}

// The instruction wants the columns of a block as its bytes, from the last to the first. That is
// the transpose (Warren, "Hacker's Delight", 7-3) with its bytes reversed.
MONSTER_INLINE Words as_operand(Words x) {
  const auto exchange = [&x](size_t distance, Word mask) {
    const Words moved = (x ^ x >> distance) & mask;
    x ^= moved ^ moved << distance;
  };
  exchange(7, 0x00aa00aa00aa00aa);
  exchange(14, 0x0000cccc0000cccc);
  exchange(28, 0x00000000f0f0f0f0);
  exchange(8, repeated(0xff, 16));
  exchange(16, repeated(0xffff, 32));
  exchange(32, 0xffffffff);
  return x;
}

template <class Instructions>
void add_tile(const View& c, size_t top, size_t at, const Word* left, const Words* panel,
              size_t steps) {
  Words sums[kBands][8] = {};
  for (size_t s = 0; s < steps; ++s) {
    MONSTER_UNROLL
    for (size_t band = 0; band < kBands; ++band) {
      const Words x = Words{} + left[band * kSteps + s % 8 * kDepthWords + s / 8];
      MONSTER_UNROLL
      for (size_t t = 0; t < 8; ++t) sums[band][t] ^= Instructions::affine(x, panel[8 * s + t]);
    }
  }
  const size_t words = c.plane_words();
  MONSTER_UNROLL
  for (size_t band = 0; band < kBands; ++band) {
    Words rows[8];
    MONSTER_UNROLL
    for (size_t t = 0; t < 8; ++t) rows[t] = sums[band][t];
    transpose_square<8>(rows, 8);
    for (size_t i = 0; i < 8 && top + 8 * band + i < c.rows; ++i) {
      Word* row = c.row(top + 8 * band + i);
      store_within(row, at, words, load_within(row, at, words) ^ rows[i]);
    }
  }
}

template <class Instructions>
void add_product(const View& c, const View& a, const View& b) {
  const size_t height = quotient_up(a.rows, 8 * kBands) * 8 * kBands;
  thread_local Scratch scratch;
  auto* panel = scratch.get<Words>(8 * kSteps + height);
  Words* left = panel + 8 * kSteps;
  for (size_t k = 0; k < a.cols; k += 8 * kSteps) {
    if (height > 1000) poll_interrupt();
    const size_t steps = std::min(kSteps, quotient_up(a.cols - k, 8));
    for (size_t i = 0; i < height; i += 8) load_blocks(left + i, a, i, k / 64);
    for (size_t at = 0; at < b.plane_words(); at += kVectorWords) {
      for (size_t s = 0; s < steps; ++s) load_blocks(panel + 8 * s, b, k + 8 * s, at);
      std::transform(panel, panel + 8 * steps, panel, [](Words x) { return as_operand(x); });
      for (size_t top = 0; top < a.rows; top += 8 * kBands) {
        add_tile<Instructions>(c, top, at, reinterpret_cast<const Word*>(left + top), panel, steps);
      }
    }
  }
}

ProductKernel choose() {
  const ProductKernel plain = kernels<GreasedKernels>().add_product;
  const ProductKernel chosen =
      choose_form(Extension::gfni, 2, {plain, add_product<Model>, add_product<Hardware>});
  return chosen == plain ? nullptr : chosen;
}

#else

ProductKernel choose() { return nullptr; }

#endif

}  // namespace
}  // namespace monster::linalg

namespace monster {

template <>
const linalg::AffineKernels& kernels_for<linalg::AffineKernels, Isa::MONSTER_ISA>() {
  static constexpr linalg::AffineKernels kKernels = {linalg::choose};
  return kKernels;
}

}  // namespace monster
