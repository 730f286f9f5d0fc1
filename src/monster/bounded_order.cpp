#include "monster/bounded_order.hpp"

#include <algorithm>
#include <map>

#include "monster/product.hpp"
#include "monster/reduction.hpp"

namespace monster {

namespace {

template <uint32_t first, uint32_t last>
int sum_of_products(const int8_t* x, const int8_t* y) {
  // Residues modulo 195 are below 98 in size, so the sum fits.
  static_assert(last - first < (1U << 31) / (97 * 97));
  int sum = 0;
  for (uint32_t i = first; i < last; ++i) sum += x[i] * y[i];
  return sum % kPairModulus;
}

// Twice the invariant form. The matrices hold each entry off the diagonal twice, which is its
// weight in A but not in B and C.
int inner_product(const WorkingVector& v, const WorkingVector& w) {
  const int8_t* x = v.data();
  const int8_t* y = w.data();
  return balanced(2 * sum_of_products<kOffsetA, kOffsetB>(x, y) +
                      sum_of_products<kOffsetB, kOffsetT>(x, y) +
                      2 * sum_of_products<kOffsetT, kOffsetZ>(x, y) +
                      2 * sum_of_products<kOffsetZ, kVectorSize>(x, y),
                  kPairModulus);
}

// The images v g^n of the base vector for n = 0, ..., stride, and then for the multiples of the
// stride. Every number up to the reach is a difference of two such n.
class Powers {
 public:
  Powers(const Element& g, int stride) : step_(g), stride_(stride) {
    images_.emplace(0, base_vector());
  }

  int reach() const { return images_.rbegin()->first; }

  // Returns the order if it is at most the new reach, and otherwise 0.
  int advance() {
    const int from = reach();
    const int to = from + (from < stride_ ? 1 : stride_);
    if (from == stride_) step_ = reduce(images_.at(from));
    WorkingVector& image = images_.emplace(to, images_.at(from)).first->second;
    step_.apply_to(image);
    for (int n = from + 1; n <= to; ++n) {
      if (image == images_.at(to - n)) return n;
    }
    return 0;
  }

  // If g^n = 1, then (v, v g^d) = (v, v g^-d) = (v, v g^(n - d)). So half of n refutes it.
  bool refutes(int n) {
    constexpr int kMostTests = 3;
    for (int d = n / 2 + 1; d <= std::min(reach(), n / 2 + kMostTests); ++d) {
      if (moment(d) != moment(n - d)) return true;
    }
    return false;
  }

 private:
  int moment(int d) {
    const auto [known, is_new] = moments_.try_emplace(d);
    if (is_new) {
      const auto& [n, image] = *images_.lower_bound(d);
      known->second = inner_product(image, images_.at(n - d));
    }
    return known->second;
  }

  Element step_;
  int stride_;
  std::map<int, WorkingVector> images_;
  std::map<int, int> moments_;
};

// The stride that reaches n at the least cost. A reduction costs about as much as an image.
int best_stride(int n) {
  const auto cost = [n](int stride) {
    return stride == n ? n : stride + (n + stride - 1) / stride;
  };
  int best = n;
  for (int stride = n - 1; stride > 1; --stride) {
    if (cost(stride) < cost(best)) best = stride;
  }
  return best;
}

}  // namespace

int order_among(const Element& g, std::vector<int> wanted) {
  const auto is_wanted = [&](int n) { return std::count(wanted.begin(), wanted.end(), n) > 0; };
  if (wanted.empty()) return 0;
  if (g.in_gx0() || g.in_n0()) {
    const int n = order(g);
    return is_wanted(n) ? n : 0;
  }
  std::sort(wanted.begin(), wanted.end());
  Powers powers(g, best_stride(wanted.back() / 2 + 1));
  while (!wanted.empty()) {
    if (const int n = powers.advance(); n != 0) return is_wanted(n) ? n : 0;
    // While the largest order is possible, the smaller ones need no test.
    while (!wanted.empty() && (wanted.back() <= powers.reach() || powers.refutes(wanted.back()))) {
      wanted.pop_back();
    }
  }
  return 0;
}

}  // namespace monster
