// The action of one factor S or T on a vector. A row of up to 128 entries of GF(4) is one register.
#include <algorithm>
#include <cstring>

#include "runtime/isa.hpp"
#include "threelocal/action.hpp"

namespace monster::threelocal {
namespace {

using Row = Word __attribute__((vector_size(32)));

constexpr Word kLowBits = 0x5555555555555555;

Row load(const Lane& lane) {
  Row row;
  std::memcpy(&row, &lane, sizeof row);
  return row;
}

void store(Lane& lane, Row row) { std::memcpy(&lane, &row, sizeof row); }

template <class Bits>
Bits exchange_bits(Bits x) {
  return (x & kLowBits) << 1 | (x >> 1 & kLowBits);
}

Row times_w(Row x) { return exchange_bits(x) ^ (x & ~kLowBits); }

// The product entry by entry.
Row times(Row x, Row scalars) {
  const Row low = scalars & kLowBits;
  const Row high = scalars & ~kLowBits;
  return (x & (low | low << 1)) ^ (times_w(x) & (high | high >> 1));
}

Row times(Row x, uint8_t scalar) {
  return (x & -Word{scalar & 1U}) ^ (times_w(x) & -static_cast<Word>(scalar >> 1));
}

// The method of the Four Russians, one word of the rows at a time.
void multiply(Workspace& space, Lane* product, const Lane* rows, size_t count, size_t bits,
              const RowMatrix& matrix) {
  for (size_t word = 0; word < 3; ++word) {
    for (size_t table = 0; table < kGreaseTables; ++table) {
      auto& sums = space.tables[table];
      store(sums[0], Row{});
      const size_t first = 64 * word + kGreaseBits * table;
      const size_t end = std::min(bits, 64 * word + 64);
      for (size_t bit = 0; bit < kGreaseBits && first + bit < end; ++bit) {
        const Row row = load(matrix[first + bit]);
        const size_t half = size_t{1} << bit;
#pragma GCC unroll 4
        for (size_t i = 0; i < half; ++i) store(sums[half + i], load(sums[i]) ^ row);
      }
    }
    for (size_t i = 0; i < count; ++i) {
      const Word selector = rows[i][word];
      Row sum = word == 0 ? Row{} : load(product[i]);
#pragma GCC unroll 11
      for (size_t table = 0; table < kGreaseTables; ++table) {
        sum ^= load(space.tables[table][(selector >> kGreaseBits * table) % (1 << kGreaseBits)]);
      }
      store(product[i], sum);
    }
  }
}

// For rows too few to repay the tables.
template <size_t lanes, size_t bits>
void multiply_directly(Lane* row, const std::array<std::array<Lane, lanes>, bits>& matrix) {
  Row sums[lanes] = {};
  for (size_t word = 0; word < (bits + 63) / 64; ++word) {
    for (Word rest = row[word / 4][word % 4]; rest != 0; rest &= rest - 1) {
      const auto& term = matrix[64 * word + __builtin_ctzll(rest)];
#pragma GCC unroll 3
      for (size_t i = 0; i < lanes; ++i) sums[i] ^= load(term[i]);
    }
  }
  for (size_t i = 0; i < lanes; ++i) store(row[i], sums[i]);
}

void act_on_tensor(Workspace& space, const NormalizerPlan& plan) {
  const FourierPlan& large = plan.large;
  auto& rows = space.scaled;
  multiply(space, space.product.data(), space.vector.data(), kTensorRows, 2 * kTensorColumns,
           plan.small);
  for (size_t i = 0; i < kTensorRows; ++i) {
    store(rows[i], times(load(space.product[large.source[i]]), large.before[i]));
  }
  for (size_t step = 1; step < large.block; step *= 3) {
    for (size_t start = 0; start < kTensorRows; start += 3 * step) {
      for (size_t i = start; i < start + step; ++i) {
        const Row a = load(rows[i]);
        const Row c = load(rows[i + 2 * step]);
        const Row sum = load(rows[i + step]) ^ c;
        const Row second = a ^ c ^ times_w(sum);  // a + w b + w^2 c
        store(rows[i], a ^ sum);
        store(rows[i + step], second);
        store(rows[i + 2 * step], second ^ sum);
      }
    }
  }
  for (size_t i = 0; i < kTensorRows; ++i) {
    store(space.vector[large.target[i]], times(load(rows[i]), large.after[i]));
  }
}

// With one byte for each entry, fetching an entry is a single load.
void act_on_monomial(Workspace& space, const NormalizerPlan& plan) {
  Word* part = words(space.vector) + kMonomialStart;
  for (size_t word = 0; word < kMonomialWords; ++word) {
    Row bytes = (Row{} + part[word]) >> Row{0, 16, 32, 48} & 0xffff;
    bytes = (bytes | bytes << 24) & 0x000000ff000000ff;
    bytes |= bytes << 12;
    bytes = (bytes | bytes << 6) & 0x0303030303030303;
    std::memcpy(&space.entries[32 * word], &bytes, sizeof bytes);
  }
  const uint8_t* entries = space.entries.data();
  for (size_t word = 0; word < kMonomialWords; ++word) {
    const MonomialWord& recipe = plan.monomial[word];
    Word fetched = 0;
    if ((recipe.keep | recipe.cross) != 0) {
      Word high = 0;
#pragma GCC unroll 16
      for (size_t i = 16; i-- > 0;) {
        fetched = 4 * fetched + entries[recipe.source[i]];
        high = 4 * high + entries[recipe.source[16 + i]];
      }
      fetched |= high << 32;
    }
    part[word] = (fetched & recipe.keep) ^ (exchange_bits(fetched) & recipe.cross);
  }
}

void act_by_normalizer(Workspace& space, const NormalizerPlan& plan) {
  Word* last = words(space.vector) + kResidualWord;
  std::array<Word, 3> image{};
  for (size_t i = 0; i < kResidualBits; ++i) {
    const size_t bit = kResidualShift + i;
    const Word mask = -(last[bit / 64] >> bit % 64 & 1);
    for (size_t j = 0; j < 3; ++j) image[j] ^= plan.residual[i][j] & mask;
  }
  act_on_tensor(space, plan);
  act_on_monomial(space, plan);  // clears the last 142 coordinates
  for (size_t j = 0; j < 3; ++j) last[j] |= image[j];
}

void act_by_extra(Workspace& space, const ExtraPlan& plan) {
  Vector& v = space.vector;
  for (size_t i = 0; i < kLargeRows; ++i) {
    store(space.scaled[i], times(load(v[i]), load(plan.before[i])));
  }
  for (size_t sheet = 0; sheet < kLargeSheets; ++sheet) {
    const auto [rows, bits] = kSheets[sheet];
    multiply(space, &space.product[sheet * rows], &space.scaled[sheet * rows], rows, bits,
             plan.matrices[sheet]);
  }
  for (size_t i = 0; i < kLargeRows; ++i) {
    store(v[plan.target[i]], times(load(space.product[i]), load(plan.after[i])));
  }
  const auto [rows, bits] = kSheets[kLargeSheets];
  multiply(space, space.product.data(), &v[kLargeRows], rows, bits, plan.matrices[kLargeSheets]);
  std::memcpy(&v[kLargeRows], space.product.data(), rows * sizeof(Lane));
  for (size_t lane = kLargeRows + rows; lane < kLanes - 3; lane += 2) {
    multiply_directly(&v[lane], plan.middle);
  }
  multiply_directly(&v[kLanes - 3], plan.last);
}

}  // namespace
}  // namespace monster::threelocal

namespace monster {

template <>
const threelocal::ActionKernels& kernels_for<threelocal::ActionKernels, Isa::MONSTER_ISA>() {
  static constexpr threelocal::ActionKernels kKernels = {threelocal::act_by_normalizer,
                                                         threelocal::act_by_extra};
  return kKernels;
}

}  // namespace monster
