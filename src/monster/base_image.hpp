// An element of the Monster as its images of four axes that only the identity fixes. See the
// manual, "Reduction, and why it proves equality".
#pragma once

#include "monster/axis.hpp"

namespace monster {

class BaseImage {
 public:
  // That of the identity.
  BaseImage();

  BaseImage& operator*=(const Tableau& g);
  void tau(int exponent);

  Element element() const;

 private:
  // The axes of x_{2,3}, of its product with z, of another short element, and the marker
  std::array<Axis, 4> axes_;
};

}  // namespace monster
