// The trace of a tau b tau c tau is a sum over closed paths of basis vectors. Each of a, b and c
// keeps the tensor part Z + Y apart from the rest. tau cycles X, Y and Z, and preserves the inner
// blocks A, B, C and T. The paths are sorted by how many factors they pass in the tensor part.
// All terms are dyadic and short enough for doubles to hold them exactly.
#include "monster/triple_trace.hpp"

#include <atomic>
#include <bitset>
#include <cmath>

#include "monster/axis.hpp"
#include "monster/sign_matrix.hpp"
#include "runtime/error.hpp"
#include "runtime/isa.hpp"
#include "runtime/threads.hpp"

namespace monster {

namespace {

constexpr uint32_t kWords = 2048;
constexpr uint32_t kFirstOfY = 2048;
constexpr double kLeechScale = Gx0Product::kLeechScale;

bool is_coordinate(uint32_t position) {
  if (position >= kOffsetB) return short_element_at(position) != 0;
  return position % kRow <= position / kRow;
}

// tau preserves each octad. Number 0 is for A, B and C.
uint32_t cluster_of(uint32_t position) {
  return position < kOffsetT ? 0 : 1 + (position - kOffsetT) / 64;
}

// The suboctads that have the sign -1 in the image of this one under tau.
uint64_t negated_by_tau(uint32_t position) {
  static const auto signs = [] {
    std::array<uint64_t, 128> negative{};
    for (uint32_t i = 0; i < 128; ++i) {
      const SuboctadBasis& basis = i < 64 ? kEvenBasis : kOddBasis;
      for (uint32_t s = 0; s < 64; ++s) {
        const uint32_t to = suboctad_positions(basis, s);
        const uint32_t meet = to & suboctad_positions(basis, i % 64);
        negative[i] |= uint64_t{bit(set_size(to), 1) ^ parity(meet)} << s;
      }
    }
    return negative;
  }();
  return signs[(position < kOffsetT + kEvenOctads * 64 ? 0 : 64) + (position - kOffsetT) % 64];
}

// An entry of tau between two positions of the same cluster.
double entry_of_tau(uint32_t from, uint32_t to) {
  if (from >= kOffsetT) return with_sign(1, negated_by_tau(from) >> (to - kOffsetT) % 64 & 1) / 8.0;
  const uint32_t place = from % kMatrixSize;
  if (place != to % kMatrixSize) return 0;
  if (place % kRow == place / kRow) return from == to ? 1 : 0;
  constexpr double kImages[3][3] = {{0, 1, -1}, {0.5, 0.5, 0.5}, {0.5, -0.5, -0.5}};
  return kImages[from / kMatrixSize][to / kMatrixSize];
}

// The image under tau of a basis vector of the inner blocks, as positions with entries.
template <class Function>
void for_each_after_tau(uint32_t position, const Function& use) {
  if (position >= kOffsetT) {
    const uint64_t negative = negated_by_tau(position);
    const uint32_t first = position - (position - kOffsetT) % 64;
    for (uint32_t s = 0; s < 64; ++s) use(first + s, with_sign(1, negative >> s & 1) / 8.0);
    return;
  }
  for (uint32_t to = position % kMatrixSize; to < kOffsetT; to += kMatrixSize) {
    if (const double entry = entry_of_tau(position, to); entry != 0) use(to, entry);
  }
}

// An element of G_x0, as its matrices on all blocks.
struct Factor {
  explicit Factor(const Tableau& g);

  template <class Function>
  void for_each_image(uint32_t position, const Function& use) const {
    if (position >= kOffsetB)
      return use(moves[position].position, moves[position].negative ? -1.0 : 1.0);
    for (uint32_t k = 0; k < kPoints; ++k) {
      for (uint32_t to = k * kRow; to <= k * kRow + k; ++to) {
        if (const double entry = entry_in_a(position, to); entry != 0) use(to, entry);
      }
    }
  }

  double entry_in_a(uint32_t from, uint32_t to) const {
    const auto& u = leech[from / kRow].entries;
    const auto& v = leech[from % kRow].entries;
    const uint32_t k = to / kRow;
    const uint32_t l = to % kRow;
    return (u[k] * v[l] + (&u == &v ? 0 : v[k] * u[l])) / (kLeechScale * kLeechScale);
  }

  // An entry of this times tau. This must map `from` into the cluster of `to`.
  double entry_before_tau(uint32_t from, uint32_t to) const {
    if (from >= kOffsetB) {
      return (moves[from].negative ? -1 : 1) * entry_of_tau(moves[from].position, to);
    }
    return entry_in_a(from, to % kMatrixSize) * entry_of_tau(to % kMatrixSize, to);
  }

  std::vector<SignedPosition> moves;
  std::array<LeechVector, kPoints> leech;
  double scale;
  // Rows in the columns of Y, with the sign P(d) that tau adds; the rows of Y in the columns of Z;
  // and columns in the rows of Z.
  std::vector<Signs> into_y, from_y_to_z, from_z;
  // The row that is row r with the further signs <d, k> in the columns of Y
  std::vector<std::array<uint16_t, kPoints>> twisted;
};

Factor::Factor(const Tableau& g) : moves(kOffsetZ), twisted(2 * kWords) {
  poll_interrupt();
  for (uint32_t position = kOffsetB; position < kOffsetZ; ++position) {
    if (const Extraspecial q = short_element_at(position); q != 0)
      moves[position] = position_of(g(q));
  }
  const Gx0 word = Element(g).head();
  for (int i = 0; i < kPoints; ++i) {
    leech[i].entries[i] = Gx0Product::kLeechScale;
    word.apply_to(leech[i]);
    // No code word below 2048 has the point 0.
    const Extraspecial back = extraspecial_inverse(g.preimage(cocode_word(1U ^ 1U << i)));
    for (uint32_t r = 0; r < 2 * kWords; ++r) twisted[r][i] = image_under_inverse(r, 0, back);
  }
  const SignMatrix matrix(word);
  const SignMatrix transpose = matrix.transposed(Element(g.inverse()).head());
  scale = matrix.scale() / kLeechScale;
  std::array<uint64_t, Signs::kWords> dodecads{};
  for (CodeWord d = 0; d < kWords; ++d) dodecads[d / 64] |= uint64_t{power_map(d)} << d % 64;
  for (auto* rows : {&into_y, &from_y_to_z, &from_z}) rows->reserve(2 * kWords);
  for (uint32_t r = 0; r < 2 * kWords; ++r) {
    Signs& row = into_y.emplace_back(matrix.row(r, kBlockY));
    for (int w = 0; w < Signs::kWords; ++w) row.negative[w] ^= dodecads[w];
    if (r >= kFirstOfY) from_y_to_z.push_back(matrix.row(r, kBlockZ));
    from_z.push_back(transpose.row(r, kBlockZ));
  }
}

// The paths within the inner blocks.
double paths_outside(const Factor& a, const Factor& b, const Factor& c) {
  // The vectors that c maps into each cluster
  std::vector<std::vector<uint32_t>> sources(1 + kOctads);
  for (uint32_t position = 0; position < kOffsetX; ++position) {
    const uint32_t image = position < kOffsetB ? position : c.moves[position].position;
    if (is_coordinate(position) && image < kOffsetX) sources[cluster_of(image)].push_back(position);
  }
  // The column of c tau at the start, and the clusters in which it is not zero
  std::vector<double> column(kOffsetX);
  std::bitset<1 + kOctads> reached;
  double sum = 0;
  for (uint32_t start = 0; start < kOffsetX; ++start) {
    if (!is_coordinate(start) || (start >= kOffsetB && a.moves[start].position >= kOffsetX))
      continue;
    for (uint32_t third : sources[cluster_of(start)]) {
      column[third] = c.entry_before_tau(third, start);
      if (column[third] != 0) reached[cluster_of(third)] = true;
    }
    a.for_each_image(start, [&](uint32_t first, double x) {
      for_each_after_tau(first, [&](uint32_t second, double y) {
        b.for_each_image(second, [&](uint32_t image, double z) {
          if (image >= kOffsetX || !reached[cluster_of(image)]) return;
          double rest = 0;
          for_each_after_tau(image, [&](uint32_t third, double w) { rest += w * column[third]; });
          sum += x * y * z * rest;
        });
      });
    });
    for (uint32_t third : sources[cluster_of(start)]) column[third] = 0;
    reached.reset();
  }
  return sum;
}

// A basis vector of X, which tau takes to Y and brings from Z.
struct InX {
  explicit InX(uint32_t position) : d((position - kOffsetX) / kRow), point(position % kRow) {}
  int into_y() const { return with_sign(1, bit(points_of(d), point)); }
  int from_z() const { return with_sign(1, power_map(d)); }
  CodeWord d;
  int point;
};

template <class Function>
void for_each_in_x(const Factor& a, const Function& use) {
  poll_interrupt();
  for (uint32_t position = kOffsetX; position < kOffsetZ; ++position) {
    if (position % kRow >= kPoints) continue;
    const InX start(position);
    use(start, a.moves[position].position,
        a.moves[position].negative ? -start.from_z() : start.from_z());
  }
}

// Only c acts on the tensor part, from Y to Z.
double paths_with_one(const Factor& a, const Factor& b, const Factor& c) {
  double sum = 0;
  for_each_in_x(a, [&](InX start, uint32_t second, int sign) {
    if (second >= kOffsetX) return;
    for_each_after_tau(second, [&](uint32_t third, double x) {
      if (third < kOffsetB || b.moves[third].position < kOffsetX) return;
      const InX last(b.moves[third].position);
      sum += x * ((b.moves[third].negative ? -sign : sign) * last.into_y() *
                  c.from_y_to_z[last.d][start.d] * c.leech[last.point].entries[start.point]);
    });
  });
  return sum * c.scale;
}

// b leads from Y to Y, and c from Z to Z.
double paths_with_two(const Factor& a, const Factor& b, const Factor& c) {
  const auto products = kernels<SignKernels>().products;
  int64_t sum = 0;
  for_each_in_x(a, [&](InX start, uint32_t position, int sign) {
    if (position < kOffsetX) return;
    const InX second(position);
    for (int k = 0; k < kPoints; ++k) {
      const int columns = b.leech[second.point].entries[k] * c.leech[k].entries[start.point];
      if (columns == 0) continue;
      const SignedRow row = b.twisted[kFirstOfY + second.d][k];
      int16_t rows = 0;
      products(b.into_y[row & 0xfff], &c.from_z[start.d], 1, &rows);
      sum += with_sign(sign * second.into_y() * columns * rows, bit(row, 12));
    }
  });
  return static_cast<double>(sum) * b.scale * c.scale;
}

// The sum of the entries, each with a sign, for all choices of the signs of eight at a time.
class SignedSums {
 public:
  explicit SignedSums(const std::array<int, kPoints>& entries) {
    for (int k = 0; k < kPoints; ++k) sums_[k / 8][0] += entries[k];
    for (int k = 0; k < kPoints; ++k) {
      int* sums = sums_[k / 8];
      for (int i = 0; i < 1 << k % 8; ++i) sums[(1 << k % 8) + i] = sums[i] - 2 * entries[k];
    }
  }
  int operator()(PointSet negated) const {
    return sums_[0][negated & 255] + sums_[1][negated >> 8 & 255] + sums_[2][negated >> 16];
  }

 private:
  int sums_[3][256] = {};
};

// Each factor leads from Z to Y.
double paths_with_three(const Factor& a, const Factor& b, const Factor& c, unsigned threads) {
  constexpr uint32_t kTile = 32;
  const auto products = kernels<SignKernels>().products;
  std::vector<std::array<int16_t, kWords>> through_both(2 * kWords);
  parallel_for(kWords / kTile, threads, [&](size_t tile) {
    const size_t d = tile * kTile;
    for (uint32_t r = 0; r < 2 * kWords; ++r) {
      products(a.into_y[r], &b.from_z[kFirstOfY + d], kTile, &through_both[r][d]);
    }
  });
  std::atomic<int64_t> sum = 0;
  parallel_for(kWords, threads, [&](size_t number) {
    const auto start = static_cast<CodeWord>(number);
    std::array<int, kWords> back{};
    for (CodeWord d = 0; d < kWords; ++d) {
      back[d] = with_sign(c.from_z[kFirstOfY + start][d], power_map(d) ^ power_map(start));
    }
    for (int j = 0; j < kPoints; ++j) {
      // The columns of a path are i, j and k.
      LeechVector column;
      for (int i = 0; i < kPoints; ++i) column.entries[i] = a.leech[i].entries[j];
      column.negate(points_of(start));
      std::array<int, kPoints> weights{};
      for (int k = 0; k < kPoints; ++k) {
        for (int i = 0; i < kPoints; ++i) weights[k] += c.leech[k].entries[i] * column.entries[i];
        weights[k] *= b.leech[j].entries[k];
      }
      const SignedSums weight(weights);
      const SignedRow row = a.twisted[start][j];
      const auto& middle = through_both[row & 0xfff];
      int64_t terms = 0;
#pragma GCC unroll 4
      for (CodeWord d = 0; d < kWords; ++d) terms += middle[d] * back[d] * weight(points_of(d));
      sum += bit(row, 12) != 0 ? -terms : terms;
    }
  });
  return static_cast<double>(sum) * a.scale * b.scale * c.scale;
}

// Elements a, b and c for which a tau b tau c tau is conjugate to g.
std::array<Tableau, 3> cyclic_form(const Element& g) {
  std::vector<TableauWord::Factor> factors = TableauWord(g).factors;
  factors[0].g = factors.back().g * factors[0].g;
  factors.pop_back();
  while (factors.size() < 3) {
    const int half = factors.back().exponent = 3 - factors.back().exponent;
    factors.push_back({Tableau(), half});
  }
  // An odd x_delta inverts tau.
  const Tableau odd(N0{Automorphism(), 0, cocode_word(1), 0});
  std::array<Tableau, 3> form = {factors[0].g, factors[1].g, factors[2].g};
  for (int i = 0; i < 3; ++i) {
    if (factors[i].exponent == 1) continue;
    form[i] *= odd;
    form[(i + 1) % 3] = odd * form[(i + 1) % 3];
  }
  return form;
}

}  // namespace

int trace_of_short_word(const Element& g, unsigned threads) {
  ensure(g.step_count() >= 1 && g.step_count() <= 3, "a short word has at most three steps");
  const std::array<Tableau, 3> form = cyclic_form(g);
  const std::array<Factor, 3> factors = {Factor(form[0]), Factor(form[1]), Factor(form[2])};
  double trace = paths_outside(factors[0], factors[1], factors[2]) +
                 paths_with_three(factors[0], factors[1], factors[2], threads);
  for (int i = 0; i < 3; ++i) {
    const Factor &a = factors[i], &b = factors[(i + 1) % 3], &c = factors[(i + 2) % 3];
    trace += paths_with_one(a, b, c) + paths_with_two(a, b, c);
  }
  ensure(trace == std::floor(trace), "a trace is an integer");
  return static_cast<int>(trace);
}

}  // namespace monster
