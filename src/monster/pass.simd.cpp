// The loops of one pass. Each coordinate is read once and written once: the monomial factor is a
// gather that feeds the Hadamard transforms of tau and xi, which run in 16 bits and reduce once.
#include "monster/pass.hpp"

#include "monster/hadamard.hpp"
#include "monster/monomial_blocks.hpp"
#include "monster/rows.hpp"
#include "runtime/isa.hpp"

namespace monster {

namespace MONSTER_ISA {
namespace {

// With 16 registers, GCC spills less if the loop stays a loop.
#if MONSTER_WIDTH == 64
#define MONSTER_UNROLL_IF_WIDE MONSTER_UNROLL
#else
#define MONSTER_UNROLL_IF_WIDE _Pragma("GCC unroll 1")
#endif

// J - 2 I on each column of the MOG. Up to a factor 2 and the sign of the top row, this is xi.
MONSTER_INLINE Wide reflect_columns(Bytes bytes) {
  const auto [sum, difference] = sum_and_difference(bytes);
  const Words other_pair = exchange<1>(sum);
  return settled(Wide{other_pair - difference, other_pair + difference});
}

MONSTER_INLINE Mask same_in_both_rows(int part, PointSet columns) {
  return mask_of_rows(part, columns, columns);
}

// xi on the 32 rows from `first` on. With s = xi_sign, the sign s(g) + s(g + h) is s(h) +
// g.h + |g| |h|: a Hadamard transform in which the outputs of odd weight are complemented. Two of
// its layers run on the way in, and two on the way out.
template <bool two_rounds>
MONSTER_INLINE void xi_on_rows(const Rows& rows, size_t first, const Divider& divider,
                               int8_t* __restrict out) {
  Words middle[kParts][16][2];
  MONSTER_UNROLL
  for (int part = 0; part < kParts; ++part) {
    Words bias = divider.bias().even;
    MONSTER_UNROLL_IF_WIDE
    for (size_t g = 0; g < 16; g += 4) {
      Words even[4], odd[4];
      MONSTER_UNROLL
      for (size_t k = 0; k < 4; ++k) {
        const Wide x = reflect_columns(rows.apart(part, first, g + k));
        even[k] = x.even, odd[k] = x.odd;
        if (part == 0) __builtin_prefetch(out + (g + k) * 64, 1);
      }
      even[0] += bias, odd[0] += bias;
      bias = Words{};
      hadamard(even);
      MONSTER_UNROLL
      for (size_t k = 0; k < 4; ++k) middle[part][g + k][0] = divider.scaled(even[k]);
      hadamard(odd);
      MONSTER_UNROLL
      for (size_t k = 0; k < 4; ++k) middle[part][g + k][1] = divider.scaled(odd[k]);
    }
  }
  const size_t next_chunk = (first / 2 + 16) % Rows::kChunks;
  MONSTER_UNROLL
  for (int part = 0; part < kParts; ++part) {
    const Mask signs[2] = {same_in_both_rows(part, kTopRow), same_in_both_rows(part, ~kTopRow)};
    MONSTER_UNROLL
    for (size_t g = 0; g < 4; ++g) {
      Words even[4], odd[4];
      MONSTER_UNROLL
      for (size_t k = 0; k < 4; ++k) even[k] = middle[part][g + 4 * k][0];
      hadamard(even);
      MONSTER_UNROLL
      for (size_t k = 0; k < 4; ++k) odd[k] = middle[part][g + 4 * k][1];
      hadamard(odd);
      MONSTER_UNROLL
      for (size_t k = 0; k < 4; ++k) {
        if (part == 0) rows.prefetch(next_chunk + 4 * g + k);
        const uint32_t h = (g + 4 * k) ^ parity(g + 4 * k) * 15;
        const Bytes x = divider.eighth_of_scaled({even[k], odd[k]}, two_rounds);
        store_rows(part, out + h * kRow, out + (16 + h) * kRow, negate(x, signs[xi_sign(h)]));
      }
    }
  }
}

template <bool two_rounds>
void run_on_tensor_part(const Pass& pass, const Modulus& modulus, const int8_t* in,
                        int8_t* __restrict out) {
  const Divider divider(modulus);
  for (uint32_t block = 0; block < 2; ++block) {
    Rows rows(pass, pass.blocks[1 + block], in);
    if (!pass.xi) {
      rows.copy(0, Rows::kChunks, out + kOffsetZ + block * kBlockSize);
      continue;
    }
    rows.pair_rows_16_apart();
    for (uint32_t d = 0; d < 2048; d += 32) {
      xi_on_rows<two_rounds>(rows, d, divider,
                             out + kOffsetZ + xi_target_row(2048 * block + d) * kRow);
    }
  }
}

// The matrices A, B and C. A goes to `out_a`, with xi applied, and B and C to `out_bc`, without.
void run_on_matrices(const Pass& pass, const Modulus& modulus, const int8_t* in, int8_t* out_a,
                     int8_t* out_bc) {
  const ColumnShuffle shuffle(pass.source_column);
  const Divider divider(modulus);
  for (int part = 0; part < kParts; ++part) {
    for (int top = 0; top < 12; top += 4) {
      Bytes a[4];
      // Rows i and i + 12 go together.
      const auto put = [part](int8_t* matrix, int i, Bytes x) {
        store_rows(part, matrix + i * kRow, matrix + (i + 12) * kRow, x);
      };
      for (int i = top; i < top + 4; ++i) {
        const auto get = [&](uint32_t offset) {
          return shuffle(part, {in + offset + pass.source_column[i] * kRow,
                                in + offset + pass.source_column[i + 12] * kRow});
        };
        const auto separated_by = [&](PointSet set) {
          return mask_of_rows(part, set ^ -bit(set, i), set ^ -bit(set, i + 12));
        };
        const Mask swap = separated_by(pass.f);
        Bytes& x = a[i - top] = negate(get(kOffsetA), swap);
        Bytes b = negate(select(swap, get(kOffsetC), get(kOffsetB)), separated_by(pass.ef));
        Bytes c = negate(select(swap, get(kOffsetB), get(kOffsetC)), separated_by(pass.ef));
        if (pass.odd) c = -c;
        if (pass.tau != 0) {
          // Off the diagonal, tau cycles the coordinates 2 a, b - c and b + c.
          const Mask diagonal = mask_of_rows(part, 1U << i, 1U << (i + 12));
          const Wide twice_a = widen(select(diagonal, Bytes{}, x)) << 1;
          const Wide sum = widen(b) + widen(c);
          const Wide difference = widen(b) - widen(c);
          const Wide new_sum = pass.tau == 1 ? difference : twice_a;
          const Wide new_difference = pass.tau == 1 ? twice_a : sum;
          x = select(diagonal, x, divider.eighth((pass.tau == 1 ? sum : difference) << 2));
          b = divider.eighth((new_sum + new_difference) << 2);
          c = divider.eighth((new_sum - new_difference) << 2);
        }
        put(out_bc, i, b);
        put(out_bc + kMatrixSize, i, c);
      }
      Wide total{};
      for (Bytes row : a) total = total + reflect_columns(row);
      for (int k = 0; k < 4; ++k) {
        const Bytes image = negate(divider.eighth((total - (reflect_columns(a[k]) << 1)) << 1),
                                   same_in_both_rows(part, k == 0 ? ~kTopRow : kTopRow));
        put(out_a, top + k, pass.xi ? image : a[k]);
      }
    }
  }
}

// Of the eight groups in 32 bytes of the result, two are padding if it lies in X. Meanwhile the
// next batch is fetched from `block`.
template <int groups_in_row, class Block>
MONSTER_INLINE void xi_on_batch(const XiTables& tables, const XiTables::Batch& batch,
                                const Block& block, const int8_t* in, int8_t* __restrict out) {
  const XiTables::Controls* controls = &tables.controls[batch.first_chunk];
  const XiTables::Groups* groups = &tables.groups[batch.first_chunk];
  const XiTables::Batch& next = (&batch)[1];
  for (size_t i = 0, count = batch.target_chunks; i < count; ++i, out += 64) {
    MONSTER_UNROLL
    for (size_t j = 0; j < XiTables::kBatchSize; ++j) {
      __builtin_prefetch(out + next.target[j], 1);
      __builtin_prefetch(&controls[i + 8].bytes[j]);
      block.prefetch(next.source_chunk[j] + i);
    }
    MONSTER_UNROLL
    for (int part = 0; part < kParts; ++part) {
      Bytes x[XiTables::kBatchSize];
      MONSTER_UNROLL
      for (size_t j = 0; j < XiTables::kBatchSize; ++j) {
        const Bytes control = load(controls[i].bytes[j].data() + part * kWidth);
        const int8_t* cluster = in + j * XiTables::kLargestCluster;
        x[j] = negate(gather_chunk(part, cluster, groups[i], groups_in_row, control),
                      sign_of_control(control));
      }
      MONSTER_UNROLL
      for (size_t j = 0; j < XiTables::kBatchSize; ++j) {
        store(out + batch.target[j] + part * kWidth, x[j]);
      }
    }
  }
}

template <class Block>
MONSTER_INLINE void xi_on_block(const XiTables& tables, const std::vector<XiTables::Batch>& batches,
                                const Block& block, int8_t* __restrict out) {
  alignas(64) int8_t buffer[XiTables::kBatchSize * XiTables::kLargestCluster];
  for (const auto *batch = batches.data(), *end = &batches.back(); batch != end; ++batch) {
#pragma GCC unroll 1
    for (size_t j = 0; j < XiTables::kBatchSize; ++j) {
      block.copy(batch->source_chunk[j], batch->source_chunks,
                 buffer + j * XiTables::kLargestCluster);
    }
    if (kWidth < 64 && batch->target[0] >= kOffsetX) {
      xi_on_batch<6>(tables, *batch, block, buffer, out);
    } else {
      xi_on_batch<8>(tables, *batch, block, buffer, out);
    }
  }
}

void run_on_short_vectors(const Pass& pass, const Modulus& modulus, const int8_t* in,
                          int8_t* __restrict out) {
  const XiTables& tables = xi_tables();
  alignas(64) int8_t buffer[XiTables::kGreySize];
  run_on_matrices(pass, modulus, in, out + kOffsetA, pass.xi ? buffer : out + kOffsetB);
  {
    const Octads octads(pass, modulus, in);
    if (!pass.xi) {
      octads.copy(0, kEvenOctads, out + kOffsetT);
      octads.copy(kEvenOctads, kOctads - kEvenOctads, out + kOffsetT + kEvenOctads * 64);
    } else {
      octads.copy(0, kGreyOctads, buffer + 2 * kMatrixSize);
      int8_t* grey = out + kOffsetB;
      MONSTER_UNROLL
      for (uint32_t i = 0; i < XiTables::kGreySize; ++i) grey[i] = buffer[tables.grey_source[i]];
      for (uint32_t i = 0; i < XiTables::kGreySize; i += kWidth) {
        store(grey + i, negate(load(grey + i), with_bit(load(&tables.grey_sign[i]), kNegate)));
      }
      xi_on_block(tables, tables.from_octads, octads, out);
    }
  }
  const Rows rows(pass, pass.blocks[0], in);
  if (!pass.xi) return rows.copy(0, Rows::kChunks, out + kOffsetX);
  xi_on_block(tables, tables.from_rows, rows, out);
}

void run(const Pass& pass, const Modulus& modulus, const int8_t* in, int8_t* out) {
  run_on_short_vectors(pass, modulus, in, out);
  if (!pass.tensor_part) return;
  if (modulus.two_rounds) {
    run_on_tensor_part<true>(pass, modulus, in, out);
  } else {
    run_on_tensor_part<false>(pass, modulus, in, out);
  }
}

#if defined(__x86_64__) && !defined(__SSSE3__)
// The baseline of x86-64 lacks a byte shuffle, which nearly all its processors have.
__attribute__((target("ssse3"), flatten)) void run_with_ssse3(const Pass& pass,
                                                              const Modulus& modulus,
                                                              const int8_t* in, int8_t* out) {
  run(pass, modulus, in, out);
}
auto best_run() { return __builtin_cpu_supports("ssse3") ? run_with_ssse3 : run; }
#else
auto best_run() { return run; }
#endif

void run_matrices_only(const Pass& pass, const Modulus& modulus, const int8_t* in, int8_t* out) {
  run_on_matrices(pass, modulus, in, out + kOffsetA, out + kOffsetB);
}

void find(const int8_t* vector, int p, int low, int high, ShortPositions& positions) {
  const auto minimum = [](Bytes x, Bytes y) { return x < y ? x : y; };
  const auto constant = [](int value) { return Bytes{} + static_cast<uint8_t>(value); };
  vector += kOffsetB;
  for (uint64_t& word : positions.words) {
    uint64_t found = 0;
    MONSTER_UNROLL
    for (int part = 0; part < kParts; ++part, vector += kWidth) {
      Bytes x = load(vector);
      // Folding at 4 p, 2 p, p and p / 2 leaves the distance to the nearest multiple of p.
      x = minimum(x, -x);
      MONSTER_UNROLL
      for (int k = 8; k > 0; k /= 2) x = minimum(x, constant(k * p) - x);
      found |= at_most(x - constant(low), constant(high - low)) << part * kWidth;
    }
    word = found;
  }
}

}  // namespace
}  // namespace MONSTER_ISA

template <>
const ActionKernels& kernels_for<ActionKernels, Isa::MONSTER_ISA>() {
  static const ActionKernels table = {MONSTER_ISA::best_run(), MONSTER_ISA::run_matrices_only,
                                      MONSTER_ISA::find};
  return table;
}

}  // namespace monster
