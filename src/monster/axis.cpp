#include "monster/axis.hpp"

#include "runtime/error.hpp"

namespace monster {

namespace {

struct Representative {
  std::vector<int8_t> coordinates;  // of the blocks A to X, modulo kPairModulus
  std::vector<Leech2> seeds;
};

const Representative& representative(int orbit) {
  static const auto all = [] {
    std::array<Representative, kAxisOrbits> found;
    for (int i = 0; i < kAxisOrbits; ++i) {
      WorkingVector axis = representative_axis(i, kPairModulus);
      std::vector<Step> none;
      found[i].coordinates.assign(axis.data(), axis.data() + kOffsetZ);
      found[i].seeds = AxisReducer(axis, kFirstModulus, none).seeds(i);
    }
    return found;
  }();
  return all[orbit];
}

}  // namespace

TableauWord::TableauWord(const Element& g) {
  factors.push_back({g.head_tableau(), 0});
  for (int i = g.step_count() - 1; i >= 0; --i) {
    factors.back().exponent = 3 - g.step(i).exponent;
    factors.push_back({Tableau::from_standard(FramePath(g.step(i).frame)), 0});
  }
}

Axis::Axis(Extraspecial q) : coset_{0, Tableau()} {
  if (q == kStandardInvolution) return;
  const Gx0 g = standard_involution_to(q);
  coset_.g = Tableau(g.monomial) * Tableau::from_standard(FramePath(g.frame));
}

Axis& Axis::operator*=(const TableauWord& word) {
  for (const auto& [g, exponent] : word.factors) (*this *= g).tau(exponent);
  return *this;
}

void Axis::tau(int exponent) {
  if (exponent % 3 != 0) tau(sift(coset_), exponent % 3);
}

void Axis::tau(SiftedAxis sifted, int exponent) {
  const AxisCoset& neighbour = sifted.coset->neighbours[sifted.monomial.pass_tau(exponent) - 1];
  coset_ = {neighbour.orbit, neighbour.g * sifted.monomial};
}

std::optional<Extraspecial> Axis::short_element() const {
  return coset_.orbit == 0 ? std::optional(coset_.g(kStandardInvolution)) : std::nullopt;
}

int Axis::product_with(Extraspecial q) const {
  const int8_t* coordinates = representative(coset_.orbit).coordinates.data();
  return balanced(product_with_axis(coordinates, coset_.g.preimage(q)), kPairModulus);
}

Extraspecial Axis::reduce(std::vector<Step>& steps, Extraspecial& partner) {
  for (Tableau path; coset_.orbit != 0;) {
    steps.push_back(reduce_once(partner, path));
    partner = conjugate_by_tau(path(partner), steps.back().exponent);
  }
  return coset_.g(kStandardInvolution);
}

Step Axis::reduce_once(Extraspecial partner, Tableau& path) {
  const int orbit = coset_.orbit;
  std::vector<Leech2> seeds = representative(orbit).seeds;
  const Tableau inverse = coset_.g.inverse();
  for (Leech2& v : seeds) v = inverse.leech_preimage(v);
  const Leech2 frame = nearest_frame(candidate_frames(orbit, std::move(seeds)), partner);
  path = Tableau::to_standard(FramePath(frame));
  const SiftedAxis sifted = sift({orbit, coset_.g * path});
  const AxisCoset& after_tau = sifted.coset->neighbours[sifted.monomial.is_odd() ? 1 : 0];
  const int exponent = steps_left(after_tau.orbit) < steps_left(orbit) ? 1 : 2;
  tau(sifted, exponent);
  ensure(steps_left(coset_.orbit) < steps_left(orbit), "tau simplifies a prepared axis");
  return {frame, exponent};
}

}  // namespace monster
