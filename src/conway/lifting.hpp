// The last stage of a search: from an element of Co1 to one of G_x0.
#pragma once

#include <unordered_map>

#include "conway/partial_map.hpp"

namespace monster::conway {

// Thrown when a search passes its limit.
struct SearchTooLong {};

// Finds the elements of Q_x0 that complete a conjugation to the target. The elements inside G_x0
// are only matched up to the central involution.
class Lifter {
 public:
  explicit Lifter(const Configuration& target, const Colouring& colouring);

  // A polycyclic sequence for the stabiliser of the target in Q_x0.
  const std::vector<Extraspecial>& stabiliser() const { return stabiliser_; }
  // c must match the elements inside. The result is some c q that also matches those outside, as
  // far as a hash value shows. There is no such element if there is no result.
  std::optional<Element> complete(const Configuration& source, const Colouring& colouring,
                                  const Element& c) const;

 private:
  struct Coordinate {
    size_t vector;
    uint32_t position;
    Leech2 point;
    int value;
  };

  // These equations are homogeneous, and say that q commutes with the elements inside.
  SignEquations commuting_;
  // With these, they leave only the elements of Q_x0 whose images of the target are listed.
  std::vector<std::pair<Extraspecial, int32_t>> values_;
  std::vector<Coordinate> coordinates_;
  std::unordered_map<uint64_t, Extraspecial> orbit_;
  std::vector<Extraspecial> stabiliser_;
};

}  // namespace monster::conway
