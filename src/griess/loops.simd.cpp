#include "griess/loops.hpp"

#include <type_traits>

namespace monster {

namespace griess {
namespace {

// Stretches of a constant length, which the compiler vectorises without a remainder.
constexpr size_t kStretch = 256;
template <class Function>
void for_each_stretch(const Function& run) {
  constexpr size_t kRest = kDimension % kStretch;
  for (size_t start = 0; start < kDimension - kRest; start += kStretch) {
    run(start, std::integral_constant<size_t, kStretch>());
  }
  run(kDimension - kRest, std::integral_constant<size_t, kRest>());
}

// The nearest integer, for sizes below 2^51.
double rounded(double x) { return x + 0x1.8p52 - 0x1.8p52; }

template <class Real>
double dot_of(const Real* v, const Real* w) {
  double sums[kStretch] = {};
  for_each_stretch([&](size_t start, auto size) {
    for (size_t i = 0; i < size; ++i) sums[i] += double{v[start + i]} * w[start + i];
  });
  double sum = 0;
  for (double part : sums) sum += part;
  for (size_t i = kStartA; i < kStartB; ++i) sum += double{v[i]} * w[i];
  return sum;
}

template <class Real>
void add_multiple_of(Real* v, Real factor, const Real* w) {
  for_each_stretch([=](size_t start, auto size) {
    Real sums[size];
    for (size_t i = 0; i < size; ++i) sums[i] = v[start + i] + factor * w[start + i];
    for (size_t i = 0; i < size; ++i) v[start + i] = sums[i];
  });
}

template <class Real>
void residues_of(const Real* v, double scale, int factor, int m, uint8_t* residues) {
  const double inverse = 1.0 / m;
  for_each_stretch([=](size_t start, auto size) {
    int32_t balanced[size];
    for (size_t i = 0; i < size; ++i) {
      const double x = rounded(v[start + i] * scale) * factor;
      balanced[i] = static_cast<int32_t>(x - m * rounded(x * inverse));
    }
    uint8_t* to = residues + start;
    const int modulus = m;
    for (size_t i = 0; i < size; ++i) to[i] = balanced[i] + (balanced[i] < 0 ? modulus : 0);
  });
}

template <class Real>
void combine(const uint8_t* residues, const double* weights, size_t count, double modulus,
             double scale, Real* v) {
  const double inverse = 1 / modulus;
  for_each_stretch([=](size_t start, auto size) {
    double sums[size] = {};
    for (size_t n = 0; n < count; ++n) {
      const uint8_t* from = residues + n * kDimension + start;
      for (size_t i = 0; i < size; ++i) sums[i] += weights[n] * from[i];
    }
    for (size_t i = 0; i < size; ++i) sums[i] -= modulus * rounded(sums[i] * inverse);
    for (size_t i = 0; i < size; ++i) sums[i] *= scale;
    for (size_t i = 0; i < size; ++i) v[start + i] = sums[i];
  });
}

template <class Real>
constexpr Loops<Real> kLoops = {dot_of<Real>, add_multiple_of<Real>, residues_of<Real>,
                                combine<Real>};

}  // namespace
}  // namespace griess

template <>
const griess::Loops<float>& kernels_for<griess::Loops<float>, Isa::MONSTER_ISA>() {
  return griess::kLoops<float>;
}

template <>
const griess::Loops<double>& kernels_for<griess::Loops<double>, Isa::MONSTER_ISA>() {
  return griess::kLoops<double>;
}

}  // namespace monster
