// The images of many axes, or the conjugates of many elements, on many cores. An axis is held by a
// name of 16 bytes. See the manual, "Large orbits".
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "monster/axis.hpp"

namespace monster {

// The steps that reduce an axis, and the short element whose axis it then is. Reduction depends on
// the axis alone and can be undone, so two axes are equal exactly if their names are.
class AxisName {
 public:
  AxisName() = default;
  explicit AxisName(Axis axis);
  // Nothing if the vector, modulo 15, is no axis.
  static std::optional<AxisName> of(const WorkingVector& vector);

  // Whether bytes from outside describe an axis.
  bool is_valid() const;
  Axis axis() const;
  // The coordinates modulo 15.
  WorkingVector vector() const;
  // An element that takes the standard axis to this one.
  Element transversal() const;

 private:
  AxisName(Extraspecial involution, const std::vector<Step>& steps);
  template <class Target>
  void undo_steps(Target& target) const;

  Extraspecial involution_ = kStandardInvolution;
  std::array<uint32_t, 3> steps_{};
};

// A point, and the numbers of the generators to apply to it.
template <class Point>
struct Edges {
  Point point;
  std::vector<size_t> generators;
};

// The ends of all the edges, in order. Elements act on elements by conjugation.
std::vector<AxisName> ends_of(const std::vector<Edges<AxisName>>& edges,
                              const std::vector<Element>& generators, unsigned threads);
std::vector<Element> ends_of(const std::vector<Edges<Element>>& edges,
                             const std::vector<Element>& generators, unsigned threads);

}  // namespace monster
