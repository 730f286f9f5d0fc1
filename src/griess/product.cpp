#include "griess/product.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "griess/axis_product.hpp"
#include "griess/loops.hpp"
#include "griess/square.hpp"

namespace monster::griess {

template <class Real>
void multiply(const Real* v, const Real* w, Real* result, unsigned threads) {
  if (std::equal(v, v + kDimension, w)) return square(v, result, threads);
  std::vector<Real> sum(kDimension), difference(kDimension);
  // Where squares are rounded, factors of equal length lose the least.
  Real v_scale = 1;
  Real w_scale = 1;
  if constexpr (std::is_same_v<Real, float>) {
    const double norms[2] = {dot(v, v), dot(w, w)};
    if (norms[0] == 0 || norms[1] == 0) return void(std::fill_n(result, kDimension, 0));
    v_scale = std::pow(norms[1] / norms[0], 0.25);
    w_scale = 1 / v_scale;
  }
  for (std::vector<Real>* x : {&sum, &difference}) {
    add_multiple(x->data(), v_scale / 2, v);
    add_multiple(x->data(), x == &sum ? w_scale / 2 : -w_scale / 2, w);
  }
  square(sum.data(), result, threads);
  square(difference.data(), difference.data(), threads);
  add_multiple(result, Real{-1}, difference.data());
}
template void multiply(const float*, const float*, float*, unsigned);
template void multiply(const double*, const double*, double*, unsigned);

void multiply_modulo(const uint8_t* v, const uint8_t* w, int m, uint8_t* result, unsigned threads) {
  for (int attempt = 0; attempt < 2; ++attempt, std::swap(v, w)) {
    if (const std::optional<LinearMap> map = multiplication_by_axis(v, m)) {
      std::copy_n(w, kDimension, result);
      return map->modulo(result, m);
    }
  }
  // Residues have a length below 2^17, so the product is exact.
  const std::vector<double> x(v, v + kDimension), y(w, w + kDimension);
  std::vector<double> product(kDimension);
  multiply(x.data(), y.data(), product.data(), threads);
  int inverse = 1;
  while (inverse * kProductDenominator % m != 1) ++inverse;
  kernels<Loops<double>>().residues(product.data(), kProductDenominator, inverse, m, result);
}

}  // namespace monster::griess
