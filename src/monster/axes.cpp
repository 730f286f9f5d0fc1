#include "monster/axes.hpp"

#include <algorithm>
#include <cstdlib>

#include "leech/frames.hpp"
#include "leech/subspaces.hpp"
#include "runtime/error.hpp"
#include "runtime/isa.hpp"

namespace monster {

namespace {

// How the short vectors with a given entry yield frames after which tau simplifies the axis.
enum class Rule {
  none,
  span,          // their span
  radical,       // the radical of their span
  from_least,    // their sums with the least of them
  from_total,    // their sums with the sum of all
  from_special,  // their sums with the one of them that has type 4 against all others
};

using Matrix = std::array<std::array<int16_t, kPoints>, kPoints>;

template <int p>
int rank_modulo(Matrix rows) {
  int rank = 0;
  for (int column = 0; column < kPoints; ++column) {
    int pivot = rank;
    while (pivot < kPoints && rows[pivot][column] % p == 0) ++pivot;
    if (pivot == kPoints) continue;
    std::swap(rows[pivot], rows[rank]);
    // With the pivot row reduced and monic, an entry grows by less than p^2 in each step.
    std::array<int16_t, kPoints> row = rows[rank++];
    int inverse = 1;
    while ((inverse * row[column] - 1) % p != 0) ++inverse;
    for (int16_t& entry : row) entry = static_cast<int16_t>(entry * inverse % p);
    for (int i = rank; i < kPoints; ++i) {
      const auto factor = static_cast<int16_t>(rows[i][column] % p);
      for (int j = 0; j < kPoints; ++j) rows[i][j] -= factor * row[j];
    }
  }
  return rank;
}

// The entries of the axis of q, scaled by 256.
template <class Function>
void for_each_entry(Extraspecial q, const Function& use) {
  LeechVector r{{0, 0, 4, -4}};
  standard_involution_to(q).apply_to(r);
  for (uint32_t i = 0; i < kPoints; ++i) {
    if (r.entries[i] == 0) continue;
    for (uint32_t j = 0; j <= i; ++j)
      use(kOffsetA + i * kRow + j, 16 * r.entries[i] * r.entries[j]);
  }
  const SignedPosition place = position_of(q);
  use(place.position, place.negative ? 512 : -512);
}

// An orbit of G_x0 on the axes. The norm and the ranks are those of the matrix A.
struct Orbit {
  const char* name;
  int steps_left;
  bool has_partner;  // whether an axis can lie here if its partner is in Q_x0
  int norm;
  std::array<int, 3> ranks;  // modulo 3, 5 and 13
  Rule rule;
  std::array<int, 2> entries;
};

// The orbits and rules are those of Seysen, arXiv:2203.04223, section 8.4, but that 4A and 6A need
// no eigenvector here.
constexpr Orbit kOrbits[kAxisOrbits] = {
    {"2A", 0, true, 262144, {1, 1, 1}, Rule::none, {512}},
    {"2B", 1, true, 32768, {8, 8, 8}, Rule::span, {64}},
    {"4A", 1, true, 26624, {23, 24, 24}, Rule::from_least, {48}},
    {"4B", 2, true, 14848, {7, 24, 24}, Rule::radical, {16}},
    {"4C", 2, true, 12288, {24, 24, 24}, Rule::radical, {16}},
    {"6A", 2, true, 15904, {1, 23, 23}, Rule::from_total, {10}},
    {"6C", 2, true, 12320, {8, 22, 24}, Rule::span, {18}},
    {"8B", 2, false, 12032, {11, 24, 24}, Rule::from_least, {16}},
    {"6F", 3, false, 11264, {8, 24, 24}, Rule::radical, {8}},
    {"10A", 3, true, 12544, {22, 2, 24}, Rule::from_special, {14, 12}},
    {"10B", 3, false, 11648, {24, 8, 24}, Rule::radical, {4}},
    {"12C", 3, false, 11680, {8, 24, 17}, Rule::radical, {8}},
};

bool is_subspace(Rule rule) { return rule == Rule::span || rule == Rule::radical; }

}  // namespace

int steps_left(int orbit) { return kOrbits[orbit].steps_left; }

std::vector<Leech2> candidate_frames(int orbit, std::vector<Leech2> seeds) {
  if (is_subspace(kOrbits[orbit].rule)) return span_of(seeds);
  if (kOrbits[orbit].rule == Rule::from_least) {
    const Leech2 least = *std::min_element(seeds.begin(), seeds.end());
    for (Leech2& v : seeds) v ^= least;
  }
  return seeds;
}

Leech2 nearest_frame(const std::vector<Leech2>& candidates, Extraspecial partner) {
  uint32_t best = kNotAFrame << 24;
  for (Leech2 v : candidates) {
    const uint32_t key = frame_distance(v) << 24 | v;
    if (key < best && (partner == 0 || type_of(v ^ partner) == 2)) best = key;
  }
  return leech_class(best);
}

int AxisReducer::orbit_after_tau(int exponent) const {
  // Twice the matrix A; tau and tau^2 put b + c and b - c in the place of 2 a.
  const auto matrices = vector_.matrices();
  const int8_t* data = matrices.data();
  Matrix twice_a;
  int norm = 0;
  for (int i = 0; i < kPoints; ++i) {
    const int8_t* a = data + kOffsetA + i * kRow;
    const int8_t* b = data + kOffsetB + i * kRow;
    const int8_t* c = data + kOffsetC + i * kRow;
    for (int j = 0; j < kPoints; ++j) {
      twice_a[i][j] = static_cast<int16_t>(exponent == 0   ? 2 * a[j]
                                           : exponent == 1 ? b[j] + c[j]
                                                           : b[j] - c[j]);
    }
    twice_a[i][i] = static_cast<int16_t>(2 * a[i]);
    for (int16_t entry : twice_a[i]) norm += entry * entry;
  }

  std::vector<const Orbit*> possible;
  for (const Orbit& orbit : kOrbits) {
    if ((norm - 4 * orbit.norm) % p_ == 0 && (partner_ == 0 || orbit.has_partner)) {
      possible.push_back(&orbit);
    }
  }
  constexpr int kPrimes[3] = {3, 5, 13};
  constexpr int (*kRank[3])(Matrix) = {rank_modulo<3>, rank_modulo<5>, rank_modulo<13>};
  for (int k = 0; k < 3 && possible.size() > 1; ++k) {
    if (p_ % kPrimes[k] != 0) continue;
    const auto differs = [k, rank = kRank[k](twice_a)](const Orbit* o) {
      return o->ranks[k] != rank;
    };
    possible.erase(std::remove_if(possible.begin(), possible.end(), differs), possible.end());
  }
  ensure(possible.size() == 1, "an axis lies in one of the twelve orbits");
  return static_cast<int>(possible[0] - kOrbits);
}

AxisReducer::AxisReducer(WorkingVector& vector, int p, std::vector<Step>& steps,
                         Extraspecial partner)
    : vector_(vector), p_(p), steps_(steps), partner_(partner) {}

const char* AxisReducer::orbit_name() const { return kOrbits[orbit_after_tau(0)].name; }

// The signed elements whose coordinate is `entry` modulo p.
std::vector<Extraspecial> AxisReducer::short_elements(int entry) const {
  const int size = std::abs(balanced(entry, p_));
  const int8_t* data = vector_.data();
  ShortPositions positions;
  kernels<ActionKernels>().find(data, p_, size, size, positions);
  std::vector<Extraspecial> found;
  found.reserve(1024);
  positions.for_each([&](uint32_t position) {
    const Extraspecial q = short_element_at(position);
    if (q == 0 || scalar_product(partner_, q) != 0) return;
    found.push_back((data[position] - entry) % p_ == 0 ? q : q ^ kCentralInvolution);
  });
  return found;
}

std::vector<Leech2> AxisReducer::seeds(int number) const {
  const Orbit& orbit = kOrbits[number];
  std::vector<Leech2> vectors = short_elements(orbit.entries[0]);
  const int other = orbit.entries[1];
  if (other != 0 && std::abs(balanced(other, p_)) != std::abs(balanced(orbit.entries[0], p_))) {
    for (Extraspecial q : short_elements(other)) vectors.push_back(q);
  }
  ensure(!vectors.empty(), "an axis has the entries of its orbit");
  for (Leech2& v : vectors) v = leech_class(v);

  if (is_subspace(orbit.rule)) {
    std::vector<Leech2> basis;
    for (Leech2 v : vectors) extend_basis(basis, v);
    return orbit.rule == Rule::span ? basis : radical_of(basis);
  }
  Leech2 origin = 0;
  for (Leech2 u : vectors) {
    const auto far = [u](Leech2 v) { return u == v || type_of(u ^ v) == 4; };
    if (orbit.rule == Rule::from_total) origin ^= u;
    if (orbit.rule == Rule::from_special && std::all_of(vectors.begin(), vectors.end(), far)) {
      origin = u;
      break;
    }
  }
  for (Leech2& v : vectors) v ^= origin;
  return vectors;
}

Extraspecial AxisReducer::run() {
  int orbit = orbit_after_tau(0);
  while (steps_left(orbit) > 0) {
    Step step = {nearest_frame(candidate_frames(orbit, seeds(orbit)), partner_), 1};
    const FramePath path(step.frame);
    path.to_standard(vector_);
    int next = orbit_after_tau(1);
    if (steps_left(next) >= steps_left(orbit)) next = orbit_after_tau(++step.exponent);
    ensure(steps_left(next) < steps_left(orbit), "tau simplifies a prepared axis");
    vector_.tau(step.exponent);
    steps_.push_back(step);
    partner_ = conjugate_by_tau(path.conjugate(partner_), step.exponent);
    orbit = next;
  }
  const std::vector<Extraspecial> involution = short_elements(-kOrbits[orbit].entries[0]);
  ensure(involution.size() == 1, "an axis in Q_x0 has one short vector");
  return involution[0];
}

void add_axis(WorkingVector& vector, Extraspecial q, int factor) {
  for_each_entry(q, [&](uint32_t position, int entry) { vector.add(position, factor * entry); });
}

int product_with_axis(const int8_t* coordinates, Extraspecial q) {
  int sum = 0;
  for_each_entry(q, [&](uint32_t position, int entry) {
    const bool twice = position < kOffsetB && position != mirror_position(position);
    sum += (twice ? 2 : 1) * entry * coordinates[position];
  });
  return sum;
}

// In a frame that is the sum of q and another short vector, q has the shape 4^2.
Gx0 standard_involution_to(Extraspecial q) {
  Leech2 frame = kStandardFrame;
  for (uint32_t position = kOffsetT; type_of(frame) != 4 || type_of(frame ^ leech_class(q)) != 2;) {
    ensure(position < kOffsetZ, "a short vector lies in a frame");
    frame = leech_class(q ^ short_element_at(position));
    position += 61;
  }
  const Extraspecial duad = FramePath(frame).conjugate(q);
  const PointSet points = syndrome(cocode_part(duad));
  N0 n{Automorphism(m24_element_into({~points, ~points, points, points}))};
  // With a code word that separates the two points, y gives the factor x_Omega, and x the sign.
  const CodeWord separating = 1U << lowest_point(cocode_part(duad));
  if (leech_class(n.conjugate(kStandardInvolution) ^ duad) != 0)
    n.loop(LoopGenerator::y, separating);
  if (n.conjugate(kStandardInvolution) != duad) n.loop(LoopGenerator::x, separating);
  return {n, frame};
}

Step step_to_centre(Extraspecial q) {
  const Leech2 frame = leech_class(q);
  return {frame, conjugate_by_tau(FramePath(frame).conjugate(q), 1) == kCentralInvolution ? 1 : 2};
}

}  // namespace monster
