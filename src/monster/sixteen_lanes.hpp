// Sixteen lanes of 16 bits, in one register or in two.
#pragma once

#include "monster/shuffles.hpp"

namespace monster::MONSTER_ISA {

// GCC would take a vector that is wider than the registers through memory.
struct Sixteen {
  static constexpr int kSize = kWidth < 32 ? 8 : 16;
  using Part = uint16_t __attribute__((vector_size(2 * kSize)));
  using SignedPart = int16_t __attribute__((vector_size(2 * kSize)));

  template <class Function>
  static MONSTER_INLINE Sixteen of_parts(const Function& part) {
    if constexpr (kSize == 16) {
      return {{part(0)}};
    } else {
      Sixteen result;
      MONSTER_UNROLL
      for (int i = 0; i < 16 / kSize; ++i) result.parts[i] = part(i);
      return result;
    }
  }
  template <class Function>
  static MONSTER_INLINE Sixteen of_lanes(const Function& lane) {
    return of_parts(
        [&](int i) { return tabulate<Part>([&](int k) { return lane(i * kSize + k); }); });
  }
  static MONSTER_INLINE Sixteen at(const uint16_t* lanes) {
    return of_parts([&](int i) { return load<Part>(lanes + i * kSize); });
  }
  MONSTER_INLINE void store_at(void* lanes) const {
    MONSTER_UNROLL
    for (int i = 0; i < 16 / kSize; ++i) store(static_cast<uint16_t*>(lanes) + i * kSize, parts[i]);
  }

  Part parts[16 / kSize];
};

#define MONSTER_LANEWISE(op)                                                   \
  MONSTER_INLINE Sixteen operator op(Sixteen x, Sixteen y) {                   \
    return Sixteen::of_parts([&](int i) { return x.parts[i] op y.parts[i]; }); \
  }                                                                            \
  MONSTER_INLINE Sixteen operator op(Sixteen x, uint16_t y) {                  \
    return Sixteen::of_parts([&](int i) { return x.parts[i] op y; });          \
  }
MONSTER_LANEWISE(&)
MONSTER_LANEWISE(|)
MONSTER_LANEWISE(^)
MONSTER_LANEWISE(+)
MONSTER_LANEWISE(<<)
MONSTER_LANEWISE(>>)
#undef MONSTER_LANEWISE

MONSTER_INLINE void operator^=(Sixteen& x, Sixteen y) { x = x ^ y; }

// This and the next return masks.
MONSTER_INLINE Sixteen top_bit(Sixteen x) {
  return Sixteen::of_parts(
      [&](int i) { return Sixteen::Part(Sixteen::SignedPart(x.parts[i]) >> 15); });
}
// The lanes must be below 2^15.
MONSTER_INLINE Sixteen nonzero(Sixteen x) {
  return Sixteen::of_parts(
      [&](int i) { return Sixteen::Part(Sixteen::SignedPart(x.parts[i]) > 0); });
}
// The parity of each lane goes to its top bit.
MONSTER_INLINE Sixteen folded(Sixteen x) {
  x ^= x << 8;
  x ^= x << 4;
  x ^= x << 2;
  return x ^ (x + x);
}

// Bit k is the top bit of lane k.
MONSTER_INLINE uint32_t top_bits(Sixteen x) {
#ifdef __x86_64__
  __m128i halves[2];
  x.store_at(halves);
  return _mm_movemask_epi8(_mm_packs_epi16(halves[0], halves[1]));
#else
  uint64_t words[4];
  (top_bit(x) & Sixteen::of_lanes([](int k) { return 1U << k; })).store_at(words);
  uint64_t sum = words[0] | words[1] | words[2] | words[3];
  sum |= sum >> 32;
  return (sum | sum >> 16) & 0xffff;
#endif
}

MONSTER_INLINE Sixteen with_lane(Sixteen x, int lane, uint16_t value) {
  return x ^ ((x ^ value) & Sixteen::of_lanes([lane](int k) { return k == lane ? 0xffff : 0; }));
}

}  // namespace monster::MONSTER_ISA
