// The limited-memory BFGS method (Nocedal 1980), changed for a form that is not concave.
#include "griess/ascent.hpp"

#include <algorithm>
#include <cmath>
#include <deque>
#include <numeric>

#include "griess/lifting.hpp"
#include "griess/loops.hpp"
#include "griess/square.hpp"
#include "runtime/error.hpp"

namespace monster::griess {

namespace {

// More secants did not help, because the Hessian changes quickly.
constexpr size_t kMemory = 4;
constexpr double kLongestStep = 0.5;
constexpr double kLeastCurvature = 0.05;  // times the value
constexpr size_t kLookBack = 5;
// Rounding errors outside the fixed space grow quickly near a saddle. Each step cuts them
// to this, since a point that is higher for having left that space would never be given up.
constexpr double kMostDrift = 5e-5;

using Vector = std::vector<float>;

double dot(const Vector& v, const Vector& w) { return griess::dot(v.data(), w.data()); }
double length(const Vector& v) { return std::sqrt(dot(v, v)); }
void add(Vector& v, double factor, const Vector& w) {
  add_multiple<float>(v.data(), factor, w.data());
}
void scale(Vector& v, float factor) {
  float* x = v.data();
  for (size_t i = 0; i < kDimension; ++i) x[i] *= factor;
}

void remove_identity(Vector& v) {
  const double mean = std::accumulate(v.begin(), v.begin() + kPoints, 0.0) / kPoints;
  for (size_t i = 0; i < kPoints; ++i) v[i] -= mean;
}

struct Point {
  // Moves x to the sphere, and finds the rest.
  void evaluate(unsigned threads) {
    remove_identity(x);
    scale(x, 1 / length(x));
    square(x.data(), slope.data(), threads);
    remove_identity(slope);
    value = dot(x, slope) / dot(x, x);
    add(slope, -value, x);
  }

  Vector x = Vector(kDimension);
  Vector slope = Vector(kDimension);  // a third of the gradient
  double value = 0;
};

// The latest steps and the falls of the slope along them, which stand for the Hessian.
class Secants {
 public:
  void record(const Point& from, const Point& to) {
    Secant next;
    if (secants_.size() == kMemory) {
      next = std::move(secants_.back());
      secants_.pop_back();
    }
    add(next.step = to.x, -1, from.x);
    add(next.fall = from.slope, -1, to.slope);
    // A direction that curves upwards counts as nearly flat, so that the next step follows it far.
    const double norm = dot(next.step, next.step);
    const double product = dot(next.step, next.fall);
    next.product = std::max(product, kLeastCurvature * std::abs(to.value) * norm);
    if (!(next.product > 0)) return;
    add(next.fall, (next.product - product) / norm, next.step);
    secants_.push_front(std::move(next));
  }

  // Turns the slope into a step.
  void solve(Vector& v) const {
    if (secants_.empty()) return scale(v, kLongestStep / length(v));
    std::vector<double> weights;
    for (const Secant& secant : secants_) {
      weights.push_back(dot(secant.step, v) / secant.product);
      add(v, -weights.back(), secant.fall);
    }
    scale(v, secants_[0].product / dot(secants_[0].fall, secants_[0].fall));
    for (size_t n = secants_.size(); n-- > 0;) {
      const Secant& secant = secants_[n];
      add(v, weights[n] - dot(secant.fall, v) / secant.product, secant.step);
    }
  }

 private:
  struct Secant {
    Vector step, fall;
    double product = 0;
  };
  std::deque<Secant> secants_;  // the newest first
};

// Takes the mean of x and its image under the next element, until that hardly moves it.
void settle(const Ascent& ascent, size_t& next, Vector& x, Vector& move) {
  for (size_t count = 0; count < 4 * ascent.subgroup.size(); ++count) {
    const Element& h = ascent.subgroup[next++ % ascent.subgroup.size()];
    apply_rounded(action_of(h), x.data(), move.data(), ascent.threads);
    add(move, -1, x);
    add(x, 0.5, move);
    if (length(move) < kMostDrift) return;
  }
}

}  // namespace

Climb climb(const Ascent& ascent, float* x) {
  Point point, next;
  point.x.assign(x, x + kDimension);
  remove_identity(point.x);
  if (!(length(point.x) > 1e-9)) fail("<v> must not be a multiple of the identity");
  point.evaluate(ascent.threads);
  if (point.value < 0) {
    // The form is odd.
    scale(point.x, -1);
    point.value = -point.value;
  }
  const auto is_top = [&] { return length(point.slope) <= ascent.tolerance * point.value; };
  std::vector<double> values = {point.value};
  Secants secants;
  Vector step(kDimension);
  double radius = kLongestStep;
  size_t means = 0;
  while (!is_top() && values.size() < ascent.most_squares) {
    secants.solve(step = point.slope);
    add(step, -dot(step, point.x), point.x);
    const double full = length(step);
    add(next.x = point.x, std::min(1.0, radius / full), step);
    settle(ascent, means, next.x, step);
    next.evaluate(ascent.threads);
    secants.record(point, next);
    radius = next.value > point.value - 1e-6 ? std::min(kLongestStep, 1.5 * radius)
                                             : 0.7 * std::min(full, radius);
    // A long step along a ridge slips off it, and the next one mends that. So a step counts unless
    // it ends below all recent points.
    const auto recent = values.end() - std::min(values.size(), kLookBack);
    if (next.value > *std::min_element(recent, values.end()) - 1e-6) std::swap(point, next);
    values.push_back(point.value);
  }
  std::copy(point.x.begin(), point.x.end(), x);
  return {values, is_top()};
}

}  // namespace monster::griess
