#include "monster/traces.hpp"

#include <atomic>
#include <functional>

#include "monster/rows.hpp"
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

// A conjugate of g as G_1 tau G_2 tau ... G_k tau. The G_i keep the short and the tensor part
// apart, so a diagonal entry needs only one of the two parts in G_1 and in G_k. On the basis
// vectors of short elements, G_1 is a signed permutation and needs no pass.
class CyclicWord {
 public:
  explicit CyclicWord(const Element& g) {
    Gx0Product ends;
    FramePath(g.step(0).frame).from_standard(ends);
    g.head().apply_to(ends);
    first_action_ = ends.conjugation();
    Recorder first;
    ends.normal_form().apply_to(first);
    Recorder rest;
    Recorder whole = first;
    size_t last_layer = 0;
    for (Recorder* word : {&rest, &whole}) {
      for (int i = g.step_count() - 1; i >= 0; --i) {
        word->tau(3 - g.step(i).exponent);
        if (i > 0) FramePath(g.step(i).frame).from_standard(*word);
        if (i == 1) last_layer = frame_distance(g.step(i).frame);
      }
      word->finish();
    }
    // A last factor without xi has merged with tau, which mixes the parts.
    constexpr int kSource[kBlocks] = {-1, -1, 0, 1, 2};
    for (int block = 0; block < kBlocks; ++block) {
      std::vector<Pass>& passes = passes_[block] =
          block == kOfB || block == kOfX ? rest.passes : whole.passes;
      const bool is_short = block < kOfZ;
      const bool from_short =
          kSource[block] < 0 || passes.back().blocks[kSource[block]].offset == kOffsetX;
      keep_one_part(passes, passes.size() - 1, 1, is_short);
      keep_one_part(passes, passes.size() - 1 - last_layer, last_layer, from_short);
      if (block >= kOfZ) keep_one_part(passes, 0, first.passes.size(), false);
    }
  }

  int diagonal_entry(uint32_t position, int m) const {
    const int block = position < kOffsetB ? kOfA
                      : position < kOffsetX
                          ? kOfB
                          : kOfX + static_cast<int>((position - kOffsetX) / kBlockSize);
    SignedPosition start = {position, false};
    if (block == kOfB || block == kOfX)
      start = position_of(first_action_(short_element_at(position)));
    WorkingVector vector(m);
    vector.add(start.position, start.negative ? -1 : 1);
    return (vector *= passes_[block]).data()[position];
  }

  // The short part takes 3/5 of a pass, and a quarter of the indices lie in each later block.
  int cost() const {
    int sum = 0;
    for (int block = kOfB; block < kBlocks; ++block) {
      for (const Pass& pass : passes_[block])
        sum += (pass.short_part ? 3 : 0) + (pass.tensor_part ? 2 : 0);
    }
    return sum;
  }

 private:
  // B stands for B, C and T.
  enum { kOfA, kOfB, kOfX, kOfZ, kOfY, kBlocks };

  static void keep_one_part(std::vector<Pass>& passes, size_t first, size_t count, bool is_short) {
    for (size_t i = first; i < first + count; ++i) {
      (is_short ? passes[i].tensor_part : passes[i].short_part) = false;
    }
  }

  Conjugation first_action_;
  std::array<std::vector<Pass>, kBlocks> passes_;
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

int partial_trace(const Element& g, int m, uint32_t first, uint32_t last, unsigned threads) {
  ensure(!g.in_gx0(), "an element of G_x0 gets the exact trace");
  const CyclicWord word(g);
  return parallel_sum(first, last, m, threads,
                      [&](uint32_t i) { return word.diagonal_entry(position_of_index(i), m); });
}

int trace_cost(const Element& g) { return g.in_gx0() ? 0 : CyclicWord(g).cost(); }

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
