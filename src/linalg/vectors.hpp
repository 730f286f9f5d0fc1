// The vector types of the instruction set being compiled. Only *.simd.cpp files include this.
#pragma once

#ifdef __x86_64__
#include <immintrin.h>
#endif

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <new>
#include <type_traits>

#include "linalg/kernels.hpp"

#define MONSTER_INLINE inline __attribute__((always_inline))
#define MONSTER_UNROLL _Pragma("GCC unroll 16")

// The inner namespace keeps the linker from merging code for different instruction sets.
namespace monster::linalg {
inline namespace MONSTER_ISA {

#if defined(__AVX512BW__)
constexpr size_t kVectorBytes = 64;
#elif defined(__AVX2__)
constexpr size_t kVectorBytes = 32;
#else
constexpr size_t kVectorBytes = 16;
#endif
constexpr size_t kVectorWords = kVectorBytes / 8;

template <class Lane, size_t lanes>
struct VectorOf {
  // NOLINTNEXTLINE(modernize-use-using): GCC ignores the attribute on a dependent alias
  typedef Lane Type __attribute__((vector_size(lanes * sizeof(Lane))));
};
template <class Lane, size_t lanes = kVectorBytes / sizeof(Lane)>
using Vector = typename VectorOf<Lane, lanes>::Type;
using Words = Vector<Word>;

template <class T>
MONSTER_INLINE T load(const void* from) {
  T value;
  std::memcpy(&value, from, sizeof value);
  return value;
}

template <class T>
MONSTER_INLINE void store(void* to, const T& value) {
  std::memcpy(to, &value, sizeof value);
}

template <class To, class From>
MONSTER_INLINE To bits_as(const From& value) {
  static_assert(sizeof(To) == sizeof(From));
  return load<To>(&value);
}

// Keeps a sum in its register and in its place among the instructions. Otherwise GCC reorders the
// products of a tile, and spills.
template <class T>
MONSTER_INLINE T pinned(T value) {
#ifdef __x86_64__
  asm("" : "+v"(value));
#endif
  return value;
}

// These touch only the first `count` words, at most a vector. The other lanes are loaded as zero.
#if defined(__AVX512BW__)
MONSTER_INLINE Words load_first(const Word* from, size_t count) {
  return bits_as<Words>(_mm512_maskz_loadu_epi64(_bzhi_u32(255, count), from));
}
MONSTER_INLINE void store_first(Word* to, size_t count, Words value) {
  _mm512_mask_storeu_epi64(to, _bzhi_u32(255, count), bits_as<__m512i>(value));
}
#else
MONSTER_INLINE Words load_first(const Word* from, size_t count) {
#if defined(__AVX2__)
  const auto mask = Vector<int64_t>{0, 1, 2, 3} < static_cast<int64_t>(count);
  return bits_as<Words>(
      _mm256_maskload_epi64(reinterpret_cast<const long long*>(from), bits_as<__m256i>(mask)));
#else
  return Words{count > 0 ? from[0] : 0, count > 1 ? from[1] : 0};
#endif
}
MONSTER_INLINE void store_first(Word* to, size_t count, Words value) {
  MONSTER_UNROLL
  for (size_t i = 0; i < kVectorWords; ++i) {
    if (i < count) to[i] = value[i];
  }
}
#endif

// The vector at word `at` of a row of `words` words, which is continued by zeros.
MONSTER_INLINE Words load_within(const Word* row, size_t at, size_t words) {
  if (at + kVectorWords <= words) return load<Words>(row + at);
  return at < words ? load_first(row + at, words - at) : Words{};
}
MONSTER_INLINE void store_within(Word* row, size_t at, size_t words, Words value) {
  if (at + kVectorWords <= words) {
    store(row + at, value);
  } else if (at < words) {
    store_first(row + at, words - at, value);
  }
}

// `value` in every field of `bits` bits of a word.
constexpr Word repeated(Word value, size_t bits) {
  return bits == 64 ? value : ~Word{0} / ((Word{1} << bits) - 1) * value;
}

constexpr size_t quotient_up(size_t n, size_t divisor) { return (n + divisor - 1) / divisor; }

// The size, a multiple of `unit`, of the fewest equal parts of at most `limit`.
constexpr size_t even_share(size_t n, size_t limit, size_t unit) {
  return quotient_up(quotient_up(n, quotient_up(n, limit)), unit) * unit;
}

// Cuts c += a b into blocks of a with at most these sides.
inline void add_in_blocks(const View& c, const View& a, const View& b, size_t height, size_t depth,
                          ProductKernel add_block) {
  for (size_t i = 0; i < a.rows; i += height) {
    const size_t rows = std::min(height, a.rows - i);
    for (size_t k = 0; k < a.cols; k += depth) {
      const size_t count = std::min(depth, a.cols - k);
      add_block(c.row_range(i, rows), a.row_range(i, rows).column_range(k, count),
                b.row_range(k, count));
    }
  }
}

// Transposes the square of `size` x `size` digits in each lane, by exchanging the off-diagonal
// quarters of ever smaller squares (Warren, "Hacker's Delight", 7-3).
template <size_t bits, class W>
MONSTER_INLINE void transpose_square(W* rows, size_t size) {
  MONSTER_UNROLL
  for (size_t shift = 32; shift >= bits; shift /= 2) {
    const size_t half = shift / bits;
    if (half >= size) continue;
    const Word mask = repeated((Word{1} << shift) - 1, 2 * shift);
    for (size_t i = 0; i < size; i = (i + half + 1) & ~half) {
      const W exchanged = (rows[i] >> shift ^ rows[i + half]) & mask;
      rows[i] ^= exchanged << shift;
      rows[i + half] ^= exchanged;
    }
  }
}

// Memory that starts at a cache line, is not initialised, and is kept for the thread's next call.
class Scratch {
 public:
  Scratch() = default;
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() { std::free(memory_); }

  template <class T>
  T* get(size_t count) {
    const size_t bytes = quotient_up(count * sizeof(T), 64) * 64;
    if (bytes > bytes_) {
      std::free(memory_);
      memory_ = std::aligned_alloc(64, bytes);
      bytes_ = memory_ != nullptr ? bytes : 0;
      if (memory_ == nullptr) throw std::bad_alloc();
    }
    return static_cast<T*>(memory_);
  }

 private:
  void* memory_ = nullptr;
  size_t bytes_ = 0;
};

}  // namespace MONSTER_ISA
}  // namespace monster::linalg
