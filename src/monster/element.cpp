#include "monster/element.hpp"

#include <algorithm>

#include "runtime/error.hpp"

namespace monster {

Element::Element(const Gx0& head, const std::vector<Step>& steps)
    : permutation_(m24_number(head.monomial.automorphism.permutation())),
      f_(head.monomial.f),
      q_(head.monomial.q),
      frame_(head.frame) {
  set_steps(steps);
}

Element::Element(const Tableau& head, const std::vector<Step>& steps) : frame_(head.frame()) {
  const Tableau::Monomial n =
      (frame_ == kStandardFrame ? head : head * Tableau::to_standard(FramePath(frame_))).monomial();
  permutation_ = n.permutation, f_ = n.f, q_ = n.q;
  set_steps(steps);
}

void Element::set_steps(const std::vector<Step>& steps) {
  ensure(steps.size() <= kMostSteps, "reduction takes at most seven steps");
  for (size_t i = 0; i < steps.size(); ++i) steps_[i] = steps[i].frame | steps[i].exponent << 24;
}

// For an element of N_0 outside G_x0, reduction has only its last step to do, in the standard
// frame.
Element::Element(const N0& n) : Element(Gx0{n.normalised(), kStandardFrame}) {
  if (n.t != 0) steps_[0] = kStandardFrame | (3 - n.t) << 24;
}

Gx0 Element::head() const {
  return {{permutation_ == 0 ? Automorphism() : Automorphism(m24_element(permutation_)), f_, q_, 0},
          frame_};
}

Tableau Element::head_tableau() const {
  const Tableau n(Tableau::Monomial{permutation_, f_, q_});
  return frame_ == kStandardFrame ? n : n * Tableau::from_standard(FramePath(frame_));
}

int Element::step_count() const {
  return static_cast<int>(std::find(steps_.begin(), steps_.end(), 0) - steps_.begin());
}

bool Element::in_n0() const {
  return frame_ == kStandardFrame &&
         (in_gx0() || (steps_[1] == 0 && step(0).frame == kStandardFrame));
}

N0 Element::as_n0() const {
  N0 n = head().monomial;
  n.tau(3 - step(0).exponent);
  return n;
}

std::array<uint32_t, 4 + Element::kMostSteps> Element::key() const {
  std::array<uint32_t, 4 + kMostSteps> key = {frame_ ^ kStandardFrame, permutation_, f_, q_};
  std::copy(steps_.begin(), steps_.end(), key.begin() + 4);
  return key;
}

uint64_t Element::hash() const {
  uint64_t value = 0;
  for (uint32_t word : key()) {
    value = (value ^ word) * 0x9e3779b97f4a7c15U;
    value ^= value >> 29;
  }
  return value;
}

}  // namespace monster
