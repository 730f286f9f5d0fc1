#include "griess/axis_product.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "griess/loops.hpp"
#include "griess/matrices.hpp"
#include "griess/square.hpp"
#include "monster/axes.hpp"

namespace monster::griess {

namespace {

constexpr int kAxisScale = 256;
constexpr PointSet kStandardDuad = 1U << 2 | 1U << 3;

// The coordinates of the standard axis before T. The others are zero.
std::array<int, kStartT> standard_axis() {
  Matrices axis;
  axis.diagonal[2] = axis.diagonal[3] = 1;
  for (size_t k = 0; k < 3; ++k) axis.add(k, 2, 3, -1);
  std::array<int, kStartT> head{};
  axis.write(head.data());
  return head;
}

// The eigenvalue is 1/32 where x_{2,3} negates a coordinate. Outside A, B and C it is otherwise 1/4
// on the differences of certain pairs, and 0 on the rest.
void multiply_by_standard_axis(uint8_t* v, int m) {
  int over_32 = 1;
  while (32 * over_32 % m != 1) ++over_32;
  std::array<uint8_t, 256> thirty_second{};
  for (int x = 0; x < m; ++x) thirty_second[x] = x * over_32 % m;
  const auto scale = [&](uint8_t* x, size_t count) {
    for (size_t i = 0; i < count; ++i) x[i] = thirty_second[x[i]];
  };
  const auto eighth_of_difference = [&](int x, int y) {
    return thirty_second[4 * (x - y + m) % m];
  };

  std::array<double, kStartT> head{};
  (Matrices::read(standard_axis().data()) * Matrices::read(v)).write(head.data());
  for (size_t i = 0; i < kStartT; ++i) {
    v[i] = thirty_second[(static_cast<int>(32 * head[i]) % m + m) % m];
  }
  v += kStartT;
  for (int o = 0; o < kOctads; ++o, v += kSuboctads) {
    const int common = set_size(points_of(octad(o)) & kStandardDuad);
    if (common == 1) {
      scale(v, kSuboctads);
      continue;
    }
    std::array<uint8_t, kSuboctads> image{};
    const uint32_t duad = suboctad_of(o, kStandardDuad);
    for (uint32_t s = 0; s < kSuboctads && common == 2; ++s) {
      if (parity(s & dual_suboctad(duad)) != 0) image[s] = eighth_of_difference(v[s], v[s ^ duad]);
    }
    std::copy(image.begin(), image.end(), v);
  }
  for (CodeWord row = 0; row < 3 * kRows; ++row, v += kPoints) {
    if (parity(points_of(row % kRows) & kStandardDuad) != 0) {
      scale(v, kPoints);
      continue;
    }
    const uint8_t difference = eighth_of_difference(v[2], v[3]);
    std::fill_n(v, kPoints, 0);
    v[2] = difference;
    v[3] = difference == 0 ? 0 : m - difference;
  }
}

// A word that takes a vector to the standard axis, if the vector is an axis.
class Path {
 public:
  // From 256 times the vector, modulo 15.
  static std::optional<Path> find(const uint8_t* residues) {
    WorkingVector axis(residues, kFirstModulus);
    Path path;
    try {
      path.last_ = standard_involution_to(AxisReducer(axis, kFirstModulus, path.steps_).run());
    } catch (const std::runtime_error&) {
      return std::nullopt;
    }
    return path;
  }

  void to_standard(uint8_t* residues, int m) const {
    WorkingVector v(residues, m);
    for (const Step& step : steps_) step.apply_to(v);
    FramePath(last_.frame).to_standard(v);
    v *= last_.monomial.inverse();
    to_linear_order(v.data(), m, residues);
  }

  LinearMap multiplication() const {
    return {kAxisScale * kProductDenominator, [path = *this](uint8_t* residues, int m) {
              path.to_standard(residues, m);
              multiply_by_standard_axis(residues, m);
              path.from_standard(residues, m);
            }};
  }

 private:
  void from_standard(uint8_t* residues, int m) const {
    WorkingVector v(residues, m);
    last_.apply_to(v);
    for (auto step = steps_.rbegin(); step != steps_.rend(); ++step) {
      v.tau(3 - step->exponent);
      FramePath(step->frame).from_standard(v);
    }
    to_linear_order(v.data(), m, residues);
  }

  std::vector<Step> steps_;
  Gx0 last_;
};

template <class Number, class Function>
bool is_standard_axis(const std::vector<Number>& v, const Function& entry_of) {
  const std::array<int, kStartT> head = standard_axis();
  return std::equal(head.begin(), head.end(), v.begin(),
                    [&](int x, Number y) { return entry_of(x) == y; }) &&
         std::count(v.begin() + kStartT, v.end(), 0) == kDimension - kStartT;
}

}  // namespace

std::optional<LinearMap> multiplication_by_axis(const uint8_t* v, int m) {
  std::array<uint8_t, 256> lifted{};
  for (int x = 0; x < m; ++x) {
    lifted[x] = (balanced(kAxisScale * x, m) + 9 * kFirstModulus) % kFirstModulus;
  }
  std::vector<uint8_t> image(kDimension);
  std::transform(v, v + kDimension, image.begin(), [&](uint8_t x) { return lifted[x]; });
  const std::optional<Path> path = Path::find(image.data());
  if (!path) return std::nullopt;
  image.assign(v, v + kDimension);
  path->to_standard(image.data(), m);
  if (!is_standard_axis(image, [m](int x) { return (x + m) % m; })) return std::nullopt;
  return path->multiplication();
}

std::optional<LinearMap> multiplication_by_axis(const double* v, unsigned threads) {
  if (dot(v, v) != 8 * kAxisScale * kAxisScale) return std::nullopt;
  std::vector<uint8_t> residues(kDimension);
  kernels<Loops<double>>().residues(v, 1, 1, kFirstModulus, residues.data());
  const std::optional<Path> path = Path::find(residues.data());
  if (!path) return std::nullopt;
  std::vector<double> image(v, v + kDimension);
  apply_exactly({kActionDenominator, [&](uint8_t* x, int m) { path->to_standard(x, m); }},
                image.data(), threads);
  if (!is_standard_axis(image, [](int x) { return x * kAxisScale * kActionDenominator; })) {
    return std::nullopt;
  }
  return path->multiplication();
}

}  // namespace monster::griess
