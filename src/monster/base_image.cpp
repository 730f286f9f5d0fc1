#include "monster/base_image.hpp"

#include <unordered_map>

#include "runtime/error.hpp"

namespace monster {

namespace {

constexpr int kMarkerOrbit = kAxisOrbits - 1;

// A stabiliser chain for the elements of G_x0 that fix the last representative, with the two marks
// as its base.
class MarkerChain {
 public:
  MarkerChain() {
    const auto [first, second] = marks();
    const std::vector<Tableau> generators = axis_stabiliser(kMarkerOrbit);
    first_[first] = second_[second] = Tableau();
    close(first_, generators);
    std::vector<Tableau> fixers;
    for (auto point = first_.begin(); first_.size() * second_.size() < kMarkerStabiliser; ++point) {
      ensure(point != first_.end(), "the marks are a base of 2 x S6(2)");
      const Tableau g = point->second * generators[fixers.size() % generators.size()];
      fixers.push_back(g * first_.at(g(first)).inverse());
      close(second_, fixers);
    }
  }

  // The element with these images of the marks.
  Tableau element(Extraspecial first, Extraspecial second) const {
    const auto outer = first_.find(first);
    ensure(outer != first_.end(), "the first mark stays in its orbit");
    const auto inner = second_.find(outer->second.preimage(second));
    ensure(inner != second_.end(), "the second mark stays in its orbit");
    return inner->second * outer->second;
  }

 private:
  using Transversal = std::unordered_map<Extraspecial, Tableau>;

  static void close(Transversal& transversal, const std::vector<Tableau>& generators) {
    std::vector<Extraspecial> points;
    for (const auto& entry : transversal) points.push_back(entry.first);
    for (size_t i = 0; i < points.size(); ++i) {
      for (const Tableau& g : generators) {
        const auto [entry, is_new] = transversal.try_emplace(g(points[i]));
        if (!is_new) continue;
        entry->second = transversal.at(points[i]) * g;
        points.push_back(entry->first);
      }
    }
  }

  Transversal first_, second_;
};

// It maps x_{2,3} to the first mark, and the marker to the last representative.
const Tableau& to_marks() {
  static const Tableau g = Axis(marks()[0]).coset().g;
  return g;
}

const std::array<Axis, 4>& base() {
  static const std::array<Axis, 4> axes = {
      Axis(kStandardInvolution), Axis(kStandardInvolution ^ kCentralInvolution),
      Axis(to_marks().preimage(marks()[1])), Axis(AxisCoset{kMarkerOrbit, to_marks().inverse()})};
  return axes;
}

}  // namespace

BaseImage::BaseImage() : axes_(base()) {}

BaseImage& BaseImage::operator*=(const Tableau& g) {
  for (Axis& axis : axes_) axis *= g;
  return *this;
}

void BaseImage::tau(int exponent) {
  for (Axis& axis : axes_) axis.tau(exponent);
}

Element BaseImage::element() const {
  auto [first, second, third, marker] = axes_;
  std::vector<Step> steps;
  steps.reserve(Element::kMostSteps);
  Tableau path;
  const auto follow = [&](Axis& axis) { (axis *= path).tau(steps.back().exponent); };
  while (!first.short_element()) {
    steps.push_back(first.reduce_once(0, path));
    follow(second), follow(third), follow(marker);
  }
  Extraspecial partner = *first.short_element();
  while (!second.short_element()) {
    steps.push_back(second.reduce_once(partner, path));
    partner = conjugate_by_tau(path(partner), steps.back().exponent);
    follow(third), follow(marker);
  }
  // The product of the two involutions is the image of the central one.
  const Extraspecial centre = extraspecial_product(partner, *second.short_element());
  if (centre != kCentralInvolution) {
    steps.push_back(step_to_centre(centre));
    path = Tableau::to_standard(FramePath(steps.back().frame));
    partner = conjugate_by_tau(path(partner), steps.back().exponent);
    follow(third), follow(marker);
  }

  static const MarkerChain chain;
  const auto& [orbit, g] = marker.coset();
  const std::optional<Extraspecial> mark = third.short_element();
  ensure(orbit == kMarkerOrbit && mark.has_value(), "an element that fixes z lies in G_x0");
  return Element(to_marks() * chain.element(g.preimage(partner), g.preimage(*mark)) * g, steps);
}

}  // namespace monster
