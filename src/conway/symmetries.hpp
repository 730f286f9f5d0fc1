// Orbits on the short vectors, by which a search passes over equivalent branches.
#pragma once

#include <random>

#include "conway/short_vectors.hpp"

namespace monster::conway {

// Generators of a subgroup of Co1.
class Symmetries {
 public:
  void add(const Element& g);
  // Marks the orbit of a short vector that is not marked, and returns its length.
  uint32_t mark_orbit(uint32_t point, std::vector<bool>& marks) const;
  // Some elements that fix the point, which usually generate its stabiliser.
  Symmetries stabiliser(uint32_t point, std::mt19937& random) const;

 private:
  std::vector<LinearMap<Leech2>> maps_;
};

}  // namespace monster::conway
