// Inner products of vectors of signs.
#include "monster/sign_matrix.hpp"

#include "monster/shuffles.hpp"
#include "runtime/isa.hpp"

namespace monster {

namespace MONSTER_ISA {
namespace {

// The number of bits in each byte.
MONSTER_INLINE Bytes bit_counts(Bytes x) {
#if MONSTER_WIDTH == 16
  auto words = Words(x);
  words -= words >> 1 & 0x5555;
  words = (words & 0x3333) + (words >> 2 & 0x3333);
  return Bytes((words + (words >> 4)) & 0x0f0f);
#else
  const auto counts = tabulate<Bytes>([](size_t i) { return __builtin_popcount(i % 16); });
  return lookup(counts, x & 15) + lookup(counts, Bytes(Words(x) >> 4) & 15);
#endif
}

void products(const Signs& x, const Signs* others, size_t count, int16_t* products) {
  for (size_t i = 0; i < count; ++i) {
    // A byte sums at most 16 counts.
    Bytes all{};
    Bytes negative{};
    MONSTER_UNROLL
    for (int w = 0; w < Signs::kWords; w += kWidth / 8) {
      const Bytes both = load(&x.support[w]) & load(&others[i].support[w]);
      all += bit_counts(both);
      negative += bit_counts(both & (load(&x.negative[w]) ^ load(&others[i].negative[w])));
    }
    const auto pairs = [](Bytes counts) { return (Words(counts) & 255) + (Words(counts) >> 8); };
    const Words terms = pairs(all) - 2 * pairs(negative);
    uint16_t sum = 0;
    for (int k = 0; k < kWidth / 2; ++k) sum += terms[k];
    products[i] = static_cast<int16_t>(sum);
  }
}

}  // namespace
}  // namespace MONSTER_ISA

template <>
const SignKernels& kernels_for<SignKernels, Isa::MONSTER_ISA>() {
  static const SignKernels table = {MONSTER_ISA::products};
  return table;
}

}  // namespace monster
