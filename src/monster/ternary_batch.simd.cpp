// The loops for 64 vectors modulo 3.
#include "monster/ternary_batch.hpp"

#include "monster/rows.hpp"
#include "monster/shuffles.hpp"
#include "runtime/isa.hpp"

namespace monster {

namespace MONSTER_ISA {
namespace {

// Twelve words are a whole number of these.
using Run = uint64_t __attribute__((vector_size(kWidth < 32 ? 16 : 32)));
constexpr size_t kRun = sizeof(Run) / 8;
using RunTrits = TritsOf<Run>;

MONSTER_INLINE RunTrits get(const TernaryRows& rows, size_t place) {
  return {load<Run>(rows.words + place), load<Run>(rows.words + TernaryRows::kWords + place)};
}
MONSTER_INLINE void put(TernaryRows& rows, size_t place, const RunTrits& x) {
  store(rows.words + place, x.plus);
  store(rows.words + TernaryRows::kWords + place, x.minus);
}

MONSTER_INLINE void hadamard(RunTrits (&x)[4]) {
  x[0].butterfly(x[1]), x[2].butterfly(x[3]);
  x[0].butterfly(x[2]), x[1].butterfly(x[3]);
}

// As in a pass, the Hadamard transform of the rows has its outputs of odd weight complemented.
// Modulo 3, a quarter is 1 and a half is -1.
void xi(TernaryRows& rows, TernaryRows& result) {
  for (size_t row = 0; row < 16; ++row) {
    for (size_t place = 48 * row; place < 48 * row + 12; place += kRun) {
      RunTrits a = get(rows, place), b = get(rows, place + 12);
      RunTrits c = get(rows, place + 24), d = get(rows, place + 36);
      a.butterfly(b), c.butterfly(d);
      // This gives the sums of all four, each with one sign changed.
      a.butterfly(d), c.butterfly(b);
      put(rows, place, b), put(rows, place + 12, -c);
      put(rows, place + 24, -d), put(rows, place + 36, -a);
    }
  }
  for (size_t place = 0; place < 48; place += kRun) {
    RunTrits middle[16];
    MONSTER_UNROLL
    for (size_t g = 0; g < 16; g += 4) {
      RunTrits x[4];
      MONSTER_UNROLL
      for (size_t k = 0; k < 4; ++k) x[k] = get(rows, 48 * (g + k) + place);
      hadamard(x);
      MONSTER_UNROLL
      for (size_t k = 0; k < 4; ++k) middle[g + k] = x[k];
    }
    MONSTER_UNROLL
    for (size_t g = 0; g < 4; ++g) {
      RunTrits x[4] = {middle[g], middle[g + 4], middle[g + 8], middle[g + 12]};
      hadamard(x);
      MONSTER_UNROLL
      for (size_t k = 0; k < 4; ++k) {
        const uint32_t h = (g + 4 * k) ^ parity(g + 4 * k) * 15;
        put(result, 48 * h + place, xi_sign(h) != 0 ? -x[k] : x[k]);
      }
    }
  }
}

// Exchanges the bits that `mask` marks in y with those `distance` higher in x.
template <class Vector>
MONSTER_INLINE void trade(Vector& x, Vector& y, int distance, uint64_t mask) {
  const Vector change = (x >> distance ^ y) & mask;
  y ^= change;
  x ^= change << distance;
}

// Eight words, as a matrix of bytes.
MONSTER_INLINE void transpose(Qwords (&x)[8]) {
  constexpr uint64_t kMasks[3] = {0x00ff00ff00ff00ff, 0x0000ffff0000ffff, 0x00000000ffffffff};
  MONSTER_UNROLL
  for (int k = 0; k < 3; ++k) {
    MONSTER_UNROLL
    for (int i = 0; i < 8; ++i) {
      if (bit(i, k) == 0) trade(x[i], x[i + (1 << k)], 8 << k, kMasks[k]);
    }
  }
}

constexpr uint64_t kEvenBits = 0x5555555555555555;
// For each eight vectors, a byte of each plane for each coordinate
using Planes = uint8_t[2][8][kTernaryStretch];

void pack(const uint8_t* const* vectors, size_t first, size_t count, Trits* trits) {
  alignas(64) Planes planes;
  for (size_t j = 0; j < 8; ++j, vectors += 8) {
    for (size_t i = 0; i < count; i += kWidth) {
      Qwords fours[2] = {};
      MONSTER_UNROLL
      for (int k = 0; k < 8; ++k) fours[k / 4] |= load<Qwords>(vectors[k] + first + i) << k % 4 * 2;
      trade(fours[0], fours[1], 1, kEvenBits);
      store(&planes[0][j][i], fours[0]), store(&planes[1][j][i], fours[1]);
    }
  }
  for (size_t i = 0; i < count; i += kWidth) {
    MONSTER_UNROLL
    for (int plane = 0; plane < 2; ++plane) {
      Qwords x[8];
      MONSTER_UNROLL
      for (size_t j = 0; j < 8; ++j) x[j] = load<Qwords>(&planes[plane][j][i]);
      transpose(x);
#pragma GCC unroll 64
      for (size_t k = 0; k < kWidth; ++k) {
        (plane == 0 ? trits[i + k].plus : trits[i + k].minus) = x[k % 8][k / 8];
      }
    }
  }
}

void unpack(const Trits* trits, size_t first, size_t count, uint8_t* const* vectors) {
  alignas(64) Planes planes;
  for (size_t i = 0; i < count; i += kWidth) {
    MONSTER_UNROLL
    for (int plane = 0; plane < 2; ++plane) {
      Qwords x[8];
      MONSTER_UNROLL
      for (size_t j = 0; j < 8; ++j) {
        x[j] = tabulate<Qwords>([&](size_t k) {
          return plane == 0 ? trits[i + 8 * k + j].plus : trits[i + 8 * k + j].minus;
        });
      }
      transpose(x);
      MONSTER_UNROLL
      for (size_t j = 0; j < 8; ++j) store(&planes[plane][j][i], x[j]);
    }
  }
  for (size_t j = 0; j < 8; ++j, vectors += 8) {
    for (size_t i = 0; i < count; i += kWidth) {
      Qwords fours[2] = {load<Qwords>(&planes[0][j][i]), load<Qwords>(&planes[1][j][i])};
      trade(fours[0], fours[1], 1, kEvenBits);
      MONSTER_UNROLL
      for (int k = 0; k < 8; ++k) {
        store(vectors[k] + first + i, fours[k / 4] >> k % 4 * 2 & 0x0303030303030303);
      }
    }
  }
}

}  // namespace
}  // namespace MONSTER_ISA

template <>
const TernaryKernels& kernels_for<TernaryKernels, Isa::MONSTER_ISA>() {
  static const TernaryKernels table = {MONSTER_ISA::pack, MONSTER_ISA::unpack, MONSTER_ISA::xi};
  return table;
}

}  // namespace monster
