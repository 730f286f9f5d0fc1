// An axis without its coordinates: the representative of its orbit, times an element of G_x0. See
// the manual, "Axes without coordinates". Threads may use different axes at the same time.
#pragma once

#include <optional>

#include "monster/element.hpp"
#include "monster/frame_sifter.hpp"

namespace monster {

// A word as tableaux, each followed by a power of tau. It is made once, and acts on many axes.
struct TableauWord {
  explicit TableauWord(const Element& g);
  struct Factor {
    Tableau g;
    int exponent;
  };
  std::vector<Factor> factors;
};

class Axis {
 public:
  // The axis of a short element of Q_x0.
  explicit Axis(Extraspecial q);
  explicit Axis(const AxisCoset& coset) : coset_(coset) {}

  Axis& operator*=(const Tableau& g) { return coset_.g *= g, *this; }
  Axis& operator*=(const TableauWord& word);
  void tau(int exponent);

  const AxisCoset& coset() const { return coset_; }
  // Nothing if the involution lies outside Q_x0.
  std::optional<Extraspecial> short_element() const;

  // The inner product with the axis of a short element, both scaled by 256, modulo kPairModulus.
  int product_with(Extraspecial q) const;

  // Applies steps until the involution lies in Q_x0, and returns it. The partner moves along.
  Extraspecial reduce(std::vector<Step>& steps, Extraspecial& partner);
  // Applies the first step of the axis's reduction, which is that of AxisReducer with this partner.
  // The involution must lie outside Q_x0. `path` becomes the step's factor in G_x0.
  Step reduce_once(Extraspecial partner, Tableau& path);

 private:
  void tau(SiftedAxis sifted, int exponent);

  AxisCoset coset_;
};

}  // namespace monster
