// An element of the Monster in canonical form.
#pragma once

#include <vector>

#include "monster/axes.hpp"
#include "monster/gx0.hpp"
#include "monster/tableau.hpp"

namespace monster {

// The element g for which g * steps is `head` in G_x0. Reduction finds the steps from g alone, so
// equal elements have equal bytes. There are no pointers, so GAP can hold it in a bag.
class Element {
 public:
  static constexpr int kMostSteps = 7;

  Element() = default;
  explicit Element(const Gx0& head, const std::vector<Step>& steps = {});
  explicit Element(const Tableau& head, const std::vector<Step>& steps = {});
  explicit Element(const N0& n);

  Gx0 head() const;
  Tableau head_tableau() const;
  int step_count() const;
  Step step(int i) const { return {leech_class(steps_[i]), static_cast<int>(steps_[i] >> 24)}; }

  bool in_gx0() const { return steps_[0] == 0; }
  bool in_n0() const;
  // Needs in_n0().
  N0 as_n0() const;

  // Sends a word for the element to a target that has `*= N0`, `*= Automorphism`,
  // `xi` and `tau`.
  template <class Target>
  void apply_to(Target& target) const {
    head().apply_to(target);
    for (int i = step_count() - 1; i >= 0; --i) {
      target.tau(3 - step(i).exponent);
      FramePath(step(i).frame).from_standard(target);
    }
  }

  bool operator==(const Element& other) const { return key() == other.key(); }
  bool operator!=(const Element& other) const { return key() != other.key(); }
  // The identity is the least element.
  bool operator<(const Element& other) const { return key() < other.key(); }
  uint64_t hash() const;

 private:
  void set_steps(const std::vector<Step>& steps);
  std::array<uint32_t, 4 + kMostSteps> key() const;

  uint32_t permutation_ = 0;
  CodeWord f_ = 0;
  Extraspecial q_ = 0;
  Leech2 frame_ = kStandardFrame;
  std::array<uint32_t, kMostSteps> steps_{};
};

}  // namespace monster
