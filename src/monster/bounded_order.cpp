#include "monster/bounded_order.hpp"

#include <algorithm>

#include "monster/product.hpp"

namespace monster {

namespace {

// The inner product with the standard axis, modulo 195.
int product_with_standard_axis(const AxisCoset& axis) {
  // Never destroyed, because the vectors outlive their pool.
  static const auto& representatives = *[] {
    auto* all = new std::vector<WorkingVector>;
    for (int orbit = 0; orbit < kAxisOrbits; ++orbit) {
      all->emplace_back(representative_axis(orbit, kPairModulus)).data();
    }
    return all;
  }();
  const Extraspecial q = axis.g.preimage(kStandardInvolution);
  return balanced(product_with_axis(representatives[axis.orbit], q), kPairModulus);
}

// The images v g^d of the standard axis, for d up to the reach.
class Powers {
 public:
  explicit Powers(const Element& g) : word_(g) {
    images_.push_back({Axis(kStandardInvolution), {}});
  }

  int reach() const { return static_cast<int>(images_.size()) - 1; }

  // Returns whether the next image is v.
  bool advance() {
    Axis axis = images_.back().axis;
    images_.push_back({axis *= word_, {}});
    return axis.short_element() == kStandardInvolution;
  }

  // If g^n = 1, then (v, v g^d) = (v, v g^-d) = (v, v g^(n - d)). So half of n refutes it.
  bool refutes(int n) {
    for (int d = n / 2 + 1; d <= reach(); ++d) {
      if (moment(d) != moment(n - d)) return true;
    }
    return false;
  }

 private:
  int moment(int d) {
    auto& [axis, known] = images_[d];
    if (!known) known = product_with_standard_axis(axis.coset());
    return *known;
  }

  struct Image {
    Axis axis;
    std::optional<int> moment;
  };
  TableauWord word_;
  std::vector<Image> images_;
};

// The order of g, or 0 once that is not in the sorted list.
int order_unless_refuted(const Element& g, std::vector<int> open) {
  // With so many orders to refute, little would be saved.
  constexpr size_t kMostOrders = 70;
  if (g.in_gx0() || g.in_n0() || open.size() > kMostOrders) return order(g);
  Powers powers(g);
  while (!open.empty()) {
    if (powers.advance()) {
      const int period = powers.reach();
      const auto is_multiple = [period](int n) { return n % period == 0; };
      return std::any_of(open.begin(), open.end(), is_multiple) ? period * order(power(g, period))
                                                                : 0;
    }
    // While the largest order is possible, the smaller ones need no test.
    while (!open.empty() && (open.back() <= powers.reach() || powers.refutes(open.back()))) {
      open.pop_back();
    }
  }
  return 0;
}

}  // namespace

int order_among(const Element& g, std::vector<int> wanted) {
  std::sort(wanted.begin(), wanted.end());
  const int n = order_unless_refuted(g, wanted);
  return std::binary_search(wanted.begin(), wanted.end(), n) ? n : 0;
}

}  // namespace monster
