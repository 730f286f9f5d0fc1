// An isomorphism between subgroups of Q_x0 that is known up to signs.
#pragma once

#include "conway/configuration.hpp"
#include "conway/signs.hpp"

namespace monster::conway {

// One side of a search: the actions of the elements inside G_x0, and the current colouring.
struct Side {
  const std::vector<InnerAutomorphism>& actions;
  const Colouring& colouring;
};

// The map takes from[j] to to[j] times the sign f(from[j]).
class PartialMap {
 public:
  size_t dimension() const { return dimension_; }
  bool contains(Leech2 v) const { return leech_class(reduced({v, 0}).from) == 0; }
  std::vector<Leech2> domain() const;
  std::vector<Leech2> range() const;

  // Maps the short vector r to s, and the images of r under the elements to those of s. False if
  // that contradicts the forms, the colours or the signs.
  bool extend(Leech2 r, Leech2 s, Side source, Side target);
  // Maps p, from outside the domain, to q with its sign. False if that contradicts the forms.
  bool fix_image(Extraspecial p, Extraspecial q) { return insert({p, q}) && signs_.add(p, 0); }
  // Whether a short element of the domain can keep its value.
  bool keeps_value(Extraspecial q, const Colouring& source, const Colouring& target);

  // For a map of dimension 24, an element that induces it, if there is one.
  std::optional<Element> lift() const;

 private:
  struct Pair {
    Extraspecial from, to;
  };
  Pair reduced(Pair pair) const;
  // The sign by which pair.to differs from the image so far, or nothing if the class differs.
  std::optional<uint32_t> insert(Pair pair);

  // In echelon form, with the highest bit of `from` as the pivot.
  std::array<Pair, 24> pairs_{};
  size_t dimension_ = 0;
  SignEquations range_, signs_;
};

}  // namespace monster::conway
