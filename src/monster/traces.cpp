#include "monster/traces.hpp"

#include <atomic>
#include <functional>

#include "monster/involutions.hpp"
#include "monster/rows.hpp"
#include "monster/triple_trace.hpp"
#include "runtime/error.hpp"
#include "runtime/threads.hpp"

namespace monster {

namespace {

// The sum of term(i) modulo m, for i from `first` to before `last`.
int parallel_sum(uint32_t first, uint32_t last, int m, unsigned threads,
                 const std::function<int(uint32_t)>& term) {
  constexpr uint32_t kBatch = 32;
  std::atomic<int> sum = 0;
  parallel_for((last - first + kBatch - 1) / kBatch, threads, [&](size_t batch) {
    const uint32_t start = first + batch * kBatch;
    for (uint32_t i = start; i < std::min(last, start + kBatch); ++i) sum += term(i);
  });
  return (sum % m + m) % m;
}

// The passes for a word, made once and then run on many vectors.
struct Recorder {
  template <class Monomial>
  void operator*=(const Monomial& n) {
    pending.monomial *= n;
  }
  void tau(int exponent) { pending.monomial.tau(exponent); }
  void xi(int exponent) { passes.push_back(pending.with_xi(exponent)); }
  void finish() { passes.push_back(pending.without_xi()); }

  PassMaker pending;
  std::vector<Pass> passes;
};

// A vector with the entry 1 at `pivot`, where the other vectors of its basis have 0, and the entry
// +-1 at one more place.
struct BasisVector {
  uint32_t pivot;
  SignedPosition other;
};

// The eigenspace for 1/4 of the axis of x_r, with r = 4 (e_2 - e_3), as 23 + 2300 + 2048.
std::vector<BasisVector> baby_monster_basis() {
  std::vector<BasisVector> basis = {{kOffsetA + 2 * kRow + 2, {kOffsetA + 3 * kRow + 3, true}}};
  for (uint32_t j = 0; j < kPoints; ++j) {
    if (j / 2 != 1) basis.push_back({kOffsetA + 2 * kRow + j, {kOffsetA + 3 * kRow + j, true}});
  }
  for (uint32_t position = kOffsetB; position < kOffsetZ; ++position) {
    const Extraspecial q = short_element_at(position);
    const Extraspecial product = extraspecial_product(q, kStandardInvolution);
    if (q == 0 || type_of(product) != 2) continue;
    const SignedPosition other = position_of(product ^ kCentralInvolution);
    if (position < other.position) basis.push_back({position, other});
  }
  for (uint32_t row = 0; row < 4096; ++row) {
    const uint32_t start = kOffsetZ + row * kRow;
    if (image_under_inverse(row, 0, kStandardInvolution) == row)
      basis.push_back({start + 2, {start + 3, true}});
  }
  ensure(basis.size() == 4371, "the eigenspace has dimension 4371");
  return basis;
}

int trace_on_short_vectors(const Conjugation& action) {
  std::array<std::array<Leech2, 256>, 3> moved{};
  for (int k = 0; k < 24; ++k) {
    for (uint32_t i = 0; i < 1U << k % 8; ++i) {
      moved[k / 8][i | 1U << k % 8] = moved[k / 8][i] ^ leech_class(action.images[k]) ^ 1U << k;
    }
  }
  int trace = 0;
  for (uint32_t position = kOffsetB; position < kOffsetZ; ++position) {
    const Extraspecial q = short_element_at(position);
    if (q == 0 || (moved[0][q & 255] ^ moved[1][q >> 8 & 255] ^ moved[2][q >> 16 & 255]) != 0)
      continue;
    trace += action(q) == q ? 1 : -1;
  }
  return trace;
}

// Each row is e q, for the start row e and some q in Q_x0, and its image is (e g) q^g.
int trace_on_rows(const Gx0Product& g) {
  const std::array<int, 4096> image = g.all_entries();
  int trace = 0;
  for (uint32_t shift = 0; shift < 4096; ++shift) {
    const Extraspecial q = (shift & 0x7ff) << 12 | (shift & 0x800);
    const Extraspecial commutator =
        extraspecial_product(g.conjugation()(q), extraspecial_inverse(q));
    const SignedRow row = image_under_inverse(Gx0Product::kStartRow, 0, commutator);
    trace += with_sign(image[row & 0xfff], bit(row, 12));
  }
  return trace / Gx0Product::kRowScale;
}

}  // namespace

int trace_in_gx0(const Gx0& g) {
  constexpr int kScale = Gx0Product::kLeechScale;
  std::array<LeechVector, kPoints> matrix;
  int trace = 0;
  int trace_of_square = 0;
  for (int i = 0; i < kPoints; ++i) {
    matrix[i].entries[i] = kScale;
    g.apply_to(matrix[i]);
    trace += matrix[i].entries[i];
    for (int j = 0; j <= i; ++j) {
      trace_of_square += (i == j ? 1 : 2) * matrix[i].entries[j] * matrix[j].entries[i];
    }
  }
  Gx0Product product;
  g.apply_to(product);
  return (trace * trace + trace_of_square) / (2 * kScale * kScale) +
         trace_on_short_vectors(product.conjugation()) + trace / kScale * trace_on_rows(product);
}

int trace(const Element& g, unsigned threads) {
  if (g.in_gx0()) return trace_in_gx0(g.head());
  const Element x = short_conjugate(g);
  return x.in_gx0() ? trace_in_gx0(x.head()) : trace_of_short_word(x, threads);
}

int baby_monster_trace(const Element& g, int m, unsigned threads) {
  const std::vector<BasisVector> basis = baby_monster_basis();
  Recorder word;
  g.apply_to(word);
  word.finish();
  return parallel_sum(0, basis.size(), m, threads, [&](uint32_t i) {
    WorkingVector vector(m);
    vector.add(basis[i].pivot, 1);
    vector.add(basis[i].other.position, basis[i].other.negative ? -1 : 1);
    return (vector *= word.passes).data()[basis[i].pivot];
  });
}

}  // namespace monster
